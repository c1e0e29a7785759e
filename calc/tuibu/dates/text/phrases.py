"""Runs of tokens that mean one thing, such as `10th year` or 後中秋三日, put in the form that the grammar reads."""

from tuibu.dates.text.tokens import Token, has_kind, is_full_year, spelled

_REIGN = ("state", "era", "ruler", "title")
_PINYIN = ("nian", "yue", "ri")
_MONTHS = ("month", "month_name", "loose_month", "festival")


def with_units(tokens: list[Token]) -> list[Token]:
    """English made like Chinese: 10th year, month 9, jiazi day and 3rd leap month become tokens of their part."""
    found: list[Token] = []
    for at, token in enumerate(tokens):
        last, following = found[-1] if found else token, tokens[at + 1] if at + 1 < len(tokens) else token
        if token.kind == "ordinal_sign" and last.kind == "number":
            found[-1] = last._replace(kind="ordinal", text=last.text + token.text)
        elif token.kind == "leap_month" and last.kind == "ordinal":
            found[-1:] = [token._replace(kind="leap"), last._replace(kind="month")]
        elif token.kind == "unit" and (where := _counted_by(found, token, following)):
            found[where] = _of_unit(found[where], token.value, f"{found[where].text} {token.text}")
        elif last.kind == "unit" and token.kind in ("number", "name"):
            found[-1] = _of_unit(token._replace(gap=last.gap), last.value, f"{last.text} {token.text}")
        else:
            found.append(token)
    return found


def _of_unit(token: Token, unit: str, text: str) -> Token:
    if token.kind == "name":
        return token._replace(kind={"year": "year_name", "day": "day_name"}.get(unit, "unit"), text=text)
    # Only a Chinese month is called "the third month".
    value = int(token.value) if unit == "month" and token.kind == "ordinal" else token.value
    return token._replace(kind=unit, value=value, text=text)


def _counted_by(before: list[Token], unit: Token, following: Token) -> int:
    """Where, from the end, is the number that a unit follows; or 0 if the unit's number comes after it."""
    at = -2 if len(before) > 1 and before[-1].kind in ("leap", "calendar", "period") else -1
    kind = before[at].kind if before else ""
    has_its_own = following.kind in ("number", "name") and following.gap == " " and unit.text not in _PINYIN
    return at if kind == "ordinal" or (kind in ("number", "name") and at == -1 and not has_its_own) else 0


def with_signs(tokens: list[Token]) -> list[Token]:
    """A hyphen after another joint is a minus sign, and a star or prime beside an era's month marks it as leap."""
    found = list(tokens)
    for at, token in enumerate(tokens[1:], 1):
        if token.kind == "dash" and _is_minus(tokens[at - 1], token, tokens[at + 1 : at + 3]):
            found[at] = token._replace(kind="minus")
        elif token.kind == "mark" and token.value in ("*", "'"):
            kinds = [each.kind for each in tokens[:at] if each.kind != "dash" and not is_full_year(each.value)]
            if kinds[-3:] == ["era", "number", "number"] and not token.gap:
                found[at] = token._replace(kind="leap_after")
            elif kinds[-2:] == ["era", "number"] and token.gap in ("/", "."):
                found[at] = token._replace(kind="leap")
    return found


def _is_minus(before: Token, dash: Token, after: list[Token]) -> bool:
    if not after or after[0].gap or not after[0].text[0].isdigit():
        return False
    if after[0].kind == "month":
        return before.kind == "year" and not dash.gap and dash.value == "-"
    is_spaced = dash.gap == " " and [each.gap for each in after[1:]] == [" "]
    is_after_joint = dash.gap in ("/", ".") or before.kind == "dash" or is_spaced
    return is_after_joint and after[0].kind == "number" and len(after[0].value) < 3


def with_idioms(tokens: list[Token]) -> list[Token]:
    """The words whose meaning hangs on a neighbour: 前1281年, 嘉靖時, 三月間, 後中秋三日, between 1405 and 1407."""
    found = list(tokens)
    for at, token in enumerate(tokens):
        following = [each.kind for each in tokens[at + 1 : at + 3]]
        if token.text == "前" and not at and following[:1] == ["year"]:
            found[at] = token._replace(kind="before_christ")
        elif token.text in ("前", "先", "後", "后") and following in (
            ["festival", "day"],
            ["term", "day"],
            ["full_moon", "day"],
        ):
            found[at] = token._replace(kind="filler")
            found[at + 2] = tokens[at + 2]._replace(kind="offset", value=(token.value or "前", tokens[at + 2].value))
        elif token.text in ("時", "时") and at and tokens[at - 1].kind in ("era", "ruler"):
            found[at] = token._replace(kind="period")
        elif (token.kind == "past" and (not at or tokens[at - 1].kind == "new_moon")) or (
            token.kind == "from" and at and has_kind(tokens[at:], "to")
        ):
            found[at] = token._replace(kind="filler")
        elif token.kind == "period" and token.is_chinese and not (at and tokens[at - 1].kind in _REIGN):
            found[at] = token._replace(kind="other" if "朝" in token.text else "about")
        elif token.text.lower() == "and" and tokens[0].text.lower() == "between":
            found[at] = token._replace(kind="to")
    return found


def with_second_date(tokens: list[Token]) -> list[Token]:
    """A whole date that follows another says it again, as if in brackets: 洪武元年正月初四 1368-01-23."""
    for at in range(2, len(tokens) - 1):
        token, before = tokens[at], tokens[:at]
        begins_western = is_full_year(token.value) and tokens[at + 1].kind in ("number", "month", "dash")
        begins_chinese = token.kind == "era" and token.is_chinese and tokens[at + 1].kind in ("year", "name")
        if not (begins_western or begins_chinese):
            continue
        while before and before[-1].kind in ("state", "ruler", "order", "calendar", "common_era", "filler"):
            before.pop()
        numbers = sum(each.kind == "number" for each in before)
        has_year = has_kind(before, "era") or any(is_full_year(each.value) for each in before)
        is_interval = token.gap == "/" and is_full_year(tokens[0].value) and begins_western
        if has_year and (numbers > 2 or has_kind(before, *_MONTHS)) and before[-1].kind not in ("dash", "to"):
            rest = tokens[len(before) :]
            if not is_interval and not has_kind(rest, "to", "gloss"):
                return [*before, Token("gloss", rest, spelled(rest), rest[0].gap)]
    return tokens
