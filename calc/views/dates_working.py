"""Why a date's month begins when it does: each passage of the working, run for that month."""

from collections.abc import Iterator

from tuibu.core.days import CALENDAR_NAMES, clock, day_name, western_date
from tuibu.core.hours import double_hour
from tuibu.core.messages import Message, in_a_row, listed
from tuibu.core.registry import written_inputs
from tuibu.core.steps import Link
from tuibu.dates import Reading, Reasons, explain
from tuibu.dates.readings import spelled
from tuibu.running import find_procedure, run_with
from views.doubts import cautions
from views.markup import Html, chinese, in_either, mixed, tag
from views.request import Request

_NEAR_MINUTES = 60


def working(request: Request, reading: Reading) -> Html:
    reasons = explain(reading)
    links = [*reasons.links]
    if reasons.mid_term:
        links.insert(-1, reasons.mid_term.links[-1])
    whole = tag("a", Message("The whole working, from the epoch"), href=request.working_url(links[-1], reasons.system))
    return tag(
        "div",
        tag("h4", Message("How the rules fix {month}", month=chinese(reasons.month.name))),
        tag("p", mixed(in_a_row(_story(reasons)))),
        tag("ol", (_passage(request, reasons, link) for link in links), class_="step-list", data_roving=True),
        _cautions(request, reading, reasons),
        tag(
            "p",
            Message("Each link opens its passage, filled in with this month."),
            " ",
            whole,
            class_="date-sources",
        ),
        class_="date-working",
    )


def _cautions(request: Request, reading: Reading, reasons: Reasons) -> Html | None:
    """Folded where a table bears the day out; open where the rules stand alone."""
    if not reasons.caveats:
        return None
    summary = tag("summary", Message("This working rests on restored or doubtful figures"))
    return tag("details", summary, cautions(request, reasons.caveats), open=reading.hypothetical)


def _story(reasons: Reasons) -> Iterator[str]:
    month, first_day, term = reasons.by_rules, reasons.by_rules.first_day, reasons.mid_term
    yield _new_moon(reasons)
    if first_day.rule:
        yield first_day.rule
    if reasons.month.jdn < month.jdn:
        yield Message("As issued, the month began a day earlier.")
    elif reasons.month.jdn > month.jdn:
        yield Message("As issued, the month began a day later.")
    minutes = round(abs(first_day.margin) * 1440)
    if minutes < _NEAR_MINUTES or month.jdn != reasons.month.jdn:
        yield _margin(minutes)
    if term:
        yield Message(
            "The month holds the mid term {term}, on {name}, which gives its number.",
            term=term.name,
            name=day_name(term.jdn),
        )
    else:
        yield Message("The month holds no mid term, so it is the leap month.")


def _new_moon(reasons: Reasons) -> Message:
    jdn, fraction = reasons.new_moon
    values = {
        "time": clock(fraction),
        "hour": double_hour(fraction),
        "name": day_name(jdn),
        "date": spelled(jdn),
        "calendar": CALENDAR_NAMES[western_date(jdn).calendar],
    }
    if reasons.by_rules.first_day.rule:
        return Message("The rules put the true new moon at {time} ({hour}) on {name}, {date} ({calendar}).", **values)
    return Message(
        "The rules put the true new moon at {time} ({hour}) on {name}, {date} ({calendar}),"
        " and begin the month that day.",
        **values,
    )


def _margin(minutes: int) -> Message:
    if not minutes:
        return Message("The new moon is less than a minute from the nearest limit at which the day would change.")
    if minutes == 1:
        return Message("The new moon is about a minute from the nearest limit at which the day would change.")
    return Message(
        "The new moon is {count} minutes from the nearest limit at which the day would change.", count=minutes
    )


def _passage(request: Request, reasons: Reasons, link: Link) -> Iterator[Html]:
    """A line for each of a passage's results. The first carries the link."""
    procedure = find_procedure(link.passage)
    steps = run_with(procedure, reasons.system, written_inputs(link)).steps
    heading, address = request.headings.get(link.passage, link.passage), request.link_url(link, reasons.system)
    for at, step in enumerate(step for step in steps if step.is_result):
        name = listed(filter(None, (step.name, step.detail)))
        text, gloss = step.written
        # What a passage finds says more here than its title, which may be only "Another method".
        words = in_either(name, step.term if at else heading)
        other = tag(
            "small", tag("span", chinese(step.term), class_="for-en"), tag("span", mixed(name), class_="for-zh")
        )
        yield tag(
            "li",
            tag(
                "span",
                words if at else tag("a", words, href=address, title=link.passage),
                " ",
                other,
                class_="step-term",
            ),
            " ",
            tag("span", tag("b", mixed(text)), " ", tag("small", mixed(gloss)), class_="step-value"),
            class_="date-further" if at else None,
        )
