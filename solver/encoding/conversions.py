"""`S ~> T` for sets and for variant types."""

from typing import TYPE_CHECKING

from semantics.model.types import STATIC, Adt, TraitMember, Type, Variant
from solver.encoding.terms import Unknown
from solver.encoding.variance import LONGER
from solver.smtlib import FALSE, TRUE, Holds, all_of, and_, any_of, implies, not_, or_

if TYPE_CHECKING:
    from solver.encoding.encoder import Encoder


def converts(cx: "Encoder", source: Type, target: Type, index: int | None) -> str:
    if cx.dialect.sums == "indexed":
        return cx.enums.converts(source, target, index)
    if index is not None:
        return FALSE
    if cx.dialect.sums == "set":
        return _widens(cx, source, target)
    cx.use("subtype")
    unchanged = cx.lifetimes.subtype(source, target)
    return or_(unchanged, _upcasts(cx, source, target)) if cx.dialect.variant_types else unchanged


def _widens(cx: "Encoder", source: Type, target: Type) -> str:
    cx.use("widen")
    if cx.dialect.trait_members and any(type(each) in (Unknown, TraitMember) for each in cx.slots.members(target)):
        placed = all_of(has_place(cx, member, target) for member in cx.slots.members(source))
    else:
        placed = cx.lifetimes.includes(source, target, LONGER)
    if cx.dialect.lifetimes != "static-only":
        return placed
    is_static = cx.lifetimes.outlives(target, STATIC)
    if type(is_static) is not Holds:
        is_static = or_(is_static, not_(_has_several(cx, target)), cx.lifetimes.subtype(source, target))
    return and_(placed, is_static)


def _has_several(cx: "Encoder", target: Type) -> str:
    """Two members count apart here even if they differ only in a lifetime."""
    written = list(cx.slots.split(target)[1].terms)
    if not written:
        return cx.slots.several(target)
    return not_(cx.lifetimes.equal(target, written[0]))


def has_place(cx: "Encoder", member: Type, target: Type) -> str:
    """In union, where a member may go to a trait of the target as well as to its like."""
    variables, written = cx.slots.split(target)
    if type(member) is Unknown:
        if member in variables:
            return TRUE
        for each in written.terms:
            cx.universe.slot(cx.static(each))
        placed = cx.slots.every(member, lambda slot: has_place(cx, slot, target), (target, "place"))
        if cx.setting.any_traits:
            cx.trait_members.hand_down(member, placed, target)
        return placed
    as_member = cx.lifetimes.finds(member, target, LONGER)
    if type(as_member) is Holds:
        return as_member
    cx.use("trait-member")
    traits = cx.trait_members
    unnamed = traits.takes(variables, member) if variables else FALSE
    named = [and_(present, traits.meets(member, trait.bound)) for present, trait in traits.named_in(target)]
    return or_(as_member, *named, unnamed)


def _upcasts(cx: "Encoder", source: Type, target: Type) -> str:
    cx.use("upcast")
    if type(source) is not Unknown:
        return cx.lifetimes.subtype(source.enum, target) if type(source) is Variant else FALSE
    for _, enum in cx.slots.cases(cx.static(target)):
        if type(enum) is Adt and cx.program.adt(enum.name).is_enum:
            for variant in cx.program.adt(enum.name).variants:
                cx.universe.slot(Variant(enum, variant.name))
    named = [and_(present, _upcasts(cx, slot, target)) for present, slot in cx.slots.cases(source)]
    if type(target) is not Unknown:
        return any_of(named)
    unnamed = [
        and_(cx.slots.has(source, variant), cx.slots.has(target, enum), is_variant)
        for (variant, enum), is_variant in unnamed_variants(cx).items()
    ]
    return any_of(named + unnamed)


def unnamed_variants(cx: "Encoder") -> dict[tuple[Type, Type], str]:
    """For each two unnamed slots, whether the first is a variant of the second."""
    if cx.variant_of is None:
        unnamed = cx.slots.unnamed
        pairs = [(variant, enum) for variant in unnamed for enum in unnamed if variant is not enum]
        cx.variant_of = {pair: cx.script.feature(cx.say(pair[0], "is a variant of", pair[1])) for pair in pairs}
        for (variant, enum), is_variant in cx.variant_of.items():
            # A variant has one enum, and an enum is nobody's variant.
            rivals = [name for (first, _), name in cx.variant_of.items() if first in (variant, enum)]
            cx.script.require(implies(is_variant, not_(any_of(name for name in rivals if name != is_variant))))
    return cx.variant_of
