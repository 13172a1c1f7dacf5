"""Checking a program, and what can be done with one that is accepted."""

from collections.abc import Callable
from typing import Literal, TypeVar

from properties.results.derivations import plain_derivation
from reports.results import CheckResult, Condition, DesugarResult, Hazard, HazardsResult, Message, RunResult, selection
from semantics.checker.program import CheckedProgram
from semantics.diagnostics import InternalFault, Unsupported
from semantics.limits import FUEL, SOLVER_SECONDS, deep_stack
from semantics.model.printing_judgments import Statement
from semantics.pipeline import check_file
from semantics.source import Source
from semantics.syntax.header import choose_dialect
from semantics.syntax.parser import parse_file
from sumlab.api.inputs import Input, Readings, declared_dialect, errors_located_in, source_of

_R = TypeVar("_R", bound=CheckResult)


def check(
    source: Input,
    dialect: str | None = None,
    *,
    readings: Readings | None = None,
    verify: bool = False,
    explain: bool = False,
    timeout: float = SOLVER_SECONDS,
) -> CheckResult:
    """Type-check a program. `verify` has Z3 re-prove its side conditions, and `explain` gives their derivations."""

    def add_conditions(result: CheckResult, checked: CheckedProgram, source: Source) -> None:
        if verify:
            result.verified = _reproved(checked, source, timeout)
        if explain:
            result.explained = _explained(checked, source)

    return _when_accepted(CheckResult, source, dialect, readings, add_conditions)


def run(
    source: Input,
    dialect: str | None = None,
    *,
    readings: Readings | None = None,
    fuel: int = FUEL,
    trace: bool = False,
) -> RunResult:
    """Check a program, then run its `main` in the reference interpreter for at most `fuel` steps."""

    def add_run(result: RunResult, checked: CheckedProgram, source: Source) -> None:
        from semantics.interpreter.run import run_program

        ran = run_program(checked, fuel=fuel, trace=trace)
        result.outcome, result.stdout, result.stderr = ran.outcome, ran.stdout, ran.stderr
        result.status = ran.exit_code or 0
        result.trace = tuple(f"line {source.line_column(span[0])[0]}: {text}" for span, text in ran.trace)
        if ran.outcome != "ok":
            result.stop = Message(ran.outcome, None, ran.message).at(source, ran.span)

    return _when_accepted(RunResult, source, dialect, readings, add_run)


def desugar(
    source: Input,
    dialect: str | None = None,
    *,
    readings: Readings | None = None,
    to: Literal["rust", "index"] = "rust",
) -> DesugarResult:
    """Translate a program to plain Rust, or one in anon-enum to index casts and index arms."""

    def add_translation(result: DesugarResult, checked: CheckedProgram, _: Source) -> None:
        from semantics.desugar import desugar_program

        result.source = desugar_program(checked, to=to)

    return _when_accepted(DesugarResult, source, dialect, readings, add_translation)


def hazards(
    source: Input, dialect: str | None = None, *, readings: Readings | None = None, timeout: float = SOLVER_SECONDS
) -> HazardsResult:
    """Search all instantiations of a program's generic items for those under which they change meaning."""

    def add_hazards(result: HazardsResult, checked: CheckedProgram, source: Source) -> None:
        from solver.hazards import find_hazards

        found = find_hazards(checked, source, timeout=timeout)
        for each in found.hazards:
            place = Message("hazard", each.kind, each.message).at(source, each.span)
            result.hazards += (Hazard(each.kind, each.function, place, dict(each.witness), each.source),)
        result.examined = tuple(
            Condition(source.line_column(item.span[0])[0], item.name, item.verdict, reason=item.reason)
            for item in found.examined
        )

    return _when_accepted(HazardsResult, source, dialect, readings, add_hazards)


@deep_stack
def _when_accepted(
    kind: type[_R],
    given: Input,
    dialect: str | None,
    readings: Readings | None,
    complete: Callable[[_R, CheckedProgram, Source], None],
) -> _R:
    """Check a program, and let `complete` add to the result if it is accepted. Any stage may find it unsupported."""
    source = source_of(given)
    chosen = None
    try:
        with errors_located_in(source):
            file = parse_file(source)
            chosen = choose_dialect(source, file, dialect, readings or {})
            checked = check_file(source, file, chosen[0])
            messages = tuple(Message.of(found, source) for found in checked.diagnostics)
            result = kind(*selection(*chosen), source.name, "accepted", messages)
            if result.errors:
                result.verdict = "rejected"
            else:
                complete(result, checked, source)
            return result
    except Unsupported as error:
        dialect_used = selection(*(chosen or declared_dialect(source, dialect, readings)))
        return kind(*dialect_used, source.name, "unsupported", (Message.of_error(error, "unsupported"),))


def _reproved(checked: CheckedProgram, source: Source, timeout: float) -> tuple[Condition, ...]:
    from solver.conditions import reprove

    conditions = []
    for condition, decision in reprove(checked, timeout=timeout):
        statement = str(Statement(condition.formula, checked.program))
        if decision.verdict == "refuted":
            raise InternalFault(f"Z3 refutes `{statement}`, which the checker relied on", condition.span)
        line, reason = source.line_column(condition.span[0])[0], decision.reason or decision.bound
        conditions.append(Condition(line, statement, decision.verdict, reason=reason))
    return tuple(conditions)


def _explained(checked: CheckedProgram, source: Source) -> tuple[Condition, ...]:
    steps = ((source.line_column(each.span[0])[0], plain_derivation(why)) for _, each, why in checked.derivations())
    distinct = {(line, step["statement"]): step for line, step in steps}
    return tuple(
        Condition(line, statement, "holds" if step["holds"] else "fails", step)
        for (line, statement), step in sorted(distinct.items(), key=lambda item: item[0][0])
    )
