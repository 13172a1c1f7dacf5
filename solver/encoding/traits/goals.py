"""`S: Trait`, as the first of the ways in which a type may have a trait."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING

from semantics.limits import MONOMORPHIZATION_DEPTH
from semantics.model import types as ty
from semantics.model.types import Bound, Projection, Type
from semantics.rules.names import AUTO_TRAITS, SIZED
from solver.encoding.terms import HAS_UNKNOWN, HAS_UNNAMED, Unknown, Unnamed, is_open, is_set, unknowns_in
from solver.encoding.traits.automatic import automatic_ways
from solver.encoding.traits.bounds import Bounds, Goal, equating, for_part
from solver.encoding.traits.builtin import builtin_ways
from solver.encoding.traits.impls import impl_ways
from solver.encoding.traits.ways import Way
from solver.smtlib import FALSE, TRUE, Fails, Holds, Inexact, all_of, and_, any_of, not_, or_, truth

if TYPE_CHECKING:
    from solver.encoding.encoder import Encoder


class Traits:
    """Goals are unfolded at once, but for a variable's members. Those are smaller, so that cycle is no true one."""

    def __init__(self, cx: "Encoder") -> None:
        self.cx = cx
        self.bounds = Bounds(cx)
        self.projecting: set[Type] = set()
        self._known: dict[Goal, str] = {}
        self._open: dict[Goal, int] = {}
        self._shallowest_cycle = self._limit = 0

    def holds(self, subject: Type, bound: Type) -> str:
        """Whether a normal term meets a normal bound, with its equalities."""
        assert type(bound) is Bound
        goal, depth = (subject, bound), len(self._open)
        if goal in self._known:
            return self._known[goal]
        if goal in self._open:
            self._shallowest_cycle = min(self._shallowest_cycle, self._open[goal])
            return truth(bound.name == SIZED or bound.name in AUTO_TRAITS)
        self.cx.deadline.remaining()
        if not depth:
            self._limit = MONOMORPHIZATION_DEPTH + 2 * max(subject.depth, bound.depth)
        elif depth > self._limit:
            raise Inexact(f"the impls lead past the limit of {MONOMORPHIZATION_DEPTH} nested trait bounds")
        outer, self._shallowest_cycle, self._open[goal] = self._shallowest_cycle, depth, depth
        try:
            formula = self._share(self._unfold(subject, bound), goal)
        finally:
            del self._open[goal]
            is_final, self._shallowest_cycle = self._shallowest_cycle >= depth, min(outer, self._shallowest_cycle)
        if is_final:
            self._known[goal] = formula
        return formula

    def _share(self, formula: str, goal: Goal) -> str:
        return self.cx.script.define(formula, None if goal[1].name == SIZED else self.cx.say(goal[0], ":", goal[1]))

    def _unfold(self, subject: Type, bound: Bound) -> str:
        cx = self.cx
        if type(subject) is Unknown and bound.name == SIZED and cx.universe.variables[subject].is_sized:
            return TRUE
        if type(subject) is Unknown and not cx.slots.are_sets:
            return self.each_member(subject, bound, [at for at, arg in enumerate(bound.args) if arg is subject])
        declared = cx.program.trait(bound.name).associated_types if bound is not bound.trait else {}
        if not bound.associated.keys() <= declared.keys():
            parts = [each for each in self.bounds.implied(subject, bound) if each.associated]
            return all_of(self.holds(subject, cx.normal(each)) for each in (bound.trait, *parts))
        earlier, cases = FALSE, []
        for way in self.ways(subject, bound.trait):
            if type(way.applies) is Fails:
                continue
            if bound.name != SIZED:
                cx.use(way.rule)
            if bound is bound.trait:
                cases.append(way.applies)
            else:
                gives = all_of(self._gives(way, subject, bound.trait, *each) for each in bound.associated.items())
                cases.append(and_(way.applies, not_(earlier), gives))
                earlier = or_(earlier, way.applies)
            if type(way.applies) is Holds:
                break
        return any_of(cases)

    def _gives(self, way: Way, subject: Type, trait: Bound, name: str, wanted: Type) -> str:
        cx = self.cx
        if way.associated is None:
            return cx.unnamed_impls.own(subject, equating(trait, {name: wanted}))
        value = way.associated(name)
        is_own = value is Projection(subject, trait, name)
        if type(value) is Projection and value.flags & (HAS_UNKNOWN | HAS_UNNAMED) and not is_own:
            return self.holds(cx.normal(value.subject), cx.normal(equating(value.bound, {value.name: wanted})))
        return cx.lifetimes.equal(cx.normal(value), wanted)

    def ways(self, subject: Type, trait: Bound) -> Iterator[Way]:
        """In order of precedence: bounds, impls, what the compiler supplies, and what the proposal does."""
        cx = self.cx
        for given, bound in (*self.bounds.assumed(subject, trait.name), *self._carried_by_slots(subject, trait.name)):
            applies = self.is_goal(given, bound.trait, subject, trait)
            yield Way("trait-bound", applies, partial(_associated_by, bound, subject, trait))
        if type(subject) is Unnamed:
            yield from cx.unnamed_impls.ways(subject, trait, list(impl_ways(self, subject, trait)))
            return
        yield from impl_ways(self, subject, trait)
        yield from builtin_ways(self, subject, trait)
        yield from automatic_ways(self, subject, trait)

    def _carried_by_slots(self, subject: Type, trait: str) -> list[Goal]:
        """A set may turn out to be one trait member or `dyn`, whose own associated types come before any impl's."""
        if not (is_set(subject) and is_open(subject)):
            return []
        carriers = [slot for slot in self.cx.slots.all if isinstance(slot, ty.TraitMember | ty.Dyn)]
        return [goal for slot in carriers for goal in self.bounds.assumed(slot, trait) if goal[1].associated]

    def is_goal(self, given: Type, bound: Bound, subject: Type, trait: Bound) -> str:
        """A bound that is known speaks of this very type, with these very arguments."""
        cx = self.cx
        if type(given) is ty.Param and given is not subject and not cx.setting.unknowns:
            return FALSE
        pairs = zip((given, *bound.args), (subject, *trait.args), strict=False)
        return all_of(TRUE if mine is theirs else cx.lifetimes.equal(cx.normal(mine), theirs) for mine, theirs in pairs)

    def each_member(self, whole: Type, bound: Bound, following: Sequence[int] = (), *, fails: bool = False) -> str:
        """Each member meets a bound, or each fails it. The arguments at `following` are the member itself."""
        cx = self.cx

        def test(traits: Traits, member: Type) -> str:
            if type(whole) is Unknown and whole in unknowns_in(member):
                return TRUE
            met = traits.holds(member, for_part(bound, following, member))
            return not_(met) if fails else met

        def of_variable(variable: Type) -> str:
            fact = cx.slots.every_later(variable, partial(test, cx.traits), (bound, f"{following} {fails}"))
            if cx.setting.any_traits and not (following or fails):
                cx.trait_members.hand_down(variable, fact, ty.TraitMember(bound.trait), bound.trait)
            return fact

        return all_of(
            of_variable(each) if type(each) is Unknown else test(self, each) for each in cx.slots.members(whole)
        )


