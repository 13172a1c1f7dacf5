"""How long temporaries live: those promoted to constants, and those that a `let` extends to its block."""

from collections.abc import Iterator

from semantics.checker.lifetimes.screening import has_destructor
from semantics.model import core
from semantics.model.declarations import Program
from semantics.model.patterns import Binding, DerefPattern, Pattern
from semantics.model.traversal import children, subpatterns
from semantics.model.types import Adt, Array, Prim, Ref
from semantics.prelude.roles import CELLS

_PROMOTED_CALLS = ("::size_of", "::align_of", "::max_value", "::min_value")
_NEVER_PROMOTED = (*CELLS, "std::vec::Vec", "std::string::String")
_LEAVES = (core.Constant, core.ConstValue, core.ConstParamValue, core.FunctionValue, core.ConstructorValue)
_TRANSPARENT = (core.Repeat, core.Field, core.Index, core.Deref, core.Borrow, core.Unary, core.Binary, core.Coerce)


def is_promoted(program: Program, expr: core.Expr, mutable: bool) -> bool:
    """Whether a borrow of this value is a borrow of a constant."""
    if mutable:
        return isinstance(expr, core.Sequence) and type(expr.type) is Array and not expr.elements
    return _is_constant(program, expr)


def _is_constant(program: Program, expr: core.Expr) -> bool:
    match expr:
        case core.Block(is_const=True):
            return True
        case core.ConstValue() if program.const(expr.name).is_static:
            return False
        case core.ConstValue(type=Adt() as adt):
            return adt.name not in _NEVER_PROMOTED and not has_destructor(program, adt)
        case core.ClosureValue():
            return not expr.captures
        case core.Block():
            is_plain = not expr.statements
        case core.Sequence():
            is_plain = type(expr.type) is not Adt
        case core.Construct() | core.Call(callee=core.ConstructorValue()):
            is_plain = not (isinstance(expr.type, Adt) and has_destructor(program, expr.type))
        case core.Call(callee=core.FunctionValue(name=name)):
            is_operator = expr.spelling not in ("call", "method", "macro") and all(map(_is_primitive, expr.args))
            is_range = expr.type.label == "std::ops::RangeInclusive"
            is_plain = is_operator or is_range or (name.startswith("std::") and name.endswith(_PROMOTED_CALLS))
        case _:
            is_plain = isinstance(expr, (*_LEAVES, *_TRANSPARENT, core.Convert))
    return is_plain and all(_is_constant(program, part) for part in children(expr))


def _is_primitive(expr: core.Expr) -> bool:
    return type(expr.type.target if isinstance(expr.type, Ref) else expr.type) is Prim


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
