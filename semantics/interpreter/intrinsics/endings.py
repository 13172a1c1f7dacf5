"""Intrinsics that end a run, or catch a panic on its way out."""

import sys

from semantics.diagnostics import Unsupported
from semantics.interpreter.calls import call_once
from semantics.interpreter.halts import Halt, Panic, undefined
from semantics.interpreter.intrinsics.table import intrinsic
from semantics.interpreter.machine import Machine
from semantics.interpreter.values import Data, Pointer, Value, buffer, constant
from semantics.interpreter.world import Instance

_LITERAL, _FORMATTED, _BOXED = range(3)


@intrinsic("exit")
def _exit(machine: Machine, call: Instance, code: int) -> Value:
    raise Halt("ok", "", "", code % 256)


@intrinsic("beyond_the_model")
def _beyond_the_model(machine: Machine, call: Instance, what: Pointer) -> Value:
    raise Unsupported(f"{what.load().decode()} in a run")


@intrinsic("unreachable_unchecked")
def _unreachable(machine: Machine, call: Instance) -> Value:
    raise undefined("broken-promise", "unsafe code promised that this could not happen")


@intrinsic("panicking")
def _panicking(machine: Machine, call: Instance) -> Value:
    return type(sys.exception()) is Panic


@intrinsic("resume_unwind")
def _resume_unwind(machine: Machine, call: Instance, payload: Data) -> Value:
    raise Panic("Box<dyn Any>", payload=payload)


@intrinsic("try_call")
def _try_call(machine: Machine, call: Instance, function: Value) -> Value:
    try:
        return Data(call.result, 0, [call_once(machine, function, [])])
    except Panic as panic:
        form, text = call.result.fields(1)[0], panic.message.encode()
        if panic.payload:
            return Data(call.result, 1, [Data(form, _BOXED, [panic.payload])])
        machine.stderr.append(f"a panic was caught: {panic.message}\n")
        if panic.is_formatted:
            return Data(call.result, 1, [Data(form, _FORMATTED, [buffer(form.fields(_FORMATTED)[0], bytearray(text))])])
        return Data(call.result, 1, [Data(form, _LITERAL, [constant(text)])])
