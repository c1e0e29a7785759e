"""Formulas as MathML. They are written in plain Unicode, so that they also read well in the YAML and the exports."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from sitegen.output import BuildError
from views.markup import Html, join, tag

_BRACKETS = {"(": ")", "[": "]", "⌊": "⌋", "|": "|"}
_RELATIONS, _SIGNS = "=≈<>≤≥", "+−±∓"
_LETTER = "[A-Za-zΑ-Ωα-ω]"
_WORD = r"(?:[A-Za-z][A-Za-z'’-]+|[㐀-鿿]+)"
_TOKEN = re.compile(
    r"(?P<number>[0-9]+(?:,[0-9]{3})*(?:\.[0-9]+)?…?|[½⅓¼¾])|(?P<raised>[⁰¹²³⁴-⁹⁻ⁿ]+)|(?P<lowered>[₀-₉₊₋ₙᵢ]+)"
    rf"|(?P<operator>mod\b|[{_RELATIONS}{_SIGNS}×÷·,;…→])|(?P<words>{_WORD}(?: (?:a )?(?!mod\b){_WORD})*)"
    rf"|(?P<letter>{_LETTER}′?)|(?P<mark>[/√()\[\]⌊⌋|])|(?P<unknown>\S)"
)
_LONGEST_UNBROKEN = 28
_WORD_SPACE = "\u00a0"


class _Item(NamedTuple):
    sort: Literal["factor", "words", "operator", "slash"]
    mathml: Html
    text: str = ""
    inside: Html | None = None
    """What its round brackets hold. A fraction's bar or a root's does their work."""


def _row(items: Sequence[_Item]) -> Html:
    """Words keep a space from their neighbours, unless an operator brings its own."""
    parts: list[Html] = []
    for at, item in enumerate(items):
        if item.sort != "words":
            parts.append(item.mathml)
            continue
        before, after = (
            _WORD_SPACE * (0 <= near < len(items) and items[near].sort != "operator") for near in (at - 1, at + 1)
        )
        # As <mtext>, words would count as blank space, and the signs between them would be set wrongly.
        parts.append(tag("mi", before, item.text, after, class_="words"))
    return parts[0] if len(parts) == 1 else tag("mrow", parts)


def _operand(items: Sequence[_Item]) -> Html:
    return items[0].inside if len(items) == 1 and items[0].inside else _row(items)


def _nearest(items: list[_Item], end: int) -> list[_Item]:
    """Take one phrase, or all the factors that stand together, from the start (0) or the end (−1) of some items."""
    taken = [items.pop(end)] if items and items[end].sort in ("factor", "words") else []
    while taken and taken[0].sort == "factor" and items and items[end].sort == "factor":
        taken.append(items.pop(end))
    if not taken:
        raise ValueError("a fraction lacks one of its terms")
    return taken[::-1] if end else taken


def _with_fractions(waiting: list[_Item]) -> list[_Item]:
    done: list[_Item] = []
    while waiting:
        item = waiting.pop(0)
        if item.sort == "slash":
            item = _Item("factor", tag("mfrac", _operand(_nearest(done, -1)), _operand(_nearest(waiting, 0))))
        done.append(item)
    return done


def _bracketed(opening: str, items: Sequence[_Item]) -> _Item:
    inside = _row(items)
    stretchy = None if "<mfrac" in inside else "false"
    left, right = (tag("mo", each, stretchy=stretchy, lspace=0, rspace=0) for each in (opening, _BRACKETS[opening]))
    return _Item("factor", tag("mrow", left, inside, right), inside=inside if opening == "(" else None)


def _script(name: str, base: list[_Item], characters: str) -> _Item:
    if not base or base[-1].sort not in ("factor", "words"):
        raise ValueError(f"{characters} follows nothing")
    return _Item("factor", tag(name, _row([base.pop()]), _row(_parse(unicodedata.normalize("NFKC", characters)))))


def _with_roots(items: list[_Item]) -> list[_Item]:
    for at in reversed([at for at, item in enumerate(items) if item.text == "√"]):
        if not items[at + 1 :]:
            raise ValueError("√ stands before nothing")
        items[at : at + 2] = [_Item("factor", tag("msqrt", _operand(items[at + 1 : at + 2])))]
    return items


def _items(tokens: Iterator[re.Match[str]], closing: str = "") -> list[_Item]:
    items: list[_Item] = []
    for token in tokens:
        sort, text = token.lastgroup, token[0]
        if text == closing:
            break
        if text in _BRACKETS:
            items.append(_bracketed(text, _items(tokens, _BRACKETS[text])))
        elif sort in ("raised", "lowered"):
            items.append(_script("msup" if sort == "raised" else "msub", items, text))
        elif sort == "number":
            items.append(_Item("factor", tag("mn", text)))
        elif sort == "letter":
            name = tag("mi", text[0])
            items.append(_Item("factor", tag("msup", name, tag("mo", text[1:])) if text[1:] else name))
        elif sort == "words":
            items.append(_Item("words", Html(), text))
        elif sort == "operator" or text == "√":
            items.append(_Item("operator", tag("mo", text), text))
        elif text == "/":
            items.append(_Item("slash", Html()))
        else:
            raise ValueError(f"'{text}' is unmatched, or is no part of a formula")
    else:
        if closing:
            raise ValueError(f"'{closing}' is missing")
    return _with_fractions(_with_roots(items))


def _parse(formula: str) -> list[_Item]:
    return _items(_TOKEN.finditer(formula))


def _terms(items: Sequence[_Item]) -> list[list[_Item]]:
    """Cut after each sign and relation that has something before it."""
    terms: list[list[_Item]] = [[]]
    for item in items:
        is_joint = item.sort == "operator" and item.text in _RELATIONS + _SIGNS and terms[-1]
        # The empty row keeps the sign's spacing, which it would lose as the last thing in a formula.
        terms[-1] += [item, _Item("operator", tag("mrow"))] if is_joint else [item]
        terms += [[]] if is_joint else []
    return [each for each in terms if each]


def typeset(formula: str, displayed: bool = False) -> Html:
    """Browsers do not break a line within `<math>`, so a long formula is set as several."""
    try:
        items = _parse(formula)
    except ValueError as error:
        raise BuildError(f"the formula {formula} cannot be set: {error}") from None
    parts = _terms(items) if len(formula) > _LONGEST_UNBROKEN else [items]
    maths = (tag("math", _row(each), displaystyle="true" if displayed else None) for each in parts)
    return Html("<wbr>".join(maths))


def _part_of_line(part: str) -> Html:
    is_gloss = part.endswith(":") or all(token.lastgroup in ("words", "number") for token in _TOKEN.finditer(part))
    return tag("span", part if is_gloss else typeset(part, displayed=True))


def _line(parts: Sequence[str]) -> Html:
    is_continued = parts[0][0] in f"{_RELATIONS}{_SIGNS}×÷"
    return tag("p", (join(_part_of_line(each), " ") for each in parts), class_="continued" if is_continued else None)


def displayed(block: str) -> Html:
    """Indented lines. Two spaces part a formula from the next, or from a gloss in words; a colon, from its label."""
    lines = (re.split(" {2,}|(?<=:) ", line.strip()) for line in block.splitlines() if line.strip())
    return tag("div", map(_line, lines), class_="formula")
