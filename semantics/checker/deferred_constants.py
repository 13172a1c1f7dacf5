"""The constants in types that need the checker and the interpreter, such as an array length with a `match` in it.

Types come before bodies, so the program is checked with these unknown, and then again with the values found, until
the values stay the same.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from semantics.checker.const_contexts import check_const_context
from semantics.checker.const_evaluation import NoValue, value_of
from semantics.checker.places import check_places
from semantics.checker.places.constants import check_constant
from semantics.checker.survey import Survey
from semantics.diagnostics import Diagnostic
from semantics.model import core
from semantics.model.declarations import ConstDef
from semantics.model.traversal import walk
from semantics.model.types import CHAR, HAS_PARAM
from semantics.resolve.catalog import Catalog, Evaluated
from semantics.resolve.evaluator import beyond
from semantics.resolve.program import build_program

if TYPE_CHECKING:
    from semantics.checker.program import CheckedProgram

_ROUNDS = 8


def with_values(checked: CheckedProgram, check: Callable[[Catalog], CheckedProgram]) -> CheckedProgram:
    for _ in range(_ROUNDS):
        program = checked.program
        assert isinstance(program, Catalog) and program.file
        values, errors = _evaluate_all(checked, program)
        if values == program.evaluated:
            break
        checked = check(build_program(program.source, program.file, program.dialect, values))
    else:
        raise beyond(next(iter(values))[0])
    checked.diagnostics += [] if program.has_unknown_bounds else errors
    for key, (const, _) in program.deferred.items():
        # A constant without a value is accounted for by an error of its own, or in a body that it may call.
        is_unexplained = checked.accepted or not (checked.has_sound_items or checked.attempt(const).failed)
        if values[key] is None and is_unexplained:
            raise beyond(const.span)
    return checked


def _evaluate_all(checked: CheckedProgram, program: Catalog) -> tuple[Evaluated, list[Diagnostic]]:
    values: Evaluated = {}
    errors: list[Diagnostic] = []
    noted = len(program.diagnostics)
    while pending := [key for key in program.deferred if key not in values]:  # One may have others inside it.
        for key in pending:
            const, variables = program.deferred[key]
            own = _errors_in(checked, const, variables)
            if own or checked.has_sound_items:
                values[key] = None if own else _value(checked, const)
            else:  # The items may have been found wrong because of this very value.
                values[key] = program.evaluated.get(key)
            errors += own
    return values, errors + program.diagnostics[noted:]


def _errors_in(checked: CheckedProgram, const: ConstDef, variables: frozenset[str]) -> list[Diagnostic]:
    attempt, text = checked.attempt(const), checked.program.source.text
    if attempt.failed:
        return [
            Diagnostic("E0435", "attempt to use a non-constant value in a constant", error.span)
            if error.code == "E0425" and text[slice(*error.span)] in variables
            else error
            for error in attempt.diagnostics
        ]
    for part in walk(attempt.body.value):
        named = part.args if isinstance(part, core.ConstValue | core.FunctionValue) else ()
        if isinstance(part, core.ConstParamValue) or any(each.flags & HAS_PARAM for each in (part.type, *named)):
            attempt.failed = True
            return [Diagnostic(None, "generic parameters may not be used in const operations", part.span)]
    found = [
        *check_const_context(checked.program, const, attempt.body),
        *check_constant(checked.program, const, attempt.body),
        *check_places(checked.program, const, Survey(attempt.body)),
    ]
    attempt.failed = bool(found)
    return found


def _value(checked: CheckedProgram, const: ConstDef) -> int | None:
    try:
        value = value_of(checked, const, const.generics.params, const.span)
    except NoValue:
        return None
    return ord(value) if const.type is CHAR else int(value)
