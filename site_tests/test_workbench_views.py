"""The workbench's views, run without a browser."""

import csv
import io
import json
import re
from itertools import pairwise
from urllib.parse import parse_qsl, urlsplit
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml.html import fromstring

from tuibu import SYSTEMS, Almanac, TuibuError, read_day, treatise
from tuibu.core.csv_writer import MARK
from tuibu.core.names import PLANETS
from tuibu.core.registry import procedures
from tuibu.core.system import Caveat
from views.api import render
from views.markup import join
from views.request import Request
from views.workbench.downloads import Downloads
from views.workbench.eclipse_pairs import pairs_of
from views.workbench.lettering import spread
from views.workbench.planet_course import course_of


def ask(view, **fields):
    html = render(f"workbench.{view}", Request([*fields.items()]))
    # XML wants a value for every attribute.
    return ElementTree.fromstring(re.sub(r" (open|data-[a-z-]+)(?=[ >])(?=[^<]*>)", r' \1=""', f"<div>{html}</div>"))


def words(element):
    return "".join(element.itertext())


def questions(year):
    date = f"{year}-07-01"
    return [
        ("year", {"year": str(year)}),
        ("eclipses", {"years": str(year)}),
        ("sky", {"date": date}),
        ("planet", {"date": date, "planet": "mars"}),
    ]


@pytest.mark.parametrize("system", SYSTEMS)
def test_every_figure_links_to_a_procedure_that_accepts_its_inputs(system):
    for view, fields in questions(treatise(system).in_force.start + 3):
        result = ask(view, system=system, **fields)
        cited = [urlsplit(link.get("href")) for link in result.iter("a") if link.get("class") == "bench-cite"]
        assert len(cited) > 3
        assert "outside its time" not in words(result.find(".//header"))
        for address in cited:
            inputs = dict(parse_qsl(address.query))
            passage = inputs.pop("p")
            assert address.fragment == passage
            for each in procedures(passage.split(".")[0])[passage].inputs:
                each.field.read(inputs[each.name])


@pytest.mark.parametrize(("system", "year"), [("guantian", 3000), ("shoushi", -3000)])
def test_the_ends_of_the_range_are_answered_and_flagged(system, year):
    day = "3000-12-31" if year > 0 else "-3000-01-01"
    for view, fields in questions(year):
        result = words(ask(view, system=system, **(fields | {"date": day})))
        assert "outside its time" in result
        assert "gives no answer" not in result


def test_a_span_names_each_variant_that_it_used():
    said = words(ask("eclipses", system="shoushi", years="1367..1368").find(".//header"))
    assert re.findall("“(.*?)”", said) == ["revised", "datong"]


def test_the_days_before_new_year_belong_to_the_old_variant():
    assert "“revised”" in words(ask("sky", system="shoushi", date="1368-01-10").find(".//header"))


def test_a_result_carries_the_caveats_of_what_it_read(monkeypatch):
    doubt = Caveat("planets.mars.inequality", "daming.7.20", "Rests on a table that no witness attests.")
    monkeypatch.setitem(vars(treatise("daming")), "readings", (*treatise("daming").readings, doubt))
    almanac = Almanac("daming").watched()
    almanac.place(read_day("1186-09-15"), "mars")
    caveats = [each.text for each in almanac.caveats()]
    assert caveats
    for view in ("sky", "planet"):
        shown = words(ask(view, system="daming", date="1186-09-15", planet="mars"))
        assert all(text in shown for text in caveats)


def test_the_comparison_marks_just_the_months_that_differ():
    own, *others = (Almanac(name).months(1281) for name in ("shoushi", "guantian", "daming"))
    expected = sum(one.jdn != other.jdn for months in others for one, other in zip(own, months, strict=True))
    table = ask("year", system="shoushi", year="1281").find(".//*[@data-table='shoushi-1281-months-compared']")
    assert len(table.findall(".//mark")) == expected > 0


def test_the_observed_eclipses_of_1277_are_foretold():
    # Yuan shi 53 records both as seen.
    foretold = {pair.jdn for pair in pairs_of(Almanac("shoushi", "yuan"), 1277) if pair.verdict == "foretold"}
    assert {read_day("1277-05-19"), read_day("1277-10-28")} <= foretold


def test_a_drifted_system_raises_false_alarms_and_misses_real_eclipses():
    pairs = [pair for year in range(2900, 2906) for pair in pairs_of(Almanac("guantian"), year)]
    assert {"false alarm", "missed"} <= {pair.verdict for pair in pairs}
    real = [pair.true.phases["greatest"] for pair in pairs if pair.true]
    assert len(real) == len(set(real))


@pytest.mark.parametrize("planet", PLANETS)
def test_a_course_runs_backward_where_the_text_and_the_sky_both_say_so(planet):
    course = course_of(Almanac("shoushi"), read_day("1283-06-01"), planet, lambda done, total: None)
    first, last = (course.samples[phase.jdn] for phase in (course.retrograde[0], course.retrograde[-1]))
    assert last.du < first.du
    assert last.true_du < first.true_du


@pytest.mark.parametrize(
    ("view", "fields", "field", "accepted"),
    [
        ("year", {"year": "1e9"}, "year", "-3000 to 3000"),
        ("year", {"system": "<b>", "year": "1281"}, "system", "guantian, daming, shoushi"),
        ("year", {"system": "daming", "variant": "yuan", "year": "1281"}, "variant", "no variants"),
        ("eclipses", {"years": "-3000..3000"}, "years", "at most 100"),
        ("eclipses", {"years": "1290..1281"}, "years", "earlier year first"),
        ("sky", {"date": "1281-02-30"}, "date", "28"),
        ("planet", {"date": "1281-02-03", "planet": "pluto"}, "planet", "jupiter"),
    ],
)
def test_bad_input_is_refused_by_its_field(view, fields, field, accepted):
    with pytest.raises(TuibuError, match=accepted) as refusal:
        ask(view, **{"system": "shoushi"} | fields)
    assert refusal.value.field == field


@given(st.lists(st.integers(0, 300), min_size=1, max_size=28).map(sorted))
def test_spread_labels_keep_their_distance_and_their_centre(wanted):
    placed = spread(wanted, 10)
    assert all(after - before > 9.999 for before, after in pairwise(placed))
    assert sum(placed) == pytest.approx(sum(wanted), abs=1e-6)


def test_a_saved_table_holds_no_formula():
    downloads = Downloads()
    downloads.add("table", [[join(cell) for cell in ("=1+1", '@a, "b"', "−1.5", "-0719-02-22")]])
    file = json.loads(fromstring(downloads.html()).get("data-files"))["table"]
    (row,) = csv.reader(io.StringIO(file.removeprefix(MARK)))
    assert row[:4] == ["'=1+1", '\'@a, "b"', "-1.5", "'-0719-02-22"]
