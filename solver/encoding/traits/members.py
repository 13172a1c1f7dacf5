"""Trait members in union: those that have a slot, and all the others that a variable may hold.

There is no end to the others, as the library alone has `Into<S>` for each S. They fall into classes by the variables
that hold them, and one unnamed slot stands for each class. What is said of a class is true but not complete, so these
constraints serve proofs only.
"""

from collections.abc import Sequence
from functools import cached_property, partial
from typing import TYPE_CHECKING, NamedTuple

from semantics.model import types as ty
from semantics.model.declarations import ImplDef, TraitDef
from semantics.model.judgments import Implements
from semantics.model.types import Bound, TraitMember, Type
from semantics.rules.names import IS_SIZED
from solver.encoding.conversions import has_place
from solver.encoding.terms import HAS_UNKNOWN, HAS_UNNAMED, Unnamed
from solver.encoding.traits.goals import Supposing
from solver.encoding.traits.validity import impls_stay_valid
from solver.smtlib import TRUE, Inexact, all_of, and_, any_of, iff, implies, not_, or_

if TYPE_CHECKING:
    from solver.encoding.encoder import Encoder

ANY_TRAIT = "a variable may hold any trait member"
_IMPLEMENTER = ty.Param("{an implementer}")
_MOST_HOLDERS = 5
_FEW_VARIABLES = 4


class Heritage(NamedTuple):
    """A `fact` that each member of a variable has a place in `target`, or meets a `bound`, as do all they cover."""

    variable: Type
    fact: str
    target: Type
    bound: Bound | None = None


def is_plain(trait: TraitDef) -> bool:
    """Whether a trait makes just one member, having no parameters and no associated types."""
    return len(trait.generics.params) == 1 and not trait.associated_types


def _is_blanket(impl: ImplDef) -> bool:
    return isinstance(impl.subject, ty.Param | ty.Union) and bool(impl.subject.flags & ty.HAS_PARAM)


