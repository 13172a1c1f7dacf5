"""Between a variant and its enum: coercions, joins and casts."""

from __future__ import annotations

from typing import TYPE_CHECKING

from semantics.checker.bodies import autoderef
from semantics.checker.bodies.variants.sites import enum_of, is_untagged, widest
from semantics.diagnostics import Span
from semantics.model import core
from semantics.model.conversions import Upcast
from semantics.model.judgments import Converts
from semantics.model.types import ERASED, INTEGER_RANGES, Adt, Bound, Ref, Type, Variant
from semantics.registry import rule
from semantics.rules.names import DROP

if TYPE_CHECKING:
    from semantics.checker.bodies.context import Context

COERCE = rule(
    "coerce-to-enum",
    "At a coercion site a variant becomes its enum, and which variant it was is forgotten. Nothing is coerced to a "
    "variant, and nothing under a reference or a type constructor.",
    premises=("e: E::V", "the site has the type E"),
    conclusion="e: E",
    sections={"variant-cast": "Conversions", "variant-infer": "Guide-level explanation"},
)
JOIN = rule(
    "join-variants",
    "Branches or elements that are different variants of one enum are each coerced to it.",
    premises=("a: E::V", "b: E::W or b: E"),
    conclusion="if c { a } else { b }: E",
    sections={"variant-cast": "Conversions", "variant-infer": "Reference-level explanation"},
    can_refuse=False,
)
DOWNCAST = rule(
    "downcast",
    "Where the dialect has downcasts, `as` takes an enum to a variant, and panics if the value is another. No variant "
    "is cast to another.",
    premises=("e: E", "the dialect has downcasts"),
    conclusion="e as E::V: E::V",
    sections={"variant-cast": "Conversions", "variant-infer": "Guide-level explanation"},
)
REINTERPRET = rule(
    "untagged-cast",
    "An untagged enum, or any of its variants, is cast to any variant with no check, so that is unsafe.",
    premises=("#[repr(union)] enum E", "e: E or e: E::W", "the cast is inside `unsafe`"),
    conclusion="e as E::V: E::V",
    sections={"variant-cast": "Detailed design - untagged enums"},
)


def of_one_enum(left: Type, right: Type) -> bool:
    """Whether one type is a variant, and the other is its enum or any of that enum's variants."""
    return Variant in (type(left), type(right)) and widest(left).head == widest(right).head


def upcast(cx: Context, value: core.Expr, enum: Type, borrow: bool | None = None) -> core.Expr:
    """A variant as its enum. With `borrow`, a reference of that mutability to the variant's own storage."""
    cx.rely(Converts(value.type, enum), value.span)
    if borrow is None:
        return core.Convert(enum, value.span, value, Upcast())
    reference = autoderef.borrow_as(cx, value, borrow)
    return core.Convert(Ref(ERASED, enum, borrow), value.span, reference, Upcast(), None, True)


def coerce(cx: Context, value: core.Expr, target: Type) -> core.Expr | None:
    source = cx.shallow(value.type)
    if type(source) is not Variant or target.head != source.enum.head or not cx.unify(source.enum, target, value.span):
        return None
    COERCE.fire()
    return upcast(cx, value, target)


def join(cx: Context, left: Type, right: Type) -> Type | None:
    if not of_one_enum(left, right) or left.head == right.head or not cx.infer.can_unify(widest(left), widest(right)):
        return None
    JOIN.fire()
    return widest(left)


def cast(cx: Context, value: core.Expr, target: Type, span: Span) -> core.Expr | None:
    """A cast to a variant, or to a number. An upcast is a coercion, which every cast tries."""
    source = cx.current(value.type)
    if target in INTEGER_RANGES:
        return _to_discriminant(cx, value, source, target, span)
    if type(target) is not Variant or not of_one_enum(source, target):
        return None
    if source.label == target.label and type(source) is Variant:
        return None
    if not cx.unify(widest(source), target.enum, span):
        return None
    if is_untagged(cx, target):
        if cx.is_unsafe:
            REINTERPRET.fire()
        else:
            REINTERPRET.refused += 1
            cx.need_unsafe("a cast to a variant of an untagged enum", span)
        return core.Coerce(target, span, value, "reinterpret")
    if type(source) is Adt and cx.dialect.downcasts:
        DOWNCAST.fire()
        return core.Coerce(target, span, value, "downcast")
    message = f"cannot cast `{cx.show(source)}` as `{cx.show(target)}`"
    cx.report(DOWNCAST.refuse(message, span, code="E0605", label="invalid cast", help=_way_down(cx, source, target)))
    return core.Invalid(target, span)


def _to_discriminant(cx: Context, value: core.Expr, source: Type, target: Type, span: Span) -> core.Expr | None:
    if is_untagged(cx, source):
        message = f"cannot cast `{cx.show(source)}` as `{cx.show(target)}`: an untagged enum has no discriminant"
        cx.report(REINTERPRET.refuse(message, span, code="E0605", label="invalid cast"))
        return core.Invalid(target, span)
    adt = enum_of(cx, source)
    if type(source) is not Variant or not adt or any(variant.fields for variant in adt.variants):
        return None
    if cx.infer.may_hold(source.enum, Bound(DROP)):
        return None
    return core.Coerce(target, span, upcast(cx, value, source.enum), "numeric")


def explain_mismatch(cx: Context, found: Type, wanted: Type) -> str:
    """Why no coercion joins two types that differ in a variant."""
    pending = [(found, wanted)]
    seen = set(pending)
    while pending:
        part, other = pending.pop()
        if of_one_enum(part, other) and part.head != other.head:
            COERCE.refused += 1
            if part is found and type(other) is Variant:
                return _way_down(cx, part, other)
            enum = cx.show(widest(part))
            return f"a variant is not a subtype of `{enum}`: nothing converts under a reference or inside another type"
        if part.head == other.head:
            inner = [pair for pair in zip(part.args, other.args, strict=True) if pair not in seen]
            seen.update(inner)
            pending += inner
    return ""


def _way_down(cx: Context, source: Type, target: Variant) -> str:
    if is_untagged(cx, target):
        return f"reinterpret the value, with `unsafe {{ .. as {cx.show(target)} }}`"
    if type(source) is Variant:
        return f"one variant never converts to another; the type that holds both is `{cx.show(target.enum)}`"
    return way_to_variant(cx, target)


def way_to_variant(cx: Context, target: Variant) -> str:
    """How a value of an enum's type gets a variant's."""
    if cx.dialect.downcasts:
        return f"downcast it, with `as {cx.show(target)}`"
    return f"an enum never converts to a variant: match on it, with a binding `x @ {target.name} {{ .. }}`"
