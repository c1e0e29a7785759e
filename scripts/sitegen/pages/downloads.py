"""The edition as files for other programs."""

from collections.abc import Iterator

from edition.export import edition_json
from edition.model import Edition
from edition.tei import tei
from sitegen.output import Asset


def assets(edition: Edition) -> Iterator[Asset]:
    yield Asset("edition.json", edition_json(edition))
    for name, book in edition.books.items():
        yield Asset(f"downloads/{name}.tei.xml", tei(edition, book))
