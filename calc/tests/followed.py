"""What keeps a reader from following a run with a pencil."""

import ast
import operator
import random
import re
from fractions import Fraction

from tests.record.cases import Case, recorded_cases
from tuibu import TuibuError, treatise
from tuibu.core import inputs
from tuibu.core.days import jdn_from_gregorian
from tuibu.core.registry import procedures, written_inputs
from tuibu.running import find_procedure, run_with
from tuibu.worksheet import worksheet_of

LONGEST_LINE = 130
_SIGNS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.FloorDiv: operator.floordiv,
    ast.Mod: operator.mod,
    ast.Pow: operator.pow,
}


def worked_out(expression):
    """An expression's exact value. It may have only what the manual promises."""

    def value(node):
        match node:
            case ast.Constant(int(number)):
                return Fraction(number)
            case ast.UnaryOp(ast.USub(), operand):
                return -value(operand)
            case ast.BinOp(left, sign, right):
                return Fraction(_SIGNS[type(sign)](value(left), value(right)))
            case ast.Call(ast.Name("abs"), [operand]):
                return abs(value(operand))
        raise AssertionError(f"{expression} is more than arithmetic")

    return value(ast.parse(expression, mode="eval").body)


def cases(passage, seeded):
    """The record's cases, which reach the procedure's branches, and some seeded ones in the system's own years."""
    procedure, chance = find_procedure(passage), random.Random(passage)
    source = treatise(procedure.system)

    def drawn(field):
        year = chance.choice(source.in_force)
        if isinstance(field, inputs.Date):
            return field.write(jdn_from_gregorian(year, 1, 1) + chance.randrange(365))
        return str(year) if field is inputs.YEAR else field.write(field.at(Fraction(chance.randrange(1001), 1000)))

    yield from (case for case in recorded_cases(passage.rpartition(".")[0]) if case.passage == passage)
    for _ in range(seeded):
        variant = [("variant", chance.choice(source.variants).key)] if source.variants else []
        yield Case(passage, (*((each.name, drawn(each.field)) for each in procedure.inputs), *variant))


def runs(passage, seeded):
    for case in cases(passage, seeded):
        try:
            yield case, case.run()
        except TuibuError:
            continue


def shares(working, lines):
    """For each computed step: whether it has a line, and for a number, whether it has an expression."""
    computed = [(step, line) for step, line in zip(working.steps, lines.steps, strict=True) if not step.source]
    numbers = [bool(line and line.expression) for step, line in computed if is_number(step.value)]
    return [bool(line) for _, line in computed], numbers


def is_number(value):
    return isinstance(value, int | Fraction) and not isinstance(value, bool)


def line_faults(working, lines):
    for step, line in zip(working.steps, lines.steps, strict=True):
        if line is None:
            continue
        said = f"{step.term}{f' [{step.row}]' if step.row else ''}: {line.arithmetic[:200]}"
        if line.expression and worked_out(line.expression) != step.value:
            yield f"its expression gives another value. {said}"
        if unexplained := [each for each in line.figures if each.is_unexplained]:
            yield f"no step shows where {float(unexplained[0].value):g} comes from. {said}"
        elif any(each.is_day for each in line.figures):
            yield f"it has a Julian day number. {said}"
        elif len(re.sub("[ ,]", "", line.arithmetic)) > LONGEST_LINE:
            yield f"it is too long. {said}"


def link_faults(working):
    """A link is borne out if the passage, run as the link says, has a step with the very same value."""
    found = {}
    for step in working.steps:
        if source := working.source_of(step):
            written = written_inputs(source)
            key = source.passage, *written.values()
            if key not in found:
                found[key] = [
                    each.value for each in run_with(find_procedure(source.passage), working.system, written).steps
                ]
            if step.value not in found[key]:
                yield f"{step.term} is {step.written.text}, which {source.passage} {written} does not have"


def order_faults(working):
    worksheet = worksheet_of(working)
    for at, sources in enumerate(worksheet.feeds()):
        if any(source >= at for source in sources):
            yield f"{worksheet.passages[at].id} draws on itself, or on a passage that draws on it"
    is_dated = any(
        each.field is inputs.YEAR or isinstance(each.field, inputs.Date) for each in find_procedure(working.id).inputs
    )
    epoch = next(iter(procedures(working.system.name)))
    if is_dated and working.steps and epoch not in (each.id for each in worksheet.passages):
        yield "its whole working does not reach the epoch"
