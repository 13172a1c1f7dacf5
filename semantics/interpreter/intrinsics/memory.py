"""Intrinsics for moving values, for pointers, and for naming types."""

import re

from semantics.diagnostics import Unsupported
from semantics.interpreter.conversions import repoint
from semantics.interpreter.halts import undefined
from semantics.interpreter.intrinsics.table import intrinsic
from semantics.interpreter.machine import Machine
from semantics.interpreter.ownership import drop, drop_all, duplicate
from semantics.interpreter.values import (
    FOREVER,
    FREED,
    MOVED,
    UNSET,
    Data,
    Pointer,
    Value,
    Window,
    boxed,
    constant,
    extent,
)
from semantics.interpreter.world import Instance
from semantics.model import types as ty
from semantics.model.printing import show_type

_LONGEST_TYPE_NAME = 20_000
_IN_ALLOC = ("borrow", "boxed", "rc", "string", "sync", "vec")
_NEVER_FILLED = "nothing"
_OWNERS, _WATCHERS = 2, 3
"""Where the storage of an `Rc` has its counts."""


@intrinsic("identity", "unchecked_mut")
def _identity(machine: Machine, call: Instance, value: Value) -> Value:
    return value


@intrinsic("pointee")
def _pointee(machine: Machine, call: Instance, pointer: Pointer) -> Value:
    held = pointer.load()
    return held if type(held) is Pointer else held.fields[0]


@intrinsic("leak")
def _leak(machine: Machine, call: Instance, box: Data) -> Value:
    return box.fields[0]


@intrinsic("copy")
def _copy(machine: Machine, call: Instance, pointer: Pointer) -> Value:
    value = pointer.load()
    return duplicate(machine, value, inert=True) if isinstance(value, Data) else value


@intrinsic("allocate")
def _allocate(machine: Machine, call: Instance, value: Value) -> Value:
    return boxed(call.result, value)


@intrinsic("forget")
def _forget(machine: Machine, call: Instance, value: Value) -> Value:
    return ()


@intrinsic("replace")
def _replace(machine: Machine, call: Instance, place: Pointer, value: Value) -> Value:
    old = place.load()
    place.cells[place.index] = value
    return old


@intrinsic("swap")
def _swap(machine: Machine, call: Instance, left: Pointer, right: Pointer) -> Value:
    left.cells[left.index], right.cells[right.index] = right.load(), left.load()
    return ()


@intrinsic("take_out")
def _take_out(machine: Machine, call: Instance, place: Pointer) -> Value:
    return _replace(machine, call, place, MOVED)


@intrinsic("drop_in_place")
def _drop_in_place(machine: Machine, call: Instance, place: Pointer) -> Value:
    drop(machine, _take_out(machine, call, place))
    return ()


@intrinsic("run_destructors")
def _run_destructors(machine: Machine, call: Instance, place: Pointer) -> Value:
    """The value stays where it is, so that it can still be forgotten."""
    value = place.load()
    drop_all(machine, value.fields[value.start : value.end] if type(value) is Window else [value])
    return ()


@intrinsic("overwrite")
def _overwrite(machine: Machine, call: Instance, place: Pointer, value: Value) -> Value:
    place.cells[place.index] = value
    return ()


@intrinsic("same_address")
def _same_address(machine: Machine, call: Instance, left: Pointer, right: Pointer) -> Value:
    """Which constants share an address, and where text or a value with no size lies, is the compiler's choice."""
    value = left.load()
    if type(call.args[0]) in (ty.Array, ty.Slice):
        (cells, *ends), (other_cells, *other_ends) = extent(value), extent(right.load())
        if cells is other_cells:
            return ends == other_ends
    elif left.cells is right.cells and left.index == right.index:
        return True
    has_no_size = value == () or (type(value) is Data and not value.fields)
    if has_no_size or isinstance(value, bytes | bytearray) or left.owner is right.owner is FOREVER:
        raise Unsupported("comparing addresses that the compiler is free to choose")
    return False


@intrinsic("narrow")
def _narrow(machine: Machine, call: Instance, pointer: Value) -> Value:
    return repoint(pointer, call.result, None)


@intrinsic("view_as_struct")
def _view_as_struct(machine: Machine, call: Instance, field: Pointer) -> Value:
    return field.lend(Data(call.result.target, 0, [field.load()]))


@intrinsic("count")
def _count(machine: Machine, call: Instance, box: Pointer, change: int) -> Value:
    storage = box.load().fields[0].owner
    storage[_OWNERS:] = storage[_OWNERS:] or [1, 0]
    at = _OWNERS if call.name == "count_owners" else _WATCHERS
    storage[at] += change
    return storage[at]


@intrinsic("vacant_box")
def _vacant_box(machine: Machine, call: Instance) -> Value:
    storage = [FREED, _NEVER_FILLED, 0, 1]
    return Data(call.result, 0, [Pointer(storage, 0, storage)])


@intrinsic("fill_box")
def _fill_box(machine: Machine, call: Instance, box: Pointer, value: Value) -> Value:
    box.load().fields[0].owner[:_OWNERS] = value, "*box"
    return ()


@intrinsic("same_box")
def _same_box(machine: Machine, call: Instance, left: Pointer, right: Pointer) -> Value:
    first, second = left.load().fields[0].owner, right.load().fields[0].owner
    return first is second or first[1] == second[1] == _NEVER_FILLED


@intrinsic("uninitialised")
def _uninitialised(machine: Machine, call: Instance) -> Value:
    return Data(call.result, 0, [Data(call.result.fields(0)[0], 0, [UNSET])])


@intrinsic("assume_init")
def _assume_init(machine: Machine, call: Instance, maybe: Data) -> Value:
    """An array of values that may be uninitialised needs no initialising itself."""
    value, form = maybe.fields[0].fields[0], call.result
    if value is not UNSET:
        return value
    if type(form.type) is not ty.Array or form.target.type.label != "std::mem::MaybeUninit":
        raise undefined("uninitialised-variable", f"an uninitialised `{form.type}` is taken as initialised")
    machine.spend(length := form.type.args[1].label)
    return Data(form, 0, [Data(form.target, 0, [Data(form.target.fields(0)[0], 0, [UNSET])]) for _ in range(length)])


@intrinsic("type_name")
def _type_name(machine: Machine, call: Instance) -> Value:
    return constant(type_name(call.args[0]).encode())


def type_name(term: ty.Type) -> str:
    """The library's types have the paths that rustc gives them. A program's own have no crate in front."""
    paths = {
        part.name.rpartition("::")[2]: part.name
        for part in ty.subterms(term)
        if isinstance(part, ty.Adt | ty.Bound) and part.name.startswith("std::")
    }

    def qualified(word: re.Match[str]) -> str:
        _, module, name = paths.get(word[0], "::::").split("::", 2)
        crate = "alloc" if module in _IN_ALLOC else "std" if module in ("io", "process") else "core"
        return f"{crate}::{module}::{name}" if name else word[0]

    written = show_type(term, _LONGEST_TYPE_NAME)
    if "..." in written:
        raise Unsupported(f"the name of a type that has more than {_LONGEST_TYPE_NAME:,} parts")
    return re.sub(r"[\w:]+", qualified, written)
