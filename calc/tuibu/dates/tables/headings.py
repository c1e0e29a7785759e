"""A table's headings: which row they are, and what each says of its column."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from tuibu.dates.tables.likeness import content_of
from tuibu.dates.text.characters import closed_up, fold, matching, plain

Rows: TypeAlias = Sequence[Sequence[str]]
SEARCHED = 30
"""The rows among which the headings are looked for."""

# `words=meaning`. A Chinese word of two characters or more counts wherever it stands, and the longest first.
_PARTS = """
dynasty,dyn,state,ruler,emperor,chaodai,朝代,王朝,政權,政权,國號,朝,皇帝,帝王,君主,帝號,廟號,庙號=dynasty
era,reign,nianhao,nh,年號,元號=era
year,yr,y,yyyy,yy,nian,regnal,年,年份,年數,年数,年序,年次,年度,紀年,歲次,年柱=year
leap,isleap,intercalary,intercalation,run,runyue,閏,閏月,閏否,平閏=leap
month,mth,mon,mo,m,mm,md,yymm,moon,yue,lunation,season,月,月份,月次,月日,季,季節=month
day,d,dd,ri,日,日序,日次,日辰,日柱=day
ganzhi,gz,sexagenary,cyclical,cyclic,stem,干支,天干,地支,日干,日支=name
date,dates,datum,jd,jdn,when,time,日期,日付,時間,年月,年月日,年代=date
calendar,曆法,曆別=calendar
code,代碼,代码=code id,no,serial,index,編號,编號,序號=serial range,qualifier,precision,前後,範圍,范围=range
"""
_CALENDARS = """
lunar,lunisolar,chinese,nongli,yinli,kyureki,農曆,陰曆,舊曆,夏曆,中曆,中國曆,大統曆,授時曆=Chinese
western,solar,ce,ad,yangli,xili,gongli,西曆,公曆,陽曆,新曆,公元,西元=Western
julian,jul,os,儒略曆,ユリウス曆=Julian gregorian,greg,ns,格里曆,格曆,格里高利曆,グレゴリオ曆=Gregorian
"""
# Words that tell one of a row's dates from another. The short ones are the China Biographical Database's.
_EVENTS = """
birth,born,by,b,dob,生,出生,誕,诞,生辰=birth death,died,dy,dod,卒,歿,死亡,去世,逝世=death
start,begin,began,first,from,fy,起,始,起始,開始=start end,ended,last,to,until,ly,止,終,迄,訖,結束,结束,終止=end
"""
_NOISE = """c of the is in flag name title chn py pinyin zh en hz num number branch period style
是否 發生 发生 名 稱 称 名稱 名称 標記 标記 標誌 标志 數字 数字 中文 フラグ"""
# With these, a leap column does not say that the date's own month is leap.
_OTHER_LEAPS = "year|has|not|non|[年非有]"


def _meanings(table: str) -> dict[str, str]:
    groups = (group.partition("=") for group in table.split())
    return {fold(word): meaning for words, _, meaning in groups for word in words.split(",")}


_PART_OF, _CALENDAR_OF, _EVENT_OF = map(_meanings, (_PARTS, _CALENDARS, _EVENTS))
_KNOWN = {*_PART_OF, *_CALENDAR_OF, *_EVENT_OF, *map(fold, _NOISE.split())}
_CHINESE_WORDS = "|".join(sorted((word for word in _KNOWN if len(word) > 1 and not word.isascii()), key=len)[::-1])
# Where a heading has several of these, the first is its meaning: a leap month, an era's year, a day's name.
_PRECEDENCE = ("code", "serial", "range", "leap", "name", "date", "day", "month", "year", "era", "dynasty", "calendar")
_LONGEST = 60
_WEIGHED = 200
"""The cells by which a row is told to be headings or data."""
_MOST_OTHER_WORDS = 3


class Heading(NamedTuple):
    text: str = ""
    part: str = ""
    """One of the meanings in `_PARTS`, or nothing."""
    parts: frozenset[str] = frozenset()
    """Every one that it mentions."""
    event: str = ""
    """What tells this date from the row's others, such as birth."""
    calendar: str = ""
    reign: str = ""
    """A dynasty, ruler or era that it names."""

    @property
    def is_dated_event(self) -> bool:
        return self.event in _EVENT_OF.values()


