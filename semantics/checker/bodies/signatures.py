"""Using a declared item: its arguments, its bounds, and the types of its parameters and fields."""

from __future__ import annotations

from typing import TYPE_CHECKING, cast

from semantics.checker.bodies.expectations import is_unsized
from semantics.checker.bodies.obligations import Origin
from semantics.diagnostics import Span
from semantics.model.declarations import FieldDef, Generics, VariantDef
from semantics.model.types import (
    ERASED,
    ERROR,
    Adt,
    Closure,
    Constructor,
    Dyn,
    FnItem,
    FnPointer,
    Lifetime,
    Type,
    Variant,
)

if TYPE_CHECKING:
    from semantics.checker.bodies.context import Context


def fresh_arguments(cx: Context, generics: Generics) -> tuple[Type, ...]:
    return tuple([ERASED if type(param) is Lifetime else cx.fresh() for param in generics.params])


def signature(cx: Context, callee: Type, span: Span) -> FnPointer | None:
    """The parameters and result of a function, a constructor, a closure or a function pointer."""
    if isinstance(callee, FnItem):
        function = cx.program.function(callee.name)
        values = function.generics.bind(callee.args) if callee.args else {}
        params = tuple([cx.instantiate(param, values, span) if param.flags else param for param in function.params])
        return FnPointer(params, cx.instantiate(function.result, values, span), function.is_unsafe)
    if isinstance(callee, (Constructor, Closure)):
        return cast(FnPointer, callee.args[0])
    return callee if isinstance(callee, FnPointer) else None


def sized_result(cx: Context, result: Type, span: Span) -> Type:
    """What a body must give. No value is blamed for not being of an unsized type."""
    if type(result) is Dyn:
        advice = f"return `impl {cx.show(result.bounds[0])}`, or `Box<{cx.show(result)}>`"
        cx.error("E0746", "return type cannot be a trait object without pointer indirection", span, help=advice)
    else:
        cx.obligations.require_sized(result, span)
    return ERROR if is_unsized(cx.program, result) else result


def field_type(cx: Context, adt: Type, field: FieldDef, origin: Origin) -> Type:
    if not field.type.flags:
        return field.type
    return cx.instantiate(field.type, cx.program.adt(adt.label).generics.bind(adt.args), origin)


def fields_of(cx: Context, whole: Type) -> tuple[FieldDef, ...]:
    """The fields that `.` reaches: those of a struct or of a variant type."""
    variant = variant_of(cx, whole)
    return variant.fields if variant else ()


def variant_of(cx: Context, whole: Type) -> VariantDef | None:
    """The one variant that a struct or a variant type has."""
    if type(whole) is Adt:
        adt = cx.program.adt(whole.name)
        return None if adt.is_enum else adt.variants[0]
    return cx.program.adt(whole.enum.name).variant(whole.name) if type(whole) is Variant else None
