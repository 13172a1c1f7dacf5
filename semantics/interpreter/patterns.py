"""Matching a place against a pattern, and binding what it names."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import product
from typing import Any

from semantics.interpreter.forms import Form
from semantics.interpreter.halts import stuck
from semantics.interpreter.machine import Frame
from semantics.interpreter.membership import fits, in_region, left_out
from semantics.interpreter.places import follow, read
from semantics.interpreter.values import Data, Member, Pointer, Value, Window, extent
from semantics.model import patterns as pat
from semantics.model.types import ConstMember, Type

Found = list[tuple[pat.Binding, Pointer]]
"""Each binding of a pattern, with the place that it matched."""


def matches(frame: Frame, pattern: pat.Pattern, place: Pointer, form: Form, found: Found) -> bool:
    """Test a place, moving nothing. On success, `found` has gained the pattern's bindings."""
    return _RULES[type(pattern)](frame, pattern, place, form, found)


def _matches_binding(frame: Frame, pattern: pat.Binding, place: Pointer, form: Form, found: Found) -> bool:
    is_in_set = frame.forms.world.dialect.sums == "set"
    found.append((pattern, _narrowed(frame, pattern, place, form) if is_in_set else place))
    return pattern.inner is None or matches(frame, pattern.inner, place, form, found)


def _matches_target(frame: Frame, pattern: pat.DerefPattern, place: Pointer, form: Form, found: Found) -> bool:
    return matches(frame, pattern.inner, follow(place.load()), form.target, found)


def _matches_literal(frame: Frame, pattern: pat.LiteralPattern, place: Pointer, form: Form, found: Found) -> bool:
    value = place.load()
    return _equals(value, form.literal(pattern.value) if form.accepts(value) else pattern.value)


def _matches_trait(frame: Frame, pattern: pat.TraitPattern, place: Pointer, form: Form, found: Found) -> bool:
    raise stuck("no-arm", "an arm for a trait was not resolved to indexes")


def _matches_data(
    frame: Frame,
    pattern: pat.AdtPattern | pat.IndexPattern | pat.TuplePattern,
    place: Pointer,
    form: Form,
    found: Found,
) -> bool:
    value = place.load()
    if not form.accepts(value) and not place.concrete:
        raise form.misfit(value)
    parts: tuple[pat.Pattern, ...]
    if type(pattern) is pat.AdtPattern:
        variant, parts = pattern.variant, pattern.fields
    elif isinstance(pattern, pat.IndexPattern):
        variant, parts = pattern.index, (pattern.inner,)
    else:
        variant, parts = 0, pattern.fields
    if isinstance(value, Data) and value.variant != variant:
        return False
    for position, part in enumerate(parts):
        if type(part) is pat.Wildcard:
            continue
        if not _RULES[type(part)](
            frame, part, place.part(value.fields, position), form.fields(variant)[position], found
        ):
            return False
    return True


def _equals(value: Value, literal: Value) -> bool:
    if type(value) is not Pointer:
        return bool(value == literal)
    held, wanted = value.load(), literal.load()
    if isinstance(wanted, Data):
        cells, start, end = extent(held)
        return cells[start:end] == wanted.fields
    return bool(held == wanted)


def _matches_range(frame: Frame, pattern: pat.RangePattern, place: Pointer, form: Form, found: Found) -> bool:
    value = place.load()
    if pattern.low is not None and not value >= form.literal(pattern.low):
        return False
    if pattern.high is None:
        return True
    return bool(value < form.literal(pattern.high) if pattern.excludes_high else value <= form.literal(pattern.high))


def _matches_any(frame: Frame, pattern: pat.OrPattern, place: Pointer, form: Form, found: Found) -> bool:
    mark = len(found)
    for alternative in pattern.alternatives:
        if matches(frame, alternative, place, form, found):
            return True
        del found[mark:]
    return False


def _matches_items(frame: Frame, pattern: pat.SlicePattern, place: Pointer, form: Form, found: Found) -> bool:
    cells, start, end = extent(place.load())
    low, high = start + len(pattern.before), end - len(pattern.after)
    if low > high or (low < high and pattern.rest is None):
        return False

    def all_match(parts: tuple[pat.Pattern, ...], first: int) -> bool:
        places = (Pointer(cells, at, place.owner) for at in range(first, end))
        return all(matches(frame, part, at, form.target, found) for part, at in zip(parts, places, strict=False))

    return (
        all_match(pattern.before, start)
        and (pattern.rest is None or matches(frame, pattern.rest, place.lend(Window(cells, low, high)), form, found))
        and all_match(pattern.after, high)
    )


