"""Struct expressions."""

from semantics.checker.bodies.arguments import expected_inputs
from semantics.checker.bodies.context import Context, checks
from semantics.checker.bodies.expectations import Expected, firm, for_value, is_unsized
from semantics.checker.bodies.fields import check_privacy, is_open_to_additions, listed
from semantics.checker.bodies.obligations import Use
from semantics.checker.bodies.resolution import constructed_type, describe_variant, resolve_struct_path
from semantics.checker.bodies.signatures import field_type
from semantics.diagnostics import did_you_mean
from semantics.model import core
from semantics.model.declarations import FieldDef
from semantics.model.types import ERROR, HAS_LIFETIME, Type
from semantics.resolve.targets import ConstructorPath
from semantics.syntax import tree


@checks(tree.StructExpr)
def struct_expression(cx: Context, node: tree.StructExpr, expected: Expected) -> core.Expr:
    target = resolve_struct_path(cx, node.path)
    if target is None:
        for part in (*(field.value for field in node.fields), *([node.base] if node.base else [])):
            cx.check(part, ERROR)
        return cx.invalid(node.span)
    if is_open_to_additions(cx, target):
        cx.error(
            "E0639", f"cannot create non-exhaustive {describe_variant(cx, target)} using struct expression", node.span
        )
    declared = cx.program.adt(target.adt.name).variants[target.variant].fields
    use = Use(node.path.span, target.adt.name, {})
    adt, result = constructed_type(cx, target, firm(expected), use)
    if adt.args:
        spans = {field.name: field.value.span for field in node.fields}
        use.formals, use.arguments = (
            [each.type for each in declared],
            [spans.get(each.name, use.span) for each in declared],
        )
    formals = [field_type(cx, adt, field, node.path.span) for field in declared]
    wanted = expected_inputs(cx, formals, adt, firm(expected))
    for formal, hinted in zip(formals, wanted, strict=True):
        if not is_unsized(cx.program, hinted):
            cx.unify(formal, hinted, node.span)
    remaining = {field.name: position for position, field in enumerate(declared)}
    fields: list[tuple[int, core.Expr]] = []
    for field in node.fields:
        position = remaining.pop(field.name, None)
        if position is None:
            _report_stray(cx, target, field, declared)
            cx.check(field.value, ERROR)
        else:
            check_privacy(cx, target, declared[position], field.span)
            value = cx.check(field.value, for_value(cx.program, wanted[position]))
            fields.append((position, cx.coerce(value, formals[position])))
    left_out = [declared[position] for position in remaining.values()]
    if cx.program.adt(adt.name).is_union:
        left_out = []
        if len(node.fields) != 1:
            cx.error("E0784", "union expressions should have exactly one field", node.path.span)
    base = _base(cx, node, target, result, left_out) if node.base else None
    if node.has_rest:
        cx.error("E0797", "base expression required after `..`", (node.span[1] - 1, node.span[1]))
    elif left_out and not node.base and len(fields) == len(node.fields):
        _report_missing(cx, node, target, left_out)
    cx.obligations.require_sized(result, node.span)
    written = target.adt if target.adt.flags & HAS_LIFETIME else None
    return core.Construct(result, node.span, target.variant, fields, base, written)


def _base(
    cx: Context, node: tree.StructExpr, target: ConstructorPath, result: Type, left_out: list[FieldDef]
) -> core.Expr:
    assert node.base
    base = cx.check(node.base, result)
    if cx.program.adt(target.adt.name).is_enum or cx.program.adt(target.adt.name).is_union:
        return cx.error("E0436", "functional record update syntax requires a struct", base.span)
    cx.demand(base.type, result, base.span)
    for field in left_out:
        check_privacy(cx, target, field, base.span)
    return base


def _report_stray(cx: Context, target: ConstructorPath, field: tree.FieldInit, declared: tuple[FieldDef, ...]) -> None:
    names = [each.name for each in declared]
    if field.name in names:
        cx.error("E0062", f"field `{field.name}` specified more than once", field.span, "used more than once")
    else:
        code = "E0559" if cx.program.adt(target.adt.name).is_enum else "E0560"
        message = f"{describe_variant(cx, target)} has no field named `{field.name}`"
        cx.error(code, message, field.span, "unknown field", help=did_you_mean(field.name, names))


def _report_missing(cx: Context, node: tree.StructExpr, target: ConstructorPath, missing: list[FieldDef]) -> None:
    if all(cx.scope.can_see(field.visible_in) for field in missing):
        message = (
            f"missing {listed([field.name for field in missing])} in initializer of {describe_variant(cx, target)}"
        )
        cx.error("E0063", message, node.path.span)
    else:
        message = f"cannot construct {describe_variant(cx, target)} with struct literal syntax due to private fields"
        cx.error(None, message, node.path.span)
