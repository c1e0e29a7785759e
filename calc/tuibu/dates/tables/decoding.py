"""Finding the encoding of a file, and reading its lines."""

import codecs
import re
from collections.abc import Callable, Iterator
from typing import IO

from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Message
from tuibu.dates.wording import flags

LONGEST_LINE = 1_000_000
_CHUNK = 1 << 16
_MARKS = (
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# What spreadsheets save as Big5 or GB2312 is the larger Windows code page.
_SUPERSETS = {"big5": "cp950", "gb2312": "gb18030", "gbk": "gb18030", "utf-8-sig": "utf-8"}
_WIDE = ("utf-16-le", "utf-16-be")
_ACCEPTED = Message("utf-8, utf-16, gb18030, big5 or cp1252")
_LINE = re.compile(r"[^\r\n]*(?:\r\n|\r|\n)")


def _chunks(file: IO[bytes], encoding: str) -> Iterator[str]:
    file.seek(0)
    decoder = codecs.getincrementaldecoder(encoding)()
    while data := file.read(_CHUNK):
        yield decoder.decode(data)
    yield decoder.decode(b"", final=True)


def lines(file: IO[bytes], encoding: str) -> Iterator[str]:
    """The file's lines with their endings, from its start, a piece at a time."""
    rest, count = "", 0
    try:
        for chunk in _chunks(file, encoding):
            text = rest + chunk.replace("\ufeff", "")
            # A last \r waits, since its \n may open the next piece.
            end = max(text.rfind("\n"), text.rfind("\r", 0, -1)) + 1
            whole, rest = _LINE.findall(text, 0, end), text[end:]
            count += len(whole)
            if "\0" in text:
                raise TuibuError(
                    Message("the file holds NUL bytes, so it is not text: save it again as CSV or text"), "file"
                )
            if len(rest) > LONGEST_LINE:
                raise TuibuError(
                    Message(
                        "line {line:,} is over {most:,} characters: give one row a line",
                        line=count + 1,
                        most=LONGEST_LINE,
                    ),
                    "file",
                )
            yield from whole
    except UnicodeError as error:
        count += error.object.count(b"\n", 0, error.start) if isinstance(error, UnicodeDecodeError) else 0
        raise TuibuError(
            Message(
                "line {line:,} is not {encoding}: mend it, or name the encoding{flags}, such as {encodings}",
                line=count + 1,
                encoding=encoding,
                flags=flags("--encoding"),
                encodings=_ACCEPTED,
            ),
            "encoding",
        ) from None
    if rest.strip("\x1a"):
        yield rest.rstrip("\x1a")


def _opening(file: IO[bytes], encoding: str) -> str | None:
    """The file's first piece, if the whole file can be read in this encoding."""
    try:
        chunks = _chunks(file, encoding)
        first = next(chunks)
        for _ in chunks:
            pass
    except UnicodeError:
        return None
    return first


def _named(encoding: str) -> str:
    try:
        name = codecs.lookup(str(encoding).strip()).name
        b"\0\0\0\0".decode(name)  # Refuses the codecs that are not for text, such as base64.
    except (LookupError, ValueError):
        raise TuibuError(
            Message("there is no encoding {name}: give {encodings}", name=quoted(encoding), encodings=_ACCEPTED),
            "encoding",
        ) from None
    return _SUPERSETS.get(name, name)


def find_encoding(file: IO[bytes], given: str | None, sense: Callable[[str], int]) -> str:
    """The encoding given, or marked, or the only one in which the file makes sense. `sense` scores a reading."""
    file.seek(0)
    start = file.read(4096)
    named = _named(given) if given else None
    # A byte-order mark is the file's own word, and outranks a guess.
    if marked := next((encoding for mark, encoding in _MARKS if start.startswith(mark)), None):
        return marked
    if named and named != "utf-16":
        return named
    if named or 8 * start.count(0) > len(start):
        return max(_WIDE, key=lambda each: _wide_score(start.decode(each, "ignore"), sense))
    if 0 in start and (wide := next((each for each in _WIDE if sense(start.decode(each, "ignore"))), None)):
        return wide
    # Text that makes sense as UTF-8 is UTF-8, and `lines` names the line of any stray byte.
    if sense(start.decode("utf-8", "replace")) or _opening(file, "utf-8") is not None:
        return "utf-8"
    return _code_page(file, sense)


def _wide_score(text: str, sense: Callable[[str], int]) -> tuple[int, int]:
    return sense(text), sum(char.isascii() for char in text)


def _code_page(file: IO[bytes], sense: Callable[[str], int]) -> str:
    # Big5-HKSCS is tried only for a file that Windows' Big5 cannot read.
    for pair in (("gb18030", "cp950"), ("big5hkscs",), _WIDE):
        scores = {each: sense(text) for each in pair if (text := _opening(file, each)) is not None}
        sensible = [encoding for encoding, score in scores.items() if 10 * score > max(scores.values())]
        if len(sensible) == 1:
            return sensible[0]
    raise TuibuError(
        Message(
            "the file's encoding is ambiguous: it is not all UTF-8, and no Chinese date in it shows whether it is"
            " GB18030, Big5 or another; name it{flags}, such as {encodings}",
            flags=flags("--encoding"),
            encodings=_ACCEPTED,
        ),
        "encoding",
    )
