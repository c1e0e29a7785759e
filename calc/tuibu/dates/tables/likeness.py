"""What a cell holds. A table's encoding, delimiter, headings and columns are all chosen by this."""

import re
from functools import lru_cache
from typing import Literal, NamedTuple, TypeAlias

from tuibu.core.errors import TuibuError
from tuibu.dates.text import parts
from tuibu.dates.text.characters import fold, plain
from tuibu.dates.text.parsing import LONGEST_DATE, statement_of
from tuibu.dates.text.tokens import has_kind, tokens_of
from tuibu.dates.text.written import NotADateError

NOT, NUMBER, FAULTY, DATE = range(4)
Kind: TypeAlias = Literal[
    "blank",
    "ditto",
    "date",
    "faulty",
    "wordy",  # A date among other words.
    "year_number",
    "day_number",
    "count",  # A number small enough for a month, a day or an era's year.
    "flag",
    "leap",
    "calendar",
    "dynasty",  # Or a ruler.
    "era",
    "era_year",  # This and the next two may go on to finer parts.
    "month",
    "day",
    "name",
    "text",
]
_UNKNOWN = {"", "0", "-1", "-9999", "-", "--", "?", "/", "null", "\\n", "na", "n/a", "#n/a", "nan", "none", "nat"}
_UNKNOWN |= {"unknown", "未詳", "未详", "不詳", "不详", "未知", "闕", "缺", "無"}
_DITTO = {"同上", "同", "同前", "〃", "々", '"', "”", "''", "′′", "ditto", "do.", "do", "same", "ibid", "ibid.", "idem"}
_YES = "1 -1 true t yes y wahr vrai x * + ✓ √ ● ○ 〇 是 真 有 閏 閏月 leap intercalary run r l"
_NO = r"""0 - × false f no n falsch faux 否 假 非 不是 無 平 平月 常 正 不閏 非閏 regular ordinary normal
null \n na n/a nan none"""
YES, NO = set(_YES.split()), {"", *_NO.split()}
FLAGS = YES | NO
_MOST_COUNT = 61


class Content(NamedTuple):
    kind: Kind
    finest: int = parts.REIGN
    """The rank of its last part."""
    is_chinese: bool = False
    """Whether its month or day is one that no Western calendar has."""
    number: int = 0


def as_typed(cell: str) -> str:
    """The cell without what a spreadsheet adds to a whole number: 8.0, 8e+00, 1,368."""
    text = cell.strip()
    if text[:1].isalpha() or text.isdecimal():
        return text
    if re.fullmatch(r"-?[0-9]{1,7}[.,]0{1,2}|-?[0-9](?:\.[0-9]{1,18})?[eE]\+?0?[0-6]", text):
        number = float(text.replace(",", "."))
        return str(int(number)) if number.is_integer() else text
    return text.replace(",", "") if re.fullmatch("[12],[0-9]{3}", text) else text


def is_unknown(cell: str) -> bool:
    """Empty, or one of the ways in which databases say so."""
    return len(cell) < 9 and fold(as_typed(cell)) in _UNKNOWN


def is_ditto(cell: str) -> bool:
    return len(cell) < 9 and fold(cell) in _DITTO


@lru_cache(maxsize=4096)
def content_of(cell: str) -> Content:
    if len(cell) > LONGEST_DATE:
        return Content("text")
    text = fold(as_typed(cell))
    if text in _UNKNOWN or text in _DITTO:
        return Content("blank" if text in _UNKNOWN else "ditto")
    if re.fullmatch(r"-?[0-9]{1,9}(\.[0-9]+)?", text):
        return _of_number(text)
    if re.fullmatch("[正臘]|閏[正一二三四五六七八九十0-9]{1,2}", text):
        return Content("month", parts.MONTH, is_chinese=True)
    if text in FLAGS:
        return Content("leap" if "閏" in text or text in ("leap", "intercalary") else "flag")
    tokens = list(tokens_of(plain(cell)))
    if len(tokens) == 1 and tokens[0].kind in ("calendar", "number"):
        if tokens[0].kind == "calendar":
            return Content("calendar")
        # Its size is not read: a numeral is only known to be small, and no flag.
        return Content("count", number=2) if len(text) < 4 and "〇" not in text else _of_date(cell)
    is_xia = text == "夏"
    if tokens and all(token.kind in ("state", "foreign", "ruler", "title") for token in tokens) and not is_xia:
        return Content("dynasty" if has_kind(tokens, "state", "foreign", "ruler") else "text")
    content = _of_date(cell)
    opens_with_date = len(tokens) > 1 and tokens[0].kind in ("name", "day", "month") and len(tokens[0].text) > 1
    return Content("wordy", parts.DAY) if content.kind == "text" and opens_with_date and tokens[1].gap else content


def _of_number(text: str) -> Content:
    whole, _, fraction = text.partition(".")
    if len(whole) == 7:
        return Content("day_number", parts.DAY)
    if not fraction and abs(int(whole)) <= _MOST_COUNT:
        return Content("count", number=int(whole))
    if len(whole) == 8 and not fraction and re.fullmatch("[12][0-9]{3}(0[1-9]|1[0-2])[0-3][0-9]", whole):
        return Content("day_number", parts.DAY, number=int(whole[:4]))
    return (
        Content("year_number", parts.YEAR, number=int(whole))
        if 900 < int(whole) < 2000 and len(fraction) < 3
        else Content("text")
    )


def _of_date(cell: str) -> Content:
    try:
        statement = statement_of(cell)
    except NotADateError:
        return Content("text")
    except TuibuError:
        is_near = len(cell) < 30 and re.search("[0-9年月]", fold(cell))
        return Content("faulty", parts.DAY) if is_near else Content("text")
    given = statement.spans[0].start.parts
    ranks = given.ranks or [parts.DAY]
    finest = parts.DAY if given.terms or statement.spans[0].end else ranks[-1]
    is_chinese = given.style == parts.CHINESE
    kind: Kind
    if ranks == [parts.REIGN]:
        kind = "era" if len(statement.text) < 9 or not statement.left_out else "text"
    elif given.is_name_alone:
        kind = "name"
    elif given.has_year or statement.spans[0].start.glosses:
        is_slight = ranks == [parts.YEAR] and not 900 < (given.year or 1000) < 2100
        kind = "date" if not statement.left_out else "text" if is_slight else "wordy"
    else:
        kind = ("era_year", "era_year", "month", "day")[ranks[0]]
    return Content(kind, finest, is_chinese, given.year or 0)


def likeness(cell: str) -> int:
    """How like a date a cell is. A bare number can be a year or a JDN, but is more often something else."""
    kind = content_of(cell).kind
    if kind in ("year_number", "day_number"):
        return NUMBER
    return DATE if kind == "date" else FAULTY if kind in ("faulty", "wordy", "era_year", "month") else NOT


def chinese_sense(text: str) -> int:
    """How many Chinese dates and date headings a piece of text holds: none, if it was decoded wrongly."""
    dates = "[0-9元一二三四五六七八九十子丑寅卯辰巳午未申酉戌亥][年月]|日期|年[號号]"
    return len(re.findall(f"{dates}|干支|紀年|纪年|農曆|农历|年[,;\t]月", text))
