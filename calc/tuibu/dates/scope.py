"""Why a date lies outside the calendars that the edition has."""

from tuibu.core import days
from tuibu.core.days import western_date
from tuibu.core.messages import Message
from tuibu.dates.issued.eras import Era
from tuibu.dates.issued.states import SCOPE, STATE_NAMES, system_in_force
from tuibu.dates.issued.years import Rules
from tuibu.dates.wording import dated, flags

ANYWAY = Message("name a system{flags} to compute it anyway, as a hypothesis", flags=flags("--system"))


def day_out_of_scope(jdn: int, rules: Rules | None) -> Message:
    if rules:
        return Message(
            "{date} is out of range: give a day in the Chinese years {first} to {last}",
            date=dated(jdn),
            first=days.FIRST_YEAR,
            last=days.LAST_YEAR,
        )
    values = {"date": dated(jdn), "scope": SCOPE, "remedy": ANYWAY}
    if system_in_force(year := western_date(jdn).year):
        return Message(
            "{date} is before New Year, in the Chinese year {year}, whose calendar came from a system that this"
            " edition lacks (it covers {scope}): {remedy}",
            year=year - 1,
            **values,
        )
    return Message(
        "on {date} the calendar came from a system that this edition lacks (it covers {scope}): {remedy}", **values
    )


def year_out_of_scope(year: int) -> Message:
    return Message(
        "in {year} the calendar came from a system that this edition lacks (it covers {scope}): {remedy}",
        year=year,
        scope=SCOPE,
        remedy=ANYWAY,
    )


def era_out_of_scope(era: Era, year: int) -> Message:
    state = Message("Southern Song") if era.state == "Song" and year >= 1127 else STATE_NAMES[era.state]
    values = {"title": era.year_name(year), "year": year, "state": state, "scope": SCOPE, "remedy": ANYWAY}
    if era.state in ("Western Xia", "Southern Ming") or (era.state == "Qing" and year <= 1644):
        return Message(
            "in {title} ({year}) the {state} issued its own calendar, which this edition lacks (it covers {scope}):"
            " {remedy}",
            **values,
        )
    return Message(
        "in {title} ({year}) the {state} used a system that this edition lacks (it covers {scope}): {remedy}", **values
    )
