"""The typesetting of formulas keeps their meaning."""

import random
import re
from fractions import Fraction

import pytest
from lxml import etree, html

from sitegen.output import BuildError
from sitegen.parts.formulas import displayed, typeset
from sitegen.parts.prose import prose


def as_python(element):
    parts = [as_python(each) for each in element]
    if element.tag in ("mfrac", "msup", "msqrt"):
        return {"mfrac": "(({})/({}))", "msup": "(({})**({}))", "msqrt": "(({})**0.5)"}[element.tag].format(*parts)
    if element.tag == "mn":
        return f"(Fraction('{element.text.replace(',', '')}'))"
    text = f"({element.text})" if element.tag == "mi" else element.text or "".join(parts)
    return text.translate(str.maketrans("−×÷", "-*/")).replace(")(", ")*(")


@pytest.mark.parametrize(
    ("formula", "meaning"),
    [
        ("x(2L − x) / 3294", "x * (2*L - x) / 3294"),
        ("(4010 − 100x²/197) × (1 − t/L)", "(4010 - 100 * x**2 / 197) * (1 - t/L)"),
        ("1283 − x² / (x²/1450 + 50,308 + x/2)", "1283 - x**2 / (x**2/1450 + 50308 + x/2)"),
        ("x/t − (L − x) / 2t + L/2", "x/t - (L - x) / (2*t) + L/2"),
        ("√(1000x + 449.5²) − 449.5", "(1000*x + 449.5**2) ** 0.5 - 449.5"),
        ("(5,133,200x − 24,600x² − 31x³) / 10⁸", "(5133200*x - 24600*x**2 - 31*x**3) / 10**8"),
        ("(x − t)² / L¹²", "(x - t)**2 / L**12"),
    ],
)
def test_a_formula_comes_to_the_same_when_typeset(formula, meaning):
    chance = random.Random(formula)
    values = {name: Fraction(chance.randrange(1, 900), 10) for name in "xtL"} | {"Fraction": Fraction}
    worked = eval(as_python(etree.fromstring(f"<p>{typeset(formula).replace('<wbr>', '')}</p>")), values)
    assert float(worked) == pytest.approx(float(eval(meaning, values)), rel=1e-12, abs=0)


@pytest.mark.parametrize("formula", ["(x + 1", "x + 1)", "x / ", "² x", "x # y", "2√"])
def test_a_broken_formula_stops_the_build(formula):
    with pytest.raises(BuildError, match=re.escape(formula)):
        typeset(formula)


def test_labels_and_glosses_stay_words():
    line = html.fromstring(displayed("winter: x²/3  around the solstice"))
    assert [each.text for each in line.iter("span")] == ["winter:", None, "around the solstice"]


def test_a_formula_is_set_on_the_page_and_plain_in_the_export(edition, site, published):
    assert "<mi>x</mi><mo>&lt;</mo><mi>y</mi>" in prose(edition, "", "With $x < y$ *du*")
    assert html.parse(site / "p/shoushi.5.28/index.html").xpath("//*[@class='note']//math//msqrt")
    assert not [each["id"] for each in published if "$" in str(each)]
    chapters = (html.parse(site / chapter.path / "index.html").getroot() for chapter in edition.chapters)
    assert not [each for each in chapters if re.search("[$\ue000\ue001]| // ", each.find(".//article").text_content())]
