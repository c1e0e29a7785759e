"""Telling a file's format: by its bytes if it is to be read, and by its name if it is to be written."""

import os
from collections.abc import Iterator
from contextlib import contextmanager

from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Message
from tuibu.dates.tables.source import FilePath, Opener

WORKBOOKS = ("xlsx", "xlsm", "xltx", "xltm")
_TEXTS = ("csv", "tsv", "json")
_NOT_WRITTEN = (
    *("xls", "xlsb", "xlt", "ods", "fods", "ots", "numbers", "et", "dbf", "parquet", "feather", "sqlite"),
    *("doc", "docx", "odt", "pdf", "htm", "html", "xml", "zip", "gz"),
)
_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")


def is_workbook(opened: Opener) -> bool:
    """Whether the file is a zip archive, as a workbook is. The other forms that Excel saves are refused."""
    with opened() as file:
        file.seek(0)
        start = file.read(1 << 16)
        if start.startswith(_COMPOUND):
            file.seek(max(0, file.seek(0, os.SEEK_END) - (1 << 16)))
            if _ENCRYPTED in start + file.read():
                raise TuibuError(Message("the workbook is encrypted: save a copy without a password"), "file")
            cause = Message(
                "the file is an old .xls workbook, or another that cannot be read: save it as .xlsx, without a password"
            )
            raise TuibuError(cause, "file")
    return start.startswith(_ZIP)


def format_named(path: FilePath) -> str | None:
    """The format that a name promises, if it promises one."""
    suffix = os.path.basename(path).rpartition(".")[2].strip().lower() if "." in os.path.basename(path) else ""
    if suffix in _NOT_WRITTEN:
        cause = Message(
            "{name} names a format that cannot be written: end it with .xlsx, .csv, .tsv or .json",
            name=quoted(os.fspath(path), 200),
        )
        raise TuibuError(cause, "output")
    return suffix if suffix in (*WORKBOOKS, *_TEXTS) else None


@contextmanager
def needing_openpyxl() -> Iterator[None]:
    """Stands around an import from `workbooks`."""
    try:
        yield
    except ImportError as error:
        cause = Message("a workbook needs openpyxl ({cause}): pip install openpyxl, or use CSV", cause=str(error))
        raise TuibuError(cause, "file") from None
