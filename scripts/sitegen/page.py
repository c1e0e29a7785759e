"""What the build produces."""

import json
from collections.abc import Callable
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from views.markup import Html

PROJECT = Path(__file__).resolve().parents[2]
CACHE = PROJECT / ".cache" / "build"


class BuildError(Exception):
    """A reason why the site cannot be built."""


class Page(NamedTuple):
    """A page at an address such as `workbench/year/`. Its body is Markdown, or finished `Html`."""

    address: str
    title: str
    body: str
    wide: bool = True
    """A wide page has no sidebars."""

    @property
    def markdown(self) -> str:
        """Finished HTML is left out: to parse it again would take a third of the build."""
        hidden = "hide: [navigation, toc]\n" if self.wide else ""
        prose = "" if isinstance(self.body, Html) else self.body
        return f"---\ntitle: {json.dumps(self.title, ensure_ascii=False)}\n{hidden}---\n\n{prose}\n"


class Asset(NamedTuple):
    """A file that is published as it is: its text, or the path of a file to copy."""

    address: str
    content: str | Path


def root_of(address: str) -> str:
    """The way from a page back to the site's root."""
    return "../" * address.count("/")


def digest(*parts: str | bytes) -> str:
    return sha256(b"\0".join(part.encode() if isinstance(part, str) else part for part in parts)).hexdigest()[:12]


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
