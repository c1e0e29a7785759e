"""The names that every system uses: terms, phases, planets, months."""

from collections.abc import Mapping

from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Message, listed
from tuibu.core.numerals import write_numeral
from tuibu.core.typed import spelled

# From the winter solstice. Even places are mid terms 中氣, odd places are sectional terms 節氣.
TERMS = (
    *("冬至", "小寒", "大寒", "立春", "雨水", "驚蟄", "春分", "清明", "穀雨", "立夏", "小滿", "芒種"),
    *("夏至", "小暑", "大暑", "立秋", "處暑", "白露", "秋分", "寒露", "霜降", "立冬", "小雪", "大雪"),
)

NEW, FIRST_QUARTER, FULL, LAST_QUARTER = range(4)
PHASES = ("朔", "上弦", "望", "下弦")
PHASE_KEYS = ("new", "first_quarter", "full", "last_quarter")

PLANETS = {"jupiter": "木星", "mars": "火星", "saturn": "土星", "venus": "金星", "mercury": "水星"}
INNER_PLANETS = ("venus", "mercury")
BODIES = {"sun": "太陽", "moon": "太陰", **PLANETS}

_TERMS_IN_PINYIN = """
dongzhi xiaohan dahan lichun yushui jingzhe chunfen qingming guyu lixia xiaoman mangzhong
xiazhi xiaoshu dashu liqiu chushu bailu qiufen hanlu shuangjiang lidong xiaoxue daxue
"""
# What else a reader may call each thing, as `spelled` writes it.
OTHER_NAMES = {
    **dict(zip(TERMS, _TERMS_IN_PINYIN.split(), strict=True)),
    "朔": "shuo",
    "上弦": "shangxian",
    "望": "wang",
    "下弦": "xiaxian",
    "太陽": "日 taiyang",
    "太陰": "月 月亮 taiyin",
    "木星": "木 歲星 muxing suixing",
    "火星": "火 熒惑 huoxing yinghuo",
    "土星": "土 鎮星 填星 tuxing zhenxing",
    "金星": "金 太白 jinxing taibai",
    "水星": "水 辰星 shuixing chenxing",
}


def is_called(term: str, spelling: str) -> bool:
    """Whether a name, as `spelled` writes it, is the Chinese term or another for the same thing."""
    return spelling == term or spelling in OTHER_NAMES.get(term, "").split()


def month_name(month: int, leap: bool = False) -> str:
    """正月, 閏四月, 十二月."""
    return ("閏" if leap else "") + ("正" if month == 1 else write_numeral(month)) + "月"


def _key_among(terms: Mapping[str, str], name: object) -> str | None:
    if type(name) is str and name in terms:
        return name
    wanted = spelled(name)
    return next((key for key, term in terms.items() if wanted == key or is_called(term, wanted)), None)


def check_planet(planet: str) -> str:
    """The key of a planet, from any of its names."""
    if key := _key_among(PLANETS, planet):
        return key
    cause = Message("there is no planet {name}: give one of {known}", name=quoted(planet), known=listed(PLANETS))
    raise TuibuError(cause, "planet")


def check_body(body: str) -> str:
    """The key of the Sun, the Moon or a planet, from any of its names."""
    if key := _key_among(BODIES, body):
        return key
    cause = Message("there is no body {name}: give one of {known}", name=quoted(body), known=listed(BODIES))
    raise TuibuError(cause, "body")
