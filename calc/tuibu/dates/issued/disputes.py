"""The months on whose first day the rules, the tables and the sources of the time do not all agree.

Each entry is absolute: it gives the month as issued, whatever the rules compute. Every other month in scope is the
same by the rules and in the tables.
"""

from typing import Literal, NamedTuple

from tuibu.core.days import day_name
from tuibu.core.messages import Message, in_a_row
from tuibu.core.names import month_name


class Authority(NamedTuple):
    """A source for the day on which a month began."""

    kind: Literal["almanac", "chronicle", "tables", "rules", "neighbour"]
    name: Message
    citation: Message

    @property
    def is_computed_here(self) -> bool:
        """Whether it is this edition's own working of the rules, which needs no citation."""
        return self == RULES


class Dispute(NamedTuple):
    """A month as issued, on the authority followed; and the first day that each dissenter gives."""

    year: int
    month: int
    jdn: int
    followed: Authority
    dissent: tuple[tuple[Authority, int], ...] = ()
    leap: bool = False
    remark: Message | Literal[""] = ""


_LIU_MING = Message("Yuk Tung Liu, “Lunar Conjunction Calculation in the Ming Dynasty” (2019), table 2")

RULES = Authority("rules", Message("the rules"), Message("computed from the treatise"))
TABLES = Authority("tables", Message("the standard tables"), Message("sanmiao 0.2.12, lunar table, after Zhang Peiyu"))
JIN = Authority(
    "tables",
    Message("sanmiao's Jin table"),
    Message("sanmiao 0.2.12, lunar table, after the Buddhist Studies Time Authority Database"),
)
NORTHERN = Authority(
    "tables",
    Message("Zhang Peiyu's northern table"),
    Message(
        "Yuk Tung Liu, “Calendar Differences Between the Northern and Southern Dynasties in 947–1279” (2019),"
        " from Zhang Peiyu, 三千五百年历日天象, appendix 4"
    ),
)
SONG = Authority("neighbour", Message("the Southern Song calendar"), Message("sanmiao 0.2.12, lunar table, stream 3"))
_LIU = Authority("rules", Message("Liu's computation of the Datong rules"), _LIU_MING)
_TAIZU_SHILU = Authority(
    "chronicle",
    Message("the Ming Veritable Records"),
    Message("Taizu shilu 太祖實錄, juan 49, in the Daizhige transcription: 洪武三年二月辛酉朔"),
)
_TAIPEI_COPY = Message("National Central Library, Taipei, no. 6294, identified by Huang Yi-Long")


def _compiled(volume: int, page: int) -> Message:
    return Message("國家圖書館藏明代大統曆日彙編 {volume}, p. {page}", volume=volume, page=page)


def _surviving(year: int, month: int, jdn: int, tabulated: int, copy: Message) -> Dispute:
    citation = Message("{copy}, as reported by {study}", copy=copy, study=_LIU_MING)
    source = Authority("almanac", Message("a surviving almanac"), citation)
    return Dispute(year, month, jdn, source, ((TABLES, tabulated),))


def _north(year: int, month: int, jdn: int, song: int | None = None) -> Dispute:
    return Dispute(year, month, jdn, NORTHERN, ((SONG, song),) if song else ())


def _in_annals(dispute: Dispute, folio: str) -> Dispute:
    """The same, where the basic annals name the first day that is followed."""
    remark = Message(
        "The annals too begin {month} on {day} ({folio}).",
        month=month_name(dispute.month, dispute.leap),
        day=day_name(dispute.jdn),
        folio=folio,
    )
    return dispute._replace(remark=in_a_row((dispute.remark, remark)) if dispute.remark else remark)


