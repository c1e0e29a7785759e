"""A span's predicted eclipses, beside what really happened at the capital."""

from collections import Counter
from fractions import Fraction

from tuibu import TuibuError
from tuibu.arguments import read_years
from tuibu.core.days import clock, day_name
from tuibu.core.hours import double_hour, night_watch
from tuibu.core.messages import Message
from views.markup import Child, Html, chinese, join, tag
from views.request import Request
from views.workbench import modern, parts
from views.workbench.bench import Bench, unless_it_fails
from views.workbench.eclipse_drawing import eclipse_drawing
from views.workbench.eclipse_pairs import PHASE_NAMES, Pair, pairs_of
from views.workbench.parts import NOTHING, counted, iso, number, small

LONGEST_SPAN = 100
_MOST_OPEN = 8


def _read_span(text: str) -> range:
    years = read_years(text)
    if len(years) > LONGEST_SPAN:
        raise TuibuError(
            Message(
                "{count} years are too many for one page: give at most {most}, such as {span}",
                count=len(years),
                most=LONGEST_SPAN,
                span=f"{years[0]}..{years[LONGEST_SPAN - 1]}",
            )
        )
    return years


def render(request: Request) -> Html:
    bench, years = Bench(request), request.read("years", _read_span)
    pairs: list[Pair] = []
    cards: list[Html] = []
    shown = 0
    for done, year in enumerate(years):
        request.progress(done, len(years))
        for pair in pairs_of(bench.almanac, year):
            pairs.append(pair)
            shown += pair.verdict != "unseen"
            cards.append(_card(bench, pair, is_open=pair.verdict != "unseen" and shown <= _MOST_OPEN))
    span = str(years[0]) if len(years) == 1 else f"{years[0]} to {years[-1]}"
    name = bench.file_name(span.replace(" ", "-"))
    body = join(
        parts.columns(
            _overview(bench, pairs, f"{name}-eclipses") if pairs else None,
            join(
                parts.section(
                    "False alarms", _failures(bench, pairs, "false alarm", "False alarms", f"{name}-false-alarms")
                ),
                parts.section(
                    "Real eclipses missed", _failures(bench, pairs, "missed", "Eclipses missed", f"{name}-missed")
                ),
            ),
            class_="bench-table-first",
        ),
        parts.section("Each eclipse", cards) if cards else None,
        modern.assumptions(
            bench.capital,
            bench.almanac.months(years[0])[0].jdn,
            "Magnitudes are tenths of the diameter. A lunar eclipse counts only if the Moon enters the umbra.",
            "An eclipse is visible if any of it falls while the upper limb is above the horizon, with refraction,",
            "however slight it is and whatever the weather was.",
            "A solar eclipse below the horizon is reckoned as if the Earth were transparent.",
        ),
    )
    return join(
        bench.heading(f"The eclipses of {span}", _lede(bench, pairs), years, bench.caveats()),
        body,
        bench.downloads.html(),
        bench.year_subject(years[0], years=f"{years[0]}..{years[-1]}" if years[1:] else str(years[0])),
    )


def _lede(bench: Bench, pairs: list[Pair]) -> str:
    verdicts = Counter(pair.verdict for pair in pairs)
    foretold, false = verdicts["foretold"], verdicts["false alarm"]
    return (
        f"Of {counted(foretold + verdicts['missed'], 'eclipse')} visible at {bench.capital.name}, "
        f"the system foretold {foretold or 'none'}. It raised {counted(false, 'false alarm')}."
        if foretold + verdicts["missed"]
        else f"No eclipse was visible at {bench.capital.name}. The system raised {counted(false, 'false alarm')}."
    )


def _verdict(pair: Pair) -> Html:
    return tag("span", pair.verdict, class_="bench-verdict", data_verdict=pair.verdict)


def _anchor(pair: Pair) -> str:
    return f"eclipse-{pair.jdn}"


def _date(pair: Pair) -> Html:
    return tag("a", iso(pair.jdn), href=f"#{_anchor(pair)}", data_unfold=True)


def _date_heading(pairs: list[Pair]) -> str:
    return f"Date ({parts.calendar_of(pairs[0].jdn, pairs[-1].jdn)})"


def _cited(bench: Bench, pair: Pair, key: str, *figure: Child) -> Html:
    link = pair.predicted.links.get(key) if pair.predicted else None
    return bench.cite(link, bench.almanac.system_in(pair.year), *figure) if link else join(*figure)


def _minutes_late(pair: Pair, key: str) -> str:
    if pair.predicted and pair.true and key in pair.predicted.phases and key in pair.true.phases:
        return number((pair.predicted.phases[key].days - pair.true.phases[key]) * 1440, 0, sign=True)
    return NOTHING


