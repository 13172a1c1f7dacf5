"""`as`: a coercion if there is one, and else a conversion between primitives."""

from semantics.checker.bodies.coercion import try_coerce
from semantics.checker.bodies.context import Context, checks
from semantics.checker.bodies.expectations import Expected, Hint, is_unsized
from semantics.checker.bodies.numbers import scalar_class
from semantics.diagnostics import Diagnostic, Unsupported
from semantics.model import core
from semantics.model.declarations import AdtDef, ConstDef
from semantics.model.types import HAS_INFER, U8, Adt, Bound, Constructor, FnItem, FnPointer, Ref, Type
from semantics.rules.names import DROP
from semantics.syntax import tree


@checks(tree.Cast)
def cast(cx: Context, node: tree.Cast, expected: Expected) -> core.Expr:
    written = cx.lower_written(node.ty)
    target = cx.resolve(cx.normalize(written, node.ty.span))
    value = cx.hooks.operand(cx.check(node.operand, Hint(target)))
    if cx.has_error(value.type, target):
        return core.Invalid(target, node.span)
    if is_unsized(cx.program, target):
        message = f"cast to unsized type: `{cx.show(value.type)}` as `{cx.show(target)}`"
        return cx.error("E0620", message, node.span, help="cast to a reference or a `Box` instead")
    own = cx.hooks.cast(value, target, node.span)
    if own:
        return own
    checked = core.Coerce(target, node.span, value, "ascribe", written)
    # Fallback is a stronger hint than a cast: in `let n = 300; n as u8`, `n` is an `i32`.
    if (cx.current(value.type).flags | target.flags) & HAS_INFER:
        cx.after_fallback.append(lambda: _decide(cx, checked))
    else:
        _decide(cx, checked)
    return checked


def _decide(cx: Context, checked: core.Coerce) -> None:
    source, target = cx.known(checked.operand.type, checked.operand.span), cx.known(checked.type, checked.span)
    if cx.has_error(source, target):
        return
    coerced = try_coerce(cx, checked.operand, target)
    if coerced:
        checked.operand = coerced
        return
    refusal = _refusal(cx, source, target, checked)
    if refusal:
        cx.error(refusal[0], refusal[1], checked.span, "invalid cast", help=refusal[2])
    checked.kind, checked.written = "numeric", None


def _refusal(cx: Context, source: Type, target: Type, checked: core.Coerce) -> tuple[str | None, str, str] | None:
    """The code, message and help for a cast that is no coercion, unless it is allowed."""
    start, end = _cast_class(cx, source), scalar_class(cx, target)
    shown = f"`{cx.show(source)}` as `{cx.show(target)}`"
    if end and type(source) is Ref:
        return "E0606", f"casting {shown} is invalid", "dereference the expression, with `*`"
    if not start or not end:
        return "E0605", f"non-primitive cast: {shown}", "`as` converts only between primitive types; try `From`"
    if end == "bool":
        return "E0054", f"cannot cast {shown}", "compare with zero instead"
    if end == "char" and source is not U8:
        return "E0604", f"only `u8` can be cast as `char`, not `{cx.show(source)}`", "try `char::from_u32`"
    if end == "float" and start not in ("int", "float"):
        return "E0606", f"casting {shown} is invalid", "cast through an integer first"
    if start == "function" and (isinstance(cx.definition, ConstDef) or cx.definition.is_const):
        cx.once_typed.append(Diagnostic(None, "pointers cannot be cast to integers during const eval", checked.span))
    elif start == "function":
        cx.checked.cannot_run.append(Unsupported("the address of a function", checked.span))
    if start == "enum" and cx.infer.may_hold(source, Bound(DROP)):
        return None, f"cannot cast {shown}, because the enum implements `Drop`", ""
    return None


def _cast_class(cx: Context, source: Type) -> str:
    if isinstance(source, (FnItem, FnPointer, Constructor)):
        return "function"
    if isinstance(source, Adt):
        adt = cx.program.adt(source.name)
        return "enum" if adt.is_enum and _has_only_tags(adt) else ""
    return scalar_class(cx, source)


def _has_only_tags(enum: AdtDef) -> bool:
    """A variant with empty brackets may be cast only while it leaves its discriminant to be counted."""
    counted = [0, *[each.discriminant + 1 for each in enum.variants]]
    return all(
        each.shape == "unit" or (not each.fields and each.discriminant == implicit)
        for each, implicit in zip(enum.variants, counted, strict=False)
    )
