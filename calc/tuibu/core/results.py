"""Results as flat rows, for a data frame, and as tables in a notebook."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import Any, TypeVar

from tuibu.core.errors import TuibuError
from tuibu.core.messages import Message

Item = TypeVar("Item")
Kind = TypeVar("Kind", bound=type)

MOST_SHOWN = 300
_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;"})


class Results(list[Item]):
    """A list like any other, which a notebook shows as a table."""

    def records(self) -> "Results[dict[str, Any]]":
        """A flat row for each item, as `tuibu.records` gives it."""
        return records(self)

    def _repr_html_(self) -> str:
        more = [Message("The first {shown} of {count:,} are shown.", shown=MOST_SHOWN, count=len(self))]
        return html_table(records(self[:MOST_SHOWN]), more if len(self) > MOST_SHOWN else ())


def _rows(result: Any) -> Iterator[dict[str, Any]]:
    if hasattr(result, "as_records"):
        yield from result.as_records()
    elif hasattr(result, "as_record"):
        yield result.as_record()
    elif hasattr(result, "_asdict"):
        yield result._asdict()
    elif isinstance(result, Mapping):
        yield dict(result)
    elif isinstance(result, Iterable) and not isinstance(result, str | bytes):
        for each in result:
            yield from _rows(each)
    else:
        cause = Message("{type} has no rows: give a result, or a list of results", type=type(result).__name__)
        raise TuibuError(cause)


def records(result: object) -> Results[dict[str, Any]]:
    """A result, or any nest of lists of results, as flat rows: `pandas.DataFrame(tuibu.records(result))`.

    The columns are those of the command's CSV. An exact number stays a `Fraction`, with a float in a column beside it.
    """
    return Results(_rows(result))


def _cell(name: str, value: object) -> str:
    text = "" if value is None else str(round(value, 6) if isinstance(value, float) else value)
    return f"<{name}>{text.translate(_ESCAPES)}</{name}>"


def html_table(rows: Sequence[Mapping[str, object]], notes: Iterable[str] = ()) -> str:
    """Rows with notes beneath. Empty columns are left out, and so are fractions that are given in decimals too."""

    def is_shown(column: str) -> bool:
        filled = [row for row in rows if row.get(column) not in (None, "")]
        is_repeated = any(isinstance(row[column], Fraction) and f"{column}_decimal" in row for row in filled)
        return bool(filled) and not is_repeated

    columns = list(filter(is_shown, dict.fromkeys(column for row in rows for column in row)))
    head = "".join(_cell("th", column) for column in columns)
    body = "".join(f"<tr>{''.join(_cell('td', row.get(column)) for column in columns)}</tr>" for row in rows)
    table = f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"
    return (table if rows else _cell("p", Message("No rows."))) + "".join(_cell("p", note) for note in notes)


def shown_as_table(kind: Kind) -> Kind:
    """Have a notebook show a class's rows. This is a decorator because a `NamedTuple` can have no other base."""
    kind._repr_html_ = lambda self: html_table(records(self))  # type: ignore[attr-defined]
    return kind
