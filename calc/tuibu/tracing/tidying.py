"""Putting a formula as one would write it by hand. Its value never changes."""

from tuibu.core.days import cycle_place, day_name
from tuibu.tracing.formula import Figure, Formula, Operation, figures, worked

_DAYS_TO_JIAZI = Figure(cycle_place(0))


def _is(formula: Formula, value: int) -> bool:
    """Whether it is that very number, and not something named that happens to equal it."""
    return formula == Figure(value)


def _without_sign(formula: Formula) -> Formula | None:
    """The size of what is written with a minus sign."""
    if isinstance(formula, Figure):
        return formula._replace(value=-formula.value) if formula.value < 0 and not formula.is_day else None
    return formula.operands[0] if formula.sign == "neg" else None


def _sum(sign: str, left: Formula, right: Formula) -> Formula:
    if _is(right, 0):
        return left
    if _is(left, 0):
        return right if sign == "+" else operation("neg", right)
    if size := _without_sign(right):
        return _sum("-" if sign == "+" else "+", left, size)
    if sign == "+" and isinstance(right, Operation) and right.sign in ("+", "-"):
        return _sum(right.sign, _sum("+", left, right.operands[0]), right.operands[1])
    if size := _without_sign(left):
        return Operation("-", (right, size)) if sign == "+" else Operation("neg", (Operation("+", (size, right)),))
    return Operation(sign, (left, right))


def _product(sign: str, left: Formula, right: Formula) -> Formula:
    if _is(left, 0):
        return left
    if _is(right, 1) or _is(right, -1):
        return left if _is(right, 1) else operation("neg", left)
    if sign == "*" and (_is(left, 1) or _is(left, -1)):
        return _product(sign, right, left)
    if isinstance(left, Operation) and {sign, left.sign} == {"*", "/"} and left.operands[1] == right:
        return left.operands[0]
    if isinstance(right, Operation) and right.sign == "neg":
        return operation("neg", _product(sign, left, right.operands[0]))
    if isinstance(left, Operation) and left.sign == "neg":
        return operation("neg", _product(sign, left.operands[0], right))
    return Operation(sign, (left, right))


def operation(sign: str, *operands: Formula) -> Formula:
    """An operation, without the zeros, ones and doubled signs that general code leaves in a particular case."""
    first = operands[0]
    if sign in ("+", "-"):
        return _sum(sign, *operands)
    if sign in ("*", "/"):
        return _product(sign, *operands)
    if sign in ("neg", "abs") and isinstance(first, Operation) and first.sign == "neg":
        return first.operands[0] if sign == "neg" else operation("abs", first.operands[0])
    if sign == "abs" and isinstance(first, Operation) and first.sign == "-" and worked(first) < 0:
        return operation("-", *reversed(first.operands))
    if sign == "abs" and worked(first) >= 0:
        return first
    if sign in ("abs", "neg") and isinstance(first, Figure) and (size := _without_sign(first)):
        return size
    if sign == "cut" and isinstance(first, Operation) and first.sign == "neg":
        return operation("neg", operation("cut", first.operands[0], operands[1]))
    if (sign == "cut" or (sign == "//" and _is(operands[1], 1))) and worked(Operation(sign, operands)) == worked(first):
        return first
    return Operation(sign, operands)


def _counted(formula: Formula, first: int, epoch: int | None) -> Formula:
    if isinstance(formula, Operation):
        operands = formula.operands
        # Adding 49 to a day number is how `cycle_place` counts from 甲子.
        if formula.sign == "+" and operands[1] == _DAYS_TO_JIAZI and any(each.is_day for each in figures(formula)):
            return _counted(operands[0], first, epoch)
        counted = [_counted(each, first, epoch) for each in operands]
        is_a_day = isinstance(counted[0], Figure) and counted[0].day_name
        if formula.sign == "%" and is_a_day and worked(counted[0]) < worked(counted[1]):
            return counted[0]
        return operation(formula.sign, *counted)
    if not formula.is_day:
        return formula
    if formula.value == epoch:
        return Figure(0)
    return formula._replace(value=formula.value - first, is_day=False, day_name=day_name(formula.value // 1))


def counted_from_jiazi(formula: Formula, epoch: int | None, is_day: bool) -> Formula:
    """Day numbers as the texts have them: counted from the last 甲子 day, or from the epoch where that matters.

    A formula that `is_day` then gives a count too.
    """
    days = [each.value // 1 for each in figures(formula) if each.is_day]
    if not days:
        return formula
    earliest = min((day for day in days if day != epoch), default=days[0])
    for first in (earliest - cycle_place(earliest), epoch):
        if first is not None:
            counted = _counted(formula, first, epoch)
            if worked(counted) == worked(formula) - first * is_day:
                return counted
    return formula
