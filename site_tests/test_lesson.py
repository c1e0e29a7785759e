"""The lessons say what the text says, and their figures are the calculator's."""

import re
from fractions import Fraction
from math import sqrt

import pytest
from playwright.sync_api import expect

from evidence.month_tables import SONG_YUAN_MING, tabulated_months
from sitegen.lessons import mars
from sitegen.lessons.planet_loop import STRETCH
from sitegen.lessons.suppositions import LUNAR, NEW_MOONS, SOLAR
from sitegen.pages.lesson import ECLIPSE, LESSONS, NEW_YEAR, PLANET, sections
from tuibu import Almanac, run, sky, treatise
from tuibu.core.arithmetic import truncate
from tuibu.core.days import Moment, clock, day_name, western_date
from tuibu.core.glossary import english
from views.workbench.planet_course import motion

YEAR = 1281
CAPITAL = treatise("shoushi").capital
SECTIONS = {lesson.file: list(sections(lesson, lesson.bar())) for lesson in LESSONS}
WORKED = [section for each in SECTIONS.values() for section in each if section.working]
STEPS = {section.working.id: section for section in WORKED}
SUM = re.compile(r"^    (.+) ([=≈]) (\S+)$", re.MULTILINE)
MONTHS = {1: "January", 2: "February", 4: "April", 9: "September", 12: "December"}
# The passages whose values a step also reaches, beside that of its own box.
ALSO = {"shoushi.3.19": "shoushi.3.16", "shoushi.5.26": "shoushi.5.24"}


def exact(text):
    return Fraction(text.replace(",", "").replace("−", "-"))


def dated(jdn):
    date = western_date(jdn)
    return f"{date.day} {MONTHS[date.month]} {date.year}"


def rounded(value, places):
    return f"{float(value):,.{places}f}"


def result(passage):
    return STEPS[f"shoushi.{passage}"].working.result


def value(passage, term, row=None):
    steps = STEPS[f"shoushi.{passage}"].working.steps
    return next(step.value for step in steps if step.term == term and row in (None, step.row))


def assert_says(lesson, *phrases):
    assert [each for each in phrases if each not in lesson.essay] == []


@pytest.mark.parametrize("lesson", LESSONS, ids=lambda each: each.file)
def test_every_sum_can_be_checked_with_a_pencil(lesson):
    sums = SUM.findall(lesson.essay)
    assert len(sums) == len(re.findall(r"^    ", lesson.essay, re.MULTILINE)) > 5
    for left, sign, right in sums:
        python = re.sub(r"[0-9][0-9,.]*", r"exact('\g<0>')", left).translate(str.maketrans("×÷−", "*/-"))
        found = eval(python.replace("√", "root"), {"exact": exact, "root": lambda square: Fraction(sqrt(square))})
        assert (found if sign == "=" else round(found, len(right.partition(".")[2]))) == exact(right), left


@pytest.mark.parametrize("passage", STEPS)
def test_every_sum_reaches_a_value_of_the_calculators_working(passage):
    markdown, working = STEPS[passage]
    also = [run(ALSO[passage], variant=working.system.variant, **working.inputs)] if passage in ALSO else []
    values = []
    for step in (step for each in (working, *also) for step in each.steps):
        found = step.value
        if isinstance(found, Moment):
            found = (found.days - working.system.calendar.epoch_jdn) % 60
        if isinstance(found := getattr(found, "days", getattr(found, "distance", found)), int | Fraction):
            values += [abs(found), abs(found) * 10_000]
    for _, _, right in SUM.findall(markdown):
        last_place = Fraction(1, 2 * 10 ** len(right.partition(".")[2]))
        assert any(abs(each - exact(right)) <= max(exact(right) / 20_000, last_place) for each in values), right


@pytest.mark.parametrize("passage", STEPS)
def test_each_quotation_is_in_its_passage(edition, passage):
    chinese, cited = re.search(r"^> (.+)\n>\n> .*\[\[(.+)\|.+\]\]$", STEPS[passage].markdown, re.MULTILINE).groups()
    assert cited == passage
    assert all(clause in edition.passages[passage].edited for clause in chinese.split("……"))


def test_no_quotation_or_sum_escapes_those_tests():
    assert len(STEPS) == len(WORKED)
    for markdown, working in (section for each in SECTIONS.values() for section in each):
        assert markdown.count("\n>\n") == bool(working)
        assert working or not SUM.search(markdown)


def test_the_days_and_times_are_the_calculators():
    solstice, mean, true = (STEPS[f"shoushi.{each}"] for each in ("1.22", "1.26", "3.22"))
    for markdown, working in (solstice, mean, true):
        assert clock(working.result.fraction) in markdown
    assert day_name(solstice.working.result.jdn) in solstice.markdown
    assert dated(solstice.working.result.jdn) in solstice.markdown
    assert result("3.24").mid_term == "雨水"
    for year in (YEAR, YEAR + 1):
        jdn = Almanac("shoushi", "xing").months(year)[0].jdn
        assert_says(NEW_YEAR, f"{day_name(jdn)}, {dated(jdn)}")
    assert any(month.leap for month in Almanac("shoushi", "xing").months(YEAR))


