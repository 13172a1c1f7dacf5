"""Places: finding them, reading them, borrowing them and assigning to them."""

from semantics.interpreter.arithmetic import operate
from semantics.interpreter.halts import UNWINDING, Halt, Panic, stuck
from semantics.interpreter.machine import Frame, Machine, evaluate, evaluates
from semantics.interpreter.ownership import drop, drop_all, duplicate, take
from semantics.interpreter.statics import static_place
from semantics.interpreter.temporaries import is_constant
from semantics.interpreter.values import FOREVER, FREED, Data, Member, Pointer, Value, Window, extent
from semantics.model import core
from semantics.model.types import Array, Type

_ALWAYS_COPIED = frozenset((int, bool, float, str, tuple, Pointer))


def locate(frame: Frame, expr: core.Expr, promote: bool = False) -> Pointer:
    """The place that an expression names. Any other expression is put in a temporary, or may be promoted."""
    if type(expr) is core.Local:
        return frame.variables[expr.variable]
    try:
        if type(expr) is core.Deref:
            base = expr.base
            return follow(frame.variables[base.variable].load() if type(base) is core.Local else _pointer(frame, base))
        if type(expr) is core.Field:
            return _field(frame, expr, locate(frame, expr.base, promote))
        if type(expr) is core.Index:
            return item(locate(frame, expr.base, promote), evaluate(frame, expr.index))
        if type(expr) is core.ConstValue and frame.forms.world.program.const(expr.name).is_static:
            return static_place(frame, expr)
        return _temporary(frame, expr, promote)
    except Halt as halt:
        if halt.span is None and frame.is_user:
            halt.span = expr.span
        raise


def _pointer(frame: Frame, expr: core.Expr) -> Value:
    """A reference is a value, but a `Box` must stay in its place."""
    return locate(frame, expr).load() if frame.forms[expr.type].is_box else evaluate(frame, expr)


def follow(pointer: Value) -> Pointer:
    """Where a reference or `Box` points, which must still be there."""
    if type(pointer) is Data and pointer.form.is_box:
        pointer = pointer.fields[0]
    if type(pointer) is not Pointer:
        raise stuck("wrong-type", "a value that is no pointer is dereferenced")
    if pointer.owner[0] is FREED:
        raise pointer.dangling()
    return pointer


def _field(frame: Frame, expr: core.Field, base: Pointer) -> Pointer:
    whole, form = base.load(), frame.forms[expr.base.type]
    if type(whole) is Member:
        whole = whole.fields[0]
    # The tail of an unsized struct keeps the type that it had before.
    if not form.accepts(whole) and not (base.concrete or form.is_set):
        raise form.misfit(whole)
    if form.is_union and whole.variant != expr.position:
        from semantics.interpreter.untagged import switch_field

        switch_field(whole, expr.position)
    return base.part(whole.fields, expr.position)


def item(items: Pointer, index: int) -> Pointer:
    cells, start, end = extent(items.load())
    if index >= end - start:
        raise Panic(f"index out of bounds: the len is {end - start} but the index is {index}", is_formatted=True)
    return Pointer(cells, start + index, items.owner)


def _temporary(frame: Frame, expr: core.Expr, promote: bool) -> Pointer:
    machine = frame.machine
    value = evaluate(frame, expr)
    storage = [value, "a temporary"]
    if promote and is_constant(expr) and (not isinstance(value, Data) or duplicate(machine, value)):
        return Pointer(storage, 0, FOREVER)
    machine.extended.get(expr, machine.temporaries).append(storage)
    return Pointer(storage, 0, storage)


def read(frame: Frame, place: Pointer, expr_type: Type) -> Value:
    value = place.cells[place.index]
    if type(value) in _ALWAYS_COPIED:
        return value
    value = take(frame.machine, place)
    if type(value) is Window:
        items = [take(frame.machine, Pointer(value.fields, at, place.owner)) for at in range(value.start, value.end)]
        return Data(frame.forms[expr_type], 0, items)
    return value


@evaluates(core.Local)
def _variable(frame: Frame, expr: core.Local) -> Value:
    place = frame.variables[expr.variable]
    value = place.cells[place.index]
    return value if type(value) in _ALWAYS_COPIED else take(frame.machine, place)


@evaluates(core.Field, core.Index, core.Deref)
def _projection(frame: Frame, expr: core.Expr) -> Value:
    return read(frame, locate(frame, expr), expr.type)


@evaluates(core.Borrow)
def _borrow(frame: Frame, expr: core.Borrow) -> Value:
    if type(expr.operand) is core.Local:
        return frame.variables[expr.operand.variable]
    target = expr.operand.type
    is_empty_array = type(target) is Array and target.length.label == 0
    return locate(frame, expr.operand, promote=not expr.mutable or is_empty_array)


@evaluates(core.Assignment)
def _assignment(frame: Frame, expr: core.Assignment) -> Value:
    value = evaluate(frame, expr.value)
    try:
        place = locate(frame, expr.place)
    except UNWINDING:
        drop_all(frame.machine, [value])
        raise
    if expr.operator:
        place.cells[place.index] = operate(expr.operator, place.load(), value, frame.forms[expr.place.type])
    else:
        store(frame.machine, place, value)
    return ()


def store(machine: Machine, place: Pointer, value: Value) -> None:
    old = place.cells[place.index]
    if type(old) is Window:
        for at, each in enumerate(value.fields, old.start):
            store(machine, Pointer(old.fields, at, place.owner), each)
        return
    try:
        drop(machine, old)
    finally:
        place.cells[place.index] = value
