"""The outlives constraints of one body: a graph of regions, with the reason for each edge."""

from collections.abc import Callable, Container
from typing import Literal, NamedTuple

from semantics.checker.lifetimes.positions import STATIC_REGION, UNKNOWN, Regions
from semantics.checker.lifetimes.requirements import FIRST_LOCAL
from semantics.checker.lifetimes.schemes import Scheme, Schemes, Typed
from semantics.diagnostics import Span
from semantics.model.types import Type
from semantics.registry import Rule

Kind = Literal[
    "return", "cast", "assignment", "argument", "annotation", "generic argument", "bound", "assumption", "step"
]

_INTEREST = {"return": 0, "cast": 1, "assignment": 2, "argument": 2, "annotation": 2, "generic argument": 3, "bound": 4}


class Cause(NamedTuple):
    kind: Kind
    span: Span
    rule: Rule | None = None


Trail = dict[int, tuple[int, Cause] | None]
"""The regions that a search has reached, nearest first, each with the edge by which it was reached."""


class Constraints:
    """Regions are numbers: 0 is `'static`, then come the item's lifetimes, and from `free` up those to be inferred."""

    def __init__(self, known: Schemes) -> None:
        self.positions = known.positions
        self.free = self.size = len(known.free)
        self.edges: dict[int, list[tuple[int, Cause]]] = {}
        self.tests: list[tuple[Typed, int, Cause]] = []
        self.rigid: dict[int, Cause] = {}
        self.flexible: set[int] = set()
        """The regions that are chosen after the rigid ones, and so may depend on them."""

    def is_free(self, region: int) -> bool:
        return 0 <= region < self.free

    def region(self) -> int:
        self.size += 1
        return self.size - 1

    def fresh(self, term: Type, like: Regions = ()) -> Regions:
        """New regions for a type. Those that may be bound are copied from `like`, or else are unknown."""
        bindable = self.positions.shape(term).bindable
        return tuple([(like[i] if like else UNKNOWN) if each else self.region() for i, each in enumerate(bindable)])

    def opened(self, pointer: Type, regions: Regions) -> tuple[list[Typed], list[int]]:
        """The parts of a signature with a new region for each that it binds, and those new regions."""
        regions, bound = self._unbound(regions)
        return list(zip(pointer.args, self.positions.split(pointer, regions), strict=True)), bound

    def outlives(self, longer: int, shorter: int, cause: Cause) -> None:
        if longer > 0 and shorter >= 0 and longer != shorter:
            self.edges.setdefault(longer, []).append((shorter, cause))

    def subtype(self, source: Typed, target: Typed, cause: Cause) -> None:
        term, wanted = target
        if wanted:
            found = source[1] if source[0] is term else self.positions.transfer(source[1], source[0], term)
            variances = self.positions.shape(term).variances
            self._relate(variances, found, wanted, cause)
            if min(wanted) < UNKNOWN or min(found) < UNKNOWN:
                for at, variance, is_flat in self.positions.binders(term):
                    compare = self._compare_binders if is_flat else self._compare_inner_binders
                    compare(variance, variances[at], found[at], wanted[at], cause)

    def _relate(self, variances: str, found: Regions, wanted: Regions, cause: Cause) -> None:
        for variance, longer, shorter in zip(variances, found, wanted, strict=True):
            if variance not in "-*":
                self.outlives(longer, shorter, cause)
            if variance in "-=":
                self.outlives(shorter, longer, cause)

    def _compare_binders(self, variance: str, variances: str, found: Regions, wanted: Regions, cause: Cause) -> None:
        """For all lifetimes that the supertype binds, the subtype must have some that fit."""
        for side in {"+": "+", "-": "-", "=": "+-"}.get(variance, ""):
            (own, own_bound), (asked, asked_bound) = self._unbound(found), self._unbound(wanted)
            some, every = (own_bound, asked_bound) if side == "+" else (asked_bound, own_bound)
            self.flexible.update(some)
            self.rigid |= dict.fromkeys(every, Cause("cast", cause.span))
            self._relate(variances, own, asked, cause)

    def _compare_inner_binders(self, _: str, variances: str, found: Regions, wanted: Regions, cause: Cause) -> None:
        """Where binders nest, just the plainest fault is seen: a named lifetime where any must be accepted."""
        bound = [(sign, own) for sign, own, mark in zip(variances, found, wanted, strict=True) if mark < UNKNOWN]
        if all(sign in "-=" for sign, _ in bound) and any(self.is_free(own) for _, own in bound):
            self.refuse_as_too_specific(Cause("cast", cause.span))

    def refuse_as_too_specific(self, cause: Cause) -> None:
        self.rigid[every := self.region()] = cause
        self.outlives(every, STATIC_REGION, cause)

    def _unbound(self, regions: Regions) -> tuple[Regions, list[int]]:
        bound = {mark: self.region() for mark in dict.fromkeys(regions) if mark < UNKNOWN}
        return tuple([bound.get(region, region) for region in regions]), list(bound.values())

    def equate(self, left: Regions, right: Regions, cause: Cause) -> None:
        for one, other in zip(left, right, strict=True):
            self.outlives(one, other, cause)
            self.outlives(other, one, cause)

    def instantiate(self, scheme: Scheme, cause: Cause, given: Regions = ()) -> list[Typed]:
        """Require what a scheme does, with the given regions for its first ones and new ones for the rest."""
        if not (scheme.size or scheme.edges or scheme.tests):
            return scheme.types
        start = self.size
        self.size += scheme.size - len(given)
        frame = [*given, *range(start, self.size)]

        def renumbered(regions: Regions) -> Regions:
            return tuple([each if each < FIRST_LOCAL else frame[each - FIRST_LOCAL] for each in regions])

        for edge in scheme.edges:
            longer, shorter = renumbered(edge)
            self.outlives(longer, shorter, cause)
        for (subject, regions), region in scheme.tests:
            self.tests.append(((subject, renumbered(regions)), renumbered((region,))[0], cause))
        if scheme.rigid:
            self.flexible.update(renumbered(scheme.flexible))
            for region, is_assumed in zip(renumbered(tuple(scheme.rigid)), scheme.rigid.values(), strict=True):
                self.rigid[region] = cause._replace(kind="assumption") if is_assumed else cause
        return [(term, regions and renumbered(regions)) for term, regions in scheme.types]

    def search(self, start: int, is_end: Callable[[int], bool], skipped: Container[int] = ()) -> Trail:
        """The regions that `start` must outlive. The search does not go on from one that `is_end`."""
        trail: Trail = {start: None}
        pending = [start]
        for longer in pending:
            for shorter, cause in self.edges.get(longer, ()):
                if shorter not in trail and shorter not in skipped:
                    trail[shorter] = (longer, cause)
                    if not is_end(shorter):
                        pending.append(shorter)
        return trail

    def needs_of(self, longer: int) -> tuple[list[int], Trail]:
        """The free regions that a free region must outlive."""
        trail = self.search(longer, self.is_free)
        return sorted(region for region in trail if self.is_free(region) and region != longer), trail


def blame(trail: Trail, end: int) -> Cause:
    """Of the reasons on the way to a region, the last of those that say most, as rustc picks it."""
    causes = []
    while step := trail[end]:
        end, cause = step
        causes.append(cause)
    chosen = min(causes, key=lambda cause: _INTEREST.get(cause.kind, 5))
    return chosen._replace(rule=next((cause.rule for cause in causes if cause.rule), None))