def test_the_answer_agrees_with_the_tables_and_the_sky():
    moment = result("3.22")
    assert tabulated_months(SONG_YUAN_MING, range(YEAR, YEAR + 1))[0].jdn == moment.jdn
    real = Fraction(sky.moon_phase(CAPITAL, moment.days, 0))
    early = round(1440 * (moment.days - real))
    assert_says(NEW_YEAR, f"{clock(real)} by the sundial at Beijing, {early} minutes before")


def test_the_pictures_and_the_boxes_have_one_case():
    for moon, passage in ((SOLAR, "shoushi.5.26"), (LUNAR, "shoushi.5.27")):
        working = STEPS[passage].working
        assert (working.system, working.inputs) == (moon.system, {"year": moon.year, "lunation": moon.lunation})
    working = STEPS["shoushi.6.79"].working
    assert working.inputs == {"planet": mars.PLANET, "day": mars.DAY}
    assert working.system.variant == mars.ALMANAC.variant


def test_the_eclipses_figures_are_the_calculators():
    system, rules = SOLAR.system, SOLAR.system.eclipses
    march = NEW_MOONS[2]
    assert march.tenths == 0 < rules.half_nodal_circuit - march.arc < 6 < rules.middle_crossing - march.arc
    assert abs(value("5.18", "盈縮差") + Fraction("2.4004")) < 0.00005
    assert_says(
        ECLIPSE,
        f"On {dated(result('5.19').jdn)} the Moon",
        f"about {rounded(rules.monthly_advance * system.moon.mean_motion, 0)} *du* farther",
        f"For ours they are {rounded(value('5.18', '入交汎日'), 6)}.",
        f"× {rounded(system.moon.mean_motion, 5)} ≈",
        f"at {rounded(rules.nodal_circuit, 4)} *du*, so this new moon is {rounded(rules.nodal_circuit - SOLAR.arc, 2)}",
        f"The limit is {rounded(rules.lunar_limit, 2)} *du*, and each {rules.lunar_divisor / 100} *du*",
        f"full moon was {rounded(value('5.27', '去交度').distance, 4)} *du*",
        f"falls at {rounded(truncate(value('5.19', '小餘'), 2), 2)} parts, which is {clock(SOLAR.time)}.",
        f"will be greatest at {clock(result('5.19').fraction)}.",
        f"at {rounded(rules.first_crossing, 2)} *du*,"
        f" which is {rounded(rules.nodal_circuit - rules.first_crossing, 2)} before",
        f"+ {rounded(value('5.23', '南北差'), 4)} − {rounded(-value('5.23', '東西差'), 4)} =",
        f"The limit is {rules.yin_limit} *du* when the Moon passes north of the Sun, and {rules.yang_limit} when",
        f"Our new moon, at {rounded(SOLAR.arc, 4)}, falls",
        f"÷ {rules.yin_divisor / 100} ≈",
        f"and {rounded(value('5.28', '定限行度'), 4)} is the speed",
    )


def test_xings_magnitudes_are_those_that_he_printed(edition):
    solar, lunar = (edition.passages[f"shoushi.5.{each}"].presets[0] for each in (26, 27))
    printed = [exact(each.printed["食分"].split()[0]) for each in (solar, lunar)]
    bar = ECLIPSE._replace(case={**ECLIPSE.case, "date": "1605-04-03"}).bar()
    tried = bar.examples["shoushi.5.27"].worked
    assert {name: str(each) for name, each in tried.inputs.items()} == lunar.inputs
    assert [truncate(SOLAR.tenths, 4), round(tried.result.tenths, 2)] == [printed[0], round(printed[1], 2)]
    assert_says(
        ECLIPSE,
        f"Xing prints {rounded(printed[0], 4)} tenths",
        f"Try 1605-04-03, the other eclipse that Xing worked: step 2 should give {rounded(printed[1], 2)} tenths",
    )


def test_the_eclipses_are_set_truly_beside_the_sky():
    spring, autumn = (each for each in Almanac("shoushi", "datong").eclipses(1596) if each.visible)
    days = [each.phases["greatest"].jdn for each in (spring, autumn)]
    (lunar,), (solar,) = (sky.eclipses(CAPITAL, day, day + 1) for day in days)
    first, greatest, last = (autumn.phases[key] for key in ("first_contact", "greatest", "last_contact"))
    real = Fraction(solar.phases["greatest"])
    assert_says(
        ECLIPSE,
        f"that spring, on {dated(days[0]).removesuffix(' 1596')}.",
        f"Modern astronomy makes it {rounded(lunar.magnitude, 2)}.",
        f"begin at {clock(first.fraction)}, cover {rounded(autumn.magnitude, 2)} tenths of the Sun"
        f" at {clock(greatest.fraction)}, and end at {clock(last.fraction)}.",
        f"greatest at {clock(real)}, and covered {rounded(solar.magnitude, 1)} tenths",
        f"they were {round(1440 * (greatest.days - real))} minutes late",
    )


