"""The lessons' figures: their frames obey the text and the sky, and answer the keys, the mouse and a finger."""

import json
import re
from fractions import Fraction
from functools import cache
from itertools import pairwise
from math import atan2, dist

import pytest
from playwright.sync_api import expect

from sitegen.lessons import eclipse_nodes, mars
from sitegen.lessons.planet_loop import from_above
from sitegen.lessons.suppositions import HOURS, LUNAR, NEW_MOONS, SOLAR, seasons_and_hours
from sitegen.pages.lesson import ECLIPSE, PLANET
from tuibu.shoushi.eclipses_magnitude import eclipse_light, greatest_eclipse
from views.workbench.planet_course import motion

FIGURES = {**ECLIPSE.figures, **PLANET.figures}
RULES = SOLAR.system.eclipses


@cache
def figure(name):
    return FIGURES[name]()


def data(name):
    found = re.search(r'<script type="application/json">(.*)</script>', figure(name))
    return found[1] if found else ""


def point(written):
    return tuple(map(float, written.split(",")))


@pytest.mark.parametrize(
    ("passage", "limits", "peak"),
    [
        (eclipse_nodes.lunar_passage, (Fraction("-13.05"), Fraction("13.05")), 15),
        (eclipse_nodes.solar_passage, (-8, 6), 10),
    ],
)
def test_the_magnitude_is_greatest_at_the_crossing_and_nothing_from_the_limits_on(passage, limits, peak):
    moons, discs = passage()
    tenths = {du: moon.tenths for du, moon in moons.items()}
    assert tenths[0] == max(tenths.values()) == peak
    assert set(limits) <= tenths.keys()
    assert all((each > 0) == (limits[0] < du < limits[1]) for du, each in tenths.items())
    for du, each in tenths.items():
        drawn = 5 * (discs.radius + discs.covering - abs(discs.below(du))) / discs.radius
        assert max(drawn, 0) == pytest.approx(each, abs=1e-9), "the discs overlap by the magnitude"


def test_a_supposition_changes_only_what_it_says():
    moved, later = SOLAR.at_arc(Fraction(2)), SOLAR.at_time(Fraction(1, 3))
    assert (moved.arc, moved.time, moved.crossing) == (2, SOLAR.time, SOLAR.crossing)
    assert (later.arc, later.time) == (SOLAR.arc, Fraction(1, 3))
    assert LUNAR.at_arc(LUNAR.arc).tenths == LUNAR.tenths


def test_parallax_is_greatest_where_the_ecliptic_lies_low():
    moons = seasons_and_hours()
    assert {each.arc for each in moons} == {SOLAR.arc}
    assert all(
        abs(greatest_eclipse(*each).fraction - 0.5) * 10_000 < eclipse_light(*each)[0].half_day for each in moons
    )
    shifts = [RULES.nodal_circuit - each.crossing for each in moons]
    march, june, september, december = (shifts[row * len(HOURS) :][: len(HOURS)] for row in (2, 5, 8, 11))
    noon = HOURS.index(0)
    # At noon at a solstice, the text's 4.46 du are added to its 6.15 or taken from them.
    assert (december[noon], june[noon]) == pytest.approx((6.15 + 4.46, 6.15 - 4.46), abs=0.15)
    assert march == sorted(march, reverse=True)
    assert september == sorted(september)
    assert NEW_MOONS[8] == SOLAR


def test_the_predicted_discs_touch_at_the_texts_contacts():
    frames = json.loads(data("course"))
    greatest = next(point(each[2]) for each in frames if "is greatest" in each[1])
    for _, words, moon, *_ in frames:
        overlaps = dist(point(moon), greatest) < 2 * 38
        assert overlaps == ("not begun" not in words and "is over" not in words), words


def test_the_skys_stations_are_within_a_fortnight_of_the_texts():
    stations = [each.jdn for each in mars.PHASES if motion(each) == "station"]
    assert max(abs(real - text) for real, text in zip(mars.true_stations(), stations, strict=True)) < 14


