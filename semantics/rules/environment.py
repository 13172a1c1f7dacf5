"""What may be assumed inside an item, and the answers that have been worked out from it."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from semantics.diagnostics import LimitError
from semantics.limits import SUPERTRAITS
from semantics.model.declarations import Generics, Program
from semantics.model.judgments import Implements, Predicate
from semantics.model.types import (
    ERASED,
    HAS_LIFETIME,
    HAS_PARAM,
    HAS_PROJECTION,
    HAS_UNION,
    AssociatedEquals,
    Bound,
    Lifetime,
    Type,
)
from semantics.rules.sets import normalize_sets

_OPEN = HAS_PARAM | HAS_LIFETIME

Goal = tuple[Type, Bound]
"""A type and a bound that it should meet."""


class Overflow(LimitError):
    """The search for an impl went deeper than the limit."""


class Knowledge:
    """What all the environments of one program share."""

    def __init__(self) -> None:
        self.environments: dict[object, Environment] = {}
        self.closures: dict[str, tuple[str, tuple[Type, ...]]] = {}
        self.provisional: dict[object, Any] = {}
        """Answers that rest on a guess about a closure or an opaque type whose body is still being checked."""
        self.guesses = 0
        self.facts: dict[object, Any] = {}
        """Whatever a rule has worked out about a declaration."""


class Environment:
    """A program, with the predicates of some item assumed.

    With `reveal`, opaque types are the types that they hide. With `coherence_in`, a crate's name, a goal that some
    other crate could make true is never false.
    """

    def __init__(
        self, program: Program, generics: Generics, *, reveal: bool = False, coherence_in: str | None = None
    ) -> None:
        self.program = program
        self.dialect = program.dialect
        self.generics = generics
        self.reveal = reveal
        self.coherence_in = coherence_in
        self.knowledge = knowledge_of(program)
        self.answers: dict[object, Any] = {}
        self.facts: dict[object, Any] = {}
        self._assumed: dict[str, list[Goal]] | None = None

    def assumed(self, trait: str) -> Sequence[Goal]:
        """The assumptions about a trait, those that follow by supertraits included, with lifetimes erased."""
        if self._assumed is None:
            self._assumed = self._elaborate()
        return self._assumed.get(trait, ())

    def all_assumed(self) -> list[Goal]:
        self.assumed("")
        return [goal for goals in (self._assumed or {}).values() for goal in goals]

    def assuming(self, goals: Iterable[Goal]) -> "Environment":
        """This environment with more assumptions."""
        more = tuple([Implements(subject, bound) for subject, bound in goals])
        generics = Generics(self.generics.params, self.generics.predicates + more)
        return Environment(self.program, generics, reveal=self.reveal) if more else self

    def _elaborate(self) -> dict[str, list[Goal]]:
        goals = trait_goals(self.generics.predicates, {})
        self._assumed = _by_trait(self.program, goals)
        if any((subject.flags | bound.flags) & HAS_PROJECTION for subject, bound in self.all_assumed()):
            from semantics.rules.traits.queries import normalize

            # An assumption may mention a projection that another one fixes.
            goals = [
                (normalize(self, subject), bound.with_args(normalize(self, bound).args))
                for subject, bound in self.all_assumed()
            ]
            self.answers.clear()
            return _by_trait(self.program, goals)
        return self._assumed


def knowledge_of(program: Program) -> Knowledge:
    known: Knowledge | None = program.memo.get(Knowledge)
    if known is None:
        known = program.memo[Knowledge] = Knowledge()
    return known


_NO_GENERICS = Generics()


def environment(program: Program, generics: Generics | None = None, *, reveal: bool = False) -> Environment:
    """The environment inside an item with these generics. Items that assume nothing share one."""
    if generics is None or not (generics.params or generics.predicates):
        generics = _NO_GENERICS
    environments = knowledge_of(program).environments
    found = environments.get((generics, reveal))
    if found is None:
        found = environments[generics, reveal] = Environment(program, generics, reveal=reveal)
    return found


def describe_closure(program: Program, name: str, kind: str, captured: Iterable[Type]) -> None:
    """Record the strongest of `Fn`, `FnMut` and `FnOnce` that a closure implements, and the types that it holds."""
    known = knowledge_of(program)
    known.closures[name] = (f"std::ops::{kind}", tuple(captured))
    known.provisional.clear()


def instantiate(term: Type, values: Mapping[Type, Type]) -> Type:
    """Substitute for parameters, erase lifetimes, and put the sets in normal form."""
    if term.flags & _OPEN:
        term = _instantiate(term, values, {})
    return normalize_sets(term) if term.flags & HAS_UNION else term


def _instantiate(term: Type, values: Mapping[Type, Type], done: dict[Type, Type]) -> Type:
    if not term.args:
        return ERASED if type(term) is Lifetime else values.get(term, term)
    result = done.get(term)
    if result is None:
        args = [_instantiate(arg, values, done) if arg.flags & _OPEN else arg for arg in term.args]
        result = done[term] = term.with_args(tuple(args))
    return result


def instantiate_bound(bound: Bound, values: Mapping[Type, Type]) -> Bound:
    return bound.with_args(tuple([instantiate(arg, values) for arg in bound.args])) if bound.args else bound


def trait_goals(predicates: Iterable[Predicate], values: Mapping[Type, Type]) -> list[Goal]:
    """The predicates that are about traits, instantiated."""
    return [
        (instantiate(predicate.subject, values), instantiate_bound(predicate.bound, values))
        for predicate in predicates
        if type(predicate) is Implements
    ]


def trait_values(program: Program, subject: Type, bound: Bound) -> dict[Type, Type]:
    """What a trait's parameters, `Self` among them, stand for in `subject: bound`."""
    return dict(zip(program.trait(bound.name).generics.params, (subject, *bound.trait_args), strict=False))


