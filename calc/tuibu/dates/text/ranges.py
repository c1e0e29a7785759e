"""Dashes, slashes and the word 至: the joints of one date, or what parts the two ends of a range."""

from typing import NamedTuple

from tuibu.core.errors import TuibuError
from tuibu.core.messages import Message
from tuibu.dates.text.asides import open_ended, unknown_part
from tuibu.dates.text.grammar import FIELDS, MisplacedError, read_parts
from tuibu.dates.text.parts import FIGURES, MONTH, NUMERALS, YEAR, GivenTwiceError, Order, Parts
from tuibu.dates.text.tokens import Token, has_kind, is_full_year, spelled
from tuibu.dates.text.written import NotADateError

_UNITS = ("year", "month", "day")
_NO_SUCH_SHAPE = (MisplacedError, GivenTwiceError, NotADateError)
_LONGEST_SHORT_RANGE = 11


class Dated(NamedTuple):
    """One date, with the tokens of each bracket that says it another way."""

    parts: Parts
    glosses: tuple[list[Token], ...] = ()


class Span(NamedTuple):
    """One way to read a text: a date, or a range from it to `end`."""

    start: Dated
    end: Dated | None = None
    shares_era: bool = False


def spans_of(tokens: list[Token], order: Order | None) -> list[Span]:
    """Every way to read the tokens. There are two where a hyphen can part a year from its month, or from a year."""
    if 2 <= len(tokens) <= 3 and (span := _two_numbers(tokens, order)):
        return [span]
    if not has_kind(tokens, "dash", "to", "from"):
        return [Span(_dated(tokens, order))]
    text, is_from = spelled(tokens), tokens[0].kind == "from"
    tokens = tokens[is_from:]
    is_negative = [(each.kind, each.gap) for each in tokens[:2]] == [("dash", ""), ("number", "")]
    places = [at for at, token in enumerate(tokens) if token.kind in ("dash", "to") and at >= is_negative]
    if (is_from and not places) or places[:1] == [0] or places[-1:] == [len(tokens) - 1]:
        raise open_ended(text)
    if any("/" in tokens[at].gap + tokens[at + 1].gap for at in places):
        raise unknown_part(text)
    if span := _interval(tokens, order):
        return [span]
    joints = {tokens[at].gap + tokens[at].value if tokens[at].kind == "dash" else "to" for at in places}
    if is_from or "to" in joints or len(joints) > 1 or (len(places) == 1 and joints != {"-"}):
        return [_cut(tokens, order)]
    if len(places) == 1:
        return _at_one_hyphen(tokens, order)
    try:
        return [Span(_dated(tokens, order))]
    except _NO_SUCH_SHAPE:
        if not places:
            raise
        return [_cut(tokens, order)]


def _dated(tokens: list[Token], order: Order | None, bare: tuple[str, ...] = ()) -> Dated:
    glosses = tuple(token.value for token in tokens if token.kind == "gloss")
    own = [token for token in tokens if token.kind != "gloss"] if glosses else tokens
    return Dated(read_parts(own, order, bare), glosses)


def _at_one_hyphen(tokens: list[Token], order: Order | None) -> list[Span]:
    """Wanli 10-11 is a month or two years. Elsewhere a lone hyphen makes a range if it can."""
    kinds = [token.kind for token in tokens if token.kind not in ("state", "ruler")]
    if kinds == ["era", "number", "dash", "number"] and tokens[-1].text.isdecimal():
        first, last = _dated(tokens[:-2], order).parts.era_year or 0, int(tokens[-1].value)
        month = [Span(_dated(tokens, order))] if last <= 12 else []
        return month + ([_cut(tokens, order)] if last > first or not month else [])
    try:
        return [_cut(tokens, order)]
    except _NO_SUCH_SHAPE:
        return [Span(_dated(tokens, order))]


def _two_numbers(tokens: list[Token], order: Order | None) -> Span | None:
    """1405-07, 1405/07 and 1405–07: a month, two years, or either."""
    first, second = tokens[0], tokens[-1]
    joint = second.gap.strip() if len(tokens) == 2 else tokens[1].value if tokens[1].kind == "dash" else ""
    if joint not in ("-", "–", "/") or not (first.text + second.text).isdecimal() or len(first.text) < 3:
        return None
    year, number, later = int(first.value), int(second.value), _later_year(int(first.value), second.value)
    is_near = 0 < later - year <= _LONGEST_SHORT_RANGE
    if not 1 <= number <= 12:
        is_range = is_near or joint == "–" or len(second.text) > 2 or later // 100 == year // 100
        return _range([first], [second], order) if is_range else None
    if joint == "–" and is_near:
        return _range([first], [second], order)
    could_be_years = is_near and (len(second.text) == 2 or later == year + 1)
    if joint == "–" or (joint == "/" and could_be_years):
        raise TuibuError(
            Message(
                "{text} can be two years or a month: write {year}–{later} or {year}-{month:02d}",
                text=spelled(tokens),
                year=year,
                later=later,
                month=number,
            )
        )
    month = _dated(tokens, order)
    if is_near:
        remark = Message("This is read as a month. For the years, write {year}–{later}.", year=year, later=later)
        month.parts.remarks += (remark,)
    return Span(month)


