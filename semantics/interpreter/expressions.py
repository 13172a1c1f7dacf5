"""Literals, operators and the expressions that build a value from its parts."""

from semantics.interpreter.arithmetic import operate, operate_on_one
from semantics.interpreter.machine import Frame, evaluate, evaluates
from semantics.interpreter.ownership import drop, duplicate, evaluate_all, evaluate_in_scope, take
from semantics.interpreter.places import locate
from semantics.interpreter.values import Data, Value, buffer
from semantics.model import core
from semantics.model.operators import COMPARISONS

_ITEMS_PER_STEP = 8


@evaluates(core.Constant)
def _literal(frame: Frame, expr: core.Constant) -> Value:
    return frame.forms[expr.type].literal(expr.value)


@evaluates(core.Unary)
def _unary(frame: Frame, expr: core.Unary) -> Value:
    form, operand = frame.forms[expr.type], expr.operand
    if expr.operator == "-" and isinstance(operand, core.Constant) and type(operand.value) is int:
        return form.literal(-operand.value)
    return operate_on_one(expr.operator, evaluate(frame, operand), form)


@evaluates(core.Binary)
def _binary(frame: Frame, expr: core.Binary) -> Value:
    symbol = expr.operator
    if symbol in ("&&", "||"):
        left = evaluate_in_scope(frame, expr.left)
        return evaluate_in_scope(frame, expr.right) if left == (symbol == "&&") else left
    left, right = evaluate(frame, expr.left), evaluate(frame, expr.right)
    compare = COMPARISONS.get(symbol)
    return compare(left, right) if compare else operate(symbol, left, right, frame.forms[expr.type])


@evaluates(core.Construct)
def _construct(frame: Frame, expr: core.Construct) -> Value:
    form = frame.forms[expr.type]
    if not expr.fields and expr.base is None:
        return Data(form, expr.variant, [])
    if len(expr.fields) == 1:
        values = [evaluate(frame, expr.fields[0][1])]
    else:
        values = evaluate_all(frame, [value for _, value in expr.fields])
    if form.is_union:
        from semantics.interpreter.untagged import union_holding

        return union_holding(form, expr.fields[0][0], values[0])
    if expr.base is None and len(values) < 2:
        return Data(form, expr.variant, values)
    given = {position: value for (position, _), value in zip(expr.fields, values, strict=True)}
    if expr.base is not None:
        base = locate(frame, expr.base)
        missing = [position for position in range(len(base.load().fields)) if position not in given]
        given |= {position: take(frame.machine, base.field(position)) for position in missing}
    return Data(form, expr.variant, [given[position] for position in range(len(given))])


@evaluates(core.Sequence)
def _sequence(frame: Frame, expr: core.Sequence) -> Value:
    form, values = frame.forms[expr.type], evaluate_all(frame, expr.elements)
    if form.is_indirect:
        return buffer(form, Data(form.fields(0)[0].target, 0, values))
    return () if form.accepts(()) else Data(form, 0, values)


@evaluates(core.Repeat)
def _repeat(frame: Frame, expr: core.Repeat) -> Value:
    machine, form = frame.machine, frame.forms[expr.type]
    length = form.type.args[1].label
    machine.spend(length // _ITEMS_PER_STEP)
    if not length and isinstance(expr.element, core.ConstValue):
        return Data(form, 0, [])
    first = evaluate(frame, expr.element)
    if not length:
        drop(machine, first)
    if not length or not isinstance(first, Data):
        return Data(form, 0, [first] * length)
    # An element that cannot be copied is a constant, which is evaluated anew for each item.
    return Data(
        form, 0, [first, *(duplicate(machine, first) or evaluate(frame, expr.element) for _ in range(length - 1))]
    )
