"""Reading one of a table's dates, row after row, with what the headings and the rows above supply."""

from functools import lru_cache
from typing import NamedTuple

from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Message
from tuibu.dates.assembling import noted
from tuibu.dates.notes import Note
from tuibu.dates.options import Options
from tuibu.dates.readings import Reading
from tuibu.dates.statements import readings_in
from tuibu.dates.tables.layout import Layout, cell_at, date_of, is_leap
from tuibu.dates.tables.likeness import content_of, is_ditto, is_unknown
from tuibu.dates.tables.source import doubt_in, unrepeated
from tuibu.dates.text.characters import plain
from tuibu.dates.text.context import Context, carried, in_context
from tuibu.dates.text.grammar import read_parts
from tuibu.dates.text.parsing import Statement, statement_of
from tuibu.dates.text.parts import MONTH, GivenTwiceError, Parts
from tuibu.dates.text.tokens import tokens_of
from tuibu.dates.text.written import NoYearError
from tuibu.dates.wording import flags

_RANKS = {"dynasty": 0, "era": 1, "date": 2, "year": 2, "leap": 3, "month": 3, "day": 4}


class RowDate(NamedTuple):
    """One date of a row, with its readings or the reason why it has none. An empty one may have neither."""

    date: str
    readings: list[Reading]
    error: str


@lru_cache(maxsize=256)
def _named(text: str) -> Parts | None:
    """A dynasty, a ruler or a calendar, from a cell or a heading. None for anything else, such as 明清."""
    if text != "夏" and content_of(text).kind not in ("dynasty", "calendar"):
        return None
    try:
        return read_parts(list(tokens_of(plain("西夏" if text == "夏" else text))))
    except GivenTwiceError:
        return None


class DateReader:
    def __init__(self, layout: Layout, options: Options, carry: bool = False, is_alone: bool = True) -> None:
        self._layout, self._options, self._carry, self._is_alone = layout, options, carry, is_alone
        self._calendar = layout.calendar or ("Chinese" if options.is_lunar else "")
        self._era = layout.reign if content_of(layout.reign).kind == "era" else ""
        self._above: dict[int, str] = {}
        self._before: Parts | None = None

    def read(self, cells: list[str]) -> RowDate:
        layout, own = self._layout, unrepeated(cells, self._layout.columns)
        row = self._filled_in(own) if self._carry and layout.is_in_parts else own
        before, self._before, text = self._before, None, ""
        try:
            text = date_of(row, layout)
            if doubt := doubt_in(row, layout.columns):
                return RowDate(text, [], doubt)
            if is_unknown(text) and not (self._carry and before and self._is_alone and not text.strip()):
                self._before = before
                if not self._is_alone:
                    return RowDate(text, [], "")
            statement, is_carried = self._statement(text, row, before)
            found = readings_in(statement, self._options)
        except NoYearError as error:
            hint = Message(
                "{cause}, or carry them down from the row above{flags}", cause=error.message, flags=flags("--carry")
            )
            return RowDate(text or self._as_written(own), [], error.message if self._carry else hint)
        except TuibuError as error:
            return RowDate(text or self._as_written(own), [], error.message)
        if is_carried or row != own:
            note = Note(
                "carried", "Carried down from above; the row has only {text}.", text=quoted(self._as_written(own))
            )
            found = [noted(each, note) for each in found]
        return RowDate(text, found, "")

    def _as_written(self, row: list[str]) -> str:
        return " ".join(cell.strip() for at in self._layout.columns if (cell := cell_at(row, at)).strip())

    def _filled_in(self, row: list[str]) -> list[str]:
        """Blank parts take the cell above, from the largest down to the first that the row gives anew."""
        units = dict(zip(self._layout.columns, self._layout.units, strict=True))
        above = self._above or dict.fromkeys(units, "")
        cells = {at: above[at] if is_ditto(cell_at(row, at)) else cell_at(row, at) for at in units}
        given = [_RANKS[unit] for at, unit in units.items() if cells[at].strip() and unit in _RANKS and unit != "leap"]
        if not given and not self._is_alone:
            return row
        # A row with no date at all keeps the month above, but not its day.
        for rank in range(max(given, default=_RANKS["day"])):
            columns = [at for at, unit in units.items() if _RANKS.get(unit) == rank]
            if not any(cells[at].strip() for at in columns):
                cells |= {at: above[at] for at in columns}
            elif any(cells[at].strip() not in ("", above[at].strip()) for at in columns) and self._above:
                break
        self._above = cells
        if all(cell == cell_at(row, at) for at, cell in cells.items()):
            return row
        return [cells.get(at, cell_at(row, at)) for at in range(max(len(row), max(cells) + 1))]

    def _statement(self, text: str, row: list[str], before: Parts | None) -> tuple[Statement, bool]:
        """What the row says, in its context; and whether it needed the row above."""
        if self._era and content_of(text).kind in ("count", "era_year", "name"):
            text = f"{self._era} {text}"
        if self._carry and before and not text.strip():
            text = "是月" if MONTH in before.ranks else "是年"
        statement = statement_of("同上" if is_ditto(text) else text, self._options.order)
        is_carried = bool(self._carry and before and not statement.spans[0].start.parts.has_year)
        if is_carried and before:
            statement = statement.changed(lambda parts: parts if parts.has_year else carried(parts, before))
        context, left_out = self._context(row)
        if any(context):
            statement = statement.changed(lambda parts: in_context(parts, context))
        last = statement.spans[0].start.parts
        self._before = last if last.has_year else None
        return statement._replace(left_out=statement.left_out + left_out), is_carried

    def _context(self, row: list[str]) -> tuple[Context, list[Message]]:
        layout = self._layout
        if len(layout.units) < 2 and not layout.reign:
            return Context(self._calendar), []
        named = {cell: _named(cell) for cell in layout.cells(row, "dynasty", "calendar")}
        unknown = [
            Message("Left out, as no dynasty, ruler or calendar known here: {words}.", words=quoted(cell))
            for cell, parts in named.items()
            if not parts
        ]
        calendar = next((parts.calendar for parts in named.values() if parts and parts.calendar), self._calendar)
        reigns = [cell for cell, parts in named.items() if parts and not parts.calendar]
        reign = _named(" ".join(reigns) or layout.reign)
        return Context(calendar, reign, is_leap(row, layout)), unknown
