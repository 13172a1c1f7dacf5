"""Intrinsics for moving values, for pointers, and for facts about types."""

import re

from semantics.interpreter.forms import AdtForm, Form
from semantics.interpreter.halts import Halt
from semantics.interpreter.intrinsics.table import intrinsic
from semantics.interpreter.machine import Machine
from semantics.interpreter.ownership import drop, duplicate
from semantics.interpreter.values import MOVED, Data, Pointer, Value, boxed, constant, extent
from semantics.interpreter.world import Instance
from semantics.model import types as ty
from semantics.rules.layouts import layout_of

_IN_ALLOC = ("boxed", "rc", "string", "vec")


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


@intrinsic("same_address")
def _same_address(machine: Machine, call: Instance, left: Pointer, right: Pointer) -> Value:
    return left.cells is right.cells and left.index == right.index


@intrinsic("count_owners")
def _count_owners(machine: Machine, call: Instance, box: Pointer, change: int) -> Value:
    storage = box.load().fields[0].owner
    storage[2:] = [(storage[2] if len(storage) > 2 else 1) + change]
    return storage[2]


@intrinsic("discriminant_value")
def _discriminant(machine: Machine, call: Instance, pointer: Pointer) -> Value:
    form, value = call.params[0].target, pointer.load()
    if isinstance(form, AdtForm):
        return 0 if form.is_untagged else call.result.literal(form.definition.variants[value.variant].discriminant)
    if isinstance(form.type, ty.Union):
        from semantics.rules.tags import set_tags

        return call.result.literal(set_tags(form.type)[1].get(value.form.type, 0))
    return value.variant if isinstance(value, Data) else 0


@intrinsic("size_of")
def _size_of(machine: Machine, call: Instance) -> Value:
    return layout_of(call.world.env, call.args[0]).size


@intrinsic("align_of")
def _align_of(machine: Machine, call: Instance) -> Value:
    return layout_of(call.world.env, call.args[0]).align


@intrinsic("size_of_val")
def _size_of_value(machine: Machine, call: Instance, pointer: Pointer) -> Value:
    term, value, env = call.args[0], pointer.load(), machine.world.env
    if term is ty.STR:
        return len(value)
    if isinstance(term, ty.Slice):
        _, start, end = extent(value)
        return (end - start) * layout_of(env, term.element).size
    if pointer.concrete and isinstance(term, ty.Dyn):
        return layout_of(env, pointer.concrete.type).size
    return layout_of(env, value.form.type if isinstance(term, ty.Adt) else term).size


@intrinsic("needs_drop")
def _needs_drop(machine: Machine, call: Instance) -> Value:
    return _may_own(call.world.form(call.args[0]), set())


def _may_own(form: Form, seen: set[Form]) -> bool:
    if form.is_box or form.destructor or isinstance(form.type, ty.Dyn | ty.TraitMember):
        return True
    if form in seen or not form.drops_fields:
        return False
    seen.add(form)
    match form.type:
        case ty.Array() | ty.Slice():
            parts = [] if form.type.args[-1].label == 0 else [form.target]
        case ty.Tuple(members) | ty.AnonEnum(members) | ty.Union(members):
            parts = [form.world.form(member) for member in members]
        case _:
            variants = range(len(form.definition.variants) if isinstance(form, AdtForm) else 0)
            parts = [field for variant in variants for field in form.fields(variant)]
    return any(_may_own(part, seen) for part in parts)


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

    return re.sub(r"[\w:]+", qualified, str(term))


@intrinsic("exit")
def _exit(machine: Machine, call: Instance, code: int) -> Value:
    raise Halt("ok", "", "", code % 256)
