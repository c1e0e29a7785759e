"""Pinyin for the treatises' terms."""

import unicodedata
from functools import cache

from pypinyin import Style, lazy_pinyin

# Characters with several readings, as these texts nearly always use them; then the words that are exceptions.
_READINGS = """
    差chā 率lǜ 數shù 宿xiù 朓tiǎo 朒nǜ 朏fěi 沒mò 更gēng 行xíng 參shēn 氐dī 觜zī 少shǎo 降jiàng 中zhōng 相xiāng 分fēn
    度dù 應yìng 間jiān 長cháng 重chóng 處chǔ 王wàng 種zhòng 汎fàn 縮suō 轉zhuǎn 為wéi 得dé 不bù 一yī 子zǐ 正zhèng
    地dì 見xiàn 合hé 乘chéng 盡jìn 夫fū 發fā 角jiǎo 斗dǒu 攢cuán 沈chén 辟bì
"""
_USUAL = {reading[0]: reading[1:] for reading in _READINGS.split()}
_WORDS = {"天正": "tiān zhēng", "正月": "zhēng yuè", "消長": "xiāo zhǎng"}


@cache
def pinyin(text: str) -> str:
    syllables = lazy_pinyin(list(text), Style.TONE)
    syllables = [_USUAL.get(char, syllable) for char, syllable in zip(text, syllables, strict=True)]
    for word, reading in _WORDS.items():
        if (at := text.find(word)) >= 0:
            syllables[at : at + len(word)] = reading.split()
    return " ".join(syllables)


def toneless(text: str) -> str:
    """Pinyin as people type it: no tones, no spaces."""
    return "".join(char for char in unicodedata.normalize("NFD", pinyin(text)) if char.isascii() and char.isalpha())
