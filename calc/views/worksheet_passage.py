"""One computation of a whole working: its translation, and each step with its clause and arithmetic."""

from bisect import bisect
from collections.abc import Container, Iterator, Mapping
from itertools import accumulate
from typing import Any

from tuibu import Run
from tuibu.core.messages import Message, listed
from tuibu.core.registry import written_inputs
from tuibu.core.steps import Link, Step
from tuibu.worksheet import Computation, computation
from views import steps
from views.contrast import Contrast, editions_value
from views.folios import with_folios
from views.markup import Child, Html, chinese, join, mixed, tag
from views.request import Request
from views.worksheet_map import anchor


def translation(text: Mapping[str, Any]) -> Html:
    """Both translations of a passage. The reader's choice shows one."""
    return tag(
        "div",
        tag("div", Html(text["en"]), lang="en"),
        tag("div", Html(text["zh"]), lang="zh-Hans"),
        class_="translation",
    )


def inputs_in_words(worked: Run) -> list[str]:
    return [f"{name} {text}" for name, text in written_inputs(Link(worked.id, worked.inputs)).items()]


def _presets(worked: Run, text: Mapping[str, Any]) -> Iterator[Mapping[str, Any]]:
    """The printed workings of this very case."""
    for preset in text["presets"]:
        is_same_case = preset["inputs"] == written_inputs(Link(worked.id, worked.inputs))
        if (
            is_same_case
            and preset["variant"] == worked.system.variant
            and {*preset["switched"]} <= worked.system.switched
        ):
            yield preset


class Computed:
    def __init__(self, request: Request, worked: Run, places: Mapping[Computation, int]) -> None:
        self.request, self.worked, self.places, self.lines = request, worked, places, worked.lines()
        self.text = request.texts["passages"][worked.id]
        self.presets = [*_presets(worked, self.text)]
        self.printed = {
            id(worked.step_named(name)): figure for each in self.presets for name, figure in each["printed"].items()
        }
        contrast = Contrast.of(worked)
        self.changed = contrast.changed if contrast else {}

    def _making(self, at: int, step: Step) -> Child:
        if source := self.worked.source_of(step):
            place, figure = self.places[computation(source)], steps.bare_figure(step)
            link = tag("a", f"§{place + 1}", href=f"#{anchor(place)}")
            is_said = not figure or any(figure.lstrip("−") in each for each in step.written)
            return (
                Message("from {place}", place=link)
                if is_said
                else Message("{figure}, from {place}", figure=figure, place=link)
            )
        line = self.lines.steps[at]
        return line and steps.line_html(self.request, self.worked, line, step, glossed=True)

    def _segments(self, clause: str) -> str | None:
        """The numbers of the segments that hold a clause, if it stands only once in the passage."""
        texts = self.text["segments"]
        whole, ends = "".join(texts), [*accumulate(map(len, texts))]
        if whole.count(clause) != 1:
            return None
        first, last = (bisect(ends, whole.index(clause) + offset) for offset in (0, len(clause) - 1))
        return " ".join(map(str, range(first, last + 1)))

    def _row(self, at: int, repeats_clause: bool) -> Html:
        step, old = self.worked.steps[at], self.changed.get(at)
        printed = self.printed.get(id(step))
        kinds = ["result"] * step.is_result + ["changed"] * (at in self.changed) + ["brought"] * bool(step.source)
        return tag(
            "li",
            tag("span", None if repeats_clause else mixed(step.clause), class_="step-clause"),
            tag("span", chinese(step.term), " ", tag("small", steps.name_of(step)), class_="step-term"),
            tag("span", self._making(at, step), class_="arithmetic"),
            tag("span", steps.value_of(step), editions_value(self.worked.system, old), class_="step-value"),
            tag("span", mixed(printed), " ", tag("small", Message("printed")), class_="step-printed")
            if printed
            else None,
            class_=" ".join(kinds) or None,
            data_segments=self._segments(step.clause),
        )

    def _rows(self, places: list[int]) -> Html | None:
        clauses = [self.worked.steps[at].clause for at in places]
        rows = (self._row(at, count > 0 and clauses[count] == clauses[count - 1]) for count, at in enumerate(places))
        return tag("ol", rows, class_="worked") if places else None

    def _series(self) -> Child:
        every, rows = self.worked.steps, dict[str, list[int]]()
        for at, step in enumerate(every):
            if step.row is not None:
                rows.setdefault(str(step.row), []).append(at)
        if not rows:
            return None
        results = [step for step in every if step.row is not None and step.is_result]
        in_full = (join(tag("h4", steps.row_heading(name)), self._rows(places)) for name, places in rows.items())
        is_open = (
            not results or len(rows) < 3 or any(id(every[at]) in self.printed for each in rows.values() for at in each)
        )
        return (
            steps.series_table(results, {id(every[at]) for at in self.changed}) if results else None,
            tag(
                "details",
                tag("summary", Message("The arithmetic, row by row")),
                in_full,
                open=is_open and len(rows) < 20,
            ),
        )

    def _sources(self) -> Iterator[Html]:
        for preset in self.presets:
            said = Message(
                "Printed figures: {label}, {source}.", label=mixed(preset["label"]), source=mixed(preset["source"])
            )
            source = tag("p", said, " ", mixed(preset["note"]), class_="printed-source")
            yield with_folios(source, self.worked.system.name)

    def html(self, at: int, understood: Container[str]) -> Html:
        """`understood` are the inputs that the page's heading gives."""
        request, worked = self.request, self.worked
        single = [place for place, step in enumerate(worked.steps) if step.row is None]
        first_in_rows = next(
            (place for place, step in enumerate(worked.steps) if step.row is not None), len(worked.steps)
        )
        own_inputs = [each for each in inputs_in_words(worked) if each not in understood]
        title = join(
            tag("span", f"§{at + 1}", class_="number"),
            " ",
            chinese(self.text["heading"]),
            " ",
            mixed(self.text["title"]),
        )
        where = tag(
            "p",
            mixed(listed(own_inputs)) if own_inputs else None,
            " ",
            tag("a", worked.id, href=request.link_url(Link(worked.id, worked.inputs), worked.system)),
            class_="address",
        )
        body = join(
            translation(self.text),
            self._rows([place for place in single if place < first_in_rows]),
            self._series(),
            self._rows([place for place in single if place > first_in_rows]),
            steps.remarks(request, worked, self.lines.remarks),
            self._sources(),
        )
        header = tag("header", tag("h3", title), where)
        return tag(
            "section", header, body, id=anchor(at), data_computation=worked.id, data_roving=True, class_="computation"
        )
