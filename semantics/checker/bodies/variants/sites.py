"""The type of a constructor: its variant or its enum."""

from __future__ import annotations

from collections.abc import Set
from typing import TYPE_CHECKING

from semantics.diagnostics import Span
from semantics.dialects import Dialect
from semantics.model import core
from semantics.model.declarations import AdtDef
from semantics.model.types import ERROR, Adt, Constructor, FnPointer, Type, Variant
from semantics.records import record
from semantics.registry import rule

if TYPE_CHECKING:
    from semantics.checker.bodies.context import Context

EXPECTED_CONSTRUCTOR = rule(
    "constructor-expected",
    "Where its variant or its enum is expected, a constructor has that type.",
    premises=("T is expected", "T is E or E::V"),
    conclusion="E::V(..): T",
    sections={"variant-cast": "Constructors", "variant-infer": "Reference-level explanation"},
    can_refuse=False,
)
INFERRED_VARIANT = rule(
    "infer-variant",
    "Elsewhere it has its variant's type, as far as the reading `variant-inference` allows.",
    premises=("the variant is the default and no use needs the enum, or some use needs the variant",),
    conclusion="E::V(..): E::V",
    sections={"variant-cast": "Constructors", "variant-infer": "Reference-level explanation"},
    can_refuse=False,
)
INFERRED_ENUM = rule(
    "infer-enum",
    "Failing that it has its enum's type, as it does today.",
    premises=("the enum is the default and no use needs the variant, or some use needs the enum",),
    conclusion="E::V(..): E",
    sections={"variant-cast": "Constructors", "variant-infer": "Reference-level explanation"},
    can_refuse=False,
)
CONSTRUCTOR_RESULT = rule(
    "constructor-result",
    "One more type argument after a constructor names its result, which is its variant or its enum.",
    premises=("T is E or E::V",),
    conclusion="E::V::<T>: fn(..) -> T",
    sections={"variant-cast": "Constructors"},
)


@record
class Choices:
    """Each site has the preferred type, but for those at `exceptions`."""

    prefers_variant: bool
    exceptions: Set[Span] = frozenset()
    was_asked: bool = False

    def choose(self, variant: Variant, site: Span) -> Type:
        self.was_asked = True
        is_variant = self.prefers_variant != (site in self.exceptions)
        (INFERRED_VARIANT if is_variant else INFERRED_ENUM).fire()
        return variant if is_variant else variant.enum


def prefers_variant(dialect: Dialect) -> bool:
    return dialect.variant_inference in ("whole-body", "at-binding")


def widest(term: Type) -> Type:
    """The enum of a variant, and any other type itself."""
    return term.enum if type(term) is Variant else term


def enum_of(cx: Context, term: Type) -> AdtDef | None:
    """The declaration behind an enum or one of its variants."""
    whole = widest(term)
    adt = cx.program.adt(whole.name) if type(whole) is Adt else None
    return adt if adt and adt.is_enum else None


def is_untagged(cx: Context, term: Type) -> bool:
    return (adt := enum_of(cx, term)) is not None and "union" in adt.repr


def variant_at(cx: Context, adt: Adt, position: int) -> Variant:
    return Variant(adt, cx.program.adt(adt.name).variants[position].name)


def can_be(variant: Variant, term: Type) -> bool:
    """Whether a type is this variant or its enum, whatever the arguments."""
    return term.head in (variant.head, variant.enum.head) and widest(term).label == variant.enum.label


def as_expected(cx: Context, variant: Variant, expected: Type) -> Type | None:
    expected = cx.shallow(expected)
    if not can_be(variant, expected):
        return None
    EXPECTED_CONSTRUCTOR.fire()
    if type(expected) is Adt:
        return variant.enum
    # The fields are then checked against what the expectation says of them.
    cx.unify(variant, expected)
    return variant


def as_written(cx: Context, variant: Variant, written: Type, span: Span) -> Type:
    if cx.has_error(written):
        return ERROR
    if can_be(variant, written) and cx.unify(variant.enum, widest(written)):
        CONSTRUCTOR_RESULT.fire()
        return written
    message = f"the constructor of `{cx.show(variant)}` cannot return `{cx.show(written)}`"
    advice = f"its result is `{cx.show(variant.enum)}` or `{cx.show(variant)}`"
    cx.report(CONSTRUCTOR_RESULT.refuse(message, span, code="E0308", help=advice))
    return ERROR


def retarget(cx: Context, value: core.Expr, target: Type) -> None:
    """Give a constructor the result that a cast or a function pointer asks for, which it was too early to see."""
    if isinstance(value, core.Construct):
        made, wanted = cx.shallow(value.type), target
    elif isinstance(value, core.ConstructorValue) and type(target) is FnPointer:
        made, wanted = cx.shallow(value.result), target.result
    else:
        return
    whole = widest(made)
    if not (type(whole) is Adt and enum_of(cx, whole)):
        return
    result = as_expected(cx, variant_at(cx, whole, value.variant), wanted)
    if result and isinstance(value, core.ConstructorValue):
        value.result = result
        value.type = Constructor(value.type.label, (FnPointer(value.type.args[0].args[:-1], result),))
    elif result:
        value.type = result
