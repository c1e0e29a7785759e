"""A procedure's example: its steps with their arithmetic, its result, and what the result rests on."""

from collections.abc import Iterator

from tuibu import Run, treatise
from tuibu.core.messages import Message, listed
from tuibu.core.registry import written_inputs
from tuibu.core.steps import Link, Step
from tuibu.running import find_procedure, run_with
from views import doubts, steps
from views.contrast import Contrast, captions, editions_value, no_effect, readings_in_words
from views.markup import Child, Html, chinese, in_either, join, mixed, tag
from views.request import Request, figure_pairs, query, reading_pairs

SETTINGS = ("p", "variant", "off", "on", "set")
_TERMS_IN_SUMMARY = 5
_PROGRAM = """\
import tuibu

working = tuibu.run({})
for step in working.steps:
    print(step)

working.result
"""


def render(request: Request) -> Html:
    procedure = find_procedure(request.get("p"))
    given = {name: value for name, value in request.fields if name not in SETTINGS}
    return working_html(request, run_with(procedure, treatise(procedure.system).system(**request.readings()), given))


def working_html(request: Request, worked: Run, unfolded: bool = False) -> Html:
    return _Example(request, worked).html(unfolded)


class _Example:
    def __init__(self, request: Request, worked: Run) -> None:
        self.request, self.worked, self.lines = request, worked, worked.lines()
        self.contrast = Contrast.of(worked)
        self.changed = self.contrast.changed if self.contrast else {}
        self.changed_cells = {id(worked.steps[at]) for at in self.changed}

    def html(self, unfolded: bool) -> Html:
        request, worked = self.request, self.worked
        results = [self.step(at) for at, step in enumerate(worked.steps) if step.is_result and step.row is None]
        answers = [step for step in worked.steps if step.is_result and step.row is not None]
        return join(
            self.steps(unfolded),
            tag("p", captions(worked.system)[0], class_="label") if self.contrast else None,
            tag("ul", results, class_="step-list answer") if results else None,
            steps.series_table(answers, self.changed_cells) if answers else None,
            steps.remarks(request, worked, self.lines.remarks),
            self.editions_result(),
            no_effect(worked),
            doubts.mark(request, worked.caveats),
            _footer(request, worked),
        )

    def step(self, at: int) -> Html:
        request, worked, step, line = self.request, self.worked, self.worked.steps[at], self.lines.steps[at]
        term, source = chinese(step.term), worked.source_of(step)
        if source:
            title = Message("From {passage}", passage=source.passage)
            term = tag("a", term, href=request.link_url(source, worked.system), title=title)
        old = None if step.is_result and step.row is None else self.changed.get(at)
        return _item(
            join(term, " ", tag("small", steps.name_of(step))),
            join(steps.value_of(step), editions_value(worked.system, old)),
            tag("span", steps.line_html(request, worked, line, step), class_="arithmetic") if line else None,
            data_clause=step.clause,
            tabindex=-1,
            data_first_stop=step.is_result,
            class_="changed" if at in self.changed else None,
        )

    def one_row(self, series: list[Step]) -> Child:
        """The first row often only starts the others off, so the second is worked out."""
        row = [*dict.fromkeys(step.row for step in series)][:2][-1]
        places = [at for at, step in enumerate(self.worked.steps) if step.row == row]
        words = Message("Row {row}, worked out. The whole working has every row.", row=mixed(str(row)))
        return tag("p", words, class_="one-row"), tag("ol", map(self.step, places), class_="step-list")

    def steps(self, unfolded: bool) -> Html | None:
        every = self.worked.steps
        single = [at for at, step in enumerate(every) if step.row is None and not step.is_result]
        series = [step for step in every if step.row is not None]
        if not single and not series:
            return None
        names = {step.term: step.name for step in (*(every[at] for at in single), *series)}
        chain = in_either(" → ".join([*names.values()][:_TERMS_IN_SUMMARY]), " → ".join([*names][:_TERMS_IN_SUMMARY]))
        return tag(
            "details",
            tag("summary", Message("Steps"), " ", chain, " …" if len(names) > _TERMS_IN_SUMMARY else None),
            tag("ol", map(self.step, single), class_="step-list") if single else None,
            # The whole table goes among the steps, unless it would only repeat the answer.
            steps.series_table(series, self.changed_cells) if not all(step.is_result for step in series) else None,
            self.one_row(series) if series else None,
            class_="steps",
            open=unfolded,
        )

    def editions_result(self) -> Html | None:
        return self.contrast and outcome(self.contrast.edition, captions(self.worked.system)[1])


def _item(term: Child, value: Child, *more: Child, **attributes: object) -> Html:
    cells = tag("span", term, class_="step-term"), " ", tag("span", value, class_="step-value")
    return tag("li", cells, (join(" ", each) for each in more if each), **attributes)


def outcome(worked: Run, caption: str = "") -> Html:
    """A run's results and remarks alone."""
    results = [step for step in worked.steps if step.is_result and step.row is None]
    answers = [step for step in worked.steps if step.is_result and step.row is not None]
    items = (_item(join(chinese(s.term), " ", tag("small", steps.name_of(s))), steps.value_of(s)) for s in results)
    return tag(
        "div",
        tag("p", caption, class_="label") if caption else None,
        tag("ul", items, class_="step-list") if results else None,
        steps.series_table(answers) if answers else None,
        (tag("p", mixed(remark), class_="remark") for remark in worked.remarks if not results and not answers),
        class_="outcome",
    )


def _arguments(worked: Run) -> Iterator[str]:
    yield f'"{worked.id}"'
    for name, text in written_inputs(Link(worked.id, worked.inputs)).items():
        yield f"{name}={text}" if text == repr(worked.inputs[name]) else f'{name}="{text}"'
    pairs = reading_pairs(worked.system)
    yield from (f'variant="{value}"' for name, value in pairs if name == "variant")
    for switch in ("off", "on"):
        if keys := [f'"{key}"' for name, key in pairs if name == switch]:
            yield f"{switch}=[{', '.join(keys)}]"
    if figures := ['"{}": "{}"'.format(*setting.split(":")) for _, setting in figure_pairs(worked.system)]:
        yield f"figures={{{', '.join(figures)}}}"


def python_call(worked: Run) -> str:
    """The program that repeats a run."""
    return _PROGRAM.format(", ".join(_arguments(worked)))


def _footer(request: Request, worked: Run) -> Html:
    function, readings = find_procedure(worked.id).function, readings_in_words(worked.system)
    console = f"{request.root}workbench/console/?{query([('code', python_call(worked))])}"
    whole = request.working_url(Link(worked.id, worked.inputs), worked.system)
    return tag(
        "p",
        tag("span", listed(readings), class_="readings own" if worked.system.figures else "readings")
        if readings
        else None,
        tag("a", Message("Whole working"), href=whole, class_="whole"),
        tag("a", Message("Open as Python"), href=console),
        tag("a", Message("View source"), href=f"{request.root}source/{function.__module__}/#{function.__name__}"),
        class_="working-links",
    )
