"""Converting a table's rows by its plan, and telling each row of the cells that were not read."""

from collections.abc import Iterator
from itertools import islice

from tuibu.core.errors import quoted
from tuibu.dates.assembling import noted
from tuibu.dates.notes import Note
from tuibu.dates.options import Options
from tuibu.dates.tables.columns import column_name
from tuibu.dates.tables.likeness import NO, content_of
from tuibu.dates.tables.planning import Plan
from tuibu.dates.tables.reading import DateReader, RowDate
from tuibu.dates.tables.rows import Row, RowOfDates
from tuibu.dates.tables.source import Source, beneath

# In a column of remarks, these speak of the row's date.
_TELLING_WORDS = """閏 闰 閏月 闰月 leap Leap intercalary 農曆 农历 陰曆 阴历 舊曆 旧历 lunar Lunar
儒略曆 儒略历 julian Julian 格里曆 格里历 gregorian Gregorian"""
_TELLING = set(_TELLING_WORDS.split())
_EMPTY = RowDate("", [], "")


def converted_rows(source: Source, plan: Plan, options: Options, carry: bool) -> Iterator[Row]:
    first_row, is_alone = plan.layouts[0].first_row, len(plan.layouts) == 1
    readers = {layout.name: DateReader(layout, options, carry, is_alone) for layout in plan.layouts}
    used = {column for layout in plan.layouts for column in layout.columns}
    judged = used | {column.number for column in plan.columns if column.contents}
    names = {column.number: column.heading.text for column in plan.columns}
    doubtful = [column.number for column in plan.doubtful]
    # A leap flag is seldom set, so a column that was blank in the first rows may hold one further down.
    unjudged = [at for at in range(source.width) if at not in judged]
    others = sorted(judged - used - set(doubtful))
    for number, row in islice(source.rows(), first_row, None):
        cells = beneath(row, first_row)
        cells += [""] * (source.width - len(cells))
        is_filled = any(map(str.strip, cells))
        dates = {name: reader.read(cells) if is_filled else _EMPTY for name, reader in readers.items()}
        unread = [at for at in doubtful if cells[at].strip().lower() not in NO]
        unread += [at for at in others if cells[at] in _TELLING]
        unread += [at for at in unjudged if cells[at] and _is_part(cells[at])]
        if unread:
            notes = [_unread(column_name(names.get(at, ""), at), cells[at]) for at in unread[:5]]
            dates = {
                name: date._replace(readings=[noted(each, *notes) for each in date.readings])
                for name, date in dates.items()
            }
        yield Row(number, cells, *next(iter(dates.values()))) if is_alone else RowOfDates.of(number, cells, dates)


def _is_part(cell: str) -> bool:
    return content_of(cell).kind not in ("blank", "text", "ditto") and cell.lower() not in NO


def _unread(heading: str, cell: str) -> Note:
    return Note("unread", "Not used: {text}, under {heading}.", text=quoted(cell), heading=quoted(heading))
