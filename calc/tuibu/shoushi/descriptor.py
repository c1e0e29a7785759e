"""The facts about the Shoushi system."""

from tuibu.core.descriptor import EVERY_QUESTION, Descriptor
from tuibu.core.messages import Message
from tuibu.core.system import Capital, Variant

DESCRIPTOR = Descriptor(
    title="Shoushi",
    chinese="授時曆",
    in_force=range(1281, 1645),
    capital=Capital("Beijing", 39.91, 116.43),
    questions=EVERY_QUESTION,
    passages={
        "winter solstice": "shoushi.1.22",
        "true phase": "shoushi.3.22",
        "solstice on the equator": "shoushi.2.17",
        "ecliptic lodges": "shoushi.2.21",
        "declination": "shoushi.4.9",
        "culminating stars": "shoushi.4.15",
        "eclipse watches": "shoushi.5.30",
    },
    states=("Yuan", "Ming"),
    variants=(
        Variant("xing", Message("as Xing Yunlu printed it"), {}),
        Variant("yuan", Message("as in the Yuan history"), {}),
        Variant("revised", Message("with the revised offsets"), {}, range(1281, 1368)),
        Variant("datong", Message("the Datong system of the Ming"), {}, range(1368, 1645)),
    ),
    lodge_epoch=1281,
    work="Gujin",
    other_names=("Shou-shih",),
    variant_names={
        "xing": ("邢", "邢雲路", "Xing Yunlu", "古今律曆考"),
        "yuan": ("元史", "Yuan shi"),
        "datong": ("大統曆", "Ta-t'ung"),
    },
    successors=("datong",),
)
