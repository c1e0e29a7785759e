"""`scripts/build`: write the site to a folder, and never at the cost of a file that it did not write."""

import argparse
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from sitegen.offline import foreign_files
from sitegen.output import BuildError
from sitegen.paths import DOCS, PROJECT


def check_replaceable(folder: Path) -> None:
    if folder.is_relative_to(DOCS):
        raise BuildError(f"{folder} is among the site's sources: name a folder outside docs/")
    if folder.exists() and not folder.is_dir():
        raise BuildError(f"{folder} is a file: name a new or empty folder")
    if foreign := foreign_files(folder):
        others = f" and {len(foreign) - 1:,} more" if foreign[1:] else ""
        raise BuildError(
            f"{folder} holds files that the build did not write ({foreign[0]}{others}), and would erase:"
            " move them, or name a new or empty folder"
        )


def replace(folder: Path, built: Path) -> None:
    # Again, since a file may have been put there during the build.
    check_replaceable(folder)
    folder.mkdir(parents=True, exist_ok=True)
    for entry in (each for each in folder.iterdir() if not each.name.startswith(".")):
        shutil.rmtree(entry) if entry.is_dir() else entry.unlink()
    for entry in built.iterdir():
        shutil.move(entry, folder / entry.name)


def build(folder: Path) -> None:
    """The site is built aside, so a build that fails leaves the folder as it was."""
    check_replaceable(folder)
    with TemporaryDirectory() as aside:
        if subprocess.run([sys.executable, "-m", "mkdocs", "build", "--site-dir", aside], cwd=PROJECT).returncode:
            raise BuildError(f"the build failed, and {folder} is unchanged")
        replace(folder, Path(aside))
    print(f"The site is in {folder}", file=sys.stderr)


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/build", description="Build the site.")
    parser.add_argument("folder", nargs="?", metavar="FOLDER", help="new, empty or an earlier build; site/ by default")
    folder = parser.parse_args().folder
    try:
        build(Path(folder or PROJECT / "site").resolve())
    except (BuildError, OSError) as error:
        sys.exit(f"scripts/build: {error}")


if __name__ == "__main__":
    main()
