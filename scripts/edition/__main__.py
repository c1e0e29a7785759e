"""`scripts/check`: validate the edition, or a part of it, without building the site."""

import argparse
import sys
from pathlib import Path

from edition import checks
from edition.export import edition_json
from edition.load import load
from edition.model import EditionError
from edition.segments import side_by_side
from edition.workings import seeded_faults
from tuibu import cli
from tuibu.core.registry import procedures

SEEDED_RUNS = 20


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/check", description="Validate the edition against the calculator.")
    parser.add_argument("parts", nargs="*", help="a system, chapter or passage, such as guantian.1; all by default")
    parser.add_argument("--json", type=Path, metavar="FILE", help="only write edition.json to this file")
    parser.add_argument("--segments", action="store_true", help="only print the parts' segments side by side")
    options = parser.parse_args()

    unread: list[EditionError] = []
    edition = load(on_fault=unread.append)
    faults = [str(error) for error in unread]
    if options.json:
        options.json.write_text(edition_json(edition), encoding="utf-8")
    elif not options.parts:
        faults += checks.faults(edition)
    else:
        faults += checks.glossary_faults()
    for part in options.parts:
        chosen = [passage for passage in edition.passages.values() if f"{passage.id}.".startswith(f"{part}.")]
        faults += [] if chosen else [f"{part}: no such system, chapter or passage"]
        if options.segments:
            print(*(f"{each.id}\n{side_by_side(each.segments)}" for each in chosen if each.segments[1:]), sep="\n")
            continue
        for chapter in edition.chapters:
            if any(passage in chosen for passage in chapter.passages):
                faults += map(str, checks.chapter_faults(edition, chapter))
        for passage in chosen:
            if passage.id in procedures(passage.system):
                faults += (f"{passage.id}: {cause}" for cause in seeded_faults(passage, SEEDED_RUNS))
                if passage.id == part:
                    cli.main(["run", part])
    print("\n".join(dict.fromkeys(faults)) or "No faults.")
    return 1 if faults else 0


if __name__ == "__main__":
    try:
        sys.exit(main())
    except EditionError as error:
        sys.exit(str(error))
