from tuibu.core.descriptor import Descriptor
from tuibu.core.system import Capital

DESCRIPTOR = Descriptor(
    title="Sample",
    chinese="試曆",
    in_force=range(1000, 1010),
    capital=Capital("Luoyang", 34.6, 112.5),
    questions=("year", "constants"),
    passages={"winter solstice": "sample.1.2"},
)
