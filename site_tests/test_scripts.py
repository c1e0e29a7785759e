"""`scripts/build` and `scripts/publish` destroy nothing. A site of one page stands in for the edition."""

import shutil

import pytest

from sitegen.offline import foreign_files
from tuibu import __version__

SETTINGS = """site_name: One page
docs_dir: one_page
site_dir: !ENV [TUIBU_SITE_DIR, site]
strict: true
hooks: [seal.py]
"""
HOOK = """from pathlib import Path
from sitegen.offline import seal

def on_post_build(config):
    seal(Path(config.site_dir))
"""


@pytest.fixture
def project(checkout):
    (checkout.folder / "one_page").mkdir()
    files = {"mkdocs.yml": SETTINGS, "seal.py": HOOK, "one_page/index.md": "First", "one_page/service-worker.js": ""}
    for name, text in files.items():
        (checkout.folder / name).write_text(text)
    checkout.commit()
    return checkout


@pytest.fixture
def remote(project, tmp_path):
    project.run("git", "init", "--bare", tmp_path / "remote")
    project.run("git", "remote", "add", "origin", tmp_path / "remote")
    return tmp_path / "remote"


def contents(folder):
    return {file: file.read_bytes() for file in folder.rglob("*") if file.is_file()}


def cited_page(project, repository):
    return project.run("git", "show", f"gh-pages:{__version__}/index.html", cwd=repository)


@pytest.mark.parametrize("target", ["thesis", "thesis/chapter.txt", ".", "checkout", "checkout/docs/new"])
def test_build_refuses_a_place_that_holds_other_work(project, tmp_path, target):
    (tmp_path / "thesis").mkdir()
    (tmp_path / "thesis" / "chapter.txt").write_text("Ten years' work")
    before = contents(tmp_path / "thesis"), contents(project.folder / "docs")
    refusal = project.run(project.folder / "scripts/build", target, cwd=tmp_path, fails=True)
    assert f"{(tmp_path / target).resolve()} " in refusal
    assert "Traceback" not in refusal
    assert (contents(tmp_path / "thesis"), contents(project.folder / "docs")) == before


def test_build_replaces_its_own_work_and_nothing_else(project, tmp_path):
    def build(**expected):
        return project.run(project.folder / "scripts/build", "out", cwd=tmp_path, **expected)

    out = tmp_path / "out"
    build()
    (out / ".htaccess").write_text("The host's")
    project.edit("one_page/index.md", "First", "Second")
    build()
    assert "Second" in (out / "index.html").read_text()
    assert (out / ".htaccess").read_text() == "The host's"

    before = contents(out)
    project.edit("one_page/index.md", "Second", "[Third](nowhere.md)")
    assert "the build failed" in build(fails=True)
    assert contents(out) == before

    (out / "CNAME").write_text("example.org")
    assert "CNAME" in build(fails=True)


def test_a_file_added_to_the_real_site_or_edited_in_it_is_told_from_the_builds(site, tmp_path):
    copy = shutil.copytree(site, tmp_path / "site")
    assert foreign_files(copy) == []
    (copy / "guantian" / "notes.txt").write_text("Mine")
    (copy / "method" / "index.html").write_text("Corrected by hand")
    assert foreign_files(copy) == ["guantian/notes.txt", "method/index.html"]


def test_publish_never_replaces_a_version(project, remote):
    project.run("scripts/publish", "--push", "-m", "The first edition")
    assert "The first edition" in project.run("git", "log", "gh-pages", cwd=remote)
    project.edit("one_page/index.md", "First", "Second")
    project.commit()
    for flags in ([], ["-p"], ["--push"], ["--push", "-m", "Again"]):
        assert "already published" in project.run("scripts/publish", *flags, fails=True)

    # Nor from a checkout that has never seen the branch.
    project.run("git", "branch", "--delete", "--force", "gh-pages")
    project.run("git", "branch", "--delete", "--remotes", "origin/gh-pages")
    assert "already published" in project.run("scripts/publish", "-p", fails=True)
    assert "First" in cited_page(project, remote)


def test_publish_refuses_uncommitted_edits_and_unknown_flags(project, remote):
    assert "unrecognized arguments: --force" in project.run("scripts/publish", "--force", fails=True)
    (project.folder / "one_page" / "draft.md").write_text("Draft")
    assert "one_page/draft.md is not committed" in project.run("scripts/publish", fails=True)
    project.commit()
    project.edit("one_page/index.md", "First", "Second")
    assert "one_page/index.md is not committed" in project.run("scripts/publish", "-p", fails=True)
    assert project.run("git", "branch", "--all", "--list", "*gh-pages") == ""


def test_a_version_that_was_not_pushed_is_pushed_as_it_was_built(project, remote):
    project.run("scripts/publish")
    project.edit("one_page/index.md", "First", "Second")
    project.commit()
    project.run("scripts/publish", "-p")
    assert "First" in cited_page(project, remote)