class TraitMembers:
    """A trait *covers* a member when each value of that member implements it."""

    def __init__(self, cx: "Encoder") -> None:
        self.cx = cx
        self.declared = {TraitMember(Bound(trait.name)): None for trait in cx.program.traits if is_plain(trait)}
        self.matter = False
        """Whether it makes a difference that a member is a trait. Where it does not, one acts like any struct."""
        self.holders: dict[Type, None] = {}
        """The variables by which the classes are told apart."""
        self.heritages: dict[Heritage, None] = {}
        self._named_in: dict[Type, list[tuple[str, TraitMember]]] = {}
        self._implementers: dict[Type, Supposing] = {}
        self._is_trait: dict[Type, str] = {}
        self._covers: dict[Type, dict[Type, str]] = {}

    def named_in(self, whole: Type) -> list[tuple[str, TraitMember]]:
        """The written traits, and those with a slot, that may be members of a set, each with the condition for that."""
        slots = self.cx.slots
        if whole not in self._named_in:
            variables, written = slots.split(whole)
            traits = [*written.terms, *self._named_traits * bool(variables)]
            self._named_in[whole] = [
                (slots.contains(whole, each), each) for each in dict.fromkeys(traits) if type(each) is TraitMember
            ]
        return self._named_in[whole]

    def meets(self, member: Type, bound: Bound) -> str:
        """Each value of a member implements a trait. For a trait member, that takes more than an impl for it."""
        cx = self.cx
        if type(member) is TraitMember:
            if member not in self._implementers:
                given = [(TRUE, _IMPLEMENTER, each) for each in (member.bound, IS_SIZED)]
                self._implementers[member] = Supposing(cx, given)
            return cx.script.define(self._implementers[member].holds(_IMPLEMENTER, bound))
        holds = cx.traits.holds(member, bound)
        if type(member) is not Unnamed or self._is_blind_to_members(bound) or not self.admit(()):
            return holds
        is_trait = self.is_trait(member)
        return or_(and_(not_(is_trait), holds), and_(is_trait, cx.script.guess(ANY_TRAIT)))

    def admit(self, variables: Sequence[Type]) -> Sequence[Type]:
        """Let some variables hold trait members. The result is the slots that may stand for a class of unnamed ones."""
        cx = self.cx
        if not self.matter:
            self.matter = True
            for member in self.declared:
                cx.universe.slot(member)
            every = cx.universe.type_variables
            self.holders = dict.fromkeys(every if len(every) <= _FEW_VARIABLES else ())
        self.holders |= dict.fromkeys(variables)
        if not cx.setting.any_traits:
            return ()
        if len(self.holders) > _MOST_HOLDERS:
            raise Inexact(f"more than {_MOST_HOLDERS} variables may hold trait members")
        cx.slots.classes = (1 << len(self.holders)) - 1
        return cx.slots.unnamed

    def is_trait(self, slot: Type) -> str:
        cx = self.cx
        if slot not in self._is_trait:
            name = self._is_trait[slot] = cx.script.declare(cx.say(slot, "is a trait member"))
            cx.script.leave_open(ANY_TRAIT)
            cx.script.require_later(lambda: implies(name, self.covers(slot, slot)))
            if cx.dialect.overlap == "open":
                cx.script.require_later(lambda: implies(name, not_(cx.emptiness.is_empty(slot))))
        return self._is_trait[slot]

    def takes(self, variables: Sequence[Type], member: Type) -> str:
        """One of the variables holds a trait member that has no slot of its own, and covers `member`."""
        has = self.cx.slots.has
        return any_of(
            and_(any_of(has(each, slot) for each in variables), self.covers(slot, member))
            for slot in self.admit(variables)
        )

    def covers(self, slot: Type, member: Type) -> str:
        """Some trait of a slot's class covers a member."""
        cx = self.cx
        if member not in self._covers:
            names = {each: cx.script.declare(cx.say(each, "or its like covers", member)) for each in cx.slots.unnamed}
            earlier, self._covers[member] = self._akin(member), names
            cx.script.require(all_of(implies(name, self.is_trait(each)) for each, name in names.items()))
            if not member.flags & ty.HAS_PARAM:
                for other in earlier:
                    cx.script.require_later(partial(self._agreement, member, other))
                for heritage in self.heritages:
                    cx.script.require_later(partial(self._inheritance, heritage, member))
        return self._covers[member][slot]

    def _akin(self, member: Type) -> list[Type]:
        """The members asked about so far whose traits have to do with those of this one."""
        if type(member) is TraitMember:
            others = list(self._covers)
        else:
            static = self.cx.static(member)
            others = [*self.cx.slots.index.like(static), static, *self._named_traits]
        return [each for each in dict.fromkeys(others) if each in self._covers and not each.flags & ty.HAS_PARAM]

    @cached_property
    def _named_traits(self) -> list[Type]:
        return [slot for slot in self.cx.slots.all if type(slot) is TraitMember]

    def _agreement(self, first: Type, second: Type) -> str:
        """Equal types have the same traits, and a trait that covers a trait covers all that this does."""
        mine, theirs = self._covers[first], self._covers[second]
        axioms = [implies(self.cx.lifetimes.equal(first, second), all_of(iff(mine[s], theirs[s]) for s in mine))]
        for member, trait in ((first, second), (second, first)):
            if type(trait) is TraitMember and self.is_orderly:
                follows = all_of(implies(self._covers[trait][each], self._covers[member][each]) for each in mine)
                axioms.append(implies(and_(self._is_sized(member), self.meets(member, trait.bound)), follows))
        return all_of(axioms)

    def hand_down(self, variable: Type, fact: str, target: Type, bound: Bound | None = None) -> None:
        heritage = Heritage(variable, fact, target, bound)
        if heritage not in self.heritages and (not bound or self._is_blind_to_members(bound)):
            self.heritages[heritage] = None
            for member in self._covers:
                if not member.flags & ty.HAS_PARAM:
                    self.cx.script.require_later(partial(self._inheritance, heritage, member))

    def _inheritance(self, heritage: Heritage, member: Type) -> str:
        variable, fact, target, bound = heritage
        if variable not in self.holders or not self.is_orderly:
            return TRUE
        is_covered = and_(fact, self.takes([variable], member))
        follows = self.meets(member, bound) if bound else has_place(self.cx, member, target)
        return implies(and_(is_covered, self._is_sized(member)), follows)

    def _is_sized(self, member: Type) -> str:
        return self.cx.traits.holds(member, IS_SIZED)

    def implied_by(self, bound: Bound) -> list[Bound]:
        return self.cx.traits.bounds.implied(ty.SELF, bound)

    def comes_unasked(self, trait: str) -> bool:
        """Whether a type may have a trait with no impl that names its constructor."""
        return trait.startswith("std::") or any(map(_is_blanket, self.cx.program.impls_of(trait)))

    @cached_property
    def is_orderly(self) -> bool:
        """Whether each type with a trait has all that follows from it."""
        return impls_stay_valid(self.cx)

    def _is_blind_to_members(self, bound: Bound) -> bool:
        """Whether an unnamed trait member meets a bound just when any type with its trait would."""
        is_closed = not bound.flags & (HAS_UNKNOWN | HAS_UNNAMED)
        return is_closed and not (self._names_other_members or self._has_other_members(bound))

    @cached_property
    def _names_other_members(self) -> bool:
        program = self.cx.program
        written: list[Type] = [bound for trait in program.traits for bound in trait.supertraits]
        for impl in program.impls:
            asked = [each for each in impl.generics.predicates if type(each) is Implements]
            written += [impl.subject, impl.trait or ty.UNIT, *impl.associated_types.values()]
            written += [part for each in asked for part in (each.subject, each.bound)]
        return self._has_other_members(*written)

    def _has_other_members(self, *terms: Type) -> bool:
        return any(type(part) is TraitMember and part not in self.declared for part in ty.subterms(*terms))
