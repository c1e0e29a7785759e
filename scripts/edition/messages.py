"""The message catalogues in `docs/messages`. `scripts/messages` brings them into step with the source."""

import ast
from collections.abc import Iterator
from pathlib import Path
from string import Formatter
from typing import TypeAlias

from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_file
from babel.messages.pofile import read_po, write_po

from edition.load import TEXT
from edition.model import EditionError

FOLDER = TEXT.parent / "messages"
_PROJECT = TEXT.parents[1]
_PYTHON = ("calc/tuibu", "calc/views", "scripts/sitegen")
# Where each kind of message has its templates, among its arguments.
_TEMPLATES = {"Message": slice(1), "Plural": slice(2), "Note": slice(1, 2)}
Template: TypeAlias = str | tuple[str, ...]


def _in_python(file: Path) -> Iterator[Template]:
    """Babel's own reader of Python loses a message that stands within another."""
    for node in ast.walk(ast.parse(file.read_bytes())):
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id in _TEMPLATES:
            forms = node.args[_TEMPLATES[node.func.id]]
            written = tuple(str(each.value) for each in forms if isinstance(each, ast.Constant))
            if not written or len(written) < len(forms):
                raise EditionError(file, f"line {node.lineno}", "a message's template must be written out whole")
            yield written if written[1:] else written[0]


def extracted() -> Catalog:
    """Every message of the source, with the files that use it."""
    uses = [
        (file, each) for folder in _PYTHON for file in (_PROJECT / folder).rglob("*.py") for each in _in_python(file)
    ]
    for file in (_PROJECT / "docs" / "assets").glob("*.js"):
        uses += ((file, each) for _, each, _, _ in extract_from_file("javascript", file, {"message": None}))
    found = Catalog()
    for file, template in sorted(uses, key=str):
        # Line numbers would change with every edit.
        found.add(template, locations=[(file.relative_to(_PROJECT).as_posix(), 0)])
    return found


def _read(file: Path) -> Catalog:
    with file.open("rb") as stream:
        return read_po(stream, abort_invalid=True)


def _first(forms: str | tuple[str, ...] | list[str] | None) -> str:
    """A plural is known by its singular, and Chinese has one form for both."""
    if isinstance(forms, tuple | list):
        return forms[0]
    return forms or ""


def _translations(file: Path) -> dict[str, str]:
    settled = (each for each in _read(file) if each.id and not each.fuzzy)
    return {_first(each.id): text for each in settled if (text := _first(each.string))}


def catalogues(folder: Path = FOLDER) -> dict[str, dict[str, str]]:
    """For each language, the templates that have been translated."""
    return {file.stem: _translations(file) for file in sorted(folder.glob("*.po"))}


def _places(template: str) -> set[str]:
    return {name for _, name, _, _ in Formatter().parse(template) if name is not None}


def faults(folder: Path = FOLDER) -> Iterator[str]:
    """Translations that could not be filled in. One may add the count that an English singular leaves unsaid."""
    for file in sorted(folder.glob("*.po")):
        for each in (each for each in _read(file) if each.id and _first(each.string)):
            wanted = _places(each.id[1] if each.pluralizable else _first(each.id))
            try:
                given = _places(_first(each.string))
            except ValueError as error:
                yield f"{file.name}: '{_first(each.string)}': {error}"
                continue
            if differing := wanted ^ given:
                yield f"{file.name}: '{_first(each.id)}' and its translation differ in {{{min(differing)}}}"


def out_of_step(folder: Path = FOLDER) -> set[str]:
    """The templates that are in the source and not in a catalogue, or the reverse."""
    source = {_first(each.id) for each in extracted() if each.id}
    listed = ({_first(each.id) for each in _read(file) if each.id} for file in folder.glob("*.po"))
    return {template for each in listed for template in each ^ source}


def update(folder: Path = FOLDER) -> None:
    """Add the new messages. A translation whose English has gone stays at the end, as a comment."""
    source = extracted()
    for file in folder.glob("*.po"):
        catalogue = _read(file)
        catalogue.update(source, no_fuzzy_matching=True, update_creation_date=False)
        catalogue.obsolete = {key: each for key, each in catalogue.obsolete.items() if _first(each.string)}
        with file.open("wb") as stream:
            write_po(stream, catalogue, width=120, include_lineno=False, sort_by_file=True)


if __name__ == "__main__":
    update()
