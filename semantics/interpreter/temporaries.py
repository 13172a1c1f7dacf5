"""The temporaries that outlive their statement: those that a `let` extends, and those promoted to constants."""

from collections.abc import Iterator

from semantics.model import core
from semantics.model.patterns import AdtPattern, Binding, OrPattern, Pattern, SlicePattern, TuplePattern
from semantics.model.types import Adt


def extended_by(statement: core.Let) -> list[core.Expr]:
    """The expressions whose temporaries live as long as the variables of this `let`."""
    if statement.value is None:
        return []
    found = list(extended_in(statement.value))
    return [*found, _root(statement.value)] if _binds_by_reference(statement.pattern) else found


def extended_in(expr: core.Expr | None) -> Iterator[core.Expr]:
    match expr:
        case core.Borrow(operand=operand, implicit=False):
            yield _root(operand)
            yield from extended_in(_root(operand))
        case core.Borrow(operand=operand):
            yield from extended_in(_root(operand))
        case core.Coerce(operand=operand) | core.Convert(operand=operand):
            yield from extended_in(operand)
        case core.Block(result=result):
            yield from extended_in(result)
        case core.FormatArguments(arguments=arguments):
            yield from (_root(borrow.operand) for borrow in arguments if isinstance(borrow, core.Borrow))
        case _:
            for part in _extending_parts(expr):
                yield from extended_in(part)


def _extending_parts(expr: core.Expr | None) -> list[core.Expr | None]:
    match expr:
        case core.Construct(fields=fields):
            return [value for _, value in fields]
        case core.Sequence(elements=elements) if not isinstance(expr.type, Adt):
            return list(elements)
        case core.If(then=then, otherwise=otherwise):
            return [then, otherwise]
        case core.Match(arms=arms, spelling="match"):
            return [arm.body for arm in arms]
    return []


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
