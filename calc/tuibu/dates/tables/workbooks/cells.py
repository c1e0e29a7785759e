"""A workbook's cell as text, with a doubt wherever a spreadsheet may have changed what was typed."""

import math
import re
from collections.abc import Sequence
from datetime import datetime
from functools import lru_cache
from xml.etree.ElementTree import Element

from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.utils.datetime import WINDOWS_EPOCH
from openpyxl.worksheet._reader import FORMULA_TAG, VALUE_TAG, WorkSheetParser

from tuibu.core.days import jdn_from_gregorian, western_date
from tuibu.core.messages import Message
from tuibu.dates.tables.source import Cell

# Formats that a Chinese, Japanese or Korean Excel gives by number alone. They differ by country, but all are of
# dates or times; openpyxl does not know them.
_EAST_ASIAN = (*range(27, 37), *range(50, 59))
_REFORM = jdn_from_gregorian(1582, 10, 15)
_DAY_NUMBERS = range(2_000_000, 2_500_000)
"""As days of a spreadsheet these lie after the year 7000, so they can only be Julian day numbers."""
_LEAST_NEGATIVE_DAY = -2500
"""Nearer to zero, a number may be a leap month, or a year, written with a minus."""
_ESCAPE = re.compile("_x(00[01][0-9A-F]|005F|D[89A-F][0-9A-F]{2}|FFF[EF])_", re.IGNORECASE)
_FORMAT_PIECE = re.compile(r'"([^"]*)"|\\(.)|\[[^]]*]|[_*].|(General|G/通用格式|[0#@]+)|(.)', re.IGNORECASE)


def number_format(key: int) -> str:
    """A format that the workbook gives by its number."""
    return "m-d" if key in _EAST_ASIAN else BUILTIN_FORMATS.get(key, "General")


def _doubted(text: str, doubt: str) -> Cell:
    cell = Cell(text)
    cell.doubt = doubt
    return cell


def _unescaped(text: str) -> str:
    """A character that XML cannot hold is written as _x000D_."""
    if "_x" not in text:
        return text
    units = _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text)
    return units.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _figures(number: float) -> str:
    """A number to the 15 figures that a spreadsheet shows: 1368.0 is 1368."""
    return str(number) if isinstance(number, int) else f"{number:.15g}"


@lru_cache(maxsize=1024)
def _words_around(code: str, is_text: bool) -> tuple[str, str]:
    """The words that a format sets around a value: under "閏"0 the reader sees 閏4, where the cell holds 4."""
    sections = code.split(";")
    sides = [""]
    for literal, escaped, place, other in _FORMAT_PIECE.findall(sections[-1] if is_text else sections[0]):
        if place and (place == "@") == is_text:
            sides.append("")
        else:
            sides[-1] += literal + escaped + other
    return (sides[0], sides[1]) if len(sides) == 2 and any(map(str.isalpha, "".join(sides))) else ("", "")


_is_date = lru_cache(maxsize=1024)(is_date_format)


