"""Outlives constraints, and borrows that outlast their owner. Moves and aliasing are not checked.

Where this pass cannot follow a lifetime it asks nothing of it, so it errs towards accepting.
"""

from semantics.checker.lifetimes.lasting import keeps_only_lasting_references
from semantics.checker.survey import Survey
from semantics.diagnostics import Diagnostic
from semantics.model.declarations import ConstDef, FunctionDef, Program


def check_lifetimes(program: Program, definition: FunctionDef | ConstDef, survey: Survey) -> list[Diagnostic]:
    """The errors in a well-typed body. What it asks of the item's lifetimes is added to its side conditions."""
    if keeps_only_lasting_references(program, definition, survey):
        return []
    from semantics.checker.lifetimes.screening import Screen

    if Screen not in program.memo:
        program.memo[Screen] = Screen(program)
    if not program.memo[Screen].may_keep_a_borrow(definition.generics, survey.body):
        return []
    from semantics.checker.lifetimes.body import check_body

    return check_body(program, definition, survey.body)
