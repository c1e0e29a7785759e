"""The constants of 步卦候, from Jin shi 21. Times are in parts, 5230 to the day."""

from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from tuibu.core.system import Readings
from tuibu.daming.constants.calendar import in_parts


class TermSigns(NamedTuple):
    """A row of 二十四氣卦候: the term's line of a cardinal hexagram, its three pentads, and its three hexagrams."""

    line: str
    pentads: tuple[str, ...]
    hexagrams: tuple[str, ...]


# From the winter solstice.
_SIGNS = """
    坎初六 蚯蚓結 麋角解 水泉動 公中孚 辟復 侯屯內
    坎九二 雁北鄉 鵲始巢 野雞始雊 侯屯外 大夫謙 卿睽
    坎六三 雞始乳 鷙鳥厲疾 水澤腹堅 公升 辟臨 侯小過內
    坎六四 東風解凍 蟄蟲始振 魚上冰 侯小過外 大夫蒙 卿益
    坎九五 獺祭魚 鴻雁來 草木萌動 公漸 辟泰 侯需內
    坎上六 桃始華 倉庚鳴 鷹化為鳩 侯需外 大夫隨 卿晉
    震初九 玄鳥至 雷乃發聲 始電 公解 辟大壯 侯豫內
    震六二 桐始華 田鼠化為鴽 虹始見 侯豫外 大夫訟 卿蠱
    震六三 萍始生 鳴鳩拂其羽 戴勝降于桑 公革 辟夬 侯旅內
    震九四 螻蟈鳴 蚯蚓出 王瓜生 侯旅外 大夫師 卿比
    震六五 苦菜秀 靡草死 小暑至 公小畜 辟乾 侯大有內
    震上六 螳螂生 鵙始鳴 反舌無聲 侯大有外 大夫家人 卿井
    離初九 鹿角解 蜩始鳴 半夏生 公咸 辟姤 侯鼎內
    離六二 溫風至 蟋蟀居壁 鷹乃學習 侯鼎外 大夫豐 卿渙
    離九三 腐草化為螢 土潤溽暑 大雨時行 公履 辟遁 侯恒內
    離九四 涼風至 白露降 寒蟬鳴 侯恒外 大夫節 卿同人
    離六五 鷹乃祭鳥 天地始肅 禾乃登 公損 辟否 侯巽內
    離上九 鴻雁來 玄鳥歸 羣鳥養羞 侯巽外 大夫萃 卿大畜
    兌初九 雷乃收聲 蟄蟲坯戶 水始涸 公賁 辟觀 侯歸妹內
    兌九二 鴻雁來賓 雀入大水化為蛤 鞠有黃華 侯歸妹外 大夫無妄 卿明夷
    兌六三 豺乃祭獸 草木黃落 蟄蟲咸俯 公困 辟剝 侯艮內
    兌九四 水始冰 地始凍 野雞入水化為蜃 侯艮外 大夫既濟 卿噬嗑
    兌九五 虹藏不見 天氣上升地氣下降 閉塞而成冬 公大過 辟坤 侯未濟內
    兌上六 鶡鳥不鳴 虎始交 荔挺出 侯未濟外 大夫蹇 卿頤
"""
TERM_SIGNS = tuple(
    TermSigns(row[0], tuple(row[1:4]), tuple(row[4:])) for row in map(str.split, _SIGNS.strip().splitlines())
)


@dataclass(frozen=True, eq=False)
class Seasons:
    pentad_interval: Fraction = in_parts(5, 380, 80)
    hexagram_interval: Fraction = in_parts(6, 457, 6)
    half_hexagram_interval: Fraction = in_parts(3, 228, 48)

    # These count sixths of a part, and their seconds are hundredths.
    double_hour_divisor: int = 2615
    half_double_hour_divisor: Fraction = Fraction("1307.5")
    ke_divisor: Fraction = Fraction("313.8")
    double_hour_ke: tuple[int, Fraction] = (8, Fraction("104.6"))  # 辰刻
    half_double_hour_ke: tuple[int, Fraction] = (4, Fraction("52.3"))  # 半辰刻

    seconds_denominator: int = 90
    ke_seconds_denominator: int = 100


READINGS: Readings = ()
