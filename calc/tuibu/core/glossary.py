"""One English term for each Chinese term. Steps, tables and the site all take their English from here."""

import os
from functools import cache
from typing import NamedTuple

FOLDER = os.path.join(os.path.dirname(os.path.dirname(__file__)), "glossary")


class Entry(NamedTuple):
    term: str
    english: str
    meaning: str
    topic: str


def read_entries() -> list[Entry]:
    """Every line of the glossary's files: term, English and meaning, between tabs."""
    entries = []
    for name in sorted(os.listdir(FOLDER)):
        topic = name.removesuffix(".tsv")
        with open(os.path.join(FOLDER, name), encoding="utf-8") as lines:
            for line in lines:
                if line.strip():
                    term, _, rest = line.rstrip("\n").partition("\t")
                    name_in_english, _, meaning = rest.partition("\t")
                    entries.append(Entry(term, name_in_english, meaning, topic))
    return entries


@cache
def glossary() -> dict[str, Entry]:
    return {entry.term: entry for entry in read_entries()}


def english(term: str) -> str:
    """The glossary's English for a term, or nothing if it has none."""
    entry = glossary().get(term)
    return entry.english if entry else ""
