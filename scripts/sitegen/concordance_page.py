"""The concordance: each problem's passage in each system, and the systems' constants beside the sky's."""

from collections.abc import Iterator
from itertools import groupby

from edition.model import Edition, Problem
from sitegen.constants_compared import constants_table
from sitegen.page import Page
from tuibu import SYSTEMS, treatise
from tuibu.core.registry import passage_order
from views.markup import Html, chinese, mixed, scrolling, tag
from views.request import Request

_INTRO = """\
# Concordance

The three systems solve much the same problems in much the same order. Each row gives one problem and its passages; an
empty cell means that the text has no such rule. [The constants](#constants) follow, beside modern values.
"""
_CONSTANTS = """\
## Constants

Each figure is read from the calculator and leads to its passage; under it stands its difference from the modern value.
The Shoushi's are those of its epoch, 1281. Angles are turned from *du* into degrees by each system's own circuit.
Where a text states no obliquity or greatest inequality, the figure is the extreme that its rule or table reaches.

The modern values are measured from astronomy-engine, in mean solar days of the time. A period is the slope of a line
fitted to the real motion from 900 to 1500. The texts find their year from winter solstices, whose interval was longer
than the mean tropical year, so both are given. Likewise precession, which is now stated along the ecliptic, but which
the texts apply along the equator, where the solstice moves faster. An inequality is the amplitude of the real swing
about the mean place: for the Moon, at new and full moon, which is what the systems' single inequality fits.
"""


def _row(edition: Edition, problem: Problem) -> Html:
    def link(passage: str) -> Html:
        anchor = tag("a", chinese(edition.passages[passage].heading), href=Request((), "../").passage_url(passage))
        return tag("div", anchor, " ", tag("small", passage.partition(".")[2]))

    cells = (tag("td", map(link, problem.passages[system])) for system in SYSTEMS)
    return tag("tr", tag("th", mixed(problem.title), scope="row"), cells)


def _topics(edition: Edition) -> Iterator[tuple[str, list[Problem]]]:
    """The rows of each file, under the title of the first chapter that they draw on."""
    titles = {chapter.id: chapter.title for chapter in edition.chapters}
    topics = []
    for _, rows in groupby(edition.concordance, lambda problem: problem.file):
        problems = list(rows)
        first = next((each for system in SYSTEMS for row in problems for each in row.passages[system]), None)
        if first:
            topics.append((passage_order(first), titles[first.rpartition(".")[0]], problems))
    yield from ((title, problems) for _, title, problems in sorted(topics, key=lambda topic: topic[0]))


def pages(edition: Edition) -> Iterator[Page]:
    names = ("Problem", *(treatise(system).title for system in SYSTEMS))
    head = tag("thead", tag("tr", (tag("th", name, scope="col") for name in names)))
    sections = []
    for title, problems in _topics(edition):
        table = tag("table", head, tag("tbody", (_row(edition, each) for each in problems)), class_="data wordy even")
        sections.append(f"## {title}\n\n{scrolling(title, table)}")
    yield Page("concordance/", "Concordance", "\n\n".join([_INTRO, *sections, _CONSTANTS, constants_table()]))
