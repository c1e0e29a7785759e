"""Finding the glossary's terms in the Chinese."""

import re
from collections.abc import Iterator
from functools import cache

from tuibu.core.glossary import glossary

# The texts' own spellings of characters that the glossary has in standard form.
_STANDARD = str.maketrans("爲卽筭泛歷厯虚䇿歳靣㝎叅嵗", "為即算汎曆曆虛策歲面定參歲")
# A lone character is too common to mark, unless it is only ever technical, or is a fraction after a numeral.
_LONE = "[朓朒朏盈縮]|(?<=[一二三四五六七八九十百度])[太少半]"


@cache
def _pattern() -> re.Pattern[str]:
    longest_first = sorted((term for term in glossary() if len(term) > 1), key=len, reverse=True)
    return re.compile("|".join([*map(re.escape, longest_first), _LONE]))


def standard(text: str) -> str:
    return text.translate(_STANDARD)


def terms_in(text: str) -> Iterator[tuple[int, int, str]]:
    """The start, end and glossary form of each term, taking the longest at each place."""
    for match in _pattern().finditer(standard(text)):
        if match[0] in glossary():
            yield match.start(), match.end(), match[0]
