"""Line plots, read back as XML."""

from fractions import Fraction
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sitegen.figures import shadow
from tuibu.core.names import TERMS
from views.plot import Series, line_plot, round_ticks


def texts(figure):
    return [each.text for each in ElementTree.fromstring(figure).iter("text")]


@given(st.integers(-(10**6), 10**6), st.integers(1, 10**6), st.integers(-6, 3))
def test_ticks_enclose_the_range_under_distinct_names(start, length, power):
    low, high = start * 10.0**power, (start + length) * 10.0**power
    ticks = round_ticks(low, high)
    slack = (high - low) / 1e6
    assert ticks[0][0] <= low + slack
    assert ticks[-1][0] >= high - slack
    assert 3 <= len({name for _, name in ticks}) == len(ticks) <= 9


def test_a_plot_has_ticks_labels_and_a_legend():
    series = [Series("a < b", [(0, Fraction(-1, 2)), (10, 1)]), Series("sky", [(0, 0)], markers=True)]
    assert {"−0.5", "1.0", "10", "days", "du", "a < b", "sky"} <= set(texts(line_plot("T", "days", "du", series)))


def test_crowded_names_are_thinned_evenly():
    figure = line_plot("T", "x", "y", [Series("s", [(0, 0), (23, 1)])], x_ticks=list(enumerate(TERMS)))
    assert [name for name in texts(figure) if name in TERMS] == list(TERMS[::3])


@pytest.mark.parametrize("points", [[], [(1, 1)], [(1, 5), (2, 5)]])
def test_a_flat_or_empty_series_still_has_axes(points):
    assert len(texts(line_plot("T", "x", "y", [Series("s", points)]))) > 6


@pytest.mark.parametrize(
    "figure", [shadow.guantian_shadow, shadow.daming_shadow, shadow.shoushi_day, shadow.sagitta_error]
)
def test_figures_draw_a_curve(figure):
    assert 'class="line"' in figure()
