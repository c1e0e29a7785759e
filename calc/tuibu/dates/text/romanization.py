"""Wade-Giles from pinyin. Both are compared as bare letters, without tones, hyphens or apostrophes."""

import re

_SYLLABLE = "([zcs]h|[b-df-hj-np-tw-z]?)([aeiou]+(?:ng(?![aeiou])|n(?![aeiou]))?)"
_INITIALS = {"b": "p", "d": "t", "g": "k", "j": "ch", "q": "ch", "x": "hs", "zh": "ch", "r": "j", "z": "ts", "c": "ts"}
_FINALS = {"ong": "ung", "iong": "iung", "ian": "ien", "ie": "ieh", "ue": "ueh", "uo": "o"}
_WHOLE = {
    **{"zi": "tzu", "ci": "tzu", "si": "ssu szu", "zhi": "chih", "chi": "chih", "shi": "shih", "yi": "i yi"},
    **{"yan": "yen", "you": "yu", "he": "ho", "de": "te teh", "le": "lo le", "gui": "kuei", "guo": "kuo"},
}


def _spellings(initial: str, final: str) -> list[str]:
    return _WHOLE.get(initial + final, _INITIALS.get(initial, initial) + _FINALS.get(final, final)).split()


def romanizations(pinyin: str) -> set[str]:
    """A name's letters in pinyin, and in each usual Wade-Giles spelling."""
    spelled = [""]
    for initial, final in re.findall(_SYLLABLE, pinyin.lower()):
        spelled = [before + syllable for before in spelled for syllable in _spellings(initial, final)]
    return {re.sub("[^a-z]", "", pinyin.lower()), *spelled}


def initials(pinyin: str) -> str:
    """WL for Wanli, in lower case."""
    return "".join((initial + final)[0] for initial, final in re.findall(_SYLLABLE, pinyin.lower()))
