"""The normal form of a set type: flat, sorted, with no repeat and no `!`."""

from collections.abc import Iterable
from operator import attrgetter

from semantics.model.types import HAS_UNION, NEVER, ConstMember, TraitMember, Type, Union, kept_with_term

_in_order = attrgetter("order")


def members(term: Type) -> tuple[Type, ...]:
    """The members of a normal type. `!` has none, and any other type that is no set is its own only member."""
    if type(term) is Union:
        return term.args
    return () if term is NEVER else (term,)


def union_of(terms: Iterable[Type]) -> Type:
    """The normal set of some normal types. A set of one member is that member."""
    found = {member: None for term in terms for member in members(term)}
    if len(found) < 2:
        return next(iter(found), NEVER)
    return Union(tuple(sorted(found, key=_in_order)))


@kept_with_term
def member_set(term: Type) -> frozenset[Type]:
    return frozenset(members(term))


@kept_with_term
def trait_members(term: Type) -> tuple[TraitMember, ...]:
    return tuple([member for member in members(term) if type(member) is TraitMember])


@kept_with_term
def const_members(term: Type) -> tuple[ConstMember, ...]:
    return tuple([member for member in members(term) if type(member) is ConstMember])


@kept_with_term
def members_by_head(term: Type) -> dict[object, list[Type]]:
    """The members that have each constructor."""
    groups: dict[object, list[Type]] = {}
    for member in members(term):
        groups.setdefault(member.head, []).append(member)
    return groups


def normalize_sets(term: Type) -> Type:
    """Put every set inside `term` in normal form."""
    return _normal_form(term) if term.flags & HAS_UNION else term


@kept_with_term
def _normal_form(term: Type) -> Type:
    if type(term) is Union:
        return union_of([normalize_sets(member) for member in written_members(term)])
    return term.with_args(tuple([normalize_sets(arg) for arg in term.args]))


def written_members(term: Type) -> list[Type]:
    """The distinct leaves of a nest of unions, from left to right."""
    seen: set[Type] = set()
    leaves: list[Type] = []
    pending = [term]
    while pending:
        part = pending.pop()
        if part not in seen:
            seen.add(part)
            if type(part) is Union:
                pending.extend(reversed(part.args))
            else:
                leaves.append(part)
    return leaves
