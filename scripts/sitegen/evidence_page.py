"""The Evidence page: the prose of `theme/evidence.md`, filled with what `evidence.survey` finds."""

import pickle
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, partial
from importlib.metadata import version
from string import Template

from edition.model import Edition
from evidence.sampling import COMPARISONS, own_span
from evidence.survey import Compared, Finding, Observed, Tally, survey
from sitegen import evidence_scores as scores
from sitegen.evidence_digest import evidence_digest
from sitegen.evidence_emendations import emendation_list
from sitegen.page import CACHE, PROJECT, Page, cached
from tuibu import SYSTEMS, sky, treatise
from tuibu.core.days import jdn_from_gregorian
from tuibu.core.names import PLANETS
from views.markup import Html, join, mixed, tag
from views.working import cautions

_KINDS = {"months": "Tabulated months", "yuan": "Printed by the Yuan astronomers", "xing": "Printed by Xing Yunlu"}
_AT_A_GLANCE = {
    "The winter solstice": "Winter solstice",
    "The Sun's longitude": "Sun’s place",
    "True new moon": "New moon",
    "Moon at midnight": "Moon’s place",
    "Lunar eclipse, time": "Time of a lunar eclipse",
    "Solar eclipse, time": "Time of a solar eclipse",
    "Sunrise": "Sunrise",
    "Noon shadow": "Noon shadow",
    **{f"{planet.title()}: daily place": f"{planet.title()}’s place" for planet in PLANETS},
}


def findings() -> list[Finding]:
    names = {system: f"evidence-{system}-{evidence_digest(system)}.pickle" for system in SYSTEMS}
    stale = [system for system in SYSTEMS if not (CACHE / names[system]).exists()]
    fresh = cache(partial(survey, stale))

    def pickled(system: str) -> bytes:
        return pickle.dumps([found for found in fresh() if found.system == system])

    files = [cached(name, partial(pickled, system)) for system, name in names.items()]
    return [found for file in files for found in pickle.loads(file.read_bytes())]


def kind_of(found: Compared) -> str:
    """Whose figures a comparison is with: `months`, `xing`, `yuan` or `other`."""
    if found.title.startswith("Month starts"):
        return "months"
    return "xing" if "Xing" in found.title else "yuan" if "Yuan" in found.reference else "other"


def _total(compared: Iterable[Compared]) -> Tally:
    tallies = [found.tally for found in compared]
    return Tally(sum(each.agreed for each in tallies), sum(each.total for each in tallies))


def _agreement_cell(kind: str, compared: Sequence[Compared]) -> Html:
    if not compared:
        return tag("td", tag("small", "none to compare"))
    if kind != "months":
        return tag("td", str(_total(compared)))
    return tag("td", (join(str(each.tally), tag("small", each.title.partition(", ")[2])) for each in compared))


def _glance(compared: Sequence[Compared], observed: Sequence[Observed]) -> Html:
    def group(title: str, rows: Iterable[Html]) -> Html:
        return tag("tbody", tag("tr", tag("th", title, scope="rowgroup", colspan=1 + len(SYSTEMS))), rows)

    agreement = (
        tag(
            "tr",
            tag("th", title, scope="row"),
            (
                _agreement_cell(kind, [each for each in compared if (each.system, kind_of(each)) == (system, kind)])
                for system in SYSTEMS
            ),
        )
        for kind, title in _KINDS.items()
    )
    errors = (
        tag("tr", tag("th", name, scope="row"), map(scores.error_cell, scores.across_systems(observed, title)))
        for title, name in _AT_A_GLANCE.items()
    )
    names = (join(treatise(each).title, tag("small", f"{own_span(each)[0]}–{own_span(each)[-1]}")) for each in SYSTEMS)
    groups = group("Figures that the edition reproduces", agreement), group("Typical error against the sky", errors)
    key = tag(
        "p",
        tag("b", "†", class_="doubt"),
        " Rests on a conjecture or a table that no witness attests.",
        class_="footnote",
    )
    return tag("div", scores.table("At a glance", (None, *names), groups, "scores glance"), key)


def _range(observed: Sequence[Observed], ending: str) -> str:
    errors = [found.errors.rms for found in observed if found.title.endswith(ending)]
    return f"{scores.number(min(errors))} to {scores.number(max(errors))}"


def _worst_planet(observed: Sequence[Observed]) -> str:
    worst = max((found for found in observed if found.title.endswith("daily place")), key=lambda each: each.errors.rms)
    return f"the {treatise(worst.system).title}'s {worst.title.partition(':')[0]}"


def _caveats(found: Sequence[Finding]) -> Html:
    lists = (
        join(
            tag("p", treatise(system).title, class_="label"),
            cautions(scores.REQUEST, caveats),
        )
        for system in SYSTEMS
        if (caveats := [caveat for each in found if each.system == system for caveat in each.caveats])
    )
    return tag("details", tag("summary", "Conjectures and unattested tables behind these figures"), lists)


def _capitals() -> str:
    names = dict.fromkeys(treatise(system).capital.name for system in SYSTEMS)
    titles = {name: [treatise(each).title for each in SYSTEMS if treatise(each).capital.name == name] for name in names}
    return " and ".join(f"{name} ({', '.join(systems)})" for name, systems in titles.items())


def pages(edition: Edition) -> Iterator[Page]:
    found = findings()
    order = [each[:3] for each in COMPARISONS]
    compared = sorted((each for each in found if isinstance(each, Compared)), key=lambda each: order.index(each[:3]))
    observed = [each for each in found if isinstance(each, Observed)]
    of_kind = {kind: [each for each in compared if kind_of(each) == kind] for kind in (*_KINDS, "other")}
    of_kind["months"].sort(key=lambda each: each.title)
    planets = tag("details", tag("summary", "The same for the five planets"), scores.sky_table(observed, planets=True))
    body = Template((PROJECT / "theme" / "evidence.md").read_text(encoding="utf-8")).substitute(
        {f"{kind.removesuffix('s')}_list": scores.comparison_list(group) for kind, group in of_kind.items()},
        months=_total(of_kind["months"]),
        worst_planet=_worst_planet(observed),
        printed=_total(of_kind["yuan"] + of_kind["xing"]),
        new_moon=_range(observed, "True new moon"),
        lunar_eclipse=_range(observed, "Lunar eclipse, time"),
        planets=_range(observed, "daily place"),
        glance=_glance(compared, observed),
        sky_table=scores.sky_table(observed, planets=False),
        sky_notes=tag("div", planets, scores.methods(observed), _caveats(found)),
        datong_year=own_span("shoushi").stop,
        plots=tag("div", scores.plots(observed), class_="plots"),
        emendations="\n\n".join(f"### {treatise(each).title}\n\n{emendation_list(each, found)}" for each in SYSTEMS),
        sky_version=version("astronomy-engine"),
        capitals=mixed(_capitals()),
        delta_t=round(sky.delta_t(jdn_from_gregorian(1000, 1, 1)) / 60),
    )
    yield Page("evidence/", "Evidence", body)
