"""The register's files: rows between tabs, which are added to and never rewritten."""

from collections.abc import Iterable, Sequence

from edition.load import TEXT

FOLDER = TEXT / "register"


def rows(name: str) -> list[list[str]]:
    lines = (FOLDER / name).read_text(encoding="utf-8").splitlines()
    return [line.split("\t") for line in lines if not line.startswith("#")]


def append(name: str, new: Iterable[Sequence[str]]) -> None:
    lines = ["\t".join(row) + "\n" for row in new]
    with (FOLDER / name).open("a", encoding="utf-8") as file:
        file.writelines(lines)
