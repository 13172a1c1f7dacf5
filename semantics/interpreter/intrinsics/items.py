"""Intrinsics for arrays, slices and vectors, and for indexing text in the same ways."""

from functools import cmp_to_key

from semantics.interpreter.calls import call_through
from semantics.interpreter.halts import Panic
from semantics.interpreter.intrinsics.table import intrinsic
from semantics.interpreter.machine import Machine
from semantics.interpreter.ownership import drop_all
from semantics.interpreter.places import item
from semantics.interpreter.values import (
    Data,
    Pointer,
    Value,
    Window,
    allocate,
    boxed,
    constant,
    contents,
    extent,
    option,
)
from semantics.interpreter.world import Instance

_SHIFTED_PER_STEP = 4096
_LONGEST_INSERTION_SORT = 20


@intrinsic("contents")
def _contents(machine: Machine, call: Instance, owner: Pointer) -> Value:
    return owner.load().fields[0].fields[0]


@intrinsic("length")
def _length(machine: Machine, call: Instance, pointer: Pointer) -> Value:
    return _length_of(contents(pointer).load())


def _length_of(whole: Value) -> int:
    if isinstance(whole, bytes | bytearray):
        return len(whole)
    _, start, end = extent(whole)
    return end - start


@intrinsic("no_items")
def _no_items(machine: Machine, call: Instance) -> Value:
    return boxed(call.result, Data(call.result.target, 0, []))


@intrinsic("append_item")
def _append_item(machine: Machine, call: Instance, vector: Pointer, value: Value) -> Value:
    contents(vector).load().fields.append(value)
    return ()


@intrinsic("insert_item")
def _insert_item(machine: Machine, call: Instance, box: Pointer, index: int, value: Value) -> Value:
    cells = contents(box).load().fields
    machine.spend((len(cells) - index) // _SHIFTED_PER_STEP)
    cells.insert(index, value)
    return ()


@intrinsic("remove_item")
def _remove_item(machine: Machine, call: Instance, box: Pointer, index: int) -> Value:
    cells = contents(box).load().fields
    machine.spend((len(cells) - index) // _SHIFTED_PER_STEP)
    return cells.pop(index)


@intrinsic("subslice", "substring")
def part_of(machine: Machine, call: Instance, whole: Pointer, start: int, end: int) -> Pointer:
    value = whole.load()
    length = _length_of(value)
    if isinstance(value, bytes | bytearray):
        check_boundaries(value, start, end)
        machine.spend_on_bytes(end - start)
        return whole.lend(value[start:end])
    if start > end or end > length:
        raise Panic(_range_complaint(start, end, length), is_formatted=True)
    cells, offset, _ = extent(value)
    return whole.lend(Window(cells, offset + start, offset + end))


def _range_complaint(start: int, end: int, length: int) -> str:
    if start > length:
        return f"range start index {start} out of range for slice of length {length}"
    if end > length:
        return f"range end index {end} out of range for slice of length {length}"
    return f"slice index starts at {start} but ends at {end}"


def is_boundary(text: bytes | bytearray, at: int) -> bool:
    return at == len(text) or (at < len(text) and text[at] & 0xC0 != 0x80)


def check_boundaries(text: bytes | bytearray, start: int, end: int) -> None:
    for at in (start, end):
        if not is_boundary(text, at):
            raise Panic(f"byte index {at} is {'out of bounds' if at > len(text) else 'not a char boundary'}")
    if start > end:
        raise Panic(f"begin <= end ({start} <= {end}) when slicing")


def _bounds(written: Data, length: int) -> tuple[int, int]:
    match written.form.type.label.rpartition("::Range")[2], written.fields:
        case "", [start, end]:
            return start, end
        case "Inclusive", [start, end, exhausted]:
            return end + 1 if exhausted else start, end + 1
        case "From", [start]:
            return start, length
        case kind, [end]:
            return 0, end + (kind == "ToInclusive")
    return 0, length


@intrinsic("select_or_panic")
def _select_or_panic(machine: Machine, call: Instance, pointer: Pointer, index: Value) -> Pointer:
    whole = contents(pointer)
    if type(index) is int:
        return item(whole, index)
    return part_of(machine, call, whole, *_bounds(index, _length_of(whole.load())))


@intrinsic("select")
def _select(machine: Machine, call: Instance, pointer: Pointer, index: Value) -> Value:
    try:
        return option(call.result, _select_or_panic(machine, call, pointer, index))
    except Panic:
        return option(call.result, None)


@intrinsic("slice_of_one")
def _slice_of_one(machine: Machine, call: Instance, item: Pointer) -> Value:
    return item.lend(Window(item.cells, item.index, item.index + 1))


@intrinsic("as_array")
def _as_array(machine: Machine, call: Instance, items: Pointer) -> Value:
    return option(call.result, items if _length_of(items.load()) == call.args[1].label else None)


@intrinsic("shorten_slice")
def _shorten_slice(machine: Machine, call: Instance, walker: Pointer) -> Value:
    """`next` and `next_back` for an iterator whose one field is the slice that is left."""
    fields = walker.load().fields
    rest = fields[0]
    cells, start, end = extent(rest.load())
    if start == end:
        return option(call.result, None)
    forward = call.name == "next"
    fields[0] = rest.lend(Window(cells, start + 1, end) if forward else Window(cells, start, end - 1))
    return option(call.result, Pointer(cells, start if forward else end - 1, rest.owner))


@intrinsic("sort_items")
def _sort_items(machine: Machine, call: Instance, items: Pointer, before: Pointer) -> Value:
    """A short slice sees the same comparisons as under the real library."""

    def compare(left: Value, right: Value) -> int:
        return -1 if call_through(machine, before, [constant(left), constant(right)]) else 0

    cells, start, end = extent(items.load())
    if end - start > _LONGEST_INSERTION_SORT:
        cells[start:end] = sorted(cells[start:end], key=cmp_to_key(compare))
        return ()
    for last in range(start + 1, end):
        at = last
        while at > start and compare(cells[last], cells[at - 1]):
            at -= 1
        cells[at : last + 1] = [cells[last], *cells[at:last]]
    return ()


@intrinsic("array_from_fn")
def _array_from_function(machine: Machine, call: Instance, function: Value) -> Value:
    place, made = allocate(function, "a closure"), []
    try:
        for index in range(call.result.type.args[1].label):
            machine.spend(1)
            made.append(call_through(machine, place, [index]))
    except Panic:
        drop_all(machine, made)
        raise
    finally:
        drop_all(machine, place.cells[:1])
    return Data(call.result, 0, made)
