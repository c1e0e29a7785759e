"""Released modules and names that now live elsewhere. Each can still be imported from where it was."""

import sys
from collections.abc import Callable
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

_QUESTIONS = ("year", "sun", "moon", "daylight", "eclipses", "planets")
_TOPICS = ("year", "sun", "moon", "daylight", "eclipse", "planet")
# The systems that were released with these modules; a later one never had them.
_SYSTEMS = ("guantian", "daming", "shoushi")
_DATES = {
    "issued": ("disputes", "era_table", "years"),
    "text": ("characters", "numbers", "written"),
    "tables": ("decoding",),
}

# Each old module, with the modules that hold its names now.
MODULES: dict[str, tuple[str, ...]] = {
    "cli.almanacs": ("cli.questions",),
    "core.almanac": ("core.questions",),
    **{f"shared.{each}_almanac": (f"shared.answers.{each}",) for each in ("year", "sun", "eclipses", "planets")},
    **{f"{system}.almanac": (f"{system}.answers",) for system in _SYSTEMS},
    **{f"{system}.almanac.{each}": (f"{system}.answers.{each}",) for system in _SYSTEMS for each in _QUESTIONS},
    **{f"dates.{each}": (f"dates.{folder}.{each}",) for folder, modules in _DATES.items() for each in modules},
    **{f"dates.{each}": (f"dates.text.{each}", "dates.text.released") for each in ("chinese", "era_names", "parsing")},
    "dates.western": ("dates.text.western", "dates.text.released", "dates.text.vocabulary"),
    "dates.answers": ("dates.assembling", "dates.issued.eras"),
    "dates.eras": ("dates.issued.eras", "dates.issued.states"),
    "dates.layout": ("dates.tables.layout", "dates.tables.planning", "dates.tables.dialect", "dates.tables.likeness"),
    "dates.sheets": ("dates.tables.sheet", "dates.tables.rows", "dates.tables.limits", "core.csv_writer"),
}
# Each old name that was changed, with its new one.
NAMES: dict[str, str] = {
    **{f"systems.{each}_almanac": f"systems.{each}_answers" for each in _TOPICS},
    **{f"core.almanac.{each.title()}Almanac": f"core.questions.{each.title()}Answers" for each in _TOPICS},
    "dates.conversion.Candidate": "dates.finding.Candidate",
    "shared.year_almanac.Procedures": "shared.answers.year.YearRules",
    "shared.sun_almanac.Procedures": "shared.answers.sun.SunRules",
    "shared.eclipses_almanac.Procedures": "shared.answers.eclipses.EclipseRules",
    "shared.planets_almanac.Procedures": "shared.answers.planets.PlanetRules",
}


def former_names(module: str) -> Callable[[str], object]:
    """A module's `__getattr__`, which finds the names that it once had."""
    old = module.removeprefix("tuibu.")

    def find(name: str) -> object:
        if new := NAMES.get(f"{old}.{name}"):
            holder, _, name = new.rpartition(".")
            return getattr(import_module(f"tuibu.{holder}"), name)
        homes = [import_module(f"tuibu.{each}") for each in MODULES.get(old, ())]
        if name == "__all__" and homes:
            return [key for home in homes for key in vars(home) if not key.startswith("_")]
        for home in homes:
            if hasattr(home, name) and not name.startswith("__"):
                return getattr(home, name)
        raise AttributeError(f"module {module!r} has no attribute {name!r}")

    return find


class _Finder:
    """Python asks it last, so it costs an import nothing unless the module is missing."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        package, _, old = name.partition(".")
        return ModuleSpec(name, self, is_package=True) if package == "tuibu" and old in MODULES else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        """An ordinary module will do."""

    def exec_module(self, module: ModuleType) -> None:
        vars(module)["__getattr__"] = former_names(module.__name__)


sys.meta_path.append(_Finder())
