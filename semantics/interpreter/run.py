"""Running a checked program."""

from __future__ import annotations

from typing import TYPE_CHECKING

from semantics import limits
from semantics.diagnostics import InputError
from semantics.interpreter import control, expressions  # noqa: F401 (importing them registers their rules)
from semantics.interpreter.dispatch import resolve
from semantics.interpreter.execution import Execution
from semantics.interpreter.halts import Halt
from semantics.interpreter.machine import Machine, too_deep
from semantics.interpreter.world import World
from semantics.model.types import UNIT

if TYPE_CHECKING:
    from semantics.checker.program import CheckedProgram

__all__ = ["Execution", "run_program"]


@limits.deep_stack
def run_program(checked: CheckedProgram, *, fuel: int = limits.FUEL, trace: bool = False) -> Execution:
    """Run `main`. With `trace`, the result lists the conversions and arm choices made in the file's own code."""
    main = checked.program.main
    if main is None:
        raise InputError("there is no `main` function to run", help="add `fn main() { }`")
    machine = Machine(World(checked, resolve), fuel, trace)
    try:
        halt = Halt("ok", "", "", _run_main(machine, main.name))
    except Halt as stopped:
        halt = stopped.with_traceback(None)
    except RecursionError:
        halt = too_deep()
    stdout, stderr = "".join(machine.stdout), "".join(machine.stderr)
    span = None if halt.outcome == "ok" else halt.span
    events = tuple(machine.events or ())
    return Execution(halt.outcome, stdout, stderr, halt.message, span, halt.cause, halt.exit_code, events)


def _run_main(machine: Machine, name: str) -> int:
    main = machine.world.function(name, ())
    result = main.run(machine, [])
    if main.definition.result is UNIT or main.result.type is UNIT:
        return 0
    report = machine.world.function("std::process::Termination::report", (main.result.type,))
    return int(report.run(machine, [result]).fields[0])
