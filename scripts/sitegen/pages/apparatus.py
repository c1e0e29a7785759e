"""The page that lists the whole apparatus."""

from collections.abc import Iterator

from edition.model import CERTAINTIES, Edition
from sitegen.output import Page
from sitegen.parts.apparatus import entry_html
from sitegen.parts.prose import prose
from tuibu import treatise
from tuibu.core.messages import Message
from views import forms
from views.markup import Html, chinese, in_either, tag
from views.request import Request


def _rows(edition: Edition, root: str, slips: bool) -> Iterator[Html]:
    """The entries for the electronic texts' slips, or all the others."""
    for chapter in edition.chapters:
        for passage in chapter.passages:
            place = tag("a", passage.id, href=Request((), root).passage_url(passage.id))
            for key, reading in passage.apparatus.items():
                if reading.is_slip != slips:
                    continue
                switch = tag("code", key) if key in treatise(passage.system).emendations else None
                yield tag(
                    "li",
                    tag("div", place, in_either(passage.title, passage.heading), switch, class_="place"),
                    tag("div", entry_html(edition, passage, key, root)),
                    data_system=passage.system,
                    data_certainty=reading.certainty,
                )
        for error in chapter.script if slips else ():
            lemma = tag(
                "p", chinese(error.edited), " for the electronic text’s ", chinese(error.transmitted), ", throughout"
            )
            yield tag(
                "li",
                tag("div", tag("a", chapter.id, href=f"{root}{chapter.path}#script"), class_="place"),
                tag("div", lemma, prose(edition, root, error.evidence, chapter.system)),
                data_system=chapter.system,
                data_certainty="certain",
            )


def pages(edition: Edition) -> Iterator[Page]:
    systems = [(name, treatise(name).title) for name in edition.books]
    filters = tag(
        "form",
        forms.select_field("system", "System", [("", "All"), *systems], ""),
        forms.select_field("certainty", "Certainty", [("", "All"), *((each, each) for each in CERTAINTIES)], ""),
        tag("output"),
        class_="fields",
        aria_label="Filter the apparatus",
    )
    variants, slips = (
        tag("ul", _rows(edition, "../", each), class_="register", data_roving=True) for each in (False, True)
    )
    parting = tag("h2", Message("Slips of the electronic texts"), id="slips")
    listing = tag("div", filters, variants, parting, slips, data_module="filter")
    yield Page.from_docs("apparatus.md", listing=listing)
