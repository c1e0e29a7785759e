"""The whole working 算草 of a result: every computation that it draws on, from the epoch to the answer."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple, TypeAlias

from tuibu.core.columns import Record
from tuibu.core.steps import Link
from tuibu.core.system import Caveat, System, distinct
from tuibu.running import Run, find_procedure, run, steps_html, traced
from tuibu.systems import descriptor

Computation: TypeAlias = tuple[object, ...]
"""A passage's id and the value of each of its inputs."""


def _all_inputs(link: Link) -> dict[str, object]:
    return {each.name: link.inputs.get(each.name, each.default) for each in find_procedure(link.passage).inputs}


def computation(link: Link) -> Computation:
    return link.passage, *_all_inputs(link).values()


def _sources(worked: Run) -> list[Link]:
    return [source for step in worked.steps if (source := worked.source_of(step))]


class Worksheet(NamedTuple):
    """Each of the `passages` stands once, after all that it draws on. The one asked for is last."""

    id: str
    inputs: dict[str, object]
    passages: list[Run]

    @property
    def system(self) -> System:
        return self.passages[-1].system

    @property
    def caveats(self) -> list[Caveat]:
        return distinct(caveat for each in self.passages for caveat in each.caveats)

    def places(self) -> dict[Computation, int]:
        """Where each computation stands among the passages."""
        return {computation(Link(each.id, each.inputs)): at for at, each in enumerate(self.passages)}

    def feeds(self) -> list[list[int]]:
        """For each passage, the places of those that it draws on."""
        places = self.places()
        return [sorted({places[computation(source)] for source in _sources(each)}) for each in self.passages]

    def main_line(self) -> set[int]:
        """The places that lead to the answer without turning aside, as for the day's sunrise or the lodges."""
        asides = descriptor(self.system.name).asides
        modules = [find_procedure(each.id).function.__module__.rpartition(".")[2] for each in self.passages]
        topics = [next((each for each in asides if module.startswith(each)), None) for module in modules]
        found, feeds = {len(self.passages) - 1}, self.feeds()
        for at in reversed(range(len(self.passages))):
            if at in found:
                found.update(source for source in feeds[at] if topics[source] in (None, topics[-1]))
        return found

    def as_records(self) -> list[Record]:
        """The rows of every passage in turn."""
        return [row for each in self.passages for row in each.as_records()]

    def _repr_html_(self) -> str:
        return steps_html(self.passages)

    def __repr__(self) -> str:
        return f"<Worksheet of {len(self.passages)} passages, ending in {self.passages[-1]!r}>"


def worksheet_of(answer: Run) -> Worksheet:
    passages: list[Run] = []
    seen = {computation(Link(answer.id, answer.inputs))}

    def enter(worked: Run) -> None:
        for source in _sources(worked):
            if (key := computation(source)) not in seen:
                seen.add(key)
                enter(traced(find_procedure(source.passage), answer.system, _all_inputs(source)))
        passages.append(worked)

    enter(answer)
    return Worksheet(answer.id, answer.inputs, passages)


def working(
    passage: str,
    /,
    *,
    variant: str | None = None,
    off: Iterable[str] = (),
    on: Iterable[str] = (),
    as_transmitted: bool = False,
    figures: Mapping[str, object] | None = None,
    **inputs: object,
) -> Worksheet:
    """A passage's result with every computation that it draws on. It takes what `run` takes."""
    return worksheet_of(
        run(passage, variant=variant, off=off, on=on, as_transmitted=as_transmitted, figures=figures, **inputs)
    )
