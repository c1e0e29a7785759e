"""Cutting a date into tokens. Every character is in a token, or in the gap before one."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple, TypeAlias

from tuibu.core.days import BRANCHES
from tuibu.dates.text.characters import RAISED, matching
from tuibu.dates.text.lexicon import chinese_words, english_words, longest_chinese
from tuibu.dates.text.numbers import CYCLE_NAME
from tuibu.dates.text.vocabulary import ROMAN

Found: TypeAlias = tuple[str, Any, int]
"""A kind, a value, and where the token ends."""


class Token(NamedTuple):
    kind: str
    """One of the vocabulary's, or of the patterns here; `other` for what is no part of any date."""
    value: Any
    text: str
    """As the reader wrote it."""
    gap: str
    """The spaces and punctuation before it."""

    @property
    def is_chinese(self) -> bool:
        return max(self.text, default="") > "\u2e80"


def has_kind(tokens: list[Token], *kinds: str) -> bool:
    return not {token.kind for token in tokens}.isdisjoint(kinds)


def is_full_year(digits: object) -> bool:
    """Whether a token's value is 1281, 一二八一 or 一千二百八十一, as against the year of an era."""
    return isinstance(digits, str) and 2 < len(digits) < 9 and (set(digits).issubset(_DIGITS) or "千" in digits)


def spelled(tokens: list[Token]) -> str:
    """The reader's own text for a run of tokens."""
    return tokens[0].text + "".join(token.gap + token.text for token in tokens[1:])


_GAPS = " ,、·・‧.。;:/=\"'“”「」『』"
_DIGITS = "0123456789〇一二三四五六七八九"
_NUMERALS = "〇一二三四五六七八九十廿卅卌百千"
_NUMBER = (
    f"[0-9]+|[{_NUMERALS}](?:(?<=[十廿])[{_NUMERALS}]|[{_NUMERALS}](?![更鼓])|(?<=[十廿卅卌])[有又](?=[{_NUMERALS}]))*"
)
_UNITS = {"": "number", **dict.fromkeys("年載祀禩稔", "year"), "月": "month", "日": "day", "號": "day"}
_KE = f"(?:初?(?:{_NUMBER})?刻)?"
_COUNTED = re.compile(f"(初[一二三四五六七八九]|初?(?:{_NUMBER}))(?: ?([年載祀禩稔](?!代)|[月日號]))?")
_NAMED = re.compile(
    f"({CYCLE_NAME})(年|之?歲(?![次在除旦朝末首]|暮(?![春夏秋冬]))|日(?![南北長短]至)|時{_KE}|月(?![有食蝕犯掩入]))?"
)
# These are seldom needed, so they are compiled on first use. Each is tried only at the characters before it.
_PATTERNS = (
    (BRANCHES + "已戍", "hour", f".(?:[時刻]|[初正](?![月旦一二三四五六七八九十])|[初正](?=[一二三四]刻)){_KE}"),
    (_NUMERALS + "初0123456789", "hour", f"[初一二三四五][更鼓]|(?:{_NUMBER})(?:刻|[時點](?:(?:{_NUMBER})分|半)?)"),
    ("t0123456789", "hour", r"t?[0-9]{1,2}:[0-9]{2}(?::[0-9]{2}(?:\.[0-9]+)?)?(?:z|[+-][0-9]{2}:[0-9]{2}| ?[ap]m)?"),
    (_NUMERALS + "0123456789", "age", f"(?:{_NUMBER}) ?(?:歲(?![次在])|sui\\b)"),
    ("年壽享時行得", "age", f"[享時行得]?[年壽] ?(?![0-9]{{3}})(?>{_NUMBER})(?![年月日])歲?"),
    ("a", "age", "aged? [0-9]{1,3}(?: sui)?"),
    ("之前後", "offset", f"之?([前後])之?({_NUMBER})[日天夕夜]"),
    ("0123456789", "offset", "([0-9]{1,2}) days? (after|before)"),
    ("旬", "day", "旬[有又][一二三四五六七八九]日"),
    ("j", "calendar", r"jul\.(?=\))"),
)
_BY_OPENING = {
    char: [(kind, pattern) for opening, kind, pattern in _PATTERNS if char in opening]
    for char in "".join(opening for opening, _, _ in _PATTERNS)
}
_SIGNS = {
    **dict.fromkeys("-–", "dash"),
    **dict.fromkeys("([【〔〖{<〈", "bracket"),
    **dict.fromkeys(")]】〕〗}>〉", "bracket_end"),
    **dict.fromkeys("*'†‡※●•§#", "mark"),
    **dict.fromkeys("年月", "stray_unit"),
    "?": "about",
}
_OWN_SUFFIXES = {
    "month": "(?:之?月份?|份)?",
    "loose_month": "(?:之?月)?",
    "festival": "(?:佳?節|令節)?(?:之?日|之?[夕夜])?",
}
_OWN_SUFFIXES |= {"term": _OWN_SUFFIXES["festival"], "year_name": "(?:之?[歲年])?"}
_BEGINS_A_DATE = ("era", "state", "ruler", "year", "month", "season", "relative", "leap", "loose_month")


