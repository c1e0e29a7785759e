"""The edition as `edition.json`."""

import json
from functools import cache
from typing import Any

from opencc import OpenCC

from edition.markup import plain
from edition.model import Chapter, Edition, Passage
from edition.prose import plain_prose, plain_segments
from tuibu import __version__
from tuibu.core.registry import procedures


@cache
def _converter() -> Any:
    return OpenCC("t2s")


def simplified(text: str) -> str:
    return str(_converter().convert(text))


def _record(edition: Edition, chapter: Chapter, passage: Passage) -> dict[str, object]:
    procedure = procedures(passage.system).get(passage.id)
    return {
        "id": passage.id,
        "url": f"{chapter.path}#{passage.id}",
        "kind": passage.kind,
        "transmitted": passage.transmitted,
        "edited": passage.edited,
        "en": f"{passage.title}: {plain_prose(edition, passage.en)}",
        "zh": f"{simplified(passage.heading)}：{plain_prose(edition, passage.zh, english=False)}",
        "function": procedure.dotted_name if procedure else None,
        "heading": passage.heading,
        "title": passage.title,
        "work": edition.books[passage.system].work,
        "juan": passage.juan,
        "note": plain_prose(edition, passage.note),
        "provenance": plain_prose(edition, passage.provenance),
        "apparatus": [
            {
                "key": key,
                "transmitted": piece.transmitted,
                "adopted": piece.edited,
                **passage.apparatus[key]._asdict(),
                "evidence": plain_prose(edition, passage.apparatus[key].evidence),
            }
            for piece in passage.marked
            for key in passage.keys_at(piece)
        ],
        "folio": passage.folio or None,
        "cells": plain(passage.cells, "edited"),
        "segments": [each._asdict() for each in plain_segments(edition, passage)],
    }


def edition_json(edition: Edition) -> str:
    passages = [_record(edition, chapter, passage) for chapter in edition.chapters for passage in chapter.passages]
    return json.dumps({"version": __version__, "passages": passages}, ensure_ascii=False, indent=1)
