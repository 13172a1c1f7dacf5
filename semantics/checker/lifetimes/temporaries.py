"""How long temporaries live: a `let` extends some to its block, and a const to the whole run."""

from collections.abc import Iterator

from semantics.model import core
from semantics.model.patterns import Binding, DerefPattern, Pattern
from semantics.model.traversal import children, subpatterns
from semantics.model.types import Adt


def extended_by(statement: core.Let) -> Iterator[core.Expr]:
    """The expressions whose temporaries live as long as the variables of a `let`."""
    if statement.value:
        if _binds_by_reference(statement.pattern):
            yield from _bases(statement.value)
        yield from borrowed_in(statement.value)


def _binds_by_reference(pattern: Pattern) -> bool:
    if isinstance(pattern, Binding) and pattern.mode != "move":
        return True
    return not isinstance(pattern, DerefPattern) and any(map(_binds_by_reference, subpatterns(pattern)))


def _is_place_call(expr: core.Expr) -> bool:
    return isinstance(expr, core.Call) and expr.spelling in ("deref", "index")


def _bases(expr: core.Expr) -> Iterator[core.Expr]:
    """A place, and each place or value that it is part of."""
    yield expr
    if isinstance(expr, core.Field | core.Index | core.Deref | core.Borrow | core.Coerce):
        yield from _bases(children(expr)[0])
    elif _is_place_call(expr):
        yield from _bases(children(expr)[1])


def borrowed_in(expr: core.Expr) -> Iterator[core.Expr]:
    parts: list[core.Expr | None] = []
    match expr:
        case core.Borrow():
            yield from () if expr.implicit else _bases(expr.operand)
            parts = [expr.operand]
        case core.FormatArguments():
            yield from (base for argument in expr.arguments for base in _bases(argument))
        case core.Block():
            parts = [expr.result]
        case core.If():
            parts = [expr.then, expr.otherwise]
        case core.Match():
            parts = [arm.body for arm in expr.arms]
        case core.Call():
            parts += expr.args if _is_place_call(expr) or isinstance(expr.callee, core.ConstructorValue) else ()
        case core.Sequence() if type(expr.type) is Adt:
            pass
        case core.Construct() | core.Sequence() | core.Coerce() | core.Convert() | core.Deref():
            parts += children(expr)
    for part in parts:
        yield from borrowed_in(part) if part else ()
