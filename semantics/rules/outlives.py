"""Lifetimes: which outlives which, and the subtypes that follow."""

from semantics.model import types as ty
from semantics.model.judgments import Converts, Equal, Outlives
from semantics.model.printing_judgments import Statement
from semantics.model.types import ERASED, HAS_ERASED, HAS_LIFETIME, HAS_PARAM, STATIC, Type, erase_lifetimes
from semantics.registry import Derivation, rule
from semantics.rules.environment import Environment, instantiate
from semantics.rules.sets import members, normalize_sets
from semantics.rules.variance import CONTRAVARIANT, COVARIANT, UNUSED, argument_variances

OUTLIVES = rule(
    "outlives",
    "A type outlives a lifetime when each lifetime and parameter in it does, by some chain of bounds.",
    premises=("each lifetime or parameter X in S has X: 'a",),
    conclusion="S: 'a",
)
SUBTYPE = rule(
    "subtype",
    "A type is taken as itself, with lifetimes shortened wherever variance allows.",
    premises=("S and T differ only in lifetimes", "each lifetime of S may shorten to that of T"),
    conclusion="S ~> T",
)


def outlived_by(env: Environment, subject: Type) -> set[Type]:
    """The lifetimes that a lifetime or parameter is assumed to outlive, and itself."""
    if "outlives" not in env.facts:
        edges: dict[Type, list[Type]] = {}
        for predicate in env.generics.predicates:
            if type(predicate) is Outlives:
                for part in _components(predicate.subject):
                    edges.setdefault(part, []).append(predicate.lifetime)
        env.facts["outlives"] = edges
    reached, pending = {subject}, [subject]
    while pending:
        for shorter in env.facts["outlives"].get(pending.pop(), ()):
            if shorter not in reached:
                reached.add(shorter)
                pending.append(shorter)
    return reached


def _components(term: Type) -> list[Type]:
    """The free lifetimes and the parameters of a type."""
    if not term.flags & (HAS_LIFETIME | HAS_PARAM):
        return []
    parts = ty.subterms(term)
    return [part for part in parts if type(part) is ty.Param or (type(part) is ty.Lifetime and part.name[1] != "^")]


def _lasts(env: Environment, part: Type, lifetime: Type) -> bool:
    if part in (STATIC, ERASED, lifetime) or lifetime is ERASED or part in env.generics.const_types:
        return True
    reached = outlived_by(env, part)
    return lifetime in reached or STATIC in reached


def derive_outlives(env: Environment, subject: Type, lifetime: Type) -> Derivation:
    statement = Statement(Outlives(subject, lifetime), env.program)
    for part in _components(subject):
        if not _lasts(env, part, lifetime):
            return OUTLIVES.fails(statement, f"no bound says that `{part}` outlives `{lifetime}`")
    return OUTLIVES.holds(statement)


def merge_lifetimes(env: Environment, term: Type) -> Type:
    """Give one name to lifetimes that outlive each other."""

    def representative(part: Type) -> Type | None:
        if type(part) is not ty.Lifetime:
            return None
        reached = outlived_by(env, part)
        same = [other for other in reached if part in outlived_by(env, other)]
        return STATIC if STATIC in reached else min(same, key=lambda other: other.order)

    return normalize_sets(ty.rewrite(term, HAS_LIFETIME, representative)) if env.generics.predicates else term


def erased(term: Type) -> Type:
    """A normal type without its lifetimes, which is what a tag or an index can tell apart."""
    return normalize_sets(erase_lifetimes(term)) if term.flags & HAS_LIFETIME else term


def derive_subtype(env: Environment, source: Type, target: Type) -> Derivation:
    """`source <: target`, for normal types."""
    statement = Statement(Converts(source, target), env.program)
    if source is target:
        return SUBTYPE.holds(statement, note="they are the same type")
    if instantiate(source, {}) is not instantiate(target, {}):
        return SUBTYPE.fails(statement, "they are different types")
    unmet = _Relation(env).first_unmet(source, target, COVARIANT)
    if unmet is None:
        return SUBTYPE.holds(statement, note="lifetimes only shorten")
    if type(unmet[0]) is ty.Lifetime:
        return SUBTYPE.fails(statement, "", derive_outlives(env, *unmet))
    return SUBTYPE.fails(statement, f"lifetimes stand in the way of `{Statement(Equal(*unmet), env.program)}`")


def is_same_type(env: Environment, left: Type, right: Type) -> bool:
    """Equality of normal types, in which an erased lifetime equals any other."""
    return erased(left) is erased(right) and _Relation(env).first_unmet(left, right, "=") is None


class _Relation:
    """Walks two types that are equal once erased, for a pair of parts that are not related as they must be."""

    def __init__(self, env: Environment) -> None:
        self.env = env
        self.done: dict[tuple[Type, Type, str], tuple[Type, Type] | None] = {}

    def first_unmet(self, left: Type, right: Type, variance: str) -> tuple[Type, Type] | None:
        if left is right or variance == UNUSED or not (left.flags | right.flags) & (HAS_LIFETIME | HAS_ERASED):
            return None
        if variance == CONTRAVARIANT:
            return self.first_unmet(right, left, COVARIANT)
        key = (left, right, variance)
        if key not in self.done:
            self.done[key] = self._compare(left, right, variance)
        return self.done[key]

    def _compare(self, left: Type, right: Type, variance: str) -> tuple[Type, Type] | None:
        if type(left) is ty.Lifetime:
            if not _lasts(self.env, left, right):
                return left, right
            return None if variance == COVARIANT or _lasts(self.env, right, left) else (right, left)
        if ty.Union in (type(left), type(right)):
            return self._compare_sets(left, right, variance)
        inner = argument_variances(self.env.program, left) if variance == COVARIANT else variance * len(left.args)
        for first, second, each in zip(left.args, right.args, inner, strict=True):
            if unmet := self.first_unmet(first, second, each):
                return unmet
        return None

    def _compare_sets(self, left: Type, right: Type, variance: str) -> tuple[Type, Type] | None:
        alike = by_erasure(members(right))
        related = [
            (first, second)
            for first in members(left)
            for second in alike[erased(first)]
            if self.first_unmet(first, second, variance) is None
        ]
        is_total = len({first for first, _ in related}) == len(members(left))
        return None if is_total and len({second for _, second in related}) == len(members(right)) else (left, right)


def by_erasure(terms: tuple[Type, ...]) -> dict[Type, list[Type]]:
    groups: dict[Type, list[Type]] = {}
    for term in terms:
        groups.setdefault(erased(term), []).append(term)
    return groups