DISPUTES = (
    Dispute(1184, 9, 2153794, JIN, ((SONG, 2153793),)),
    _in_annals(_north(1191, 4, 2156185), "WYG Jin shi 009-14b"),
    _north(1198, 11, 2158962, song=2158961),
    _north(1205, 5, 2161324),
    _north(1207, 5, 2162062, song=2162063),
    _north(1207, 11, 2162239, song=2162240),
    Dispute(
        1209, 1, 2162682, JIN, ((NORTHERN, 2162683),), remark=Message("The two tables differ, and the rules decide.")
    ),
    _north(1236, 7, 2172723),
    _north(1239, 8, 2173844, song=2173845),
    _north(1240, 11, 2174287),
    _north(1250, 4, 2177743, song=2177744),
    _north(1251, 4, 2178097, song=2178098),
    _north(1251, 7, 2178186, song=2178187),
    _north(1251, 11, 2178334, song=2178333),
    _north(1252, 1, 2178392, song=2178393),
    _north(1253, 9, 2178983, song=2178984),
    _north(1256, 7, 2180016, song=2180017),
    _north(1258, 8, 2180784, song=2180785),
    _north(1258, 12, 2180902, song=2180903),
    _in_annals(_north(1263, 2, 2182439, song=2182438), "WYG Yuan shi 005-15a"),
    _north(1263, 10, 2182675, song=2182674),
    _north(1263, 11, 2182705, song=2182704),
    _north(1269, 5, 2184713),
    Dispute(1270, 11, 2185244, NORTHERN, remark=Message("The Southern Song counted this month as leap month 10.")),
    _in_annals(
        Dispute(
            1270,
            11,
            2185274,
            NORTHERN,
            leap=True,
            remark=Message("The Southern Song began its month 11 a day before this."),
        ),
        "WYG Yuan shi 007-7a",
    ),
    _north(1273, 6, 2186188, song=2186189),
    _north(1276, 2, 2187163, song=2187164),
    Dispute(
        1281,
        3,
        2189023,
        TABLES,
        remark=Message(
            "The annals enter 丙申 under 二月, as the rules would ({folio}). That is weak evidence, for"
            " they name no first day, and a month's heading is easily misplaced.",
            folio="WYG Yuan shi 011-14a",
        ),
    ),
    Dispute(1282, 12, 2189674, TABLES),
    Dispute(1287, 5, 2191298, TABLES),
    Dispute(1287, 11, 2191474, TABLES),
    Dispute(
        1300,
        9,
        2196170,
        TABLES,
        remark=Message(
            "The annals begin 十月 on 癸酉 ({folio}), so the rules' first day would give 九月 31 days.",
            folio="WYG Yuan shi 020-11a",
        ),
    ),
    _in_annals(Dispute(1300, 10, 2196200, TABLES), "WYG Yuan shi 020-11a"),
    Dispute(1319, 6, 2202991, TABLES),
    _in_annals(Dispute(1335, 8, 2208898, TABLES), "WYG Yuan shi 038-18b"),
    Dispute(1339, 9, 2210403, TABLES),
    Dispute(
        1370,
        2,
        2221508,
        _TAIZU_SHILU,
        ((TABLES, 2221507),),
        remark=Message("Liu reports that the chronicle 國榷 agrees with the rules."),
    ),
    Dispute(1378, 8, 2224608, TABLES),
    _surviving(1462, 11, 2255378, 2255379, _TAIPEI_COPY),
    Dispute(1495, 7, 2267308, TABLES),
    Dispute(1497, 10, 2268136, TABLES, ((_LIU, 2268135),)),
    _surviving(1581, 10, 2298818, 2298819, _compiled(3, 606)),
    _surviving(1588, 3, 2301151, 2301150, _compiled(4, 135)),
    _surviving(1588, 4, 2301181, 2301180, _compiled(4, 139)),
    _surviving(1588, 12, 2301446, 2301447, _compiled(4, 175)),
    _surviving(1600, 1, 2305493, 2305492, _compiled(4, 445)),
    _surviving(1609, 1, 2308771, 2308770, _compiled(5, 67)),
)
