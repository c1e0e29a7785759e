"""The system and readings that a reader has chosen, and what must be said beside their results."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from tuibu import Almanac, TuibuError
from tuibu.almanac import WatchedAlmanac
from tuibu.core.messages import Message
from tuibu.core.steps import Link
from tuibu.core.system import Caveat, System
from tuibu.systems import read_system
from views.contrast import own_figures
from views.doubts import cautions
from views.markup import Child, Html, chinese, join, mixed, tag
from views.request import Request, query
from views.workbench import parts, tabs
from views.workbench.downloads import Downloads
from views.workbench.parts import WORKING


class SystemChoice(NamedTuple):
    """A system, a variant, switched emendations and a reader's figures, as an address gives them."""

    system: str
    variant: str | None = None
    off: tuple[str, ...] = ()
    on: tuple[str, ...] = ()
    figures: tuple[tuple[str, str], ...] = ()

    @staticmethod
    def of(request: Request) -> "SystemChoice":
        chosen = request.readings()
        switches, figures = (tuple(chosen["off"]), tuple(chosen["on"])), tuple(chosen.get("figures", {}).items())
        return SystemChoice(*read_system(request.get("system"), chosen["variant"]), *switches, figures)

    def almanac(self) -> WatchedAlmanac:
        return Almanac(self.system, self.variant, off=self.off, on=self.on, figures=dict(self.figures)).watched()

    def pairs(self) -> list[tuple[str, str]]:
        variant = [("variant", self.variant)] if self.variant else []
        switches = [("off", key) for key in self.off] + [("on", key) for key in self.on]
        figures = [("set", f"{path}:{figure}") for path, figure in self.figures]
        return [("system", self.system), *variant, *switches, *figures]


class Bench:
    """One request's `Almanac`, with the links and warnings that go with its answers."""

    def __init__(
        self, request: Request, choice: SystemChoice | None = None, downloads: Downloads | None = None
    ) -> None:
        self.request, self.downloads = request, downloads or Downloads()
        self.choice = choice or SystemChoice.of(request)
        self.almanac = self.choice.almanac()
        self.treatise = self.almanac.treatise
        self.capital = self.treatise.capital

    def file_name(self, *parts: object) -> str:
        return "-".join(str(part) for part in (self.choice.system, self.choice.variant, *parts) if part is not None)

    def table(
        self, title: str, name: str, headings: Sequence[str], rows: Iterable[Sequence[Child]], lead: int = 0
    ) -> Html:
        """A table that can be saved, as a file of this `name`.

        A row may end with one cell more than the headings: a link to its whole working, which the file leaves out.
        On a phone, the first `lead` cells of a row stand above the others. In a long row, the first always does.
        """
        cells = [[join(cell) for cell in row] for row in rows]
        self.downloads.add(name, [[join(each) for each in headings], *(row[: len(headings)] for row in cells)])
        if cells and len(cells[0]) > len(headings):
            # A file has no links, so its own column of that name lists the passages instead.
            shown = [each for each in headings if each != WORKING]
            headings, cells = [*shown, WORKING], [[*row[: len(shown)], row[-1]] for row in cells]
        return parts.table(title, name, headings, cells, lead)

    def year_of(self, jdn: int) -> int:
        """The Chinese year that holds a day, where that bears on the variant or on the system's time."""
        return Almanac(self.choice.system).year_in_force(jdn)

    def year_subject(self, year: int, **fields: str) -> Html:
        return tabs.subject(self.choice.system, self.choice.pairs(), year, None, **fields)

    def day_subject(self, jdn: int, **fields: str) -> Html:
        system = self.choice.system
        return tabs.subject(system, self.choice.pairs(), tabs.chinese_year(system, jdn), jdn, **fields)

    def cite(self, link: Link, system: System, *children: Child) -> Html:
        """A figure, as a link to the passage that works it out."""
        url = self.request.link_url(link, system)
        return tag("a", *children, href=url, title=f"Worked out in {link.passage}", class_="bench-cite")

    def working(self, link: Link, system: System) -> Html:
        """A link to a figure's whole working."""
        title = Message("The whole working of {passage}, from the epoch", passage=link.passage)
        url = self.request.working_url(link, system)
        return tag("a", Message("in full"), href=url, title=title, class_="bench-working")

    def page_link(self, page: str, words: Child, **fields: object) -> Html:
        """A link to another question, put to the same system and readings."""
        pairs = [*self.choice.pairs(), *((name, str(value)) for name, value in fields.items())]
        return tag("a", words, href=f"{self.request.root}workbench/{page}/?{query(pairs)}")

    def provenance(self, years: Sequence[int]) -> Html:
        """Which system, variant and readings answered, and whether the years are the system's own."""
        treatise, span = self.treatise, self.treatise.in_force
        summaries = {each.key: each.summary for each in treatise.variants}
        used = dict.fromkeys(key for year in years if (key := self.almanac.variant_in(year)))
        variants = " and then ".join(f"“{key}” ({summaries[key]})" for key in used)
        switched = [f"{key} off" for key in self.choice.off] + [f"{key} on" for key in self.choice.on]
        outside = sum(year not in span for year in years)
        which = (
            "This year lies" if len(years) == 1 else "These years lie" if outside == len(years) else "Some years lie"
        )
        return join(
            f"By the {treatise.title} system ",
            chinese(treatise.chinese),
            f", variant {variants}" if variants else None,
            f", with these emendations switched: {', '.join(switched)}. " if switched else ". ",
            tag("strong", f"{which} outside its time, {span.start}–{span[-1]}.") if outside else None,
        )

    def heading(self, title: Child, lede: Child, years: Sequence[int], *more: Child) -> Html:
        provenance, figures = self.provenance(years), own_figures(self.request, self.almanac.system_in(years[0]))
        self.downloads.notes[:0] = filter(None, (provenance, figures))
        return tag(
            "header",
            tag("hgroup", tag("h2", title), " ", tag("p", lede, class_="bench-lede"), data_announce=True),
            tag("p", provenance, class_="bench-provenance", data_download_note=True),
            tag("div", figures, data_download_note=True) if figures else None,
            more,
        )

    def caveats(self) -> Html | None:
        """The doubts behind every answer so far; so ask for them last."""
        return self.warnings(self.almanac.caveats())

    def warnings(self, caveats: Iterable[Caveat]) -> Html | None:
        said = cautions(self.request, list(caveats))
        self.downloads.notes += [said] if said else []
        return tag("div", said, class_="bench-caveats", data_download_note=True) if said else None


def unless_it_fails(part: Callable[[], Child]) -> Child:
    """A part of a result. A transmitted reading can leave one chapter without an answer while the others have one."""
    try:
        return part()
    except TuibuError as error:
        return failure(error)


def failure(error: TuibuError, where: str = "here") -> Html:
    return tag("p", mixed(f"With these readings the text gives no answer {where}: {error}."), class_="caution")
