"""What a closure takes from a variable. As in Rust 2021, it leaves alone the fields that it does not use."""

from weakref import WeakKeyDictionary

from semantics.interpreter.machine import Frame, Machine
from semantics.interpreter.ownership import take
from semantics.interpreter.values import Data, Pointer, Value
from semantics.model import core
from semantics.model.patterns import Variable
from semantics.model.traversal import children

Path = tuple[int, ...]
"""The positions of the fields that lead from a variable to a part of it."""

_used_paths: WeakKeyDictionary[core.ClosureValue, dict[Variable, set[Path]]] = WeakKeyDictionary()


def captured_value(frame: Frame, closure: core.ClosureValue, capture: core.Capture) -> Value:
    place = frame.variables[capture.variable]
    if capture.mode != "move":
        return place
    if closure not in _used_paths:
        _used_paths[closure] = {}
        _collect(closure.body, (), _used_paths[closure])
    return _take_parts(frame.machine, place, _used_paths[closure].get(capture.variable, {()}))


def _collect(expr: core.Expr, path: Path, used: dict[Variable, set[Path]]) -> None:
    match expr:
        case core.Local(variable=variable):
            used.setdefault(variable, set()).add(path)
        case core.Field(base=base, position=position):
            _collect(base, (position, *path), used)
        case _:
            for child in children(expr):
                _collect(child, (), used)


def _take_parts(machine: Machine, place: Pointer, paths: set[Path]) -> Value:
    if not paths:
        return ()
    whole = place.load()
    if () in paths or type(whole) is not Data or whole.form.destructor or not whole.form.drops_fields:
        return take(machine, place)
    parts = [{path[1:] for path in paths if path[0] == position} for position in range(len(whole.fields))]
    return whole.with_fields([_take_parts(machine, place.field(at), inside) for at, inside in enumerate(parts)])
