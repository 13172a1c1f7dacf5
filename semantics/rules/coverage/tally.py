"""Coverage by counting, for the usual match: its arms name variants or members, and test nothing inside them."""

from collections.abc import Iterable, Sequence

from semantics.model import patterns as p
from semantics.model import types as ty
from semantics.model.types import Type
from semantics.registry import Rule
from semantics.rules.coverage.cases import Scope, tests_nothing
from semantics.rules.coverage.constructors import BY_INDEX, ONLY_VARIANT
from semantics.rules.sets import members

_Key = int | Type
"""The position of a variant, or a member of a set."""
_MAY_OVERLAP = ty.HAS_PARAM | ty.HAS_OPAQUE | ty.HAS_PROJECTION


def idle_arms(scope: Scope, subject: Type, arms: Sequence[tuple[p.Pattern, bool]]) -> list[int] | None:
    """The arms that no value reaches, if counting shows that the match is exhaustive. Otherwise None."""
    key = (idle_arms, scope.module, subject)
    facts = scope.env.facts
    if key not in facts:
        facts[key] = _cases(scope, subject)
    cases, law = facts[key]
    left: set[_Key] = set(cases)
    if not left:
        return None
    idle = []
    for position, (pattern, has_guard) in enumerate(arms):
        while type(pattern) is p.Binding and pattern.inner:
            pattern = pattern.inner
        taken = tuple(left) if type(pattern) in (p.Wildcard, p.Binding) else _taken(scope, subject, pattern)
        if taken is None:
            return None
        if left.isdisjoint(taken):
            idle.append(position)
        elif not has_guard:
            left.difference_update(taken)
    if left:
        return None
    if law:
        scope.rules_used[law] = subject
    return idle


def _cases(scope: Scope, subject: Type) -> tuple[Sequence[_Key], Rule | None]:
    """The cases of a type, with the rule that gives them. There are none where one may be empty or overlap another."""
    if subject.flags & ty.HAS_OPAQUE:
        return (), None
    if type(subject) is ty.Union:
        are_apart = not subject.flags & _MAY_OVERLAP and not any(
            type(each) in (ty.TraitMember, ty.ConstMember) or scope.is_empty(each) for each in subject.args
        )
        return subject.args if are_apart else (), _rule_of_sets(scope)
    if type(subject) is ty.AnonEnum:
        return () if any(map(scope.is_empty, subject.args)) else range(len(subject.args)), BY_INDEX
    whole, only = (subject.enum, subject.name) if type(subject) is ty.Variant else (subject, None)
    if type(whole) is not ty.Adt:
        return (), None
    adt = scope.env.program.adt(whole.name)
    positions = [adt.variant_positions[only]] if only else range(len(adt.variants))
    for position in positions:
        fields = adt.variants[position].fields
        if fields and any(map(scope.is_empty, scope.field_types(whole, fields))):
            return (), None
    return positions, ONLY_VARIANT if only else None


def _rule_of_sets(scope: Scope) -> Rule:
    if scope.env.dialect.arms == "regions":
        from semantics.rules.coverage.regions import BY_REGION

        return BY_REGION
    from semantics.rules.coverage.type_arms import BY_MEMBER

    return BY_MEMBER


def _taken(scope: Scope, subject: Type, test: p.Pattern) -> Iterable[_Key] | None:
    """The cases that a test takes whole, or None if it looks inside one."""
    kind = type(subject)
    if type(test) is p.AdtPattern:
        whole = subject.args[0] if kind is ty.Variant else subject
        is_flat = type(whole) is ty.Adt and whole.name == test.adt and all(map(tests_nothing, test.fields))
        return (test.variant,) if is_flat else None
    if type(test) is p.IndexPattern:
        return (test.index,) if kind is ty.AnonEnum and tests_nothing(test.inner) else None
    has_regions = scope.env.dialect.arms == "regions"
    if type(test) is p.TypePattern and kind is ty.Union and not has_regions:
        named, inner = test.type, test.inner
    elif type(test) is p.RegionPattern and kind is ty.Union and has_regions and len(test.named) == 1:
        named, inner = test.named[0], test.inner
    else:
        return None
    taken = members(scope.written(named))
    is_plain = not any(each.flags & _MAY_OVERLAP or type(each) is ty.TraitMember for each in taken)
    return taken if is_plain and tests_nothing(inner) else None
