"""Chapter 1, 步氣朔, third part: three cycles that an almanac prints beside each day."""

from typing import Annotated

from tuibu.core import units
from tuibu.core.days import BRANCHES, CYCLE, cycle_pinyin, cycle_place, jdn_from_julian
from tuibu.core.inputs import Choice, Day, Lunation, Year
from tuibu.core.lodges import LODGES
from tuibu.core.messages import Message
from tuibu.core.names import NEW, TERMS
from tuibu.core.registry import link, procedure
from tuibu.core.steps import UNTRACED, Steps
from tuibu.shoushi.calendar import first_mean_new_moon, mean_term, new_moon_days, solstice_year
from tuibu.shoushi.constants.calendar import days_and_parts
from tuibu.shoushi.constants.calendar_tables import AGENTS, BRANCH_NUMBERS, GENERATES, OFFICERS, STEM_NUMBERS
from tuibu.shoushi.moon import correction, time_correction, true_phase
from tuibu.shoushi.system import Shoushi

CycleName = Annotated[int, Choice.of_places("Day or year name", CYCLE, hint="one of the sixty, from 甲子 to 癸亥")]

_FIRST_LODGE = LODGES.index("虛")
_GREAT_EXPANSION = 49  # 大衍用數
_START_OF_SPRING_1281 = jdn_from_julian(1281, 1, 28)


def _officer(place: int) -> units.Written:
    return units.Written(*OFFICERS[place])


def _cycle_name(place: int) -> units.Written:
    return units.Written(CYCLE[place], cycle_pinyin(place))


def _branch(place: int) -> units.Written:
    return units.Written(BRANCHES[place], f"branch {place + 1} of 12")


@procedure("shoushi.1.36")
def duty_lodge(system: Shoushi, year: Year = 1281, lunation: Lunation = 2, step: Steps = UNTRACED) -> str:
    """The lodge on duty on the first day of a month.

    直宿, shoushi.1.36.
    """
    week = len(LODGES)
    interval = step("宿策", system.calendar.month_dividend - week, days_and_parts, "朔實減二十八日為宿策")
    days = step("朔積", new_moon_days(system, year), days_and_parts, "置通積減閏餘", first_mean_new_moon)
    first = step("直宿分", days % week, days_and_parts, "以二十八日累去之", detail="opening new moon")
    mean = step("直宿分", (first + lunation * interval) % week, days_and_parts, "以宿策累加之", detail="this month")
    step("直宿", LODGES[(_FIRST_LODGE + mean // 1) % week], units.word, "得各月直宿", detail="mean new moon")
    source = link(true_phase, year=year, lunation=lunation, phase=NEW)
    shift = step("加減差", correction(system, year, lunation, NEW), time_correction, "各以加減差加減之", source)
    return step.result("直宿", LODGES[(_FIRST_LODGE + (mean + shift) // 1) % week], units.word, "得各月定直宿")


@procedure("shoushi.1.37")
def day_officer(system: Shoushi, day: Day = _START_OF_SPRING_1281, step: Steps = UNTRACED) -> str:
    """Which of the twelve officers, from 建 to 閉, governs a day.

    建日, shoushi.1.37.
    """
    year = solstice_year(system, day)
    sectional_terms = [(year - 1, len(TERMS) - 1), *((year, term) for term in range(1, len(TERMS), 2))]
    own, term = next(each for each in reversed(sectional_terms) if mean_term(system, *each).jdn <= day)
    start = mean_term(system, own, term)
    step(TERMS[term], start, units.moment, "交節後", link(mean_term, year=own, term=term))
    month_branch = step("月支", (term + 1) // 2 % 12, _branch, "各以月支為建")
    step("日辰", day, units.day, "終而復始")
    if start.jdn == day:
        step.remark(Message("A sectional term falls on this day, so it repeats the officer of the day before."))
    place = step.result(
        "建除", (cycle_place(day) - month_branch) % 12, _officer, "建、除、滿、平、定、執、破、危、成、收、開、閉"
    )
    return OFFICERS[place][0]


@procedure("shoushi.1.38")
def matched_sound(system: Shoushi, name: CycleName = 0, step: Steps = UNTRACED) -> str:
    """The agent that one of the sixty names shares with its neighbour.

    納音, shoushi.1.38.
    """
    total = 0
    for place in (name - name % 2, name - name % 2 + 1):
        step("干支", place, _cycle_name, "如求甲子、乙丑", row=place + 1)
        total += step("干數", STEM_NUMBERS[place % 5], units.number, "置先天甲己子午九", row=place + 1)
        total += step("支數", BRANCH_NUMBERS[place % 6], units.number, "巳亥四之數", row=place + 1)
    left = step("餘", _GREAT_EXPANSION - total, units.number, "以大衍用數四十有九減之", detail=f"49 − {total}")
    agent = step("五行", AGENTS[(left - 1) % 5], units.word, "以五行生數水、火、木、金、土遞數之")
    return step.result("納音", GENERATES[agent], units.word, "以所生為納音")