def _words(text: str) -> list[str]:
    spaced = matching(fold(closed_up(plain(re.sub("(?<=[a-z])(?=[A-Z])", " ", text)))))
    spaced = re.sub(r"\b([on])(?:\. ?s\b|ld style|ew style)", r"\1s", spaced)
    found: list[str] = []
    for word in re.findall(f"{_CHINESE_WORDS}|[a-z]+|[0-9]+|(?:(?!{_CHINESE_WORDS})[^\\W_a-z0-9])+", spaced):
        if word in _KNOWN or _names_reign(word):
            found.append(word)
        elif word.isascii():
            joined = re.fullmatch("(.{2,})(year|month|day|date|name)", word)  # birthyear, lunardate.
            found += joined.groups() if joined and joined[1] in _KNOWN else [word]
        else:
            # A single character counts only at the end of a run, as in 卒年 but not in 日食.
            stem, last = word[:-1], word[-1]
            found += filter(None, (stem, last)) if last in _KNOWN and last not in "國朝" else [word]
    return found


def _names_reign(word: str) -> bool:
    return not (word.isascii() and len(word) < 3) and content_of(word).kind in ("dynasty", "era")


def mentions_calendar(text: str) -> bool:
    """公元 and AD only number years, and an eclipse is lunar in any calendar."""
    words = set(_words(text[:200]))
    return any(word in _CALENDAR_OF for word in words - {"ce", "ad", "公元", "西元"}) and not words & {
        "eclipse",
        "eclipses",
    }


def _calendar(words: list[str]) -> str:
    """The one calendar that the words name. In `lunar eclipse` and 非農曆 they name none."""
    found = {
        _CALENDAR_OF[word]
        for before, word, after in zip(["", *words], words, [*words[1:], "of"], strict=False)
        if word in _CALENDAR_OF and before not in ("非", "not", "non", "from")
        if after in _KNOWN or not after.isalpha() or word not in ("lunar", "solar", "chinese", "western")
    }
    exact = found - {"Western"} if "Chinese" not in found and len(found) > 1 else found
    return exact.pop() if len(exact) == 1 else ""


def _part(text: str, words: list[str], parts: frozenset[str], calendar: str) -> str:
    part = next((each for each in _PRECEDENCE if each in parts), "")
    if part in ("serial", "range"):
        return "code"
    if part == "leap":
        return "" if re.search(_OTHER_LEAPS, fold(text)) else part
    if {"of", "in"} & set(words) and parts <= {"year", "month", "day"} and part:
        return next(_PART_OF[word] for word in words if word in _PART_OF)  # Day of the month.
    if parts == {"month", "day"} and "yymm" not in words:
        return "month"
    is_day_number = "jdn" in words or {"julian", "day"} <= set(words)
    is_whole = {"year", "month"} <= parts and part in ("month", "day")
    return "date" if is_day_number or is_whole or (calendar and part in ("", "calendar")) else part


@lru_cache(maxsize=4096)
def heading_of(text: str) -> Heading:
    """What a heading's words say. Its column's values are judged with it."""
    is_dated = re.search("[0-9一二三四五六七八九十廿元正][年月日]", text) and "公元" not in text and "西元" not in text
    if len(text) > _LONGEST or is_dated or content_of(text).kind in ("date", "wordy"):
        return Heading(text)
    words = _words(text)
    reigns = [word for word in words if word not in _KNOWN and _names_reign(word)]
    others = [word for word in words if word not in _KNOWN and word not in reigns]
    if len(others) > _MOST_OTHER_WORDS:
        return Heading(text, event=" ".join(others))
    parts = frozenset(_PART_OF[word] for word in words if word in _PART_OF)
    events = [_EVENT_OF[word] for word in words if word in _EVENT_OF]
    calendar = "" if {"julian", "day"} <= set(words) else _calendar(words)
    part = _part(text, words, parts, calendar)
    return Heading(text, part, parts, " ".join(events or others), calendar, " ".join(reigns))


