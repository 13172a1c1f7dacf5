"""How numbers, characters, Booleans and strings split into cases."""

import struct
from bisect import bisect_left
from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from semantics.model import patterns as p
from semantics.model import types as ty
from semantics.model.types import INTEGER_RANGES, Type
from semantics.rules.coverage.cases import WILDCARD, Case, Tests

_INFINITY = 0x7FF0_0000_0000_0000
_SURROGATES = 0xD800


def is_scalar(subject: Type) -> bool:
    return type(subject) is ty.Prim and subject is not ty.NEVER


def scalar_cases(subject: Type, tests: Tests) -> list[Case]:
    """Cut the type's values, as a line of integers, at each end of each test."""
    if subject is ty.STR:
        return _string_cases(tests)
    least, greatest = _extent(subject)
    spans = [(row, span) for row, test in tests if (span := _span(subject, test, least, greatest))]
    cuts = {least, greatest + 1, *[end for _, (low, high) in spans for end in (low, high + 1)]}
    ends = sorted(cuts | {_SURROGATES, 0xE000} if subject is ty.CHAR else cuts | {1} if subject is ty.BOOL else cuts)
    cases = [Case((), partial(_build_range, subject, low, high - 1)) for low, high in pairwise(ends)]
    for row, (low, high) in spans:
        for case in cases[bisect_left(ends, low) : bisect_left(ends, high + 1)]:
            case.taken.append((row, ()))
    if subject is ty.CHAR:
        return [case for case, low in zip(cases, ends, strict=False) if not _SURROGATES <= low < 0xE000]
    return [*cases, Case((), lambda _: WILDCARD)] if subject in ty.FLOATS else cases


def _string_cases(tests: Tests) -> list[Case]:
    cases: dict[p.Scalar, Case] = {}
    for row, test in tests:
        if type(test) is p.LiteralPattern and isinstance(test.value, str):
            cases.setdefault(test.value, Case((), lambda _: WILDCARD)).taken.append((row, ()))
    return [*cases.values(), Case((), lambda _: WILDCARD)]


def _extent(subject: Type) -> tuple[int, int]:
    """The least and greatest value. A pointer-sized integer has one more at each open end, as its width may vary."""
    if subject in INTEGER_RANGES:
        least, greatest = INTEGER_RANGES[subject]
        return least - (subject is ty.ISIZE), greatest + (subject in (ty.ISIZE, ty.USIZE))
    return (0, 1) if subject is ty.BOOL else (0, 0x10FFFF) if subject is ty.CHAR else (-_INFINITY, _INFINITY)


def _span(subject: Type, test: p.Pattern, least: int, greatest: int) -> tuple[int, int] | None:
    match test:
        case p.LiteralPattern(value):
            low = high = _position(subject, value)
        case p.RangePattern(start, end, excludes_high):
            low = least if start is None else _position(subject, start)
            high = greatest if end is None else _position(subject, end)
            high = high - 1 if excludes_high and high is not None else high
        case _:
            return None
    if low is None or high is None or max(low, least) > min(high, greatest):
        return None
    return max(low, least), min(high, greatest)


def _position(subject: Type, value: p.Scalar) -> int | None:
    """Where a literal lies on the line, if it is of the type. Floats are in the order of their bits."""
    match value:
        case bool():
            return int(value) if subject is ty.BOOL else None
        case int():
            return value if subject in INTEGER_RANGES else None
        case str() if subject is ty.CHAR and len(value) == 1:
            return ord(value)
        case float() if subject in ty.FLOATS:
            magnitude = int.from_bytes(struct.pack(">d", abs(value)))
            return -magnitude if value < 0 else magnitude
    return None


def _build_range(subject: Type, low: int, high: int, _: Sequence[p.Pattern]) -> p.Pattern:
    if subject in ty.FLOATS:
        return WILDCARD
    if subject is ty.BOOL:
        return p.LiteralPattern(bool(low))
    if subject is ty.CHAR:
        return p.LiteralPattern(chr(low)) if low == high else p.RangePattern(chr(low), chr(high))
    least, greatest = INTEGER_RANGES[subject]
    if low < least or high > greatest:
        start, end = None if low < least else min(low, greatest), None if high > greatest else max(high, least)
        return WILDCARD if start is end is None else p.RangePattern(start, end)
    return p.LiteralPattern(low) if low == high else p.RangePattern(low, high)
