"""The facts about the Revised Daming system."""

from fractions import Fraction

from tuibu.core.descriptor import EVERY_QUESTION, Descriptor
from tuibu.core.system import Capital

DESCRIPTOR = Descriptor(
    title="Revised Daming",
    chinese="重修大明曆",
    in_force=range(1182, 1281),
    capital=Capital("Kaifeng", 34.80, 114.31),
    questions=EVERY_QUESTION,
    passages={
        "winter solstice": "daming.1.3",
        "true phase": "daming.5.19",
        "solstice on the equator": "daming.3.9",
        "ecliptic lodges": "daming.3.13",
        "declination": "daming.4.14",
        "culminating stars": "daming.4.16",
        "eclipse watches": "daming.6.32",
    },
    states=("Jin", "Mongol", "Yuan"),
    lodge_epoch=1180,
    # Its declination comes from the time of sunrise.
    declination_time=Fraction(1, 4),
    work="Jin shi",
    other_names=("大明曆", "Chongxiu Daming", "Ta-ming"),
)
