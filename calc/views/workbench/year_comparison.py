"""One year by every system, with their differences marked."""

from collections.abc import Sequence

from tuibu import SYSTEMS
from tuibu.core.days import clock, day_name
from tuibu.core.records import Month, SolarTerm
from views.markup import Child, Html, chinese, join, tag
from views.workbench import parts
from views.workbench.bench import Bench, SystemChoice

_CLOSE_KE = 3
"""About the systems' own error in a new moon."""


def comparison(chosen: Bench, year: int) -> Html:
    others = [
        Bench(chosen.request, SystemChoice(name), chosen.downloads) for name in SYSTEMS if name != chosen.choice.system
    ]
    benches = [chosen, *others]
    months, terms = _months(benches, year), _terms(benches, year)
    notes = join(
        parts.aside(
            "The margin is how far the new moon would have to move for the month to begin on another day, in ke 刻 "
            f"(hundredths of a day). One under {_CLOSE_KE} ke is in bold."
        ),
        (join(parts.aside(other.provenance([year])), other.caveats()) for other in others),
    )
    return join(parts.columns(months, notes, class_="bench-table-first"), terms)


def _marked(content: Child, difference: str) -> Child:
    return tag("mark", content, parts.small(difference)) if difference else content


def _days_apart(days: int) -> str:
    return f"{parts.counted(abs(days), 'day')} {'later' if days > 0 else 'earlier'}" if days else ""


def _lunations(years: Sequence[list[Month]]) -> list[list[Month | None]]:
    """The systems' months, a row for each new moon. A year may begin or end a month apart in two systems."""
    starts: list[int] = []
    for jdn in sorted(month.jdn for months in years for month in months):
        if not starts or jdn - starts[-1] > 14:
            starts.append(jdn)
    return [[next((each for each in months if 0 <= each.jdn - jdn <= 14), None) for months in years] for jdn in starts]


def _month_cells(bench: Bench, month: Month | None, base: Month | None) -> list[Child]:
    if month is None:
        return [_marked(parts.NOTHING, "in another year" if base else ""), parts.NOTHING]
    date = bench.cite(month.first_day.links[-1], bench.almanac.system_in(month.year), parts.iso(month.jdn))
    differences = [_days_apart(month.jdn - base.jdn)] if base else []
    if base is None or (month.month, month.leap) != (base.month, base.leap):
        differences.append(f"as {parts.month_number(month, 'month')}")
    ke = abs(month.first_day.margin) * 100
    return [
        _marked(join(chinese(day_name(month.jdn)), " ", date), ", ".join(filter(None, differences))),
        tag("strong", parts.number(ke)) if ke < _CLOSE_KE else parts.number(ke),
    ]


def _months(benches: list[Bench], year: int) -> Html:
    lunations = _lunations([bench.almanac.months(year) for bench in benches])
    rows = [
        [parts.month_label(row[0]) if row[0] else parts.NOTHING]
        + [cell for bench, month in zip(benches, row, strict=True) for cell in _month_cells(bench, month, row[0])]
        for row in lunations
    ]
    differing = sum(len({month and (month.jdn, month.month, month.leap) for month in row}) > 1 for row in lunations)
    titles = [bench.treatise.title for bench in benches]
    headings = ["Month", *(heading for title in titles for heading in (f"{title}: first day", "Margin (ke)"))]
    verdict = (
        f"They differ on {parts.counted(differing, 'month')}. Departures from the {titles[0]} are marked."
        if differing
        else "They agree on the number and the first day of every month."
    )
    name = benches[0].file_name(year, "months-compared")
    return join(tag("p", verdict), benches[0].table("Months by each system", name, headings, rows))


def _terms(benches: list[Bench], year: int) -> Html:
    def cell(bench: Bench, term: SolarTerm, base: SolarTerm) -> Child:
        date = bench.cite(term.links[-1], bench.almanac.system_in(year), parts.iso(term.jdn))
        when = join(chinese(day_name(term.jdn)), " ", date, " ", clock(term.fraction))
        return _marked(when, _days_apart(term.jdn - base.jdn))

    terms = list(zip(*(bench.almanac.terms(year) for bench in benches), strict=True))
    rows = [
        [parts.named(row[0].name), *(cell(bench, term, row[0]) for bench, term in zip(benches, row, strict=True))]
        for row in terms
    ]
    differing = sum(len({term.jdn for term in row}) > 1 for row in terms)
    headings = ["Term", *(bench.treatise.title for bench in benches)]
    return parts.folded(
        f"The terms by each system: {differing or 'none'} of 24 on different days",
        benches[0].table("Terms by each system", benches[0].file_name(year, "terms-compared"), headings, rows, lead=1),
    )
