"""The pattern that a named constant stands for, read off the typed core of its value."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

from semantics.checker.bodies.library import PARTIAL_EQ
from semantics.diagnostics import Span, Unsupported
from semantics.model import core
from semantics.model.declarations import TraitDef
from semantics.model.patterns import AdtPattern, DerefPattern, LiteralPattern, Pattern, SlicePattern, TuplePattern
from semantics.model.types import BOOL, CHAR, Array, Bound, Const, Tuple, Type, Variant
from semantics.resolve.constants import const_value
from semantics.rules.environment import environment, instantiate
from semantics.rules.traits.queries import select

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
    if not const.has_value or checked.is_being_checked(const) or checked.attempt(const).failed:
        return None
    reader = _Reader(checked, const.generics.bind(args), span)
    return reader.read(checked.attempt(const).body.value)


class _Reader:
    def __init__(self, checked: CheckedProgram, values: Mapping[Type, Type], span: Span) -> None:
        self.checked, self.values, self.span = checked, values, span

    def read(self, value: core.Expr) -> Pattern:
        match value:
            case core.Constant(value=bytes(data)):
                return DerefPattern(SlicePattern(tuple(map(LiteralPattern, data))))
            case core.Constant():
                return LiteralPattern(value.value)
            case core.Unary(operator="-", operand=core.Constant(value=float(number))):
                return LiteralPattern(-number)
            case core.Coerce(kind="ascribe" | "unsize") | core.Convert():
                return self.read(value.operand)
            case core.Block(statements=[], result=core.Expr() as result):
                return self.read(result)
            case core.Borrow():
                return DerefPattern(self.read(value.operand))
            case core.Sequence():
                parts = tuple(map(self.read, value.elements))
                return TuplePattern(parts) if type(value.type) is Tuple else SlicePattern(parts)
            case core.Repeat(type=Array(_, Const(length))) if length <= 1024:
                return SlicePattern((self.read(value.element),) * length)
            case core.Construct(base=None):
                return self._constructed(value)
            case core.Coerce(kind="fn-pointer"):
                raise NotStructural("function pointers cannot be used in patterns")
            case core.ConstValue() if found := self._other(value):
                return found
        raise Unsupported("a constant in a pattern whose value has to be computed", self.span)

    def _other(self, value: core.ConstValue) -> Pattern | None:
        args = tuple(instantiate(arg, self.values) for arg in value.args)
        return pattern_of_const(self.checked, value.name, args, self.span)

    def _constructed(self, value: core.Construct) -> Pattern:
        adt = value.type.enum if isinstance(value.type, Variant) else value.type
        impls = self.checked.program.impls_of(PARTIAL_EQ, adt)
        if not any(impl.is_derived or impl.crate == "std" for impl in impls if impl.subject.head == adt.head):
            raise NotStructural(f"constant of non-structural type `{adt}` in a pattern")
        fields = sorted(value.fields, key=lambda field: field[0])
        return AdtPattern(adt.label, value.variant, tuple(self.read(field) for _, field in fields))
