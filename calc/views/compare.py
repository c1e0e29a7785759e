"""One problem of the Concordance in every system, for one date: text, translation, steps and the true sky."""

from collections.abc import Mapping
from typing import Any

from tuibu import SYSTEMS, Almanac, TuibuError, treatise
from tuibu.cases import Case, eclipse_phases
from tuibu.core.days import western_date
from tuibu.core.errors import quoted
from tuibu.core.messages import Message
from tuibu.core.names import FULL, NEW, check_planet
from tuibu.core.registry import procedures
from tuibu.core.steps import Link
from tuibu.running import traced
from tuibu.systems import read_system
from views.contrast import own_figures
from views.markup import Child, Html, chinese, join, mixed, scrolling, tag
from views.request import Request, query
from views.true_sky import MEASURES
from views.when import When, day_in_words, eclipse_days, read_when
from views.workbench import tabs
from views.workbench.bench import unless_it_fails
from views.working import working_html
from views.worksheet_passage import inputs_in_words, translation

NEEDS = ("texts",)


def _nearest_in_time(year: int) -> str:
    """The system by which an eclipse is chosen, so that all are tried on the same one."""
    spans = {name: treatise(name).in_force for name in SYSTEMS}
    return min(SYSTEMS, key=lambda name: max(spans[name].start - year, year - spans[name][-1]))


def _against_the_sky(case: Case, measure: str) -> Html:
    headings = Message("By the rules"), Message("True sky"), Message("Error")
    rows = (
        join(tag("tr", tag("th", name, colspan=3, scope="colgroup")), tag("tr", (tag("td", each) for each in figures)))
        for name, *figures in MEASURES[measure](case)
    )
    head = tag("thead", tag("tr", (tag("th", each, scope="col") for each in headings)))
    return scrolling(Message("Against the true sky"), tag("table", head, tag("tbody", rows), class_="true-sky"))


def _passage(request: Request, case: Case, passage: str) -> Html:
    text, procedure = request.texts["passages"][passage], procedures(case.almanac.name).get(passage)
    address, box = request.passage_url(passage), None
    if procedure:
        link = Link(passage, case.inputs(procedure))
        address = request.link_url(link, case.system)

        def steps() -> Child:
            worked = traced(procedure, case.system, link.inputs)
            return tag("p", mixed(", ".join(inputs_in_words(worked))), class_="kicker"), working_html(
                request, worked, True
            )

        box = tag("div", unless_it_fails(steps), class_="example", data_roving=True)
    header = tag(
        "header", tag("h4", mixed(text["title"])), tag("span", tag("a", passage, href=address), class_="address")
    )
    return tag("article", header, Html(text["original"]), translation(text), box, class_="compared")


def _column(request: Request, case: Case, problem: Mapping[str, Any]) -> Html:
    source, passages = case.almanac.treatise, problem["passages"][case.almanac.name]
    facts = [f"{source.in_force[0]}–{source.in_force[-1]}", source.capital.name]
    sky = unless_it_fails(lambda: _against_the_sky(case, problem["sky"])) if passages and problem["sky"] else None
    return tag(
        "section",
        tag("h3", chinese(source.chinese), " ", source.title, " ", tag("small", " · ".join(facts))),
        tag("div", own_figures(request, case.system), sky),
        tag(
            "div",
            tag("p", source.title, class_="label", aria_hidden="true"),
            (_passage(request, case, each) for each in passages),
            None if passages else tag("p", Message("This text has no rule for it."), class_="remark"),
            class_="compared-passages",
        ),
    )


def _subject(request: Request, system: str, when: When) -> Html:
    year, fields = tabs.chinese_year(system, when.jdn), {name: request.get(name) for name in ("problem", "planet")}
    return tabs.subject(system, None, year, when.jdn if when.is_day else None, **fields)


def render(request: Request) -> Html:
    problem, planet = request.texts["problems"].get(request.get("problem")), request.get("planet")
    if problem is None:
        unknown = Message("there is no problem {key}: choose one from the list", key=quoted(request.get("problem")))
        raise TuibuError(unknown, "problem")
    planet = check_planet(planet)
    # A reader's figure belongs to one system, which the field `system` names.
    owner = read_system(request.get("system"))[0] if request.get("system") and request.all("set") else ""
    figures = {owner: request.readings().get("figures")}
    almanacs = {name: Almanac(name, figures=figures.get(name)) for name in SYSTEMS}
    asked = request.read("case", lambda text: read_when(text, Almanac(SYSTEMS[0])))
    chooser = Almanac(_nearest_in_time(western_date(asked.jdn).year))
    when = read_when(request.get("case"), chooser)
    runnable = [
        procedures(name)[each] for name in SYSTEMS for each in problem["passages"][name] if each in procedures(name)
    ]
    phases = eclipse_phases(runnable) or ({NEW, FULL} if problem["sky"] == "eclipse" else set())
    days = eclipse_days(chooser, when, phases) if phases else {}
    # A rule for either kind of eclipse is tried on one alone.
    days = dict([*days.items()][:1]) if all(len(eclipse_phases([each])) != 1 for each in runnable) else days
    jdn, columns = next(iter(days.values()), when.jdn), []
    for done, almanac in enumerate(almanacs.values()):
        request.progress(done, len(almanacs))
        columns.append(_column(request, Case(almanac, jdn, planet, days), problem))
    unused = ["planet"] * (problem["sky"] != "planet") + ["system"] * (not request.all("set"))
    lede = Message("For {day}. Times are by the sundial at each system’s own capital.", day=day_in_words(jdn))
    return tag(
        "div",
        tag("hgroup", tag("h2", mixed(problem["title"])), " ", tag("p", lede), data_announce=True),
        None
        if problem["sky"]
        else tag("p", Message("The edition does not set this one beside the true sky."), class_="remark"),
        tag("div", columns, class_="side-by-side"),
        _subject(request, chooser.name, when),
        data_asked=query((name, value) for name, value in request.fields if name not in unused),
        data_takes_planet=problem["sky"] == "planet",
    )
