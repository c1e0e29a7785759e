"""Reading the YAML files into the model. Faults of form are caught here, and faults of substance in `checks`."""

import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from edition import markup, model, segments
from edition.model import Book, Chapter, Edition, EditionError, Passage
from tuibu.systems import SYSTEMS

TEXT = Path(__file__).resolve().parents[2] / "docs" / "text"


class _Loader(getattr(yaml, "CBaseLoader", yaml.BaseLoader)):  # type: ignore[misc]
    """Reads every scalar as text, so that 0.10 keeps its zero, and refuses a key given twice."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> Any:
        keys = [key.value for key, _ in node.value]
        if twice := next((key for key in keys if keys.count(key) > 1), None):
            raise yaml.YAMLError(f"the key '{twice}' is given twice near line {node.start_mark.line + 1}")
        return super().construct_mapping(node, deep)


def _read(file: Path) -> Any:
    try:
        return yaml.load(file.read_text(encoding="utf-8"), _Loader)
    except (yaml.YAMLError, UnicodeDecodeError, OSError) as error:
        raise EditionError(file, "", " ".join(str(error).split())) from None


class _Entry:
    """A mapping with known keys, whose faults name their place."""

    def __init__(self, file: Path, place: str, data: object, required: str, optional: str = "") -> None:
        self.file, self.place = file, place
        if not isinstance(data, dict):
            raise self.fault(f"expected a mapping with the keys {required}")
        self.data: dict[str, Any] = data
        known = required.split() + optional.split()
        if unknown := [key for key in data if key not in known]:
            raise self.fault(f"unknown key '{unknown[0]}': the keys are {', '.join(known)}")
        if missing := [key for key in required.split() if not data.get(key)]:
            raise self.fault(f"'{missing[0]}' is missing or empty")

    def fault(self, cause: str) -> EditionError:
        return EditionError(self.file, self.place, cause)

    def _typed(self, key: str, kind: type, name: str) -> Any:
        value = self.data.get(key) or kind()
        if not isinstance(value, kind):
            raise self.fault(f"'{key}' must be {name}")
        return value

    def text(self, key: str) -> str:
        return str(self._typed(key, str, "text; quote it if it starts with a bracket or holds ': '")).strip()

    def items(self, key: str) -> list[Any]:
        return list(self._typed(key, list, "a list"))

    def mapping(self, key: str) -> dict[str, Any]:
        return dict(self._typed(key, dict, "a mapping"))

    def one_of(self, key: str, accepted: Sequence[str]) -> str:
        if self.text(key) not in accepted:
            raise self.fault(f"'{key}' is '{self.text(key)}': give one of {', '.join(accepted)}")
        return self.text(key)

    def within(self, data: object, required: str, optional: str = "") -> "_Entry":
        return _Entry(self.file, self.place, data, required, optional)


class _Conventions(NamedTuple):
    """How a whole book departs from its base text, without a mark."""

    editorial_punctuation: bool
    standard_forms: dict[str, str]


def _reading(entry: _Entry) -> model.Reading:
    kind, certainty = entry.one_of("kind", model.READING_KINDS), entry.one_of("certainty", model.CERTAINTIES)
    return model.Reading(kind, certainty, entry.text("evidence"), entry.text("other"))


def _plot(entry: _Entry) -> model.Plot:
    return model.Plot(int(entry.text("x")), tuple(map(int, entry.items("y"))), entry.text("caption"))


def _preset(entry: _Entry) -> model.Preset:
    label, source, variant = entry.text("label"), entry.text("source"), entry.text("variant") or None
    inputs, printed = entry.mapping("inputs"), entry.mapping("printed")
    on, off = (tuple(map(str, entry.items(key))) for key in ("on", "off"))
    return model.Preset(label, source, inputs, variant, printed, on, off, entry.text("note"))


def _passage(chapter: _Entry, data: Any, conventions: _Conventions) -> Passage:
    place = str(data.get("id", "a passage with no id")) if isinstance(data, dict) else "a passage"
    optional = "note apparatus provenance plot figure presets juan folio cells"
    entry = _Entry(chapter.file, place, data, "id kind title text en zh", optional)
    kind, en, zh = entry.one_of("kind", model.KINDS), entry.text("en"), entry.text("zh")
    try:
        pieces = markup.parse(entry.text("text"), conventions.standard_forms)
        matched = segments.aligned(pieces, en, zh) if kind in model.SEGMENTED_KINDS else ()
        return Passage(
            id=entry.text("id"),
            kind=kind,
            title=entry.text("title"),
            pieces=pieces,
            en="".join(each.en for each in matched) or en,
            zh="".join(each.zh for each in matched) or zh,
            segments=matched,
            note=entry.text("note"),
            apparatus={
                key: _reading(entry.within(each, "kind certainty evidence", "other"))
                for key, each in entry.mapping("apparatus").items()
            },
            provenance=entry.text("provenance"),
            plot=_plot(entry.within(data["plot"], "x y caption")) if "plot" in data else None,
            figure=entry.text("figure"),
            presets=tuple(
                _preset(entry.within(each, "label", "source inputs variant printed on off note"))
                for each in entry.items("presets")
            ),
            juan=entry.text("juan") or chapter.text("juan"),
            folio=entry.text("folio"),
            editorial_punctuation=conventions.editorial_punctuation,
            cells=tuple(each._replace(segment=None) for each in markup.parse(entry.text("cells"))),
        )
    except (ValueError, TypeError, ZeroDivisionError) as error:
        raise entry.fault(str(error)) from None


def _chapter(file: Path, conventions: _Conventions) -> Chapter:
    number = re.match(r"([0-9]+)-", file.name)
    if not number:
        raise EditionError(file, "", "a chapter's file is named <number>-<topic>.yaml")
    entry = _Entry(file, "", _read(file), "chinese title juan intro passages", "diagram script case")
    script = [entry.within(each, "transmitted edited evidence") for each in entry.items("script")]
    return Chapter(
        file=file,
        system=file.parent.name,
        number=int(number[1]),
        chinese=entry.text("chinese"),
        title=entry.text("title"),
        juan=entry.text("juan"),
        intro=entry.text("intro"),
        diagram=entry.text("diagram"),
        script=tuple(model.ScriptError(*map(each.text, model.ScriptError._fields)) for each in script),
        passages=tuple(_passage(entry, each, conventions) for each in entry.items("passages")),
        case={key: str(value) for key, value in entry.mapping("case").items()},
    )


def _raise(error: EditionError) -> None:
    raise error


def _book(folder: Path, on_fault: Callable[[EditionError], None]) -> Book:
    file = folder / "system.yaml"
    entry = _Entry(file, "", _read(file), "work work_en compiler punctuation summary intro", "standard_forms")
    editorial = entry.one_of("punctuation", ("transmitted", "editorial")) == "editorial"
    conventions, chapters = _Conventions(editorial, entry.mapping("standard_forms")), []
    for each in sorted(set(folder.glob("*.yaml")) - {file}):
        try:
            chapters.append(_chapter(each, conventions))
        except EditionError as error:
            on_fault(error)
    chapters.sort(key=lambda chapter: chapter.number)
    texts = {key: entry.text(key) for key in ("work", "work_en", "compiler", "summary", "intro")}
    return Book(file, folder.name, chapters=tuple(chapters), **texts)


def _problem(row: _Entry, topic: str) -> model.Problem:
    passages = {system: tuple(row.items(system)) for system in SYSTEMS}
    return model.Problem(row.file, topic, row.text("problem"), passages, row.text("key"), row.text("sky"))


def _concordance(file: Path) -> tuple[model.Problem, ...]:
    topics = _read(file)
    if not isinstance(topics, list):
        raise EditionError(file, "", "expected a list of topics")
    return tuple(
        _problem(topic.within(row, "problem key", " ".join((*SYSTEMS, "sky"))), topic.text("topic"))
        for topic in (_Entry(file, "", each, "topic problems") for each in topics)
        for row in topic.items("problems")
    )


def load(folder: Path = TEXT, on_fault: Callable[[EditionError], None] = _raise) -> Edition:
    """The whole edition. A chapter that cannot be read goes to `on_fault`, and is left out if that returns."""
    books = {system: _book(folder / system, on_fault) for system in SYSTEMS}
    return Edition(books, _concordance(folder / "concordance.yaml"))
