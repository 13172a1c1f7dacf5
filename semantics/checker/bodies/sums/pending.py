"""Conversions, which may have to wait until inference knows their two types."""

from __future__ import annotations

from collections.abc import Sequence
from enum import IntEnum

from semantics.checker.bodies.context import Context
from semantics.checker.bodies.expressions.propagation import convert_with_from
from semantics.checker.bodies.hooks import Hooks
from semantics.checker.bodies.library import FROM
from semantics.diagnostics import Span
from semantics.model import core
from semantics.model.types import HAS_ERROR, HAS_INFER, Bound, Infer, Type
from semantics.records import record
from semantics.registry import Derivation, Rule, rule
from semantics.rules.table import unknowns

PROPAGATE = rule(
    "convert-error",
    "`?` applies the dialect's conversion to the error. Where the function's error type is no sum, `From` does.",
    premises=("e: Result<T, E>", "the function returns Result<U, F>", "E ~> F"),
    conclusion="e?: T",
    sections={"union": "An example with errors", "anon-enum": "Coercion", "type-set": "Motivation"},
)
ONE_PLACE = rule(
    "one-place",
    "A value whose type is not fully known, such as a number, converts when it can go to just one member or variant.",
    premises=("S unifies with M and with no other member of T",),
    conclusion="S ~> T, with S := M",
    sections={"union": "Errors and the Type-Checker", "anon-enum": "Index level syntax", "type-set": "Explanation"},
)


class Urgency(IntEnum):
    """How much longer a conversion can wait."""

    NONE = 0
    NEEDED = 1
    """Nothing more will be learnt unless it makes a choice, or numbers fall back."""
    LAST = 2


@record
class Pending:
    """A conversion of `value` to `target`, asked for by the rule `site`. `slot` receives the result."""

    site: Rule
    value: core.Expr
    target: Type
    span: Span
    written: Type | None = None
    index: int | None = None
    slot: core.Coerce | None = None
    last_tried: tuple[Type, Type] | None = None


def reason(derivation: Derivation) -> tuple[str, ...]:
    """The innermost explanation in a failed derivation, as a note."""
    notes = [step.note for step in derivation.steps() if step.note and not step.holds]
    return tuple(dict.fromkeys([*notes[:1], *notes[-1:]]))


