"""Bodies in the dialects that have anonymous sums."""

from __future__ import annotations

from typing import TYPE_CHECKING

from semantics.checker.bodies.function import Attempt, attempt

if TYPE_CHECKING:
    from semantics.checker.program import CheckedProgram, Definition


def check_body(checked: CheckedProgram, definition: Definition) -> Attempt:
    dialect = checked.program.dialect
    if dialect.sums == "indexed":
        from semantics.checker.bodies.sums.call_graph import check_with_inferred_enums

        return check_with_inferred_enums(checked, definition)
    if dialect.conversion == "become":
        from semantics.checker.bodies.sums.become import BecomeHooks

        return attempt(checked, definition, BecomeHooks)
    from semantics.checker.bodies.sums.implicit import ImplicitHooks

    return attempt(checked, definition, ImplicitHooks)
