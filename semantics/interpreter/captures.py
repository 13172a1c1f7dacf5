"""What a closure takes from a variable. As in Rust 2021, it leaves alone the fields that it does not use."""

from weakref import WeakKeyDictionary

from semantics.interpreter.machine import Frame
from semantics.interpreter.ownership import take
from semantics.interpreter.values import Data, Pointer, Remnant, Value
from semantics.model import core
from semantics.model import patterns as pat
from semantics.model.traversal import children
from semantics.model.types import Bound, Type
from semantics.rules.names import COPY
from semantics.rules.traits.queries import implements

Path = tuple[int, ...]
"""The positions of the fields that lead from a variable to a part of it."""
Uses = dict[Path, Type]

_uses: WeakKeyDictionary[core.ClosureValue, dict[pat.Variable, Uses]] = WeakKeyDictionary()


def captured_value(frame: Frame, closure: core.ClosureValue, capture: core.Capture) -> Value:
    place = frame.variables[capture.variable]
    if capture.mode != "move":
        return place
    if closure not in _uses:
        _uses[closure] = {}
        _collect(closure.body, _uses[closure])
    return _take_parts(frame, place, _uses[closure].get(capture.variable, {}))


def _collect(expr: core.Expr, used: dict[pat.Variable, Uses]) -> None:
    matched = dict(_matched_in(expr))
    for part in (expr,) if _path_to(expr) else children(expr):
        if found := _path_to(part):
            uses = used.setdefault(found[0], {})
            for pattern in matched.get(part, [None]):
                _note(pattern, found[1], part.type, uses)
        else:
            _collect(part, used)


def _path_to(expr: core.Expr) -> tuple[pat.Variable, Path] | None:
    if isinstance(expr, core.Field):
        found = _path_to(expr.base)
        return found and (found[0], (*found[1], expr.position))
    return (expr.variable, ()) if isinstance(expr, core.Local) else None


def _matched_in(expr: core.Expr) -> list[tuple[core.Expr, list[pat.Pattern | None]]]:
    """The expressions directly inside one that are taken apart, with their patterns."""
    match expr:
        case core.Block(statements=statements):
            return [(each.value, [each.pattern]) for each in statements if isinstance(each, core.Let) and each.value]
        case core.Match(scrutinee=scrutinee, arms=arms):
            return [(scrutinee, [arm.pattern for arm in arms])]
        case core.Matches(scrutinee=scrutinee, pattern=pattern):
            return [(scrutinee, [pattern])]
    return []


def _note(pattern: pat.Pattern | None, path: Path, whole: Type, uses: Uses) -> None:
    """A pattern that only names fields uses just those that it binds."""
    match pattern:
        case pat.Wildcard():
            return
        case pat.TuplePattern(fields) | pat.AdtPattern(fields=fields) if fields and all(map(_only_binds, fields)):
            for position, field in enumerate(fields):
                _note(field, (*path, position), field.variable.type if isinstance(field, pat.Binding) else whole, uses)
        case _:
            uses[path] = whole


def _only_binds(pattern: pat.Pattern) -> bool:
    if isinstance(pattern, pat.TuplePattern):
        return all(map(_only_binds, pattern.fields))
    return isinstance(pattern, pat.Wildcard) or (isinstance(pattern, pat.Binding) and not pattern.inner)


def _take_parts(frame: Frame, place: Pointer, uses: Uses) -> Value:
    if not uses:
        return _unused(place.cells[place.index])
    whole = place.load()
    if () in uses or type(whole) not in (Data, Remnant) or not _has_separable_fields(whole):
        return take(frame.machine, place)
    # Nothing can be moved out of a value with a destructor, but its fields can be copied.
    env = frame.machine.world.env
    if whole.form.destructor and not all(
        implements(env, frame.forms[each].type, Bound(COPY)) for each in uses.values()
    ):
        return take(frame.machine, place)
    parts = [{path[1:]: term for path, term in uses.items() if path[0] == at} for at in range(len(whole.fields))]
    taken = [_take_parts(frame, place.field(at), inside) for at, inside in enumerate(parts)]
    return (Remnant if whole.form.destructor else Data)(whole.form, whole.variant, taken)


def _has_separable_fields(whole: Data) -> bool:
    definition = getattr(whole.form, "definition", None)
    return whole.form.drops_fields and not (definition and len(definition.variants) > 1 and whole.form.variant is None)


def _unused(value: Value) -> Value:
    """A stand-in that owns nothing, with the shape that a pattern which binds nothing may still look at."""
    return Remnant(value.form, value.variant, list(map(_unused, value.fields))) if type(value) is Data else ()
