"""One form for each character that a date is written with."""

from tuibu.core.typed import tidy

# Each word is the form that the tables here use, then the simplified and variant forms that stand for it.
_FORMS = """
曆历歷歴暦厯厤 德徳悳惪 祐佑 啟启啓唘 禎祯 寧宁甯寜寕 弘宏 熙熈煕 萬万 紹绍 聖圣 國国 乾干 開开 寶宝寳 興兴 慶庆
豐丰豊 觀观 統统 貞贞 順顺 樂乐楽 輔辅 會会 聰聪 緒绪 應应 壽寿 義义 清淸 淳湻 吳吴呉 憲宪 遼辽 後后 馬马 真眞 窩窝
闊阔 台臺 貴贵 衛卫衞 閏闰閠潤润 臘腊臈蠟蜡 歲岁歳嵗 農农 陰阴隂 陽阳 舊旧 號号 紀纪 既旣 維维 年秊 卯夘 丑丒醜
〇零○◯ 一壹 二貳贰弍 三叁參叄参 四肆 五伍 六陸陆 七柒 八捌 九玖 十拾 廿卄念 卅丗 里裏裡 時时 間间
"""
_FOLDED = {ord(other): forms[0] for forms in _FORMS.split() for other in forms[1:]}
_FOLDED |= dict.fromkeys(map(ord, "\u200c\u200d\u200e\u200f\u2060\u00ad"), "")
_FOLDED |= dict.fromkeys(range(0xFE00, 0xFE10), "") | dict.fromkeys(range(0xE0100, 0xE0120), "")  # Glyph selectors.


def fold(text: str) -> str:
    """The text in plain width and lower case, with one form for each character."""
    return tidy(text).translate(_FOLDED).lower()
