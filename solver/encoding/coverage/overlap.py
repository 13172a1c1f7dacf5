"""Which members of a union one value can fit at once."""

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import TYPE_CHECKING

from semantics.model import types as ty
from semantics.model.judgments import Implements
from semantics.model.types import Bound, TraitMember, Type
from semantics.rules.names import SIZED
from solver.encoding.coverage.cases import Place
from solver.encoding.coverage.members import possible_members
from solver.encoding.coverage.unnamed_traits import UnnamedFits
from solver.encoding.terms import HAS_UNKNOWN
from solver.encoding.traits.bounds import substituted
from solver.encoding.traits.goals import Supposing
from solver.smtlib import FALSE, TRUE, Fails, all_of, and_, any_of, implies, not_, or_

if TYPE_CHECKING:
    from solver.encoding.coverage.arms import Value

_STRANGER = ty.Param("{another type}")
_PARAMETERS = (ty.Param, ty.Projection, ty.Opaque)
_GENERIC = ty.HAS_PARAM | ty.HAS_OPAQUE

Carried = tuple[Type, str, dict[Type, str]]
"""A carrier, when the Booleans describe a value of it, and when that value fits each member that it may fit."""
_Given = Sequence[tuple[Type, Bound]]


def is_rigid(member: Type) -> bool:
    return not isinstance(member, (TraitMember, *_PARAMETERS))


def is_concrete(member: Type) -> bool:
    return is_rigid(member) and not member.flags & (_GENERIC | HAS_UNKNOWN)


def may_coincide(first: Type, second: Type) -> bool:
    """Whether two types unify, with parameters as variables and a set that has one as anything at all."""
    values: dict[Type, Type] = {}

    def settled(term: Type) -> Type:
        while term in values:
            term = values[term]
        return term

    def occurs(variable: Type, term: Type) -> bool:
        term = settled(term)
        is_opaque = isinstance(term, (ty.Union, *_PARAMETERS)) or not term.flags & _GENERIC
        return term is variable or (not is_opaque and any(occurs(variable, arg) for arg in term.args))

    pending = [(first, second)]
    while pending:
        one, other = map(settled, pending.pop())
        if one is other or any(type(each) is ty.Union and each.flags & _GENERIC for each in (one, other)):
            continue
        if isinstance(other, _PARAMETERS):
            one, other = other, one
        if isinstance(one, _PARAMETERS):
            if occurs(one, other):
                return False
            values[one] = other
        elif one.head == other.head:
            pending += zip(one.args, other.args, strict=True)
        else:
            return False
    return True


