"""What a path in a body stands for, and what using that requires."""

from semantics.checker.bodies.context import Context
from semantics.checker.bodies.library import short_name
from semantics.checker.bodies.methods.lookup import associated_item
from semantics.checker.bodies.mismatches import local_in_constant
from semantics.checker.bodies.obligations import Use
from semantics.diagnostics import Span
from semantics.model import core
from semantics.model.declarations import ConstDef, FunctionDef, Generics
from semantics.model.types import ERROR, HAS_LIFETIME, Adt, FnItem, Lifetime, Type, Variant
from semantics.resolve.targets import AssociatedPath, ConstParamPath, ConstPath, ConstructorPath, FunctionPath
from semantics.resolve.values import resolve_struct, resolve_value
from semantics.rules.names import DROP
from semantics.syntax import tree

Resolved = FunctionPath | ConstPath | ConstParamPath | ConstructorPath
_DESTRUCTOR = f"{DROP}::drop"


def resolve_path(cx: Context, path: tree.Path, *, in_pattern: bool = False) -> Resolved | None:
    """The item that a path names, or None once an error has been reported."""
    if cx.locals.outer and cx.locals.outer.has(path.lone_name or ""):
        _report_outer_local(cx, path.span)
        return None
    lowering = cx.lowering()
    reported = len(cx.diagnostics)
    target = resolve_value(lowering, path, cx.locals.visible, in_pattern)
    if len(cx.diagnostics) > reported and isinstance(target, FunctionPath):
        is_miscounted = cx.diagnostics[-1].code == "E0107"
        args = [arg if type(arg) is Lifetime else cx.fresh() if is_miscounted else ERROR for arg in target.args]
        target = FunctionPath(target.function, tuple(args))
    if lowering.mentions:
        cx.require_well_formed(lowering)
    found = associated_item(cx, target.subject, target.segment) if isinstance(target, AssociatedPath) else target
    cx.failed |= found is None
    return found


def _report_outer_local(cx: Context, span: Span) -> None:
    if isinstance(cx.definition, ConstDef):
        cx.report(local_in_constant(span))
    else:
        advice = "use the `|| { ... }` closure form instead"
        cx.error("E0434", "can't capture dynamic environment in a fn item", span, help=advice)


def resolve_struct_path(cx: Context, path: tree.Path) -> ConstructorPath | None:
    """The struct or variant before `{ .. }` in an expression or a pattern."""
    lowering = cx.lowering()
    target = resolve_struct(lowering, path)
    cx.require_well_formed(lowering)
    if not isinstance(target, Type):
        cx.failed |= target is None
        return target
    named = cx.known(cx.normalize(target, path.span), path.span)
    if isinstance(named, Adt) and not cx.program.adt(named.name).is_enum:
        return ConstructorPath(named, 0)
    if isinstance(named, Variant):
        return ConstructorPath(named.enum, cx.program.adt(named.enum.name).variant_positions[named.name], named)
    if named is not ERROR:
        cx.error(
            "E0071", f"expected struct, variant or union type, found `{cx.show(named)}`", path.span, "not a struct"
        )
    return None


def _instantiate(cx: Context, generics: Generics, written: tuple[Type, ...], use: Use) -> tuple[Type, ...]:
    if not written and not generics.predicates:
        return written
    args = tuple([cx.normalize(arg, use.span) for arg in written])
    use.values, use.generics = generics.bind(args), generics
    cx.obligations.require_all(generics.predicates, use.values, use)
    cx.obligations.uses.append(use)
    return args


def use_function(cx: Context, target: FunctionPath, span: Span) -> tuple[core.FunctionValue, Use]:
    function: FunctionDef = target.function
    if function.name == _DESTRUCTOR:
        advice = "consider using the `drop` function"
        cx.error(
            "E0040", "explicit use of destructor method", span, "explicit destructor calls not allowed", help=advice
        )
    use = Use(span, function.name, {}, function, formals=function.params)
    args = _instantiate(cx, function.generics, target.args, use)
    written = target.args if args and any(arg.flags & HAS_LIFETIME for arg in target.args) else None
    return core.FunctionValue(FnItem(function.name, args), span, function.name, args, written), use


def use_const(cx: Context, target: ConstPath, span: Span, path: tree.Path | None) -> core.ConstValue:
    const = target.const
    use = Use(span, const.name, {}, path=path)
    args = _instantiate(cx, const.generics, target.args, use)
    written = target.args if args and any(arg.flags & HAS_LIFETIME for arg in target.args) else None
    return core.ConstValue(cx.instantiate(const.type, use.values, span), span, const.name, args, written)


def use_adt(cx: Context, written: Adt, use: Use) -> Adt:
    adt = cx.program.adt(written.name)
    if not written.args and not adt.generics.predicates:
        return written
    use.is_variant = adt.is_enum
    return written.with_args(_instantiate(cx, adt.generics, written.args, use))


def constructed_type(cx: Context, target: ConstructorPath, expected: Type | None, use: Use) -> tuple[Adt, Type]:
    """The struct or enum that a constructor belongs to, and the type of what it makes."""
    adt, span = use_adt(cx, target.adt, use), use.span
    if not cx.program.adt(adt.name).is_enum:
        return adt, adt
    written = target.result and cx.normalize(target.result, span)
    return adt, cx.hooks.constructed(adt, target.variant, expected, written, span)


def describe_variant(cx: Context, target: ConstructorPath) -> str:
    adt = cx.program.adt(target.adt.name)
    name = short_name(adt.name)
    return f"variant `{name}::{adt.variants[target.variant].name}`" if adt.is_enum else f"struct `{name}`"
