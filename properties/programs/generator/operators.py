"""Arithmetic, logic and comparisons."""

from properties.programs.generator import values
from properties.programs.generator.context import Context
from properties.programs.model.terms import Expression, Form, Print
from properties.programs.model.types import BOOL, INTEGERS, SCALARS, Named, Type

_COMPARISONS = ("==", "!=", "<", "<=", ">", ">=")
_LOGIC = ("$ && $", "$ || $", "$ ^ $", "!$")
_BITWISE = ("$ ^ $", "$ & $", "$ | $", "$ << 2", "$ >> 1")
_ARITHMETIC = ("+", "*", "-", "/")


def operation(cx: Context, wanted: Type, size: int) -> Expression | None:
    if not (isinstance(wanted, Named) and wanted in (BOOL, *INTEGERS)):
        return None
    cx.used.add("arithmetic")
    if wanted == BOOL:
        return _comparison(cx, size) if cx.choices.chance(0.75) else _applied(cx, cx.choices.pick(_LOGIC), BOOL, size)
    if cx.choices.chance(0.4):
        return _applied(cx, cx.choices.pick(_BITWISE), wanted, size)
    if cx.choices.chance(0.25):
        return Form(f"$ as {wanted.name}", _operands(cx, [cx.choices.pick(SCALARS)], size), wanted)
    left, right = _operands(cx, [wanted] * 2, size)
    if cx.choices.chance(0.15):
        return Form("$ * 30", (_unknown(left),), wanted)
    return Form(f"$ {cx.choices.pick(_ARITHMETIC)} $", (left, _unknown(right)), wanted)


def printed_operations(cx: Context, size: int) -> tuple[Print, ...]:
    """Results that are printed at once, since few of those inside other expressions reach the output."""
    return tuple(cx.choices.many(lambda: cx.say(operation(cx, cx.choices.pick((BOOL, BOOL, *INTEGERS)), size)), 2, 5))


def _comparison(cx: Context, size: int) -> Form:
    type = cx.choices.pick(SCALARS)
    if cx.choices.chance(0.5):
        operands = (values.standalone(cx, values.leaf(cx, type)),) * 2  # Equal operands are the edge of a comparison.
        return Form(f"$ {cx.choices.pick(_COMPARISONS)} $", operands, BOOL)
    return Form(f"$ {cx.choices.pick(_COMPARISONS)} $", _operands(cx, [type] * 2, size), BOOL)


def _applied(cx: Context, template: str, type: Type, size: int) -> Form:
    return Form(template, _operands(cx, [type] * template.count("$"), size), type)


def _operands(cx: Context, types: list[Type], size: int) -> tuple[Expression, ...]:
    return tuple(values.standalone(cx, part) for part in values.in_order(cx, types, size))


def _unknown(operand: Expression) -> Form:
    """An operation that is known to panic is rejected, so a call keeps this operand's value from the compiler."""
    return Form("std::convert::identity(%)", (operand,), operand.type)
