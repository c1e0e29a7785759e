from fractions import Fraction

from tuibu.core.questions import Stated

CHIEF = {"year": Stated("sample.1.1", lambda system: Fraction(system.calendar.year_circuit, 4))}
