"""Reading a Chinese date, in characters or as a sinologist's Zhiyuan 18/3/1. The text is already folded."""

import re

from tuibu.core.days import cycle_pinyin
from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Message
from tuibu.dates.issued.eras import Era
from tuibu.dates.text.era_names import eras_named
from tuibu.dates.text.numbers import CYCLE_NAME, FULL_YEAR, NUMBER, read_cycle_name, read_number
from tuibu.dates.text.written import LAST_DAY, SEASONS, WrittenChinese

_MONTH_NAMES = {"正": 1, "元": 1, "端": 1, "冬": 11, "臘": 12}
_THIRDS = "孟仲季"
_DAY_NAMES = {"朔": 1, "望": 15, "既望": 16, "晦": LAST_DAY, "元日": 1}
_DAY_REMARKS = {
    "望": Message("望 is read as day 15; the computed full moon can fall a day or two from it."),
    "既望": Message("既望 is read as day 16; the computed full moon can fall a day or two from the 15th."),
    **dict.fromkeys(
        ("吉旦", "吉日", "穀旦", "谷旦"),
        Message("An “auspicious day” fixes no day, so this is the whole month."),
    ),
}
_FESTIVALS = {
    **dict.fromkeys(("元旦", "正旦", "元日"), "正月初一"),
    **dict.fromkeys(("上元", "元宵"), "正月十五"),
    **dict.fromkeys(("端午", "端陽"), "五月初五"),
    **dict.fromkeys(("重陽", "重九"), "九月初九"),
    "七夕": "七月初七",
    "中元": "七月十五",
    "中秋": "八月十五",
}

_YEAR = (
    f"(?:(?:(?P<full>{FULL_YEAR})|(?P<count>元|{NUMBER}))[年載])?"
    f"(?:(?:歲[次在]?|太歲|龍集)?(?P<cycle>{CYCLE_NAME})[年歲]?)?"
)
_YEAR_OPENINGS = "0123456789元〇一二三四五六七八九十廿卅卌歲太龍甲乙丙丁戊己庚辛壬癸已巳戌戍"
_MONTH = (
    f"(?:(?P<of>[春夏秋冬])?(?P<leap>閏)?(?:(?P<month>[正元端冬臘]|{NUMBER})月|(?<=閏)月)"
    "|(?P<third>[孟仲季][春夏秋冬])(?:之?月)?)"
)
_DAY = (
    f"(?:(?P<first>{CYCLE_NAME})朔[日旦]?越?|(?P<before>{CYCLE_NAME})日?)?"
    f"(?:(?P<named>朔|既?望|晦|元日|[吉穀谷]旦|吉日)[日旦]?|(?P<day>初?{NUMBER})[日號]?)?(?:(?P<after>{CYCLE_NAME})日?)?"
)
_DATE = f"(?:[農陰舊夏]曆)?{_YEAR}(?:[農陰舊夏]曆)?(?:{_MONTH}{_DAY}|(?P<season>[春夏秋冬])[季天月]?)?"
_GLOSS = (
    rf"[(\[【〔](?:({CYCLE_NAME})年?[ ,、]*)?(?:公元|西元|ad|ce)? ?([0-9]{{3,4}}) ?年?"
    rf"(?:[ ,、]*({CYCLE_NAME})年?)?[)\]】〕]"
)
# Wanli 10, month 9, day 18; or Wanli 10, 9th month, 18th day.
_ENGLISH_UNITS = r"(?<=[0-9])(?:st|nd|rd|th)\b|\b(?:year|month|day)\b|,"
_IN_ENGLISH = "[^0-9]+[0-9]+[^0-9]*?(?:month [0-9]+|[0-9]+[a-z]{2} month)(?:,? (?:day [0-9a-z]+|[0-9]+[a-z]{2} day))?"
_IN_FIGURES = (
    r"(?P<era>[^0-9]+?)[ .]*(?P<year>[0-9]{1,2})"
    r"(?:[ ./-]+(?P<leap>閏|r|run|i|int|intercalary|leap)?[ .]?(?P<month>[0-9]{1,2})(?P<star>\*|bis)?"
    r"(?:[ ./-]+(?P<day>[0-9]{1,2}|[a-z]{3,9}|[^ -~]{1,6}))?)?"
)


def read_chinese(text: str) -> WrittenChinese | None:
    """What the text says, or None if it has not the shape of a Chinese date."""
    year = None
    if text[-1] in ")]】〕" or not text.isalnum():
        if gloss := re.search(_GLOSS, text):
            year, text = int(gloss[2]), text.replace(gloss[0], gloss[1] or gloss[3] or " ", 1).strip()
        text = re.sub(r"[()\[\]【】〔〕]", " ", text).strip()
    if "month" in text and re.fullmatch(_IN_ENGLISH, text):
        text = " ".join(re.sub(_ENGLISH_UNITS, " ", text).split())
    if "年" not in text and "月" not in text and (figures := re.fullmatch(_IN_FIGURES, text)):
        return _from_figures(figures, year)
    if not text.isalnum():
        if re.search("[0-9一二三四五六七八九十][ ,、·・.]+[0-9一二三四五六七八九十]", text):
            return None
        text = re.sub("[ ,、·・‧.]", "", text)
    text = _without_festival(text)
    if "年" not in text and (bare := re.fullmatch(f"([^月0-9]+?){NUMBER}", text)) and eras_named(bare[1]):
        text += "年"
    for cut in range(min(len(text), 16), -1, -1):
        # The era ends where the year begins; trying the longest first reads 至元元年 and 元元貞元年 alike.
        eras = _eras_before(text, cut)
        if (eras or not cut) and (match := re.fullmatch(_DATE, text[cut:])):
            if match["cycle"] or match["count" if eras else "full"]:
                return _from_characters(match, eras, year, text)
            if eras and year and not match["full"]:
                return _from_characters(match, eras, year, text)
    _refuse_near_miss(text)
    return None


