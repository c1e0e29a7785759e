"""What `evidence` measures, kept from one build to the next, since measuring takes a minute."""

import json
import pickle
from functools import cache, partial
from importlib.metadata import version

from evidence.modern_constants import MEASURED_FROM, modern_constants
from evidence.survey import Finding, survey
from sitegen.cache import CACHE, cached, code_digest, digest
from sitegen.paths import CALC
from tuibu import SYSTEMS


def _digest(system: str) -> str:
    """Of all that measuring a system depends on. A change to one system leaves the others' findings in the cache."""
    own = (CALC / "tuibu" / name for name in ("almanac.py", "core", "shared", "sky", system))
    return digest(code_digest(*own, CALC / "evidence"), *map(version, ("astronomy-engine", "sanmiao")))


def findings() -> list[Finding]:
    names = {system: f"evidence-{system}-{_digest(system)}.pickle" for system in SYSTEMS}
    stale = [system for system in SYSTEMS if not (CACHE / names[system]).exists()]
    fresh = cache(partial(survey, stale))

    def pickled(system: str) -> bytes:
        return pickle.dumps([found for found in fresh() if found.system == system])

    files = [cached(name, partial(pickled, system)) for system, name in names.items()]
    return [found for file in files for found in pickle.loads(file.read_bytes())]


def modern_values() -> dict[str, float]:
    file = cached(f"modern-constants-{_digest(MEASURED_FROM)}.json", lambda: json.dumps(modern_constants()).encode())
    values: dict[str, float] = json.loads(file.read_bytes())
    return values
