"""Reading a figure as a treatise writes it, place by place. What could be read in two ways is refused."""

import re
from fractions import Fraction

from tuibu.core.errors import TuibuError, quoted
from tuibu.core.index import Constant
from tuibu.core.messages import Message
from tuibu.core.numerals import numerals_in, read_numeral

_FORMS = str.maketrans(
    {"万": "萬", "亿": "億", "余": "餘", "约": "約", "零": "〇", "○": "〇", "廿": "二十", "卅": "三十"}
)
_DIGIT = "[一二三四五六七八九]"
_NUMERAL = "[0-9.〇一二三四五六七八九十百千萬億空]"
_BELOW_MYRIAD = f"(?:〇?{_DIGIT}?千)?(?:〇?{_DIGIT}?百)?(?:〇?{_DIGIT}?十)?(?:〇?{_DIGIT})?"
_DIGIT_BY_DIGIT = re.compile("[0-9]+|[〇一二三四五六七八九]+")
_CHINESE = re.compile(
    f"空|[〇一二三四五六七八九]+|(?:(?!億){_BELOW_MYRIAD}億)?(?:(?!萬){_BELOW_MYRIAD}萬)?{_BELOW_MYRIAD}"
)
_ARABIC = re.compile(r"[0-9]+(\.[0-9]+)?")
_PAUSE = "[ ,、;()。]*"


def without_heading(constant: Constant, text: str) -> str:
    """The figure alone, from a passage that was copied whole. What stands before a colon may itself be a figure."""
    heading, colon, body = text.partition(":")
    could_be_figure = re.fullmatch(f"({_NUMERAL}|[少半太{constant.words}])*", heading.translate(_FORMS))
    if colon and heading.isalpha() and not could_be_figure:
        text = body.strip()
    return text.removeprefix(constant.term).strip(" :,。")


def _pattern(places: list[list[str]]) -> str:
    """The first places of a figure, as many as are given. Each has its two words, its numeral and its quarter."""
    pattern = ""
    for before, after in reversed(places):
        numeral = f"({_NUMERAL}+)(?!{_NUMERAL})"
        pattern = f"(?:({before})? ?{numeral} ?([少半太])?({after})?([少半太])?{_PAUSE}{pattern})?"
    return pattern


def _numeral(text: str) -> Fraction:
    if _ARABIC.fullmatch(text):
        return Fraction(text)
    if _CHINESE.fullmatch(text):
        return Fraction(read_numeral(text))
    cause = Message("{text} is not one numeral: write it as 三十二萬七千三百六十一 or as 327361", text=quoted(text))
    raise TuibuError(cause, "set")


def _model(constant: Constant) -> str:
    """How the figure is laid out, with one word for each place."""
    places = (place.split("#") for place in constant.words.split())
    return " ".join(f"{before}…" if before else f"…{after}" for before, after in places)


def _unreadable(constant: Constant, text: str) -> TuibuError:
    names = {"text": quoted(text), "term": constant.term}
    if constant.words == "#":
        return TuibuError(Message("{text} is not a figure for {term}: give one number", **names), "set")
    cause = Message(
        "{text} is not a figure for {term}: give one Arabic number, or {model} with 空 for an empty place",
        model=_model(constant),
        **names,
    )
    return TuibuError(cause, "set")


def _fills(numeral: str, constant: Constant, at: int) -> bool:
    width = constant.weights[at - 1] / constant.weights[at]
    return bool(_DIGIT_BY_DIGIT.fullmatch(numeral)) and 10 ** len(numeral) == width


def read_places(constant: Constant, text: str) -> Fraction:
    """The value of a figure in the text's places. Trailing ones may be left out, where the words show it."""
    places = [place.split("#") for place in constant.words.split()]
    match = re.fullmatch(_pattern(places), text.translate(_FORMS))
    given = [match.groups()[5 * at : 5 * at + 5] for at in range(len(places))] if match else []
    given = [place for place in given if place[1]]
    values = []
    for at, (before, numeral, quarter, after, late_quarter) in enumerate(given):
        # With places left out, only a word can show which remain. A lone numeral that counts ones needs none.
        needs_word = len(given) < len(places) if at else len(given) == 1 and constant.weights[0] != 1
        # A later place that has no words is a run of decimals, 二日四〇一四, and must fill its width.
        is_short = at and not any(places[at]) and not _fills(numeral, constant, at)
        if (quarter and late_quarter) or (needs_word and any(places[at]) and not (before or after)) or is_short:
            raise _unreadable(constant, text)
        values.append((_numeral(numeral) + sum(numerals_in(quarter or late_quarter or ""))) * constant.weights[at])
    if not values:
        raise _unreadable(constant, text)
    if any(value >= above for above, value in zip(constant.weights, values[1:], strict=False)):
        cause = Message(
            "{text} is not a figure for {term}: a later place holds a whole one of the place before",
            text=quoted(text),
            term=constant.term,
        )
        raise TuibuError(cause, "set")
    return sum(values, Fraction())
