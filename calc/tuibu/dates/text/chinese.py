"""The Chinese dates that a date's parts spell."""

from tuibu.core.errors import TuibuError
from tuibu.core.messages import Message
from tuibu.dates.issued.eras import Era
from tuibu.dates.issued.rulers import eras_proclaimed
from tuibu.dates.text.era_names import eras_meant, reign_title, reigns_meant
from tuibu.dates.text.parts import Parts
from tuibu.dates.text.written import LAST_DAY, SEASONS, WrittenChinese
from tuibu.dates.wording import all_of


def as_chinese(parts: Parts) -> list[WrittenChinese]:
    """More than one where a word has two meanings, or where a ruler's years can be counted in two ways."""
    _check(parts)
    is_season = parts.season is not None and parts.month is None and not (parts.leap or parts.terms)
    written = WrittenChinese(
        eras_meant(parts),
        era_year=parts.era_year,
        year=parts.year,
        year_place=parts.year_place,
        month=parts.season if is_season else parts.month,
        leap=parts.leap,
        day=parts.day,
        day_place=parts.day_place,
        first_day_place=parts.first_day_place,
        season=SEASONS[(parts.season or 1) // 3] if is_season else "",
        states=parts.states,
        is_full_moon=parts.is_full_moon,
        is_third=parts.is_third,
        is_last_month=parts.is_last_month,
        days_after=parts.days_after,
    )
    found = _by_reign(written, parts) if parts.reigns and not parts.eras else [written]
    return [each._replace(term=term) for each in found for term in parts.terms] or found


def _check(parts: Parts) -> None:
    month, day = parts.month, parts.day
    if month is not None and not 1 <= month <= 12:
        raise TuibuError(Message("a Chinese date has no month {month}: give one from 1 to 12", month=month))
    if day is not None and day != LAST_DAY and not 1 <= day <= 30:
        raise TuibuError(Message("a Chinese date has no day {day}: give one from 1 to 30", day=day))
    if month and parts.season and not 0 <= month - parts.season < 3:
        raise TuibuError(
            Message(
                "month {month} is in {season}, not in {given}: keep either the season or the month",
                month=month,
                season=SEASONS[(month - 1) // 3],
                given=SEASONS[parts.season // 3],
            )
        )
    has_day = (day, parts.day_place, parts.first_day_place) != (None, None, None)
    if has_day and not (month or parts.leap or parts.terms):
        raise TuibuError(Message("the day needs its month before it, as in 三月初一 or 三月丙申"))
    if parts.days_after and (parts.is_third or not (has_day or parts.terms)):
        raise TuibuError(Message("days are counted from one day, as in 中秋後三日"))
    has_year = (parts.era_year, parts.year, parts.year_place) != (None, None, None)
    if not has_year and (month or parts.season or parts.leap or parts.terms):
        era = parts.eras[0].name if parts.eras else parts.reigns[0].names[0]
        raise TuibuError(Message("{era} needs a year before the month: write one such as {era}元年", era=era))


def _by_reign(written: WrittenChinese, parts: Parts) -> list[WrittenChinese]:
    """明太祖二年 is the second year of one of his eras, or of them all counted together."""
    reigns, count = reigns_meant(parts), written.era_year
    if not written.eras:
        raise TuibuError(Message("{ruler} proclaimed no era: give the era and its year", ruler=reign_title(reigns[0])))
    if written.eras[0].state == "Mongol":
        others = all_of(reign_title(reign) for reign in reigns if reign.state != "Mongol")
        remark = Message("The name is also that of {rulers}: put the dynasty before it.", rulers=others)
        return [written._replace(remark=remark if others else "")]
    remark = Message("With no era, the ruler's year is looked for in each of his eras.")
    found = [written._replace(remark=remark) if written.eras[1:] and count else written]
    for eras in map(eras_proclaimed, reigns) if count else ():
        year = eras[0].first_year + (count or 0) - 1 if eras else 0
        later: list[Era] = [era for era in eras[1:] if era.first_year <= year <= era.last_year]
        if later and year > eras[0].last_year:
            remark = Message("This counts the ruler's years on from the first year of {era}.", era=eras[0].name)
            era = later[-1]
            found.append(written._replace(eras=(era,), era_year=year - era.first_year + 1, remark=remark))
    return found
