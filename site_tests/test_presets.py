"""Every printed figure that the edition sets beside a computed one, as the reader sees the two."""

import re
from fractions import Fraction

import pytest

from edition.load import load
from edition.workings import run_preset

PRESETS = [(passage, preset) for passage in load().books["shoushi"].passages for preset in passage.presets]
NUMBER = r"\d[\d,]*(?:\.\d+)?"
# What each unit is worth in the first one of a figure.
SCALES = {"日分": (1, Fraction(1, 10_000)), "度分秒": (1, Fraction(1, 100), Fraction(1, 10_000))}

# Figures that differ by more than a unit in the last place shown, with the most that each may differ.
KNOWN = {
    ("2.25", "1599", "定象度"): "0.0001",
    ("2.27", "1599-01-27", "相距度"): "0.00001",
    ("2.27", "1599-01-27", "日差"): "0.0000001",
    ("2.34", "1599", "入次宿度"): "0.0003",
    ("3.19", "1605", "遲疾差"): "0.0000001",
    ("3.22", "1605", "遲疾差"): "0.0000001",
    ("4.10", "1596-09-22", "半晝分"): "0.32",
    ("4.10", "1596-09-22", "日出分"): "0.32",
    ("4.10", "1596-09-22", "日入分"): "0.32",
    ("5.20", "1605", "盈縮曆定度"): "0.0201",
    ("5.21", "1596", "半晝分"): "0.32",
    ("5.21", "1596", "南北定差"): "0.00001",
    ("5.21", "1596", "南北差"): "0.00001",
    ("5.22", "1596", "東西定差"): "0.00003",
    ("5.22", "1596", "東西差"): "0.00003",
    ("5.23", "1596", "南北差"): "0.00001",
    ("5.23", "1596", "東西差"): "0.00003",
    ("5.23", "1596", "交限度"): "0.00003",
    ("5.24", "1596", "交限度"): "0.00003",
    ("5.24", "1596", "去交度"): "0.00003",
    ("5.26", "1596", "去交度"): "0.00003",
    ("5.26", "1596", "餘"): "0.00003",
    ("5.28", "1596", "小餘 / 復圓"): "0.02",
    ("5.29", "1605", "小餘 / 初虧"): "0.08",
    ("5.30", "1605", "晨分"): "13.02",
    ("5.34", "1596", "食甚宿次"): "0.0001",
    ("5.36", "1596", "日出分"): "0.32",
    ("5.36", "1596", "半晝分"): "0.32",
    ("6.69", "1599", "初末限"): "0.0001",
    ("6.69", "1599", "盈縮曆 / 夕疾末"): "0.06",
    ("6.69", "1599", "盈縮差 / 夕疾末"): "0.007",
    ("6.72", "1599", "入月"): "0.0002",
}
# Figures that are no pair of like numbers, with what the edition computes.
UNLIKE = {("1.22", "-882", "小餘"): "9902 分"}


def read(figure):
    """A figure's words and units, its value, and the worth of its last place."""
    numbers = [each.replace(",", "") for each in re.findall(NUMBER, figure)]
    words = re.sub(rf"{NUMBER}|[… ]", "", figure)
    scales = next((each for units, each in SCALES.items() if words.endswith(units)), (1,))
    value = sum(Fraction(number) * scale for number, scale in zip(numbers, scales, strict=True))
    return words, value, Fraction(scales[-1], 10 ** len(numbers[-1].partition(".")[2]))


@pytest.mark.parametrize(("passage", "preset"), PRESETS, ids=[f"{each.id} {one.label}" for each, one in PRESETS])
def test_a_printed_figure_agrees_or_the_preset_says_why(passage, preset):
    working = run_preset(passage, preset)
    for name, printed in preset.printed.items():
        computed = working.step_named(name).written.text
        key = passage.id.removeprefix("shoushi."), next(iter(preset.inputs.values())), name
        assert preset.note or key not in KNOWN | UNLIKE
        if key in UNLIKE:
            assert computed == UNLIKE[key]
        elif not re.search(NUMBER, printed):
            assert computed.endswith(printed)
        else:
            (units, value, place), (our_units, ours, our_place) = read(printed), read(computed)
            assert units == our_units
            if key in KNOWN:
                assert max(place, our_place) < abs(ours - value) <= Fraction(KNOWN[key]), name
            else:
                assert abs(ours - value) <= max(place, our_place), name
