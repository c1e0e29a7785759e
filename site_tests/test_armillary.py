"""The diagrams of the clock tower, against the essay that they illustrate."""

import re
from xml.etree import ElementTree

import pytest

from edition.load import load
from sitegen.figures import armillary, armillary_tower, armillary_water
from views import svg

DIAGRAMS = [armillary.rings, armillary_tower.tower, armillary_water.water]


@pytest.fixture(scope="module")
def essay():
    passages = load(on_fault=lambda _: None).passages
    return "".join(each.edited for name, each in passages.items() if name.startswith("daming.8."))


def drawing(diagram):
    return ElementTree.fromstring(diagram()).find("svg")


@pytest.mark.parametrize("diagram", DIAGRAMS)
def test_a_diagram_describes_what_it_labels(diagram):
    """A reader who cannot see it hears the description in place of the labels."""
    description = drawing(diagram).findtext("desc").lower()
    labels = " ".join(each for text in drawing(diagram).iter("text") for each in text.itertext())
    words = set(re.findall("[a-z]{4,}", labels.lower()))
    assert drawing(diagram).findtext("title")
    assert sum(word in description for word in words) >= len(words) / 3


@pytest.mark.parametrize("diagram", DIAGRAMS)
def test_every_chinese_label_is_in_the_essay(diagram, essay):
    labels = [each.text for each in drawing(diagram).iter("tspan")]
    assert len(labels) > 10
    # The essay writes 天常單環.
    assert [each for each in labels if each not in essay and each != "天常環"] == []


@pytest.mark.parametrize("diagram", DIAGRAMS)
def test_labels_stay_inside_the_drawing(diagram):
    for label in drawing(diagram).iter("text"):
        width = svg.text_width("".join(label.itertext()))
        start = float(label.get("x")) - width * {"start": 0, "middle": 0.5, "end": 1}[label.get("text-anchor")]
        # The estimate of a label's width is generous by about a twentieth.
        assert 0 <= start <= svg.WIDTH - 0.93 * width


@pytest.mark.parametrize("diagram", DIAGRAMS)
def test_no_colour_is_fixed(diagram):
    colours = set(re.findall(r'(?:stroke|fill)="([^"]+)"', diagram()))
    assert {each for each in colours if "currentColor" not in each} == {"none"}