def _matches_member(
    frame: Frame, pattern: pat.TypePattern | pat.RegionPattern, place: Pointer, form: Form, found: Found
) -> bool:
    """The arms of a set are resolved here, after substitution. The set may have collapsed to its one member."""
    held = place.load().form if form.is_set else form
    forms, env = frame.forms, frame.machine.world.env
    if isinstance(pattern, pat.TypePattern):
        wanted = forms[pattern.type].type
        names_const = type(held.type) is ConstMember and isinstance(pattern.inner, pat.LiteralPattern)
        taken = fits(env, held.type, wanted) or (names_const and held.type.args[1] is wanted)
    else:
        others = (forms[part].type for part in left_out(pattern))  # Read only for a value that fits the names.
        taken = in_region(env, held.type, [forms[part].type for part in pattern.named], others)
    if taken and form.is_set and not isinstance(pattern.inner, pat.Binding):
        place, form = place.field(0), held
    return taken and matches(frame, pattern.inner, place, form, found)


_RULES: dict[type, Callable[[Frame, Any, Pointer, Form, Found], bool]] = {
    pat.Wildcard: lambda *_: True,
    pat.Binding: _matches_binding,
    pat.DerefPattern: _matches_target,
    pat.LiteralPattern: _matches_literal,
    pat.RangePattern: _matches_range,
    pat.OrPattern: _matches_any,
    pat.SlicePattern: _matches_items,
    pat.TraitPattern: _matches_trait,
    **dict.fromkeys((pat.AdtPattern, pat.IndexPattern, pat.TuplePattern), _matches_data),
    **dict.fromkeys((pat.TypePattern, pat.RegionPattern), _matches_member),
}


def _narrowed(frame: Frame, binding: pat.Binding, place: Pointer, form: Form) -> Pointer:
    """The place as the binding's own type sees it, which in an arm of a set may be fewer members or just one."""
    bound = frame.forms[binding.variable.type]
    wants_set = (bound if binding.mode == "move" else bound.target).is_set
    if wants_set == form.is_set:
        return place
    return _AsMember(place, form) if wants_set else place.field(0)


class _AsMember(Pointer):
    """The place of a collapsed set, seen as an overlap of the members that collapsed."""

    __slots__ = ("original",)

    def __init__(self, original: Pointer, form: Form) -> None:
        super().__init__([Member(form, 0, [original.load()])], 0, original.owner)
        self.original = original


def lend(frame: Frame, found: Found) -> None:
    """Let a guard see the bindings, before any of them has taken its value."""
    for binding, place in found:
        frame.variables[binding.variable] = place if binding.mode == "move" else place.lend(place)


def declaration_order(variable: pat.Variable) -> tuple[int, int]:
    """That of the text, which need not be that of a struct's fields. In `x @ pattern`, `x` comes last."""
    return variable.span[1], -variable.span[0]


def bind(frame: Frame, found: Found) -> None:
    if len(found) > 1:
        found.sort(key=lambda each: declaration_order(each[0].variable))
    for binding, place in found:
        variable = binding.variable
        if binding.mode != "move":
            value: Value = Pointer(place.cells, place.index, place.owner, place.concrete)
        elif isinstance(place, _AsMember):
            value = place.load().with_fields([read(frame, place.original, variable.type)])
        else:
            value = read(frame, place, variable.type)
        declare(frame, variable, value)


def declare(frame: Frame, variable: pat.Variable, value: Value) -> None:
    storage = [value, variable.name]
    frame.machine.variables.append(storage)
    frame.variables[variable] = Pointer(storage, 0, storage)


def try_to_bind(frame: Frame, pattern: pat.Pattern, place: Pointer, form: Form) -> bool:
    found: Found = []
    if not matches(frame, pattern, place, form, found):
        return False
    bind(frame, found)
    return True


def bind_value(frame: Frame, pattern: pat.Pattern, value: Value, value_type: Type) -> None:
    """Give a parameter or a loop's item to its irrefutable pattern. What that leaves is dropped after its variables."""
    if type(pattern) is pat.Binding and pattern.mode == "move" and pattern.inner is None:
        declare(frame, pattern.variable, value)
        return
    if type(pattern) is pat.Wildcard and not isinstance(value, Data):
        return
    storage = [value, "a parameter"]
    frame.machine.variables.append(storage)
    if not try_to_bind(frame, pattern, Pointer(storage, 0, storage), frame.forms[value_type]):
        raise stuck("no-arm", "a value does not match a pattern that was checked to be irrefutable")


def alternatives(pattern: Any) -> Iterator[Any]:
    """The pattern with each choice among its or-patterns made, in order: a guard is tried for each."""
    match pattern:
        case pat.OrPattern(choices):
            for choice in choices:
                yield from alternatives(choice)
        case pat.TuplePattern(fields=parts) | pat.AdtPattern(fields=parts) if parts:
            for chosen in product(*map(alternatives, parts)):
                yield replace(pattern, fields=chosen)
        case pat.SlicePattern(before, _, after):
            for chosen in product(*map(alternatives, (*before, *after))):
                yield replace(pattern, before=chosen[: len(before)], after=chosen[len(before) :])
        case pat.Binding(inner=inner) | pat.DerefPattern(inner) if inner:
            for chosen in alternatives(inner):
                yield replace(pattern, inner=chosen)
        case _:
            yield pattern
