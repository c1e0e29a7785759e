"""What a result tells `workbench-tabs.js`, so that the other tabs can ask about the same system and time."""

import json
from collections.abc import Sequence
from functools import lru_cache

from tuibu import Almanac
from tuibu.core.days import FIRST_YEAR, LAST_YEAR, western_date
from views.markup import Html, tag
from views.workbench.parts import iso


@lru_cache(maxsize=8)
def _new_year(system: str, year: int) -> int:
    return Almanac(system).months(year)[0].jdn


def chinese_year(system: str, jdn: int) -> int:
    year = min(max(western_date(jdn).year, FIRST_YEAR), LAST_YEAR)
    return max(year - (jdn < _new_year(system, year)), FIRST_YEAR)


def subject(
    system: str, readings: Sequence[tuple[str, str]] | None, year: int, jdn: int | None = None, **fields: str
) -> Html:
    """`readings` are the pairs that choose the system, on a page that has them. `jdn` is the day, if one was asked."""
    times = {"year": year, "newYear": iso(_new_year(system, year))} | ({} if jdn is None else {"date": iso(jdn)})
    said = {"system": system, **({"readings": readings} if readings else {}), **times, **fields}
    return tag("span", data_subject=json.dumps(said, ensure_ascii=False))
