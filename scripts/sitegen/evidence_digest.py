"""A digest of all that measuring a system depends on, for naming what is cached."""

from importlib.metadata import version

from sitegen.page import PROJECT, digest


def evidence_digest(system: str) -> str:
    """A change to one system leaves the others' findings in the cache."""
    calculator = PROJECT / "calc" / "tuibu"
    files = [calculator / name for name in ("almanac.py", "systems.py")]
    for folder in (
        *(calculator / name for name in ("core", "shared", "sky", system)),
        PROJECT / "scripts" / "evidence",
    ):
        files += sorted(file for file in folder.rglob("*") if file.suffix in (".py", ".csv"))
    libraries = map(version, ("astronomy-engine", "sanmiao"))
    return digest(*(file.read_bytes() for file in files), *libraries)
