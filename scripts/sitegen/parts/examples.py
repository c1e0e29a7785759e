"""A procedure's example: its form, its result at build time, and the worked cases that were printed."""

from functools import cache
from typing import Any

from edition.model import Passage, Preset
from edition.workings import printed_step, run_preset
from sitegen.parts import forms
from tuibu import Run, TuibuError, run, treatise
from tuibu.core.inputs import Choice
from tuibu.core.registry import procedures
from tuibu.core.steps import Link
from tuibu.core.system import Emendation
from views.markup import Html, join, mixed, tag
from views.request import Request
from views.working import working_html

# A choice among a few things, such as the planets, can lead to other constants. The 24 terms and 28 lodges do not.
_FEW_OPTIONS = 6


@cache
def example(passage: str) -> Run:
    return run(passage)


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


def _preset(request: Request, passage: Passage, preset: Preset) -> Html:
    working = run_preset(passage, preset)
    address = request.link_url(Link(passage.id, working.inputs), working.system)
    rows = [
        tag("tr", tag("th", mixed(name), scope="row"), tag("td", mixed(figure)), tag("td", mixed(step.written.text)))
        for name, figure in preset.printed.items()
        if (step := printed_step(working, name))
    ]
    head = tag("tr", tag("td"), tag("th", "Printed", scope="col"), tag("th", "Computed", scope="col"))
    return join(
        tag("p", tag("a", mixed(preset.label), href=address), " ", tag("small", mixed(preset.source))),
        tag("table", head, rows, class_="data wordy") if rows else None,
        tag("p", tag("small", mixed(preset.note))) if preset.note else None,
    )


def example_html(passage: Passage, root: str) -> Html:
    request, source = Request((), root), treatise(passage.system)
    controls = [tag("input", type="hidden", name="p", value=passage.id)]
    controls += (forms.input_field(*each) for each in procedures(passage.system)[passage.id].inputs)
    if source.variants:
        options = [(each.key, each.key) for each in source.variants]
        controls.append(forms.select_field("variant", "Variant", options, source.variants[0].key))
    live = forms.live_form(
        "working",
        f"Example for {passage.id}",
        controls,
        working_html(request, example(passage.id)),
        below=forms.switches(bearing_emendations(passage)),
    )
    presets = [_preset(request, passage, preset) for preset in passage.presets]
    summary = tag("summary", f"Worked examples in print ({len(presets)})")
    return tag("div", live, tag("details", summary, presets, class_="presets") if presets else None, class_="example")
