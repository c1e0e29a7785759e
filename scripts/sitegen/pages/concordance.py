"""The concordance: each problem's passage in each system, and the systems' constants beside the sky's."""

from collections.abc import Iterator
from itertools import groupby

from edition.model import Edition, Problem
from sitegen.output import Page
from sitegen.pages.constants_table import constants_table
from tuibu import SYSTEMS
from tuibu.core.messages import Message
from tuibu.systems import descriptor
from views.markup import Html, in_either, mixed, scrolling, tag
from views.request import Request


def _row(edition: Edition, problem: Problem) -> Html:
    def link(passage: str) -> Html:
        target = edition.passages[passage]
        anchor = tag("a", in_either(target.title, target.heading), href=Request((), "../").passage_url(passage))
        return tag("div", anchor, " ", tag("small", passage.partition(".")[2]))

    cells = (tag("td", map(link, problem.passages[system])) for system in SYSTEMS)
    return tag(
        "tr",
        tag(
            "th", tag("a", mixed(problem.title), href=f"../compare/?problem={problem.key}"), scope="row", class_="lead"
        ),
        cells,
    )


def pages(edition: Edition) -> Iterator[Page]:
    names = (tag("th", descriptor(system).title, scope="col") for system in SYSTEMS)
    head = tag("thead", tag("tr", tag("th", Message("Problem"), scope="col", class_="lead"), names))
    sections = []
    for topic, problems in groupby(edition.concordance, lambda problem: problem.topic):
        body = tag("tbody", (_row(edition, each) for each in problems))
        table = tag("table", head, body, class_="data wordy concordance stacked", data_roving=True)
        sections.append(f"## {topic}\n\n{scrolling(topic, table)}")
    yield Page.from_docs("concordance.md", topics="\n\n".join(sections), constants=constants_table())
