"""The zip archive that holds a workbook: its size once unpacked, and its faults."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from copy import copy
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile, ZipInfo

from tuibu.core.errors import TuibuError
from tuibu.core.messages import Message

_PIECE = 1 << 20


def damaged() -> TuibuError:
    cause = Message("the workbook is damaged or cut short: open it in a spreadsheet, and save it again as .xlsx")
    return TuibuError(cause, "file")


@contextmanager
def reading() -> Iterator[None]:
    """Damage shows as almost any exception, from zipfile, zlib, the XML parser or openpyxl."""
    try:
        yield
    except (TuibuError, MemoryError):
        raise
    except Exception as error:
        raise damaged() from error


@contextmanager
def quietly() -> Iterator[None]:
    """openpyxl warns of what it would lose in saving, but a reader's workbook is never saved through it."""
    with warnings.catch_warnings(action="ignore"):
        yield


def check(archive: ZipFile, most_bytes: int) -> None:
    """Refuse an archive that is no .xlsx workbook, or is too large, before any of it is held in memory."""
    _check_kind(archive)
    parts = archive.infolist()
    too_large = Message(
        "the workbook is over {most:,} MB once unpacked: split it, or save the sheet as CSV", most=most_bytes // 10**6
    )
    if sum(part.file_size for part in parts) > most_bytes:
        raise TuibuError(too_large, "file")
    if any(part.flag_bits & 1 for part in parts):
        raise TuibuError(Message("the workbook is encrypted: save a copy without a password"), "file")
    if len({part.filename for part in parts}) < len(parts):
        raise damaged()
    for part in parts:
        _check_part(archive, part)


def _check_kind(archive: ZipFile) -> None:
    names = set(archive.namelist())
    if "xl/workbook.bin" in names:
        cause = Message("the file is a binary .xlsb workbook: save it as .xlsx")
    elif {"mimetype", "content.xml"} <= names:
        cause = Message("the file is an OpenDocument file, such as .ods: save it as .xlsx")
    elif "[Content_Types].xml" not in names or not names.isdisjoint(("word/document.xml", "ppt/presentation.xml")):
        cause = Message("the file is an archive or a document, but no workbook: give the table as .xlsx or CSV")
    else:
        return
    raise TuibuError(cause, "file")


def _check_part(archive: ZipFile, part: ZipInfo) -> None:
    # The other methods cannot be unpacked a piece at a time.
    if part.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
        raise damaged()
    # zipfile stops at the stated size, so it must be told a larger one to show that there is more.
    unbounded, size = copy(part), 0
    unbounded.file_size += 4 * _PIECE
    with archive.open(unbounded) as file:
        while piece := file.read(_PIECE):
            # Entities would swell the text past any limit on bytes, and no workbook declares them.
            if not size and part.filename.endswith((".xml", ".rels")) and b"<!ENTITY" in piece.replace(b"\0", b""):
                raise damaged()
            size += len(piece)
            if size > part.file_size:
                cause = Message("the workbook unpacks to more than it declares: save it again as .xlsx")
                raise TuibuError(cause, "file")