def _later_year(year: int, digits: str) -> int:
    """1405–07 ends in 1407, and 1398–02 in 1402."""
    if len(digits) > 2:
        return int(digits)
    unit = 10 if len(digits) == 1 else 100
    later = year - year % unit + int(digits)
    return later if later > year or unit == 10 else later + unit


def _interval(tokens: list[Token], order: Order | None) -> Span | None:
    """1281-03-21/1281-04-02."""
    at = next((at for at, token in enumerate(tokens) if at > 2 and token.gap == "/" and is_full_year(token.value)), 0)
    return _range(tokens[:at], tokens[at:], order) if at and is_full_year(tokens[0].value) else None


def _cut(tokens: list[Token], order: Order | None) -> Span:
    """The range that the likeliest joint makes: a word, or a long or spaced dash, before a hyphen."""
    words = [at for at, token in enumerate(tokens) if token.kind == "to"]
    dashes = [at for at, token in enumerate(tokens) if token.kind == "dash" and at]
    errors = []
    for at in words or sorted(dashes, key=lambda at: tokens[at].gap + tokens[at].value == "-"):
        # Chinese doubles its dash.
        is_doubled = not words and tokens[at + 1].kind == "dash" and at + 2 < len(tokens)
        try:
            return _range(tokens[:at], tokens[at + 1 + is_doubled :], order)
        except TuibuError as error:
            errors.append(error)
    raise errors[0]


def _start(left: list[Token], right: list[Token], order: Order | None) -> Dated:
    """A bare number counts what the end counts, as in 三至五月 and 21–23 March."""
    if left[-1].kind in ("number", "ordinal") and not is_full_year(left[-1].value):
        if right[0].kind in _UNITS:
            left = [*left[:-1], left[-1]._replace(kind=right[0].kind)]
        elif len(left) == 1 and has_kind(right, "month_name", "month"):
            return _dated(left, order, ("day",))
    return _dated(left, order)


def _end(start: Parts, right: list[Token], order: Order | None) -> Dated:
    """Bare numbers stand for the start's last parts, as in Wanli 10/3/4–6 and 1405–07."""
    finest, first = max(start.ranks, default=YEAR), right[0]
    is_short = first.kind in ("number", "year") and first.text[0].isdigit() and not is_full_year(first.value)
    if is_short and start.year and not start.has_reign and ((finest, len(right)) == (YEAR, 1) or first.kind == "year"):
        right = [first._replace(value=str(_later_year(start.year, first.value))), *right[1:]]
    if is_full_year(right[0].value) or has_kind(right, "era", "ruler", "month_name", "day_number", *_UNITS):
        return _dated(right, order, FIELDS[:finest][-1:] if first.kind == "name" else ())
    count = sum(token.kind in ("number", "ordinal", "name") and not is_full_year(token.value) for token in right)
    if count > finest:
        raise MisplacedError(first)
    return _dated(right, order, FIELDS[finest - count : finest])


def _range(left: list[Token], right: list[Token], order: Order | None) -> Span:
    if any(token.kind in ("to", "from") for token in left + right):
        raise MisplacedError(right[0])
    start = _start(left, right, order)
    end = _end(start.parts, right, order)
    first, last = start.parts, end.parts
    # An end that is finer than the start has nothing to run from, as in 正月至初四.
    coarsest = min((rank for rank in last.ranks if rank >= YEAR), default=None)
    is_loose = not last.has_year and not last.relative
    if (
        not first.ranks
        or (is_loose and (last.month or 0) > 12)
        or (is_loose and (coarsest is None or coarsest > max(first.ranks)))
    ):
        raise MisplacedError(right[0])
    shares_era = first.has_reign and not last.has_reign
    if last.day is not None and MONTH not in last.ranks and last.year is not None and not first.has_year:
        last = last.changed(month=first.month, style=first.style, follows_western_year=True)  # March 21–23, 1281.
    if not first.has_year:
        first = first.within(last)
    last = last.within(first)
    if {first.style, last.style} == {FIGURES, NUMERALS}:
        first, last = (each.changed(style=NUMERALS) for each in (first, last))
    named = [each.calendar for each in (first, last) if each.calendar not in ("", "Western")]
    if len(named) == 1:
        first, last = (each.changed(calendar=named[0]) for each in (first, last))
    return Span(start._replace(parts=first), end._replace(parts=last), shares_era)
