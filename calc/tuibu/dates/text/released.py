"""Released functions that the converter no longer uses, answered by the grammar that replaced them."""

from tuibu.core.errors import TuibuError
from tuibu.dates.issued.eras import Era
from tuibu.dates.text.characters import plain
from tuibu.dates.text.era_names import eras_meant
from tuibu.dates.text.parsing import parse, statement_of
from tuibu.dates.text.parts import REIGN, Order
from tuibu.dates.text.tokens import spelled
from tuibu.dates.text.written import NotADateError, Written, WrittenChinese, WrittenDayNumber, WrittenWestern


def _parsed(text: str, order: Order | None = None) -> list[Written]:
    try:
        return parse(text, order)
    except NotADateError:
        return []


def read_chinese(text: str) -> WrittenChinese | None:
    """What the text says, or None if it has not the shape of a Chinese date."""
    return next(
        (each for each in _parsed(f"農曆 {text}" if "年" in text else text) if isinstance(each, WrittenChinese)), None
    )


def read_western(text: str, order: Order | None = None) -> WrittenWestern | WrittenDayNumber | None:
    """What the text says, or None if it has not the shape of a Western month or day."""
    return next((each for each in _parsed(text, order) if not isinstance(each, WrittenChinese)), None)


def eras_named(text: str) -> tuple[Era, ...]:
    """The eras that 至元, 元世祖至元 or Yuan Zhiyuan can mean; none if the name is unknown."""
    try:
        parts = statement_of(text).spans[0].start.parts
    except TuibuError:
        return ()
    return eras_meant(parts) if parts.ranks == [REIGN] else ()


def halves(text: str) -> tuple[str, str] | None:
    """The two dates in 至元十八年三月朔（1281年3月21日）, if the text is such a pair."""
    try:
        glosses = statement_of(text).spans[0].start.glosses
    except TuibuError:
        return None
    typed = plain(text)
    return (
        (typed[: typed.rindex("(")], spelled(glosses[-1])) if glosses and typed.endswith(")") and "(" in typed else None
    )
