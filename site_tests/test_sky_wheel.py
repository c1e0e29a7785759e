"""The wheel of the lodges: its runs of days for Play, and its place on the home page."""

import json

import pytest
from lxml.html import fromstring

from sitegen.parts.home_picture import DATE, home_picture
from tuibu import SYSTEMS, Almanac, read_day, sky, treatise
from tuibu.core.lodges import LODGES
from views.api import render
from views.request import Request
from views.workbench import sky_run
from views.workbench.tabs import chinese_year


def ask(view, system, date):
    return fromstring(render(f"workbench.{view}", Request([("system", system), ("date", date)])))


def run_from(system, date):
    return json.loads(ask("sky_run", system, date).get("data-run"))


def turned(drawn):
    return {each.get("data-turned"): float(each.get("transform")[7:-1]) for each in drawn.xpath("//*[@data-turned]")}


@pytest.mark.parametrize("system", SYSTEMS)
def test_a_day_of_a_run_has_each_body_in_its_lodge_as_the_page_draws_it(system):
    run = run_from(system, f"{treatise(system).in_force.start}-07-01")
    day, almanac = run["days"][-1], Almanac(system)
    assert read_day(run["next"]) == read_day(day["date"]) + 1 == read_day(run["days"][0]["date"]) + sky_run.DAYS
    assert day["angles"] == turned(ask("sky", system, day["date"]))
    widths = almanac.lodge_ring(day["date"]).widths
    for body in ("sun", "moon", "mars"):
        place = almanac.place(day["date"], body)
        from_dipper = sum(widths[: LODGES.index(place.lodge)]) + place.du
        assert day["angles"][body] == pytest.approx(360 * from_dipper / sum(widths), abs=0.02)


def test_a_run_ends_with_the_last_day_that_can_be_asked_for():
    run = run_from("guantian", "3000-12-30")
    assert ([day["date"] for day in run["days"]], run["next"]) == (["3000-12-30", "3000-12-31"], None)


def test_a_day_before_new_year_leads_to_the_old_year():
    assert [chinese_year("shoushi", read_day(date)) for date in ("1281-01-21", "1281-01-22")] == [1280, 1281]


def test_the_home_picture_shows_a_night_of_eclipse_by_the_rules_and_in_the_sky():
    figure, jdn = fromstring(home_picture("../")), read_day(DATE)
    assert figure.tag == "figure"
    assert [each.get("href") for each in figure.iter("a")] == [f"../workbench/sky/?system=shoushi&date={DATE}"]
    assert not figure.xpath("//svg//a | //*[@tabindex] | //button")
    assert (turned(figure)["sun"] - turned(figure)["moon"]) % 360 == pytest.approx(180, abs=1.5)
    (true,) = sky.eclipses(treatise("shoushi").capital, jdn - 1, jdn + 1)
    assert true.visible
    assert true.phases["greatest"] == pytest.approx(jdn, abs=0.125)
    predicted = (each.phases for each in Almanac("shoushi").eclipses(1298))
    assert any(each["first_contact"].days < jdn < each["greatest"].days for each in predicted)
    assert len(figure.xpath("//text[@data-top][@visibility='visible']")) == 7
