"""What stands beside a date: footnote marks, hours, ages and other words. Each is reported, or the date refused."""

from itertools import pairwise

from tuibu.core.errors import TuibuError, quoted
from tuibu.core.messages import Message, listed
from tuibu.dates.text.tokens import Token, has_kind, is_full_year, spelled
from tuibu.dates.text.western import not_a_date

_WORDS = ("other", "word")
_MARKS = ("mark", "age", "bracket_end")
_ASIDES = (*_WORDS, *_MARKS, "hour", "about", "open", "order", "stray_unit", "supplied")
_REIGN = ("state", "foreign", "ruler", "order", "era", "title")
_ANCHORS = ("era", "year", "year_name", "month", "month_name", "name", "day", "day_name", "ordinal", "gloss")
_DATING = (*_ANCHORS, "festival", "term", "loose_month", "third", "offset", "leap", "leap_month", "relative", "unfixed")
# These say nothing at the end of a date, so there they begin the words that follow it.
_LOOSE = ("past", "state", "foreign", "ruler", "title", "to", "from", "filler", "period", "year_follows")
# These do say something there, but as single characters they also begin names and words: 夏原吉, 朔州.
_DOUBTFUL = ("season", "new_moon", "full_moon", "day")
_LONGEST_NAME = 8


def _is_anchor(token: Token) -> bool:
    return token.kind in _ANCHORS or (token.kind == "number" and token.text.isascii())


def is_dating(token: Token) -> bool:
    """Whether a token speaks of a date wherever it stands, unlike 明, 春 or 三, which are also ordinary words."""
    return token.kind in _DATING or token.kind == "stray_unit" or _is_anchor(token)


def open_ended(text: str) -> TuibuError:
    return TuibuError(
        Message("{text} is open at one end: give the date alone, or both ends of the range", text=quoted(text))
    )


def unknown_part(text: str) -> TuibuError:
    return TuibuError(Message("{text} has a gap in it: give the date as far as the gap", text=quoted(text)))


def set_aside(tokens: list[Token]) -> tuple[list[Token], list[Message]]:
    """The tokens of the date itself, and remarks on all that is left out of it."""
    if not has_kind(tokens, *_ASIDES):
        return tokens, []
    text = spelled(tokens)
    supplied = [token.value for token in tokens if token.kind == "supplied"]
    tokens, left_out = _without([token for token in tokens if token.kind != "supplied"], *_MARKS)
    if has_kind(tokens, *_WORDS):
        tokens, name = _without_personal_name(tokens)
        lead, tokens, tail = _between_words(tokens)
        left_out += [spelled(words) for words in (lead, name, tail) if words]
    if not any(is_dating(token) or token.kind in ("ruler", *_DOUBTFUL) for token in tokens):
        raise not_a_date(text)
    _check_bounds(tokens, text)
    tokens, hours = _without(tokens, "hour")
    tokens, vague = _without(tokens, "about")
    remarks = (
        left_out and Message("Not read, and left out: {words}.", words=listed(map(quoted, left_out))),
        supplied and Message("The brackets of {words} are not read.", words=listed(map(quoted, supplied))),
        hours and Message("The time of day, {words}, is not used.", words=quoted(" ".join(hours))),
        vague
        and Message("{words} makes the date less exact; this is the date without it.", words=quoted(" ".join(vague))),
    )
    return tokens, [remark for remark in remarks if remark]


def _check_bounds(tokens: list[Token], text: str) -> None:
    """前 and 後 tell two eras apart, or else mean before and after. A query inside a date stands for a lost part."""
    if tokens[-1].kind == "order" or has_kind(tokens, "open"):
        raise open_ended(text)
    for at, (token, following) in enumerate(pairwise(tokens)):
        if token.kind == "order" and following.kind not in (*_REIGN, "name", "year_name"):
            raise open_ended(text)
        is_beside_number = following.kind in ("number", "stray_unit") or (following.kind == "dash" and token.gap)
        if at and token.text == "?" and (is_beside_number or tokens[at - 1].kind == "dash"):
            raise unknown_part(text)


def _without(tokens: list[Token], *kinds: str) -> tuple[list[Token], list[str]]:
    """The other tokens, and the text of these. A space takes their place, so that their neighbours stay apart."""
    kept: list[Token] = []
    removed: list[str] = []
    is_after_one = False
    for token in tokens:
        if token.kind in kinds:
            removed.append(token.text)
        elif not (is_after_one and token.kind == "dash" and removed[-1].lower() == "mid"):
            kept.append(token._replace(gap=token.gap or " ") if is_after_one else token)
        is_after_one = token.kind in kinds
    return kept, removed


