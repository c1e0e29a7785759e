"""The facts about the Guantian system."""

from fractions import Fraction

from tuibu.core.descriptor import EVERY_QUESTION, Descriptor
from tuibu.core.system import Capital

DESCRIPTOR = Descriptor(
    title="Guantian",
    chinese="觀天曆",
    in_force=range(1094, 1103),
    capital=Capital("Kaifeng", 34.80, 114.31),
    questions=EVERY_QUESTION,
    passages={
        "winter solstice": "guantian.1.18",
        "true phase": "guantian.4.20",
        "solstice on the equator": "guantian.3.13",
        "ecliptic lodges": "guantian.3.17",
        "declination": "guantian.5.20",
        "culminating stars": "guantian.5.26",
        "eclipse watches": "guantian.6.39",
    },
    states=("Song",),
    lodge_epoch=1092,
    declination_time=Fraction(1, 2),
    work="Song shi",
    other_names=("Kuan-t'ien",),
)
