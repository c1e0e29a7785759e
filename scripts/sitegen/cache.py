"""What one build keeps for the next."""

from collections.abc import Callable
from hashlib import sha256
from pathlib import Path

from sitegen.paths import PROJECT

CACHE = PROJECT / ".cache" / "build"


def digest(*parts: str | bytes) -> str:
    return sha256(b"\0".join(part.encode() if isinstance(part, str) else part for part in parts)).hexdigest()[:12]


def code_digest(*places: Path) -> str:
    """Of the Python and the data in some files and folders."""
    files = (file for place in places for file in sorted((place, *place.rglob("*"))))
    return digest(*(file.read_bytes() for file in files if file.suffix in (".py", ".csv")))


def cached(name: str, make: Callable[[], bytes]) -> Path:
    """A file of the cache, made if it is missing. The name must carry a digest of all that it depends on."""
    file = CACHE / name
    if not file.exists():
        content = make()
        file.parent.mkdir(parents=True, exist_ok=True)
        # Two builds may run at once, and neither may see half a file.
        draft = file.with_name(f"{file.name}.{digest(content)}.{id(content)}")
        draft.write_bytes(content)
        draft.replace(file)
    return file
