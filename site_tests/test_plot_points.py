"""An example's case as a point on a plot."""

import random
from functools import cache
from itertools import pairwise
from math import dist
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from sitegen.parts.passages import _drawings
from sitegen.parts.plot_points import scales_of
from tuibu import Almanac, run, treatise
from tuibu.core.days import jdn_from_julian
from tuibu.core.steps import Link
from tuibu.running import find_procedure
from views.case import Example
from views.markup import join
from views.points import PLOTS, case_points

# Plots that draw several systems, and the place of each among the curves.
SHARED = {"sun.reductions", "eclipses.solar_magnitudes"}
CURVE = {"guantian": 0, "daming": 1, "shoushi": 2}
# In the drawing's units, of which the ring's radius is 4.6. A table's plot cuts the corners between its rows.
NEAR = 2


def marked(edition, plot, worked=None):
    examples = {worked.id: Example(Link(worked.id, worked.inputs), worked)} if worked else {}
    return join(_drawings(edition.passages[plot], examples))


def curves(passage, figure):
    lines = [
        [tuple(map(float, pair.split(","))) for pair in each.get("points").split()]
        for each in ElementTree.fromstring(figure).iterfind(".//polyline[@class='line']")
    ]
    if passage.plot:
        return lines[: len(passage.plot.y)]
    return [lines[CURVE[passage.system] if passage.figure in SHARED else 0]]


def distance(point, start, end):
    along = sum((p - a) * (b - a) for p, a, b in zip(point, start, end, strict=True)) / (dist(start, end) ** 2 or 1)
    return dist(point, [a + min(1, max(0, along)) * (b - a) for a, b in zip(start, end, strict=True)])


@cache
def solar_eclipses(system):
    almanac = Almanac(system)
    found = (each for year in almanac.treatise.in_force[:6] for each in almanac.eclipses(year))
    return [each.links["magnitude"].inputs for each in found if each.kind == "solar"]


@cache
def seeded_runs(passage):
    """Over centuries and in every variant; but a plot of daily motion holds only the system's first years."""
    procedure, chance = find_procedure(passage), random.Random(passage)
    source, fields = treatise(procedure.system), {each.name: each.field for each in procedure.inputs}
    first, runs = source.in_force.start, []
    planets = [each.value for each in fields["planet"].options] if "planet" in fields else [None]
    for turn in range(12 if planets == [None] else 30):
        drawn = {
            "year": first + chance.randrange(-300, 300),
            "day": jdn_from_julian(first, 1, 1) + chance.randrange(500 if "planet" in fields else 100_000),
            "lunation": chance.randrange(12),
            "phase": chance.randrange(4),
            "planet": planets[turn % len(planets)],
        }
        given = {name: value for name, value in drawn.items() if name in fields}
        if "magnitude" in procedure.function.__name__:
            given = solar_eclipses(procedure.system)[turn % len(solar_eclipses(procedure.system))]
        variant = chance.choice(source.variants).key if source.variants and turn % 2 else None
        runs.append(run(passage, variant=variant, **given))
    return runs


@pytest.mark.parametrize("plot", PLOTS)
def test_a_point_lies_on_its_curve(edition, plot):
    figure = marked(edition, plot)
    (x, y), lines = scales_of(figure), curves(edition.passages[plot], figure)
    points = [point for worked in seeded_runs(PLOTS[plot][0]) if (point := case_points(worked).get(plot))]
    shown = [(x(each.x), y(each.y)) for each in points if x.low <= each.x <= x.high]
    assert len(shown) >= max(2, len(points) / (3 if "motion" in edition.passages[plot].figure else 1.5))
    assert max(min(distance(at, *pair) for line in lines for pair in pairwise(line)) for at in shown) < NEAR


def test_only_the_error_of_the_sagitta_table_is_a_plot_without_a_point(edition):
    drawn = [each for each in edition.passages.values() if (each.plot or each.figure) and each.id not in PLOTS]
    assert [each.id for each in drawn if "data-x-scale" in marked(edition, each.id)] == ["shoushi.4.8"]


@pytest.mark.parametrize(
    ("plot", "given"),
    [
        ("guantian.6.31", {"lunation": 1}),
        ("guantian.7.13", {"planet": "jupiter"}),
        ("daming.7.65", {"day": jdn_from_julian(1200, 1, 1)}),
        ("shoushi.4.10", {"variant": "datong"}),
        ("shoushi.2.15", {"lunation": 7}),
        ("guantian.5.16", {"figures": {"shadow.summer_shadow": "2"}}),
        ("guantian.7.32", {"planet": "mercury", "as_transmitted": True}),
    ],
)
def test_a_case_that_the_plot_does_not_draw_has_no_point(edition, plot, given):
    figure = ElementTree.fromstring(marked(edition, plot, run(PLOTS[plot][0], **given)))
    assert (figure.get("data-plot"), figure.get("class")) == (plot, "plot")


def test_a_plot_has_no_mark_unless_its_example_is_on_the_page(edition):
    assert "case-" not in marked(edition, "guantian.4.18")


def test_the_point_follows_its_box_and_the_bar(page, base, edition):
    def expect_mark(**given):
        built = ElementTree.fromstring(marked(edition, "shoushi.2.15", run("shoushi.2.15", **given)))
        mark, words = built.find(".//g[@class='case-point']"), built.find(".//g[@class='case-point']/text")
        expect(shown).to_have_text(words.text)
        expect(shown).to_be_visible()
        for name in ("x", "y", "text-anchor"):
            expect(shown.locator("text")).to_have_attribute(name, words.get(name))
        place = shown.evaluate("(mark) => ['e', 'f'].map((key) => mark.transform.baseVal[0].matrix[key])")
        assert place == pytest.approx([float(each) for each in mark.get("transform")[10:-1].split()], abs=0.1)

    def enter(field, text):
        page.fill(field, text)
        page.press(field, "Enter")

    page.goto(f"{base}shoushi/2/")
    shown, lunation = page.locator('[data-plot="shoushi.2.15"] .case-point'), '[id="shoushi.2.15"] [name=lunation]'
    expect(shown).to_be_visible()
    enter(lunation, "7")
    expect(page.locator('[id="shoushi.2.15"] [data-result]')).to_have_attribute("data-state", "live")
    expect(shown).to_be_hidden()
    enter(lunation, "1")
    expect_mark(year=1281, lunation=1, phase=3)
    enter(".case-bar [name=case]", "1280-11-24")
    expect_mark(year=1281, lunation=0, phase=0)
