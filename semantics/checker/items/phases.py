"""Which errors hide which. rustc works in phases, and some errors end it before the next."""

from __future__ import annotations

from typing import TYPE_CHECKING

from semantics.diagnostics import Diagnostic
from semantics.resolve.catalog import Catalog

if TYPE_CHECKING:
    from semantics.checker.program import CheckedProgram

_NUMBERS = (106, 128, 214, 261, 262, *range(401, 436), 496, 530, 531, 532, 562, *range(573, 577), 603, 637, 659, 767)
_OF_NAMES = frozenset(f"E0{number}" for number in _NUMBERS)
"""The codes of the errors that rustc finds before it looks at any type."""


def reported_in_bodies(checked: CheckedProgram, found: list[Diagnostic]) -> list[Diagnostic]:
    """Once the bounds of some item are unknown, any error of types could follow from that. Those of names stand."""
    assert isinstance(checked.program, Catalog)
    return [each for each in found if each.code in _OF_NAMES] if checked.program.has_unknown_bounds else found


def check_late(checked: CheckedProgram) -> list[Diagnostic]:
    """The errors of items that are looked for only in a program with no other."""
    program = checked.program
    assert isinstance(program, Catalog)
    if len(program.modules) == 1 and not any(impl.associated_types for impl in program.impls):
        return program.late
    from semantics.checker.items.privacy import check_privacy

    return [*program.late, *check_privacy(checked, program)]
