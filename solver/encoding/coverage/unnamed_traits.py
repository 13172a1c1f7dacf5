"""How a value of a union fits the trait members that have no slot of their own.

That is known only in part, so a match is encoded twice: with every value that there may be, and with those that there
surely are.
"""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from semantics.model import types as ty
from semantics.model.declarations import ImplDef
from semantics.model.judgments import Implements
from semantics.model.types import TraitMember, Type
from semantics.rules.names import SIZED
from solver.encoding.terms import Unnamed
from solver.smtlib import FALSE, and_, any_of, iff, implies, not_, or_, truth

if TYPE_CHECKING:
    from solver.encoding.coverage.overlap import Overlaps


class UnnamedFits:
    """`fits` says, for each slot that may stand for a class of traits, that the value fits one of the class."""

    def __init__(self, overlaps: "Overlaps", slots: Sequence[Type], foreign: Sequence[Type]) -> None:
        cx = self.cx = overlaps.cx
        self.overlaps, self.traits = overlaps, cx.trait_members
        self.is_sure = overlaps.value.is_sure
        self.named = [each for each in overlaps.listed if type(each) is TraitMember]
        self.listed = {
            slot: and_(
                self.traits.is_trait(slot), or_(overlaps.is_own(slot), *[cx.slots.has(each, slot) for each in foreign])
            )
            for slot in slots
        }
        self.fits = {slot: overlaps.value.bind() for slot in slots}
        overlaps.value.is_exact = False

    def conditions(self, carrier: Type, is_member: bool) -> Iterator[str]:
        """When the Booleans describe a value. One that is sure fits no more of these traits than it has to."""
        if is_member and type(carrier) is Unnamed and (self.overlaps.is_closed or not self.is_sure):
            yield not_(self.traits.is_trait(carrier))
        for slot, fit in self.fits.items():
            by_named = [and_(self.overlaps.fits[each], self.traits.covers(slot, each)) for each in self.named]
            follows = and_(self.listed[slot], or_(self.traits.covers(slot, carrier), *by_named))
            if self.is_sure or (self.overlaps.is_closed and not carrier.flags & ty.HAS_PARAM):
                yield iff(fit, follows)
            else:
                yield and_(implies(follows, fit), implies(fit, self.listed[slot]))
        yield from self._sure_conditions(carrier) if self.is_sure else self._others_follow()

    def _others_follow(self) -> Iterator[str]:
        """A value that fits a trait fits the one that gives it a place, unless that is none of this union's."""
        slots, overlaps = self.cx.slots, self.overlaps
        for variable, fact, target, _ in self.traits.heritages:
            variables = slots.split(target)[0]
            if all(each in self.traits.holders for each in (variable, *variables)):
                fits_one = any_of(and_(slots.has(variable, slot), fit) for slot, fit in self.fits.items())
                named = [
                    and_(present, implies(overlaps.listed.get(member, FALSE), overlaps.fits.get(member, FALSE)))
                    for present, member in self.traits.named_in(target)
                ]
                unnamed = [
                    and_(slots.has(each, slot), self.traits.is_trait(slot), implies(self.listed[slot], fit))
                    for each in variables
                    for slot, fit in self.fits.items()
                ]
                yield implies(and_(fact, fits_one), or_(*named, *unnamed))

    def _sure_conditions(self, carrier: Type) -> Iterator[str]:
        has_none = not_(any_of(self.listed.values()))
        if not self.traits.is_orderly:
            yield has_none
        for trait in self.named if self._traits_combine else ():
            is_its_own = FALSE if carrier.flags & ty.HAS_PARAM else self.traits.meets(carrier, trait.bound)
            yield or_(has_none, is_its_own, not_(self.overlaps.fits[trait]))

    @cached_property
    def _traits_combine(self) -> bool:
        """Whether an unnamed trait may follow from two that a value has, and from neither alone."""
        inherited = [each.name for trait in self.named for each in self.traits.implied_by(trait.bound)]
        impls = [
            impl for impl in self.cx.program.impls if impl.trait and TraitMember(impl.trait) not in self.traits.declared
        ]
        return any(name.startswith("std::") for name in inherited) or any(map(_asks_of_the_whole, impls))

    def brings_strangers(self, trait: str) -> str:
        """In a closed world: whether a type that only an unnamed trait brings in may have a named one."""
        if self.is_sure:
            return FALSE
        comes_unasked = truth(self.traits.comes_unasked(trait))
        return or_(*self.fits.values(), and_(comes_unasked, any_of(self.listed.values())))


def _asks_of_the_whole(impl: ImplDef) -> bool:
    """Whether an impl asks for a trait of some type that is no part of its subject."""
    parts = () if type(impl.subject) is ty.Union else ty.subterms(*impl.subject.args)
    asked = {each.subject for each in impl.generics.predicates if type(each) is Implements and each.bound.name != SIZED}
    return bool(asked.difference(parts))
