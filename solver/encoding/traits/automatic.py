"""The impls that a proposal adds: a sum's from its members, and a variant's from its enum."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import TYPE_CHECKING

from semantics.model import types as ty
from semantics.model.types import NEVER, Bound, Projection, Type
from semantics.rules.names import SIZED
from solver.encoding.terms import Unknown, is_open, is_set
from solver.encoding.traits.bounds import equating, for_part
from solver.encoding.traits.readings import is_forwarded
from solver.encoding.traits.ways import Way
from solver.smtlib import FALSE, TRUE, Fails, Holds, all_of, and_, any_of, implies, not_, or_

if TYPE_CHECKING:
    from solver.encoding.encoder import Encoder
    from solver.encoding.traits.goals import Traits


def automatic_ways(traits: "Traits", subject: Type, trait: Bound) -> Iterator[Way]:
    cx = traits.cx
    if trait.name == SIZED:
        return
    match subject:
        case ty.Variant(enum) if cx.dialect.variant_bounds == "inherit":
            siblings = [ty.Variant(enum, each.name) for each in cx.program.adt(enum.name).variants]
            yield from inherited_ways(traits, enum, trait, [(TRUE, each) for each in siblings])
        case ty.Overlap(parts):
            yield from (_as_part(traits, part, trait, "trait-bound", TRUE) for part in parts)
        case ty.ConstMember(_, of_type):
            yield from _forwarded(traits, subject, trait, (of_type,))
        case ty.AnonEnum(variants) if subject.is_inferred:
            yield from _forwarded(traits, subject, trait, variants)
        case _ if cx.slots.are_sets and (is_set(subject) or subject is NEVER):
            yield from _forwarded(traits, subject, trait, cx.slots.members(subject))


def inherited_ways(traits: "Traits", enum: Type, trait: Bound, variants: Sequence[tuple[str, Type]]) -> Iterator[Way]:
    """A variant has its enum's traits. `variants` are all of that enum's, each with the condition for being one."""
    for condition, following in _following(traits.cx, trait, variants):
        yield _as_part(traits, enum, for_part(trait, following, enum), "inherited-bound", condition)


def _as_part(traits: "Traits", part: Type, trait: Bound, rule: str, condition: str) -> Way:
    return Way(rule, and_(condition, traits.holds(part, trait)), lambda name: Projection(part, trait, name))


def _following(cx: "Encoder", trait: Bound, selves: Sequence[tuple[str, Type]]) -> Iterator[tuple[str, list[int]]]:
    """Which of the arguments that default to `Self` are one of `selves`, case by case."""
    generics = cx.program.trait(trait.name).generics
    tests = {
        at: any_of(and_(condition, cx.slots.equal(cx.static(arg), cx.static(each))) for condition, each in selves)
        for at, (param, arg) in enumerate(zip(generics.params[1:], trait.args, strict=False))
        if generics.defaults.get(param) is ty.SELF
    }
    for outcomes in product((True, False), repeat=len(tests)):
        condition = all_of(
            test if is_self else not_(test) for test, is_self in zip(tests.values(), outcomes, strict=True)
        )
        if type(condition) is not Fails:
            yield condition, [at for at, is_self in zip(tests, outcomes, strict=True) if is_self]


def _forwarded(traits: "Traits", subject: Type, trait: Bound, parts: Sequence[Type]) -> Iterator[Way]:
    """Every part has the trait. That is enough for a set that turns out to have one member, as it is that member."""
    cx = traits.cx
    allowed, is_automatic = FALSE, is_forwarded(cx, trait.name)
    if is_automatic:
        allowed = all_of(traits.holds(subject, cx.normal(each)) for each in traits.bounds.parents(subject, trait))
    erased = cx.static(subject)
    if type(allowed) is not Holds and type(subject) is not ty.AnonEnum and is_set(subject):
        allowed = or_(allowed, and_(not_(cx.slots.several(erased)), not_(cx.slots.equal(erased, NEVER))))
    if type(allowed) is Fails:
        return
    selves = [(TRUE, subject)] if cx.dialect.auto_impl == "all" else []
    as_single = [(TRUE, [at for at, arg in enumerate(trait.args) if arg is subject])]
    for condition, following in _following(cx, trait, selves) if is_automatic else as_single:
        names = cx.program.trait(trait.name).associated_types
        shared = {name: _shared_type(traits, subject, parts, trait, following, name) for name in names}
        each = all_of(_each(traits, part, equating(trait, shared), following, subject) for part in parts)
        yield Way("automatic-impl", and_(condition, allowed, each), shared.__getitem__)


def _each(traits: "Traits", part: Type, bound: Bound, following: Sequence[int], whole: Type) -> str:
    if type(part) is Unknown and is_set(whole):
        return traits.each_member(part, bound, following)
    return traits.holds(part, for_part(bound, following, part))


def _shared_type(
    traits: "Traits", subject: Type, parts: Sequence[Type], trait: Bound, following: Sequence[int], name: str
) -> Type:
    """The associated type of some part that has the trait. If the parts agree at all, they agree on this."""
    cx = traits.cx
    first = next((part for part in parts if type(part) is not Unknown and not is_open(part)), None)
    if first or not is_open(subject):
        return cx.normal(Projection(first, for_part(trait, following, first), name)) if first else NEVER
    shared = cx.universe.part(subject, (trait, *following, name))

    def is_some_member(bound: Bound) -> str:
        return not_(cx.traits.each_member(subject, bound, following, fails=True))

    cx.script.require_later(lambda: implies(is_some_member(trait), is_some_member(equating(trait, {name: shared}))))
    cx.script.require(implies(cx.slots.equal(cx.static(subject), NEVER), cx.slots.equal(shared, NEVER)))
    return shared