def _magnitudes(bench: Bench, pair: Pair) -> tuple[Child, Child]:
    return (
        _cited(bench, pair, "magnitude", number(pair.predicted.magnitude)) if pair.predicted else NOTHING,
        number(pair.true.magnitude) if pair.true else NOTHING,
    )


def _overview(bench: Bench, pairs: list[Pair], name: str) -> Html:
    rows = [
        (
            _date(pair),
            parts.named_day(pair.jdn),
            parts.named(*parts.ECLIPSES[pair.kind]),
            _verdict(pair),
            _cited(bench, pair, "greatest", clock(pair.predicted.phases["greatest"].fraction))
            if pair.predicted
            else NOTHING,
            clock(Fraction(pair.true.phases["greatest"])) if pair.true else NOTHING,
            _minutes_late(pair, "greatest"),
            *_magnitudes(bench, pair),
            bench.working(pair.predicted.links["contacts"], bench.almanac.system_in(pair.year))
            if pair.predicted
            else NOTHING,
        )
        for pair in pairs
    ]
    headings = (_date_heading(pairs), "Day", "Eclipse", "Outcome", "Greatest: predicted", "Greatest: true")
    return join(
        bench.table("Eclipses", name, (*headings, "Late by (min)", "Tenths: predicted", "Tenths: true"), rows, lead=4),
        parts.aside("“Unseen” marks an eclipse that the system put below the horizon, and that no one could see."),
    )


def _failures(bench: Bench, pairs: list[Pair], verdict: str, title: str, name: str) -> Html:
    failed = [pair for pair in pairs if pair.verdict == verdict]
    if not failed:
        return parts.aside("None in this span.")

    def tenths(pair: Pair) -> str:
        if pair.true and pair.true.visible:
            return number(pair.true.seen_magnitude)
        return number(pair.predicted.magnitude) if pair.predicted else NOTHING

    rows = [(_date(pair), pair.kind, tenths(pair), tag("span", pair.reason, class_="bench-words")) for pair in failed]
    size = "Tenths seen" if verdict == "missed" else "Tenths predicted"
    return bench.table(title, name, (_date_heading(failed), "Eclipse", size, "Why"), rows)


def _card(bench: Bench, pair: Pair, is_open: bool) -> Html:
    title = f"{pair.kind.capitalize()} eclipse of {iso(pair.jdn)}"
    name = bench.file_name("eclipse", iso(pair.jdn))

    def details() -> Html:
        drawing = parts.figure(title, name, eclipse_drawing(bench.almanac, pair), "North is up; shading is night.")
        sky_link = bench.page_link("sky", "The sky of that day", date=iso(pair.jdn))
        return parts.columns(
            drawing, join(_phase_table(bench, pair, title, name), parts.aside(pair.reason, " ", sky_link, "."))
        )

    summary = tag("summary", title, " ", chinese(day_name(pair.jdn)), " ", _verdict(pair))
    return tag("details", summary, unless_it_fails(details), class_="bench-fold", id=_anchor(pair), open=is_open)


def _phase_table(bench: Bench, pair: Pair, title: str, name: str) -> Html:
    dawn = bench.almanac.daylight(pair.jdn).dawn
    predicted = {key: moment.days for key, moment in pair.predicted.phases.items()} if pair.predicted else {}
    true = {key: Fraction(time) for key, time in pair.true.phases.items()} if pair.true else {}

    def when(time: Fraction) -> Html:
        watch, days = night_watch(time % 1, dawn), time // 1 - pair.jdn
        return join(
            clock(time),
            small(chinese(double_hour(time))),
            tag("small", " watch {}, point {}".format(*watch), class_="bench-line") if watch else None,
            tag("small", f" on {iso(time // 1)}", class_="bench-line") if days else None,
        )

    rows: list[tuple[Child, ...]] = [
        (
            parts.named(*names),
            _cited(bench, pair, key if key == "greatest" else "contacts", when(predicted[key]))
            if key in predicted
            else NOTHING,
            when(true[key]) if key in true else NOTHING,
            _minutes_late(pair, key),
        )
        for key, names in PHASE_NAMES.items()
        if key in predicted or key in true
    ]
    rows.append((parts.named("食分", "Tenths"), *_magnitudes(bench, pair), ""))
    rows.append(("Darker side", *(each.side if each else NOTHING for each in (pair.predicted, pair.true)), ""))
    return bench.table(title, name, ("Phase", "Predicted", "True", "Late by (min)"), rows)
