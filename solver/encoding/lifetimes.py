"""Outlives, and the relations between types that differ only in their lifetimes."""

from collections.abc import Iterator, Sequence
from itertools import permutations
from typing import TYPE_CHECKING

from semantics.model import types as ty
from semantics.model.judgments import Outlives
from semantics.model.types import ERASED, STATIC, Lifetime, Type
from solver.encoding.terms import Unknown, is_bound_lifetime, is_set
from solver.encoding.variance import EQUAL, LONGER, SHORTER, Variance, Variances, compose
from solver.smtlib import FALSE, TRUE, all_of, and_, any_of, implies, or_, truth

if TYPE_CHECKING:
    from solver.encoding.encoder import Encoder


class Lifetimes:
    """Lifetime variables are ordered by free Booleans. Under `generic` the order is what the bounds give."""

    def __init__(self, cx: "Encoder", variables: Sequence[Type], assumed: Sequence[Outlives]) -> None:
        self.cx = cx
        self.variables = variables
        self.order: dict[tuple[Type, Type], str] = {}
        for longer in variables:
            for shorter in (*variables, STATIC):
                if shorter is not longer:
                    self.order[longer, shorter] = cx.script.declare(cx.say(longer, "outlives", shorter))
        self._assumed: dict[Type, list[Type]] = {}
        for bound in assumed:
            for component in _components(bound.subject):
                self._assumed.setdefault(component, []).append(bound.lifetime)
        self._variances = Variances(cx.program)
        self._related: dict[tuple[Type, Type, Variance], str] = {}

    def axioms(self) -> Iterator[str]:
        for first, second, third in permutations((*self.variables, STATIC), 3):
            chain = and_(self._precedes(first, second), self._precedes(second, third))
            yield implies(chain, self._precedes(first, third))

    def outlives(self, subject: Type, lifetime: Type) -> str:
        self.cx.use("outlives")
        return all_of(self._component_outlives(component, lifetime) for component in _components(subject))

    def _component_outlives(self, component: Type, lifetime: Type) -> str:
        direct = TRUE if component in self.cx.setting.generics.const_types else self._precedes(component, lifetime)
        if not isinstance(component, ty.Projection | ty.Opaque):
            return direct
        return or_(direct, all_of(self.outlives(arg, lifetime) for arg in component.args))

    def _precedes(self, longer: Type, shorter: Type) -> str:
        if longer is shorter or longer is STATIC or longer is ERASED or shorter is ERASED:
            return TRUE
        if (longer, shorter) in self.order:
            return self.order[longer, shorter]
        reached = [longer]
        for each in reached:
            reached += [bound for bound in self._assumed.get(each, ()) if bound not in reached]
        return truth(shorter in reached or STATIC in reached)

    def equal(self, left: Type, right: Type) -> str:
        return self.relate(left, right, EQUAL)

    def subtype(self, left: Type, right: Type) -> str:
        return self.relate(left, right, LONGER)

    def relate(self, left: Type, right: Type, variance: Variance) -> str:
        """The types are equal but for lifetimes, and each lifetime on the left compares as `variance` says."""
        static = self.cx.static
        if left is right or not variance or (static(left) is left and static(right) is right):
            return self.cx.slots.equal(static(left), static(right))
        key = (left, right, variance)
        if key not in self._related:
            self._related[key] = self.cx.script.define(self._relate(left, right, variance))
        return self._related[key]

    def _relate(self, left: Type, right: Type, variance: Variance) -> str:
        if type(left) is Lifetime:
            longer = self._precedes(left, right) if variance & LONGER else TRUE
            return and_(longer, self._precedes(right, left) if variance & SHORTER else TRUE)
        if is_set(left) or is_set(right):
            back = compose(SHORTER, variance)
            return and_(self.includes(left, right, variance), self.includes(right, left, back))
        if left.head != right.head:
            return FALSE
        positions = zip(left.args, right.args, self._variances.of_arguments(left), strict=True)
        return all_of(self.relate(mine, theirs, compose(variance, own)) for mine, theirs, own in positions)

    def includes(self, part: Type, whole: Type, variance: Variance) -> str:
        """Each member of `part` relates to some member of `whole`."""
        slots, static = self.cx.slots, self.cx.static
        if static(part) is part and static(whole) is whole:
            return slots.includes(part, whole)
        for member in slots.split(whole)[1].terms:
            self.cx.universe.slot(static(member))
        return all_of(
            slots.every(member, lambda slot: self.finds(slot, whole, variance), (whole, str(variance)))
            if type(member) is Unknown
            else self.finds(member, whole, variance)
            for member in slots.members(part)
        )

    def finds(self, member: Type, whole: Type, variance: Variance) -> str:
        """A written member relates to some member of `whole`. Those of a variable have only `'static` lifetimes."""
        slots, erased = self.cx.slots, self.cx.static(member)
        if erased is member and self.cx.static(whole) is whole:
            return slots.contains(whole, member)
        variables, written = slots.split(whole)
        if member in written.terms:
            return TRUE
        held = any_of(slots.has(variable, erased) for variable in variables)
        alike = [other for other in written.terms if other.head == member.head] if member.args else []
        choices = [and_(held, self.relate(member, erased, variance))]
        return any_of(choices + [self.relate(member, other, variance) for other in alike])


def _components(term: Type) -> Iterator[Type]:
    """The parts of a type that limit how long it lives."""
    seen = {term}
    pending = [term]
    while pending:
        part = pending.pop()
        if isinstance(part, Lifetime | ty.Param | ty.Projection | ty.Opaque):
            if not is_bound_lifetime(part):
                yield part
        elif not isinstance(part, ty.ConstMember):
            args = part.args[:1] if isinstance(part, ty.Array) else part.args
            pending += [arg for arg in args if arg not in seen]
            seen.update(args)
