"""Evaluating consts and statics at compile time, with the reference interpreter."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from semantics.diagnostics import Diagnostic, Span, Unsupported
from semantics.limits import FUEL
from semantics.model import core
from semantics.model.declarations import ConstDef, FunctionDef, TraitDef
from semantics.model.traversal import walk
from semantics.model.types import Type
from semantics.resolve.constants import const_value

if TYPE_CHECKING:
    from semantics.checker.program import CheckedProgram, Definition

_MAY_PANIC = (core.Call, core.Index, core.Binary, core.Unary, core.ConstValue, core.Assignment)


class NoValue(Exception):
    """The const has an error, which is `diagnostic` unless it is reported elsewhere."""

    def __init__(self, diagnostic: Diagnostic | None = None) -> None:
        self.diagnostic = diagnostic


def check_const_values(checked: CheckedProgram) -> Iterator[Diagnostic]:
    """Like rustc, evaluate each const and static that stands outside an impl, whether or not it is used."""
    for const in checked.program.consts:
        if const.owner or not const.has_value or const_value(checked.program, const) is not None:
            continue
        if any(isinstance(node, _MAY_PANIC) for node in walk(checked.attempt(const).body.value)):
            try:
                value_of(checked, const, (), const.span)
            except NoValue as failure:
                yield from filter(None, [failure.diagnostic])


def value_of(checked: CheckedProgram, const: ConstDef, args: tuple[Type, ...], span: Span) -> Any:
    """The interpreter's value of a const whose generic arguments are `args`."""
    _require_sound_dependencies(checked, const)
    from semantics.interpreter import run
    from semantics.interpreter.dispatch import resolve
    from semantics.interpreter.halts import Halt
    from semantics.interpreter.machine import Frame, Machine, evaluate
    from semantics.interpreter.world import Forms, World

    assert run  # Importing it registers the rule for each form of expression.
    world = World(checked, resolve)
    frame = Frame(Machine(world, FUEL, False), Forms(world, const.generics.bind(args)), const.crate != "std")
    try:
        return evaluate(frame, checked.attempt(const).body.value)
    except Halt as halt:
        if halt.outcome != "panic":
            raise Unsupported(f"a constant whose evaluation stops because {halt.message}", span) from None
        is_inside = halt.span is not None and const.span[0] <= halt.span[0] < checked.attempt(const).body.value.span[1]
        place = halt.span if halt.span and is_inside else checked.attempt(const).body.value.span
        raise NoValue(Diagnostic("E0080", f"evaluation panicked: {halt.message}", place)) from None


def _require_sound_dependencies(checked: CheckedProgram, const: ConstDef) -> None:
    """Every body that the evaluation may reach must have been checked without error, and none may need `const`."""
    pending: list[Definition] = [const]
    seen = set(pending)
    while pending:
        definition = pending.pop()
        if checked.is_being_checked(definition) or checked.attempt(definition).failed:
            raise NoValue
        for used in _used_by(checked, definition):
            if used is const and not const.is_static and not const.owner:
                is_first = all(const.span <= each.span for each in seen if isinstance(each, ConstDef))
                cycle = Diagnostic("E0391", f"cycle detected when evaluating `{const.name}`", const.span)
                raise NoValue(cycle if is_first else None)
            if used not in seen:
                seen.add(used)
                pending.append(used)


def _used_by(checked: CheckedProgram, definition: Definition) -> Iterator[Definition]:
    program = checked.program
    for node in walk(checked.attempt(definition).body.value):
        named: list[FunctionDef | ConstDef] = []
        if isinstance(node, core.Call) and isinstance(node.callee, core.FunctionValue):
            named = [each for each in [program.function(node.callee.name)] if each.is_const and each.has_body]
        elif isinstance(node, core.ConstValue):
            const, short = program.const(node.name), node.name.rpartition("::")[2]
            impls = program.impls_of(const.owner.name) if isinstance(const.owner, TraitDef) else ()
            consts = [const, *[program.const(impl.consts[short]) for impl in impls if short in impl.consts]]
            named = [each for each in consts if each.has_value]
        yield from (each for each in named if each.crate != "std")
