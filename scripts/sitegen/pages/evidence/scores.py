"""The Evidence page's scores as HTML: comparisons with their misses, errors against the sky, and plots."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from evidence.measures import Case, SkyKind, SkyMeasure, Source
from evidence.sampling import CENTURIES, SKY
from evidence.survey import Compared, Finding, Observed
from tuibu import SYSTEMS, treatise
from tuibu.core.glossary import english
from tuibu.core.names import PLANETS
from tuibu.core.registry import procedures
from views.markup import CHINESE_RUN, Child, Html, in_either, join, mixed, scrolling, tag
from views.plot import Series, line_plot
from views.request import Request

REQUEST = Request((), "../")
_SHORT_UNITS = {"degrees": "°", "minutes": " min", "hours": " h"}
# One error a year that only drifts: its sign says more than its size.
_SIGNED: tuple[SkyKind, ...] = ("winter solstice", "solstice point")
_FEWEST_PLOTTED = 3
HISTORIES: tuple[Source, ...] = ("first days", "notices")


def number(value: float, signed: bool = False) -> str:
    """Two significant figures, or the whole number."""
    size = abs(value)
    if size < 0.0005:
        return "0"
    places = 0 if size >= 9.95 else 1 if size >= 0.995 else 2 if size >= 0.0995 else 3
    return f"{value:{'+' * signed},.{places}f}".replace("-", "−")


def amount(value: float, unit: str) -> str:
    return number(value) + _SHORT_UNITS.get(unit, f" {unit}")


def table(label: str, headings: Iterable[Child], rows: Child, kind: str = "scores") -> Html:
    head = tag("thead", tag("tr", (tag("th", each, scope="col") if each else tag("td") for each in headings)))
    return scrolling(label, tag("table", head, rows, class_=f"data {kind}", data_roving=kind == "wordy"))


def system_name(found: Compared) -> Html:
    return join(treatise(found.system).title, join(" ", tag("code", found.variant)) if found.variant else None)


def rests_on_conjecture(found: Finding) -> bool:
    """Whether the result would change without an adopted reading that no witness attests."""
    emendations = treatise(found.system).emendations
    return any(emendations[key].adopted and emendations[key].certainty == "conjecture" for key in found.switched)


def doubt(found: Finding) -> Html | None:
    unattested = rests_on_conjecture(found) or any(each.grade == "unattested" for each in found.caveats)
    return tag("b", "†", class_="doubt", title="Rests on figures that no witness attests") if unattested else None


def _in_either_language(label: str) -> Html:
    """A case that goes by a lodge or a station has the glossary's English too."""
    in_english = CHINESE_RUN.sub(lambda term: english(term[0]) or term[0], label)
    return mixed(label) if in_english == label or re.search("[a-z]", label) else in_either(in_english, label)


def _miss(found: Compared, case: Case) -> Html:
    procedures(found.system)  # A link from the cache may name a chapter that nothing has imported yet.
    system = treatise(found.system).system(found.variant)
    name = _in_either_language(case.label)
    label = tag("a", name, href=REQUEST.link_url(case.link, system)) if case.link else name
    expected = join(mixed(case.expected), (tag("div", tag("small", folio)) for folio in case.folios))
    cells = (tag("td", each) for each in (expected, mixed(case.computed), mixed(case.margin or "—")))
    return tag("tr", tag("th", label, scope="row"), cells)


def _summary(misses: Sequence[Case]) -> str:
    """The 9 misses: 3 predicted but unseen, 6 not predicted."""
    verdicts = sorted(Counter(case.verdict for case in misses if case.verdict).items(), reverse=True)
    kinds = ", ".join(f"{count} {verdict}" if count < len(misses) else verdict for verdict, count in verdicts)
    return ("The one miss" if len(misses) == 1 else f"The {len(misses)} misses") + (f": {kinds}" if kinds else "")


