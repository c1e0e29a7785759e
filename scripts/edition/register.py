"""The register of published ids and addresses, which later releases must keep."""

import sys
from collections.abc import Iterable, Iterator
from hashlib import sha256
from pathlib import Path

from edition.load import load
from edition.model import Edition, Passage

FOLDER = Path(__file__).resolve().parents[2] / "register"


def _rows(name: str) -> list[list[str]]:
    lines = (FOLDER / name).read_text(encoding="utf-8").splitlines()
    return [line.split("\t") for line in lines if not line.startswith("#")]


def fingerprint(passage: Passage) -> str:
    """A digest of the transmitted characters, which emending or repunctuating leaves alone."""
    characters = "".join(filter(str.isalpha, passage.transmitted or passage.heading))
    return sha256(characters.encode()).hexdigest()[:12]


def registered_passages() -> dict[str, str]:
    return {passage: digest for passage, digest, _ in _rows("passages.tsv")}


def registered_pages() -> list[str]:
    return [row[0].removeprefix("/") for row in _rows("pages.tsv")]


def moved_pages() -> dict[str, str]:
    return {row[0].removeprefix("/"): row[1].removeprefix("/") for row in _rows("pages.tsv") if row[1:]}


def broken_promises(edition: Edition) -> Iterator[str]:
    for passage, digest in registered_passages().items():
        if passage not in edition.passages:
            yield f"{passage} was published, and has vanished"
        elif fingerprint(edition.passages[passage]) != digest:
            yield f"{passage} now names other text than was published"


def extend(edition: Edition, pages: Iterable[str]) -> None:
    """Append what is new. No line is ever rewritten."""
    known_passages, known_pages = registered_passages(), registered_pages()
    with (FOLDER / "passages.tsv").open("a", encoding="utf-8") as file:
        for passage in edition.passages.values():
            if passage.id not in known_passages:
                print(passage.id, fingerprint(passage), passage.heading, sep="\t", file=file)
    with (FOLDER / "pages.tsv").open("a", encoding="utf-8") as file:
        file.writelines(f"/{page}\n" for page in pages if page not in known_pages)


def built_pages(site: Path) -> list[str]:
    """The pages to keep. The passages' own are registered by id, and source listings follow the code."""
    addresses = (file.relative_to(site).as_posix().removesuffix("index.html") for file in site.rglob("index.html"))
    return sorted(each for each in addresses if not each.startswith(("p/", "source/tuibu")))


if __name__ == "__main__":
    extend(load(), built_pages(Path(sys.argv[1])))
