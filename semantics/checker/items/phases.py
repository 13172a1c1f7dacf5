"""Which errors hide which. rustc works in phases, and some errors end it before the next."""

from __future__ import annotations

from typing import TYPE_CHECKING

from semantics.diagnostics import Diagnostic
from semantics.model.types import Adt
from semantics.resolve.catalog import Catalog

if TYPE_CHECKING:
    from semantics.checker.program import CheckedProgram

_NUMBERS = (106, 128, 214, 261, 262, *range(401, 436), 496, 530, 531, 532, 562, *range(573, 577), 603, 637, 659, 767)
_OF_NAMES = frozenset(f"E0{number}" for number in _NUMBERS)
"""The codes of the errors that rustc finds before it looks at any type."""


def reported_in_bodies(checked: CheckedProgram, found: list[Diagnostic]) -> list[Diagnostic]:
    """Once the bounds of some item are unknown, any error of types could follow from that. Those of names stand."""
    assert isinstance(checked.program, Catalog)
    if checked.program.has_unknown_bounds:
        return [each for each in found if each.code in _OF_NAMES]
    return found + _of_infinite_values(checked, checked.program) if checked.program.infinite_types else found


def _of_infinite_values(checked: CheckedProgram, program: Catalog) -> list[Diagnostic]:
    """rustc meets a type of infinite size a second time when it works out how to drop a variable of that type."""
    attempts = [checked.attempt(definition) for definition in checked.definitions]
    for variable in (variable for attempt in attempts if not attempt.failed for variable in attempt.body.variables):
        if type(variable.type) is Adt and variable.type.name in program.infinite_types:
            message = f"cycle detected when computing when `{variable.type.name}` needs drop"
            return [Diagnostic("E0391", message, program.adt(variable.type.name).span)]
    return []


def check_late(checked: CheckedProgram) -> list[Diagnostic]:
    """The errors of items that are looked for only in a program with no other."""
    program = checked.program
    assert isinstance(program, Catalog)
    if len(program.modules) == 1 and not any(impl.associated_types for impl in program.impls):
        return program.late
    from semantics.checker.items.privacy import check_privacy

    return [*program.late, *check_privacy(checked, program)]
