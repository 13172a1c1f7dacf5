"""Moving, copying and dropping.

A value that owns nothing is copied even where Rust would move it, as no valid program can tell. One that holds a
`Box` or a destructor is moved, and leaves its place vacant.
"""

import sys
from collections.abc import Iterable

from semantics.interpreter.halts import UNWINDING, Halt, Panic
from semantics.interpreter.machine import Frame, Machine, evaluate
from semantics.interpreter.values import FREED, MOVED, Data, Member, Pointer, Remnant, Storage, Vacant, Value
from semantics.model import core
from semantics.model.types import Array

_FIELDS_PER_STEP = 4


def take(machine: Machine, place: Pointer) -> Value:
    """Use a place as a value."""
    value = place.cells[place.index]
    if isinstance(value, Data):
        copy = duplicate(machine, value)
        if copy is not None:
            return copy
        place.cells[place.index] = MOVED
    elif type(value) is Vacant:
        raise value.fault()
    return value


def duplicate(machine: Machine, value: Data, inert: bool = False) -> Data | None:
    """A copy, or None if the value owns something. Nothing that is `inert` will be dropped, so it owns nothing."""
    form = value.form
    if type(value) is not Member:
        inert = inert or type(value) is Remnant
        if not inert and (form.is_box or form.destructor):
            return None
        inert = inert or not form.drops_fields
    fields = value.fields[:]
    machine.fuel -= 1
    if len(fields) >= _FIELDS_PER_STEP or machine.fuel < 0:
        machine.spend(len(fields) // _FIELDS_PER_STEP)
    for position, field in enumerate(fields):
        if isinstance(field, Data):
            fields[position] = duplicate(machine, field, inert)
            if fields[position] is None:
                return None
        elif type(field) is Vacant and not inert:
            raise field.fault()
    return Data(form, value.variant, fields) if type(value) is Data else value.with_fields(fields)


def drop(machine: Machine, value: Value) -> None:
    """Run a value's destructor, then drop its fields in order."""
    if not isinstance(value, Data) or type(value) is Remnant:
        return
    form = value.form
    if type(value) is Member:
        drop(machine, value.fields[0])
    elif form.is_box:
        free(machine, value.fields[0].owner)
    elif form.destructor:
        storage = [value, "self"]
        try:
            form.destructor.run(machine, [Pointer(storage, 0, storage)])
        finally:
            value, storage[0] = storage[0], FREED
            if form.drops_fields:
                drop_all(machine, value.fields)
    elif form.drops_fields and value.fields:
        drop_all(machine, _left_in_array(value.fields) if type(form.type) is Array else value.fields)


def _left_in_array(items: list[Value]) -> list[Value]:
    """rustc cuts an array at each item that a pattern moved from, and drops the pieces from the last to the first."""
    pieces: list[list[Value]] = [[]]
    for item in items:
        if _is_moved_from(item):
            pieces += [[item], []]
        else:
            pieces[-1].append(item)
    return [item for piece in reversed(pieces) for item in piece]


def _is_moved_from(value: Value) -> bool:
    return value is MOVED or (type(value) is Data and any(map(_is_moved_from, value.fields)))


def drop_all(machine: Machine, values: Iterable[Value]) -> None:
    """Drop each value in turn, as on any way out of a scope. A second panic while unwinding ends the program."""
    rest = iter(values)
    for value in rest:
        if isinstance(value, Data):
            leaving = sys.exception()
            if type(leaving) is Halt or type(leaving) is RecursionError:
                return
            try:
                drop(machine, value)
            except Panic as panic:
                if type(leaving) is Panic:
                    raise _abort(panic) from None
                drop_all(machine, rest)
                raise


def _abort(panic: Panic) -> Halt:
    halt = Halt("panic", "panic", f"{panic.message}\npanic in a destructor during cleanup", panic.exit_code)
    halt.span = panic.span
    return halt


def free(machine: Machine, storage: Storage) -> None:
    value, storage[0] = storage[0], FREED
    drop(machine, value)


def release(machine: Machine, stack: list[Storage], mark: int) -> None:
    """End the storage above `mark`, the latest first."""
    while len(stack) > mark:
        storage = stack.pop()
        value = storage[0]
        if isinstance(value, Data) and (value.fields or value.form.destructor) and _may_own(value):
            try:
                drop_all(machine, (value,))
            except Panic:
                release(machine, stack, mark)
                raise
        storage[0] = FREED


def _may_own(value: Data) -> bool:
    if value.form.is_box or value.form.destructor:
        return True
    for field in value.fields:  # noqa: SIM110 (a generator would cost more than the drop that this saves)
        if isinstance(field, Data) and _may_own(field):
            return True
    return False


def evaluate_in_scope(frame: Frame, expr: core.Expr) -> Value:
    """Evaluate an expression whose temporaries end with it."""
    temporaries = frame.machine.temporaries
    mark = len(temporaries)
    try:
        return evaluate(frame, expr)
    finally:
        if len(temporaries) > mark:
            release(frame.machine, temporaries, mark)


def evaluate_all(frame: Frame, operands: Iterable[core.Expr]) -> list[Value]:
    """Evaluate operands in order. If one jumps or panics, those before it are dropped."""
    values = []
    try:
        for operand in operands:
            values.append(evaluate(frame, operand))
    except UNWINDING:
        drop_all(frame.machine, reversed(values))
        raise
    return values
