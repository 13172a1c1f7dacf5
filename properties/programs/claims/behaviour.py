"""What a program does under the reference checker and interpreter, and how two programs are compared."""

from typing import NamedTuple

from properties.results.derivations import Step, plain_derivation
from properties.results.model import Counterexample, Side
from properties.stating import HOLDS, Fails, Outcome
from semantics.checker.program import CheckedProgram
from semantics.diagnostics import Diagnostic
from semantics.dialects import Dialect
from semantics.interpreter.execution import Execution
from semantics.interpreter.run import run_program
from semantics.pipeline import check_text

FUEL = 100_000
_MOST_TRACE_LINES = 40
_MOST_CONDITIONS = 4


class Behaviour(NamedTuple):
    """A whole file, and what came of checking it and, if it was accepted, running it."""

    source: str
    checked: CheckedProgram
    execution: Execution | None = None

    @property
    def errors(self) -> list[Diagnostic]:
        return [diagnostic for diagnostic in self.checked.diagnostics if diagnostic.severity == "error"]

    @property
    def outcome(self) -> str:
        return self.execution.outcome if self.execution else "rejected" if self.errors else "accepted"

    @property
    def stdout(self) -> str:
        return self.execution.stdout if self.execution else ""

    @property
    def panic_message(self) -> str:
        return self.execution.message if self.execution and self.outcome == "panic" else ""

    @property
    def is_complete(self) -> bool:
        """Whether it ran as a Rust program does: to its end, or to a panic."""
        return self.outcome in ("ok", "panic")

    @property
    def summary(self) -> str:
        if self.execution is None:
            return f"it is rejected: {self.errors[0].message}" if self.errors else "it is accepted"
        return describe(self.execution.outcome, self.stdout, self.execution.message)

    def line_of(self, offset: int) -> int:
        return self.source.count("\n", 0, offset) + 1

    def counterexample(self, expected: str, sides: tuple[Side, ...] = ()) -> Counterexample:
        if self.execution is None:
            line = self.line_of(self.errors[0].span[0]) if self.errors else None
            return Counterexample(self.source, "check", expected, self.summary, line, sides)
        steps = run_program(self.checked, fuel=FUEL, trace=True).trace[-_MOST_TRACE_LINES:]
        trace = tuple(f"line {self.line_of(span[0])}: {text}" for span, text in steps)
        line = self.line_of(self.execution.span[0]) if self.execution.span else None
        found = Counterexample(self.source, "run", expected, self.summary, line, sides)
        return found._replace(derivation=self._admission(line), trace=trace)

    def _admission(self, line: int | None) -> Step | None:
        """Why the checker let the program in: its uses of the proposal's rules, those on `line` first."""
        derived = sorted(self.checked.derivations(), key=lambda each: self.line_of(each[1].span[0]) != line)
        own = (found for _, _, found in derived if any(step.rule.sections for step in found.steps()))
        steps = list({step["statement"]: step for step in map(plain_derivation, own)}.values())[:_MOST_CONDITIONS]
        if len(steps) < 2:
            return steps[0] if steps else None
        statement = " and ".join(step["statement"] for step in steps)
        return Step(rule="and", statement=statement, holds=all(s["holds"] for s in steps), note="", premises=steps)


def describe(outcome: str, stdout: str, message: str = "") -> str:
    printed = f"prints {', '.join(f'`{line}`' for line in stdout.splitlines())}" if stdout else "prints nothing"
    if outcome == "ok":
        return f"it {printed}"
    ending = {"panic": "panics", "stuck": "is stuck", "undefined": "is undefined"}.get(outcome, f"ends in: {outcome}")
    return f"it {f'{printed} and ' if stdout else ''}{ending}" + (f": {message}" if message else "")


def check(text: str, dialect: Dialect) -> Behaviour:
    source = dialect.header + text
    return Behaviour(source, check_text(source, dialect))


def run(text: str, dialect: Dialect) -> Behaviour:
    found = check(text, dialect)
    return found if found.errors else found._replace(execution=run_program(found.checked, fuel=FUEL))


def alike(before: Behaviour, after: Behaviour, titles: tuple[str, str]) -> Outcome:
    """Hold when two programs have the same verdict, outcome and output. The second is the one that is blamed."""
    if (before.outcome, before.stdout) == (after.outcome, after.stdout):
        return HOLDS

    def explain() -> Counterexample:
        sides = tuple(
            Side(title, side.source, side.summary) for title, side in zip(titles, (before, after), strict=True)
        )
        return after.counterexample(f"{before.summary}, as it does {titles[0]}", sides)

    if after.errors:
        return Fails("the verdict changes", explain)
    return Fails("the output changes" if after.is_complete else f"it is then {after.outcome}", explain)
