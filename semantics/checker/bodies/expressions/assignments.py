"""Assignment: plain, compound and destructuring."""

from semantics.checker.bodies.autoderef import make_mutable
from semantics.checker.bodies.coercion import try_coerce
from semantics.checker.bodies.context import Context, checks
from semantics.checker.bodies.expectations import Expected, firm
from semantics.checker.bodies.expressions import operators
from semantics.checker.bodies.library import DEREF_MUT
from semantics.checker.bodies.mismatches import mismatch
from semantics.model import core
from semantics.model.types import BOOL, ERROR, UNIT, Adt, Ref, Type
from semantics.resolve.lowering import Lowering
from semantics.resolve.targets import ConstructorPath
from semantics.resolve.values import resolve_value
from semantics.syntax import tree

_INVALID_TARGET = "invalid left-hand side of assignment"
_NEVER_PLACES = (tree.Call, tree.MethodCall, tree.Binary, tree.Cast)


def is_place(cx: Context, value: core.Expr) -> bool:
    if isinstance(value, core.ConstValue):
        return cx.program.const(value.name).is_static
    return isinstance(value, (core.Local, core.Field, core.Index, core.Deref))


@checks(tree.Assign)
def assignment(cx: Context, node: tree.Assign, expected: Expected) -> core.Expr:
    if node.op is None and _destructures(cx, node.target):
        return _destructure(cx, node)
    place = cx.check(node.target)
    if node.op is None and firm(expected) is BOOL:
        if not cx.has_error(place.type, cx.check(node.value).type):
            mismatch(cx, UNIT, BOOL, node.span)
            cx.diagnostics[-1].help = "you might have meant to compare for equality, with `==`"
        return cx.invalid(node.span)
    make_mutable(cx, place)
    if isinstance(node.target, _NEVER_PLACES) or not (is_place(cx, place) or place.type is ERROR):
        return _invalid_target(cx, node, place)
    if node.op:
        return operators.apply(cx, node.op, place, node.value, node.span, node.op_span, assigns=True)
    cx.obligations.require_sized(place.type, place.span)
    return core.Assignment(UNIT, node.span, place, cx.check_coerced(node.value, place.type))


def _invalid_target(cx: Context, node: tree.Assign, target: core.Expr) -> core.Expr:
    found = cx.shallow(target.type)
    is_reference = type(found) is Ref or (type(found) is Adt and cx.infer.may_hold(found, DEREF_MUT))
    reported = len(cx.diagnostics)
    result: Type = UNIT
    if node.op:
        result = operators.apply(cx, node.op, target, node.value, node.span, node.op_span, assigns=True).type
    else:
        try_coerce(cx, cx.check(node.value, target.type), target.type)
    if not (is_reference and any(error.code == "E0368" for error in cx.diagnostics[reported:])):
        advice = "dereference it, with `*`, to assign to what it borrows" if is_reference else ""
        code = "E0067" if node.op else "E0070"
        cx.error(code, _INVALID_TARGET, node.op_span, "cannot assign to this expression", help=advice)
    return core.Invalid(result, node.span)


def _destructures(cx: Context, target: tree.Expr) -> bool:
    match target:
        case tree.Underscore() | tree.TupleExpr() | tree.StructExpr() | tree.ArrayExpr(is_vec=False):
            return True
        case tree.Paren(inner):
            return _is_rest(inner) or _destructures(cx, inner)
        case tree.Call(tree.PathExpr(path)):
            return _constructor_shape(cx, path) == "tuple"
        case tree.PathExpr(path):
            return _constructor_shape(cx, path) == "unit"
    return False


def _constructor_shape(cx: Context, path: tree.Path) -> str | None:
    if path.lone_name in cx.locals.visible:
        return None
    found = resolve_value(Lowering(cx.scope, lambda _: None, lambda _: ERROR), path)
    return cx.program.adt(found.adt.name).variants[found.variant].shape if isinstance(found, ConstructorPath) else None


def _is_rest(node: tree.Expr) -> bool:
    return isinstance(node, tree.Range) and node.start is None and node.end is None


def _destructure(cx: Context, node: tree.Assign) -> core.Expr:
    """`(a, b) = e` is `{ let (x, y) = e; a = x; b = y; }`."""
    assignments: list[tree.Statement] = []

    def each(targets: tuple[tree.Expr, ...]) -> tuple[tree.Pattern, ...]:
        rests = [target for target in targets if _is_rest(target)]
        if len(rests) > 1:
            cx.error(None, "`..` can only be used once per pattern", rests[1].span)
        kept = [target for target in targets if target not in rests[1:]]
        return tuple(tree.RestPattern(target.span) if _is_rest(target) else pattern(target) for target in kept)

    def pattern(target: tree.Expr) -> tree.Pattern:
        match target if _destructures(cx, target) else None:
            case tree.Underscore():
                return tree.WildPattern(target.span)
            case tree.Paren(inner):
                return tree.TuplePattern(each((inner,)), target.span) if _is_rest(inner) else pattern(inner)
            case tree.TupleExpr(elements):
                return tree.TuplePattern(each(elements), target.span)
            case tree.ArrayExpr(elements):
                return tree.SlicePattern(each(elements), target.span)
            case tree.Call(tree.PathExpr(path), args):
                return tree.TupleStructPattern(path, each(args), target.span)
            case tree.PathExpr(path):
                return tree.PathPattern(path, target.span)
            case tree.StructExpr(path, fields, base, _, has_rest):
                if base:
                    cx.error(None, "functional record updates are not allowed in destructuring assignments", base.span)
                    cx.check(base, ERROR)
                written = tuple(tree.FieldPattern(field.name, pattern(field.value), field.span) for field in fields)
                return tree.StructPattern(path, written, has_rest or base is not None, target.span)
        name, span = f"part#{len(assignments)}", target.span
        part = tree.PathExpr(tree.Path((tree.Segment(name, None, span),), span), span)
        assignments.append(tree.ExprStatement(tree.Assign(None, target, part, span, node.op_span), True, span))
        return tree.NamePattern(name, span)

    taken_apart = tree.Let(pattern(node.target), None, node.value, None, node.span)
    cx.assignees.append(taken_apart.pattern)
    checked = cx.check(tree.Block((taken_apart, *assignments), None, node.span))
    cx.assignees.pop()
    return checked
