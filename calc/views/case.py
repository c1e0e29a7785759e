"""One case for all the examples of a page. `case.js` puts each result in its box."""

import json
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tuibu import Almanac, Run, TuibuError
from tuibu.cases import Case, eclipse_day, eclipse_phases, eclipses_from
from tuibu.core.days import western_date
from tuibu.core.glossary import english
from tuibu.core.messages import Message, listed
from tuibu.core.names import NEW, PHASES, check_planet
from tuibu.core.registry import Procedure
from tuibu.core.steps import Link
from tuibu.running import find_procedure, read_inputs, traced
from views import doubts
from views.contrast import own_figures, switches_in_words
from views.markup import Html, join, mixed, tag
from views.request import Request, computation_pairs, query, reading_pairs
from views.when import case_for, day_in_words, month_and_day, read_when, when_of
from views.working import working_html


class Example(NamedTuple):
    link: Link
    worked: Run | TuibuError
    """The error, if the passage refuses this case."""


def _like(request: Request) -> tuple[str, str]:
    """The date and planet of the computation that the field `like` names, as `guantian.4.20 year=1094 lunation=2`."""
    passage, *words = request.get("like").split(" ")
    procedure, given = (
        find_procedure(passage),
        {name: text for name, _, text in (each.partition("=") for each in words)},
    )
    almanac = Almanac(procedure.system, given.pop("variant", None))
    values = read_inputs(procedure, given)
    return when_of(almanac, procedure, values), str(values.get("planet", ""))


class Page:
    """The case that a bar's fields give, worked in each of the `examples`."""

    def __init__(self, request: Request) -> None:
        self.request = request
        self.procedures = [find_procedure(each) for each in request.get("examples").split()]
        date, planet = _like(request) if request.get("like") else ("", "")
        self.date, planet = date or request.get("case"), planet or request.get("planet")
        planet = planet and check_planet(planet)
        almanac = Almanac(self.procedures[0].system, **request.readings())
        when = request._replace(fields=[("case", self.date)]).read("case", lambda text: read_when(text, almanac))
        self.case: Case = case_for(almanac, when, planet, eclipse_phases(self.procedures))
        self.examples = [self._example(done, each) for done, each in enumerate(self.procedures)]

    def _example(self, done: int, procedure: Procedure) -> Example:
        self.request.progress(done, 2 * len(self.procedures))
        link = Link(procedure.id, self.case.inputs(procedure))
        try:
            return Example(link, traced(procedure, self.case.system, link.inputs))
        except TuibuError as error:
            return Example(link, error)

    def example_query(self, example: Example) -> str:
        return query(computation_pairs(example.link, self.case.system))

    def example_html(self, example: Example) -> Html:
        if isinstance(example.worked, TuibuError):
            cause = Message("This passage has no answer for the case: {cause}.", cause=example.worked.message)
            return tag("p", mixed(cause), class_="remark")
        return working_html(self.request, example.worked)

    def query(self) -> str:
        case = self.case
        date = western_date(case.jdn).iso if case.eclipses else self.date
        variant = [("variant", case.almanac.variant or "")] if case.system.variant else []
        planet = [("planet", case.planet)] if self.request.get("planet") else []
        return query(
            [("case", date), *planet, *variant, *(each for each in reading_pairs(case.system) if each[0] != "variant")]
        )

    def _eclipse(self, phase: int, jdn: int) -> Message:
        found = next(eclipses_from(self.case.edition, jdn - 1), None)
        day = day_in_words(jdn)
        if not found or eclipse_day(found) > jdn + 1:
            if phase == NEW:
                return Message("the new moon of {day}, which has no eclipse", day=day)
            return Message("the full moon of {day}, which has no eclipse", day=day)
        eclipse = (
            Message("the solar eclipse of {day}", day=day)
            if phase == NEW
            else Message("the lunar eclipse of {day}", day=day)
        )
        return eclipse if found.visible else Message("{eclipse}, below the horizon", eclipse=eclipse)

    def _sentences(self) -> Iterator[Message]:
        case, span = self.case, self.case.almanac.treatise.in_force
        eclipses = [self._eclipse(*each) for each in case.eclipses.items()]
        if len(eclipses) == 2:
            yield Message("The examples follow {first}, and {second}.", first=eclipses[0], second=eclipses[1])
        elif place := month_and_day(case.edition, case.jdn):
            yield Message(
                "The examples follow {day}: by these rules, {place}.", day=day_in_words(case.jdn), place=place
            )
            if any("lunation" in each.link.inputs for each in self.examples):
                phase, date = english(PHASES[case.phase.phase]), western_date(case.phase.jdn).iso
                yield Message("Those for the Moon take the {phase} of {date}.", phase=phase, date=date)
        if switched := switches_in_words(case.system):
            yield Message("They read {readings}.", readings=listed(switched))
        if case.system.variant and not case.almanac.variant:
            yield Message("The variant in force is {variant}.", variant=case.system.variant)
        if western_date(case.jdn).year not in range(span.start - 2, span.stop + 1):
            yield Message("That is outside the system’s time, {first}–{last}.", first=span.start, last=span[-1])

    def _neighbours(self) -> str | None:
        """The dates that the bar's buttons lead to."""
        if not self.case.eclipses:
            return None
        # Two days clear of the case's own eclipse, which may fall on either side of midnight.
        found = {
            step: next(eclipses_from(self.case.edition, self.case.jdn + 2 * step, step < 0), None) for step in (-1, 1)
        }
        return json.dumps({step: western_date(eclipse_day(each)).iso for step, each in found.items() if each})

    def summary(self) -> Html:
        runs: Sequence[Run] = [each.worked for each in self.examples if isinstance(each.worked, Run)]
        sentences = (join(" " if at else None, each) for at, each in enumerate(self._sentences()))
        return tag(
            "div",
            tag("p", sentences, data_announce=True),
            own_figures(self.request, self.case.system),
            doubts.cautions(self.request, [caveat for each in runs for caveat in each.caveats]),
            data_asked=self.query(),
            data_neighbours=self._neighbours(),
        )


def render(request: Request) -> Html:
    page, boxes = Page(request), []
    for done, example in enumerate(page.examples, len(page.examples)):
        request.progress(done, 2 * len(page.examples))
        boxes.append(tag("template", page.example_html(example), data_query=page.example_query(example)))
    return join(page.summary(), boxes)