def filled(row: Sequence[str]) -> int:
    return sum(bool(cell.strip()) for cell in row)


def _named(row: Sequence[str]) -> int:
    return sum(bool(cell.strip() and heading_of(cell).part) for cell in row[:_WEIGHED])


def _is_data(row: Sequence[str]) -> bool:
    """春, May and 朔 can be headings too, so dates and numbers must outweigh the headings that name a part."""
    kinds = [content_of(cell).kind for cell in row[:_WEIGHED] if cell.strip() and not heading_of(cell).part]
    named = _named(row)
    if "date" in kinds and named < 2:
        return True
    parts = sum(kind in ("date", "faulty", "era_year", "month", "day", "name", "day_number") for kind in kinds)
    numbers = sum(kind in ("count", "year_number", "wordy") for kind in kinds)
    # A row that opens with its serial number is data, however unlike a date its date is.
    return parts + numbers > named + (named > 0 and not numbers) or (bool(row) and row[0].strip().isdigit())


def _has_old_date(row: Sequence[str]) -> bool:
    """As against the day on which the file was made, which often stands above the headings."""
    return _is_data(row) and not any(content_of(cell).number > 1911 for cell in row[:_WEIGHED] if cell.strip())


def heading_row(rows: Rows) -> int | None:
    """The row of headings, beneath any titles and above the dates."""
    counts = [filled(row) for row in rows]
    widest = max(counts)
    above = []
    for at, row in enumerate(rows[:SEARCHED]):
        is_title = counts[at] == 1 and 2 * sum(count > 1 for count in counts[at:]) > sum(map(bool, counts[at:]))
        if _has_old_date(row) and not is_title:
            break
        if counts[at] and not _is_data(row):
            above.append((at, widest < 2 or (not is_title and 2 * counts[at] > widest)))
    if named := [(is_wide or _named(rows[at]) > 1, _named(rows[at]), at) for at, is_wide in above if _named(rows[at])]:
        best = max(named)
        if best[0] or not any(is_wide for _, is_wide in above):
            return best[2]
    return next((at for at, is_wide in above if is_wide and not _is_reign_alone(rows[at])), None)


def _is_reign_alone(row: Sequence[str]) -> bool:
    """至元中, first in a list of dates, is a date."""
    return filled(row) == 1 and any(content_of(cell).kind == "era" for cell in row)


def first_data_row(rows: Rows) -> int:
    """With no headings, a lone cell above a wider table is its title."""
    is_wide = sum(filled(row) > 1 for row in rows) * 2 > len(rows)
    is_title = (is_wide and filled(row) == 1 and not _is_data(row) for row in rows)
    return next((at for at, title in enumerate(is_title) if not title), 0)


def heading_texts(rows: Rows, at: int, width: int) -> list[str]:
    """Each column's heading. In two tiers, an upper heading also speaks for the parts beneath it, up to the next."""
    lower = [cell.strip() for cell in rows[at]] + [""] * (width - len(rows[at]))
    upper = [cell.strip() for cell in rows[at - 1]] if at and not _is_data(rows[at - 1]) else []
    if not any(upper):
        return lower
    parts = [cell for cell in lower if cell and heading_of(cell).part]
    is_repeated = len(set(parts)) < len(parts)
    is_lone = not any(upper[1:])
    found, over = [], ""
    for column, own in enumerate(lower):
        over = (upper[column] if column < len(upper) else "") or (over if own else "")
        said = heading_of(over)
        is_title = is_lone and bool(said.event or not said.calendar)
        tells = is_repeated or said.calendar or said.is_dated_event or said.reign
        found.append(f"{over} {own}".strip() if not is_title and (not own or (tells and heading_of(own).part)) else own)
    return found