class Overlaps:
    """The members of one union, and the traits that its arms name from outside it."""

    def __init__(self, value: "Value", place: Place, named: Sequence[Type], variables: Sequence[Type]) -> None:
        cx = self.cx = value.cx
        self.value, self.subject = value, place.type
        self.is_closed = cx.dialect.overlap == "closed"
        foreign = variables if cx.dialect.foreign_trait_arms == "allow" else ()
        classes: Sequence[Type] = ()
        if cx.slots.split(place.type)[0] or variables:
            classes = cx.trait_members.admit([*cx.slots.split(place.type)[0], *variables])
            for member in named:
                cx.universe.slot(member)
        self.own = {member: case.present for member, case in possible_members(value, place).items()}
        self.listed = {member: present for member, present in self.own.items() if type(member) is TraitMember}
        if cx.dialect.foreign_trait_arms == "allow":
            held = [
                (any_of(cx.slots.has(each, slot) for each in variables), slot) for slot in cx.slots.all if variables
            ]
            for condition, member in [*held, *[(TRUE, each) for each in named]]:
                if type(member) is TraitMember:
                    self.listed[member] = or_(condition, self.listed.get(member, FALSE))
        self.parameters = [member for member in self.own if isinstance(member, _PARAMETERS)]
        self.generic: dict[object, list[Type]] = {}
        for member in self.own:
            if is_rigid(member) and member.flags & _GENERIC:
                self.generic.setdefault(member.head, []).append(member)
        others = [*self.listed, *self.parameters, *[each for alike in self.generic.values() for each in alike]]
        self.fits = {member: value.bind() for member in others}
        self.unnamed = UnnamedFits(self, classes, foreign) if classes else None

    def is_own(self, member: Type) -> str:
        return self.own.get(member) or self.cx.slots.contains(self.subject, member)

    def carriers(self) -> Iterator[Carried]:
        for member, present in self.own.items():
            if is_rigid(member):
                yield self._carrier(member, present, (), is_member=True)
        if self.is_closed:
            yield from self._implementers()
        if self.listed or self.parameters or self.unnamed:
            yield self._carrier(_STRANGER, TRUE, [(_STRANGER, Bound(SIZED))])

    def _implementers(self) -> Iterator[Carried]:
        """The subject of each impl of a trait member, unless it is a member itself. A witness may add such an impl."""
        cx, traits = self.cx, [each for each in self.listed if type(each) is TraitMember]
        for trait in traits:
            for impl in cx.program.impls_of(trait.bound.name):
                apart: dict[Type, Type] = {
                    each: ty.Param(f"{each.label} of {impl.name}")
                    for each in impl.generics.params
                    if type(each) is ty.Param
                }
                subject = self.value.erased(ty.substitute(impl.subject, apart))
                premises = [each for each in impl.generics.predicates if type(each) is Implements]
                given = [(ty.substitute(each.subject, apart), substituted(each.bound, apart)) for each in premises]
                if type(subject) is not ty.Union:
                    is_member = FALSE if apart else self.is_own(subject)
                    yield self._carrier(subject, and_(self.is_own(trait), not_(is_member)), given)
        if traits and cx.setting.unknowns:
            cx.slots.reserve(object())
            for slot in cx.slots.unnamed:
                has_impl = any_of(and_(self.is_own(each), cx.unnamed_impls.own(slot, each.bound)) for each in traits)
                yield self._carrier(slot, and_(has_impl, not_(self.is_own(slot))), ())

    def _carrier(self, carrier: Type, present: str, given: _Given, *, is_member: bool = False) -> Carried:
        alike = self.generic.get(carrier.head, ()) if is_member else ()
        others = [each for each in alike if each is not carrier and may_coincide(carrier, each)]
        fits = {each: self.fits[each] for each in (*others, *self.parameters, *self.listed)}
        conditions = [present, *[implies(fits[each], self.own[each]) for each in (*others, *self.parameters)]]
        apart = [pair for pair in combinations(others, 2) if not may_coincide(*pair)]
        conditions += [not_(and_(fits[one], fits[other])) for one, other in apart]
        if self.listed and type(present) is not Fails:
            conditions += self._traits_follow(carrier, TRUE, given)
            for each in (*others, *self.parameters):
                conditions += self._traits_follow(each, fits[each], given)
            conditions += self._traits_are_possible(carrier, given)
        if self.unnamed and type(present) is not Fails:
            conditions += self.unnamed.conditions(carrier, is_member)
            fits |= self.unnamed.fits
        if is_member:
            return carrier, all_of(conditions), fits | {carrier: TRUE}
        conditions.append(any_of(and_(fit, self.is_own(member)) for member, fit in fits.items()))
        return carrier, all_of(conditions), fits

    def _traits_follow(self, subject: Type, is_fitted: str, given: _Given) -> Iterator[str]:
        """A value fits each trait that one of its types has, once that type has the traits which the value fits."""
        supposed = [(self.fits[each], subject, each.args[0]) for each in self.listed]
        traits = Supposing(self.cx, [*supposed, *[(TRUE, *each) for each in given]])
        for trait, is_listed in self.listed.items():
            yield implies(and_(is_fitted, is_listed, traits.holds(subject, trait.args[0])), self.fits[trait])

    def _traits_are_possible(self, carrier: Type, given: _Given) -> Iterator[str]:
        traits = Supposing(self.cx, [(TRUE, *each) for each in given])
        for trait, is_listed in self.listed.items():
            bound = trait.args[0]
            may_have = or_(traits.holds(carrier, bound), self._may_gain(carrier, bound)) if self.is_closed else TRUE
            yield implies(self.fits[trait], and_(is_listed, may_have))

    def _may_gain(self, carrier: Type, trait: Type) -> str:
        """In a closed world: whether substitution could give the carrier an impl that it does not have yet."""
        if carrier is _STRANGER:
            by_unnamed = self.unnamed.brings_strangers(trait.label) if self.unnamed else FALSE
            return or_(*[self.fits[each] for each in self.parameters], by_unnamed)
        for impl in self.cx.program.impls_of(trait.label) if carrier.flags & _GENERIC else ():
            apart: dict[Type, Type] = {
                each: ty.Param(f"{each} of the impl") for each in impl.generics.params if type(each) is ty.Param
            }
            if may_coincide(carrier, self.value.erased(ty.substitute(impl.subject, apart))):
                return TRUE
        return FALSE
