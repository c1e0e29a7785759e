"""Where one of a table's dates is, and the text that a row gives for it."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Message
from tuibu.dates.issued.eras import ERAS
from tuibu.dates.tables.likeness import FLAGS, YES, as_typed, content_of, is_unknown
from tuibu.dates.text.characters import fold
from tuibu.dates.text.parts import YEAR

UNITS = ("date", "dynasty", "era", "year", "leap", "month", "day", "calendar")
_CALENDAR_WORDS = {"Chinese": "農曆", "Western": "西曆", "Julian": "儒略曆", "Gregorian": "格里曆"}
_ENDS_BARE = re.compile("(?:[0-9〇一二三四五六七八九十廿卅]|^元)$")


class Layout(NamedTuple):
    """Rows and columns count from 0."""

    heading_row: int | None
    first_row: int
    """The first row to convert. Those before it are titles and headings."""
    columns: tuple[int, ...]
    """The date's column, or the columns that hold its parts."""
    units: tuple[str, ...] = ()
    """What each column holds, from `UNITS`. Without them, the cells are simply read one after another."""
    calendar: str = ""
    """Chinese, Western, Julian or Gregorian, where the headings or the values say."""
    reign: str = ""
    """The dynasty, ruler or era that a heading names."""
    name: str = ""
    """What tells it from the table's other dates."""

    def cells(self, row: Sequence[str], *units: str) -> list[str]:
        """The row's cells for these units, but for those that say nothing."""
        found = (cell_at(row, column) for column, unit in zip(self.columns, self.units, strict=False) if unit in units)
        return [as_typed(cell) for cell in found if not is_unknown(cell)]

    @property
    def is_in_parts(self) -> bool:
        return not {"era", "year", "month", "day"}.isdisjoint(self.units)


def cell_at(row: Sequence[str], column: int) -> str:
    return row[column] if column < len(row) else ""


def joined_date(row: Sequence[str], columns: Sequence[int]) -> str:
    """A row's date: one cell, or several read as one."""
    if len(columns) == 1:
        return cell_at(row, columns[0])
    parts = [as_typed(cell_at(row, column)) for column in columns]
    # A number after a gap would be read as the part that is missing.
    marked = (
        "?" if not part and any(parts[:at]) and "".join(parts[at:])[:1].isdigit() else part
        for at, part in enumerate(parts)
    )
    return " ".join(marked).strip()


def is_leap(row: Sequence[str], layout: Layout) -> bool | None:
    """None where the row does not say."""
    if "leap" not in layout.units:
        return None
    cell = cell_at(row, layout.columns[layout.units.index("leap")])
    if (flag := fold(as_typed(cell))) not in FLAGS:
        raise TuibuError(Message("{text} does not say whether the month is leap: give 1 or 0", text=quoted(cell)))
    return flag in YES if flag else None


def date_of(row: Sequence[str], layout: Layout) -> str:
    """A row's date. Each part gets its unit, so that none is taken for its neighbour."""
    if not layout.units:
        return joined_date(row, layout.columns)
    if not layout.is_in_parts:
        return joined_date(row, [at for at, unit in zip(layout.columns, layout.units, strict=True) if unit == "date"])
    _check_words(row, layout)
    years = [_with_unit(cell, "年") for cell in layout.cells(row, "year", "date")]
    western = [year for year in years if re.fullmatch("[0-9]{3,4}年", year)]
    counts = [year for year in years if year not in western]
    month = "".join(sorted(map(_month, layout.cells(row, "month")), key=lambda cell: cell not in "春夏秋冬"))
    if is_leap(row, layout) and not re.search("[閏-]|leap", fold(month)):
        month = re.sub("^([春夏秋冬](?!月))?", r"\1閏", month or "月")
    day = " ".join(_with_unit(cell, "日") for cell in layout.cells(row, "day"))
    reign = " ".join(layout.cells(row, "era")) or _reign_for(row, layout, western, counts, month)
    calendar = _CALENDAR_WORDS.get(layout.calendar, "") if month else ""
    if western and layout.calendar in ("", "Chinese") and (reign or counts):
        # After the month, the Western year cannot make that month a Western one.
        return f"{_spaced(reign, *counts, month, day)}({western[0][:-1]}){''.join(western[1:])}"
    is_plain = calendar == "農曆" and (reign or counts or not western)
    return _spaced(reign, *counts, *western, "" if is_plain or not (reign or western) else calendar, month, day)


def _check_words(row: Sequence[str], layout: Layout) -> None:
    """A word where a part should be is not an aside, which the date could do without."""
    for cell in layout.cells(row, "year", "month", "day"):
        if cell.isalpha() and content_of(cell).kind in ("text", "flag"):
            raise TuibuError(Message("{text} is no year, month or day: mend it, or empty the cell", text=quoted(cell)))


def _spaced(*words: str) -> str:
    """Chinese needs no spaces, but two Latin words or two numbers do."""
    text = ""
    for word in filter(None, words):
        text += " " * (bool(text) and (text[-1].isascii() or (word[0].isalpha() and word[0].isascii()))) + word
    return text


def _with_unit(cell: str, unit: str) -> str:
    content = content_of(cell)
    is_year_name = unit == "年" and content.kind == "name" and len(cell) == 2
    is_finer = (content.kind in ("date", "wordy") and content.finest > YEAR) or re.search("[0-9][./][0-9]|-.*-", cell)
    return cell + unit if is_year_name or (_ENDS_BARE.search(fold(cell)) and not is_finer) else cell


def _month(cell: str) -> str:
    """7, 七, 正, 閏7, r7, 7* or -7 as a month. What is not such a number stays as it is."""
    marked = re.fullmatch(
        r"(閏|r|l|run|leap|-)? ?([0-9]{1,2}|[一二三四五六七八九十]{1,3}|[正元臘])([*'l閏]|bis| ?\(leap\))?", fold(cell)
    )
    if not marked:
        if re.fullmatch("[0-9]+-[0-9]+", cell):
            cause = Message("{text} can be two months, or a month and a day: write 3至5月 or 3月5日", text=cell)
            raise TuibuError(cause)
        return re.sub("^([0-9]+)/([0-9]+)$", r"\1月\2日", re.sub("^([0-9]+[–~][0-9]+)$", r"\1月", cell))
    return ("-" if marked[1] == "-" else "閏" * bool(marked[1] or marked[3])) + marked[2] + "月"


def _reign_for(row: Sequence[str], layout: Layout, western: list[str], counts: list[str], month: str) -> str:
    """What the year is counted in, where no column has the era's name."""
    if not counts or content_of(counts[0]).kind != "era_year":
        return ""
    if western and (count := re.fullmatch("([0-9]+)年", counts[0])):
        # The two years show the era. A late month may run into the next Western year.
        first = int(western[0][:-1]) - int(count[1]) + 1
        for year in (first, first - 1) if re.match("閏?1[12]月", month) else (first,):
            if era := next(
                (era for era in ERAS if era.first_year == year and year + int(count[1]) <= era.last_year + 1), None
            ):
                return era.name
    rulers = [cell for cell in layout.cells(row, "dynasty") if len(cell) > 1]
    return _spaced(*layout.cells(row, "dynasty")) if rulers else ""
