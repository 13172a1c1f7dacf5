"""The pattern that a named constant stands for, read off its value."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import repeat
from typing import TYPE_CHECKING, Any

from semantics.checker.bodies.library import PARTIAL_EQ, STRING, VEC
from semantics.checker.const_evaluation import NoValue, value_of
from semantics.diagnostics import Span, Unsupported
from semantics.model import types as ty
from semantics.model.declarations import TraitDef
from semantics.model.patterns import AdtPattern, DerefPattern, LiteralPattern, Pattern, SlicePattern, TuplePattern
from semantics.model.types import BOOL, CHAR, Bound, Type
from semantics.resolve.constants import const_value
from semantics.rules.environment import Environment, environment, instantiate
from semantics.rules.traits.queries import normalize, select

if TYPE_CHECKING:
    from semantics.checker.program import CheckedProgram


class NotStructural(Exception):
    """The constant's `==` need not agree with matching it part by part."""


def pattern_of_const(checked: CheckedProgram, name: str, args: tuple[Type, ...], span: Span) -> Pattern | None:
    """None if the constant's own value has an error."""
    const = checked.program.const(name)
    if isinstance(const.owner, TraitDef):
        chosen = select(environment(checked.program), args[0], Bound(const.owner.name, args[1:]))
        if chosen is None or chosen.impl is None:
            return None
        if own := chosen.impl.consts.get(name.rpartition("::")[2]):
            const, args = checked.program.const(own), chosen.args
    number = const_value(checked.program, const)
    if number is not None:
        return LiteralPattern(chr(number) if const.type is CHAR else bool(number) if const.type is BOOL else number)
    if not const.has_value:
        return None
    try:
        value = value_of(checked, const, args, span)
    except NoValue:
        return None
    env = environment(checked.program)
    return _read(env, value, normalize(env, instantiate(const.type, const.generics.bind(args))), span)


def _read(env: Environment, value: Any, term: Type, span: Span) -> Pattern:
    from semantics.interpreter.values import extent

    def each(values: Sequence[Any], types: Iterable[Type]) -> tuple[Pattern, ...]:
        return tuple([_read(env, part, of_type, span) for part, of_type in zip(values, types, strict=False)])

    match term:
        case ty.Prim() if isinstance(value, float) and math.isnan(value):
            raise NotStructural("cannot use NaN in patterns")
        case ty.Prim():
            return LiteralPattern(value)
        case ty.Ref(target=ty.STR):
            return LiteralPattern(value.load().decode())
        case ty.Ref():
            return DerefPattern(_read(env, value.load(), term.target, span))
        case ty.Tuple(parts):
            return TuplePattern(each(value.fields, parts) if parts else ())
        case ty.Array(element) | ty.Slice(element):
            items, start, end = extent(value)
            return SlicePattern(each(items[start:end], repeat(element)))
        case ty.Adt() | ty.Variant():
            adt = term.enum if isinstance(term, ty.Variant) else term
            return AdtPattern(adt.name, value.variant, each(value.fields, _field_types(env, adt, value.variant)))
        case ty.FnPointer() | ty.FnItem() | ty.Closure() | ty.Dyn():
            raise NotStructural(f"a value of `{term}` cannot be used in patterns")
    raise Unsupported(f"a constant of `{term}` in a pattern", span)


def _field_types(env: Environment, term: ty.Adt, variant: int) -> list[Type]:
    impls = [impl for impl in env.program.impls_of(PARTIAL_EQ, term) if impl.subject.head == term.head]
    if term.name in (VEC, STRING) or not any(impl.is_derived or impl.crate == "std" for impl in impls):
        raise NotStructural(f"constant of non-structural type `{term}` in a pattern")
    adt = env.program.adt(term.name)
    values = adt.generics.bind(term.args)
    return [normalize(env, instantiate(field.type, values)) for field in adt.variants[variant].fields]
