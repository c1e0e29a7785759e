"""The values that a working shows its reader, which a procedure need not return."""

from tuibu import run


def shown(passage, term, detail=None, **inputs):
    """The values of a term's steps, in order: all of them, or those with this detail."""
    steps = run(passage, **inputs).steps
    values = [step.value for step in steps if step.term == term and detail in (None, step.detail)]
    assert values, f"{passage} shows no {term}"
    return values
