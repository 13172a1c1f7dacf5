"""Literals, named constants and ranges as patterns."""

from semantics.checker.bodies.context import Context
from semantics.checker.bodies.library import PARTIAL_EQ
from semantics.checker.bodies.numbers import literal_type, scalar_class
from semantics.checker.bodies.resolution import Resolved, resolve_path, use_const
from semantics.diagnostics import Diagnostic, Span
from semantics.model import core
from semantics.model.patterns import DerefPattern, LiteralPattern, Pattern, RangePattern, Scalar, SlicePattern, Wildcard
from semantics.model.types import ERASED, ERROR, HAS_PARAM, INTEGER_RANGES, U8, Bound, Ref, Slice, Type
from semantics.resolve.targets import ConstParamPath, ConstPath, ConstructorPath
from semantics.syntax import tree

_USE_GUARD = "compare with `==` in a guard instead"


def _literal(cx: Context, node: tree.LiteralPattern, subject: Type) -> tuple[Scalar, Type]:
    value, found = (
        node.literal.value,
        literal_type(cx, node.literal, subject if scalar_class(cx, subject) != "char" else None),
    )
    if node.negative:
        cx.require(found, Bound("std::ops::Neg"), node.span)
        value = -value if isinstance(value, (int, float)) else value
    if node.literal.kind == "int":
        cx.pattern_literals.append(core.Constant(found, node.span, value))
    return value, found


def literal(cx: Context, node: tree.LiteralPattern, subject: Type) -> Pattern:
    value, found = _literal(cx, node, subject)
    if not isinstance(value, bytes):
        cx.demand(found, subject, node.span)
        return LiteralPattern(value)
    is_slice = type(subject) is Ref and type(subject.target) is Slice
    cx.demand(Ref(ERASED, Slice(U8)) if is_slice else found, subject, node.span)
    return DerefPattern(SlicePattern(tuple(map(LiteralPattern, value))))


def named(
    cx: Context, node: tree.NamePattern | tree.PathPattern, target: Resolved | None, subject: Type
) -> Pattern | None:
    found = _constant(cx, target, node.path if isinstance(node, tree.PathPattern) else None, node.span)
    return _as_pattern(cx, found) if found and cx.demand(found.type, subject, node.span) else None


def _refuse(cx: Context, code: str | None, message: str, span: Span, advice: str = "") -> Pattern:
    cx.once_typed.append(Diagnostic(code, message, span, help=advice))
    cx.refused_patterns.append(span)
    return Wildcard()


def _constant(cx: Context, target: Resolved | None, path: tree.Path | None, span: Span) -> core.Expr | None:
    if isinstance(target, ConstPath):
        return use_const(cx, target, span, path)
    if isinstance(target, ConstParamPath):
        return core.ConstParamValue(cx.normalize(target.type, span), span, target.param)
    if target:
        code = "E0029" if isinstance(target, ConstructorPath) else "E0533"
        cx.error(code, f"expected a constant, found `{path}`", span)
    return None


def _as_pattern(cx: Context, const: core.Expr) -> Pattern | None:
    from semantics.checker.bodies.patterns.const_values import NotStructural, pattern_of_const

    if not isinstance(const, core.ConstValue):
        return _refuse(cx, "E0158", "constant parameters cannot be used in patterns", const.span, _USE_GUARD)
    if cx.program.const(const.name).is_static:
        return _refuse(cx, "E0158", "statics cannot be referenced in patterns", const.span, _USE_GUARD)
    args = tuple([cx.current(arg) for arg in const.args])
    if any(arg.flags & HAS_PARAM for arg in args):
        return _refuse(cx, "E0158", "constant pattern cannot depend on generic parameters", const.span, _USE_GUARD)
    try:
        if not cx.infer.may_hold(const.type, Bound(PARTIAL_EQ, (const.type,))):
            raise NotStructural(f"constant of non-structural type `{cx.show(const.type)}` in a pattern")
        return pattern_of_const(cx.checked, const.name, args, const.span)
    except NotStructural as refusal:
        return _refuse(cx, None, str(refusal), const.span, _USE_GUARD)


def _end(cx: Context, node: tree.LiteralPattern | tree.PathPattern, subject: Type) -> tuple[Scalar | None, Type]:
    if isinstance(node, tree.LiteralPattern):
        return _literal(cx, node, subject)
    if variable := cx.locals.visible.get(node.path.lone_name or ""):
        _refuse(cx, "E0080", "runtime values cannot be referenced in patterns", node.span)
        return None, cx.shallow(variable.type)
    const = _constant(cx, resolve_path(cx, node.path), node.path, node.span)
    if const is None:
        return None, ERROR
    pattern = _as_pattern(cx, const) if scalar_class(cx, const.type) else LiteralPattern(0)
    return pattern.value if isinstance(pattern, LiteralPattern) else None, const.type if pattern else ERROR


def range_pattern(cx: Context, node: tree.RangePattern, subject: Type) -> Pattern | None:
    ends = {end: _end(cx, end, subject) for end in (node.start, node.end) if end}
    if any(found is ERROR for _, found in ends.values()):
        return None
    for end, (_, found) in ends.items():
        if scalar_class(cx, found) in ("", "bool"):
            label = f"this is of type `{cx.show(found)}`"
            cx.error("E0029", "only `char` and numeric types are allowed in range patterns", end.span, label)
            return None
    if not all([cx.demand(found, subject, end.span) for end, (_, found) in ends.items()]):  # noqa: C419
        return None
    if any(value is None for value, _ in ends.values()):
        return Wildcard()
    low, high = (ends[end][0] if end else None for end in (node.start, node.end))
    if high is not None:
        cx.after_fallback.append(lambda: _check_order(cx, node, low, high, cx.resolve(subject)))
    if node.inclusive or high is None or isinstance(high, float):
        return RangePattern(low, high, high is not None and not node.inclusive)
    return RangePattern(low, chr(max(ord(high) - 1, 0)) if isinstance(high, str) else int(high) - 1)


def _check_order(cx: Context, node: tree.RangePattern, low: Scalar | None, high: Scalar, subject: Type) -> None:
    least, greatest = INTEGER_RANGES.get(subject, (0 if isinstance(high, str) else float("-inf"), float("inf")))
    start, end = (least if low is None else _number(low)), _number(high)
    if subject in INTEGER_RANGES and not (least <= start <= greatest and least <= end <= greatest):
        _refuse(cx, None, f"literal out of range for `{cx.show(subject)}`", node.span)
    elif node.inclusive and start > end:
        message = "lower bound for range pattern must be less than or equal to upper bound"
        _refuse(cx, "E0030", message, node.span)
    elif not node.inclusive and start >= end:
        _refuse(cx, "E0579", "lower bound for range pattern must be less than upper bound", node.span)


def _number(value: Scalar) -> float:
    return ord(value) if isinstance(value, (str, bytes)) else value
