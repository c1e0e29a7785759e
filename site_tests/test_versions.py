"""Two versions, published with mike on a branch of a scratch repository."""

import shutil
import subprocess

from playwright.sync_api import expect

from sitegen.paths import PROJECT
from tuibu import __version__

LATER = "99.0.0"


def call(*command, cwd, check=True):
    return subprocess.run(command, cwd=cwd, check=check, capture_output=True, text=True)


def scratch_repository(folder):
    for name in call("git", "ls-files", "-co", "--exclude-standard", cwd=PROJECT).stdout.splitlines():
        if (PROJECT / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(PROJECT / name, folder / name)
    for name in (".venv", ".cache"):
        (folder / name).symlink_to(PROJECT / name)
    call("git", "init", cwd=folder)
    call("git", "config", "user.name", "Test", cwd=folder)
    call("git", "config", "user.email", "test@example.org", cwd=folder)
    call("git", "commit", "--allow-empty", "--message", "Begin", cwd=folder)
    return folder


def test_a_cited_version_stays_up_beside_the_latest(page, serve, tmp_path):
    repository = scratch_repository(tmp_path / "repository")
    call("scripts/publish", cwd=repository)
    assert "already published" in call("scripts/publish", cwd=repository, check=False).stderr
    version = repository / "calc/tuibu/version.py"
    version.write_text(version.read_text().replace(__version__, LATER))
    call("scripts/publish", cwd=repository)
    call("git", "clone", "--branch", "gh-pages", repository, tmp_path / "host" / "tuibu", cwd=tmp_path)

    with serve(tmp_path / "host") as host:
        for folder, cited in ((__version__, __version__), ("latest", LATER)):
            page.goto(f"{host}tuibu/{folder}/p/guantian.1.18/?year=1100")
            expect(page.locator("[data-state=live]")).to_contain_text("1099-12-16")
            expect(page.locator(".md-version__current")).to_have_text(cited)
            page.click('[aria-label="Cite guantian.1.18"]')
            address = page.locator('[data-format="Permanent address"]')
            expect(address).to_have_text(f"{host}tuibu/{cited}/p/guantian.1.18/?year=1100")
        page.goto(f"{host}tuibu/")
        expect(page).to_have_url(f"{host}tuibu/latest/")
