"""Two versions, published with mike on a branch of a scratch repository."""

from playwright.sync_api import expect

from tuibu import __version__

LATER = "99.0.0"


def test_a_cited_version_stays_up_beside_the_latest(page, serve, checkout, tmp_path):
    checkout.run("scripts/publish")
    checkout.edit("calc/tuibu/version.py", __version__, LATER)
    checkout.commit()
    checkout.run("scripts/publish")
    checkout.run("git", "clone", "--branch", "gh-pages", ".", tmp_path / "host" / "tuibu")

    with serve(tmp_path / "host") as host:
        for folder, cited in ((__version__, __version__), ("latest", LATER)):
            page.goto(f"{host}tuibu/{folder}/p/guantian.1.18/?year=1100")
            expect(page.locator("[data-passage] [data-state=live]")).to_contain_text("1099-12-16")
            expect(page.locator(".md-version__current")).to_have_text(cited)
            page.click('[aria-label="Cite guantian.1.18"]')
            address = page.locator('[data-format="Permanent address"]')
            expect(address).to_have_text(f"{host}tuibu/{cited}/p/guantian.1.18/?year=1100")
        page.goto(f"{host}tuibu/")
        expect(page).to_have_url(f"{host}tuibu/latest/")
