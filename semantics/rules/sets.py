"""The normal form of a set type: flat, sorted, with no repeat and no `!`."""

from collections.abc import Iterable
from operator import attrgetter

from semantics.model.types import HAS_UNION, NEVER, Type, Union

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


def normalize_sets(term: Type) -> Type:
    """Put every set inside `term` in normal form."""
    if not term.flags & HAS_UNION:
        return term
    done: dict[Type, Type] = {}

    def visit(part: Type) -> Type:
        if not part.flags & HAS_UNION:
            return part
        if part not in done:
            if type(part) is Union:
                done[part] = union_of([visit(member) for member in written_members(part)])
            else:
                done[part] = part.with_args(tuple([visit(arg) for arg in part.args]))
        return done[part]

    return visit(term)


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
