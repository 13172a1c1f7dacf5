"""Bodies in the dialects whose variants are types.

A constructor or an `@` binding is a *site*: it may have its variant's type or its enum's. An attempt at a body takes
a fixed choice for each site, so the core that it gives has only plain types.
"""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from semantics.checker.bodies.function import Attempt, attempt
from semantics.checker.bodies.variants.hooks import VariantHooks
from semantics.checker.bodies.variants.sites import Choices, prefers_variant

if TYPE_CHECKING:
    from semantics.checker.program import CheckedProgram, Definition


def check_body(checked: CheckedProgram, definition: Definition) -> Attempt:
    """Check with the reading's default at every site and, if that fails, with the other type where a use needs it."""

    def check_with(choices: Choices) -> Attempt:
        return attempt(checked, definition, partial(VariantHooks, choices=choices))

    reading = checked.program.dialect.variant_inference
    default = Choices(prefers_variant(checked.program.dialect))
    found = check_with(default)
    if not (found.failed and default.was_asked and reading in ("whole-body", "enum-fallback")):
        return found

    from semantics.checker.bodies.variants.survey import survey

    needs = survey(checked, definition)
    if exceptions := needs.of_enum if default.prefers_variant else needs.of_variant:
        found = check_with(Choices(default.prefers_variant, exceptions))
    if found.failed and default.prefers_variant:
        # A use can need the enum without naming it, as when the enum's only impl is what decides another type.
        found = min(found, check_with(Choices(False, needs.of_variant - needs.of_enum)), key=_count_errors)
    return found


def _count_errors(found: Attempt) -> int:
    return sum(diagnostic.severity == "error" for diagnostic in found.diagnostics)
