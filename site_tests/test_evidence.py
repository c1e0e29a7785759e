"""The Evidence page: its figures, its misses and their links, and the README's headline."""

import re
from html import unescape
from urllib.parse import parse_qsl, urlsplit

import pytest
from playwright.sync_api import expect

from evidence import shadow
from evidence.sampling import CENTURIES, COMPARISONS, SKY, SUBJECTS, own_span, spread
from evidence.survey import Compared, Observed, Tally
from sitegen.measured import findings
from sitegen.pages.evidence.emendations import effects
from sitegen.pages.evidence.scores import HISTORIES, number, rests_on_conjecture
from sitegen.paths import PROJECT
from tuibu import SYSTEMS, Almanac, run, treatise
from views.request import Request
from views.working import render


@pytest.fixture(scope="module")
def found():
    return findings()


@pytest.fixture(scope="module")
def compared(found):
    return [each for each in found if isinstance(each, Compared)]


@pytest.fixture(scope="module")
def html(site):
    return (site / "evidence" / "index.html").read_text(encoding="utf-8")


def total(compared, kind):
    tallies = [each.tally for each in compared if each.kind == kind]
    return str(Tally(*map(sum, zip(*tallies, strict=True))))


def test_the_readme_gives_the_computed_month_scores(compared):
    readme = (PROJECT / "README.md").read_text(encoding="utf-8")
    months = {f"{each.years[0]}–{each.years[-1]}": str(each.tally) for each in compared if each.kind == "months"}
    assert dict(re.findall(r"(\d{4}–\d{4}) \| (\d+ of \d+)", readme)) == months
    assert set(re.findall(r"\d+ of \d+", readme)) <= {*months.values(), *(total(compared, kind) for kind in HISTORIES)}


def test_every_measure_is_taken_for_every_system_that_has_the_rule(found, compared):
    assert sorted(map(str, (each[:3] for each in compared))) == sorted(map(str, (each[:3] for each in COMPARISONS)))
    observed = {each[:2] for each in found if isinstance(each, Observed)}
    assert {(each.title, system) for each in SKY for system in SYSTEMS} - observed == {("Noon shadow", "shoushi")}


def test_the_growth_of_each_error_is_plotted(found, html):
    plotted = {measure.title for subject in SUBJECTS for measure in subject.plotted}
    assert {"True new moon", "Sunrise", "Noon shadow", "Solar eclipse, time", "Mercury: daily place"} <= plotted
    assert html.count('<figure class="plot">') == len(plotted)
    solstice = next(each for each in found if each[:2] == ("The winter solstice", "guantian"))
    # The Guantian's year is about a minute longer than the real one, from winter solstice to winter solstice.
    drift = solstice.centuries[CENTURIES[-1]].mean - solstice.centuries[CENTURIES[0]].mean
    assert drift == pytest.approx(700 / 60, rel=0.1)


def test_every_miss_is_listed_with_a_link_that_computes(compared, html):
    tables = re.findall(r'aria-label="Misses: .*?</table>', html, re.DOTALL)
    links = [link for table in tables for link in re.findall(r'<th scope="row"><a href="([^"]+)"', table)]
    assert len(links) == sum(each.tally.total - each.tally.agreed for each in compared)
    for link in links:
        working = render(Request(parse_qsl(urlsplit(link.replace("&amp;", "&")).query)))
        assert "data-clause" in working or "There is no eclipse" in working
    text = unescape(re.sub("<[^>]+>", "", html))
    for case in (case for each in compared for case in each.misses):
        assert all(words in text for words in (case.margin, *case.folios))


def test_the_lead_gives_the_scores_against_the_histories(compared, html):
    lead = html[html.index("Trust a result") : html.index("Do not take a result")]
    assert f"{total(compared, 'first days')} first days" in lead
    assert f"{total(compared, 'notices')} eclipses" in lead
    assert "The 2 misses: 1 predicted but unseen, 1 not predicted" in html


def test_the_recorded_eclipses_score_the_conjectured_nodal_month(compared):
    notices = [each for each in compared if (each.system, each.kind) == ("guantian", "notices")]
    (effect,) = effects(treatise("guantian").emendations["nodal-month"], notices)
    assert (effect.emended.text, effect.transmitted.text) == ("10 of 12", "0 of 12")


def test_every_folio_names_its_work(html):
    assert re.findall(r"WYG \d+-\d+[ab]", html) == []


def test_a_shadows_link_gives_the_very_figure_that_is_compared():
    for case in shadow.COMPARISONS[0].cases(Almanac("guantian"))[::20]:
        chi = run(case.link.passage, day=f"JDN {case.link.inputs['day']}").result
        assert float(chi) == pytest.approx(float(re.match(r"[0-9.]+", case.computed)[0]), abs=1e-4)


def test_every_emendation_is_scored_or_said_to_be_unmeasured(html):
    for system in SYSTEMS:
        for each in treatise(system).emendations.values():
            assert html.count(f'#{each.passage}-{each.key}"') == 1


@pytest.mark.parametrize(
    ("system", "key", "switch"), [("daming", "lunar-correction-clause", "off"), ("daming", "seventeenth-day", "on")]
)
def test_with_and_without_are_what_a_plain_almanac_gives(compared, system, key, switch):
    months = next(each for each in COMPARISONS if each.system == system and each.kind == "months")
    tallies = [
        str(Tally(sum(case.agrees for case in cases), len(cases)))
        for cases in (months.cases(Almanac(system)), months.cases(Almanac(system, **{switch: [key]})))
    ]
    own = [each for each in compared if each[:2] == months[:2]]
    (effect,) = effects(treatise(system).emendations[key], own)
    assert tallies[0] != tallies[1]
    assert [effect.emended.text, effect.transmitted.text] == (tallies if switch == "off" else tallies[::-1])


def test_the_guantians_eclipses_are_marked_as_resting_on_a_conjecture(found):
    marked = [each for each in found if rests_on_conjecture(each)]
    assert ("Lunar eclipse, time", "guantian") in [each[:2] for each in marked]
    assert all("eclipse" in each.title.lower() for each in marked)


@pytest.mark.parametrize("system", SYSTEMS)
def test_a_systems_own_years_lie_within_its_span(system):
    span = own_span(system)
    for subject in SUBJECTS:
        years = spread(span, subject.own)
        assert set(years) <= set(span)
        assert len(years) == min(subject.own, len(span))


def test_an_error_is_written_to_two_figures():
    assert " ".join(map(number, (172.8, 9.96, 2.73, 0.996, 0.364, 0.061))) == "173 10 2.7 1.0 0.36 0.061"
    assert [number(each, signed=True) for each in (-10.9, 0.81, -0.0001)] == ["−11", "+0.81", "0"]


def test_a_miss_leads_to_its_live_computation(page, base):
    page.goto(base + "evidence/")
    months = page.locator(".comparisons > li", has_text="Month starts, 1281")
    months.locator("summary").click()
    months.get_by_role("link", name="1281 month 3").click()
    expect(page.locator("[data-passage] [data-state=live]")).to_contain_text("1281-03-22")
