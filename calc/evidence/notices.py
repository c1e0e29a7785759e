"""The eclipses that the histories record, in their annals and astronomical treatises, against the predictions."""

from functools import cache, partial
from itertools import count

from evidence.annals import Record, days_apart, month_label, records, spans
from evidence.measures import Case, Comparison
from tuibu import Almanac, sky, treatise
from tuibu.core.days import clock, day_name, western_date
from tuibu.core.records import Eclipse, Month
from tuibu.core.steps import Link
from tuibu.core.system import Capital

UNSEEN, UNPREDICTED = "predicted but unseen", "not predicted"
_NANJING = Capital("Nanjing", 32.06, 118.79)
_BODIES = {"solar": "日", "lunar": "月"}


def capital_of(record: Record) -> Capital:
    """Where the court was. The Jin moved south in 1214, and the Ming north in 1421."""
    if record.state == "Song" or (record.state == "Jin" and record.year >= 1214):
        return treatise("guantian").capital
    return _NANJING if record.state == "Ming" and record.year < 1421 else treatise("shoushi").capital


def _entered_on(kind: str, greatest: float) -> int:
    """The day under which an eclipse is recorded: a lunar one in the morning belongs to the night before."""
    return int(greatest - 0.5 if kind == "lunar" else greatest)


def day_of(eclipse: Eclipse) -> int:
    return _entered_on(eclipse.kind, float(eclipse.phases["greatest"].days))


def _falls_in(eclipse: Eclipse, month: Month) -> bool:
    """A postponed month begins on the day after its new moon."""
    return -1 <= day_of(eclipse) - month.jdn < month.days - 1


@cache
def seen_at(capital: Capital, kind: str, jdn: int) -> float:
    """The tenths that were really eclipsed above the horizon, on a day or the night after it."""
    real = sky.eclipses(capital, jdn, jdn + 2)
    that_day = (each for each in real if (each.kind, _entered_on(kind, each.phases["greatest"])) == (kind, jdn))
    return max((each.seen_magnitude for each in that_day), default=0)


def _sky(record: Record, month: Month) -> str:
    """Only for a day that is near the month's new or full moon."""
    middle, capital = month.jdn + 15 * (record.kind == "lunar"), capital_of(record)
    days = [jdn for jdn in range(middle - 3, middle + 3) if day_name(jdn) in record.days]
    if not days:
        return ""
    if tenths := max(seen_at(capital, record.kind, jdn) for jdn in days):
        return f"It was real: {'under 0.1' if tenths < 0.05 else f'{tenths:.1f}'} tenths showed at {capital.name}."
    return f"The sky had none to be seen at {capital.name} on that day."


def _elsewhere(record: Record, month: Month, almanac: Almanac) -> str:
    """A prediction that the record would fit if one thing in it were changed."""
    for eclipse in almanac.eclipses(record.year):
        if day_name(day_of(eclipse)) not in record.days or not eclipse.visible:
            continue
        if eclipse.kind != record.kind and _falls_in(eclipse, month):
            slip = f"{_BODIES[record.kind]} for {_BODIES[eclipse.kind]}"
            return f"The rules give a {eclipse.kind} eclipse on that day, so one character is miscopied: {slip}."
        if eclipse.kind == record.kind and abs(day_of(eclipse) - month.jdn) < 50:
            holder = next(each for each in almanac.months(record.year) if _falls_in(eclipse, each))
            return f"The rules give one on {day_name(day_of(eclipse))} of {month_label(holder)}."
    return ""


def _reason(record: Record, month: Month, found: Eclipse | None, almanac: Almanac) -> str:
    if not found:
        phase = "new" if record.kind == "solar" else "full"
        return _elsewhere(record, month, almanac) or _sky(record, month) or f"That day is far from the {phase} moon."
    wrong_days = (days_apart(day, day_of(found)) for day in record.days if day != day_name(day_of(found)))
    is_postponed = day_of(found) < month.jdn and day_name(month.jdn) in record.days
    first_day = "It is the month's first day, which was postponed." if is_postponed else ""
    return " ".join(filter(None, (*wrong_days, first_day, record.context, _sky(record, month))))


def _described(eclipse: Eclipse) -> str:
    jdn, fraction = eclipse.phases["greatest"]
    time = f"{day_name(day_of(eclipse))}: {western_date(jdn).iso} {clock(fraction)}"
    return f"{time}, {float(eclipse.magnitude):.1f} tenths" + ("" if eclipse.visible else ", unseen")


def _refusal(record: Record, month: Month, almanac: Almanac) -> Link:
    """The passage that finds no eclipse in a month. Any eclipse of the kind names it."""
    alike = (each for year in count(record.year) for each in almanac.eclipses(year) if each.kind == record.kind)
    return Link(next(alike).links["magnitude"].passage, month.first_day.links[-1].inputs)


def predicted(record: Record, almanac: Almanac) -> Eclipse | None:
    """The rules' eclipse of the recorded kind in the recorded month, on whatever day."""
    month, eclipses = record.month_in(almanac), almanac.eclipses(record.year)
    return next((each for each in eclipses if each.kind == record.kind and _falls_in(each, month)), None)


def _case(record: Record, almanac: Almanac) -> Case:
    month, found = record.month_in(almanac), predicted(record, almanac)
    verdict = UNPREDICTED
    if found and (month.leap, (day_name(day_of(found)),)) == (record.leap, record.days):
        verdict = "" if found.visible else UNSEEN
    reason = _reason(record, month, found, almanac) if verdict else ""
    computed = _described(found) if found else "no eclipse"
    link = found.links["contacts"] if found else _refusal(record, month, almanac)
    return Case(record.label, not verdict, record.stated, computed, reason, link, record.folios, verdict)


def _notices(years: range, almanac: Almanac) -> list[Case]:
    return [_case(record, almanac) for record in records("annal_eclipses.csv", years)]


COMPARISONS = tuple(
    Comparison(
        f"Eclipses in the histories, {years[0]}–{years[-1]}",
        system,
        variant,
        "Each eclipse in the basic annals or the astronomical treatise, counted once. It agrees if the rules predict"
        " it for that month and day, and above the horizon. A lunar eclipse after midnight is entered under the day"
        " before.",
        partial(_notices, years),
        "notices",
        years,
        # The Guantian's few years are quick, and they bear on its conjectured nodal month.
        scores_emendations=len(years) < 10,
    )
    for system, variant, years in spans()
)