def test_the_table_of_phases_is_the_texts():
    phases = STEPS["shoushi.6.67"].working.system.planets.mars.phases
    rows = re.findall(r"^\| (\w+) \| (\w+, .+) \| (\S+) \| (\S+) \|$", PLANET.essay, re.MULTILINE)
    assert [(name, words, exact(days), exact(du)) for name, words, days, du in rows] == [
        (each.name, english(each.name), each.days, each.du) for each in phases[5:13]
    ]
    assert phases[7].name == "晨留"
    assert_says(
        PLANET,
        f"into {len(phases)} *phases*",
        f"one of our {len(phases)} phases",
        f"The seven before the morning station come to {sum(each.days for each in phases[:7])} days",
    )


def test_the_planets_figures_are_the_calculators():
    constants = STEPS["shoushi.6.67"].working.system.planets.mars
    first, second = (each for each in mars.PHASES if motion(each) == "station")
    place = mars.night_of(mars.DAY).place
    assert [value("6.71", "盈縮差", row) for row in ("晨留", "夕留")] == [exact("11.0029"), exact("7.1986")]
    assert (mars.night_of(mars.DAY).phase[:2], western_date(mars.PHASES[0].jdn).year) == (("夕退", mars.DAY), 1282)
    assert_says(
        PLANET,
        f"About every {rounded(constants.period / 10_000 / 365.25 * 12, 0)} months",
        f"lasted {rounded(constants.period / 10_000, 3)} days",
        f"{rounded(constants.conjunction_offset / 10_000, 4)} days before the winter solstice of 1280",
        f"comes {rounded(value('6.67', '後合'), 3)} days after",
        f"for {first.days} days from {dated(first.jdn)}, go back, and stand for {second.days} more"
        f" from {dated(second.jdn)}",
        f"On {dated(mars.DAY)} the evening retrograde begins, with Mars {rounded(place.du, 2)} *du*"
        f" into the lodge {english(place.lodge)} {place.lodge}",
        f"back {rounded(value('6.79', '初日行分'), 4)} *du* that day, and {rounded(value('6.79', '日差'), 4)} less",
        f"stretched {STRETCH} times",
    )


def test_the_planet_is_set_truly_beside_the_sky():
    first, second = (each for each in mars.PHASES if motion(each) == "station")
    turned, resumed = mars.true_stations()
    night = mars.night_of
    real_arc, arc = night(turned).true_du - night(resumed).true_du, night(first.jdn).du - night(second.jdn).du
    worst = max(mars.nights(), key=lambda each: abs(each.du - each.true_du))
    miss = abs(worst.du - worst.true_du)
    moved = (night(day + week).true_du - night(day).true_du for day in (turned, resumed) for week in (-7, 7))
    assert max(map(abs, moved)) < 0.5
    assert round((resumed - turned) / 7) == 11
    assert round(miss / (2 * sky.discs(CAPITAL, worst.jdn, "lunar").radius)) == 6
    assert_says(
        PLANET,
        f"on {dated(turned)} it stands still",
        f"going back {rounded(real_arc, 1)} *du*, until a second station on {dated(resumed)}",
        f"begins {first.jdn - turned} days after the real one,"
        f" and its second begins {resumed - second.jdn} days before",
        f"through {rounded(arc, 1)} *du* in {second.jdn - first.jdn - first.days} days,"
        f" where the sky takes {resumed - turned} days over {rounded(real_arc, 1)}",
        f"On {dated(worst.jdn)} it is {rounded(miss, 1)} *du* out",
    )


def test_each_lesson_ends_at_its_own_working_and_leads_to_the_next():
    endings = [each[-1].markdown for each in SECTIONS.values()]
    assert [re.search(r"working/\?([^)]*)", each)[1] for each in endings] == [
        "p=shoushi.3.22&year=1281&lunation=2&phase=new&variant=xing",
        "p=shoushi.5.28&year=1596&lunation=10&variant=datong",
        "p=shoushi.6.79&planet=mars&day=1284-01-10&variant=xing",
    ]
    assert all(f"[{following.title}](" in ending for ending, following in zip(endings, LESSONS[1:], strict=False))


def test_a_step_can_be_run_for_the_next_year_and_the_whole_working_follows(page, base):
    page.goto(base + "lesson/")
    example = page.locator('[id="shoushi.3.22"]')
    expect(example.locator(".answer")).to_contain_text("1281-01-22")
    example.locator("[name=year]").fill("1282")
    example.get_by_role("button", name="Compute").click()
    expect(example.locator(".answer")).to_contain_text("1282-02-10")
    ending = page.get_by_role("link", name="The whole working", exact=True)
    expect(ending).to_have_attribute("href", re.compile(r"working/\?p=shoushi\.3\.22&year=1282&lunation=2"))