class ConvertingHooks(Hooks):
    """Keeps the conversions that wait. A dialect supplies `advance`."""

    def __init__(self, cx: Context) -> None:
        super().__init__(cx)
        self.pending: list[Pending] = []
        self._bindings_seen = 0

    def advance(self, pending: Pending, source: Type, target: Type, urgency: Urgency) -> core.Expr | None:
        """The converted value, or None to wait. Either way it may bind variables and report errors."""
        raise NotImplementedError

    def is_sum(self, target: Type) -> bool:
        """Whether the dialect's conversion can end at a resolved type."""
        raise NotImplementedError

    def convert(self, pending: Pending) -> core.Expr:
        if pending.value.type.flags & HAS_INFER:
            self.cx.current(pending.value.type)
        converted = self._try(pending, Urgency.NONE)
        if converted is None:
            converted = pending.slot = core.Coerce(pending.target, pending.span, pending.value, "ascribe")
            self.pending.append(pending)
        return converted

    def _try(self, pending: Pending, urgency: Urgency) -> core.Expr | None:
        cx = self.cx
        source, target = types = cx.resolve(pending.value.type), cx.resolve(pending.target)
        if (source.flags | target.flags) & HAS_ERROR:
            return cx.invalid(pending.span)
        if types == pending.last_tried and urgency is Urgency.NONE:
            return None
        pending.last_tried = types
        is_plain = not self.is_sum(target) and not cx.is_unknown(target)
        if pending.site is PROPAGATE and is_plain:
            return convert_with_from(cx, pending.value, target)
        return self.advance(pending, source, target, urgency)

    def retry(self, chosen: Sequence[Pending], urgency: Urgency) -> bool:
        """Try some conversions again. True if that bound a variable or finished one."""
        bindings = len(self.cx.infer.trail)
        finished = set()
        for pending in chosen:
            if pending.slot and (converted := self._try(pending, urgency)):
                pending.slot.operand, pending.slot = converted, None
                finished.add(pending)
        if finished:
            self.pending = [pending for pending in self.pending if pending not in finished]
        return bool(finished) or len(self.cx.infer.trail) != bindings

    def convert_error(self, error: core.Expr, target: Type) -> core.Expr | None:
        return self.convert(Pending(PROPAGATE, error, target, error.span))

    def progress(self) -> bool:
        bindings = len(self.cx.infer.trail)
        if bindings == self._bindings_seen:
            return False
        self._bindings_seen = bindings
        return self.retry(list(self.pending), Urgency.NONE)

    def settle(self, variable: Type, purpose: str, name: str) -> None:
        resolve = self.cx.resolve
        about = [p for p in self.pending if variable in unknowns(resolve(p.value.type), resolve(p.target))]
        self.retry(about, Urgency.NEEDED)
        if self.cx.is_unknown(self.cx.current(variable)):
            self.fall_back_once(numbers_done=False)

    def is_waiting(self) -> bool:
        return bool(self.pending)

    def fall_back(self, numbers_done: bool) -> bool:
        if self.fall_back_once(numbers_done):
            return True
        return self.retry(list(self.pending), Urgency.LAST) if numbers_done else self._refuse_ambiguous_numbers()

    def fall_back_once(self, numbers_done: bool) -> bool:
        """Make the choices that need no error. True if there were any."""
        return self.retry(list(self.pending), Urgency.NEEDED)

    def places(self, target: Type) -> Sequence[Type]:
        """The members or variants of a resolved sum."""
        raise NotImplementedError

    def fitting(self, part: Type, target: Type) -> list[Type]:
        """The places in `target` with which `part` unifies, other than variables that could be anything."""
        cx = self.cx
        candidates = (place for place in self.places(target) if (part.flags | place.flags) & HAS_INFER)
        return [place for place in candidates if not cx.is_unknown(place) and cx.infer.can_unify(part, place)]

    def _refuse_ambiguous_numbers(self) -> bool:
        """A number that fits two places must not become an `i32` by default."""
        cx = self.cx
        ambiguous = []
        for pending in self.pending:
            source, target = cx.resolve(pending.value.type), cx.resolve(pending.target)
            if (
                pending.index is None
                and self.is_sum(target)
                and any(cx.infer.kind(v) != "type" for v in unknowns(source))
            ):
                parts = self.places(source) if self.is_sum(source) else [source]
                if any(len(set(self.fitting(part, target))) > 1 for part in parts):
                    ambiguous.append(pending)
        return self.retry(ambiguous, Urgency.LAST)

    def refuse_ambiguous(self, pending: Pending, part: Type, fits: Sequence[Type]) -> core.Expr:
        cx = self.cx
        if not cx.failed or type(part) is Infer:
            listed = " or ".join(f"`{cx.show(place)}`" for place in fits[:4])
            advice = "give the number a suffix" if type(part) is Infer else "write the value's type"
            cx.report(ONE_PLACE.refuse(f"`{cx.show(part)}` could be {listed} here", pending.span, help=advice))
        return cx.invalid(pending.span)

    def refuse(self, pending: Pending, notes: tuple[str, ...], code: str = "", advice: str = "") -> core.Expr:
        """Report that there is no conversion, unless this is a `?` and `From` has one."""
        cx = self.cx
        source, target = cx.resolve(pending.value.type), cx.resolve(pending.target)
        if pending.site is PROPAGATE:
            if not self.is_sum(target) or cx.infer.may_hold(target, Bound(FROM, (source,))):
                return convert_with_from(cx, pending.value, target)
            code, advice = "E0277", "add the error to the function's return type"
        message = f"`{cx.show(source)}` does not convert to `{cx.show(target)}`"
        cx.report(pending.site.refuse(message, pending.span, code=code, notes=notes, help=advice))
        return cx.invalid(pending.span)
