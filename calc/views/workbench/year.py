"""The almanac of a year."""

from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property

from tuibu import TuibuError
from tuibu.arguments import read_year
from tuibu.core.days import CYCLE, clock, cycle_pinyin, day_name, year_place
from tuibu.core.glossary import english
from tuibu.core.names import PHASES, month_name
from tuibu.core.records import Eclipse, MarkedDay, MoonPhase, SolarTerm
from views.markup import Child, Html, chinese, join, mixed, tag
from views.request import Request
from views.workbench import parts
from views.workbench.bench import Bench, unless_it_fails
from views.workbench.parts import WORKING, iso, named, named_day, small
from views.workbench.year_comparison import comparison
from views.workbench.year_drawing import year_drawing


def render(request: Request) -> Html:
    return _Year(Bench(request), request.read("year", read_year)).render()


class _Year:
    def __init__(self, bench: Bench, year: int) -> None:
        self.bench, self.year = bench, year
        # Watched apart, so that a doubt about eclipses casts none on the months.
        self.for_eclipses = bench.almanac.watched()
        self.system = bench.almanac.system_in(year)
        self.months = bench.almanac.months(year)
        self.days = range(self.months[0].jdn, self.months[-1].jdn + self.months[-1].days)
        self.date = f"Date ({parts.calendar_of(self.days[0], self.days[-1])})"

    @cached_property
    def eclipses(self) -> list[Eclipse]:
        return self.for_eclipses.eclipses(self.year)

    def render(self) -> Html:
        almanac, year = self.bench.almanac, self.year
        terms, phases, marked = almanac.terms(year), almanac.phases(year), almanac.marked_days(year)
        body = join(
            parts.columns(
                self.drawing(terms, phases, marked),
                join(self.month_table(), parts.section("Eclipses 交食", unless_it_fails(self.eclipse_table))),
                class_="bench-narrow-first",
            ),
            parts.section("The systems side by side", comparison(self.bench, year)),
            parts.columns(
                parts.section("The 24 terms 二十四氣", self.term_table(terms)),
                join(
                    parts.section("Phases of the Moon 朔弦望", self.phase_table(phases)),
                    parts.section("Vanishing and extinction days 沒滅", self.marked_table(marked)),
                ),
                class_="bench-narrow-first",
            ),
        )
        place = year_place(year)
        title = join(f"The year {year} ", chinese(CYCLE[place]), small(cycle_pinyin(place)))
        return join(
            self.bench.heading(title, self.lede(), [year], self.bench.caveats()),
            body,
            self.bench.downloads.html(),
            self.bench.year_subject(year),
        )

    def lede(self) -> Html:
        long = sum(month.days == 30 for month in self.months)
        leap = next((month.month for month in self.months if month.leap), None)
        return mixed(
            f"{len(self.days)} days from {iso(self.days[0])} ({parts.calendar_of(self.days[0])}), "
            f"in {long} long months and {len(self.months) - long} short. "
            + (f"The leap month {month_name(leap, True)} follows month {leap}." if leap else "There is no leap month.")
        )

    def table(
        self, title: str, name: str, headings: Sequence[str], rows: Sequence[Sequence[Child]], lead: int = 0
    ) -> Html:
        return self.bench.table(title, self.bench.file_name(self.year, name), headings, rows, lead)

    def day_of_month(self, jdn: int) -> str:
        month = next((month for month in self.months if 0 <= jdn - month.jdn < month.days), None)
        if month is None:
            return "the year before" if jdn < self.days[0] else "the year after"
        return f"{parts.month_number(month, 'month')}, day {jdn - month.jdn + 1}"

    def drawing(self, terms: list[SolarTerm], phases: list[MoonPhase], marked: list[MarkedDay]) -> Html:
        eclipses: list[Eclipse] = []
        # The year's last terms open the next year's count. The table of eclipses explains any failure of theirs.
        with suppress(TuibuError):
            terms = terms + self.bench.almanac.terms(self.year + 1)
        with suppress(TuibuError):
            eclipses = self.eclipses
        return parts.figure(
            "The year at a glance",
            self.bench.file_name(self.year, "year"),
            year_drawing(self.year, self.months, terms, phases, marked, eclipses),
            "A row is a month and a cell is a day. A month without a mid term is the leap month.",
        )

    def month_table(self) -> Html:
        rows = [
            (
                parts.month_label(month),
                join(month.days, small(named("大", "long") if month.days == 30 else named("小", "short"))),
                named_day(month.jdn),
                self.bench.cite(month.first_day.links[-1], self.system, iso(month.jdn)),
                month.jdn,
                join(clock(month.first_day.new_moon.fraction), "*" if month.first_day.rule else None),
                " ".join(link.passage.partition(".")[2] for link in month.first_day.links),
                self.bench.working(month.first_day.links[-1], self.system),
            )
            for month in self.months
        ]
        headings = ("Month", "Days", "First day", self.date, "JDN", "New moon", WORKING)
        rules: dict[str, list[str]] = {}
        for month in self.months:
            rules.setdefault(month.first_day.rule, []).append(parts.month_number(month))
        notes = (
            parts.aside(f"* Month{'s' * (len(which) > 1)} {', '.join(which)}: {rule.rstrip('.')}.")
            for rule, which in rules.items()
            if rule
        )
        dates = tag("a", "Dates", href=f"{self.bench.request.root}dates/")
        issued = parts.aside("The court sometimes issued another first day. ", dates, " follows the months as issued.")
        return join(self.table("Months", "months", headings, rows, lead=2), notes, issued)

    def term_table(self, terms: list[SolarTerm]) -> Html:
        rows = [
            (
                named(term.name),
                named_day(term.jdn),
                self.bench.cite(term.links[-1], self.system, iso(term.jdn)),
                parts.time_of_day(term.fraction),
            )
            for term in terms
        ]
        date = f"Date ({parts.calendar_of(terms[0].jdn, terms[-1].jdn)})"
        return join(
            self.table("The 24 terms", "terms", ("Term", "Day", date, "Time"), rows),
            parts.aside("These are mean terms, counted from the winter solstice in the December before."),
        )

    def phase_table(self, phases: list[MoonPhase]) -> Html:
        def cell(phase: MoonPhase) -> Html:
            moved = "†" if phase.jdn != phase.moment.jdn else ""
            date = self.bench.cite(phase.links[-1], self.system, iso(phase.jdn))
            return join(chinese(day_name(phase.jdn)), " ", date, small(clock(phase.moment.fraction), moved))

        rows = [
            (parts.month_label(month), *map(cell, phases[4 * at : 4 * at + 4])) for at, month in enumerate(self.months)
        ]
        headings = ("Month", *(f"{english(name).capitalize()} {name}" for name in PHASES))
        moved = any(phase.jdn != phase.moment.jdn for phase in phases)
        return join(
            self.table("Phases of the Moon", "phases", headings, rows),
            parts.aside(
                f"Dates are {parts.calendar_of(self.days[0], self.days[-1])}.",
                " † The rules enter this phase on the day before or after the one on which it falls." if moved else "",
            ),
        )

    def marked_table(self, marked: list[MarkedDay]) -> Html:
        rows = [
            (
                named(day.name),
                named_day(day.jdn),
                self.bench.cite(day.links[-1], self.system, iso(day.jdn)),
                self.day_of_month(day.jdn),
            )
            for day in marked
        ]
        return join(
            self.table("Vanishing and extinction days", "marked-days", ("Kind", "Day", self.date, "Falls in"), rows),
            parts.aside(
                "A vanishing day falls when the terms' excess over 15 days has mounted to a whole day; "
                "an extinction day, when the months' shortfall from 30 has."
            ),
        )

    def eclipse_table(self) -> Html:
        def row(eclipse: Eclipse) -> tuple[Child, ...]:
            jdn, fraction = eclipse.phases["greatest"]
            return (
                named(*parts.ECLIPSES[eclipse.kind]),
                named_day(jdn),
                iso(jdn),
                self.day_of_month(jdn),
                self.bench.cite(eclipse.links["greatest"], self.system, parts.time_of_day(fraction)),
                self.bench.cite(eclipse.links["magnitude"], self.system, parts.number(eclipse.magnitude)),
                "yes" if eclipse.visible else "no",
                self.bench.working(eclipse.links["contacts"], self.system),
            )

        rows = [row(eclipse) for eclipse in self.eclipses]
        said_above = self.bench.almanac.caveats()
        headings = ("Eclipse", "Day", self.date, "Falls in", "Greatest", "Tenths", "Visible")
        return join(
            self.table("Eclipses", "eclipses", headings, rows, lead=2)
            if rows
            else parts.aside("The system predicts none."),
            self.bench.warnings(each for each in self.for_eclipses.caveats() if each not in said_above),
            parts.aside(self.bench.page_link("eclipses", "Set them beside what really happened", years=self.year), "."),
        )
