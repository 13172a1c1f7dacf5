"""The arms that a dialect has for its sets, and what can be done with a binding that fits several members."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from semantics.checker.bodies import autoderef
from semantics.checker.bodies.context import Context
from semantics.checker.bodies.sums import member_arms
from semantics.checker.bodies.sums.region_arms import RegionArms
from semantics.checker.bodies.sums.widening import WideningHooks
from semantics.model import core
from semantics.model.conversions import Widen
from semantics.model.patterns import Pattern
from semantics.model.types import ERASED, Bound, Overlap, Ref, Type
from semantics.rules.coverage.overlap import is_concrete, is_rigid
from semantics.rules.traits.queries import own_bounds
from semantics.syntax import tree

if TYPE_CHECKING:
    from semantics.checker.bodies.patterns.checker import PatternChecker


class SetHooks(WideningHooks):
    def __init__(self, cx: Context) -> None:
        super().__init__(cx)
        self._regions = RegionArms(cx) if cx.dialect.arms == "regions" else None

    def pattern(self, node: tree.Pattern, subject: Type, checker: PatternChecker) -> Pattern | None:
        if self._regions:
            return self._regions.check_pattern(node, subject, checker)
        return member_arms.check_pattern(self.cx, node, subject, checker)

    def arm_for(self, member: Type) -> str:
        return f"x{' as' if self._regions else ':'} {self.cx.show(member)}"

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
