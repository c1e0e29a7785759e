"""The index, written once every page is built.

Classical Chinese has no word boundaries to index, and the edition is small, so the search is a plain scan of its
records. Both scripts and the texts' variant forms are folded to one character each, in the text and in the query.
"""

import json
from collections.abc import Iterable, Iterator
from importlib.resources import files
from pathlib import Path

from edition.export import simplified
from edition.model import Edition
from sitegen.pages.search.of_edition import edition_records
from sitegen.pages.search.of_pages import BuiltPage, page_records
from sitegen.parts.terms import standard

# Forms that a reader may type and that the converter's tables do not join to the texts' own.
_ALSO_ALIKE = "餘余馀 曆歷厯暦 汎泛 朓脁 朒肭 為爲 算筭 即卽 乘乗 德徳 兩两両 著着 食蝕蚀"


def _pairs() -> Iterator[str]:
    for line in (files("opencc") / "dictionary" / "TSCharacters.txt").read_text(encoding="utf-8").splitlines():
        yield "".join(line.split())
    yield from _ALSO_ALIKE.split()


def folding(used: set[str]) -> dict[str, str]:
    """Each character that is another form of one in use, with the one form that stands for them all."""
    classes: dict[str, set[str]] = {}
    for alike in (*_pairs(), *(char + standard(char) for char in used)):
        merged = set(alike).union(*(classes.get(char, ()) for char in alike))
        classes.update(dict.fromkeys(merged, merged))
    return {char: min(alike) for char, alike in sorted(classes.items()) if alike & used and char != min(alike)}


def write_index(edition: Edition, pages: Iterable[BuiltPage], site: Path) -> None:
    # Hits that rank alike keep the records' order: the systems as the edition has them, and a page before those below.
    order = {name: at for at, name in enumerate(edition.books)}
    pages = sorted(pages, key=lambda page: (order.get(page.url.split("/")[0], len(order)), page.url.count("/")))
    found = (*page_records(edition, pages), *edition_records(edition))
    records = [{name: value for name, value in record._asdict().items() if value or name == "url"} for record in found]
    used = {char for char in json.dumps(records, ensure_ascii=False) if char >= "\u3400"}
    index = {"fold": folding(used | set(simplified("".join(sorted(used))))), "records": records}
    text = json.dumps(index, ensure_ascii=False, separators=(",", ":"))
    (site / "search" / "index.json").write_text(text, encoding="utf-8")
