"""`as enum`: conversions into an anonymous enum, whose indexes are fixed here, before monomorphization."""

from __future__ import annotations

from collections.abc import Sequence

from semantics.checker.bodies.mismatches import annotations_needed
from semantics.checker.bodies.sums.pending import ONE_PLACE, PROPAGATE, ConvertingHooks, Pending, Urgency, reason
from semantics.diagnostics import Span
from semantics.model import core
from semantics.model.conversions import Assign, Same
from semantics.model.judgments import Converts
from semantics.model.types import HAS_INFER, NEVER, AnonEnum, Type
from semantics.registry import rule
from semantics.rules.conversions import convert
from semantics.syntax import tree

AS_ENUM = rule(
    "as-enum",
    "`as enum` assigns or transforms a value into the enum that is written or inferred. Nothing converts without it.",
    premises=("e: S", "S ~> T"),
    conclusion="e as enum: T",
    sections={"anon-enum": "Coercion"},
)
AS_INDEX = rule(
    "as-index",
    "`as enum.n` puts a value at the index given, whatever the other variants are.",
    premises=("e: Tn",),
    conclusion="e as enum.n: enum(T0, .., Tk)",
    sections={"anon-enum": "Index level syntax"},
)


class IndexedHooks(ConvertingHooks):
    def is_sum(self, target: Type) -> bool:
        return type(target) is AnonEnum

    def places(self, target: Type) -> Sequence[Type]:
        return target.args

    def expression(self, node: tree.Become | tree.AsEnum, expected: Type | None) -> core.Expr:
        assert isinstance(node, tree.AsEnum)
        cx = self.cx
        written = cx.lower_written(node.ty) if node.ty else None
        if node.ty and written:
            target = cx.normalize(written, node.ty.span)
        else:
            target = expected if expected and self.is_sum(cx.resolve(expected)) else cx.fresh()
        variants = self.places(cx.resolve(target))
        wanted = variants[node.index] if node.index is not None and node.index < len(variants) else None
        value = cx.check(node.operand, wanted)
        if value.type is NEVER and NEVER not in variants:
            return value
        site = AS_ENUM if node.index is None else AS_INDEX
        return self.convert(Pending(site, value, target, node.span, written, node.index))

    def cast(self, value: core.Expr, target: Type, span: Span) -> core.Expr | None:
        """`e as Alias`, where the alias names an anonymous enum."""
        is_conversion = type(target) is AnonEnum and value.type is not NEVER
        return self.convert(Pending(AS_ENUM, value, target, span)) if is_conversion else None

    def advance(self, pending: Pending, source: Type, target: Type, urgency: Urgency) -> core.Expr | None:
        cx = self.cx
        if cx.is_unknown(target):
            if urgency is not Urgency.LAST:
                return None
            if pending.site is PROPAGATE:
                return self.refuse(pending, ())
            annotations_needed(cx, target, pending.span, note="`as enum` needs to know which enum")
            return cx.invalid(pending.span)
        if type(target) is not AnonEnum:
            return self.refuse(pending, (f"`{cx.show(target)}` is not an anonymous enum that can be built here",))
        if pending.index is not None:
            return self._at_index(pending, pending.index, target)
        source = self.revealed(source)
        if (source.flags | target.flags) & HAS_INFER:
            if refusal := self._guide(pending, source, target, urgency):
                return refusal
            source, target = self.revealed(cx.resolve(source)), cx.resolve(target)
            if (source.flags | target.flags) & HAS_INFER:
                return None
        return self.conclude(pending, source, target)

    def revealed(self, source: Type) -> Type:
        """`source` with the variants of any `enum impl Trait` that can be seen from here."""
        return source

    def _at_index(self, pending: Pending, index: int, target: AnonEnum) -> core.Expr:
        cx = self.cx
        if index >= len(target.args) or target.is_inferred:
            advice = "indexes start at 0" if index == len(target.args) else ""
            cx.report(AS_INDEX.refuse(f"`{cx.show(target)}` has no index {index}", pending.span, help=advice))
            return cx.invalid(pending.span)
        AS_INDEX.fire()
        value = cx.coerce(pending.value, target.args[index])
        return core.Convert(target, pending.span, value, Assign(index), pending.written)

    def _guide(self, pending: Pending, part: Type, target: Type, urgency: Urgency) -> core.Expr | None:
        """Bind what it takes for `part` to have a route. Gives a result only if it has reported an error."""
        cx = self.cx
        part, target = cx.resolve(part), cx.resolve(target)
        if part in target.args or part is target:
            return None
        is_whole = part is cx.resolve(pending.value.type)
        if is_whole and type(part) is AnonEnum and cx.infer.can_unify(part, target):
            if urgency:
                cx.unify(part, target, pending.span)
            return None
        known, unknown = self.fitting(part, target), [each for each in target.args if cx.is_unknown(each)]
        fits = known or unknown if urgency else known + unknown
        if type(part) is AnonEnum and not known and not (fits and urgency and self._is_lost(part, target)):
            return next(filter(None, (self._guide(pending, each, target, urgency) for each in part.args)), None)
        if not fits:
            return self.refuse(pending, (f"no top-level variant has the type `{cx.show(part)}`",))
        if len(fits) == 1 and (urgency or not cx.is_unknown(part)):
            ONE_PLACE.fire()
            cx.unify(part, fits[0], pending.span)
        elif urgency is Urgency.LAST:
            return self.refuse_ambiguous(pending, part, fits)
        return None

    def _is_lost(self, part: AnonEnum, target: Type) -> bool:
        """Whether none of an enum's variants has a known place in `target`, so that it can only be assigned whole."""
        return not any(variant in target.args or self.fitting(variant, target) for variant in part.args)

    def conclude(self, pending: Pending, source: Type, target: Type) -> core.Expr:
        cx = self.cx
        plan, derivation = convert(cx.env, source, target)
        if plan is None:
            advice = "choose a position, as in `as enum.0`" if target.args.count(source) > 1 else ""
            return self.refuse(pending, (*reason(derivation), *self.why_hidden(source)), advice=advice)
        pending.site.fire()
        cx.rely(Converts(source, target, plan.index if type(plan) is Assign else None), pending.span)
        value = pending.value
        if source is not cx.resolve(value.type):
            value = core.Coerce(source, value.span, value, "reveal")
        if type(plan) is Same and pending.written is None:
            return value
        return core.Convert(target, pending.span, value, plan, pending.written)

    def why_hidden(self, source: Type) -> tuple[str, ...]:
        """A note for a source whose variants cannot be seen from here."""
        return ()

    def mismatch_help(self, found: Type, wanted: Type) -> str:
        if not self.is_sum(wanted):
            return ""
        AS_ENUM.refused += 1
        return "a value goes into an anonymous enum only by `as enum`"
