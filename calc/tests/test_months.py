"""A month that is worked out alone."""

import pytest

from tuibu import SYSTEMS, Almanac
from tuibu.systems import year_answers


@pytest.mark.parametrize("name", SYSTEMS)
@pytest.mark.parametrize("year", [-3000, -2919, 1094, 1183, 1281, 1380, 1642, 2980, 3000])
def test_a_month_found_alone_is_the_month_of_the_whole_year(name, year):
    lunations = year_answers(name).lunations(Almanac(name).system_in(year), year)
    months = lunations.months()
    assert [lunations.numbered(number) for number in range(1, 13)] == [month for month in months if not month.leap]
    for month in months:
        assert lunations.holding(month.jdn) == lunations.holding(month.jdn + month.days - 1) == month
    outside = months[0].jdn - 1, months[-1].jdn + months[-1].days, months[0].jdn - 400, months[0].jdn + 800
    assert [lunations.holding(jdn) for jdn in outside] == [None] * 4