def with_equalities(bound: Bound, equalities: Mapping[str, Type]) -> Bound:
    """The trait of `bound`, with these values for its associated types."""
    written = [AssociatedEquals(name, (equalities[name],)) for name in sorted(equalities)]
    return bound.with_args((*bound.trait_args, *written))


def elaborate(program: Program, subject: Type, bound: Bound) -> list[Bound]:
    """`bound` and every supertrait that it implies. Each `Name = T` moves to the trait that declares `Name`."""
    found: dict[Bound, None] = {}
    seen: set[Bound] = set()
    path: set[str] = set()

    def visit(current: Bound) -> None:
        if current in seen or current.name in path:
            return
        seen.add(current)
        if len(seen) > SUPERTRAITS:
            raise LimitError(
                f"`{bound}` is past the limit of {SUPERTRAITS:,} supertraits", program.trait(bound.name).span
            )
        path.add(current.name)
        trait = program.trait(current.name)
        equalities = current.associated
        own = {name: value for name, value in equalities.items() if name in trait.associated_types}
        handed_up = {name: value for name, value in equalities.items() if name not in own}
        found[with_equalities(current, own) if handed_up else current] = None
        for written in trait.supertraits:
            parent = instantiate_bound(written, trait_values(program, subject, current))
            visit(with_equalities(parent, handed_up | parent.associated))
        path.remove(current.name)

    visit(bound)
    return list(found)


def elaborate_all(program: Program, goals: Iterable[Goal]) -> list[Goal]:
    """Each trait that the goals imply, once for each type, with all that they say of its associated types."""
    merged: dict[Goal, dict[str, Type]] = {}
    for subject, bound in goals:
        for implied in elaborate(program, subject, bound):
            merged.setdefault((subject, implied.trait), {}).update(implied.associated)
    return [(subject, with_equalities(trait, equalities)) for (subject, trait), equalities in merged.items()]


def _by_trait(program: Program, goals: Iterable[Goal]) -> dict[str, list[Goal]]:
    index: dict[str, list[Goal]] = {}
    for subject, bound in elaborate_all(program, goals):
        index.setdefault(bound.name, []).append((subject, bound))
    return index
