"""One form for each character that a date is written with."""

import re
from unicodedata import normalize

from tuibu.core.typed import tidy

# Each word is the form that the tables here use, then the simplified and variant forms that stand for it.
_FORMS = """
曆历歷歴暦厯厤𠪱𠪾 德徳悳惪 祐佑 啟启啓唘啔 禎祯楨 寧宁甯寜寕寍𡨴 弘宏𢎞𢎪 熙熈煕凞𤋮 萬万 紹绍 聖圣 國国囯 乾干乹亁
開开𨳩 寶宝寳 興兴㒷 慶庆 豐丰豊 觀观覌 統统綂 貞贞 順顺 樂乐楽 輔辅 會会㑹 聰聪聦 緒绪 應应 壽寿夀 義义 清淸 淳湻
吳吴呉 憲宪 遼辽 後后 馬马 真眞 窩窝 闊阔 台臺 貴贵 衛卫衞 閏闰閠潤润𨳝 臘腊臈蠟蜡 歲岁歳嵗𡻕亗 農农 陰阴隂 陽阳
舊旧 號号 紀纪 既旣 維维 年秊 卯夘戼邜 丑丒醜 里裏裡 時时旹 間间閒 泰㤗 明眀朙 定㝎 崇崈 隆𨺚 景㬌 高髙 望朢
秋秌龝穐 玄𤣥 欽钦 莊庄荘 惠恵 閔闵 懷怀 獻献 廢废 晉晋 漢汉 韓韩 鮮鲜 麗丽 龍龙 飛飞 極极 載载 於于 約约 許许 頃顷
從从 終终 穀谷榖 鐘钟鍾锺 呂吕 賓宾 則则 無无 黃黄 夾夹 蘭兰 暢畅 壯壮 蠶蚕 麥麦 皋臯皐 涂塗 驚惊 蟄蛰 滿满 種种
處处䖏 節节 燈灯 長长 貺贶 幾几 點点 書书 記记 題题 識识 誌志 謹谨 鐫镌 鑄铸 歿殁 進进 舉举 敕勅勑 閼阏 彊強强 攝摄
單单 執执 協协 灘滩 閹阉 淵渊 週周 浣澣瀚 同仝 註注 亥𠅆 寅𡩟 初𥘉 春㫪 符苻 又乂 日曰 製制 詰诘
〇零○◯ 一壹弌 二貳贰弍貮 三叁參叄参弎 四肆 五伍 六陸陆 七柒漆 八捌 九玖 十拾 廿卄念廾 卅丗
"""
_FOLDED = {ord(other): forms[0] for forms in _FORMS.split() for other in forms[1:]}
# Joiners, marks of direction, the soft hyphen, and glyph selectors.
_UNSEEN = dict.fromkeys(
    (*range(0x200B, 0x2010), *range(0x202A, 0x202F), 0x2060, 0xAD, 0xFEFF, *range(0xFE00, 0xFE10)), ""
) | dict.fromkeys(range(0xE0100, 0xE0120), "")
_IN_HEADINGS = _FOLDED | _UNSEEN

RAISED = "²³¹⁰⁴-⁹₀-₉①-⒛⓪-⓿❶-➓㈠-㈩㉑-㉟㊀-㊉㊱-㊿"
"""Numbers raised, lowered or ringed. They mark footnotes, and must not become plain figures."""


def fold(text: str) -> str:
    """The text in plain width and lower case, with one form for each character."""
    return tidy(text).translate(_IN_HEADINGS).lower()


def plain(text: str) -> str:
    """The text in plain width and with plain spaces. Unlike `fold`, it keeps dashes and footnote marks as they are."""
    if text.isalpha() and min(text) >= "一" and max(text) <= "鿿":
        return text
    pieces = re.split(f"([{RAISED}]+)", text.translate(_UNSEEN))
    return " ".join("".join(piece if at % 2 else normalize("NFKC", piece) for at, piece in enumerate(pieces)).split())


def closed_up(text: str) -> str:
    """Plain text without the spaces between its Chinese characters. Two numerals stay apart, unless all do."""
    words = text.split()
    if all(len(word) == 1 and not word.isascii() for word in words):
        return "".join(words)
    return re.sub("(?<=[^ -~]) (?=[^ -~])(?!(?<=[一二三四五六七八九十] )[一二三四五六七八九十])", "", text)


class _Matching(dict[int, str]):
    def __missing__(self, code: int) -> str:
        is_latin = code < 0x250 or 0x1E00 <= code < 0x1F00
        return normalize("NFD", chr(code))[0].lower() if is_latin else chr(code)


_MATCHING = _Matching(_FOLDED | str.maketrans(dict(zip("‐‑−‒—―─〜’‘ʼʻ`′", "---––––~''''''", strict=True))))


def matching(text: str) -> str:
    """Plain text as the vocabulary spells it, character for character, so that places in it still hold."""
    return text.translate(_MATCHING)
