"""The whole working of a result, from the epoch to the answer."""

import json
from collections.abc import Sequence

from tuibu import Almanac, Run, Worksheet, treatise
from tuibu.cases import eclipse_phases
from tuibu.core.csv_writer import csv_file
from tuibu.core.messages import Message, listed
from tuibu.core.registry import written_inputs
from tuibu.core.steps import Link
from tuibu.plain import WORKSHEET_COLUMNS, plain_worksheet
from tuibu.running import find_procedure, run_with
from tuibu.worksheet import worksheet_of
from views import doubts, forms
from views.contrast import Contrast, captions, no_effect, own_figures, readings_in_words
from views.markup import Html, chinese, join, mixed, tag
from views.request import Request, computation_pairs, query
from views.when import case_for, read_when, when_of
from views.working import SETTINGS, outcome
from views.worksheet_map import stretches, worksheet_map
from views.worksheet_passage import Computed, inputs_in_words

NEEDS = ("texts",)
# What a date fixes. The form keeps these out of sight until the reader gives another date.
_TIMES = ("year", "lunation", "phase", "day", "term", "cycle")
_OWN_FIELDS = ("case", "download")


def _answer(request: Request) -> Run:
    """The computation that the inputs give. A date in `case` supplies those that are missing."""
    procedure, readings = find_procedure(request.get("p")), request.readings()
    given = {name: value for name, value in request.fields if name not in (*SETTINGS, *_OWN_FIELDS)}
    if not request.get("case").strip() or given.keys() & _TIMES:
        return run_with(procedure, treatise(procedure.system).system(**readings), given)
    almanac = Almanac(procedure.system, **readings)
    when = request.read("case", lambda text: read_when(text, almanac))
    case = case_for(almanac, when, given.get("planet", ""), eclipse_phases([procedure]))
    return run_with(procedure, case.system, written_inputs(Link(procedure.id, case.inputs(procedure))) | given)


def controls(worksheet: Worksheet) -> Html:
    """The fields that belong to the passage asked for."""
    system, procedure = worksheet.system, find_procedure(worksheet.id)
    written = written_inputs(Link(worksheet.id, worksheet.inputs))
    read = {each.key for worked in worksheet.passages for each in worked.emendations} | system.switched
    emendations = [each for key, each in treatise(system.name).emendations.items() if key in read]
    return join(
        forms.hidden((name, text) for name, text in written.items() if name in _TIMES),
        (
            forms.input_field(name, field, worksheet.inputs[name])
            for name, field, _ in procedure.inputs
            if name not in _TIMES
        ),
        forms.variant_field(system.name, system.variant or ""),
        forms.switches(emendations, system.switched),
    )


def date_of(worksheet: Worksheet) -> str:
    return when_of(
        Almanac(worksheet.system.name, worksheet.system.variant), find_procedure(worksheet.id), worksheet.inputs
    )


def _file(worksheet: Worksheet, kind: str) -> str:
    if kind == "json":
        return json.dumps(plain_worksheet(worksheet), ensure_ascii=False, indent=1)
    return csv_file([WORKSHEET_COLUMNS, *([row[each] for each in WORKSHEET_COLUMNS] for row in worksheet.as_records())])


def _chief_inputs(worksheet: Worksheet) -> list[str]:
    """Those of the answer, and the phase if the whole working keeps to one."""
    phases = {each for worked in worksheet.passages for each in inputs_in_words(worked) if each.startswith("phase ")}
    return [*dict.fromkeys((*inputs_in_words(worksheet.passages[-1]), *(phases if len(phases) == 1 else ())))]


def _heading(request: Request, worksheet: Worksheet, date: str, inputs: Sequence[str]) -> Html:
    answer, system, source = worksheet.passages[-1], worksheet.system, treatise(worksheet.system.name)
    text, contrast = request.texts["passages"][answer.id], Contrast.of(answer)
    facts = [mixed(f"{source.title} {source.chinese}"), answer.id, *filter(None, [date if "-" in date[1:] else ""])]
    facts += [*map(mixed, inputs), *readings_in_words(system)]
    files = (
        tag("button", Message("Download {format}", format=kind.upper()), type="button", data_save=kind)
        for kind in ("csv", "json")
    )
    return tag(
        "header",
        tag("h2", chinese(text["heading"]), " ", mixed(text["title"])),
        tag("p", listed(facts), class_="kicker"),
        tag("p", class_="cited-as"),
        own_figures(request, system),
        tag("div", outcome(answer, captions(system)[0] if contrast else ""), data_announce=True),
        contrast and outcome(contrast.edition, captions(system)[1]),
        no_effect(answer),
        doubts.cautions(request, worksheet.caveats),
        tag("p", tag("button", Message("Cite"), type="button", data_cite=True), files, class_="address"),
    )


def _aside(places: range, title: str, computations: Sequence[Html]) -> Html:
    span = f"§{places[0] + 1}" + (f"–{places[-1] + 1}" if len(places) > 1 else "")
    summary = tag("summary", tag("span", span, class_="number"), " ", Message("Aside: {title}", title=mixed(title)))
    return tag("details", summary, (computations[at] for at in places), class_="aside")


def worksheet_html(request: Request, worksheet: Worksheet) -> Html:
    answer, places, date = worksheet.passages[-1], worksheet.places(), date_of(worksheet)
    texts = [request.texts["passages"][each.id] for each in worksheet.passages]
    computations, has_printed, understood = [], False, _chief_inputs(worksheet)
    for at, worked in enumerate(worksheet.passages):
        request.progress(at, len(worksheet.passages))
        computed = Computed(request, worked, places)
        computations.append(computed.html(at, understood))
        has_printed |= bool(computed.printed)
    body = (
        computations[run[0]] if is_main else _aside(run, texts[run[-1]]["title"], computations)
        for run, is_main in stretches(worksheet)
    )
    return tag(
        "div",
        _heading(request, worksheet, date, understood),
        worksheet_map(worksheet, [each["heading"] for each in texts], [each["title"] for each in texts]),
        tag("div", body, class_="computations with-printed" if has_printed else "computations"),
        class_="worksheet",
        data_whole=answer.id,
        data_title=texts[-1]["title"],
        data_heading=texts[-1]["heading"],
        data_source=texts[-1]["source"],
        data_asked=query(computation_pairs(Link(answer.id, answer.inputs), answer.system)),
        data_case=date,
    )


def render(request: Request) -> Html:
    worksheet = worksheet_of(_answer(request))
    if kind := request.get("download"):
        # As JSON, since HTML would not keep a file's line ends.
        return tag("span", data_file=json.dumps(_file(worksheet, kind), ensure_ascii=False))
    return join(worksheet_html(request, worksheet), tag("template", controls(worksheet), data_controls=True))
