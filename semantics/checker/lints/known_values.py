"""What rustc knows of a value while it looks for operations that panic."""

from enum import Enum
from typing import NamedTuple

from semantics.model import patterns
from semantics.model.patterns import Pattern


class Doubt(Enum):
    """A value that rustc may know, and this pass does not. Nothing is reported in a branch that depends on one."""

    DOUBT = 0


DOUBT = Doubt.DOUBT
Scalar = int | Doubt | None
"""An integer, a `bool` or the number of a `char`. None is not known to rustc."""


class Parts(NamedTuple):
    """A tuple, an array, a struct or a variant."""

    variant: int
    fields: dict[int, Scalar]


Known = Scalar | Parts


def part_of(whole: Known, position: int) -> Scalar:
    return whole.fields.get(position) if isinstance(whole, Parts) else DOUBT if whole is DOUBT else None


def outcomes(pattern: Pattern, value: Known) -> tuple[bool, bool]:
    """Whether rustc surely looks at the way on which a pattern matches, and at the way on which it does not."""
    match pattern:
        case patterns.Wildcard():
            return True, False
        case patterns.Binding():
            return outcomes(pattern.inner, value) if pattern.inner else (True, False)
        case patterns.TuplePattern():
            return _of_fields(pattern.fields, value)
        case patterns.OrPattern():
            each = [outcomes(alternative, value) for alternative in pattern.alternatives]
            return any(holds for holds, _ in each), all(fails for _, fails in each)
        case _ if value is None:
            return True, True
        case patterns.AdtPattern() if isinstance(value, Parts):
            return _of_fields(pattern.fields, value) if pattern.variant == value.variant else (False, True)
        case patterns.LiteralPattern(int() | str() as wanted) if isinstance(value, int):
            return _decided(number_of(wanted) == value)
        case patterns.RangePattern(int() | str() | None as low, int() | str() | None as high) if isinstance(value, int):
            return _decided((low is None or number_of(low) <= value) and (high is None or value <= number_of(high)))
    return False, False


def number_of(literal: int | str) -> int:
    return ord(literal) if isinstance(literal, str) else literal


def _decided(holds: bool) -> tuple[bool, bool]:
    return holds, not holds


def _of_fields(fields: tuple[Pattern, ...], value: Known) -> tuple[bool, bool]:
    holds, fails = True, False
    for position, inner in enumerate(fields):
        then_holds, then_fails = outcomes(inner, part_of(value, position))
        holds, fails = holds and then_holds, fails or (holds and then_fails)
    return holds, fails
