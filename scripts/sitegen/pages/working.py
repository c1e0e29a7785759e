"""The page of the whole working, which opens on Xing Yunlu's eclipse of 1596."""

from collections.abc import Iterator

from edition.model import Edition
from sitegen.output import Page
from sitegen.parts.case_bar import date_field
from sitegen.parts.texts import ROOT, texts
from tuibu import treatise, working
from tuibu.core.messages import Message
from tuibu.core.registry import procedures
from tuibu.core.steps import Link
from views import forms
from views.markup import Html, tag
from views.request import Request, computation_pairs, query
from views.worksheet import controls, date_of, worksheet_html


def _passage_field(edition: Edition, chosen: str) -> Html:
    groups = []
    for chapter in edition.chapters:
        passages = [each for each in chapter.passages if each.id in procedures(chapter.system)]
        options = (
            tag("option", f"{each.id} {each.heading} {each.title}", value=each.id, selected=each.id == chosen)
            for each in passages
        )
        groups += [tag("optgroup", options, label=f"{treatise(chapter.system).title}: {chapter.title}")] * bool(
            passages
        )
    return forms.labelled(Message("Passage"), tag("select", groups, name="p"))


def pages(edition: Edition) -> Iterator[Page]:
    opening = working("shoushi.5.26", variant="datong", year=1596, lunation=10)
    form = forms.live_form(
        "worksheet",
        Message("The whole working"),
        (
            _passage_field(edition, opening.id),
            date_field(date_of(opening)),
            tag("div", controls(opening), class_="controls"),
        ),
        worksheet_html(Request((), ROOT, texts=texts(edition)), opening),
        modules="worksheet",
        shown=query(computation_pairs(Link(opening.id, opening.inputs), opening.system)),
        kind="whole-working",
    )
    yield Page.from_docs("working.md", form=form)
