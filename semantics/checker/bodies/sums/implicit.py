"""Unions into which a value goes unasked, wherever one has been declared."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from semantics.checker.bodies import autoderef
from semantics.checker.bodies.context import Context
from semantics.checker.bodies.sums.pending import Pending
from semantics.checker.bodies.sums.region_arms import RegionArms
from semantics.checker.bodies.sums.widening import WideningHooks
from semantics.diagnostics import Span
from semantics.model import core
from semantics.model.conversions import Widen
from semantics.model.patterns import Pattern
from semantics.model.types import ERASED, HAS_INFER, UNIT, Bound, Overlap, Ref, Type, Union
from semantics.registry import rule
from semantics.rules.conversions import convert
from semantics.rules.coverage.overlap import is_concrete, is_rigid
from semantics.rules.sets import members
from semantics.rules.traits.queries import own_bounds
from semantics.syntax import tree

if TYPE_CHECKING:
    from semantics.checker.bodies.patterns.checker import PatternChecker

COERCE = rule(
    "coerce-to-union",
    "At a coercion site, a value goes into the union that is declared there. No union is made up to join two types.",
    premises=("e: S", "the site is declared to have the type T", "S ~> T"),
    conclusion="e: T",
    sections={"union": "Errors and the Type-Checker"},
)
CAST = rule(
    "cast-to-union",
    "`as` makes the same conversion where no declaration gives the type.",
    premises=("e: S", "S ~> A | B"),
    conclusion="e as (A | B): A | B",
    sections={"union": "Declaration and Type Inference"},
)


class ImplicitHooks(WideningHooks):
    def __init__(self, cx: Context) -> None:
        super().__init__(cx)
        self._arms = RegionArms(cx)

    def coerce(self, value: core.Expr, target: Type) -> core.Expr | None:
        cx = self.cx
        source = cx.resolve(value.type)
        is_overlap = type(source) is Overlap and not cx.is_unknown(target)
        if (self.is_sum(target) or is_overlap) and self._may_convert(source, target):
            return self.convert(Pending(COERCE, value, target, value.span))
        return None

    def _may_convert(self, source: Type, target: Type) -> bool:
        """A coercion is also tried where it may fail quietly, as between the branches of an `if`."""
        cx = self.cx
        if type(source) is Overlap:
            return any(self._may_convert(part, target) for part in source.args) or self.may_stand_for(source, target)
        if not (source.flags | target.flags) & HAS_INFER:
            return convert(cx.env, source, target, minds_lifetimes=False)[0] is not None
        return any(map(cx.is_unknown, members(target))) or all(
            self.fitting(member, target) or self.may_stand_for(member, target) for member in self.strays(source, target)
        )

    def cast(self, value: core.Expr, target: Type, span: Span) -> core.Expr | None:
        return self.convert(Pending(CAST, value, target, span)) if self.is_sum(target) else None

    def mismatch_help(self, found: Type, wanted: Type) -> str:
        cx = self.cx
        COERCE.refused += 1
        if why := self.why_not_narrowed(found, wanted):
            return f"{why}: match on it first, with arms such as `x as {cx.show(members(wanted)[0])}`"
        is_declared = type(wanted) is Union
        if not is_declared and (UNIT in (found, wanted) or found.head == wanted.head):
            return ""
        both = " | ".join(cx.show(member) for member in dict.fromkeys((*members(wanted), *members(found))))
        return f"a union is never inferred: did you mean to declare `{both}`?"

    def method_bounds(self, receiver: Type) -> Sequence[Bound]:
        parts = receiver.args if type(receiver) is Overlap else ()
        return list({bound.trait: None for part in parts for bound in own_bounds(self.cx.env, part)})

    def receiver_step(self, receiver: Type) -> Type | None:
        """A value that fits a struct and a trait has the struct's own fields and methods too."""
        if type(receiver) is not Overlap:
            return None
        rigid = list(filter(is_concrete, receiver.args)) or list(filter(is_rigid, receiver.args))
        return rigid[0] if len(rigid) == 1 else None

    def operand(self, value: core.Expr) -> core.Expr:
        part = self.receiver_step(self.cx.shallow(value.type))
        return self.receiver(value, part, None) if part else value

    def join(self, left: Type, right: Type) -> Type | None:
        """Values that fit several members join at one that they share, a concrete type if there is one."""
        if type(left) is Overlap and type(right) is Overlap:
            shared = [part for part in left.args if part in right.args]
            return next(iter(sorted(shared, key=lambda part: not is_rigid(part))), None)
        return None

    def receiver(self, value: core.Expr, target: Type, borrow: bool | None) -> core.Expr:
        if borrow is None:
            return core.Convert(target, value.span, value, Widen())
        return core.Convert(
            Ref(ERASED, target, borrow), value.span, autoderef.borrow(value, borrow), Widen(), None, True
        )

    def pattern(self, node: tree.Pattern, subject: Type, checker: PatternChecker) -> Pattern | None:
        return self._arms.check_pattern(node, subject, checker)
