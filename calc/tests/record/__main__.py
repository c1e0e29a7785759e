"""`scripts/record`: write the record again, with the same cases and those of any new procedure."""

import argparse
from concurrent.futures import ProcessPoolExecutor
from functools import partial

from tests.record.cases import FOLDER, chapters
from tests.record.rewriting import rewrite


def main() -> None:
    parser = argparse.ArgumentParser(
        prog="scripts/record", description="Rewrite the record of every procedure's steps."
    )
    parser.add_argument("chapters", nargs="*", metavar="CHAPTER", help="such as guantian.4; all by default")
    parser.add_argument("--search", action="store_true", help="also look for inputs that reach further branches")
    options = parser.parse_args()
    if unknown := [each for each in options.chapters if each not in chapters()]:
        parser.error(f"no chapter {unknown[0]} has procedures: give one of {', '.join(chapters())}")
    FOLDER.mkdir(exist_ok=True)
    with ProcessPoolExecutor() as pool:
        list(pool.map(partial(rewrite, search=options.search), options.chapters or chapters()))


if __name__ == "__main__":
    main()
