"""The concordance's table of the systems' chief constants beside the real sky's."""

from collections.abc import Iterator
from string import ascii_lowercase

from evidence import modern_constants
from evidence.constants import CONSTANTS, Constant, Unit, figure
from sitegen.measured import modern_values
from tuibu import SYSTEMS
from tuibu.core.system import Caveat
from tuibu.systems import descriptor
from views.markup import Html, join, mixed, scrolling, tag
from views.request import Request

_MARKS = "†‡§¶‖" + ascii_lowercase
_SECONDS_IN_A_DAY = 86_400


def difference(excess: float, unit: Unit) -> str:
    """By how much a figure passes the modern one, in a unit that can be pictured."""
    if unit != "days":
        size = f"{abs(excess) * 60:.0f}′" if unit == "degrees" else f"{abs(excess):.1f}″"
        return f"{size} too {'great' if excess > 0 else 'small'}"
    seconds = abs(excess) * _SECONDS_IN_A_DAY
    if seconds < 0.05:
        return "within 0.1 s"
    size = f"{seconds / 60:.0f} min" if seconds >= 120 else f"{seconds:.{0 if seconds >= 10 else 1}f} s"
    return f"{size} too {'long' if excess > 0 else 'short'}"


def _cells(constant: Constant, modern: float, notes: list[Caveat]) -> Iterator[Html]:
    for found in (figure(constant, system) for system in SYSTEMS):
        if found is None:
            yield tag("td", tag("small", "none"))
            continue
        passage, value, du, caveats = found
        notes += (each for each in caveats if each.text not in (note.text for note in notes))
        marks = "".join(mark for mark, note in zip(_MARKS, notes, strict=False) if note in caveats)
        stated = f"{du:.{2 if constant.unit == 'degrees' else 4}f} du · " if du else ""
        yield tag(
            "td",
            tag("a", f"{value:.{constant.places}f}", href=Request((), "../").passage_url(passage)),
            tag("b", marks, class_="doubt") if marks else None,
            tag("small", stated, difference(value - modern, constant.unit)),
        )
    yield tag("td", f"{modern:.{constant.places}f}")


def constants_table() -> Html:
    modern, notes = modern_values(), list[Caveat]()
    names = ("Constant", *(descriptor(system).title for system in SYSTEMS), f"Modern, for {modern_constants.YEAR}")
    rows = [
        tag(
            "tr",
            tag("th", each.title, tag("small", each.unit), scope="row", class_="lead"),
            _cells(each, modern[each.key], notes),
        )
        for each in CONSTANTS
    ]
    head = tag(
        "thead",
        tag("tr", (tag("th", name, scope="col", class_=None if at else "lead") for at, name in enumerate(names))),
    )
    footnotes = (
        tag("p", tag("b", _MARKS[at], class_="doubt"), " ", mixed(note.text), class_="footnote")
        for at, note in enumerate(notes)
    )
    table = tag("table", head, tag("tbody", rows), class_="data scores stacked", data_roving=True)
    return join(scrolling("Constants", table), footnotes)
