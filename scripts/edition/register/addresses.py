"""The published ids and pages."""

from collections.abc import Iterator
from hashlib import sha256
from pathlib import Path

from edition.model import Edition, Passage
from edition.register import files


def fingerprint(passage: Passage) -> str:
    """A digest of the transmitted characters, which emending or repunctuating leaves alone."""
    characters = "".join(filter(str.isalpha, passage.transmitted or passage.heading))
    return sha256(characters.encode()).hexdigest()[:12]


def registered_passages() -> dict[str, str]:
    return {passage: digest for passage, digest, _ in files.rows("passages.tsv")}


def registered_pages() -> list[str]:
    return [row[0].removeprefix("/") for row in files.rows("pages.tsv")]


def moved_pages() -> dict[str, str]:
    return {row[0].removeprefix("/"): row[1].removeprefix("/") for row in files.rows("pages.tsv") if row[1:]}


def built_pages(site: Path) -> list[str]:
    """The pages to keep. The passages' own are registered by id."""
    addresses = (file.relative_to(site).as_posix().removesuffix("index.html") for file in site.rglob("index.html"))
    return sorted(each for each in addresses if not each.startswith("p/"))


def broken_ids(edition: Edition) -> Iterator[str]:
    for passage, digest in registered_passages().items():
        if passage not in edition.passages:
            yield f"{passage} was published, and has vanished"
        elif fingerprint(edition.passages[passage]) != digest:
            yield f"{passage} now names other text than was published"


def extend(edition: Edition, site: Path) -> None:
    known_passages, known_pages = registered_passages(), registered_pages()
    passages = (each for each in edition.passages.values() if each.id not in known_passages)
    files.append("passages.tsv", ((each.id, fingerprint(each), each.heading) for each in passages))
    files.append("pages.tsv", ([f"/{page}"] for page in built_pages(site) if page not in known_pages))
