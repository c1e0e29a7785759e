"""The built site, served under a sub-path, and a browser to read it with."""

import json
import os
import shutil
import subprocess
import threading
from contextlib import contextmanager
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from edition.load import load
from sitegen.chromium import launch_settings
from sitegen.paths import PROJECT
from sitegen.server import static_server
from tests import conftest as seeded_hypothesis  # noqa: F401

# The first live result waits for Python to start.
expect.set_options(timeout=60_000)


@pytest.fixture(scope="session")
def site():
    """The folder that `scripts/build` wrote: site/, or the one that TUIBU_SITE names."""
    folder = Path(os.environ.get("TUIBU_SITE") or Path(__file__).parents[1] / "site").resolve()
    assert (folder / "edition.json").exists(), "run scripts/build first"
    return folder


@pytest.fixture(scope="session")
def edition():
    return load()


@pytest.fixture(scope="session")
def published(site):
    """The passages of edition.json."""
    return json.loads((site / "edition.json").read_text(encoding="utf-8"))["passages"]


class Checkout:
    """A copy of the project in a git repository of its own, which shares this one's environment and cache."""

    def __init__(self, folder):
        self.folder = folder
        listing = subprocess.check_output(("git", "ls-files", "-coz", "--exclude-standard"), cwd=PROJECT, text=True)
        for name in (name for name in listing.split("\0") if (PROJECT / name).is_file()):
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(PROJECT / name, folder / name)
        self.run("git", "init")
        self.run("git", "config", "user.name", "Test")
        self.run("git", "config", "user.email", "test@example.org")
        for name in (".venv", ".cache"):
            (folder / name).symlink_to(PROJECT / name)
        (folder / ".git/info").mkdir(exist_ok=True)
        (folder / ".git/info/exclude").write_text(".venv\n.cache\n")
        self.commit()

    def run(self, *command, cwd=None, fails=False):
        """A command's output, or what it says on failing if it is expected to."""
        paths = {"PYTHONPATH": os.pathsep.join(str(self.folder / name) for name in ("calc", "scripts"))}
        done = subprocess.run(command, cwd=cwd or self.folder, env=os.environ | paths, capture_output=True, text=True)
        assert bool(done.returncode) == fails, done.stderr
        return done.stderr if fails else done.stdout

    def edit(self, name, old, new):
        text = (self.folder / name).read_text(encoding="utf-8")
        assert old in text
        (self.folder / name).write_text(text.replace(old, new, 1), encoding="utf-8")

    def commit(self):
        self.run("git", "add", "--all")
        self.run("git", "commit", "--message", "Change")


@pytest.fixture
def checkout(tmp_path):
    return Checkout(tmp_path / "checkout")


@pytest.fixture(scope="session")
def serve():
    """`with serve(folder) as address` serves a folder on this machine."""

    @contextmanager
    def serving(folder, **settings):
        with static_server(folder, **settings) as server:
            threading.Thread(target=server.serve_forever, daemon=True).start()
            try:
                yield f"http://127.0.0.1:{server.server_port}/"
            finally:
                server.shutdown()

    return serving


@pytest.fixture(scope="session")
def base(site, serve, tmp_path_factory):
    """The site's address. It has a sub-path, so that every test shows the site to work under one."""
    host = tmp_path_factory.mktemp("host")
    (host / "some").mkdir()
    (host / "some" / "where").symlink_to(site)
    with serve(host) as address:
        yield address + "some/where/"


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        # No test's Python lives long enough to repay the optimising compiler.
        yield playwright.chromium.launch(**launch_settings("--js-flags=--liftoff-only"))


@pytest.fixture
def new_page(browser):
    """Opens pages with Playwright's context settings. A script error or a request to another host fails the test."""
    contexts, faults = [], []

    def note_stranger(request):
        if not request.url.startswith(("http://127.0.0.1:", "data:", "blob:")):
            faults.append(f"a request to another host: {request.url}")

    def opened(**settings):
        context = browser.new_context(**{"viewport": {"width": 1440, "height": 900}, **settings})
        contexts.append(context)
        context.on("request", note_stranger)
        context.on("weberror", lambda event: faults.append(f"a script error: {event.error}"))
        return context.new_page()

    yield opened
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def page(new_page):
    return new_page()


@pytest.fixture(scope="session")
def mounted():
    """Waits for a page's scripts. On a busy machine the network can fall idle before they have run."""
    return lambda page: page.wait_for_function("history.state?.key")
