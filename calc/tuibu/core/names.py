"""The names that every system uses: terms, phases, planets, months."""

from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Message, listed
from tuibu.core.numerals import write_numeral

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


def month_name(month: int, leap: bool = False) -> str:
    """正月, 閏四月, 十二月."""
    return ("閏" if leap else "") + ("正" if month == 1 else write_numeral(month)) + "月"


def check_planet(planet: str) -> None:
    if str(planet) not in PLANETS:
        cause = Message("there is no planet {name}: give one of {known}", name=quoted(planet), known=listed(PLANETS))
        raise TuibuError(cause, "planet")


def check_body(body: str) -> None:
    if str(body) not in BODIES:
        cause = Message("there is no body {name}: give one of {known}", name=quoted(body), known=listed(BODIES))
        raise TuibuError(cause, "body")
