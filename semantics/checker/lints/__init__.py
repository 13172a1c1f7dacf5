"""The lints that read the typed core. Like rustc's, they count only in a program that has no other error."""

from operator import attrgetter

from semantics.checker.bodies.lints import lint_level
from semantics.checker.survey import Survey
from semantics.diagnostics import Diagnostic
from semantics.model import core
from semantics.model.declarations import ConstDef, FunctionDef, Program

_CHECKED = frozenset(("+", "-", "*", "/", "%", "<<", ">>"))
_WITH_OPERATORS = (core.Binary, core.Assignment, core.Unary)
_SPELLING = attrgetter("spelling")


def check_lints(program: Program, definition: FunctionDef | ConstDef, survey: Survey) -> list[Diagnostic]:
    if not _has_checked_operation(survey):
        return []
    from semantics.checker.lints.known_panics import known_panics

    is_evaluated = type(definition) is ConstDef and not definition.owner
    return _at_their_levels(program, known_panics(program, survey, is_evaluated))


def _has_checked_operation(survey: Survey) -> bool:
    operators = {each.operator for kind in survey.kinds & _WITH_OPERATORS for each in survey.all(kind)}
    operators.update(map(_SPELLING, survey.all(core.Call)))
    return core.Index in survey.kinds or not operators.isdisjoint(_CHECKED)


def _at_their_levels(program: Program, findings: list[tuple[str, Diagnostic]]) -> list[Diagnostic]:
    found = []
    for lint, finding in findings:
        level = lint_level(program, lint, finding.span)
        if level not in ("allow", "expect"):
            finding.severity = "warning" if level == "warn" else "error"
            found.append(finding)
    return found
