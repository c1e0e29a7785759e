"""The numbers and sexagenary names in a date. Only well-formed ones are read."""

import re

from tuibu.core.days import BRANCHES, CYCLE, STEMS
from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Message
from tuibu.core.numerals import DIGITS, read_numeral

NUMBER = "(?:[0-9]{1,2}|[〇一二三四五六七八九十廿卅卌][〇一二三四五六七八九十有]{0,3})"
FULL_YEAR = "(?:[0-9]{3,4}|[〇一二三四五六七八九]{3,4}|[一二]?千[〇一二三四五六七八九十百]{0,5})"
# Copyists confuse 己, 已 and 巳, and 戊, 戌 and 戍. The place in the pair says which was meant.
CYCLE_NAME = f"(?:[{STEMS}已巳戌戍][{BRANCHES}已己戊戍])"
_AS_STEM, _AS_BRANCH = str.maketrans("已巳戌戍", "己己戊戊"), str.maketrans("已己戊戍", "巳巳戌戌")

_TENS = {"": 0, "十": 10, "廿": 20, "卅": 30, "卌": 40} | {DIGITS[ten] + "十": 10 * ten for ten in range(1, 7)}
_SMALL = {tens + (DIGITS[one] if one else ""): value + one for tens, value in _TENS.items() for one in range(10)}


def read_number(text: str) -> int:
    """A number in figures, or in Chinese: 二十三, 廿三, 十有二, 一二八一, 一千二百八十一."""
    if text.isascii():
        return int(text)
    if number := _SMALL.get(re.sub("(?<=[十廿卅卌])[有又](?=.)", "", text) if "有" in text or "又" in text else text):
        return number
    # 二三日 is "two or three days", so digit by digit only a year is read, or a number with a zero.
    if "千" in text or (all(char in DIGITS for char in text) and (len(text) > 2 or "〇" in text)):
        return read_numeral(text)
    raise TuibuError(Message("{text} is not a number: write one such as 二十三, 廿三 or 23", text=quoted(text)))


def read_cycle_name(text: str) -> int:
    """A sexagenary name's place in the cycle."""
    name = text[0].translate(_AS_STEM) + text[1].translate(_AS_BRANCH)
    if name not in CYCLE:
        partners = "、".join(each for each in CYCLE if each[0] == name[0])
        raise TuibuError(
            Message(
                "{name} is not one of the sixty names: those with {stem} are {names}",
                name=name,
                stem=name[0],
                names=partners,
            )
        )
    return CYCLE.index(name)
