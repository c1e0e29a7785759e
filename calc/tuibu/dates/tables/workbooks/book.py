"""What a workbook's sheets share: their names, the strings and the number formats."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element, fromstring
from zipfile import ZipFile

from openpyxl.reader.excel import ExcelReader
from openpyxl.xml.constants import SHEET_MAIN_NS, XLSM, XLTM, XLTX

from tuibu.core.errors import TuibuError
from tuibu.core.messages import Message
from tuibu.dates.tables.source import Opener
from tuibu.dates.tables.workbooks.archive import check, damaged, quietly, reading
from tuibu.dates.tables.workbooks.cells import CellReader, number_format
from tuibu.dates.tables.workbooks.worksheet import Worksheet

_FORMATS = {XLSM: "xlsm", XLTX: "xltx", XLTM: "xltm"}
_MAIN = {"": SHEET_MAIN_NS}


class Tab(NamedTuple):
    part: str
    """The sheet's file in the archive."""
    is_visible: bool


class Book:
    """A workbook, checked as a whole. No sheet is read until it is asked for."""

    def __init__(self, opened: Opener, most_bytes: int) -> None:
        self._opened = opened
        with self.archive() as archive, reading():
            check(archive, most_bytes)
        with opened() as file, reading(), quietly():
            # Not `load_workbook`, which gives up at any style that it does not know.
            reader: Any = ExcelReader(file, read_only=True, keep_links=False)
            with reader.archive:
                self._read(reader)
        if not self.tabs:
            raise TuibuError(Message("the workbook has no sheet of cells: give one that holds the table"), "file")

    def _read(self, reader: Any) -> None:
        reader.read_manifest()
        if b"purl.oclc.org/ooxml" in reader.archive.read("_rels/.rels"):
            cause = Message("the workbook is in Strict Open XML: save it as an ordinary Excel workbook (.xlsx)")
            raise TuibuError(cause, "file")
        reader.read_workbook()
        reader.read_strings()
        self.format = next((name for kind, name in _FORMATS.items() if reader.package.find(kind)), "xlsx")
        self.tabs = {
            sheet.name: Tab(link.target, sheet.state in (None, "visible"))
            for sheet, link in reader.parser.find_sheets()
            if link.Type.endswith("/worksheet")
        }
        if not {tab.part for tab in self.tabs.values()} <= set(reader.valid_files):
            raise damaged()
        settings = reader.archive.read(reader.parser.workbook_part_name)
        styles = [link.target for link in reader.parser.rels.values() if link.Type.endswith("/styles")]
        styles = [name for name in (*styles, "xl/styles.xml") if name in reader.valid_files]
        self.cells = CellReader(
            reader.shared_strings,
            _number_formats(fromstring(reader.archive.read(styles[0]))) if styles else [],
            reader.wb.epoch,
            is_from_libreoffice=b'appName="Calc"' in settings,
            is_uncomputed=bool(re.search(rb'fullCalcOnLoad="(1|true)"', settings)),
        )

    @contextmanager
    def archive(self) -> Iterator[ZipFile]:
        with self._opened() as file:
            with reading():
                archive = ZipFile(file)
            with archive:
                yield archive

    def worksheet(self, name: str, most_rows: int) -> Worksheet:
        return Worksheet(self, name, most_rows)


def _number_formats(styles: Element) -> list[str]:
    """The number format of each style."""
    own = {int(each.get("numFmtId", 0)): each.get("formatCode") for each in styles.iterfind("numFmts/numFmt", _MAIN)}
    keys = (int(each.get("numFmtId", 0)) for each in styles.iterfind("cellXfs/xf", _MAIN))
    return [own.get(key) or number_format(key) for key in keys]
