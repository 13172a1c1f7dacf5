"""The temporaries that outlive their statement: those that a `let` extends, and those promoted to constants."""

from collections.abc import Callable, Sequence
from typing import Any

from semantics.model import core
from semantics.model.patterns import AdtPattern, Binding, OrPattern, Pattern, SlicePattern, TuplePattern
from semantics.model.types import Adt


def extended_by(statement: core.Let) -> list[core.Expr]:
    """The expressions whose temporaries live as long as the variables of this `let`."""
    if statement.value is None:
        return []
    found = extended_in(statement.value)
    return [*found, _root(statement.value)] if _binds_by_reference(statement.pattern) else found


def extended_in(expr: core.Expr) -> list[core.Expr]:
    """The operands of the borrows that are in an extending position in this expression."""
    found: list[core.Expr] = []
    if type(expr) not in _EXTENDING_KINDS:
        return found
    pending: list[core.Expr | None] = [expr]
    while pending:
        part = pending.pop()
        if type(part) is core.Borrow:
            pending.append(root := _root(part.operand))
            found += [] if part.implicit else [root]
        elif type(part) is core.FormatArguments:
            found += [_root(borrow.operand) for borrow in part.arguments if isinstance(borrow, core.Borrow)]
        elif type(part) in _EXTENDING_PARTS:
            pending += _EXTENDING_PARTS[type(part)](part)
    return found


_EXTENDING_PARTS: dict[type, Callable[[Any], Sequence[core.Expr | None]]] = {
    core.Coerce: lambda expr: [expr.operand],
    core.Convert: lambda expr: [expr.operand],
    core.Block: lambda expr: [expr.result],
    core.Construct: lambda expr: [value for _, value in expr.fields],
    core.Sequence: lambda expr: [] if isinstance(expr.type, Adt) else expr.elements,
    core.If: lambda expr: [expr.then, expr.otherwise],
    core.Match: lambda expr: [arm.body for arm in expr.arms] if expr.spelling == "match" else [],
}
_EXTENDING_KINDS = frozenset((core.Borrow, core.FormatArguments, *_EXTENDING_PARTS))


def _root(place: core.Expr) -> core.Expr:
    """The expression from which a place is projected, looking through overloaded operators."""
    match place:
        case core.Deref(base=core.Call(args=[receiver, *_], spelling="deref" | "index")):
            return _root(receiver.operand if isinstance(receiver, core.Borrow) and receiver.implicit else receiver)
        case core.Field(base=base) | core.Index(base=base) | core.Deref(base=base):
            return _root(base)
    return place


def _binds_by_reference(pattern: Pattern | None) -> bool:
    match pattern:
        case Binding(mode=mode):
            return mode != "move"
        case TuplePattern(fields=parts) | AdtPattern(fields=parts) | OrPattern(alternatives=parts):
            return any(map(_binds_by_reference, parts))
        case SlicePattern(before, rest, after):
            return any(map(_binds_by_reference, (*before, rest, *after)))
    return False


def is_constant(expr: core.Expr) -> bool:
    """Whether a borrow of this expression may be promoted, provided that its value owns nothing."""
    match expr:
        case (
            core.Constant()
            | core.ConstValue()
            | core.ConstParamValue()
            | core.FunctionValue()
            | core.ConstructorValue()
        ):
            return True
        case core.ClosureValue(captures=captures):
            return not captures
        case core.Construct(fields=fields, base=base):
            return all(is_constant(value) for _, value in fields) and (base is None or is_constant(base))
        case core.Sequence(elements=elements):
            return all(map(is_constant, elements))
        case core.Binary(left=left, right=right) | core.Index(base=left, index=right):
            return is_constant(left) and is_constant(right)
        case (
            core.Unary(operand=part)
            | core.Coerce(operand=part)
            | core.Convert(operand=part)
            | core.Borrow(operand=part)
        ):
            return is_constant(part)
        case core.Field(base=part) | core.Deref(base=part) | core.Repeat(element=part):
            return is_constant(part)
        case core.Block(statements=[], result=core.Expr() as part):
            return is_constant(part)
    return False
