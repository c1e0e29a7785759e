"""How much a table's text looks like dates. Its encoding, delimiter and date column are all chosen by this."""

import re
from functools import lru_cache

from tuibu.core.errors import TuibuError
from tuibu.dates.text.characters import fold
from tuibu.dates.text.parsing import LONGEST_DATE, parse
from tuibu.dates.text.written import NotADateError, WrittenDayNumber

NOT, NUMBER, FAULTY, DATE = range(4)


@lru_cache(maxsize=4096)
def likeness(cell: str) -> int:
    """How like a date a cell is. A bare number can be a year or a JDN, but is more often something else."""
    if len(cell) > LONGEST_DATE or not cell.strip():
        return NOT
    try:
        written = parse(cell)[0]
    except NotADateError:
        return NOT
    except TuibuError:
        return FAULTY if re.search("[0-9年月初中末間]", fold(cell)) else NOT
    if re.fullmatch(r"-?[0-9,]+(\.[0-9]+)?", fold(cell)):
        return NUMBER if isinstance(written, WrittenDayNumber) or 900 < (written.year or 0) < 2000 else NOT
    return DATE


def chinese_sense(text: str) -> int:
    """How many Chinese dates and date headings a piece of text holds: none, if it was decoded wrongly."""
    return len(re.findall("[0-9元一二三四五六七八九十子丑寅卯辰巳午未申酉戌亥][年月]|日期|年[號号]", text))
