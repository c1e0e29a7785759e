"""A procedure's working: its steps, its result, and what the result rests on."""

from collections.abc import Sequence

from tuibu import Run, treatise
from tuibu.core.glossary import english
from tuibu.core.registry import written_inputs
from tuibu.core.steps import Link, Step, in_rows
from tuibu.core.system import Caveat, distinct
from tuibu.running import find_procedure, run_with
from views.markup import Html, chinese, join, mixed, scrolling, tag
from views.request import Request, query, reading_pairs

_SETTINGS = ("p", "variant", "off", "on")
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
    system = treatise(procedure.system).system(request.get("variant") or None, request.all("off"), request.all("on"))
    given = {name: value for name, value in request.fields if name not in _SETTINGS}
    return working_html(request, run_with(procedure, system, given))


def working_html(request: Request, working: Run) -> Html:
    single = [step for step in working.steps if step.row is None]
    series = [step for step in working.steps if step.row is not None]
    answers = [step for step in series if step.is_result]
    results = [_step(request, working, step) for step in single if step.is_result]
    # The whole table goes among the steps, unless it would only repeat the answer.
    workings = series if len(answers) < len(series) else []
    return join(
        _steps(request, working, [step for step in single if not step.is_result], workings),
        tag("ul", results, class_="step-list answer") if results else None,
        _series(answers) if answers else None,
        (tag("p", mixed(remark), class_="remark") for remark in working.remarks),
        cautions(request, working.caveats),
        _footer(request, working),
    )


def cautions(request: Request, caveats: Sequence[Caveat]) -> Html:
    """The warnings that go with a result, each with a link to the passage that explains it."""
    return join(
        tag("p", mixed(text), " ", tag("a", passage, href=request.passage_url(passage)), class_="caution")
        for _, passage, text in distinct(caveats)
    )


def _name(step: Step) -> Html:
    return mixed(f"{step.name}, {step.detail}" if step.detail else step.name)


def _step(request: Request, working: Run, step: Step) -> Html:
    term, source = chinese(step.term), working.source_of(step)
    if source:
        term = tag("a", term, href=request.link_url(source, working.system), title=f"From {source.passage}")
    text, gloss = step.written
    return tag(
        "li",
        tag("span", term, " ", tag("small", _name(step)), class_="step-term"),
        " ",
        tag("span", tag("b", mixed(text)), " ", tag("small", mixed(gloss)) if gloss else None, class_="step-value"),
        data_clause=step.clause,
        tabindex=None if source else 0,
    )


def _steps(request: Request, working: Run, steps: Sequence[Step], series: Sequence[Step]) -> Html | None:
    if not steps and not series:
        return None
    terms = list(dict.fromkeys(step.term for step in (*steps, *series)))
    chain = " → ".join(terms[:_TERMS_IN_SUMMARY]) + (" …" if terms[_TERMS_IN_SUMMARY:] else "")
    return tag(
        "details",
        tag("summary", "Steps ", chinese(chain)),
        tag("ol", (_step(request, working, step) for step in steps), class_="step-list") if steps else None,
        _series(series) if series else None,
        class_="steps",
    )


def _series(steps: Sequence[Step]) -> Html:
    """Steps that have rows, as a table with a column for each term."""
    columns, rows = in_rows(steps)
    headings = (
        tag("th", chinese(step.term), " ", tag("small", _name(step)), scope="col", data_clause=step.clause)
        for step in columns
    )
    body = (tag("tr", _row_heading(name), map(_cell, cells)) for name, cells in rows.items())
    table = tag("table", tag("thead", tag("tr", tag("td"), headings)), tag("tbody", body), class_="data")
    return scrolling("Results, row by row", table)


def _row_heading(name: str) -> Html:
    gloss = tag("small", english(name)) if english(name) else None
    return tag("th", mixed(name), " ", gloss, scope="row", class_="words")


def _cell(steps: Sequence[Step]) -> Html:
    return tag(
        "td",
        (tag("div", mixed(text), " ", tag("small", mixed(gloss))) for text, gloss in (step.written for step in steps)),
    )


def python_call(working: Run) -> str:
    """The program that repeats a working."""
    written = written_inputs(Link(working.id, working.inputs))
    arguments = [f'"{working.id}"']
    arguments += (
        f"{name}={text}" if text == repr(working.inputs[name]) else f'{name}="{text}"' for name, text in written.items()
    )
    pairs = reading_pairs(working.system)
    arguments += (f'variant="{value}"' for name, value in pairs if name == "variant")
    for switch in ("off", "on"):
        if keys := [f'"{key}"' for name, key in pairs if name == switch]:
            arguments.append(f"{switch}=[{', '.join(keys)}]")
    return _PROGRAM.format(", ".join(arguments))


def _footer(request: Request, working: Run) -> Html:
    function = find_procedure(working.id).function
    readings = [
        f"{name} {value}" if name == "variant" else f"{value} {name}" for name, value in reading_pairs(working.system)
    ]
    return tag(
        "p",
        tag("span", ", ".join(readings).capitalize()) if readings else None,
        tag("a", "Open as Python", href=f"{request.root}workbench/console/?{query([('code', python_call(working))])}"),
        tag("a", "View source", href=f"{request.root}source/{function.__module__}/#{function.__name__}"),
        class_="working-links",
    )