def test_the_texts_planet_moves_as_its_phase_is_named():
    for one, following in pairwise(mars.nights()):
        moved = following.du - one.du
        # At the turn of the year, the solstice point itself moves by a hundredth or two of a du.
        if motion(one.phase) == "station":
            assert abs(moved) < 0.02
        else:
            assert (moved < 0) == (motion(one.phase) == "retrograde")


def test_from_above_the_line_of_sight_swings_back_between_the_stations():
    turned, resumed = mars.true_stations()
    places = {each.jdn: from_above(each.jdn) for each in mars.nights(4)}
    slants = {day: atan2(planet[0] - earth[0], earth[1] - planet[1]) for day, (earth, planet) in places.items()}
    for one, later in pairwise(slants):
        assert (slants[later] > slants[one]) == (turned < one + 2 <= resumed)
        earth, planet = (dist(places[one][body], places[later][body]) for body in (0, 1))
        assert earth > planet


@pytest.mark.parametrize("lesson", [ECLIPSE, PLANET], ids=lambda each: each.file)
def test_a_lessons_frames_are_few_bytes(lesson):
    assert 0 < sum(len(data(name).encode()) for name in lesson.figures) < 100_000


def opened(page, base, lesson, place):
    """A figure, once its script is listening."""
    page.goto(f"{base}lessons/{lesson}/")
    found = page.locator(".frames").nth(place)
    expect(found).to_have_class(re.compile("ready"))
    found.evaluate("(figure) => figure.scrollIntoView({ block: 'center' })")
    box = found.locator("svg").first.bounding_box()
    return found, lambda x, y: (box["x"] + x * box["width"] / 480, box["y"] + y * box["width"] / 480)


def test_the_keys_and_the_mouse_move_the_moon_and_paper_has_the_opening_frame(page, base):
    shadow, at = opened(page, base, "eclipse", 1)
    words, slider, moon = shadow.locator("figcaption"), shadow.get_by_role("slider"), shadow.locator(".full-moon")
    opening, left = words.inner_text(), moon.bounding_box()["x"]
    slider.press("ArrowRight")
    expect(words).to_have_text("The full moon is 10.00 du from the node. The magnitude is 3.51 tenths.")
    expect(slider).to_have_attribute("aria-valuetext", words.inner_text())
    page.mouse.move(*at(380, 110))
    page.mouse.down()
    page.mouse.move(*at(240, 100), steps=1)
    page.mouse.up()
    page.mouse.move(*at(100, 100))
    expect(words).to_contain_text("0.00 du from the node. The magnitude is 15.00 tenths.")
    assert moon.bounding_box()["x"] < left - 100

    page.get_by_role("slider", name="Season").press("End")
    page.get_by_role("slider", name="Hour").press("ArrowLeft")
    expect(page.locator(".frames figcaption").nth(2)).to_contain_text("Suppose 11:35 on 1596-12-19")

    page.emulate_media(media="print")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    expect(words).to_have_text(opening)
    expect(slider).to_be_hidden()


def test_a_finger_drags_mars_sideways_and_scrolls_the_page_upward(new_page, base):
    page = new_page(viewport={"width": 375, "height": 700}, has_touch=True, is_mobile=True)
    loop, at = opened(page, base, "planet", 0)
    session, words = page.context.new_cdp_session(page), loop.locator("figcaption")

    def swipe(*points):
        for kind, (x, y) in [("touchStart", points[0]), *(("touchMove", each) for each in points[1:])]:
            session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y}]})
        session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})

    swipe(at(240, 50), at(280, 50), at(340, 60), at(410, 84))
    expect(words).to_contain_text("1284-02-")
    dragged, top = words.inner_text(), page.evaluate("scrollY")
    swipe(*(at(100, y) for y in (240, 200, 140, 60)))
    page.wait_for_function("(top) => scrollY > top + 50", arg=top)
    expect(words).to_have_text(dragged)


def test_without_javascript_the_opening_frame_stands_alone(new_page, base):
    page = new_page(java_script_enabled=False)
    page.goto(f"{base}lessons/eclipse/")
    expect(page.locator(".frames figcaption").nth(3)).to_contain_text("0.11 du before the crossing")
    expect(page.locator(".frames input")).to_have_count(6)
    expect(page.get_by_role("slider")).to_have_count(0)
