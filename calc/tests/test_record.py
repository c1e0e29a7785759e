"""The record shows that a figure has changed. Whether a figure is right is for the other tests to show."""

import pytest

from tests.record.cases import FOLDER, Case, chapters, file_of, recorded_cases, written


@pytest.mark.parametrize("chapter", chapters())
def test_every_step_is_as_recorded(chapter):
    recorded = file_of(chapter).read_text(encoding="utf-8")
    assert written(recorded_cases(chapter)) == recorded, "if the change is meant, run scripts/record and read the diff"


def test_every_procedures_example_is_recorded():
    assert {file.stem for file in FOLDER.iterdir()} == chapters().keys()
    for chapter, passages in chapters().items():
        assert set(map(Case, passages)) <= set(recorded_cases(chapter)), "run scripts/record"
