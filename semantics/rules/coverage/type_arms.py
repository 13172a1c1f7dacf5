"""Arms that name a type or a trait: sugar for indexes on an anonymous enum, and a choice of members on a set."""

from collections.abc import Sequence
from functools import partial

from semantics.model import patterns as p
from semantics.model import types as ty
from semantics.model.types import Bound, Type
from semantics.registry import rule
from semantics.rules.coverage.cases import WILDCARD, Case, Place, Scope, Tests, alternatives
from semantics.rules.coverage.constructors import build_typed
from semantics.rules.environment import instantiate_bound
from semantics.rules.indexes import indexes_by_type
from semantics.rules.sets import members
from semantics.rules.traits.queries import implements

BY_MEMBER = rule(
    "member-values",
    "A value of a set belongs to exactly one member, and an arm takes the members that its type has.",
    conclusion="exhaustive(A | B; _: A, _: B)",
    sections={"type-set": "Explanation"},
    can_refuse=False,
)


def as_index_patterns(scope: Scope, subject: Type, test: p.Pattern) -> list[p.Pattern]:
    """The alternatives that a type or trait pattern stands for where sums are indexed."""
    is_enum = type(subject) is ty.AnonEnum
    match test:
        case p.TypePattern(inner, written):
            named = scope.written(written)
            if named is not subject:
                indexes = indexes_by_type(subject).get(named, []) if is_enum else []
                return [p.IndexPattern(index, inner) for index in indexes]
        case p.TraitPattern(inner, bounds):
            if is_enum:
                return [p.IndexPattern(i, inner) for i, each in enumerate(subject.args) if _meets(scope, each, bounds)]
            if not _meets(scope, subject, bounds):
                return []
        case _:
            return [test]
    return [each for option in alternatives(inner) for each in as_index_patterns(scope, subject, option)]


def _meets(scope: Scope, subject: Type, bounds: Sequence[Bound]) -> bool:
    return all(implements(scope.env, subject, instantiate_bound(bound, scope.values)) for bound in bounds)


def const_member(value: p.Scalar, of_type: Type) -> Type | None:
    """The const member that a literal of some type would be."""
    if isinstance(value, str) and of_type is ty.CHAR:
        value = ord(value)
    return ty.ConstMember(ty.Const(value, of_type), of_type) if isinstance(value, int) else None


def member_cases(scope: Scope, place: Place, tests: Tests) -> list[Case]:
    """One case for each member of a set, or for the one type to which it has collapsed."""
    subject = place.type
    scope.rules_used.setdefault(BY_MEMBER, subject)
    is_set = type(subject) is ty.Union
    cases = {
        member: Case(
            [Place(member, place.by_value)], partial(build_typed, member) if is_set else lambda fields: fields[0]
        )
        for member in members(subject) or (subject,)
    }
    for row, test in tests:
        if type(test) is not p.TypePattern:
            if not is_set:
                cases[subject].taken.append((row, (test,)))
            continue
        named = scope.written(test.type)
        for inner in alternatives(test.inner):
            constant = const_member(inner.value, named) if type(inner) is p.LiteralPattern else None
            if constant and constant in cases:
                cases[constant].taken.append((row, (WILDCARD,)))
            for member in (subject,) if subject is ty.NEVER else members(named):
                if member in cases:
                    cases[member].taken.append((row, (inner,)))
    return list(cases.values())
