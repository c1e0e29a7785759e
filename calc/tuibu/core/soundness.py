"""Refusing an answer that a reader's figure has made impossible, though every step of it could be worked."""

from tuibu.core.errors import TuibuError
from tuibu.core.messages import Message
from tuibu.core.records import Daylight, Eclipse, Month

_MONTH_DAYS = range(28, 32)


def _fault(record: object) -> Message | None:
    if isinstance(record, Month) and record.days not in _MONTH_DAYS:
        return Message("with your figure a month has {days} days: give one nearer the text's", days=record.days)
    if isinstance(record, Daylight) and not 0 <= record.dawn <= record.sunrise < record.sunset <= 1:
        return Message(
            "with your figure dawn, sunrise and sunset do not fall within one day: give one nearer the text's"
        )
    if isinstance(record, Daylight) and record.shadow is not None and record.shadow < 0:
        return Message("with your figure the noon shadow is less than nothing: give one nearer the text's")
    if isinstance(record, Eclipse):
        first, last = (record.phases[name].days for name in ("first_contact", "last_contact"))
        if not 0 <= last - first < 1:
            return Message("with your figure an eclipse lasts a day, or less than no time: give one nearer the text's")
    return None


def check_answer(answer: object) -> None:
    """An answer is one record, or a list of them."""
    for record in answer if isinstance(answer, list) else [answer]:
        if fault := _fault(record):
            raise TuibuError(fault, "set")
