"""The years that a reign year names. They need no calendar, so they may lie outside the converter's scope."""

import re

from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Message
from tuibu.core.typed import tidy
from tuibu.dates.locating import era_years, years_without_era
from tuibu.dates.text.parsing import parse
from tuibu.dates.text.written import WrittenChinese
from tuibu.dates.wording import one_of


def _year(text: str) -> int:
    written = parse(text)[0]
    if not isinstance(written, WrittenChinese) or written.month or written.leap or written.day:
        raise TuibuError(Message("{text} is a month or a day: give a year, such as 至元十八年", text=quoted(text)))
    years = sorted({year for _, year in era_years(written)} if written.eras else years_without_era(written))
    if len(years) > 1:
        choices = one_of(map(str, years))
        raise TuibuError(Message("{text} can be {years}: give one of those years", text=quoted(text), years=choices))
    return years[0]


def read_years(text: str) -> range:
    """The Chinese years that 至元十八年 or 至元十八年至至元二十年 names."""
    ends = [_year(each) for each in re.split(r"(?<=年) ?(?:[-~〜至到]|\.\.) ?", tidy(text), maxsplit=1)]
    if ends[-1] < ends[0]:
        given = {"text": quoted(text), "span": f"{ends[-1]}..{ends[0]}"}
        raise TuibuError(Message("{text} runs backward: give the earlier year first, {span}", **given))
    return range(ends[0], ends[-1] + 1)
