"""The first days that the basic annals state, and what the measures of the histories' records share.

A model extracted `data/annal_first_days.csv` and `data/annal_eclipses.csv` from Kanripo's transcriptions of the Siku
histories. A record stands as the text has it, however plainly it is miscopied. Its year is the Chinese year.
"""

from collections.abc import Iterator
from functools import cache, partial
from itertools import groupby
from typing import NamedTuple

from evidence.measures import Case, Comparison, days_between, read_data
from evidence.month_tables import JIN, SONG_YUAN_MING, read_stream
from tuibu import SYSTEMS, Almanac, treatise
from tuibu.core import units
from tuibu.core.days import day_name
from tuibu.core.records import Month
from tuibu.systems import descriptor

# What the text about a record shows, by its year and month.
_CONTEXT = {
    (1194, 9): "The next entry is 壬戌, and 戊辰 then comes again.",
    (1210, 12): "The treatise has the same notice under 1209 (WYG Jin shi 020-5b), whose month 12 began on 辛酉.",
    (1326, 11): "The Siku editors say that they added the word 朔 (WYG Yuan shi 030-30b).",
    (1364, 4): "The next entry is 乙未, which no month begun on 甲子 can hold.",
}


class Record(NamedTuple):
    """All that the histories say of one month's first day, or of one eclipse. Two places may name different days."""

    state: str
    year: int
    month: int
    leap: bool
    kind: str
    """Of an eclipse; empty for a first day."""
    days: tuple[str, ...]
    remarks: tuple[str, ...]
    folios: tuple[str, ...]

    @property
    def label(self) -> str:
        return f"{self.year} {month_label(self)}" + (f", {self.kind}" if self.kind else "")

    @property
    def stated(self) -> str:
        return ", ".join((" or ".join(self.days), *self.remarks))

    @property
    def context(self) -> str:
        return _CONTEXT.get((self.year, self.month), "")

    def month_in(self, almanac: Almanac) -> Month:
        """The rules' month of this name; failing that, of this number."""
        numbered = [each for each in almanac.months(self.year) if each.month == self.month]
        return next((each for each in numbered if each.leap == self.leap), numbered[0])


def month_label(month: Month | Record) -> str:
    return f"{'leap ' if month.leap else ''}month {month.month}"


@cache
def _records(file: str) -> list[Record]:
    groups: dict[tuple[str, int, int, bool, str], list[dict[str, str]]] = {}
    for row in read_data(file):
        key = row["state"], int(row["year"]), int(row["month"]), row["leap"] == "1", row.get("kind", "")
        groups.setdefault(key, []).append(row)

    def distinct(rows: list[dict[str, str]], column: str) -> tuple[str, ...]:
        return tuple(dict.fromkeys(row[column] for row in rows if row.get(column)))

    return [
        Record(*key, distinct(rows, "day"), distinct(rows, "remark"), distinct(rows, "folio"))
        for key, rows in groups.items()
    ]


def records(file: str, years: range) -> list[Record]:
    return [each for each in _records(file) if each.year in years]


def spans() -> Iterator[tuple[str, str | None, range]]:
    """Each system that a state used, in each variant that was in force, with its years."""
    for system in (each for each in SYSTEMS if descriptor(each).states):
        source = treatise(system)
        for variant, group in groupby(source.in_force, source.variant_in):
            years = list(group)
            yield system, variant, range(years[0], years[-1] + 1)


def days_apart(stated: str, jdn: int) -> str:
    """How a recorded day name stands to the rules' day. One miscopied character moves a day by 10 or more."""
    late = days_between(day_name(jdn), stated)
    distance = f"{stated} is {'a day' if abs(late) == 1 else f'{abs(late)} days'} {'later' if late > 0 else 'earlier'}"
    changed = [(theirs, ours) for theirs, ours in zip(stated, day_name(jdn), strict=True) if theirs != ours]
    if len(changed) == 1:
        return f"{distance}, by one character: {changed[0][0]} for {changed[0][1]}."
    return f"{distance}."


@cache
def _tabulated(stream: int) -> dict[tuple[int, int, bool], int]:
    return {(each.year, each.month, each.leap): each.jdn for each in read_stream(stream)}


def _reason(record: Record, month: Month) -> str:
    name = record.year, record.month, record.leap
    tabulated = _tabulated(JIN if record.state == "Jin" else SONG_YUAN_MING).get(name)
    minutes = round(abs(month.first_day.margin) * 1440)
    margin = f"The new moon is {f'{minutes} minutes' if minutes < 120 else f'{minutes / 60:.0f} hours'} from its limit."
    if tabulated and (day_name(tabulated),) == record.days:
        return f"The month tables agree with the annals. {margin}"
    is_next_day = any(day_name(month.jdn + step) in record.days for step in (-1, 1))
    sentences = (
        *(days_apart(day, month.jdn) for day in record.days),
        margin if is_next_day else "",
        record.context,
        "The month tables miss it too." if tabulated else "",
    )
    return " ".join(filter(None, sentences))


def _first_days(years: range, almanac: Almanac) -> list[Case]:
    cases = []
    for record in records("annal_first_days.csv", years):
        month = record.month_in(almanac)
        agrees = (month.leap, (day_name(month.jdn),)) == (record.leap, record.days)
        computed, reason = " ".join(units.day(month.jdn)), "" if agrees else _reason(record, month)
        cases.append(
            Case(record.label, agrees, record.stated, computed, reason, month.first_day.links[-2], record.folios)
        )
    return cases


COMPARISONS = tuple(
    Comparison(
        f"First days in the annals, {years[0]}–{years[-1]}",
        system,
        variant,
        "Each month whose first day 朔 the basic annals name. It agrees if the rules begin it on that day.",
        partial(_first_days, years),
        "first days",
        years,
    )
    for system, variant, years in spans()
)
