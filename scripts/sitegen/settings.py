"""The part of MkDocs' settings that follows from the edition and the build, and so is not in `mkdocs.yml`."""

import json
import os
from collections.abc import Mapping, Sequence

from edition.model import Edition
from sitegen.paths import DOCS
from tuibu.systems import descriptor
from tuibu.version import RELEASED, __version__


def navigation(edition: Edition, written: Sequence[object]) -> list[object]:
    """The written navigation, with a section for each system after its first entry."""
    systems = (
        {descriptor(name).title: [f"{name}/index.md", *(f"{chapter.path}index.md" for chapter in book.chapters)]}
        for name, book in edition.books.items()
    )
    return [*written[:1], *systems, *written[1:]]


def stylesheets() -> list[str]:
    return sorted(f"assets/{file.name}" for file in (DOCS / "assets").glob("*.css"))


def for_templates(runtime: Mapping[str, object]) -> dict[str, object]:
    edition = {"version": __version__, "year": RELEASED[:4], "runtime": json.dumps(runtime)}
    return {"edition": edition} | ({"version": {"provider": "mike"}} if os.environ.get("TUIBU_VERSIONS") else {})
