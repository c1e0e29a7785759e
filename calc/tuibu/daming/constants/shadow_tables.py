"""The sunrise table 二十四氣陟降及日出分, in parts. A negative rate is 陟: the Sun climbs, and rises earlier."""

from fractions import Fraction
from typing import NamedTuple


class DailyRates(NamedTuple):
    """A term's first daily change of sunrise 初率, its first difference 增損差, and the change in that 加減差."""

    first: Fraction
    increment: Fraction
    increment_change: Fraction


def _rates(*figures: str) -> DailyRates:
    return DailyRates(*map(Fraction, figures))


# On each term's first day, from the winter solstice.
SUNRISES = tuple(
    Fraction(figure)
    for quarter in (
        ("1567.92", "1557.52", "1528.79", "1485.23", "1430.04", "1366.14"),
        ("1296.96", "1232.27", "1173.18", "1122.34", "1082.48", "1056.42"),
        ("1047.07", "1056.42", "1082.48", "1122.34", "1173.18", "1232.27"),
        ("1296.96", "1366.14", "1430.04", "1485.23", "1528.79", "1557.52"),
    )
    for figure in quarter
)

ATTESTED_RATES = {
    0: _rates("-0.0550", "-0.0926", "0.0010"),  # 冬至
    1: _rates("-1.3600", "-0.0789", "0.0010"),  # 小寒
    2: _rates("-2.4300", "-0.0652", "0.0010"),  # 大寒
    3: _rates("-3.2900", "-0.0518", "0.0010"),  # 立春
    4: _rates("-3.9550", "-0.0382", "0.0010"),  # 雨水
    5: _rates("-4.4400", "-0.0248", "0.0010"),  # 驚蟄
    6: _rates("-4.3700", "0.0136", "0.0008"),  # 春分
    7: _rates("-4.0850", "0.0250", "0.0008"),  # 清明
    8: _rates("-3.6200", "0.0365", "0.0008"),  # 穀雨
    9: _rates("-2.9850", "0.0480", "0.0008"),  # 立夏
    10: _rates("-2.1600", "0.0598", "0.0008"),  # 小滿
    11: _rates("-1.1500", "0.0719", "0.0008"),  # 芒種
    12: _rates("0.0450", "0.0837", "-0.0008"),  # 夏至
    13: _rates("1.2300", "0.0720", "-0.0008"),  # 小暑
    14: _rates("2.2250", "0.0600", "-0.0008"),  # 大暑
    15: _rates("3.0300", "0.0480", "-0.0008"),  # 立秋
    16: _rates("3.6550", "0.0360", "-0.0008"),  # 處暑
    17: _rates("4.1050", "0.0240", "-0.0008"),  # 白露
    18: _rates("4.6800", "-0.0160", "-0.0010"),  # 秋分
    19: _rates("4.4200", "-0.0262", "-0.0010"),  # 寒露
    20: _rates("3.9400", "-0.0398", "-0.0010"),  # 霜降
    21: _rates("3.2700", "-0.0532", "-0.0010"),  # 立冬
    22: _rates("2.3950", "-0.0666", "-0.0010"),  # 小雪
    23: _rates("1.2850", "-0.0802", "-0.0010"),  # 大雪
}

# Every row is attested. The name stays for code that imports it.
RESTORED_RATES: dict[int, DailyRates] = {}

# 二分前後陟降率, by term and day. These days stand outside their terms' regular series.
EQUINOX_RATES = {
    (5, 13): Fraction("-4.4106"),
    (5, 14): Fraction("-4.3690"),
    (5, 15): Fraction("-4.01"),
    (18, 0): Fraction("4.38"),
    (18, 1): Fraction("4.39"),
    (18, 2): Fraction("4.57"),
}
