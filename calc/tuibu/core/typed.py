"""Text as readers type it."""

from unicodedata import combining, normalize

_DASHES = str.maketrans("−‐‑‒–—", "------", "\u200b\ufeff")
# Each word is the form that the names here use, then the simplified and variant forms that stand for it.
_FORMS = """
曆历歷歴暦厯厤 時时 觀观観 統统綂 修脩 雲云 考攷 紀纪 會会 開开 驚惊 蟄蛰 穀谷 滿满満 種种 處处処 清淸 陽阳 陰阴隂
歲岁歳嵗 熒荧 鎮镇鎭 填塡 宮宫 壽寿 實实 沈沉 婁娄 鶉鹑 黃黄 蝕蚀
"""
_SPELLED = {ord(other): forms[0] for forms in _FORMS.split() for other in forms[1:]}
_SPELLED |= dict.fromkeys(map(ord, " _'’‘ʻ《》"), "")


def tidy(text: str) -> str:
    """The text with full-width forms, dashes and stray spaces made plain."""
    return " ".join(normalize("NFKC", text).translate(_DASHES).split())


def spelled(name: object) -> str:
    """One spelling for a name in either script and any letter case, with or without tone marks, spaces and hyphens."""
    bare = "".join(char for char in normalize("NFD", tidy(str(name))) if not combining(char)).lower()
    # A leading dash is a minus sign.
    return (bare[:1] + bare[1:].replace("-", "")).translate(_SPELLED)
