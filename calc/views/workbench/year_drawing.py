"""A year as a grid: a row for each month and a cell for each day."""

from collections.abc import Callable, Iterator, Sequence

from tuibu.core.glossary import english
from tuibu.core.names import FIRST_QUARTER, FULL, NEW, TERMS, month_name
from tuibu.core.records import Eclipse, MarkedDay, Month, MoonPhase, SolarTerm
from views import svg
from views.markup import Html, join, tag
from views.svg import Point, unit

_LEFT, _TOP, _CELL, _ROW = 72, 52, 13.5, 40
_CELL_HEIGHT = 16


def year_drawing(
    year: int,
    months: Sequence[Month],
    terms: Sequence[SolarTerm],
    phases: Sequence[MoonPhase],
    marked: Sequence[MarkedDay],
    eclipses: Sequence[Eclipse],
) -> Html:
    centres = {
        month.jdn + day: (_LEFT + _CELL * (day + 0.5), _TOP + _ROW * row)
        for row, month in enumerate(months)
        for day in range(month.days)
    }
    seen = [each.phases["greatest"].jdn for each in eclipses if each.visible]
    bottom = _TOP + _ROW * len(months)
    return svg.drawing(
        f"The months of {year}, with their terms, phases, marked days and eclipses. The tables give the same.",
        bottom + 76,
        svg.text((0, 10), "日 Day", "tick", "start"),
        (svg.text((_LEFT + _CELL * (day - 0.5), 10), day, "tick") for day in (1, 5, 10, 15, 20, 25, 30)),
        (_month(month, centres[month.jdn][1]) for month in months),
        (_term(term.name, centres[term.jdn]) for term in terms if term.jdn in centres),
        (_marked(day.name, centres[day.jdn]) for day in marked if day.jdn in centres),
        (_phase(phase.phase, centres[phase.jdn]) for phase in phases if phase.jdn in centres),
        (svg.circle(centres[jdn], 9, "eclipse-ring") for jdn in seen if jdn in centres),
        _legend(bottom),
    )


def _month(month: Month, y: float) -> Html:
    top, leap = y - _CELL_HEIGHT / 2, " leap" if month.leap else ""
    rules = "".join(f"M{unit(_LEFT + _CELL * day)} {unit(top)}v{_CELL_HEIGHT}" for day in range(1, month.days))
    return join(
        svg.text((_LEFT - 8, y), month_name(month.month, month.leap), f"han{leap}", "end"),
        svg.text((_LEFT - 8, y - 16), f"{leap} {month.month}".strip(), f"tick minor{leap}", "end"),
        svg.box((_LEFT, top), _CELL * month.days, _CELL_HEIGHT, f"days{leap}", rx=2),
        tag("path", d=rules, class_="day-rules"),
    )


def _term_cell(is_mid: bool, at: Point) -> Html:
    corner = (at[0] - _CELL / 2, at[1] - _CELL_HEIGHT / 2)
    return svg.box(corner, _CELL, _CELL_HEIGHT, "mid-term" if is_mid else "nodal-term")


def _term(name: str, at: Point) -> Html:
    is_mid, words = TERMS.index(name) % 2 == 0, f"{name} {english(name)}"
    half = 0.37 * svg.text_width(words)
    middle = min(max(at[0], _LEFT + half), _LEFT + 30 * _CELL - half)
    return join(_term_cell(is_mid, at), svg.text((middle, at[1] - 17), words, "fine" if is_mid else "fine tick"))


def _phase(phase: int, at: Point) -> Html:
    if phase in (NEW, FULL):
        return svg.circle(at, 4.2, "moon-dark" if phase == NEW else "moon-lit")
    half = f"M{unit(at[0])} {unit(at[1] - 4.2)}a4.2 4.2 0 0 {int(phase != FIRST_QUARTER)} 0 8.4z"
    return join(svg.circle(at, 4.2, "moon-lit"), tag("path", d=half, class_="moon-dark"))


def _marked(name: str, at: Point) -> Html:
    cross = "m-5-6 10 12m0-12-10 12" if name == "滅日" else "m0-7 6 7-6 7-6-7z"
    return tag("path", d=f"M{unit(at[0])} {unit(at[1])}{cross}", class_="marked-day")


def _legend(top: float) -> Iterator[Html]:
    keys: tuple[tuple[Callable[[Point], Html], str], ...] = (
        (lambda at: _phase(NEW, at), "朔 new moon"),
        (lambda at: _phase(FIRST_QUARTER, at), "弦 quarter"),
        (lambda at: _phase(FULL, at), "望 full moon"),
        (lambda at: _term_cell(True, at), "中氣 mid term"),
        (lambda at: _term_cell(False, at), "節氣 sectional term"),
        (lambda at: svg.circle(at, 8, "eclipse-ring"), "食 visible eclipse"),
        (lambda at: _marked("沒日", at), "沒 vanishing day"),
        (lambda at: _marked("滅日", at), "滅 extinction day"),
    )
    for place, (symbol, words) in enumerate(keys):
        x, y = 12 + 158 * (place % 3), top + 8 + 25 * (place // 3)
        yield join(symbol((x, y)), svg.text((x + 14, y), words, "minor", "start"))
