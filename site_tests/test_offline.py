"""Keeping the site offline. The network is cut by stopping the server."""

import shutil
import threading

import pytest
from playwright.sync_api import expect

from sitegen.offline import seal
from sitegen.server import Handler

PAGES_FETCHED = """async (addresses) =>
  (await Promise.all(addresses.map((each) => fetch(each).then((got) => got.ok, () => false)))).filter(Boolean).length"""
SCOPES = "async () => (await navigator.serviceWorker.getRegistrations()).map((each) => each.scope)"
CHECK_FOR_RELEASE = "async () => void (await navigator.serviceWorker.getRegistration()).update()"


@pytest.fixture
def small_site(site, tmp_path):
    """Makes a copy of the home page and its assets, which is quicker to keep than the whole site."""

    def copied(name):
        shutil.copytree(site / "assets", tmp_path / name / "assets")
        for file in ("index.html", "service-worker.js"):
            shutil.copy(site / file, tmp_path / name)
        release(tmp_path / name, "first")
        return tmp_path / name

    return copied


def release(folder, name):
    for file in folder.glob("*.txt"):
        file.unlink()
    for file in ("text.txt", f"{name}.txt"):
        (folder / file).write_text(name)
    seal(folder)


def keep(page, words="Kept offline"):
    page.get_by_role("button", name="Keep offline").click()
    expect(page.locator(".offline")).to_contain_text(words)


def text_seen(page):
    return page.evaluate("async () => (await fetch('text.txt')).text()")


def caches(page):
    return page.evaluate("caches.keys()")


def test_everything_works_with_no_network(page, site, serve, tmp_path):
    (tmp_path / "a b").symlink_to(site)
    with serve(tmp_path) as host:
        base = f"{host}a%20b/"
        page.goto(f"{base}guantian/1/")
        page.click(".chapters >> text=步發斂")
        expect(page.locator("h1")).to_contain_text("步發斂")
        expect(page.locator(".offline")).to_contain_text(" MB)")
        assert (page.evaluate(SCOPES), caches(page)) == ([], [])
        keep(page)
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")

    page.goto(f"{base}p/guantian.1.18?year=1100")
    expect(page.locator("[data-passage] [data-state=live]")).to_contain_text("1099-12-16")
    expect(page.locator(".offline")).to_contain_text("Kept offline")
    pages = [base + file.relative_to(site).as_posix() for file in site.rglob("index.html")]
    assert page.evaluate(PAGES_FETCHED, pages) == len(pages) > 500
    page.goto(f"{base}search/?q=以岁周乘之为气积分")
    expect(page.locator(".hits mark")).to_have_text("以歲周乘之，為氣積分")
    page.goto(f"{base}dates/?date=萬曆十一年三月甲申")
    expect(page.locator("[data-state=live]")).to_contain_text("23 April 1583")
    page.goto(f"{base}workbench/sky/?system=daming&date=1186-09-15")
    expect(page.locator("[data-state=live]")).to_contain_text("1186-09-15")
    page.goto(f"{base}working/?p=guantian.1.18&year=1100")
    expect(page.locator("[data-state=live]")).to_contain_text("1099-12-16")
    page.goto(f"{base}workbench/console/?code=import statistics, tuibu.sky; tuibu.day_name(2119895)")
    page.click("button:text-is('Run')")
    expect(page.locator(".console [data-state=live]")).to_have_text("'戊子'")


def test_a_new_release_replaces_the_copy_whole(page, small_site, serve):
    folder = small_site("site")
    with serve(folder) as base:
        page.goto(base)
        keep(page)
        other_tab = page.context.new_page()
        other_tab.goto(base)
        (first,) = caches(page)
        release(folder, "second")
        page.evaluate(CHECK_FOR_RELEASE)
        expect(page.locator(".offline")).to_contain_text("A new release is saved")
        assert text_seen(page) == text_seen(other_tab) == "first"
    with page.expect_event("load"), other_tab.expect_event("load"):
        page.get_by_role("button", name="Reload with it").click()
    assert text_seen(page) == text_seen(other_tab) == "second"
    assert page.evaluate(PAGES_FETCHED, ["first.txt"]) == 0
    (second,) = caches(page)
    assert second != first


def test_a_half_published_release_leaves_the_copy_as_it_was(page, small_site, serve):
    folder = small_site("site")
    with serve(folder) as base:
        page.goto(base)
        keep(page)
        kept = caches(page)
        release(folder, "second")
        (folder / "text.txt").write_text("first")
        page.evaluate(CHECK_FOR_RELEASE)
        expect(page.locator(".offline")).to_contain_text("could not be saved (text.txt is of another release)")
    page.reload()
    assert (text_seen(page), caches(page)) == ("first", kept)


def test_a_failure_is_named_and_leaves_nothing(page, small_site, serve):
    folder = small_site("site")
    (folder / "text.txt").unlink()
    with serve(folder) as base:
        page.goto(base)
        keep(page, "could not be saved (text.txt gave 404)")
        assert caches(page) == []
        (folder / "text.txt").write_text("first")
        keep(page)
    assert text_seen(page) == "first"


def test_saving_shows_progress_and_can_be_cancelled(page, small_site, serve):
    resume = threading.Event()

    class Stalling(Handler):
        def do_GET(self):
            if self.path.endswith("text.txt"):
                resume.wait()
            super().do_GET()

    with serve(small_site("site"), handler=Stalling) as base:
        try:
            page.goto(base)
            keep(page, "Saving")
            page.wait_for_function("document.querySelector('.offline progress').position > 0.5")
            page.keyboard.press("Enter")
            expect(page.get_by_role("button", name="Keep offline")).to_be_focused()
        finally:
            resume.set()
        assert caches(page) == []


def test_sites_on_one_host_keep_to_their_own_copies(page, small_site, serve):
    outer, _ = small_site("site"), small_site("site/1.0")
    with serve(outer) as base:
        for address in (base, f"{base}1.0/"):
            page.goto(address)
            keep(page)
        assert len(caches(page)) == 2
        page.goto(base)
        page.get_by_role("button", name="Remove the copy").click()
        expect(page.get_by_role("button", name="Keep offline")).to_be_visible()
        assert page.evaluate(SCOPES) == [f"{base}1.0/"]
        assert len(caches(page)) == 1
        keep(page)
    for address in (base, f"{base}1.0/"):
        page.goto(address)
        assert text_seen(page) == "first"