class CellReader:
    """Reads the cells of one workbook."""

    def __init__(
        self,
        strings: Sequence[str],
        formats: Sequence[str],
        epoch: datetime,
        *,
        is_from_libreoffice: bool,
        is_uncomputed: bool,
    ) -> None:
        # Told of no date formats, the parser leaves numbers as they are.
        self._parser = WorkSheetParser("", strings, data_only=True)
        self._formats, self._is_from_libreoffice, self._is_uncomputed = formats, is_from_libreoffice, is_uncomputed
        self._epoch, self._counts_from_1900 = jdn_from_gregorian(*epoch.timetuple()[:3]), epoch == WINDOWS_EPOCH

    def text(self, element: Element, place: str) -> str | None:
        """The text of the cell at `place`, such as B2; None if it holds nothing, not even a formula."""
        style = int(element.get("s") or 0)
        code = self._formats[style] if style < len(self._formats) else "General"
        if element.get("t") == "d" and (written := element.findtext(VALUE_TAG)):
            return self._iso_date(written, code, place)
        value = self._parser.parse_cell(element)["value"]
        if (formula := element.find(FORMULA_TAG)) is not None:
            if value is None and element.get("t") == "str" and element.find(VALUE_TAG) is not None:
                return ""
            # Some programs store 0 for every formula, and ask for the workbook to be computed on opening.
            if value is None or (value == 0 and self._is_uncomputed):
                doubt = Message(
                    "cell {place} is a formula with no stored value: open the workbook in a spreadsheet,"
                    " recalculate it and save it",
                    place=place,
                )
                return _doubted(f"={formula.text or ''}", doubt)
        if value is None or value == "":
            return None
        if isinstance(value, bool):
            return str(value).upper()
        if isinstance(value, str):
            return _unescaped(value).join(_words_around(code, True)) if "@" in code else _unescaped(value)
        if _is_date(code) and math.isfinite(value) and math.floor(value) not in _DAY_NUMBERS:
            return self._serial_date(value, code, place)
        return _number(value, code, place)

    def _serial_date(self, serial: float, code: str, place: str) -> str:
        days, seconds = divmod(round(serial * 86_400), 86_400)
        time = f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}"
        if not days:
            return _doubted(time, _altered(place, time, serial))
        if abs(days) > 3_000_000:
            return _doubted(_figures(serial), _altered(place, "####", serial))
        # Excel believes in a 29 February 1900.
        jdn = self._epoch + days + (self._counts_from_1900 and 0 < days < 60)
        time = f" {time}" if seconds else ""
        if days > _LEAST_NEGATIVE_DAY:
            text = western_date(jdn).iso + time
            return _doubted(text, _altered(place, text, serial))
        return self._early_date(jdn, time, code, place)

    def _iso_date(self, written: str, code: str, place: str) -> str:
        text = re.sub(r"T00:00(:00(\.0*)?)?Z?$", "", written).replace("T", " ")
        if found := re.fullmatch(r"(\d{4})-(\d\d)-(\d\d)( .*)?", text):
            jdn = jdn_from_gregorian(int(found[1]), int(found[2]), int(found[3]))
            if jdn - self._epoch <= _LEAST_NEGATIVE_DAY and western_date(jdn, "Gregorian").iso == text[:10]:
                return self._early_date(jdn, found[4] or "", code, place)
        return _doubted(text, _altered(place, text, None))

    def _early_date(self, jdn: int, time: str, code: str, place: str) -> str:
        """A day that Excel cannot have made. Before the reform LibreOffice counts in the Julian calendar, and other
        programs in the Gregorian, so only the program tells what was typed."""
        is_settled = jdn >= _REFORM or self._is_from_libreoffice
        text = western_date(jdn, None if is_settled else "Gregorian").iso + time
        if not is_settled:
            doubt = Message(
                "cell {place} is a spreadsheet's date from before 1582, which some programs show as {gregorian} and"
                " others as {julian}: format the column as text, and type the date again",
                place=place,
                gregorian=western_date(jdn, "Gregorian").iso,
                julian=western_date(jdn, "Julian").iso,
            )
            return _doubted(text, doubt)
        letters = re.sub(r'"[^"]*"|\[[^]]*]', "", code).lower()
        if _is_date(code) and not {"y", "m", "d"} <= set(letters):
            doubt = Message(
                "cell {place} holds the day {day}, but shows only part of it: format the column as text, and type"
                " the date again",
                place=place,
                day=text,
            )
            return _doubted(text, doubt)
        return text


def _number(number: float, code: str, place: str) -> str:
    text = _figures(number)
    if re.fullmatch(r"[0-9]{1,4}\.[1-3]", text):
        doubt = Message(
            "cell {place} is the number {number}, which may have been typed as {number}0: format the column as text,"
            " and type it again",
            place=place,
            number=text,
        )
        # Of a year and a month, only the tenth month can have lost a zero.
        if number < 13 or text.endswith("1"):
            return _doubted(text, doubt)
    return text.join(_words_around(code, False)) if text.isdigit() else text


def _altered(place: str, shown: str, serial: float | None) -> Message:
    cause = Message(
        "the spreadsheet has made cell {place} a date or time of its own, {shown}, which may not be what was typed:"
        " format the column as text, and type it again",
        place=place,
        shown=shown,
    )
    if serial is None or serial != int(serial) or abs(serial) > -_LEAST_NEGATIVE_DAY:
        return cause
    return Message("{cause}; or, if it is the number {number}, format it as General", cause=cause, number=int(serial))
