"""Evaluating consts and statics at compile time, with the reference interpreter."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import TYPE_CHECKING, Any

from semantics.checker.const_contexts import evaluated_parts
from semantics.diagnostics import Diagnostic, Span, Unsupported
from semantics.limits import FUEL
from semantics.model import core
from semantics.model.declarations import ConstDef, FunctionDef, TraitDef
from semantics.model.types import Type
from semantics.resolve.constants import const_value

if TYPE_CHECKING:
    from semantics.checker.program import CheckedProgram, Definition

_MAY_PANIC = (core.Call, core.Index, core.Binary, core.Unary, core.ConstValue, core.Assignment, core.While)
_IDLE_MACHINES = "idle machines"
"""Once every item is known, an evaluation leaves its machine to the next, with the values that it has found."""


class NoValue(Exception):
    """The const has an error, which has been reported."""


def check_const_values(checked: CheckedProgram) -> None:
    """Like rustc, evaluate each const and static that stands outside an impl, whether or not it is used."""
    checked.program.memo[_IDLE_MACHINES] = []
    for const in checked.program.consts if checked.has_sound_items else ():
        if not const.owner and const.has_value:
            with suppress(NoValue):
                _require_value(checked, const)


def _require_value(checked: CheckedProgram, const: ConstDef) -> None:
    """Evaluate a const that stands outside an impl, once, unless it cannot fail."""
    states: dict[ConstDef, str] = checked.program.memo.setdefault(_require_value, {})
    if states.get(const) == "in progress" and not const.is_static:
        _report(checked, const, Diagnostic("E0391", f"cycle detected when evaluating `{const.name}`", const.span))
        raise NoValue
    if const not in states:
        states[const] = "in progress"
        try:
            is_known = const_value(checked.program, const) is not None
            if not is_known and may_panic(_body(checked, const)):
                value_of(checked, const, (), const.span)
        except NoValue:
            states[const] = "failed"
            raise
        states[const] = "done"
    if states[const] == "failed":
        raise NoValue


def may_panic(value: core.Expr) -> bool:
    return any(isinstance(node, _MAY_PANIC) for node in evaluated_parts(value))


def _report(checked: CheckedProgram, const: Definition, error: Diagnostic) -> None:
    """Where a type depends on the const, its error has been found already."""
    end = checked.attempt(const).body.value.span[1]
    if not any(each.code == error.code and const.span[0] <= each.span[0] < end for each in checked.program.diagnostics):
        checked.program.diagnostics.append(error)


def _body(checked: CheckedProgram, definition: Definition) -> core.Expr:
    if checked.is_being_checked(definition) or checked.attempt(definition).failed:
        raise NoValue
    return checked.attempt(definition).body.value


def value_of(
    checked: CheckedProgram, const: Definition, args: tuple[Type, ...], span: Span, block: core.Expr | None = None
) -> Any:
    """The interpreter's value of a const, or of a `const` block in a body, whose generic arguments are `args`."""
    if not checked.has_sound_items:
        raise NoValue
    value = block or _body(checked, const)
    _require_sound_dependencies(checked, value)
    _refuse_mutable_statics(checked, const, value)
    if checked.cannot_run:
        raise NoValue
    from semantics.interpreter import run
    from semantics.interpreter.dispatch import resolve
    from semantics.interpreter.halts import Halt
    from semantics.interpreter.machine import Frame, Machine, evaluate
    from semantics.interpreter.world import Forms, World

    assert run  # Importing it registers the rule for each form of expression.
    idle: list[Machine] = checked.program.memo.get(_IDLE_MACHINES, [])
    machine = idle.pop() if idle else Machine(World(checked, resolve), FUEL, False)
    machine.fuel = FUEL
    try:
        found = evaluate(Frame(machine, Forms(machine.world, const.generics.bind(args)), const.crate != "std"), value)
    except Halt as halt:
        if halt.outcome != "panic" and halt.cause != "call-depth":
            raise Unsupported(f"a constant whose evaluation stops because {halt.message}", span) from None
        place = halt.span if halt.span and value.span[0] <= halt.span[0] < value.span[1] else value.span
        _report(checked, const, Diagnostic("E0080", f"evaluation panicked: {halt.message}", place))
        raise NoValue from None
    idle.append(machine)
    return found


def _refuse_mutable_statics(checked: CheckedProgram, const: Definition, value: core.Expr) -> None:
    """rustc lets only a static read one, and nothing change one. The interpreter does not tell."""
    is_static = isinstance(const, ConstDef) and const.is_static
    for part in evaluated_parts(value):
        place = part.place if type(part) is core.Assignment else None if is_static else part
        if type(place) is core.ConstValue and checked.program.const(place.name).is_mutable:
            raise Unsupported("this use of a `static mut` at compile time", place.span)


def _require_sound_dependencies(checked: CheckedProgram, value: core.Expr) -> None:
    """Every body that the evaluation may reach must have been checked without error."""
    pending = [value]
    seen: set[Definition] = set()
    while pending:
        for used in _used_by(checked, pending.pop()):
            if isinstance(used, ConstDef) and not used.owner:
                _require_value(checked, used)
            elif used not in seen:
                seen.add(used)
                pending.append(_body(checked, used))


def _used_by(checked: CheckedProgram, value: core.Expr) -> Iterator[Definition]:
    program = checked.program
    for node in evaluated_parts(value):
        named: list[FunctionDef | ConstDef] = []
        if isinstance(node, core.Call) and isinstance(node.callee, core.FunctionValue):
            named = [each for each in [program.function(node.callee.name)] if each.is_const and each.has_body]
        elif isinstance(node, core.ConstValue):
            const, short = program.const(node.name), node.name.rpartition("::")[2]
            impls = program.impls_of(const.owner.name) if isinstance(const.owner, TraitDef) else ()
            consts = [const, *[program.const(impl.consts[short]) for impl in impls if short in impl.consts]]
            named = [each for each in consts if each.has_value]
        yield from (each for each in named if each.crate != "std")
