"""The dot operator on a variant: its own fields and methods, and its enum's methods."""

from __future__ import annotations

from typing import TYPE_CHECKING

from semantics.checker.bodies import autoderef
from semantics.checker.bodies.methods.probe import Pick, find_method
from semantics.checker.bodies.variants.conversions import upcast, way_to_variant
from semantics.checker.bodies.variants.sites import enum_of
from semantics.diagnostics import Diagnostic, Span
from semantics.model import core
from semantics.model.declarations import FunctionDef, TraitDef
from semantics.model.types import ERASED, SELF, Adt, Bound, Ref, Type, Variant, substitute
from semantics.registry import rule
from semantics.rules.traits.search import choose

if TYPE_CHECKING:
    from semantics.checker.bodies.context import Context

FIELD = rule(
    "variant-field",
    "A variant type has its variant's fields, as a struct would. An enum has none.",
    premises=("e: E::V", "V has the field f: T"),
    conclusion="e.f: T",
    sections={"variant-cast": "Example", "variant-infer": "Guide-level explanation"},
)
DOT_UPCAST = rule(
    "dot-upcast",
    "The dot operator takes a variant to its enum for a method that the variant itself lacks, also behind `&`.",
    premises=("e: E::V", "E::V has no method m of its own", "E has m, on `self` or `&self`"),
    conclusion="e.m(..) calls E::m",
    sections={"variant-cast": "impls", "variant-infer": "Reference-level explanation"},
    can_refuse=False,
)
MUT_RECEIVER = rule(
    "mut-receiver",
    "An enum's `&mut self` method could write another variant, so only the reading `mut-receiver=in-place` lets it be "
    "called on a variant.",
    premises=("e: E::V", "E has m, on `&mut self`", "mut-receiver=in-place"),
    conclusion="e.m(..) calls E::m on e's own storage",
    sections={"variant-cast": "impls", "variant-infer": "Reference-level explanation"},
)


def missing_field(cx: Context, receiver: Type, name: str, span: Span) -> Diagnostic | None:
    adt = enum_of(cx, receiver)
    first = next((each for each in adt.variants if name in each.field_positions), None) if adt else None
    if first is None or type(receiver) is not Adt:
        return None
    holder = Variant(receiver, first.name)
    message = f"no field `{name}` on type `{cx.show(receiver)}`"
    notes = (f"`{cx.show(holder)}` has that field, but this value may be any variant",)
    return FIELD.refuse(message, span, code="E0609", notes=notes, help=way_to_variant(cx, holder))


def path_to_variant(cx: Context, receiver: Type, span: Span) -> list[Type]:
    """The types that a receiver dereferences to, as far as a variant. It is empty if there is none."""
    path: list[Type] = []
    for step in autoderef.steps(cx, cx.resolve(receiver), span):
        path.append(cx.shallow(step))
        if type(path[-1]) is Variant:
            return path
        if autoderef.deref_infers(cx, path[-1]):
            break  # Looking further would decide a type, though the method may be found without it.
    return []


def method_of_enum(cx: Context, own: Pick, path: list[Type], name: str, span: Span) -> Pick | None:
    """The enum's method that a call means, given what the search finds on the variant at the end of `path`.

    An inherited impl is the variant's too, with the variant for `Self`, unless the method could overwrite it.
    """
    is_found = own.candidate is not None and own.last_step is None and len(own.path) <= len(path)
    if is_found and not _is_inherited(cx, own, path[-1]):
        return None
    whole = find_method(cx, path[-1].args[0], name, span)
    if whole.candidate is None:
        return None
    is_same = is_found and own.candidate is not None and own.candidate.item is whole.candidate.item
    return None if is_same and not borrow_of(whole) else whole


def _is_inherited(cx: Context, pick: Pick, variant: Type) -> bool:
    assert pick.candidate
    trait = pick.candidate.owner
    if cx.dialect.variant_bounds != "inherit" or not isinstance(trait, TraitDef):
        return False
    taken = pick.path[-1] if pick.borrow is None else Ref(ERASED, pick.path[-1], pick.borrow)
    mark = cx.infer.snapshot()
    declared = cx.infer.normalize(substitute(pick.candidate.declared(as_method=True), {SELF: variant}))
    bound = Bound(trait.name, tuple(cx.infer.fresh_args(trait.generics).values())[1:])
    chosen = choose(cx.infer, variant, bound)[1] if cx.unify(declared, taken) else None
    cx.infer.rollback(mark)
    return chosen is not None and chosen.kind == "enum"


def borrow_of(pick: Pick) -> bool | None:
    """Whether a method borrows the enum mutably, or None if it takes it by value."""
    assert pick.candidate
    function = pick.candidate.item
    assert isinstance(function, FunctionDef)
    if len(pick.path) == 1:
        return pick.borrow
    return bool(pick.borrow) or (type(function.params[0]) is Ref and function.params[0].mutable)


def enum_receiver(cx: Context, value: core.Expr, path: list[Type], borrow: bool | None) -> core.Expr:
    """The variant at the end of `path`, as a value or a place of its enum's type."""
    enum = path[-1].args[0]
    converted = upcast(cx, autoderef.follow(cx, value, path), enum, borrow)
    return converted if borrow is None else core.Deref(enum, value.span, converted)


def check_borrow(cx: Context, variant: Type, borrow: bool | None, name: str, span: Span) -> None:
    if not borrow:
        DOT_UPCAST.fire()
    elif cx.dialect.mut_receiver == "in-place":
        MUT_RECEIVER.fire()
    else:
        enum = cx.show(variant.args[0])
        message = f"`{name}` borrows `{enum}` mutably, and cannot be called on `{cx.show(variant)}`"
        notes = ("it could write another variant in this one's place; this is the reading `mut-receiver=reject`",)
        cx.report(MUT_RECEIVER.refuse(message, span, notes=notes, help=f"give the receiver the type `{enum}`"))
