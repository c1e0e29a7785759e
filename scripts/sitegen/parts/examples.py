"""A procedure's example: its form, its result at build time, and the worked cases that were printed."""

from functools import cache
from typing import Any

from edition.model import Passage, Preset
from edition.workings import run_preset
from sitegen.output import BuildError
from tuibu import Run, TuibuError, run, treatise
from tuibu.core.inputs import Choice
from tuibu.core.messages import Message, listed
from tuibu.core.registry import procedures
from tuibu.core.steps import Link
from tuibu.core.system import Emendation
from tuibu.running import find_procedure
from views import forms
from views.case import Example
from views.contrast import readings_in_words
from views.folios import cited
from views.markup import Child, Html, join, mixed, tag
from views.request import Request, computation_pairs, query
from views.working import working_html

# A choice among a few things, such as the planets, can lead to other constants. The 24 terms and 28 lodges do not.
_FEW_OPTIONS = 6


@cache
def example(passage: str) -> Run:
    return run(passage)


def own_example(passage: Passage) -> dict[str, Example]:
    """The examples of a page where a passage stands alone."""
    runs = [example(passage.id)] if passage.id in procedures(passage.system) else []
    return {each.id: Example(Link(each.id, each.inputs), each) for each in runs}


@cache
def example_runs(passage: str) -> list[Run]:
    """The example, and the example with each of its few choices made otherwise."""
    runs = [example(passage)]
    for each in procedures(passage.split(".")[0])[passage].inputs:
        if isinstance(each.field, Choice) and len(each.field.options) <= _FEW_OPTIONS:
            for option in (option for option in each.field.options if option.value != each.default):
                given: dict[str, Any] = {each.name: option.key}
                try:
                    runs.append(run(passage, **given))
                except TuibuError:
                    continue
    return runs


def bearing_emendations(passage: Passage) -> list[Emendation]:
    keys = {each.key for working in example_runs(passage.id) for each in working.emendations} | passage.apparatus.keys()
    keys |= {key for preset in passage.presets for key in (*preset.on, *preset.off)}
    return [each for key, each in treatise(passage.system).emendations.items() if key in keys]


def _preset(request: Request, passage: Passage, preset: Preset, is_alone: bool) -> Html:
    working = run_preset(passage, preset)
    link = Link(passage.id, working.inputs)
    own_page = "?" + query(computation_pairs(link, working.system)[1:])
    address = own_page if is_alone else request.link_url(link, working.system)
    rows = [
        tag("tr", tag("th", mixed(name), scope="row"), tag("td", mixed(figure)), tag("td", mixed(step.written.text)))
        for name, figure in preset.printed.items()
        if (step := working.step_named(name))
    ]
    # The box above may be showing another variant.
    computed = join(Message("Computed"), " ", tag("small", listed(readings_in_words(working.system))))
    head = tag("tr", tag("td"), tag("th", Message("Printed"), scope="col"), tag("th", computed, scope="col"))
    return join(
        tag("p", tag("a", mixed(preset.label), href=address), " ", tag("small", cited(preset.source, passage.system))),
        tag("table", head, rows, class_="data wordy") if rows else None,
        tag("p", tag("small", cited(preset.note, passage.system))) if preset.note else None,
    )


def live_example(passage: str, root: str, shown: Example, below: Child = None, unfolded: bool = False) -> Html:
    """A procedure's form, and its result for the page's case."""
    own, working = example(passage), shown.worked
    if not isinstance(working, Run):
        raise BuildError(f"{passage} refuses its chapter's case: {working}")
    controls = (
        forms.hidden([("p", passage)]),
        (forms.input_field(name, field, working.inputs[name]) for name, field, _ in find_procedure(passage).inputs),
        forms.variant_field(working.system.name, working.system.variant or ""),
    )
    return forms.live_form(
        "working",
        f"Example for {passage}",
        controls,
        working_html(Request((), root), working, unfolded),
        below=below,
        shown=query(computation_pairs(Link(passage, working.inputs), working.system)),
        data_system=working.system.name,
        # What an address leaves out is the procedure's own default, whatever case the page opens on.
        data_defaults=query(computation_pairs(Link(passage, own.inputs), own.system)),
    )


def _has_result(worked: object) -> bool:
    return isinstance(worked, Run) and any(step.is_result for step in worked.steps)


def example_html(passage: Passage, root: str, shown: Example, is_alone: bool = False) -> Html:
    live = live_example(passage.id, root, shown, forms.switches(bearing_emendations(passage)), unfolded=is_alone)
    cases = [*passage.presets]
    if _has_result(example(passage.id)) and not _has_result(shown.worked) and all(each.inputs for each in cases):
        cases.insert(0, Preset(Message("A case to which the rule applies"), "", {}, None, {}))
    presets = [_preset(Request((), root), passage, preset, is_alone) for preset in cases]
    count = len(presets)
    in_print = any(preset.printed for preset in passage.presets)
    words = (
        Message("Worked examples in print ({count})", count=count)
        if in_print
        else Message("Other cases ({count})", count=count)
    )
    folded = tag("details", tag("summary", words), presets, class_="presets", data_roving=True) if presets else None
    static = Message("Without JavaScript, this is the edition’s own example, whatever inputs the address gives.")
    unscripted = tag("noscript", tag("p", static, class_="caution")) if is_alone else None
    return tag("div", unscripted, live, folded, class_="example")