def _comparison(found: Compared, with_reference: bool) -> Html:
    rows = tag("tbody", (_miss(found, case) for case in found.misses))
    theirs, why = ("Record", "Likely reason") if found.kind in HISTORIES else ("Reference", "Margin")
    misses = table(f"Misses: {found.title}", ("Live computation", theirs, "Computed", why), rows, "wordy")
    return tag(
        "li",
        tag("div", tag("b", str(found.tally)), doubt(found), tag("small", system_name(found)), class_="tally"),
        tag(
            "div",
            tag("p", mixed(found.title)),
            tag("p", mixed(found.reference), class_="footnote") if with_reference else None,
            tag("details", tag("summary", _summary(found.misses)), misses) if found.misses else None,
        ),
    )


def comparison_list(findings: Iterable[Compared]) -> Html:
    """Of neighbours that share a reference, only the first states it."""
    groups = groupby(findings, lambda found: found.reference)
    items = (_comparison(found, at == 0) for _, group in groups for at, found in enumerate(group))
    return tag("ul", items, class_="register comparisons")


def across_systems(findings: Sequence[Observed], kind: SkyKind, planet: str | None = None) -> list[Observed | None]:
    by_system = {each.system: each for each in findings if (each.kind, each.planet) == (kind, planet)}
    return [by_system.get(system) for system in SYSTEMS]


def error_cell(found: Observed | None, in_detail: bool = False) -> Html:
    if found is None:
        return tag("td", tag("small", "no rule"))
    samples, typical, mean, worst = found.errors
    parts = f"mean {number(mean, True)}", f"worst {number(worst, True)}", f"n = {samples}"
    detail = tag("small", ", ".join(part.replace(" ", "\N{NO-BREAK SPACE}") for part in parts))
    return tag("td", amount(typical, found.unit), doubt(found), detail if in_detail else None)


def sky_table(findings: Sequence[Observed], planets: bool) -> Html:
    measures = [each for planet in (PLANETS if planets else [None]) for each in SKY if each.planet == planet]
    rows = (
        tag(
            "tr",
            tag("th", each.title, scope="row"),
            (error_cell(found, True) for found in across_systems(findings, each.kind, each.planet)),
        )
        for each in measures
    )
    names = (treatise(system).title for system in SYSTEMS)
    return table("The planets" if planets else "The Sun and the Moon", ("Measure", *names), tag("tbody", rows))


def methods(findings: Sequence[Observed]) -> Html:
    """How each error is measured, and in which years. The planets share their methods."""

    def years(found: Observed) -> str:
        every = f"every {found.years.step} years" if found.years.step > 1 else "every year"
        return f"{treatise(found.system).title} {found.years[0]}–{found.years[-1]}, {every}"

    def row(measure: SkyMeasure) -> Html:
        sampled = "; ".join(years(found) for found in across_systems(findings, measure.kind, measure.planet) if found)
        method = tag("div", mixed(measure.method), " ", tag("small", f"{sampled}."))
        return tag("li", tag("div", measure.joint_title or measure.title), method)

    rows = (row(next(alike)) for _, alike in groupby(SKY, lambda each: each.kind))
    return tag(
        "details", tag("summary", "How each is measured, and in which years"), tag("ul", rows, class_="register")
    )


def _points(found: Observed | None) -> list[tuple[int, float]]:
    if found is None:
        return []
    if found.kind in _SIGNED:
        return [(year, errors.mean) for year, errors in found.centuries.items()]
    return [(year, errors.rms) for year, errors in found.centuries.items() if errors.samples >= _FEWEST_PLOTTED]


def plots(findings: Sequence[Observed]) -> Iterator[Html]:
    for measure in SKY:
        series = [
            Series(treatise(system).title, _points(found), markers=True)
            for system, found in zip(SYSTEMS, across_systems(findings, measure.kind, measure.planet), strict=True)
        ]
        if any(each.points for each in series):
            label = f"{'Mean' if measure.kind in _SIGNED else 'Typical'} error, {measure.unit}"
            ticks = [(year, str(year)) for year in CENTURIES]
            yield line_plot(measure.title, "Year", label, series, x_ticks=ticks, y_from_zero=True)
