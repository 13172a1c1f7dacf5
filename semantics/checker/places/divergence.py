"""Expressions after which control cannot go on."""

from semantics.model import core
from semantics.model.declarations import Program
from semantics.model.types import NEVER, Adt, Tuple
from semantics.rules.environment import environment


def never_returns(program: Program, expr: core.Expr) -> bool:
    """As in rustc, a call whose type has no values counts too, whether or not that type is `!`."""
    if type(expr) is not core.Call or type(expr.type) not in (Adt, Tuple):
        return expr.type is NEVER
    known: dict[object, bool] = program.memo.setdefault(never_returns, {})
    if expr.type not in known:
        from semantics.rules.coverage.cases import Scope

        known[expr.type] = Scope(environment(program), "", {}).is_empty(expr.type)
    return known[expr.type]
