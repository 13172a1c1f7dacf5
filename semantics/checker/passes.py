"""The checks that run on the typed core, once every body has its types."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from semantics.checker.lifetimes import check_lifetimes
from semantics.checker.lints import check_lints
from semantics.checker.places import check_places
from semantics.checker.survey import CONST_BODIES, Survey
from semantics.diagnostics import Diagnostic
from semantics.model import core
from semantics.model.declarations import ConstDef

if TYPE_CHECKING:
    from semantics.checker.program import CheckedProgram


_HAS_CONST_BLOCKS = "has const blocks"


def _sound_body(checked: CheckedProgram, const: ConstDef) -> core.Body | None:
    attempt = checked.attempt(const)
    return None if attempt.failed else attempt.body


def check_typed_program(checked: CheckedProgram) -> list[Diagnostic]:
    """Like rustc's borrow check, these pass over a body that has a type error."""
    found: list[Diagnostic] = []
    checked.program.memo[CONST_BODIES] = partial(_sound_body, checked)
    if checked.program.opaques:
        from semantics.checker.opaque_cycles import check_opaque_cycles

        found += check_opaque_cycles(checked.program)
    for definition in checked.definitions:
        attempt = checked.attempt(definition)
        if attempt.failed:
            continue
        start = len(found)
        survey = Survey(attempt.body)
        constants: list[core.Expr] = [*survey.const_blocks()]
        if constants:
            checked.program.memo[_HAS_CONST_BLOCKS] = True
        if isinstance(definition, ConstDef) or definition.is_const:
            constants.append(attempt.body.value)
        for value in constants:
            from semantics.checker.const_contexts import check_const_context
            from semantics.checker.places.constants import check_constant

            found += check_const_context(checked.program, definition, core.Body([], value))
            found += check_constant(checked.program, definition, attempt.body, value)
        found += check_places(checked.program, definition, survey)
        if outliving := check_lifetimes(checked.program, definition, survey):
            refused = {error.span for error in found[start:]}  # A refused borrow is not also blamed for lasting.
            found += [each for each in outliving if each.span not in refused]
        attempt.late += check_lints(checked.program, definition, survey)
    return found


def check_correct_program(checked: CheckedProgram) -> list[Diagnostic]:
    """What is looked for only in a program with no other error."""
    program = checked.program
    if _HAS_CONST_BLOCKS in program.memo or (program.consts and any(const.owner for const in program.consts)):
        from semantics.checker.associated_values import check_associated_values

        return check_associated_values(checked)
    return []
