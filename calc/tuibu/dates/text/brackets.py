"""What a bracket holds: a footnote mark, words, some of the date's own parts, or the same date said another way."""

import re

from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Message
from tuibu.dates.text.asides import is_dating
from tuibu.dates.text.characters import matching
from tuibu.dates.text.tokens import Token, spelled

# A number below 900 is no year here.
_NOTE_NUMBER = "[0-9]{1,2}|[1-8][0-9]{2}|[一二三四五六七八九十〇]{1,2}|[二三]十[一二三四五六七八九]|[a-z]"
_FOOTNOTE = rf"(?:註釋?|n\.?|note|fn\.?)? ?(?:{_NOTE_NUMBER})(?:[,、–-] ?[0-9]{{1,2}})*"
_TENS_AND_ONES = "(?:.?十|廿|卅)[一二三四五六七八九]|[一二三四五六]十"
_MONTHS = {"month", "month_name", "loose_month", "festival", "term"}
_YEARS = {"era", "ruler", "year", "year_name"}
_UNITS = {"年": "year", "月": "month", "日": "day"}


def _closing(tokens: list[Token], opening: int) -> int:
    """A bracket that is never closed runs to the end."""
    depth = 0
    for at in range(opening, len(tokens)):
        depth += (tokens[at].kind == "bracket") - (tokens[at].kind == "bracket_end")
        if not depth:
            return at
    return len(tokens)


def _is_gloss(inner: list[Token], outer: list[Token], before: list[Token]) -> bool:
    kinds, others = {token.kind for token in inner}, {token.kind for token in outer}
    figures = [token for token in inner if token.kind in ("number", "roman")]
    if kinds & {"other", "word", "dash", "to", "day_number", "gloss"} or len(figures) > 1:
        return True
    if kinds & _MONTHS:
        is_western = any(
            token.kind == "month_name" or token.text[0].isdigit() for token in inner if token.kind in _MONTHS
        )
        return bool(kinds & _YEARS or others & _MONTHS or (is_western and others & {"era", "ruler"}))
    # After a whole Western date, an era says nothing of how its month is to be read.
    has_month = any(token.kind in _MONTHS for token in before) or sum(token.kind == "number" for token in before) > 1
    return bool(kinds & {"era", "ruler"}) and has_month and not others & {"era", "ruler"}


def _supplied(inner: list[Token], opening: Token, after: list[Token]) -> list[Token] | None:
    """An editor's figure where the date needs one: 萬曆[十]年, or 1368-01-[23]."""
    if len(inner) != 1 or not (inner[0].kind == "number" or inner[0].text in ("元", "正")):
        return None
    if after and after[0].text in _UNITS and not after[0].gap:
        value = inner[0].value if inner[0].kind == "number" else 1
        return [Token(_UNITS[after[0].text], value, inner[0].text + after.pop(0).text, opening.gap or " ")]
    return [inner[0]._replace(gap=opening.gap)] if opening.gap in ("/", "-") and inner[0].kind == "number" else None


def _could_be_part_of_number(inner: list[Token], after: list[Token]) -> bool:
    """An editor's 〔二十〕二年 looks like a note's mark."""
    if len(inner) != 1 or inner[0].kind != "number" or not after or after[0].gap:
        return False
    is_one_number = re.match(_TENS_AND_ONES, inner[0].text + after[0].text) is not None
    return is_one_number and after[0].kind in ("year", "month", "day", "number") and len(inner[0].text) < 3


def unbracketed(tokens: list[Token]) -> list[Token]:
    """Each bracket made a `mark`, or a `gloss` whose value is its tokens, or else opened into the date."""
    found: list[Token] = []
    rest = list(tokens)
    while rest:
        if rest[0].kind != "bracket":
            found.append(rest.pop(0))
            continue
        end = _closing(rest, 0)
        opening, text, inner, rest = rest[0], spelled(rest[: end + 1]), unbracketed(rest[1:end]), rest[end + 1 :]
        is_after_dash = bool(found) and found[-1].kind == "dash"
        if supplied := _supplied(inner, opening._replace(gap="-") if is_after_dash else opening, rest):
            found += [each._replace(gap="") for each in supplied] if is_after_dash else supplied
            found.append(Token("supplied", text, "", ""))
        elif _could_be_part_of_number(inner, rest):
            cause = Message(
                "{text} can be a note's mark or part of the number: remove the mark, or its brackets", text=quoted(text)
            )
            raise TuibuError(cause)
        elif not inner or re.fullmatch(_FOOTNOTE, matching(spelled(inner))) or not _says_something(inner):
            found.append(Token("mark", None, text, opening.gap))
        elif (found or rest) and _is_gloss(inner, found + rest, found):
            found.append(Token("gloss", inner, text, opening.gap))
        else:
            found += [inner[0]._replace(gap=opening.gap or " "), *inner[1:]]
            rest[:1] = [each._replace(gap=each.gap or " ") for each in rest[:1]]
    return found


def _says_something(inner: list[Token]) -> bool:
    if any(token.kind in ("other", "word") for token in inner):
        return any(is_dating(token) and token.kind != "era" for token in inner)
    return not all(token.kind in ("age", "mark", "filler", "title") for token in inner)
