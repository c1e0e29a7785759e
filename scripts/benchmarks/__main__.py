"""Measure the calculator and the site against their goals, and print a Markdown table."""

import argparse
import os
import platform
import subprocess
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks import calculator, convert
from benchmarks.figures import HEADING, Figure
from sitegen.paths import PROJECT


def _site(built: Path | None, rounds: int) -> Iterator[Figure]:
    # Imported late, since the memory that it takes would count toward the peak of `tuibu convert`.
    from benchmarks import browser

    with TemporaryDirectory() as folder:
        if not built:
            subprocess.run([PROJECT / "scripts" / "build", folder], check=True, capture_output=True)
        yield from browser.figures(built or Path(folder), rounds)


def main() -> None:
    parts = {
        "dates": calculator.dates,
        "command": calculator.command,
        "months": calculator.months,
        "convert": convert.figures,
    }
    names = [*parts, "site"]
    parser = argparse.ArgumentParser("scripts/bench", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(names)}; all by default")
    parser.add_argument("--rounds", type=int, default=5, help="timings to take the median of (5)")
    parser.add_argument("--site", type=Path, metavar="FOLDER", help="a site that is already built")
    asked = parser.parse_args()
    if unknown := set(asked.parts) - set(names):
        parser.error(f"there is no part {min(unknown)}: give any of {', '.join(names)}")
    if asked.rounds < 1:
        parser.error("--rounds is at least 1")
    if asked.site and not (asked.site / "edition.json").exists():
        parser.error(f"{asked.site} holds no built site: run scripts/build, or leave --site out")

    machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, load {os.getloadavg()[0]:.1f}"
    print(f"Python {platform.python_version()}, {machine}\n\n{HEADING}")
    for name in filter(lambda name: name in (asked.parts or names), names):
        for figure in parts.get(name, partial(_site, asked.site))(asked.rounds):
            print(figure, flush=True)


if __name__ == "__main__":
    main()
