"""Equations between sets with unknowns. Unlike those between other types, they can have many solutions."""

from collections.abc import Iterator, Sequence
from itertools import combinations, islice, product
from typing import TypeVar

from semantics.model.types import HAS_INFER, Type, Union
from semantics.rules.sets import members, union_of
from semantics.rules.table import Equation, Table, unknowns

_Item = TypeVar("_Item")
_TRIES = 2_000
"""How many ways of pairing members are looked at before an equation counts as too open to solve."""


class TooOpen(Exception):
    """The solutions cannot be listed yet, as unknown sets stand on both sides or there are too many."""


def solutions(table: Table, equations: Sequence[Equation], limit: int) -> list[dict[Type, Type]]:
    """Up to `limit` distinct solutions, as values for the equations' variables. Smaller sets tend to come first."""
    variables = list(unknowns(*[table.resolve(side) for equation in equations for side in equation]))
    start = len(table.trail)
    found: dict[tuple[Type, ...], None] = {}
    try:
        for tries, _ in enumerate(_solve_all(table, list(equations))):
            found[tuple([table.resolve(unknown) for unknown in variables])] = None
            if len(found) >= limit:
                break
            if tries > _TRIES:
                raise TooOpen
    finally:
        table.undo(start)
    return [dict(zip(variables, values, strict=True)) for values in found]


def _solve_all(table: Table, equations: list[Equation]) -> Iterator[None]:
    """Yield once for each solution, with the table holding it."""
    if not equations:
        yield
        return
    equations = sorted(equations, key=lambda equation: all(_open_members(table, side) for side in equation))
    left, right = (table.resolve(side) for side in equations[0])
    for _ in _solve(table, left, right):
        yield from _solve_all(table, equations[1:])


def _open_members(table: Table, side: Type) -> list[Type]:
    return [member for member in members(table.resolve(side)) if table.is_open(member)]


def _solve(table: Table, left: Type, right: Type) -> Iterator[None]:
    if left is right:
        yield
    elif type(left) is not Union and type(right) is not Union:
        yield from _unify(table, left, right)
    elif _open_members(table, left) and _open_members(table, right):
        raise TooOpen
    else:
        yield from _match(table, *((right, left) if _open_members(table, right) else (left, right)))


def _unify(table: Table, left: Type, right: Type) -> Iterator[None]:
    start = len(table.trail)
    nested: list[Equation] = []
    if table.equate(left, right, nested):
        yield from _solve_all(table, nested)
    table.undo(start)


def _match(table: Table, pattern: Type, known: Type) -> Iterator[None]:
    """Each fixed member of `pattern` is one of `known`, and its unknown sets share out the rest."""
    variables = _open_members(table, pattern)
    fixed = [member for member in members(pattern) if member not in variables]
    for _ in _place(table, fixed, members(known)):
        if not variables:
            yield from _place(table, members(known), fixed)
        elif _open_members(table, pattern) != variables:
            yield from _solve(table, table.resolve(pattern), table.resolve(known))
        else:
            yield from _share_out(table, variables, table.resolve(union_of(fixed)), table.resolve(known))


def _place(table: Table, wanted: Sequence[Type], among: Sequence[Type]) -> Iterator[None]:
    """Make each of `wanted` equal to one of `among`."""
    present = {table.resolve(member) for member in among}
    for position, written in enumerate(wanted):
        member = table.resolve(written)
        if member not in present:
            for other in among:
                if (member.flags | other.flags) & HAS_INFER:
                    for _ in _unify(table, member, other):
                        yield from _place(table, wanted[position + 1 :], among)
            return
    yield


def _share_out(table: Table, variables: list[Type], covered: Type, known: Type) -> Iterator[None]:
    """Give each variable a subset of `known`, so that between them they hold all that is not `covered`."""
    spare = members(covered)
    needed = sorted(set(members(known)) - set(spare), key=lambda member: member.order)
    if len(variables) > 8:
        raise TooOpen
    takers = list(islice(_subsets(variables), 1, None))
    extras = [(unknown, member) for unknown in variables for member in spare]
    for extra in _subsets(extras):
        for choice in product(takers, repeat=len(needed)):
            start = len(table.trail)
            values = {
                unknown: union_of(
                    [member for member, chosen in zip(needed, choice, strict=True) if unknown in chosen]
                    + [member for taker, member in extra if taker is unknown]
                )
                for unknown in variables
            }
            if all(table.equate(unknown, value, []) for unknown, value in values.items()):
                yield
            table.undo(start)


def _subsets(items: Sequence[_Item]) -> Iterator[tuple[_Item, ...]]:
    for size in range(len(items) + 1):
        yield from combinations(items, size)
