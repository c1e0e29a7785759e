"""Text as readers type it."""

from unicodedata import normalize

_DASHES = str.maketrans("−‐‑‒–—", "------", "\u200b\ufeff")


def tidy(text: str) -> str:
    """The text with full-width forms, dashes and stray spaces made plain."""
    return " ".join(normalize("NFKC", text).translate(_DASHES).split())
