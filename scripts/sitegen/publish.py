"""`scripts/publish`: add this version's site to the branch that is served, and never replace one that is there."""

import argparse
import json
import os
import subprocess
import sys
from tempfile import TemporaryDirectory

from sitegen.output import BuildError
from sitegen.paths import PROJECT
from tuibu.version import __version__


def _call(*command: str, **environment: str) -> str:
    """A command's output. It speaks for itself on standard error, and any failure stops the publishing."""
    done = subprocess.run(command, cwd=PROJECT, env=os.environ | environment, stdout=subprocess.PIPE, text=True)
    if done.returncode:
        raise BuildError(f"`{' '.join(command[:2])}` failed")
    return done.stdout


def _versions(listing: str) -> set[str]:
    return {each["version"] for each in json.loads(listing)}


def _versions_at(remote: str, branch: str) -> set[str]:
    """Those that readers may have cited, whoever published them."""
    if not _call("git", "ls-remote", "--heads", remote, f"refs/heads/{branch}"):
        return set()
    tracking = f"refs/remotes/{remote}/{branch}"
    _call("git", "fetch", "--quiet", remote, f"+refs/heads/{branch}:{tracking}")
    has_list = _call("git", "ls-tree", tracking, "versions.json")
    return _versions(_call("git", "show", f"{tracking}:versions.json")) if has_list else set()


def _deploy(where: list[str], message: str | None) -> None:
    # A copy and not a link, since not every host follows links.
    flags = [*where, "--update-aliases", "--alias-type", "copy", *([f"--message={message}"] if message else [])]
    with TemporaryDirectory() as aside:
        _call("mike", "deploy", *flags, __version__, "latest", TUIBU_VERSIONS="mike", TUIBU_SITE_DIR=aside)


def publish(branch: str, remote: str, push: bool, message: str | None) -> None:
    if changes := _call("git", "status", "--porcelain", "--untracked-files=all").splitlines():
        raise BuildError(f"{changes[0][3:]} is not committed: commit or remove it, so that the version can be rebuilt")
    where = [f"--branch={branch}", f"--remote={remote}"]
    is_public = push and __version__ in _versions_at(remote, branch)
    is_committed = __version__ in _versions(_call("mike", "list", "--json", *where))
    if is_public or (is_committed and not push):
        raise BuildError(f"version {__version__} is already published: raise it in calc/tuibu/version.py")
    if is_committed:
        print(f"Version {__version__} is on {branch} already, and is pushed as it was built.", file=sys.stderr)
    else:
        _deploy(where, message)
    _call("mike", "set-default", *where, "latest")
    # Last, so that after a failure the same command pushes again.
    if push:
        _call("git", "push", remote, f"refs/heads/{branch}")


def main() -> None:
    description = "Commit this version's site to a branch, beside the earlier versions, and make it the latest."
    parser = argparse.ArgumentParser(prog="scripts/publish", description=description, allow_abbrev=False)
    parser.add_argument("-p", "--push", action="store_true", help="then push the branch")
    parser.add_argument("-b", "--branch", default="gh-pages", metavar="NAME", help="gh-pages by default")
    parser.add_argument("-r", "--remote", default="origin", metavar="NAME", help="origin by default")
    parser.add_argument("-m", "--message", metavar="TEXT", help="the commit's message")
    try:
        publish(**vars(parser.parse_args()))
    except BuildError as error:
        parser.exit(2, f"scripts/publish: {error}\n")


if __name__ == "__main__":
    main()
