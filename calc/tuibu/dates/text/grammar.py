"""The grammar of one date: each token fills a part, and a bare number or name takes its meaning from its place."""

from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Message
from tuibu.dates.text.numbers import read_cycle_name, read_number
from tuibu.dates.text.parts import CHINESE, DAY, FIGURES, MONTH, NUMERALS, YEAR, Order, Parts
from tuibu.dates.text.tokens import Token, has_kind, is_full_year
from tuibu.dates.text.western import MINUS, in_figures
from tuibu.dates.text.written import LAST_DAY

FIELDS = ("year", "month", "day")
"""What bare numbers give, from left to right."""
_IN_FIGURES = ("roman", "dash", "leap", "minus", "day_number")
_ANYWHERE = ("calendar", "common_era", "before_christ", "weekday", "filler", "period", "offset")
_RANKS = {
    **dict.fromkeys(("year", "first_year", "year_name"), YEAR),
    **dict.fromkeys(("season", "month", "loose_month", "leap", "leap_month"), MONTH),
    **dict.fromkeys(("day", "day_name", "new_moon", "full_moon", "third", "festival", "term", "offset"), DAY),
}
_JOINTS = ("", "/", ".", ",", "·", "・")
_NAMES = ("name", "day_name", "full_moon")
_WEATHER = ("大雪", "小雪", "大寒", "大暑", "雨水")


class MisplacedError(TuibuError):
    """A token that has no meaning where it stands."""

    def __init__(self, token: Token) -> None:
        super().__init__(Message("{text} cannot be read where it stands", text=quoted(token.text)))
        self.token = token


def read_parts(tokens: list[Token], order: Order | None = None, bare: tuple[str, ...] = ()) -> Parts:
    """The parts that one date's tokens give. `bare` says what its first bare numbers count, where that is known."""
    if not bare and has_kind(tokens, "number"):
        first = next(at for at, token in enumerate(tokens) if token.kind != "state")
        figures = [token for token in tokens[first:] if token.kind not in _ANYWHERE]
        name = [figures.pop()] if has_kind(figures[-1:], "name", "day_name") else []
        if all(token.kind in _IN_FIGURES or (token.kind == "number" and token.text.isascii()) for token in figures):
            others = tokens[:first] + [token for token in tokens if token.kind in _ANYWHERE]
            return _Reader(others + name, in_figures(figures, order, has_kind(others, "before_christ"))).read()
    return _Reader(tokens, Parts(), bare).read()


def _number(value: int | str) -> int:
    return value if isinstance(value, int) else read_number(value)


def _place(token: Token) -> int:
    return token.value if isinstance(token.value, int) else read_cycle_name(token.value)


def _is_only_chinese(token: Token) -> bool:
    is_counted = isinstance(token.value, str) and token.value[:1] not in ("", "初")
    return token.kind in ("era", "ruler") or (token.kind in _RANKS and not is_counted)


