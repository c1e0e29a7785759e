"""Finding the eras that a name can mean, with whatever dynasty or ruler stands beside it."""

from tuibu.core.days import year_place
from tuibu.core.errors import TuibuError
from tuibu.core.messages import Message
from tuibu.dates.issued.eras import Era
from tuibu.dates.issued.rulers import Reign, eras_proclaimed
from tuibu.dates.issued.states import STATE_NAMES, dynasty_name
from tuibu.dates.text.parts import Parts
from tuibu.dates.wording import all_of, one_of


def reigns_meant(parts: Parts) -> list[Reign]:
    reigns = [reign for reign in parts.reigns if not parts.states or reign.state in parts.states]
    if parts.reigns and not reigns:
        raise TuibuError(
            Message(
                "the {dynasty} had no ruler of that name: there is {rulers}",
                dynasty=dynasty_name(parts.states),
                rulers=all_of(map(reign_title, parts.reigns)),
            )
        )
    return reigns


def reign_title(reign: Reign) -> Message:
    years = f"{reign.first_year}–{reign.last_year}"
    return Message("{era} ({state}, {years})", era=reign.names[0], state=STATE_NAMES[reign.state], years=years)


def eras_meant(parts: Parts) -> tuple[Era, ...]:
    """The eras that 至元, 元世祖至元 or 明太祖 can mean."""
    if not (parts.states or parts.reigns or parts.order):
        return parts.eras
    reigns = reigns_meant(parts)
    if not parts.eras:
        # The Mongol rulers had no eras, so their names alone are read as theirs.
        reigns = [reign for reign in reigns if reign.state == "Mongol"] or reigns
        return tuple(era for reign in reigns for era in eras_proclaimed(reign))
    eras = [era for era in parts.eras if not parts.states or era.state in parts.states]
    if not eras:
        dynasty, titles = dynasty_name(parts.states), (era.title for era in parts.eras)
        raise TuibuError(
            Message("the {dynasty} had no era of that name: there is {eras}", dynasty=dynasty, eras=all_of(titles))
        )
    reigned = [era for era in eras if not reigns or any(reign.overlaps(era) for reign in reigns)]
    if not reigned:
        values = {"rulers": one_of(map(reign_title, reigns)), "eras": one_of(era.title for era in eras)}
        raise TuibuError(Message("{rulers} did not reign in {eras}: check the ruler and the era", **values))
    if ordered := tuple(era for era in reigned if not parts.order or parts.order in era.aliases):
        return ordered
    raise TuibuError(Message("{word} only tells the two 至元 eras apart: leave it out", word=parts.order))


def check_reign(parts: Parts) -> None:
    """An era beside a Western date must have been in use in that year, or at its start."""
    year, count = parts.year or 0, parts.era_year
    spans = [(era.first_year, era.last_year) for era in eras_meant(parts)]
    spans = [(first + count - 1,) * 2 if count else (first, last) for first, last in spans]
    is_misnamed = parts.year_place not in (None, year_place(year), year_place(year - 1))
    if is_misnamed or (parts.has_reign and not any(first <= year <= last + 1 for first, last in spans)):
        raise TuibuError(Message("the Chinese year does not fit {year}: check the two", year=year))
