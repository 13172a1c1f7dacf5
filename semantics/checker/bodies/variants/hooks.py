"""Where the rules of variant types meet the checker."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from semantics.checker.bodies.coercion import try_coerce
from semantics.checker.bodies.hooks import CheckArm, Hooks
from semantics.checker.bodies.methods.probe import find_method
from semantics.checker.bodies.variants import conversions, members, sites
from semantics.checker.bodies.variants.patterns import VariantPatterns
from semantics.diagnostics import Diagnostic, Span
from semantics.model import core
from semantics.model.patterns import Pattern
from semantics.model.types import Adt, Type, Variant
from semantics.syntax import tree

if TYPE_CHECKING:
    from semantics.checker.bodies.context import Context
    from semantics.checker.bodies.patterns.checker import PatternChecker


class VariantHooks(Hooks):
    def __init__(self, cx: Context, choices: sites.Choices) -> None:
        super().__init__(cx)
        self.choices = choices
        self._patterns = VariantPatterns(cx, self.binding_type)
        self._has_written_result: set[int] = set()

    def site_type(self, variant: Variant, site: Span) -> Type:
        return self.choices.choose(variant, site)

    def binding_type(self, variant: Variant, subject: Type, site: Span) -> Type:
        """A binding converts nothing, so one that is not narrowed has the type of what it binds."""
        chosen = self.site_type(variant, site)
        return chosen if type(chosen) is Variant else subject

    def constructed(self, adt: Adt, variant: int, expected: Type | None, written: Type | None, span: Span) -> Type:
        own = sites.variant_at(self.cx, adt, variant)
        if written and not self.cx.is_unknown(written):
            self._has_written_result.add(span[0])
            return sites.as_written(self.cx, own, written, span)
        return (expected and sites.as_expected(self.cx, own, expected)) or self.site_type(own, span)

    def retarget(self, value: core.Expr, target: Type) -> None:
        if value.span[0] not in self._has_written_result:
            sites.retarget(self.cx, value, target)

    def coerce(self, value: core.Expr, target: Type) -> core.Expr | None:
        before = value.type
        self.retarget(value, target)
        if value.type is not before:
            return try_coerce(self.cx, value, target)
        return conversions.coerce(self.cx, value, target) or self._patterns.as_known_variant(value, target)

    def convert_error(self, error: core.Expr, target: Type) -> core.Expr | None:
        return conversions.coerce(self.cx, error, self.cx.current(target))

    def join(self, left: Type, right: Type) -> Type | None:
        return conversions.join(self.cx, left, right)

    def cast(self, value: core.Expr, target: Type, span: Span) -> core.Expr | None:
        if not self.cx.dialect.downcasts:
            self.retarget(value, target)
        return conversions.cast(self.cx, value, target, span)

    def mismatch_help(self, found: Type, wanted: Type) -> str:
        return conversions.explain_mismatch(self.cx, found, wanted)

    def field_found(self, owner: Type) -> None:
        if type(owner) is Variant:
            members.FIELD.fire()

    def missing_field(self, receiver: Type, name: str, span: Span) -> Diagnostic | None:
        return members.missing_field(self.cx, receiver, name, span)

    def method_receiver(self, value: core.Expr, name: str, span: Span) -> core.Expr:
        cx = self.cx
        path = members.path_to_variant(cx, value.type, span)
        whole = path and members.method_of_enum(cx, find_method(cx, path[0], name, span), path, name, span)
        if not whole:
            return value
        borrow = members.borrow_of(whole)
        members.check_borrow(cx, path[-1], borrow, name, span)
        return members.enum_receiver(cx, value, path, borrow)

    def receiver_step(self, receiver: Type) -> Type | None:
        return receiver.enum if type(receiver) is Variant else None

    def receiver(self, value: core.Expr, target: Type, borrow: bool | None) -> core.Expr:
        return conversions.upcast(self.cx, value, target, borrow)

    def pattern(self, node: tree.Pattern, subject: Type, checker: PatternChecker) -> Pattern | None:
        return self._patterns.check(node, subject, checker)

    def arms(self, scrutinee: core.Expr, arms: Sequence[tree.Arm], check_arm: CheckArm) -> list[core.Arm]:
        self._patterns.check_match(scrutinee, arms)
        return super().arms(scrutinee, arms, check_arm)
