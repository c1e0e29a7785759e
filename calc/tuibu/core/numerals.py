"""Chinese numerals, read and written as the treatises have them."""

import re
from fractions import Fraction

from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Message

DIGITS = "〇一二三四五六七八九"
_DIGIT_VALUES = {char: value for value, char in enumerate(DIGITS)} | {"零": 0, "空": 0, "初": 0}
_POWERS = {"十": 10, "百": 100, "千": 1000}
_MYRIADS = {"萬": 10**4, "万": 10**4, "億": 10**8, "亿": 10**8}
_QUARTERS = {"少": Fraction(1, 4), "半": Fraction(1, 2), "太": Fraction(3, 4)}
# 初 is zero only before a unit: 初度, but not 初數.
_TOKEN = re.compile("[〇零一二三四五六七八九十百千萬万億亿]+|空|初(?=[度日刻分])|[少半太]")


def read_numeral(text: str) -> int:
    """The value of one numeral: 一萬二千三十, 二十九, or digit by digit, 四〇一四."""
    if not text or any(char not in _DIGIT_VALUES and char not in _POWERS and char not in _MYRIADS for char in text):
        raise TuibuError(Message("{text} is not a Chinese numeral such as 二十九", text=quoted(text)))
    if all(char in _DIGIT_VALUES for char in text):
        return int("".join(str(_DIGIT_VALUES[char]) for char in text))
    total = group = digit = 0
    for char in text:
        if char in _DIGIT_VALUES:
            digit = _DIGIT_VALUES[char]
        elif char in _POWERS:
            group += (digit or 1) * _POWERS[char]
            digit = 0
        else:
            total += (group + digit or 1) * _MYRIADS[char]
            group = digit = 0
    return total + group + digit


def numerals_in(text: str) -> list[Fraction]:
    """Every numeral of a phrase, in order. 少, 半 and 太 add their quarters to the numeral before."""
    found: list[Fraction] = []
    for token in _TOKEN.findall(text):
        if token not in _QUARTERS:
            found.append(Fraction(read_numeral(token)))
        elif found:
            found[-1] += _QUARTERS[token]
        else:
            found.append(_QUARTERS[token])
    return found


def write_numeral(number: int) -> str:
    """A number from 0 to 99 as dates and times write it: 十八, 二十三."""
    tens, ones = divmod(number, 10)
    if not tens:
        return DIGITS[ones]
    return (DIGITS[tens] if tens > 1 else "") + "十" + (DIGITS[ones] if ones else "")
