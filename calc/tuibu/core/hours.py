"""Times of day in the form that all three systems' users could read: double hours, ke and night watches."""

from fractions import Fraction

from tuibu.core.arithmetic import Exact
from tuibu.core.days import BRANCHES
from tuibu.core.numerals import write_numeral


def double_hour(fraction: Exact) -> str:
    """A time as 未正一刻: the double hour, its first half 初 or second half 正, and whole ke into that half."""
    hour, rest = divmod(fraction % 1 * 24, 1)
    whole_ke = rest * 100 // 24
    half = "初" if hour % 2 else "正"
    return f"{BRANCHES[(hour + 1) // 2 % 12]}{half}{write_numeral(whole_ke) if whole_ke else '初'}刻"


def night_watch(fraction: Exact, dawn: Exact) -> tuple[int, int] | None:
    """The watch 更 and point 點, each from 1 to 5, of a time between dusk and dawn; None by day."""
    since_dusk = (fraction + dawn) % 1
    if since_dusk >= 2 * dawn:
        return None
    watch, point = divmod(Fraction(since_dusk) * 25 // (2 * dawn), 5)
    return watch + 1, point + 1
