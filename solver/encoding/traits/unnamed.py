"""The impls of a type that the judgment does not name: free Booleans, tied by what holds in every valid program."""

from collections.abc import Iterator, Sequence
from functools import cached_property, partial
from typing import TYPE_CHECKING

from semantics.model import types as ty
from semantics.model.judgments import Implements
from semantics.model.types import Bound, Type
from semantics.rules.names import AUTO_TRAITS, COPY, DROP, FN_TRAITS, SIZED, UNMET
from solver.backend import Model
from solver.encoding.terms import HAS_UNNAMED
from solver.encoding.traits.automatic import inherited_ways
from solver.encoding.traits.impls import impl_ways
from solver.encoding.traits.validity import impls_stay_valid
from solver.encoding.traits.ways import Way
from solver.smtlib import FALSE, TRUE, Holds, Inexact, all_of, and_, any_of, iff, implies, not_, or_, truth

if TYPE_CHECKING:
    from solver.encoding.encoder import Encoder


class UnnamedImpls:
    """Each Boolean is a departure from a unit struct: an impl that the type has, or a built-in trait that it lacks."""

    def __init__(self, cx: "Encoder") -> None:
        self.cx = cx
        self._facts: dict[Type, dict[Bound, str]] = {}

    @property
    def asked(self) -> list[Bound]:
        return list({bound: None for facts in self._facts.values() for bound in facts})

    def departures(self, model: Model) -> dict[Type, list[Bound]]:
        found = {slot: [bound for bound, name in facts.items() if model[name]] for slot, facts in self._facts.items()}
        return {slot: bounds for slot, bounds in found.items() if bounds}

    def ways(self, slot: Type, trait: Bound, blanket: Sequence[Way]) -> Iterator[Way]:
        """A type's own impl cannot overlap a blanket one, and so counts only where none applies."""
        cx = self.cx
        yield from blanket
        if trait.name == UNMET or (trait.name == SIZED and not cx.universe.has_unsized):
            yield Way("trait-built-in", truth(trait.name == SIZED))
            return
        own = self.own(slot, trait)
        if blanket:
            cx.script.require_later(lambda: implies(own, not_(self._has_blanket_impl(slot, trait))))
        yield Way("trait-impl", own)

    def _has_blanket_impl(self, slot: Type, trait: Bound) -> str:
        return any_of(way.applies for way in impl_ways(self.cx.traits, slot, trait))

    def own(self, slot: Type, bound: Bound) -> str:
        """The type has the trait other than by a blanket impl. The bound may give one associated type."""
        cx, facts = self.cx, self._facts.setdefault(slot, {})
        is_usual = bound.name == SIZED or bound.name in AUTO_TRAITS
        if bound not in facts:
            name = cx.script.feature(cx.say(slot, "lacks" if is_usual else "has an impl of", bound))
            earlier = [other for other in facts if other.name == bound.name]
            facts[bound] = name
            self._keep_declarable(slot, bound, name)
            for other in earlier:
                cx.script.require_later(partial(self._agreement, slot, bound, other))
            cx.script.require_later(lambda: self._consequences(slot, bound))
            cx.script.require_later(lambda: self._as_variant(slot, bound))
        return not_(facts[bound]) if is_usual else facts[bound]

    def _keep_declarable(self, slot: Type, bound: Bound, departs: str) -> None:
        """Some real types do what no new struct can. A proof covers them, and a witness does without."""
        cx, script = self.cx, self.cx.script
        if cx.static(bound) is not bound:
            script.leave_open("a new type's impl is for one lifetime and not another")
        if bound.name in AUTO_TRAITS[2:]:
            script.leave_open("no declaration lacks `Unpin`", not_(departs))
        elif bound.name == DROP:
            script.leave_open(
                "no declaration is both `Copy` and `Drop`", not_(and_(departs, self.own(slot, Bound(COPY))))
            )
        elif bound.name in FN_TRAITS:
            script.leave_open("only a function or a closure can be called", not_(departs))
            if type(bound.args[0]) is ty.Tuple and not bound.flags & HAS_UNNAMED:
                result = bound.associated.get("Output", ty.UNIT)
                cx.universe.slot(cx.static(ty.FnPointer(bound.args[0].args, result)))

    def _agreement(self, slot: Type, first: Bound, second: Bound) -> str:
        """Two bounds with equal arguments speak of one impl, which has one value for each associated type."""
        if first.associated.keys() != second.associated.keys():
            return TRUE
        equal, mine, theirs = self.cx.lifetimes.equal, self.own(slot, first), self.own(slot, second)
        same_impl = all_of(map(equal, first.trait_args, second.trait_args))
        same_value = all_of(map(equal, first.associated.values(), second.associated.values()))
        return implies(same_impl, and_(implies(same_value, iff(mine, theirs)), implies(and_(mine, theirs), same_value)))

    def _consequences(self, slot: Type, bound: Bound) -> str:
        """The replay does not check that a witness's impls are valid, so what cannot be an axiom is a restriction."""
        script, own = self.cx.script, self.own(slot, bound)
        if bound.associated:
            script.require(implies(own, self.own(slot, bound.trait)))
        try:
            is_valid = implies(own, all_of(self._needs(slot, bound)))
        except Inexact as gap:
            script.leave_open(str(gap), not_(own))
            return TRUE
        if type(is_valid) is Holds or self._stay_valid:
            return is_valid
        script.leave_open("an impl that is valid as written may lack a supertrait or bound once substituted", is_valid)
        return TRUE

    @cached_property
    def _stay_valid(self) -> bool:
        return impls_stay_valid(self.cx)

    def _needs(self, slot: Type, bound: Bound) -> Iterator[str]:
        """An impl needs its supertraits, and its arguments and associated types must meet their bounds."""
        cx, definition = self.cx, self.cx.program.trait(bound.name)
        if not bound.associated:
            if definition.implied:
                raise Inexact("a supertrait puts a bound on an associated type of a type that is not named")
            values = cx.traits.bounds.arguments(slot, bound)
            yield from (cx.traits.holds(slot, cx.instantiate(parent, values)) for parent in definition.supertraits)
            for each in definition.generics.predicates:
                if type(each) is Implements and each.subject in definition.generics.params[1:]:
                    yield cx.traits.holds(values[each.subject], cx.instantiate(each.bound, values))
        for name, value in bound.associated.items():
            subject = ty.Projection(ty.SELF, Bound(bound.name, definition.generics.params[1:]), name)
            for each in definition.associated_types[name]:
                if type(each) is Implements and each.subject is subject and not each.bound.trait.flags & ty.HAS_PARAM:
                    promised = each.bound.trait if each.bound.flags & ty.HAS_PARAM else each.bound
                    if promised.name == SIZED:
                        cx.script.require(implies(self.own(slot, bound), cx.traits.holds(value, promised)))
                    else:
                        yield cx.traits.holds(value, cx.normal(promised))

    def _as_variant(self, slot: Type, bound: Bound) -> str:
        """Where the slot is a variant of another, what it has follows from what that has."""
        cx, own, cases = self.cx, self.own(slot, bound), []
        pairs = cx.variant_of or {}
        for (variant, enum), is_variant in pairs.items():
            if bound.name == SIZED and slot in (variant, enum):
                cases.append(implies(is_variant, own))
            elif variant is slot and bound.name in AUTO_TRAITS:
                from_contents = implies(is_variant, iff(own, cx.traits.holds(enum, bound)))
                if cx.dialect.impls_on_variants:
                    cx.script.leave_open("a variant may have its own impl of an auto trait", from_contents)
                    from_contents = implies(and_(is_variant, cx.traits.holds(enum, bound)), own)
                cases.append(from_contents)
            elif variant is slot:
                siblings = [(name, each) for (each, its_enum), name in pairs.items() if its_enum is enum]
                inherited = self._inherited(enum, bound, siblings)
                is_possible = or_(inherited, truth(cx.dialect.impls_on_variants))
                cases.append(implies(is_variant, implies(own, is_possible)))
                if not (bound.associated and cx.dialect.impls_on_variants):
                    cases.append(implies(and_(is_variant, inherited), cx.traits.holds(slot, bound.trait)))
        return all_of(cases)

    def _inherited(self, enum: Type, bound: Bound, siblings: Sequence[tuple[str, Type]]) -> str:
        if self.cx.dialect.variant_bounds != "inherit":
            return FALSE
        return any_of(way.applies for way in inherited_ways(self.cx.traits, enum, bound, siblings))
