"""What an authority that the answer does not follow makes of the same day, month or year."""

from tuibu.core.days import day_name
from tuibu.core.messages import Message
from tuibu.dates.issued.disputes import Authority
from tuibu.dates.issued.years import CivilMonth, CivilYear, month_holding, month_numbered
from tuibu.dates.readings import Alternative, named_day, written_day


def alternative(
    authority: Authority, months: tuple[CivilMonth, ...], year: CivilYear, month: CivilMonth | None, day: int | None
) -> Alternative | None:
    """None if the authority, whose `months` these are, agrees."""
    theirs = month and month_numbered(months, month.month, month.leap)
    if month and not theirs:
        return Alternative(authority, None, None, None, _no_such_month(authority, month.name))
    if not month or not theirs or not day:
        first, last = (theirs.jdn, theirs.last_jdn) if theirs else (months[0].jdn, months[-1].last_jdn)
        if (first, last) == ((month or year).jdn, (month or year).last_jdn):
            return None
        return Alternative(authority, first, last, None, _other_span(authority, first, last))
    jdn, date = month.jdn + day - 1, written_day(month.month, month.leap, day)
    their_jdn = theirs.jdn + day - 1 if day <= theirs.days else None
    if their_jdn == jdn:
        if day < month.days or theirs.days == month.days:
            return None
        return Alternative(authority, jdn, jdn, date, _longer_month(authority, jdn + 1))
    their_name = _name_among(months, jdn)
    return Alternative(
        authority, their_jdn, their_jdn, their_name, _other_day(authority, date, their_jdn, jdn, their_name)
    )


def _name_among(months: tuple[CivilMonth, ...], jdn: int) -> str:
    if holder := month_holding(months, jdn):
        return written_day(holder.month, holder.leap, jdn - holder.jdn + 1)
    return Message("the last day of the year before") if jdn < months[0].jdn else Message("New Year's Day")


def _is_list(authority: Authority) -> bool:
    """A day is found in a list of months, but by a computation or the word of an almanac."""
    return authority.kind in ("tables", "neighbour")


def _no_such_month(authority: Authority, month: str) -> Message:
    if _is_list(authority):
        return Message("In {authority}, the year has no {month}.", authority=authority.name, month=month)
    return Message("By {authority}, the year has no {month}.", authority=authority.name, month=month)


def _other_span(authority: Authority, first: int, last: int) -> Message:
    values = {"authority": authority.name, "first": named_day(first), "last": named_day(last)}
    if _is_list(authority):
        return Message("In {authority}, it runs from {first}, to {last}.", **values)
    return Message("By {authority}, it runs from {first}, to {last}.", **values)


def _longer_month(authority: Authority, last: int) -> Message:
    values = {"authority": authority.name, "last": named_day(last)}
    if _is_list(authority):
        return Message("In {authority}, the month has a day more, so its last day 晦 is {last}.", **values)
    return Message("By {authority}, the month has a day more, so its last day 晦 is {last}.", **values)


def _other_day(authority: Authority, date: str, their_jdn: int | None, jdn: int, their_name: str) -> Message:
    values = {"authority": authority.name, "date": date, "name": day_name(jdn), "other_date": their_name}
    if not their_jdn:
        if _is_list(authority):
            return Message("In {authority}, there is no {date}, and the day {name} is {other_date}.", **values)
        return Message("By {authority}, there is no {date}, and the day {name} is {other_date}.", **values)
    values["day"] = named_day(their_jdn)
    if _is_list(authority):
        return Message("In {authority}, {date} is {day}, and the day {name} is {other_date}.", **values)
    return Message("By {authority}, {date} is {day}, and the day {name} is {other_date}.", **values)
