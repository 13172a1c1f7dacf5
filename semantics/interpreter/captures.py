"""What a closure takes from a variable. As in Rust 2021, it leaves alone the fields that it does not use."""

from collections.abc import Iterator
from typing import NamedTuple
from weakref import WeakKeyDictionary

from semantics.interpreter.forms import AdtForm
from semantics.interpreter.machine import Frame
from semantics.interpreter.ownership import take
from semantics.interpreter.values import Alias, Data, Pointer, Remnant, Value
from semantics.model import core
from semantics.model import patterns as pat
from semantics.model.traversal import children
from semantics.model.types import Bound, Ref, Type
from semantics.rules.names import COPY
from semantics.rules.traits.queries import implements


class _Use(NamedTuple):
    """`path` has the positions of the fields that lead from a variable to the part that is used."""

    path: tuple[int, ...]
    type: Type
    is_borrow: bool


_uses: WeakKeyDictionary[core.ClosureValue, dict[pat.Variable, list[_Use]]] = WeakKeyDictionary()


def captured_value(frame: Frame, closure: core.ClosureValue, capture: core.Capture) -> Value:
    place = frame.variables[capture.variable]
    if capture.mode != "move":
        return place
    if closure not in _uses:
        _uses[closure] = {}
        _collect(closure.body, [None], False, _uses[closure])
    return _take_parts(frame, place, _uses[closure].get(capture.variable, []), 0, closure.is_move)


def _collect(
    expr: core.Expr, patterns: list[pat.Pattern | None], is_borrow: bool, found: dict[pat.Variable, list[_Use]]
) -> None:
    root, path = expr, list[int]()
    while isinstance(root, core.Field):
        path.insert(0, root.position)
        root = root.base
    if isinstance(root, core.Local):
        whole = _Use(tuple(path), expr.type, is_borrow)
        found.setdefault(root.variable, []).extend(use for each in patterns for use in _parts_used(each, whole))
        return
    matched = _matched_in(expr)
    for part in children(expr):
        _collect(part, matched.get(part, [None]), _borrows(expr, part, is_borrow), found)


def _borrows(expr: core.Expr, part: core.Expr, is_borrowed: bool) -> bool:
    match expr:
        case core.Borrow():
            return True
        case core.Assignment(place=place):
            return part is place
        case core.Field(base=base) | core.Index(base=base) | core.Deref(base=base):
            return part is base and (is_borrowed or type(base.type) is Ref)
    return False


def _matched_in(expr: core.Expr) -> dict[core.Expr, list[pat.Pattern | None]]:
    """The expressions directly inside one that are taken apart, with their patterns."""
    match expr:
        case core.Block(statements=statements):
            return {each.value: [each.pattern] for each in statements if isinstance(each, core.Let) and each.value}
        case core.Match(scrutinee=scrutinee, arms=arms):
            return {scrutinee: [arm.pattern for arm in arms]}
        case core.Matches(scrutinee=scrutinee, pattern=pattern):
            return {scrutinee: [pattern]}
    return {}


def _parts_used(pattern: pat.Pattern | None, whole: _Use) -> Iterator[_Use]:
    """A pattern that only names fields uses just those that it binds."""
    match pattern:
        case pat.Wildcard():
            return
        case pat.Binding(variable, mode, None):
            yield _Use(whole.path, variable.type if mode == "move" else variable.type.args[1], mode != "move")
        case pat.TuplePattern(fields) | pat.AdtPattern(fields=fields) if _only_binds(pattern):
            for position, field in enumerate(fields):
                yield from _parts_used(field, whole._replace(path=(*whole.path, position)))
        case _:
            yield whole


def _only_binds(pattern: pat.Pattern) -> bool:
    if isinstance(pattern, pat.TuplePattern | pat.AdtPattern):
        return any(isinstance(field, pat.Binding) for field in pattern.fields) and all(map(_only_binds, pattern.fields))
    return isinstance(pattern, pat.Wildcard) or (isinstance(pattern, pat.Binding) and not pattern.inner)


def _take_parts(frame: Frame, place: Pointer, uses: list[_Use], depth: int, is_move: bool) -> Value:
    whole = place.cells[place.index]
    if not uses:
        return _unused(whole)

    def is_copied(use: _Use) -> bool:
        return implements(frame.machine.world.env, frame.forms[use.type].type, Bound(COPY))

    if depth and not is_move and all(use.is_borrow or is_copied(use) for use in uses):
        return Alias(place)
    if any(len(use.path) == depth for use in uses) or not _has_separable_fields(whole):
        return take(frame.machine, place)
    # Nothing can be moved out of a value with a destructor, but its fields can be copied.
    if whole.form.destructor and not all(map(is_copied, uses)):
        return take(frame.machine, place)
    taken = [
        _take_parts(frame, place.field(at), [use for use in uses if use.path[depth] == at], depth + 1, is_move)
        for at in range(len(whole.fields))
    ]
    return (Remnant if whole.form.destructor else Data)(whole.form, whole.variant, taken)


def _has_separable_fields(whole: Value) -> bool:
    if type(whole) not in (Data, Remnant) or not whole.form.drops_fields:
        return False
    form = whole.form
    return not isinstance(form, AdtForm) or len(form.definition.variants) == 1 or form.variant is not None


def _unused(value: Value) -> Value:
    """A stand-in that owns nothing, with the shape that a pattern which binds nothing may still look at."""
    return Remnant(value.form, value.variant, list(map(_unused, value.fields))) if type(value) is Data else ()
