from dataclasses import dataclass
from fractions import Fraction


@dataclass(frozen=True)
class Calendar:
    year_circuit: int = 1461
    month: Fraction = Fraction(27759, 940)
    epoch_jdn: int = 2086292
    epoch_year: int = 1000


READINGS = ()