def _eras_before(text: str, cut: int) -> tuple[Era, ...]:
    follows = text[cut : cut + 1]
    could_begin_year = follows and follows in _YEAR_OPENINGS
    return (
        eras_named(text[:cut]) if cut and could_begin_year and "年" not in text[:cut] and text[:cut].isalpha() else ()
    )


def _without_festival(text: str) -> str:
    stem = text.removesuffix("節") if text[-2:] == "元日" else text.removesuffix("節").removesuffix("日")
    if stem[-2:] in _FESTIVALS and "月" not in stem:
        return stem[:-2] + _FESTIVALS[stem[-2:]]
    return text


def _from_characters(match: re.Match[str], eras: tuple[Era, ...], year: int | None, text: str) -> WrittenChinese:
    if match["count"] and not eras:
        raise _no_era(text)
    if match["full"]:
        if year not in (None, read_number(match["full"])):
            raise TuibuError(Message("{text} is given two different years: keep one", text=quoted(text)))
        year = read_number(match["full"])
    elif not eras and not year and not re.search("[年歲月]", text):
        raise TuibuError(
            Message("{text} alone could be a year or a day: write {text}年, or add the era, year and month", text=text)
        )
    names = {read_cycle_name(match[part]) for part in ("before", "after") if match[part]}
    if len(names) > 1:
        raise TuibuError(
            Message("{text} has two day names: give one, or mark the month's first day with 朔", text=quoted(text))
        )
    day = _DAY_NAMES.get(match["named"]) if match["named"] else match["day"] and _day_number(match["day"])
    if match["first"] and day is None and not names:
        day = 1
    return WrittenChinese(
        eras,
        era_year=(1 if match["count"] == "元" else read_number(match["count"])) if match["count"] else None,
        year=year,
        year_place=read_cycle_name(match["cycle"]) if match["cycle"] else None,
        month=_month_number(match),
        leap=bool(match["leap"]),
        day=day if isinstance(day, int) else None,
        day_place=names.pop() if names else None,
        first_day_place=read_cycle_name(match["first"]) if match["first"] else None,
        season=match["season"] or "",
        remark=_DAY_REMARKS.get(match["named"]) or "",
    )


def _month_number(match: re.Match[str]) -> int | None:
    if season := match["season"]:
        return 3 * SEASONS.index(season) + 1
    if third := match["third"]:
        return 3 * SEASONS.index(third[1]) + _THIRDS.index(third[0]) + 1
    if not match["month"]:
        return None
    month = _checked_month(_MONTH_NAMES.get(match["month"]) or read_number(match["month"]))
    if match["of"] not in (None, season := SEASONS[(month - 1) // 3]):
        raise TuibuError(
            Message(
                "month {month} is in {season}, not in {given}: keep either the season or the month",
                month=month,
                season=season,
                given=match["of"],
            )
        )
    return month


def _checked_month(month: int) -> int:
    if not 1 <= month <= 12:
        raise TuibuError(Message("a Chinese date has no month {month}: give one from 1 to 12", month=month))
    return month


def _day_number(text: str) -> int:
    day = read_number(text.removeprefix("初"))
    if text.startswith("初") and not 1 <= day <= 10:
        raise TuibuError(Message("a Chinese date has no day 初 {day}: give one from 1 to 10", day=day))
    if not 1 <= day <= 30:
        raise TuibuError(Message("a Chinese date has no day {day}: give one from 1 to 30", day=day))
    return day


def _from_figures(match: re.Match[str], year: int | None) -> WrittenChinese | None:
    eras = eras_named(match["era"])
    if not eras:
        return None
    written = WrittenChinese(eras, int(match["year"]), year, leap=bool(match["leap"] or match["star"]))
    if match["month"]:
        written = written._replace(month=_checked_month(int(match["month"])))
    day = match["day"]
    if not day:
        return written
    if re.fullmatch(f"初?{NUMBER}", day):
        return written._replace(day=_day_number(day))
    if day in ("朔", "晦"):
        return written._replace(day=_DAY_NAMES[day])
    if re.fullmatch(CYCLE_NAME, day):
        return written._replace(day_place=read_cycle_name(day))
    place = next((place for place in range(60) if cycle_pinyin(place) == day), None)
    return None if place is None else written._replace(day_place=place)


def _no_era(text: str) -> TuibuError:
    return TuibuError(
        Message(
            "{text} does not say which year: begin with the era and its year, as in 至元十八年三月", text=quoted(text)
        )
    )


def _refuse_near_miss(text: str) -> None:
    """Say what is wrong with text that begins like a Chinese date."""
    if re.search("[年月]", text) and re.fullmatch(_DATE, text):
        raise _no_era(text)
    if text.isalpha() and (eras := eras_named(re.sub("(?:[初末]年?|年?[中間]|年)$", "", text))):
        raise TuibuError(Message("{era} is an era, and needs a year: write one such as {era}元年", era=eras[0].name))
    match = re.match(f"([^0-9年]{{1,12}}?)(?:元|{NUMBER})年", text)
    if not match:
        return
    if not eras_named(match[1]):
        if not re.fullmatch(_DATE, text[len(match[1]) :]):
            return
        raise TuibuError(
            Message(
                "{name} is not an era known here: give one of the Song, Liao, Xia, Jin, Yuan, Ming or Qing",
                name=quoted(match[1]),
            )
        )
    raise TuibuError(
        Message(
            "{rest} cannot be read after {year}:"
            " give a month, then a day if you have one, as in 三月, 閏四月初一 or 三月丙申",
            rest=quoted(text[match.end() :]),
            year=text[: match.end()],
        )
    )
