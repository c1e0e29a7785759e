"""What a reader should know of a system's answers that is no part of them."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from tuibu.almanac import Almanac
from tuibu.core.days import western_date
from tuibu.core.messages import Message, listed
from tuibu.core.names import month_name
from tuibu.systems import descriptor

_MOST_NAMED = 4


def _span(years: Sequence[int]) -> str:
    return f"{years[0]}..{years[-1]}" if len(years) > 1 else str(years[0])


def out_of_force(almanac: Almanac, years: range) -> Iterator[Message]:
    """That the system, or the variant asked for, was not in force in some of the years."""
    treatise = almanac.treatise
    name, span = Message("the {title} system", title=treatise.title), treatise.in_force
    for variant in treatise.variants:
        if variant.key == almanac.variant and variant.in_force:
            name, span = Message("the variant {variant}", variant=variant.key), variant.in_force
    sides = range(years.start, min(years.stop, span.start)), range(max(years.start, span.stop), years.stop)
    if any(sides):
        yield Message(
            "{name} was not in force in {years}, only in {span}: this is what its rules give, not what was issued",
            name=name,
            years=listed(_span(side) for side in sides if side),
            span=_span(span),
        )


def _differences(system: str, rows: Sequence[Mapping[str, Any]]) -> Iterator[Message]:
    from tuibu.dates.issued.years import issued_year

    computed = {(row["year"], row["month"], row["leap"]): row for row in rows}
    for year in dict.fromkeys(row["year"] for row in rows):
        months = issued_year(year, system).months
        for month in months:
            row = computed.get((year, month.month, month.leap))
            names = {"year": year, "month": month_name(month.month, month.leap)}
            if not row or row["jdn"] != month.jdn:
                yield Message("{year} {month} began on {date}", **names, date=western_date(month.jdn))
            elif month is months[-1] and row["days"] != month.days:
                yield Message("{year} {month} had {days} days", **names, days=month.days)


def not_as_issued(almanac: Almanac, rows: Sequence[Mapping[str, Any]]) -> Iterator[Message]:
    """That the calendar as issued differs from some of these months."""
    facts = descriptor(almanac.name)
    in_force = [row for row in rows if row["year"] in facts.in_force and facts.states]
    if found := list(_differences(almanac.name, in_force)) if in_force else None:
        more = [Message("and {count} more", count=len(found) - _MOST_NAMED)] * (len(found) > _MOST_NAMED)
        yield Message(
            "the calendar as issued differs from these months, so `tuibu date` will give other days: {differences}",
            differences=listed([*found[:_MOST_NAMED], *more]),
        )
