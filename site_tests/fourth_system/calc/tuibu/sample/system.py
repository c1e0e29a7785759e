from dataclasses import dataclass, field

from tuibu.sample.constants import calendar
from tuibu.sample.constants.calendar import Calendar
from tuibu.sample.descriptor import DESCRIPTOR

from tuibu.core.system import System


@dataclass(frozen=True, eq=False, repr=False)
class Sample(System):
    calendar: Calendar = field(default_factory=Calendar)


TREATISE = DESCRIPTOR.treatise(Sample("sample"), (calendar,))
