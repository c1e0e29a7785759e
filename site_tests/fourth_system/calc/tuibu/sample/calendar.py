from tuibu.sample.system import Sample

from tuibu.core import units
from tuibu.core.days import Moment
from tuibu.core.inputs import Year
from tuibu.core.registry import procedure
from tuibu.core.steps import UNTRACED, Steps


@procedure("sample.1.2")
def winter_solstice(system: Sample, year: Year = 1004, step: Steps = UNTRACED) -> Moment:
    """The winter solstice that opens a year.

    推天正冬至, sample.1.2.
    """
    years = step("積年", year - system.calendar.epoch_year, units.years, "置積年")
    solstice = Moment.after(system.calendar.epoch_jdn, years * system.calendar.year_circuit, 4)
    return step.result("天正冬至", solstice, units.moment, "以歲周乘之，四而一")
