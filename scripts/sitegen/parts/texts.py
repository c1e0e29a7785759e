"""The edition's words as the whole working and the comparison need them, for their views in the browser."""

from functools import lru_cache
from typing import Any

from edition.model import Edition, Passage, Preset
from edition.workings import run_preset
from sitegen.parts.original import original_html
from sitegen.parts.translation import translated
from tuibu import SYSTEMS
from tuibu.core.registry import procedures, written_inputs
from tuibu.core.steps import Link

ROOT = "../"
"""Both pages stand one folder below the site's root."""


def _preset(passage: Passage, preset: Preset) -> dict[str, object]:
    worked = run_preset(passage, preset)
    case = {"inputs": written_inputs(Link(passage.id, worked.inputs)), "variant": worked.system.variant}
    words = {"label": preset.label, "source": preset.source, "note": preset.note, "printed": preset.printed}
    return {**case, "switched": sorted(worked.system.switched), **words}


def _text(edition: Edition, passage: Passage) -> dict[str, object]:
    return {
        "heading": passage.heading,
        "title": passage.title,
        "source": edition.source_of(passage),
        "original": original_html(passage, ROOT, quoted=True),
        "en": translated(edition, passage, ROOT, english=True),
        "zh": translated(edition, passage, ROOT, english=False),
        "segments": [each.text for each in passage.segments],
        "presets": [_preset(passage, preset) for preset in passage.presets if preset.printed],
    }


@lru_cache(maxsize=1)
def texts(edition: Edition) -> dict[str, Any]:
    compared = (each for problem in edition.concordance for ids in problem.passages.values() for each in ids)
    wanted = dict.fromkeys((*(each for system in SYSTEMS for each in procedures(system)), *compared))
    return {
        "passages": {each: _text(edition, edition.passages[each]) for each in wanted},
        "problems": {
            each.key: {"title": each.title, "sky": each.sky, "passages": each.passages} for each in edition.concordance
        },
    }
