"""The checks that run on the typed core, once every body has its types."""

from __future__ import annotations

from typing import TYPE_CHECKING

from semantics.checker.lifetimes import check_lifetimes
from semantics.checker.lints import check_lints
from semantics.checker.places import check_places
from semantics.checker.survey import Survey
from semantics.diagnostics import Diagnostic
from semantics.model.declarations import ConstDef

if TYPE_CHECKING:
    from semantics.checker.program import CheckedProgram


def check_typed_program(checked: CheckedProgram) -> list[Diagnostic]:
    """Like rustc's borrow check, these pass over a body that has a type error."""
    found: list[Diagnostic] = []
    if checked.program.opaques:
        from semantics.checker.opaque_cycles import check_opaque_cycles

        found += check_opaque_cycles(checked.program)
    for definition in checked.definitions:
        attempt = checked.attempt(definition)
        if attempt.failed:
            continue
        start = len(found)
        if isinstance(definition, ConstDef) or definition.is_const:
            from semantics.checker.const_contexts import check_const_context
            from semantics.checker.places.constants import check_constant

            found += check_const_context(checked.program, definition, attempt.body)
            found += check_constant(checked.program, definition, attempt.body)
        survey = Survey(attempt.body)
        found += check_places(checked.program, definition, survey)
        if outliving := check_lifetimes(checked.program, definition, survey):
            refused = {error.span for error in found[start:]}  # A refused borrow is not also blamed for lasting.
            found += [each for each in outliving if each.span not in refused]
        attempt.late += check_lints(checked.program, definition, survey)
    return found
