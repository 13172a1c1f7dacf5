"""Numbers, characters, Booleans and strings, each as one variable."""

import struct
from collections.abc import Sequence
from typing import TYPE_CHECKING

from semantics.model import patterns as p
from semantics.model import types as ty
from semantics.model.types import Type
from solver.encoding.coverage.cases import Case, Entry
from solver.encoding.slots import is_value_of
from solver.smtlib import TRUE, integer, not_

if TYPE_CHECKING:
    from solver.encoding.coverage.arms import Value

_INFINITY = float("inf")


def scalar_case(value: "Value", subject: Type, tests: Sequence[p.Pattern]) -> Case:
    literals = {at: test.value for at, test in enumerate(tests) if type(test) is p.LiteralPattern}
    if subject is ty.STR:
        strings = {text: value.bind() for text in dict.fromkeys(literals.values()) if isinstance(text, str)}
        return Case(entries=[Entry(at, strings[text]) for at, text in literals.items() if text in strings])
    if subject is ty.BOOL:
        flag = value.bind()
        return Case(
            entries=[Entry(at, flag if each else not_(flag)) for at, each in literals.items() if type(each) is bool]
        )
    number = value.bind("Int")
    spans = [(at, _within(number, subject, test)) for at, test in enumerate(tests)]
    return Case((), _is_possible(number, subject), [Entry(at, within) for at, within in spans if within])


def _is_possible(number: str, subject: Type) -> str:
    """A float beyond the infinities stands for NaN. A pointer-sized integer has no end, as its width may vary."""
    if subject in ty.FLOATS or subject is ty.ISIZE:
        return TRUE
    return f"(<= 0 {number})" if subject is ty.USIZE else is_value_of(number, subject)


def _within(number: str, subject: Type, test: p.Pattern) -> str | None:
    low: p.Scalar | None
    high: p.Scalar | None
    if type(test) is p.LiteralPattern:
        low, high, excludes_high = test.value, test.value, False
    elif type(test) is p.RangePattern:
        low, high, excludes_high = test.low, test.high, test.excludes_high
    else:
        return None
    if subject in ty.FLOATS:
        low, high = -_INFINITY if low is None else low, _INFINITY if high is None else high
    ends = [number if end is None else _position(subject, end) for end in (low, high)]
    if None in ends:
        return None
    return f"(and (<= {ends[0]} {number}) ({'<' if excludes_high else '<='} {number} {ends[1]}))"


def _position(subject: Type, literal: p.Scalar) -> str | None:
    """A literal as an integer, if it is of the type. Floats keep their order, and neighbours stay neighbours."""
    if type(literal) is int and subject in ty.INTEGER_RANGES:
        return integer(literal)
    if type(literal) is str and subject is ty.CHAR and len(literal) == 1:
        return integer(ord(literal))
    if type(literal) is float and subject in ty.FLOATS:
        (bits,) = struct.unpack("<q", struct.pack("<d", abs(literal)))
        return integer(-bits if literal < 0 else bits)
    return None