class _Reader:
    """Reads from left to right. A token of each kind goes to the method `on_` that kind."""

    def __init__(self, tokens: list[Token], parts: Parts, bare: tuple[str, ...] = ()) -> None:
        self.tokens, self.parts, self.bare = tokens, parts, list(bare)
        self.kinds = {token.kind for token in tokens}
        self.at = self.rank = 0
        self.expected = ""
        """What a bare number would count here."""

    def read(self) -> Parts:
        parts = self.parts
        for at, token in enumerate(self.tokens):
            self.at = at
            if (rank := _RANKS.get(token.kind)) and token.is_chinese:
                # Chinese goes from the year to the day. Only a gloss on the year may stand elsewhere.
                if rank < self.rank and not (rank == YEAR and YEAR in parts.ranks):
                    raise MisplacedError(token)
                self.rank = max(rank, self.rank)
            getattr(self, f"on_{token.kind}", self.refuse)(token)
        if "before_christ" in self.kinds:
            self.count_back()
        if parts.is_first_year and parts.era_year is None:
            parts.era_year = 1
        if parts.relative == (YEAR, 1) and parts.has_reign and parts.era_year:
            parts.era_year, parts.relative = parts.era_year + 1, None  # 洪武改元之明年.
        return parts

    def count_back(self) -> None:
        if (self.parts.year or 0) < 1:
            raise TuibuError(
                Message(
                    "there is no year {year} BC: count back from 1 BC, or give the astronomical year without BC",
                    year=self.parts.year or 0,
                )
            )
        self.parts.year = 1 - (self.parts.year or 0)

    @property
    def following(self) -> str:
        """The kind of the next token that means something."""
        return next((each.kind for each in self.tokens[self.at + 1 :] if each.kind not in ("filler", "dash")), "")

    def remark(self, remark: Message) -> None:
        self.parts.remarks += (remark,)

    def refuse(self, token: Token) -> None:
        raise MisplacedError(token)

    def pass_over(self, token: Token) -> None:
        """It joins other words, or is seen from another token."""

    on_filler = on_period = on_dash = on_common_era = on_before_christ = pass_over

    # The reign.

    def on_state(self, token: Token) -> None:
        if token.text == "元" and self.expected == "year" and self.following != "era":
            self.on_year(token._replace(value=1))
        elif self.parts.ranks[-1:] >= [YEAR] and self.following not in ("era", "ruler") and self.at and not token.gap:
            self.refuse(token)
        else:
            self.parts.put("states", token.value)

    def on_title(self, token: Token) -> None:
        if token.is_chinese and self.parts.era_year is not None:
            self.refuse(token)

    def on_foreign(self, token: Token) -> None:
        raise TuibuError(
            Message(
                "the years of {name} are not known here: give an era of the Song, Liao, Xia, Jin, Yuan, Ming or Qing",
                name=quoted(token.text),
            )
        )

    def on_ruler(self, token: Token) -> None:
        known = self.parts.reigns
        self.parts.reigns = tuple(reign for reign in token.value if not known or reign in known)
        if not self.parts.reigns:
            self.refuse(token)
        self.expected = "year" if self.parts.era_year is None else ""

    def on_order(self, token: Token) -> None:
        if self.rank >= MONTH or "era" not in self.kinds:
            self.refuse(token)
        self.parts.put("order", token.value)

    def on_era(self, token: Token) -> None:
        self.parts.put("eras", token.value)
        self.expected = "year" if self.parts.era_year is None else ""

    # The year.

    def on_year_follows(self, token: Token) -> None:
        if self.following not in ("name", "year_name", "era", "state"):
            self.refuse(token)

    def on_first_year(self, token: Token) -> None:
        if not self.parts.has_reign or self.parts.era_year not in (None, 1):
            self.refuse(token)
        self.parts.is_first_year, self.expected = True, ""

    def on_year(self, token: Token) -> None:
        if is_full_year(token.value) or ("before_christ" in self.kinds and self.parts.year is None):
            self.parts.put("year", _number(token.value))
            if not str(token.value).isascii():
                self.parts.is_year_spelled = True
            if not self.parts.has_reign:
                self.expected = ""
        else:
            self.parts.put("era_year", _number(token.value))
            self.expected = "month" if token.kind == "number" or not token.is_chinese else ""

    def on_year_name(self, token: Token) -> None:
        self.parts.put("year_place", _place(token))
        self.expected = "" if token.is_chinese else "month"

    def on_relative(self, token: Token) -> None:
        unit, count = token.value
        self.parts.put("relative", (YEAR + FIELDS.index(unit), count))

    # The month.

    def on_season(self, token: Token) -> None:
        if token.text == "夏" and self.following in ("era", "ruler"):
            self.parts.put("states", ("Western Xia",))
            self.rank = 0
        elif (
            token.text[1:] == "季" and _RANKS.get(self.following) == DAY and self.following not in ("festival", "term")
        ):
            self.on_month(token._replace(value=token.value + 2))
        else:
            self.parts.put("season", token.value)
            self.parts.style, self.expected = CHINESE, ""

    def on_leap(self, token: Token) -> None:
        if self.parts.month is not None and token.is_chinese and not token.gap:
            self.refuse(token)
        self.parts.leap, self.parts.style = True, CHINESE

    def on_leap_month(self, token: Token) -> None:
        self.on_leap(token)
        self.expected = "day"

    def on_leap_after(self, token: Token) -> None:
        if self.expected != "day":
            self.refuse(token)
        self.on_leap(token)

    def on_minus(self, token: Token) -> None:
        if self.parts.month is not None:
            self.refuse(token)
        self.on_leap(token)
        self.remark(MINUS)

    def note_style(self, value: int | str) -> None:
        """A value from the vocabulary is a Chinese word's. Digits and numerals serve either calendar."""
        style = CHINESE if isinstance(value, int) or value[0] == "初" else FIGURES if value.isascii() else NUMERALS
        self.parts.style = max(self.parts.style, style)

    def on_month(self, token: Token) -> None:
        self.parts.put("month", _number(token.value))
        self.parts.follows_western_year = self.parts.year is not None and token.kind == "month"
        self.note_style(token.value)
        if token.text.lower().startswith("month") or token.text.endswith("yue"):
            self.parts.style = max(self.parts.style, NUMERALS)
        self.expected = "day"

    def on_loose_month(self, token: Token) -> None:
        if self.following == "month":
            self.on_season(token._replace(value=(token.value - 1) // 3 * 3 + 1))
        else:
            self.on_month(token)
            values = {"word": token.text, "month": token.value}
            self.remark(Message("{word} is read as month {month}; it can be meant more loosely.", **values))

    def on_month_name(self, token: Token) -> None:
        self.parts.put("month", token.value)
        self.parts.follows_western_year = True
        self.parts.calendar = self.parts.calendar or "Western"
        self.expected = "day"

    def on_roman(self, token: Token) -> None:
        if self.expected != "month":
            self.refuse(token)
        self.on_month(token)

    # The day.

    def put_day(self, day: int | None) -> None:
        # Before another day, 中秋 is 仲秋, the month.
        if self.at and self.tokens[self.at - 1].text == "中秋":
            del self.parts.day
        if day is not None:
            self.parts.put("day", day)
        self.expected = ""

    def on_day(self, token: Token) -> None:
        is_early = str(token.value).startswith("初")
        day = _number(token.value[1:] if is_early else token.value)
        if is_early and not 1 <= day <= 10:
            raise TuibuError(Message("a Chinese date has no day 初 {day}: give one from 1 to 10", day=day))
        if self.parts.is_full_moon and abs(day - (self.parts.day or 0)) <= 2:
            self.parts.day, self.parts.is_full_moon = day, False
        self.put_day(day)
        if "month_name" not in self.kinds or not str(token.value).isdecimal():
            self.note_style(token.value)

    def on_name(self, token: Token) -> None:
        parts = self.parts
        if self.following == "new_moon" and (self.rank >= MONTH or not parts.has_reign):
            parts.put("first_day_place", _place(token))
        elif self.is_a_day_expected():
            self.on_day_name(token)
        else:
            self.on_year_name(token)

    def is_a_day_expected(self) -> bool:
        if self.at and self.tokens[self.at - 1].kind == "year_follows":
            return False
        if max(self.parts.ranks, default=0) >= MONTH or (self.parts.relative or (0,))[0] >= MONTH:
            return True
        has_more = self.kinds & {"era", "ruler", "month", "season", "festival", "term", "loose_month", "leap_month"}
        return not self.parts.ranks and not has_more and self.bare[-1:] != ["year"]

    def on_name_or_hour(self, token: Token) -> None:
        if self.parts.day_place is not None or self.parts.day is not None:
            self.remark(Message("{text} is read as an hour, and is not used.", text=token.text))
            return
        self.on_name(token)
        if self.parts.day_place is not None:
            self.remark(Message("{text} is read as the day's name; it can also be an hour.", text=token.text))

    def on_day_name(self, token: Token) -> None:
        self.parts.put("day_place", _place(token))
        self.rank = DAY

    def on_new_moon(self, token: Token) -> None:
        self.parts.style = CHINESE
        # In 丙申朔十五日 and 丙申朔庚戌, it names the month's first day and not the date's own.
        is_of_month = self.parts.first_day_place is not None and self.following in _NAMES
        if is_of_month or self.following in ("day", "number"):
            self.expected = "day"
        else:
            self.put_day(1)

    def on_full_moon(self, token: Token) -> None:
        self.parts.style = CHINESE
        is_after_number = self.at and self.tokens[self.at - 1].kind in ("day", "number", "name")
        if not (is_after_number and abs((self.parts.day or 0) - token.value) <= 2):
            self.put_day(token.value)
            self.parts.is_full_moon = True

    def on_third(self, token: Token) -> None:
        if self.following == "day":
            cause = Message("a day after {third} can be counted in two ways: give the day alone", third=token.text)
            raise TuibuError(cause)
        self.put_day(token.value)
        self.parts.is_third = True

    def on_auspicious(self, token: Token) -> None:
        self.put_day(None)
        self.parts.style = CHINESE
        self.remark(Message("An “auspicious day” fixes no day."))

    def on_festival(self, token: Token) -> None:
        month, day = token.value
        if self.parts.month not in (None, month):
            values = {"name": token.text, "month": month, "given": self.parts.month}
            raise TuibuError(Message("{name} is in month {month}, not in month {given}: keep one of the two", **values))
        self.parts.style, self.parts.month = CHINESE, month
        if day == LAST_DAY:
            self.parts.is_last_month = True
        if not (day == LAST_DAY and self.parts.day in (29, 30)):
            self.put_day(day)
        if token.text.startswith("上巳"):
            self.remark(Message("上巳 is read as the third of the third month, not as its first 巳 day."))

    def on_term(self, token: Token) -> None:
        self.parts.style = CHINESE
        self.parts.put("terms", token.value)
        if token.value[0] in _WEATHER and len(token.text) == 2:
            self.remark(Message("{word} is read as the solar term; in annals it can be the weather.", word=token.text))

    def on_unfixed(self, token: Token) -> None:
        raise TuibuError(Message("{name} was not reckoned in one way only: give its month and day", name=token.text))

    def on_offset(self, token: Token) -> None:
        count = token.value
        if not isinstance(count, int):
            digits, side = count if count[0].isascii() else reversed(count)
            count = _number(digits) * (1 if side in ("後", "after") else -1)
        if self.parts.days_after:
            self.refuse(token)
        self.parts.put("days_after", count)

    def on_weekday(self, token: Token) -> None:
        self.parts.put("weekday", token.value)

    # What may stand anywhere.

    def on_calendar(self, token: Token) -> None:
        known = self.parts.calendar
        # In 洪武元年（西曆1368年）三月, and in 西曆1368年正月, 西曆 speaks only of the year.
        is_of_year = self.following in ("year", "number") and any(map(_is_only_chinese, self.tokens))
        if token.value == "Western" and (is_of_year or known in ("Julian", "Gregorian")):
            return
        if {known, token.value} == {"Julian", "Gregorian"}:
            raise TuibuError(Message("the date names both calendars: keep either Julian or Gregorian"))
        if known == "Western" and (token.value != "Chinese" or "month_name" not in self.kinds):
            del self.parts.calendar
        self.parts.put("calendar", token.value)

    def on_ordinal(self, token: Token) -> None:
        if self.bare:
            self.on_number(token)
        elif self.expected == "day" or self.following == "month_name" or self.is_before_of():
            self.on_day(token)
        else:
            self.refuse(token)

    def is_before_of(self) -> bool:
        """The fifth of the third month is a day. The second fourth month is not."""
        return self.following in ("month", "leap") and self.tokens[self.at + 1].kind == "filler"

    def on_number(self, token: Token) -> None:
        is_before_christ = "before_christ" in self.kinds and self.following in ("before_christ", "")
        if is_full_year(token.value) or (is_before_christ and self.parts.year is None):
            self.on_year(token)
        elif self.bare:
            getattr(self, f"on_{self.bare.pop(0)}")(token)
        elif "month_name" in self.kinds and self.expected != "year":
            if self.parts.day is not None and self.parts.year is None:
                cause = Message("{text} is no full year: write all its digits, as in 21 March 1281", text=token.text)
                raise TuibuError(cause)
            self.on_day(token)
        elif not self.expected or token.gap.strip() not in _JOINTS or (token.is_chinese and self.expected == "month"):
            self.refuse(token)
        else:
            getattr(self, f"on_{self.expected}")(token)
