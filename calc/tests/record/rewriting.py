"""Writing a chapter's file again."""

from tests.record.branches import further_cases
from tests.record.cases import Case, chapters, file_of, recorded_cases, written


def rewrite(chapter: str, search: bool) -> None:
    recorded, cases = recorded_cases(chapter), []
    for passage in chapters()[chapter]:
        known = [case for case in recorded if case.passage == passage]
        own = known or [Case(passage)]
        cases += own + (further_cases(passage, own) if search or not known else [])
    file_of(chapter).write_text(written(cases), encoding="utf-8")
