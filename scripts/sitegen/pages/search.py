"""Search: its page, and the index that `docs/assets/search.js` scans.

Classical Chinese has no word boundaries to index, and the edition is small, so the search is a plain scan for the
phrase. Both scripts and the texts' variant forms are folded to one character each, here and in the query.
"""

import json
import re
from collections.abc import Iterator
from importlib.resources import files

from mkdocs.utils.meta import get_data

from edition.export import simplified
from edition.model import Edition
from edition.prose import plain_page, plain_prose
from sitegen.output import Asset, Page
from sitegen.parts.pinyin import pinyin, toneless
from sitegen.parts.terms import standard, terms_in
from sitegen.paths import DOCS
from tuibu.core.glossary import glossary
from views.markup import join, tag
from views.request import Request

_FILE = "search.md"
# A slot, a lesson's example, and a name whose reference MkDocs fills in.
_NOT_PROSE = re.compile(r"\$\w+|^(example:|:::) .*", re.MULTILINE)
# Forms that a reader may type and that the converter's tables do not join to the texts' own.
_ALSO_ALIKE = ("餘余馀", "曆歷厯暦", "汎泛", "朓脁", "朒肭", "為爲", "算筭", "即卽", "乘乗", "德徳", "兩两両", "著着")


def _pairs() -> Iterator[str]:
    for line in (files("opencc") / "dictionary" / "TSCharacters.txt").read_text(encoding="utf-8").splitlines():
        yield "".join(line.split())
    yield from _ALSO_ALIKE


def folding(used: set[str]) -> dict[str, str]:
    """Each character that is another form of one in use, with the one form that stands for them all."""
    classes: dict[str, set[str]] = {}
    for alike in (*_pairs(), *(char + standard(char) for char in used)):
        merged = set(alike).union(*(classes.get(char, ()) for char in alike))
        classes.update(dict.fromkeys(merged, merged))
    return {char: min(alike) for char, alike in sorted(classes.items()) if alike & used and char != min(alike)}


def _passage_records(edition: Edition) -> Iterator[dict[str, str]]:
    for passage in edition.passages.values():
        terms = dict.fromkeys(term for _, _, term in terms_in(passage.edited))
        unemended = passage.transmitted if any(p.transmitted != p.edited for p in passage.pieces) else ""
        yield {
            "url": Request(()).passage_url(passage.id),
            "id": passage.id,
            "heading": passage.heading,
            "title": passage.title,
            "text": passage.edited,
            "transmitted": unemended,
            "en": plain_prose(edition, passage.en),
            "zh": plain_prose(edition, passage.zh),
            "note": plain_prose(edition, passage.note),
            "sound": toneless(passage.heading),
            "sounds": " ".join(map(toneless, terms)),
        }


def _other_records(edition: Edition) -> Iterator[dict[str, str]]:
    for term, entry in glossary().items():
        names = {"heading": term, "title": entry.english, "sound": toneless(term)}
        yield {"url": f"glossary/#{term}", "id": "glossary", **names, "en": f"{pinyin(term)}. {entry.meaning}"}
    for each in edition.chapters:
        names = {"heading": each.chinese, "title": each.title, "sound": toneless(each.chinese)}
        yield {"url": each.path, "id": each.id, **names, "en": plain_prose(edition, each.intro)}
    for name, book in edition.books.items():
        yield {
            "url": f"{name}/",
            "id": name,
            "title": f"{name.title()}: introduction",
            "en": plain_prose(edition, book.intro),
        }


def _page_records(edition: Edition) -> Iterator[dict[str, str]]:
    """The prose of `docs/`, without what the build fills in."""
    for file in sorted(set(DOCS.rglob("*.md")) - {DOCS / _FILE}):
        markdown, front_matter = get_data(file.read_text(encoding="utf-8"))
        heading, _, body = plain_page(edition, _NOT_PROSE.sub("", markdown)).partition("\n")
        name = file.relative_to(DOCS).with_suffix("").as_posix().removesuffix("/index")
        url, title = "" if name == "index" else f"{name}/", front_matter.get("title", heading)
        yield {"url": url, "id": name, "title": title, "en": " ".join(body.split())}


def assets(edition: Edition) -> Iterator[Asset]:
    records = [*_passage_records(edition), *_other_records(edition), *_page_records(edition)]
    used = {char for record in records for text in record.values() for char in text if char >= "\u3400"}
    index = {"fold": folding(used | set(simplified("".join(sorted(used))))), "records": records}
    yield Asset("search/index.json", json.dumps(index, ensure_ascii=False, separators=(",", ":")))


def pages(edition: Edition) -> Iterator[Page]:
    box = tag("input", type="search", name="q", size=36, maxlength=200, aria_label="Phrase to find", autocomplete="off")
    form = tag(
        "form", box, tag("button", "Search", class_="primary"), class_="fields", role="search", aria_label="Edition"
    )
    results = tag("div", role="status", class_="status"), tag("ul", class_="register hits")
    yield Page.from_docs(_FILE, form=form, results=join(results))
