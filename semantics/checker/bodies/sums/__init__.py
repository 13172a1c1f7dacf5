"""Bodies in the dialects that have anonymous sums."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from semantics.checker.bodies.function import Attempt, attempt
from semantics.dialects import Dialect

if TYPE_CHECKING:
    from semantics.checker.program import CheckedProgram, Definition


def body_checker(dialect: Dialect) -> Callable[[CheckedProgram, Definition], Attempt]:
    if dialect.sums == "indexed":
        from semantics.checker.bodies.sums.call_graph import check_with_inferred_enums

        return check_with_inferred_enums
    if dialect.conversion == "become":
        from semantics.checker.bodies.sums.become import BecomeHooks

        return partial(attempt, hooks=BecomeHooks)
    from semantics.checker.bodies.sums.implicit import ImplicitHooks

    return partial(attempt, hooks=ImplicitHooks)
