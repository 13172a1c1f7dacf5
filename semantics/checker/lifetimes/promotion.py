"""Which borrowed temporaries are promoted to constants, and so never end."""

from semantics.checker.places.qualities import DROPS, HAS_CELL, Qualities
from semantics.model import core
from semantics.model.traversal import children
from semantics.model.types import INTEGER_RANGES, Adt, Array, Prim, Ref
from semantics.rules.environment import Environment

_PROMOTED_CALLS = ("::size_of", "::align_of", "::max_value", "::min_value")
_LEAVES = (core.Constant, core.ConstValue, core.ConstParamValue, core.FunctionValue, core.ConstructorValue)
_TRANSPARENT = (core.Repeat, core.Field, core.Unary, core.Coerce, core.Convert, core.Construct)


def is_promoted(env: Environment, expr: core.Expr, mutable: bool, in_const: bool) -> bool:
    """Whether a borrow of this value is a borrow of a constant. In the value of a const, calls are promoted too."""
    if mutable:
        return isinstance(expr, core.Sequence) and type(expr.type) is Array and not expr.elements
    if not _is_constant(env, expr, in_const):
        return False
    values = Qualities(env)
    return type(expr.type) is Prim or not (values.has(DROPS, expr) or values.has(HAS_CELL, expr))


def _is_constant(env: Environment, expr: core.Expr, in_const: bool) -> bool:
    match expr:
        case core.Block(is_const=True):
            return True
        case core.ConstValue() if env.program.const(expr.name).is_static:
            return in_const
        case core.ClosureValue():
            return not expr.captures
        case core.Borrow(operand=core.Deref() as place):
            return _is_constant(env, place.base, in_const)
        case core.Borrow():
            return is_promoted(env, expr.operand, expr.mutable, in_const)
        case core.Block():
            is_plain = not expr.statements
        case core.Sequence():
            is_plain = type(expr.type) is not Adt
        case core.Index():
            is_plain = _is_settled(expr.index)
        case core.Binary():
            is_plain = expr.operator not in ("&&", "||") and _cannot_divide_by_zero(expr.operator, expr.right)
        case core.Call(callee=core.ConstructorValue()):
            is_plain = True
        case core.Call(callee=core.FunctionValue(name=name)):
            is_operator = expr.spelling not in ("call", "method", "macro") and all(map(_is_primitive, expr.args))
            is_range = expr.type.label == "std::ops::RangeInclusive"
            is_plain = in_const or is_range or (name.startswith("std::") and name.endswith(_PROMOTED_CALLS))
            is_plain |= is_operator and _cannot_divide_by_zero(expr.spelling, expr.args[-1])
        case _:
            is_plain = isinstance(expr, (*_LEAVES, *_TRANSPARENT))
    return is_plain and all(_is_constant(env, part, in_const) for part in children(expr))


def _is_settled(expr: core.Expr) -> bool:
    """Whether an operand needs no arithmetic, so that rustc can see that it causes no panic."""
    return not isinstance(expr, core.Binary | core.Call)


def _cannot_divide_by_zero(operator: str, divisor: core.Expr) -> bool:
    return operator not in ("/", "%") or divisor.type not in INTEGER_RANGES or _is_settled(divisor)


def _is_primitive(expr: core.Expr) -> bool:
    return type(expr.type.target if isinstance(expr.type, Ref) else expr.type) is Prim
