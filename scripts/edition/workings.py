"""Holding a procedure's steps to its passage and to the glossary."""

import random
from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from edition.model import Passage, Preset
from edition.prose import plain_text
from tuibu import Run, TuibuError, run, treatise
from tuibu.core import inputs
from tuibu.core.glossary import glossary
from tuibu.core.registry import procedures, written_inputs

_DRAWS_FOR_EACH_RUN = 8
# The procedures that refuse some inputs from within their fields' ranges, or some readings. No other may.
_MAY_REFUSE = {
    "guantian.5.27": "a day more than a quarter after the solstice",
    "daming.4.5": "a winter shadow that is no longer than the summer one",
    "shoushi.1.31": "the transmitted text, which adds a constant that the system lacks",
}


def bare(markdown: str) -> str:
    """A translation as it reads, without emphasis marks or line breaks."""
    return " ".join(plain_text(markdown).split())


def step_faults(passage: Passage, working: Run) -> Iterator[str]:
    if not working.remarks and not any(step.is_result for step in working.steps):
        yield "the procedure reports neither a result nor a remark"
    for step in working.steps:
        if step.term not in glossary():
            yield f"the step {step.term} is not in the glossary"
        if not step.clause or (step.clause not in passage.edited and bare(step.clause) not in bare(passage.en)):
            yield f"the clause '{step.clause}' is not in the passage"
        if not step.written.text:
            yield f"the step {step.term} is written as nothing"
        if source := working.source_of(step):
            written_inputs(source)


def run_preset(passage: Passage, preset: Preset) -> Run:
    given: dict[str, Any] = preset.inputs
    return run(passage.id, variant=preset.variant, on=preset.on, off=preset.off, **given)


def example_faults(passage: Passage) -> Iterator[str]:
    """Faults of the example and the presets: what a page shows before any reader types."""
    try:
        yield from step_faults(passage, run(passage.id))
        for preset in passage.presets:
            working = run_preset(passage, preset)
            yield from step_faults(passage, working)
            for name in preset.printed:
                if not working.step_named(name):
                    yield f"the preset '{preset.label}' prints {name}, which is not a step"
    except TuibuError as error:
        yield f"the example is refused: {error}"


def _draw(field: inputs.Field, chance: random.Random) -> str:
    """Both ends of the range come up often."""
    return field.write(field.at(Fraction(chance.choice([0, 1000, *(chance.randrange(1000) for _ in range(10))]), 1000)))


def seeded_faults(passage: Passage, count: int) -> Iterator[str]:
    """Faults on seeded inputs from the whole accepted range, in every variant, and with readings switched.

    A run that is refused shows nothing, so it is drawn again.
    """
    chance, source = random.Random(passage.id), treatise(passage.system)
    proposals = [key for key, each in source.emendations.items() if not each.adopted]
    proposals = [key for key in proposals if key == max([key, *source.rivals(key)])]
    worked = 0
    for turn in range(count * _DRAWS_FOR_EACH_RUN):
        drawn = {each.name: _draw(each.field, chance) for each in procedures(passage.system)[passage.id].inputs}
        given: dict[str, Any] = drawn if turn > 1 else {}
        if source.variants:
            given["variant"] = chance.choice(source.variants).key
        if turn % 5 == 0:
            given["as_transmitted"] = True
        elif turn % 5 == 1:
            given["on"] = proposals
        try:
            yield from step_faults(passage, run(passage.id, **given))
        except TuibuError as error:
            if passage.id not in _MAY_REFUSE:
                yield f"refuses {given}: {error}"
            continue
        except Exception as error:
            yield f"raises {error!r} with {given}"
        if (worked := worked + 1) == count:
            return
    yield f"works only {worked} of {count * _DRAWS_FOR_EACH_RUN} seeded inputs"
