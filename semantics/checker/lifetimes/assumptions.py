"""What an item may assume about lifetimes: its written bounds, and those that its signature implies."""

from collections.abc import Iterable, Iterator

from semantics.checker.lifetimes.constraints import Constraints
from semantics.checker.lifetimes.declared import carried_predicates, declared_outlives
from semantics.checker.lifetimes.messages import parameter_error
from semantics.checker.lifetimes.positions import STATIC_REGION
from semantics.checker.lifetimes.schemes import Schemes, Typed, projection_outliving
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
        pairs: list[tuple[int | Type, int]] = [*needs.edges, *((term, region) for (term, _), region in needs.tests)]
        self._projections = [test for test in needs.tests if test[0][1]]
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
        return self._is_promised(subject, region)

    def _is_promised(self, subject: Type, region: int) -> bool:
        """Whether a projection may outlive a region by its trait's bound, or because its parts do."""
        program = self.schemes.program
        if any(each.subject is subject for each in declared_outlives(program, carried_predicates(program, subject))):
            return True
        needs = self.schemes.requirements()
        needs.outlives(ty.Tuple(subject.args), ty.STATIC)
        return all(self.outlives(part, region) for (part, _), _ in needs.tests)

    def reduce_tests(self, graph: Constraints) -> None:
        """A projection with lifetimes, of which nothing is assumed, asks something of those lifetimes."""
        assumed = {term for (term, _), _ in self._projections}
        pending, graph.tests = graph.tests, []
        while pending:
            (subject, regions), region, cause = test = pending.pop()
            if regions and subject not in assumed:
                kept, graph.tests = graph.tests, pending
                graph.instantiate(self.schemes.get(projection_outliving, subject), cause, (region, *regions))
                graph.tests = kept
            else:
                graph.tests.append(test)
        graph.tests.reverse()

    def _is_assumed_of_another(self, graph: Constraints, subject: Typed, shorter: int) -> bool:
        """Whether all that is assumed of a projection is surely assumed with other lifetimes in it."""

        def differs(own: int, assumed: int) -> bool:
            longer = [each for each in graph.search(own, graph.is_free) if graph.is_free(each)] if own >= 0 else []
            return assumed >= 0 and not all(self.outlives(assumed, each) for each in longer)

        others = [regions for (term, regions), _ in self._projections if term is subject[0]]
        if not others or not all(any(map(differs, subject[1], regions)) for regions in others):
            return False
        return not self._is_promised(subject[0], shorter)

    def unmet_tests(self, graph: Constraints) -> Iterator[Diagnostic]:
        """An error for each parameter or projection that may not outlive all that a region must."""
        for typed, region, cause in graph.tests:
            subject = typed[0]
            reached = graph.search(region, graph.is_free) if region >= graph.free else [region]
            for shorter in sorted(filter(graph.is_free, reached)):
                if self.outlives(subject, shorter) and not self._is_assumed_of_another(graph, typed, shorter):
                    continue
                if typed[1] or not self._is_lengthened(graph, subject, shorter):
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