class Supposing(Traits):
    """Traits as they would be if some types had some more, each on a condition.

    The conditions speak of a value that a quantifier binds, so formulas that depend on them cannot be named.
    """

    def __init__(self, cx: "Encoder", supposed: Sequence[tuple[str, Type, Type]]) -> None:
        super().__init__(cx)
        self.subjects = {subject for _, subject, _ in supposed}
        self.supposed: dict[tuple[Type, str], list[tuple[str, Bound]]] = {}
        for condition, subject, bound in supposed:
            assert type(bound) is Bound
            for implied in self.bounds.implied(subject, bound):
                self.supposed.setdefault((subject, implied.name), []).append((condition, implied))

    def holds(self, subject: Type, bound: Type) -> str:
        if self.subjects.isdisjoint(ty.subterms(subject, bound)):
            return self.cx.traits.holds(subject, bound)
        return super().holds(subject, bound)

    def _share(self, formula: str, goal: Goal) -> str:
        return formula

    def ways(self, subject: Type, trait: Bound) -> Iterator[Way]:
        for condition, bound in self.supposed.get((subject, trait.name), ()):
            applies = and_(condition, self.is_goal(subject, bound.trait, subject, trait))
            yield Way("trait-bound", applies, partial(_associated_by, bound, subject, trait))
        yield from super().ways(subject, trait)


def _associated_by(bound: Bound, subject: Type, trait: Bound, name: str) -> Type:
    return bound.associated.get(name) or Projection(subject, trait, name)
