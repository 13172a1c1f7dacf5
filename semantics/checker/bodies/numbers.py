"""The types of literals, and the classes of primitives."""

from semantics.checker.bodies.context import Context
from semantics.checker.bodies.library import STR_REF
from semantics.diagnostics import Diagnostic
from semantics.model import core
from semantics.model.types import (
    BOOL,
    CHAR,
    ERASED,
    F64,
    FLOATS,
    INTEGER_RANGES,
    U8,
    USIZE,
    Array,
    Const,
    Infer,
    Prim,
    Ref,
    Type,
)
from semantics.syntax import tree

_ROUNDS_PAST_F32 = 2.0**128 - 2.0**103
_FIXED_TYPES: dict[str, Type] = {"bool": BOOL, "char": CHAR, "str": STR_REF, "byte": U8}
_CLASSES = {**dict.fromkeys(INTEGER_RANGES, "int"), **dict.fromkeys(FLOATS, "float"), BOOL: "bool", CHAR: "char"}


def scalar_class(cx: Context, term: Type) -> str:
    """`int`, `float`, `bool` or `char` for a resolved type that is one, and else nothing."""
    if type(term) is Infer:
        kind = cx.infer.kind(term)
        return "" if kind == "type" else kind
    return _CLASSES.get(term, "")


def literal_type(cx: Context, node: tree.Literal, expected: Type | None) -> Type:
    if node.suffix:
        return Prim(node.suffix)
    if node.kind != "int" and node.kind != "float":
        if isinstance(node.value, bytes):
            return Ref(ERASED, Array(U8, Const(len(node.value), USIZE)))
        return _FIXED_TYPES[node.kind]
    if expected is not None:
        expected = cx.shallow(expected)
        if scalar_class(cx, expected) == node.kind:
            return expected
        if expected is CHAR and node.kind == "int":
            return U8
    return cx.fresh(node.kind)


def fit_literal(cx: Context, literal: core.Constant) -> None:
    """Report a number that its type cannot hold. Where that is allowed, an integer wraps and a float is infinite."""
    limits, value = INTEGER_RANGES.get(literal.type), literal.value
    if limits and isinstance(value, int) and not limits[0] <= value <= limits[1]:
        low, high = limits
        note = f"the range of `{literal.type}` is `{low}..={high}`"
        literal.value = (value - low) % (high - low + 1) + low
    elif isinstance(value, float) and abs(value) >= (float("inf") if literal.type is F64 else _ROUNDS_PAST_F32):
        note = "it would round to infinity"
    else:
        return
    refusal = Diagnostic(None, f"literal out of range for `{literal.type}`", literal.span, notes=(note,))
    cx.lint("overflowing_literals", refusal, cx.late)
