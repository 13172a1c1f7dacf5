"""The lints that read the typed core. Like rustc's, they count only in a program that has no other error."""

from semantics.checker.bodies.lints import lint_level
from semantics.checker.survey import Survey
from semantics.diagnostics import Diagnostic
from semantics.model import core
from semantics.model.declarations import ConstDef, FunctionDef, Program

_CHECKED = frozenset(("+", "-", "*", "/", "%", "<<", ">>"))


def check_lints(program: Program, definition: FunctionDef | ConstDef, survey: Survey) -> list[Diagnostic]:
    if not _has_checked_operation(survey):
        return []
    from semantics.checker.lints.known_panics import known_panics

    is_evaluated = type(definition) is ConstDef and not definition.owner
    return _at_their_levels(program, known_panics(program, survey, is_evaluated))


def _has_checked_operation(survey: Survey) -> bool:
    for operations in (survey.all(core.Binary), survey.all(core.Assignment), survey.all(core.Unary)):
        for operation in operations:
            if operation.operator in _CHECKED:
                return True
    return core.Index in survey.kinds or any(call.spelling in _CHECKED for call in survey.all(core.Call))


def _at_their_levels(program: Program, findings: list[tuple[str, Diagnostic]]) -> list[Diagnostic]:
    found = []
    for lint, finding in findings:
        level = lint_level(program, lint, finding.span)
        if level not in ("allow", "expect"):
            finding.severity = "warning" if level == "warn" else "error"
            found.append(finding)
    return found
