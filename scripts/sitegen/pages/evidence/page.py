"""The Evidence page: the prose of `docs/evidence.md`, filled with what `evidence.survey` finds."""

from collections.abc import Iterable, Iterator, Sequence
from importlib.metadata import version
from typing import get_args

from edition.model import Edition
from evidence.measures import SkyKind, Source
from evidence.sampling import COMPARISONS, own_span
from evidence.survey import Compared, Finding, Observed, Tally
from sitegen.measured import findings
from sitegen.output import Page
from sitegen.pages.evidence import scores
from sitegen.pages.evidence.emendations import emendation_list
from tuibu import SYSTEMS, sky, treatise
from tuibu.core.days import jdn_from_gregorian
from tuibu.core.names import PLANETS
from views.doubts import cautions
from views.markup import Html, join, tag

_SOURCES: dict[Source, str] = {
    "first days": "First days in the annals",
    "notices": "Eclipses in the histories",
    "months": "Tabulated months",
    "yuan": "Printed by the Yuan astronomers",
    "ming": "Announced by the Ming bureau",
    "xing": "Printed by Xing Yunlu",
}
_AT_A_GLANCE: dict[tuple[SkyKind, str | None], str] = {
    ("winter solstice", None): "Winter solstice",
    ("sun", None): "Sun’s place",
    ("new moon", None): "New moon",
    ("moon", None): "Moon’s place",
    ("lunar time", None): "Time of a lunar eclipse",
    ("solar time", None): "Time of a solar eclipse",
    ("sunrise", None): "Sunrise",
    ("shadow", None): "Noon shadow",
    **{("daily place", planet): f"{planet.title()}’s place" for planet in PLANETS},
}


def _span(years: range) -> str:
    return f"{years[0]}–{years[-1]}"


def _total(compared: Iterable[Compared]) -> Tally:
    tallies = [found.tally for found in compared]
    return Tally(sum(each.agreed for each in tallies), sum(each.total for each in tallies))


def _agreement_cell(kind: Source, compared: Sequence[Compared]) -> Html:
    if not compared:
        return tag("td", tag("small", "none to compare"))
    if kind not in ("months", *scores.HISTORIES):
        return tag("td", str(_total(compared)))
    runs = (
        join(str(each.tally), scores.doubt(each), tag("small", _span(each.years))) for each in compared if each.years
    )
    return tag("td", runs)


def _glance(compared: Sequence[Compared], observed: Sequence[Observed]) -> Html:
    def group(title: str, rows: Iterable[Html]) -> Html:
        return tag("tbody", tag("tr", tag("th", title, scope="rowgroup", colspan=1 + len(SYSTEMS))), rows)

    agreement = (
        tag(
            "tr",
            tag("th", title, scope="row"),
            (
                _agreement_cell(kind, [each for each in compared if (each.system, each.kind) == (system, kind)])
                for system in SYSTEMS
            ),
        )
        for kind, title in _SOURCES.items()
    )
    errors = (
        tag("tr", tag("th", name, scope="row"), map(scores.error_cell, scores.across_systems(observed, *measure)))
        for measure, name in _AT_A_GLANCE.items()
    )
    names = (join(treatise(each).title, tag("small", _span(own_span(each)))) for each in SYSTEMS)
    groups = (
        group("Records and figures that the edition reproduces", agreement),
        group("Typical error against the sky", errors),
    )
    key = tag(
        "p",
        tag("b", "†", class_="doubt"),
        " Rests on a conjecture.",
        class_="footnote",
    )
    return tag("div", scores.table("At a glance", (None, *names), groups, "scores glance"), key)


def _range(observed: Sequence[Observed], kind: SkyKind) -> str:
    errors = [found.errors.rms for found in observed if found.kind == kind]
    return f"{scores.number(min(errors))} to {scores.number(max(errors))}"


def _worst_planet(observed: Sequence[Observed]) -> str:
    worst = max((found for found in observed if found.kind == "daily place"), key=lambda each: each.errors.rms)
    return f"the {treatise(worst.system).title}'s {str(worst.planet).title()}"


def _caveats(found: Sequence[Finding]) -> Html:
    lists = (
        join(
            tag("p", treatise(system).title, class_="label"),
            cautions(scores.REQUEST, caveats),
        )
        for system in SYSTEMS
        if (caveats := [caveat for each in found if each.system == system for caveat in each.caveats])
    )
    return tag("details", tag("summary", "Conjectures behind these figures"), lists)


def _capitals() -> str:
    names = dict.fromkeys(treatise(system).capital.name for system in SYSTEMS)
    titles = {name: [treatise(each).title for each in SYSTEMS if treatise(each).capital.name == name] for name in names}
    return " and ".join(f"{name} ({', '.join(systems)})" for name, systems in titles.items())


def _sky_accuracy() -> Html:
    def row(each: sky.Accuracy) -> Html:
        years = f"{each.first_year} to {each.last_year}".replace("-", "−")
        return tag("tr", tag("th", years, scope="row"), (tag("td", f"{most}′") for most in each[2:]))

    heads = ("Years", "Sun", "Moon", "Planets")
    return scores.table("The accuracy of the modern sky", heads, tag("tbody", map(row, sky.ACCURACY)), "scores glance")


def pages(edition: Edition) -> Iterator[Page]:
    found = findings()
    order = [each[:3] for each in COMPARISONS]
    compared = sorted((each for each in found if isinstance(each, Compared)), key=lambda each: order.index(each[:3]))
    observed = [each for each in found if isinstance(each, Observed)]
    by_source = {kind: [each for each in compared if each.kind == kind] for kind in get_args(Source)}
    by_source["months"].sort(key=lambda each: each.years.start if each.years else 0)
    planets = tag("details", tag("summary", "The same for the five planets"), scores.sky_table(observed, planets=True))
    yield Page.from_docs(
        "evidence.md",
        **{f"{kind.replace(' ', '_')}_list": scores.comparison_list(each) for kind, each in by_source.items()},
        months=_total(by_source["months"]),
        first_days=_total(by_source["first days"]),
        notices=_total(by_source["notices"]),
        worst_planet=_worst_planet(observed),
        printed=_total(by_source["yuan"] + by_source["ming"] + by_source["xing"]),
        new_moon=_range(observed, "new moon"),
        lunar_eclipse=_range(observed, "lunar time"),
        planets=_range(observed, "daily place"),
        glance=_glance(compared, observed),
        sky_table=scores.sky_table(observed, planets=False),
        sky_notes=tag("div", planets, scores.methods(observed), _caveats(found)),
        datong_year=own_span("shoushi").stop,
        plots=tag("div", scores.plots(observed), class_="plots"),
        emendations="\n\n".join(f"### {treatise(each).title}\n\n{emendation_list(each, found)}" for each in SYSTEMS),
        sky_version=version("astronomy-engine"),
        capitals=_capitals(),
        sky_accuracy=_sky_accuracy(),
        delta_t=round(sky.delta_t(jdn_from_gregorian(1000, 1, 1)) / 60),
    )