def _word(text: str, at: int) -> Found | None:
    words = chinese_words()
    for end in range(min(at + longest_chinese().get(text[at], 0), len(text)), at, -1):
        if meaning := words.get(text[at:end]):
            return *meaning, end
    return None


def _counted(text: str, at: int) -> Found | None:
    match = _COUNTED.match(text, at)
    if not match or match[0] == "〇":
        return match and ("mark", None, at + 1)
    return "day" if match[1][0] == "初" and not match[2] else _UNITS[match[2] or ""], match[1], match.end()


def _gives_way(text: str, at: int, end: int) -> bool:
    """Whether a word of two characters would take what belongs to the next, so that only its first counts.

    So 元年至正統三年 has no 至正, 明代宗 no 明代, and 冬至二年春 no solstice.
    """
    word = text[at:end]
    if word in ("冬至", "夏至") and end < len(text):
        after = _counted(text, end) or _word(text, end)
        return bool(after and after[0] in _BEGINS_A_DATE)
    after = _word(text, at + 1) if len(word) == 2 and (word[0] == "至" or word[1] == "代") else None
    if text[at : at + 3] == "至元年" and text[at + 3 : at + 4] in tuple("間中初末製造"):
        return False
    return bool(after and after[2] > end and after[0] != "state" and word[0] in chinese_words())


def _chinese(text: str, at: int) -> Found | None:
    if named := _NAMED.match(text, at):
        kind = {
            "": "name",
            "年": "year_name",
            "歲": "year_name",
            "日": "day_name",
            "時": "name_or_hour",
            "月": "unfixed",
        }
        return kind[(named[2] or "").lstrip("之")[:1]], named[1], named.end()
    word, counted = _word(text, at), _counted(text, at)
    if counted and (not word or counted[2] > word[2]):
        word = counted
    elif word and _gives_way(text, at, word[2]):
        return *chinese_words()[text[at]], at + 1
    if word and word[0] in _OWN_SUFFIXES and text[word[2] : word[2] + 1] in tuple("之月份佳節令日夕夜歲年"):
        suffix = re.compile(_OWN_SUFFIXES[word[0]]).match(text, word[2])
        return word[0], word[1], suffix.end() if suffix else word[2]
    return word


def _latin(text: str, at: int) -> Found:
    """The longest run of words that is in the vocabulary, whatever parts them: Hung-wu, T'ien-ch'i, O.S."""
    first = re.compile("[a-z]+").match(text, at)
    assert first
    word, before, after = first[0], text[:at], text[first.end() :]
    if before[-1:].isdigit() and word in ("st", "nd", "rd", "th", "bis"):
        return "leap_after" if word == "bis" else "ordinal_sign", None, first.end()
    if word in ("r", "i", "l") and re.search("[0-9)][ ./-]+$", before) and re.match("[ .]?[0-9]{1,2}(?![0-9])", after):
        return "leap", None, first.end()
    is_roman = word in ROMAN and re.search("[0-9][ ./-]+$", before)
    found: Found = ("roman", ROMAN.index(word) + 1, first.end()) if is_roman else ("other", None, first.end())
    letters, end = "", at
    for _ in range(6):
        if not (piece := re.compile("[-. ']{0,2}([a-z]+)").match(text, end)):
            break
        letters, end = letters + piece[1], piece.end()
        if meaning := english_words().get(letters):
            found = (*meaning, end)
    return found


def _patterned(text: str, at: int) -> Found | None:
    for kind, pattern in _BY_OPENING[text[at]]:
        if match := re.compile(pattern).match(text, at):
            value = {"calendar": "Julian", "day": f"十{match[0][2:3]}"}.get(kind, match.groups())
            return kind, value, match.end()
    return None


def _next(text: str, at: int) -> Found:
    char = text[at]
    found = _latin(text, at) if "a" <= char <= "z" else _chinese(text, at)
    is_whole = found and found[0] in ("year", "month", "day", "era", "name", "ruler") and found[2] > at + 1
    if char in _BY_OPENING and not is_whole and (pattern := _patterned(text, at)):
        found = pattern if not found or pattern[2] >= found[2] else found
    if found:
        return found
    if char in _SIGNS:
        return _SIGNS[char], char, at + 1
    if marks := re.compile(f"[{RAISED}]+").match(text, at):
        return "mark", None, marks.end()
    return "other", None, at + 1


def _is_prime(text: str, at: int) -> bool:
    """After a month's number, and closing no quotation, it marks the leap month."""
    return text[at] == "'" and text[at - 1 : at].isdigit() and not text.startswith("'")


def tokens_of(text: str) -> Iterator[Token]:
    """The tokens of text that is already `plain`."""
    spelling, at, after = matching(text), 0, 0
    while at < len(text):
        if spelling[at] in _GAPS and not _is_prime(spelling, at):
            at += 1
            continue
        kind, value, end = _next(spelling, at)
        yield Token(kind, value, text[at:end], spelling[after:at])
        at = after = end
