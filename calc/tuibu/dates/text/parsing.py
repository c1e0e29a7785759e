"""From what a reader typed to every date that it can spell."""

import re

from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Message
from tuibu.dates.text.characters import fold
from tuibu.dates.text.chinese import read_chinese
from tuibu.dates.text.western import Order, read_western
from tuibu.dates.text.written import NotADateError, Written, WrittenChinese, WrittenWestern

LONGEST_DATE = 200
_EXAMPLES = Message("正統十四年八月壬戌, 1449-09-01, 1 September 1449 or JDN 2250549")
_WESTERN_OPENINGS = tuple("0123456789-一二〇千公西陽儒格前(")
_YEAR_ALONE = r"(?:公元|西元|a\.?d\.?|c\.?e\.?)? ?([0-9]{3,4}|-[0-9]{1,4})(?:\.0| ?年| ?a\.?d| ?c\.?e)?"
_YEAR_BEFORE_CHRIST = r"([1-9][0-9]{0,3}) ?b\.?c(?:\.?e)?|(?:公元|西元)?前([1-9][0-9]{0,3})年"


def halves(text: str) -> tuple[str, str] | None:
    """The two dates in 至元十八年三月朔（1281年3月21日）, if the text is such a pair."""
    if not isinstance(text, str) or len(text) > LONGEST_DATE or not text.rstrip().endswith((")", "）")):
        return None
    match = re.fullmatch(r"(.+)[(（]([^()（）]*(?:月|\d[-/. ]\w+[-/., ]+\d|\d, \d)[^()（）]*)[)）]\s*", text)
    match = match or re.fullmatch(r"\s*(\d{4}年?)\s*[(（]([^()（）]{2,}[元一二三四五六七八九十\d]年)[)）]\s*", text)
    return (match[1], match[2]) if match else None


def parse(text: str, order: Order | None = None) -> list[Written]:
    """The date that the text spells; or two, where it can be Western or Chinese."""
    if not isinstance(text, str):
        raise TuibuError(
            Message(
                "a date is given as text, not as {kind}: give one such as {examples}",
                kind=type(text).__name__,
                examples=_EXAMPLES,
            )
        )
    if len(text) > LONGEST_DATE:
        raise NotADateError(
            Message(
                "a date has at most {most} characters, and this has {count:,}: give one such as {examples}",
                most=LONGEST_DATE,
                count=len(text),
                examples=_EXAMPLES,
            )
        )
    typed = fold(text).strip(" \"'“”‘’「」『』。,;").rstrip(".")
    if not typed:
        raise NotADateError(Message("the date is empty: give one such as {examples}", examples=_EXAMPLES))
    if marked := typed.endswith(("曆", "曆)")) and re.fullmatch(r"(.+?) ?\(?([農陰舊夏]曆)\)?", typed):
        typed = marked[2] + marked[1]
    if before_christ := re.fullmatch(_YEAR_BEFORE_CHRIST, typed):
        typed = f"{1 - int(before_christ[1] or before_christ[2]):04d}"
    if typed.isascii() or typed.startswith(_WESTERN_OPENINGS):
        if year := re.fullmatch(_YEAR_ALONE, typed):
            remark = Message("This is the Chinese year that began in {year}.", year=year[1])
            return [WrittenChinese(year=int(year[1]), remark=remark)]
        if western := read_western(typed, order):
            return [western, *_also_chinese(typed, western)]
    if chinese := read_chinese(typed.removeprefix("公元").removeprefix("西元") or typed):
        return [chinese]
    raise NotADateError(
        Message("{text} is not a date: give one such as {examples}", text=quoted(text.strip()), examples=_EXAMPLES)
    )


def _also_chinese(typed: str, western: Written) -> list[Written]:
    """Historians write 1281年3月 for the Western month, but 1281年三月 for either it or the Chinese one."""
    if not isinstance(western, WrittenWestern) or "月" not in typed or not re.match("[0-9]+ ?年 ?[^0-9 ]", typed):
        return []
    if not (1 <= western.month <= 12 and 1 <= (western.day or 1) <= 30) or western.calendar or western.day == 0:
        return []
    remark = Message("This reads the month and day as Chinese ones; for the Western date alone, write them in figures.")
    return [WrittenChinese(year=western.year, month=western.month, day=western.day, remark=remark)]
