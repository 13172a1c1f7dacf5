"""Unions into which a value goes unasked, wherever one has been declared."""

from __future__ import annotations

from semantics.checker.bodies.sums.pending import Pending
from semantics.checker.bodies.sums.set_arms import SetHooks
from semantics.diagnostics import Span
from semantics.model import core
from semantics.model.types import HAS_INFER, UNIT, Overlap, Type, Union
from semantics.registry import rule
from semantics.rules.conversions import convert
from semantics.rules.sets import members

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


class ImplicitHooks(SetHooks):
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
            return f"{why}: match on it first, with an arm such as `{self.arm_for(members(wanted)[0])}`"
        is_declared = type(wanted) is Union
        if not is_declared and (UNIT in (found, wanted) or found.head == wanted.head):
            return ""
        both = " | ".join(cx.show(member) for member in dict.fromkeys((*members(wanted), *members(found))))
        return f"a union is never inferred: did you mean to declare `{both}`?"
