"""Consts and statics. Each is evaluated once, except that a const which owns something is made anew for each use."""

from semantics.interpreter.halts import stuck
from semantics.interpreter.machine import Frame, evaluate, evaluates
from semantics.interpreter.ownership import duplicate, take
from semantics.interpreter.selection import select_const
from semantics.interpreter.values import UNSET, Data, Pointer, Value, constant
from semantics.interpreter.world import Forms
from semantics.model import core


def static_place(frame: Frame, expr: core.ConstValue) -> Pointer:
    statics = frame.machine.statics
    if expr.name not in statics:
        # The place comes first, since a static may hold a reference to itself.
        statics[expr.name] = constant(UNSET)
        statics[expr.name].cells[0] = _initial_value(frame, expr)
    return statics[expr.name]


@evaluates(core.ConstValue)
def _const(frame: Frame, expr: core.ConstValue) -> Value:
    if frame.forms.world.program.const(expr.name).is_static:
        return take(frame.machine, static_place(frame, expr))
    machine, key = frame.machine, (expr.name, frame.forms.concrete(expr.args))
    value = machine.consts[key] if key in machine.consts else _initial_value(frame, expr)
    copy = duplicate(machine, value) if isinstance(value, Data) else value
    if copy is None:
        return value
    machine.consts[key] = value
    return copy


def _initial_value(frame: Frame, expr: core.ConstValue) -> Value:
    machine, world = frame.machine, frame.forms.world
    wanted = frame.forms.concrete(expr.args)
    definition, args = select_const(world.env, expr.name, wanted)
    if not definition.has_value:
        raise stuck("no-receiver", f"`{wanted[0]}` has no one value for the const `{expr.name}`")
    inner = Frame(machine, Forms(world, definition.generics.bind(args)), definition.crate != "std")
    temporaries, machine.temporaries = machine.temporaries, []
    try:
        # Whatever the value borrows lives for ever, so its temporaries are never released.
        return evaluate(inner, world.checked.attempt(definition).body.value)
    finally:
        machine.temporaries = temporaries


@evaluates(core.ConstParamValue)
def _const_parameter(frame: Frame, expr: core.ConstParamValue) -> Value:
    return frame.forms[expr.type].literal(frame.forms.concrete((expr.param,))[0].label)