def _without_personal_name(tokens: list[Token]) -> tuple[list[Token], list[Token]]:
    """明太祖朱元璋洪武元年."""
    kinds = [token.kind for token in tokens]
    if "ruler" in kinds and "era" in kinds:
        first, last = kinds.index("ruler") + 1, kinds.index("era")
        name = tokens[first:last]
        is_name = has_kind(name, "other") and not has_kind(name[-1:], "word") and not any(map(is_dating, name))
        if is_name and len(spelled(name)) <= _LONGEST_NAME:
            return tokens[:first] + tokens[last:], name
    return tokens, []


def _between_words(tokens: list[Token]) -> tuple[list[Token], list[Token], list[Token]]:
    """The words before the date, the date, and the words after it. Neither run of words may speak of a date."""
    first = next((at for at, token in enumerate(tokens) if _is_anchor(token)), None)
    if first is None:
        raise not_a_date(spelled(tokens))
    start = max((at + 1 for at in range(first) if tokens[at].kind in _WORDS), default=0)
    end = next((at for at in range(first, len(tokens)) if tokens[at].kind in _WORDS), len(tokens))
    if start:
        _check_lead(tokens[:start], tokens[start:end])
    if end < len(tokens):
        end = start + _length_of(tokens[start:end], tokens[end:])
        _check_tail(tokens[start:end], tokens[end:])
    return tokens[:start], tokens[start:end], tokens[end:]


def _check_lead(lead: list[Token], date: list[Token]) -> None:
    """Unknown words just before a date may be its era or its country, so they must be plainly apart from it."""
    if any(map(is_dating, lead)) or has_kind(lead[-2:], "open"):
        raise not_a_date(spelled(lead + date))
    if lead[-1].kind == "word" and (
        lead[-1].text in "於于在以時时旹" or date[0].gap or not has_kind(lead[-2:], "other")
    ):
        return
    at, first = next((at, token) for at, token in enumerate(date) if _is_anchor(token))
    is_apart = bool(date[0].gap) or lead[-1].is_chinese != date[0].is_chinese or not lead[-1].text.isalpha()
    is_western = has_kind(date, "month_name") or (first.text[:4].isdigit() and len(date) > at + 1)
    if is_apart and (is_western or has_kind(date, "era", "ruler")):
        return
    if first.kind in ("year", "year_name", "era") and first.is_chinese and lead[-1].text.isalpha():
        raise TuibuError(
            Message(
                "{name} is not an era known here: give one of the Song, Liao, Xia, Jin, Yuan, Ming or Qing",
                name=quoted(spelled(lead + date[: at + (first.kind == "era")])),
            )
        )
    raise not_a_date(spelled(lead + date))


def _length_of(date: list[Token], tail: list[Token]) -> int:
    """How many tokens are the date's own. Its last may belong to the words that follow, as in 乙亥，明太祖即位."""
    end, tokens = len(date), date + tail
    while end > 1 and date[end - 1].is_chinese and not tokens[end].gap:
        last = date[end - 1]
        is_doubtful = last.kind == "number" or (last.kind in _DOUBTFUL and len(last.text) == 1)
        if is_doubtful and tail[0].kind == "other":
            if not last.gap:
                raise _unread(date[: end - 1], tokens[end - 1 :])
        elif last.kind not in _LOOSE and not (last.kind == "era" and has_kind(date[: end - 1], "era")):
            break
        end -= 1
    return end


def _check_tail(date: list[Token], tail: list[Token]) -> None:
    if any(is_dating(token) and token.kind != "era" for token in tail) or has_kind(tail[:2], "open"):
        raise _unread(date, tail)
    # A number or a name that only begins a phrase is no date: 1360s, 1368 people, 太平天國, 甲子園.
    is_slight = len(date) == 1 or all(token.kind in _REIGN for token in date)
    is_joined = date[-1].kind in ("number", "era") and not tail[0].gap
    if tail[0].kind == "other" and (is_joined or (is_slight and not has_kind(date, "year", "year_name", "month"))):
        raise not_a_date(spelled(date + tail))


def _unread(date: list[Token], rest: list[Token]) -> TuibuError:
    is_slight = len(date) == 1 and date[0].kind == "number" and not is_full_year(date[0].value)
    if is_slight or not has_kind(date, "year", "year_name", "name", "month", "month_name", "number"):
        return not_a_date(spelled(date + rest))
    return TuibuError(
        Message(
            "{rest} cannot be read after {date}: give one date, or a range such as 洪武元年至三年",
            rest=quoted(spelled(rest)),
            date=spelled(date),
        )
    )
