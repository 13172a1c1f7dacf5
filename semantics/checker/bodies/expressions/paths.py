"""Paths as values: variables, functions, consts and constructors."""

from semantics.checker.bodies.context import Context, checks
from semantics.checker.bodies.expectations import Expected, firm
from semantics.checker.bodies.obligations import Use
from semantics.checker.bodies.resolution import constructed_type, resolve_path, use_const, use_function
from semantics.checker.bodies.signatures import field_type
from semantics.model import core
from semantics.model.types import HAS_LIFETIME, Constructor, FnPointer, Type
from semantics.resolve.targets import ConstParamPath, ConstPath, ConstructorPath, FunctionPath
from semantics.syntax import tree


@checks(tree.PathExpr)
def path_expression(cx: Context, node: tree.PathExpr, expected: Expected) -> core.Expr:
    variable = cx.locals.visible.get(node.path.lone_name or "")
    if variable:
        return core.Local(variable.type, node.span, variable)
    return item_value(cx, node, firm(expected), is_called=False)[0]


def item_value(
    cx: Context, node: tree.PathExpr, expected: Type | None, *, is_called: bool
) -> tuple[core.Expr, Use | None]:
    """The value of a path that is no variable. If it `is_called`, `expected` is about the result."""
    span, first = node.span, node.path.segments[0]
    if first.args and len(node.path.segments) == 1 and first.name in cx.locals.visible:
        return cx.error("E0109", "type arguments are not allowed on a local variable", first.args.span), None
    match target := resolve_path(cx, node.path):
        case FunctionPath():
            value, use = use_function(cx, target, span)
            use.path = node.path
            return value, use
        case ConstructorPath():
            use = Use(span, target.adt.name, {})
            return _constructor(cx, target, node, expected, is_called, use), use
        case ConstPath(const):
            if const.is_mutable:
                cx.need_unsafe("use of mutable static", span)
            return use_const(cx, target, span, node.path), None
        case ConstParamPath(param, declared):
            return core.ConstParamValue(cx.normalize(declared, span), span, cx.const_parameter(param)), None
    return cx.invalid(span), None


def _constructor(
    cx: Context, target: ConstructorPath, node: tree.PathExpr, expected: Type | None, is_called: bool, use: Use
) -> core.Expr:
    span = node.span
    variant = cx.program.adt(target.adt.name).variants[target.variant]
    if variant.shape == "struct":
        message = f"expected value, found struct variant `{node.path}`"
        return cx.error("E0533", message, span, "not a value", help=f"write `{node.path} {{ .. }}` with its fields")
    is_result_expected = is_called or variant.shape == "unit"
    adt, result = constructed_type(cx, target, expected if is_result_expected else None, use)
    use.formals = [field.type for field in variant.fields] if adt.args else ()
    written = target.adt if target.adt.flags & HAS_LIFETIME else None
    if variant.shape == "unit":
        return core.Construct(result, span, target.variant, [], None, written)
    pointer = FnPointer(tuple([field_type(cx, adt, field, span) for field in variant.fields]), result)
    return core.ConstructorValue(Constructor(variant.name, (pointer,)), span, result, target.variant, written)
