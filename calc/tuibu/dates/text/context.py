"""What is known of a date from outside its own text: a heading, another column, or the row above."""

from typing import NamedTuple

from tuibu.core.errors import TuibuError
from tuibu.core.messages import Message
from tuibu.dates.issued.states import dynasty_name
from tuibu.dates.text.era_names import eras_meant
from tuibu.dates.text.parsing import could_be_western
from tuibu.dates.text.parts import CHINESE, FIGURES, MONTH, NAMED, YEAR, Parts

# A person of one of these is often dated by another. The eras of the other states are not all known here.
_FULLY_KNOWN = ("Song", "Jin", "Mongol", "Ming", "Qing")


class Context(NamedTuple):
    calendar: str = ""
    """Chinese, Western, Julian or Gregorian, for a date that names none."""
    reign: Parts | None = None
    """A dynasty or a ruler, or both."""
    leap: bool | None = None


def in_context(parts: Parts, context: Context) -> Parts:
    if context.leap is not None and parts.leap != context.leap:
        if parts.leap or parts.month is None or parts.style == NAMED:
            raise TuibuError(Message("the leap flag does not fit the month: check the two"))
        parts = parts.changed(leap=True, style=CHINESE)
    if context.calendar and parts.calendar in ("", "Western"):
        if parts.calendar and context.calendar == "Chinese":
            parts = _remarked(parts, Message("This is read as a Western date, though Chinese ones were expected."))
        elif context.calendar == "Chinese" or could_be_western(parts):
            parts = parts.changed(calendar=context.calendar)
        elif parts.style == FIGURES and parts.month and parts.has_reign:
            parts = _remarked(parts, Message("With no Western year, the month is read as a Chinese one."))
    if context.reign and not (parts.states or parts.reigns):
        parts = _in_reign(parts, context.reign)
    return parts


def _remarked(parts: Parts, remark: Message) -> Parts:
    return parts.changed(remarks=(*parts.remarks, remark))


def _in_reign(parts: Parts, reign: Parts) -> Parts:
    if not parts.eras:
        states = reign.states or tuple(each.state for each in reign.reigns)
        return parts.changed(states=states) if parts.has_year else parts
    narrowed = parts.changed(**vars(reign))
    try:
        eras_meant(narrowed)
    except TuibuError:
        if reign.reigns or reign.states[0] not in _FULLY_KNOWN:
            raise
        state = dynasty_name(reign.states)
        return _remarked(parts, Message("The dynasty is given as {state}, which had no such era.", state=state))
    return narrowed


def carried(parts: Parts, before: Parts) -> Parts:
    """The date with what it lacks taken from the one before. A bare sexagenary name follows that one's last part."""
    if parts.is_name_alone and MONTH not in before.ranks:
        parts = Parts().changed(year_place=parts.day_place)
    if before.era_year is not None and before.style != FIGURES and before.year is not None:
        # A late month can be glossed with the next Western year, which says nothing of other months.
        before = before.changed()
        del before.year
    found = parts.within(before)
    if YEAR not in parts.ranks and parts.month and parts.month < (before.month or 0) and not parts.relative:
        return _remarked(found, Message("Its month is earlier than the one above: check that the year is the same."))
    return found
