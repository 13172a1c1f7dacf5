"""What an item may assume about lifetimes: its written bounds, and those that its signature implies."""

from collections.abc import Iterable, Iterator

from semantics.checker.lifetimes.constraints import Constraints
from semantics.checker.lifetimes.declared import carried_predicates, declared_outlives
from semantics.checker.lifetimes.messages import parameter_error
from semantics.checker.lifetimes.positions import STATIC_REGION
from semantics.checker.lifetimes.schemes import Schemes
from semantics.diagnostics import Diagnostic
from semantics.model import types as ty
from semantics.model.declarations import ImplDef, TraitDef
from semantics.model.judgments import Outlives
from semantics.model.types import Type


def header_types(owner: ImplDef | TraitDef | None) -> tuple[Type, ...]:
    """The types of an impl's header, which are well formed wherever the impl is used."""
    if not isinstance(owner, ImplDef):
        return ()
    return (owner.subject, *(owner.trait.args if owner.trait else ()))


class Assumptions:
    """The closure of an item's bounds, given some types that are taken to be well formed."""

    def __init__(self, known: Schemes, well_formed: Iterable[Type]) -> None:
        self.schemes = known
        self.lifetimes = list(known.free)
        needs = known.requirements()
        needs.assume(known.generics.predicates)
        for term in well_formed:
            needs.well_formed(term)
            needs.well_formed(needs.normalize(term))
        self._shorter: dict[int | Type, list[int]] = {}
        pairs: list[tuple[int | Type, int]] = [*needs.edges, *needs.tests]
        for longer, shorter in pairs:
            self._shorter.setdefault(longer, []).append(shorter)
        self._closures: dict[int | Type, set[int]] = {}

    def outlived_by(self, subject: int | Type) -> set[int]:
        if subject not in self._closures:
            pending = [subject] if isinstance(subject, int) else list(self._shorter.get(subject, ()))
            found = self._closures[subject] = set(pending)
            while pending:
                more = set(self._shorter.get(pending.pop(), ())) - found
                found |= more
                pending += more
        return self._closures[subject]

    def outlives(self, subject: int | Type, region: int) -> bool:
        """Whether a region, a parameter or a projection is known to outlive a region."""
        if not self.outlived_by(subject).isdisjoint((region, STATIC_REGION)):
            return True
        if not isinstance(subject, ty.Projection):
            return subject in self.schemes.generics.const_types
        program = self.schemes.program
        if any(each.subject is subject for each in declared_outlives(program, carried_predicates(program, subject))):
            return True
        needs = self.schemes.requirements()
        needs.outlives(ty.Tuple(subject.args), ty.STATIC)
        return all(self.outlives(part, region) for part, _ in needs.tests)

    def unmet_tests(self, graph: Constraints) -> Iterator[Diagnostic]:
        """An error for each parameter or projection that may not outlive all that a region must."""
        for subject, region, cause in graph.tests:
            reached = graph.search(region, graph.is_free) if region >= graph.free else [region]
            for shorter in sorted(filter(graph.is_free, reached)):
                if not self.outlives(subject, shorter) and not self._is_lengthened(graph, subject, shorter):
                    yield parameter_error(subject, self.lifetimes[shorter], cause)
                    break

    def _is_lengthened(self, graph: Constraints, subject: Type, shorter: int) -> bool:
        """Whether a type outlives a lifetime that has to outlive `shorter`, so that the error is that lifetime's."""
        return any(shorter in graph.needs_of(region)[0] for region in self.outlived_by(subject))

    def facts(self) -> list[Outlives]:
        """All that is known of how the item's lifetimes outlive each other."""
        regions = range(len(self.lifetimes))
        pairs = [(a, b) for a in regions[1:] for b in regions if a != b and b in self.outlived_by(a)]
        return [Outlives(self.lifetimes[a], self.lifetimes[b]) for a, b in pairs]
