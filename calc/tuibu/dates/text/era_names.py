"""Finding the eras that a name can mean, with whatever dynasty or ruler stands before it."""

import re
from functools import cache, lru_cache
from unicodedata import normalize

from tuibu.core.errors import TuibuError
from tuibu.core.messages import Message
from tuibu.dates.issued.eras import ERAS, Era
from tuibu.dates.text.characters import fold
from tuibu.dates.wording import all_of

_DYNASTIES = {
    **dict.fromkeys(("宋", "北宋", "南宋", "song", "northernsong", "southernsong"), ("Song",)),
    **dict.fromkeys(("金", "jin"), ("Jin",)),
    **dict.fromkeys(("元", "蒙元", "蒙古", "yuan", "mongol"), ("Mongol", "Yuan")),
    **dict.fromkeys(("明", "ming"), ("Ming", "Southern Ming")),
    **dict.fromkeys(("南明", "southernming"), ("Southern Ming",)),
    **dict.fromkeys(("清", "後金", "qing"), ("Qing",)),
    **dict.fromkeys(("遼", "契丹", "liao"), ("Liao",)),
    **dict.fromkeys(("夏", "西夏", "xia", "xixia", "westernxia"), ("Western Xia",)),
}
_PREFIX = (
    f"維?(?:[大皇有聖]?({'|'.join(_DYNASTIES)})(?:[朝代國]|dynasty)?)?"
    "([^祖宗帝][祖宗帝](?:.?皇帝)?|衛紹王|海陵王|忽必烈|[a-z]{1,5}(?:zu|zong|di))?(前|後|later)?"
)
_TELLERS = {"later": "後", "shundi": "順帝", "huizong": "惠宗", "shizu": "世祖", "忽必烈": "世祖", "yingzong": "英宗"}
_RESPELLINGS = {"崇貞": "崇禎", "崇正": "崇禎", "祥符": "大中祥符", "靖國": "建中靖國"}


def _letters(text: str) -> str:
    """Romanized text without its tone marks, spaces or apostrophes."""
    return "".join(char for char in normalize("NFD", text) if char.isalpha()).lower()


@cache
def _by_name() -> dict[str, list[Era]]:
    names: dict[str, list[Era]] = {}
    for era in ERAS:
        # Only the Mongol reigns and the Liao eras have second names; the other aliases are rulers.
        second_names = era.aliases if era.state in ("Mongol", "Liao") else ()
        for name in (era.name.replace("后", "後"), _letters(era.romanized), *map(fold, second_names)):
            names.setdefault(name, []).append(era)
    return names | {other: names[name] for other, name in _RESPELLINGS.items()}


@lru_cache(maxsize=1024)
def eras_named(text: str) -> tuple[Era, ...]:
    """The eras that 至元, 元世祖至元 or Yuan Zhiyuan can mean; none if the name is unknown. The text is folded."""
    text = _letters(text)
    for cut in range(len(text)):
        eras = _by_name().get(text[cut:])
        if eras and not cut:
            return tuple(eras)
        if eras and (prefix := re.fullmatch(_PREFIX, text[:cut])):
            return _narrowed(eras, *prefix.groups())
    return ()


def _narrowed(eras: list[Era], dynasty: str | None, ruler: str | None, order: str | None) -> tuple[Era, ...]:
    of_state = [era for era in eras if not dynasty or era.state in _DYNASTIES[dynasty]]
    if not of_state:
        titles = all_of(era.title for era in eras)
        raise TuibuError(Message("{dynasty} had no era of that name: there is {eras}", dynasty=dynasty, eras=titles))
    # A ruler only tells two eras apart. An heir keeps his father's era to the year's end, so he proves no error.
    tellers = {_TELLERS.get(word, word[:2]) for word in (ruler, order) if word}
    return tuple([era for era in of_state if tellers.intersection(era.aliases)] or of_state)
