"""A pass over a body that only finds which sites need their variant's type, and which their enum's."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from semantics.checker.bodies.function import attempt
from semantics.checker.bodies.methods.probe import find_method
from semantics.checker.bodies.variants import conversions, members
from semantics.checker.bodies.variants.flexible import FlexibleInference, fixed, is_flexible, mark_of
from semantics.checker.bodies.variants.hooks import VariantHooks
from semantics.checker.bodies.variants.sites import Choices, is_untagged, widest
from semantics.diagnostics import Span
from semantics.model import core
from semantics.model.declarations import ImplDef
from semantics.model.types import Type, Variant
from semantics.records import record

if TYPE_CHECKING:
    from semantics.checker.bodies.context import Context
    from semantics.checker.program import CheckedProgram, Definition


@record
class Needs:
    """The sites that some use needs as a variant, and those that some use needs as an enum."""

    of_variant: set[Span]
    of_enum: set[Span]


def survey(checked: CheckedProgram, definition: Definition) -> Needs:
    needs = Needs(set(), set())
    attempt(checked, definition, lambda cx: _SurveyHooks(cx, needs), FlexibleInference)
    return needs


class _SurveyHooks(VariantHooks):
    """A need spreads along coercions: a variant can only come from a variant, and an enum only go to an enum."""

    def __init__(self, cx: Context, needs: Needs) -> None:
        assert isinstance(cx.infer, FlexibleInference)
        super().__init__(cx, Choices(cx.infer.prefers_variant))
        self.infer = cx.infer
        self._needs = needs
        self._sites: list[tuple[Span, Type]] = []
        self._flows: list[tuple[Type, Type]] = []

    def site_type(self, variant: Variant, site: Span) -> Type:
        flexible = self.infer.flexible(variant)
        self._sites.append((site, mark_of(flexible)))
        return flexible

    def binding_type(self, variant: Variant, subject: Type, site: Span) -> Type:
        flexible = self.site_type(variant, site)
        if is_flexible(subject):
            self._flows.append((mark_of(flexible), mark_of(subject)))
        return flexible

    def retarget(self, value: core.Expr, target: Type) -> None:
        """A flexible type fits either way as it is."""

    def coerce(self, value: core.Expr, target: Type) -> core.Expr | None:
        source = self.cx.shallow(value.type)
        if not (is_flexible(target) and conversions.of_one_enum(source, target)):
            return super().coerce(value, target)
        if not self.cx.unify(widest(source), widest(target), value.span):
            return None
        if type(source) is not Variant or source.label != target.label:
            self.infer.need(target, as_variant=False)
        elif is_flexible(source):
            self._flows.append((mark_of(source), mark_of(target)))
        return self.cx.placeholder(value, target)

    def convert_error(self, error: core.Expr, target: Type) -> core.Expr | None:
        source, target = self.cx.current(error.type), self.cx.current(target)
        is_same_variant = conversions.of_one_enum(source, target) and source.label == target.label
        return self.cx.coerce(error, target) if is_same_variant else self.coerce(error, target)

    def join(self, left: Type, right: Type) -> Type | None:
        if type(left) is type(right) and left.label == right.label:
            return None
        return super().join(left, right)

    def cast(self, value: core.Expr, target: Type, span: Span) -> core.Expr | None:
        source = self.cx.current(value.type)
        if is_flexible(source) and type(target) is Variant and self.cx.dialect.downcasts:
            if source.label != target.label and not is_untagged(self.cx, source):
                self.infer.need(source, as_variant=False)
            value = self.cx.placeholder(value, widest(source))
        return super().cast(value, target, span)

    def field_found(self, owner: Type) -> None:
        if is_flexible(owner):
            self.infer.need(owner, as_variant=True)

    def method_receiver(self, value: core.Expr, name: str, span: Span) -> core.Expr:
        cx = self.cx
        path = members.path_to_variant(cx, value.type, span)
        if not (path and is_flexible(flexible := path[-1])):
            return super().method_receiver(value, name, span)
        plain = [fixed(cx.resolve(step), [cx.resolve(flexible)], as_variant=True) for step in path]
        own = find_method(cx, plain[0], name, span)
        if whole := members.method_of_enum(cx, own, plain, name, span):
            borrow = members.borrow_of(whole)
            if borrow and cx.dialect.mut_receiver == "reject":
                self.infer.need(flexible, as_variant=False)
            return members.enum_receiver(cx, value, path, borrow)
        owner = own.candidate and own.candidate.owner
        if not (isinstance(owner, ImplDef) and type(owner.subject) is Variant):
            return value
        if find_method(cx, widest(plain[-1]), name, span).candidate is None:
            self.infer.need(flexible, as_variant=True)
        elif not self.infer.prefers_variant:
            return cx.placeholder(value, widest(flexible))
        return cx.placeholder(value, plain[0])

    def finish(self) -> None:
        flows = [(self.cx.shallow(source), self.cx.shallow(target)) for source, target in self._flows]
        self._needs.of_enum = self._sites_reached(self.infer.marks_needed(as_variant=False), flows)
        backwards = [(target, source) for source, target in flows]
        self._needs.of_variant = self._sites_reached(self.infer.marks_needed(as_variant=True), backwards)

    def _sites_reached(self, marks: Iterable[Type], flows: list[tuple[Type, Type]]) -> set[Span]:
        successors: dict[Type, list[Type]] = {}
        for source, target in flows:
            successors.setdefault(source, []).append(target)
        reached = set(map(self.cx.shallow, marks))
        pending = list(reached)
        while pending:
            fresh = set(successors.pop(pending.pop(), ())) - reached
            reached |= fresh
            pending += fresh
        return {site for site, mark in self._sites if self.cx.shallow(mark) in reached}
