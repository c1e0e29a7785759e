"""The lessons: each an essay from `docs/`, with a live example beside each of its steps."""

import re
from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from markdown.extensions.toc import slugify

from edition.model import Edition
from sitegen.lessons import eclipse_course, eclipse_nodes, eclipse_parallax, planet_graphs, planet_loop
from sitegen.output import BuildError, Page, root_of
from sitegen.parts.case_bar import CaseBar, case_bar
from sitegen.parts.examples import live_example
from sitegen.parts.prose import prose
from sitegen.paths import DOCS
from tuibu import Run
from tuibu.core.messages import Message
from tuibu.core.steps import Link
from views.case import Example
from views.markup import Html, tag
from views.request import Request

# A line such as `example: shoushi.3.22`, a line such as `$shadow` for a figure, and the address of the whole working.
_EXAMPLE = re.compile(r"^example: (\S+)$", re.MULTILINE)
_FIGURE = re.compile(r"^\$(\w+)$", re.MULTILINE)
_WORKING = "$working"


class Lesson(NamedTuple):
    file: str
    title: Message
    case: Mapping[str, str]
    """The fields of the bar that sets the examples."""
    answer: str
    """The passage at whose whole working the lesson ends."""
    figures: Mapping[str, Callable[[], Html]]

    @property
    def root(self) -> str:
        return root_of(self.file.replace(".md", "/"))

    @property
    def essay(self) -> str:
        return (DOCS / self.file).read_text(encoding="utf-8")

    def bar(self) -> CaseBar:
        return case_bar(_EXAMPLE.findall(self.essay), self.case, self.root)


NEW_YEAR = Lesson("lesson.md", Message("The New Year of 1281"), {"date": "1281", "variant": "xing"}, "shoushi.3.22", {})
ECLIPSE = Lesson(
    "lessons/eclipse.md",
    Message("How an eclipse was predicted"),
    {"date": "1596-09-22", "variant": "datong"},
    "shoushi.5.28",
    {
        "nodes": eclipse_nodes.nodes,
        "shadow": eclipse_nodes.shadow,
        "viewpoint": eclipse_parallax.viewpoint,
        "parallax": eclipse_parallax.parallax,
        "magnitude": eclipse_nodes.magnitude,
        "course": eclipse_course.course,
    },
)
PLANET = Lesson(
    "lessons/planet.md",
    Message("Why a planet turns back"),
    {"date": "1284-01-10", "variant": "xing", "planet": "mars"},
    "shoushi.6.79",
    {
        "loop": planet_loop.loop,
        "overtaking": planet_loop.overtaking,
        "phases": planet_loop.phases,
        "inequality": planet_graphs.inequality,
        "places": planet_graphs.places,
    },
)
LESSONS = (NEW_YEAR, ECLIPSE, PLANET)


class Section(NamedTuple):
    markdown: str
    working: Run | None


def _working(bar: CaseBar, passage: str) -> Run:
    worked = bar.examples[passage].worked
    if not isinstance(worked, Run):
        raise BuildError(f"{passage} refuses its lesson's case: {worked}")
    return worked


def sections(lesson: Lesson, bar: CaseBar) -> Iterator[Section]:
    """The essay, cut at its headings."""
    answer = _working(bar, lesson.answer)
    address = Request((), lesson.root).working_url(Link(answer.id, answer.inputs), answer.system)
    for markdown in re.split(r"\n(?=## )", lesson.essay.replace(_WORKING, address)):
        example = _EXAMPLE.search(markdown)
        yield Section(_EXAMPLE.sub("", markdown), _working(bar, example[1]) if example else None)


def _example(edition: Edition, root: str, working: Run) -> Html:
    live = live_example(working.id, root, Example(Link(working.id, working.inputs), working))
    label = tag("p", edition.passages[working.id].title, class_="label")
    return tag("div", label, live, class_="example", id=working.id)


def _section(edition: Edition, lesson: Lesson, section: Section) -> Html:
    pieces = (
        lesson.figures[piece]()
        if at % 2
        else prose(edition, lesson.root, piece, edition.passages[lesson.answer].system)
        for at, piece in enumerate(_FIGURE.split(section.markdown))
    )
    example = _example(edition, lesson.root, section.working) if section.working else None
    # A search hit leads to its section.
    heading = re.match("## (.+)", section.markdown)
    return tag("section", tag("div", pieces), example, id=heading and slugify(heading[1], "-"))


def pages(edition: Edition) -> Iterator[Page]:
    for lesson in LESSONS:
        bar = lesson.bar()
        found = [*sections(lesson, bar)]
        parts = [_section(edition, lesson, each) for each in found]
        parts.insert(next(at for at, each in enumerate(found) if each.working), bar.html)
        body = tag("div", parts, class_="lesson", data_module="lesson", data_answer=lesson.answer)
        yield Page.of_html(lesson.file, lesson.title, body)
