"""Errors where a lifetime, or a type parameter, is not known to live as long as the body needs."""

from collections.abc import Iterator
from functools import cached_property

from semantics.checker.lifetimes.assumptions import Assumptions, header_types
from semantics.checker.lifetimes.constraints import Cause, Trail, blame
from semantics.checker.lifetimes.messages import is_elided, outlives_error, show_lifetime, too_specific
from semantics.checker.lifetimes.positions import STATIC_REGION
from semantics.checker.lifetimes.schemes import signature_of
from semantics.checker.lifetimes.state import Walk
from semantics.diagnostics import Diagnostic
from semantics.model import types as ty
from semantics.model.core import SideCondition
from semantics.model.declarations import ConstDef, FunctionDef, ImplDef
from semantics.model.judgments import And, Formula, Implies, Outlives
from semantics.model.types import Type


class OutlivesCheck:
    """`conditions` gathers what the body asks of the item's lifetimes, whether or not that holds."""

    def __init__(self, w: Walk, definition: FunctionDef | ConstDef) -> None:
        self.w, self.graph, self.definition = w, w.graph, definition
        self.lifetimes = list(w.schemes.free)
        self.conditions: list[SideCondition] = []

    @cached_property
    def assumed(self) -> Assumptions:
        return Assumptions(self.w.schemes, (*signature_of(self.definition), *header_types(self.definition.owner)))

    def errors(self) -> Iterator[Diagnostic]:
        if any(regions for (_, regions), _, _ in self.graph.tests):
            self.assumed.reduce_tests(self.graph)
        yield from self._rigid_regions()
        for region, boundary in reversed(self.w.placeholders.items()):
            yield from self._placeholder(region, boundary)
        for region in range(1, self.graph.free):
            if region in self.graph.edges:
                yield from self._free_region(region)
        if self.graph.tests:
            yield from self.assumed.unmet_tests(self.graph)

    def _rigid_regions(self) -> Iterator[Diagnostic]:
        """One that stands for every lifetime is known to outlive no other, and only `'static` outlives it."""
        graph = self.graph
        for region, cause in graph.rigid.items():
            reached = graph.search(region, lambda other: other not in graph.flexible)
            if not graph.flexible.issuperset(reached.keys() - {region}):
                yield too_specific(cause)
        for region, cause in graph.rigid.items():
            if cause.kind != "assumption":
                graph.outlives(region, STATIC_REGION, cause._replace(kind="step"))

    def _free_region(self, longer: int) -> Iterator[Diagnostic]:
        needed, trail = self.graph.needs_of(longer)
        for shorter in needed:
            self._rely(Outlives(self.lifetimes[longer], self.lifetimes[shorter]), blame(trail, shorter))
        unmet = next((shorter for shorter in needed if not self.assumed.outlives(longer, shorter)), None)
        if unmet is not None:
            yield self._region_error(self.lifetimes[longer], self.lifetimes[unmet], blame(trail, unmet))
        else:
            yield from self._uncaptured(longer, trail)

    def _rely(self, needed: Outlives, cause: Cause) -> None:
        facts: tuple[Formula, ...] = tuple(self.assumed.facts())
        self.conditions.append(SideCondition(Implies(And(facts), needed) if facts else needed, cause.span))

    def _region_error(self, longer: Type, shorter: Type, cause: Cause) -> Diagnostic:
        params = signature_of(self.definition)[:-1]
        holders = {
            each: [i for i, param in enumerate(params) if each in ty.subterms(param)] for each in (longer, shorter)
        }
        code = None
        if shorter is ty.STATIC:
            code = "E0521" if cause.kind == "argument" and holders[longer] else None
        elif is_elided(longer) != is_elided(shorter):
            elided = longer if is_elided(longer) else shorter
            code = "E0621" if holders[elided] and self._may_be_named(elided, holders[elided][0]) else None
        return outlives_error(code, longer, shorter, cause)

    def _may_be_named(self, elided: Type, position: int) -> bool:
        """Whether to ask for a name in place of a parameter's elided lifetime."""
        function = self.definition
        if not isinstance(function, FunctionDef) or (isinstance(function.owner, ImplDef) and function.owner.trait):
            return False
        is_inherited = elided in function.generics.params[: function.generics.inherited]
        return not (is_inherited or (function.has_receiver and position == 0))

    def _uncaptured(self, longer: int, trail: Trail) -> Iterator[Diagnostic]:
        """A lifetime that ends up in a hidden type must outlive one that the `impl Trait` captures."""
        for opaque, (_, regions) in self.w.hidden.items():
            reached = next((region for region in regions if region in trail), None)
            if reached is None:
                continue
            captured = [opaque.args[index] for index in self.w.positions.captured_by(opaque.label)]
            allowed = [STATIC_REGION, *(self.w.schemes.free[each] for each in captured if type(each) is ty.Lifetime)]
            is_exact = reached == longer or longer in self.graph.search(reached, self.graph.is_free)
            allowed = [each for each in allowed if not is_exact or self.assumed.outlives(each, longer)]
            if not any(self.assumed.outlives(longer, region) for region in allowed):
                name = self.lifetimes[longer]
                yield Diagnostic(
                    "E0700",
                    f"the hidden type captures {show_lifetime(name)}, which does not appear in its bounds",
                    blame(trail, reached).span,
                    help=f"add `+ {ty.ERASED if is_elided(name) else name}` to the `impl Trait`",
                )

    def _is_implied(self, longer: int, shorter: int, boundary: int, trail: Trail) -> bool:
        """Whether a closure's parameters imply a bound, perhaps given one outside it, which is then asked for."""
        implied = self.w.implied
        known = implied.search(longer, lambda other: other < boundary)
        if shorter in known:
            return True
        below = next((each for each in known if each < boundary), None)
        above = (each for each in implied.edges if each < boundary and shorter in implied.search(each, implied.is_free))
        outer = shorter if shorter < boundary else next(above, None)
        if below is None or outer is None:
            return False
        self.graph.outlives(below, outer, blame(trail, shorter))
        return True

    def _placeholder(self, region: int, boundary: int) -> Iterator[Diagnostic]:
        trail = self.graph.search(region, lambda other: other < boundary)
        needed = (each for each in trail if each < boundary or self.w.placeholders.get(each) == boundary)
        outside = next((each for each in needed if not self._is_implied(region, each, boundary, trail)), None)
        if outside is not None:
            cause = blame(trail, outside)
            advice = "a closure's argument is borrowed only for the call; keep a copy of the data instead"
            if region == boundary:
                advice = "the closure may be called again, so it cannot give out a borrow of what it holds"
            if cause.kind in ("assignment", "argument") and outside < boundary:
                yield Diagnostic("E0521", "borrowed data escapes outside of closure", cause.span, help=advice)
            else:
                yield Diagnostic(None, "lifetime may not live long enough", cause.span, help=advice)
