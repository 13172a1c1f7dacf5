"""Conversions into a set, which union makes at each coercion site and type-set makes at `become`."""

from __future__ import annotations

from collections.abc import Sequence

from semantics.checker.bodies.mismatches import annotations_needed
from semantics.checker.bodies.sums.pending import ONE_PLACE, PROPAGATE, ConvertingHooks, Pending, Urgency, reason
from semantics.checker.bodies.sums.set_inference import solve_equations, solve_unknown_members
from semantics.diagnostics import Diagnostic, Span
from semantics.model import core
from semantics.model.judgments import Converts
from semantics.model.types import HAS_INFER, ConstMember, Overlap, TraitMember, Type, Union
from semantics.registry import rule
from semantics.rules.conversions import convert
from semantics.rules.sets import member_set, members, trait_members, union_of
from semantics.rules.table import unknowns

SHARED_METHODS = rule(
    "shared-methods",
    "The methods of a set are those of the traits that it implements. A member's own methods need a match first.",
    premises=("A | B: Trait", "Trait has the method m"),
    conclusion="v.m(..) for v: A | B",
    sections={"union": "Methods on Unions", "type-set": "Explanation"},
)


class WideningHooks(ConvertingHooks):
    def is_sum(self, target: Type) -> bool:
        return type(target) in (Union, TraitMember, ConstMember)

    def places(self, target: Type) -> Sequence[Type]:
        return members(target)

    def advance(self, pending: Pending, source: Type, target: Type, urgency: Urgency) -> core.Expr | None:
        cx = self.cx
        if source is target:
            pending.site.fire()
            return pending.value
        if cx.is_unknown(target):
            return self._no_target(pending, target) if urgency is Urgency.LAST else None
        if any(map(cx.is_unknown, members(source))):
            is_due = urgency is Urgency.LAST or (urgency and not self._is_being_worked_out(source))
            if not is_due:
                return None
            return pending.value if cx.unify(source, target, pending.span) else self.refuse(pending, (), "E0308")
        if (source.flags | target.flags) & HAS_INFER:
            if refusal := self._guide(pending, urgency):
                return refusal
            source, target = cx.resolve(source), cx.resolve(target)
            if (source.flags | target.flags) & HAS_INFER:
                return pending.value if source is target else None
        return self._conclude(pending, source, target)

    def _no_target(self, pending: Pending, target: Type) -> core.Expr:
        if pending.site is PROPAGATE:
            return self.refuse(pending, ())
        annotations_needed(self.cx, target, pending.span, note="any set that holds the value would do")
        return self.cx.invalid(pending.span)

    def _is_being_worked_out(self, source: Type) -> bool:
        """Whether a variable in `source` is an associated type that waits for a number to fall back."""
        waiting = [each for unknown in unknowns(source) for each in self.cx.infer.waiting_on(unknown)]
        outputs = [value for each in waiting if not each.is_equation for value in each.bound.associated.values()]
        return any(self.cx.resolve(value) in members(source) for value in outputs)

    def strays(self, source: Type, target: Type) -> list[Type]:
        """The members of a resolved `source` that are not yet members of `target`."""
        present = member_set(target)
        return [member for member in members(source) if member not in present]

    def why_not_narrowed(self, found: Type, wanted: Type) -> str:
        """For a set where one of its subsets is wanted, the members that are in the way. Otherwise nothing."""
        if type(found) is not Union or not members(wanted) or self.strays(wanted, found):
            return ""
        return f"the value may be `{self.cx.show(union_of(self.strays(found, wanted)))}`"

    def may_stand_for(self, member: Type, target: Type) -> bool:
        """Whether some trait member of `target` could take a value of `member`."""
        return any(self.cx.infer.may_hold(member, trait.bound) for trait in trait_members(target))

    def _guide(self, pending: Pending, urgency: Urgency) -> core.Expr | None:
        """Bind what the conversion decides. Gives a result only if it has reported an error."""
        cx = self.cx
        bindings = -1
        while bindings != (bindings := len(cx.infer.trail)):
            source, target = cx.resolve(pending.value.type), cx.resolve(pending.target)
            is_open = any(map(cx.is_unknown, members(target)))
            choices = {member: self.fitting(member, target) for member in self.strays(source, target)}
            for member, fits in choices.items():
                has_other_place = is_open or self.may_stand_for(member, target)
                if not fits and not has_other_place and type(member) is not Overlap:
                    return self.refuse(pending, (f"`{cx.show(member)}` is not one of its members",), "E0308")
                if len(fits) == 1 and (urgency or not has_other_place) and cx.unify(member, fits[0], pending.span):
                    ONE_PLACE.fire()
                elif not fits and not is_open:
                    self._learn_from_trait(member, target)
        ambiguous = [member for member, fits in choices.items() if len(fits) > 1]
        if ambiguous:
            is_last = urgency is Urgency.LAST
            return self.refuse_ambiguous(pending, ambiguous[0], choices[ambiguous[0]]) if is_last else None
        if is_open and urgency:
            unplaced = union_of([each for each in members(source) if not self.may_stand_for(each, target)])
            if not solve_unknown_members(cx, unplaced, target, pending.span):
                return cx.invalid(pending.span)
        return None

    def _learn_from_trait(self, member: Type, target: Type) -> None:
        """A value that only one trait member can take has that bound, which may tell more of its type."""
        possible = [trait.bound for trait in trait_members(target) if self.cx.infer.may_hold(member, trait.bound)]
        if len(possible) == 1:
            self.cx.infer.prove(member, possible[0])

    def _conclude(self, pending: Pending, source: Type, target: Type) -> core.Expr:
        cx = self.cx
        if source is target:
            pending.site.fire()
            return pending.value
        # A value that fits several members converts as any one of them does.
        for taken_as in (*source.args, source) if type(source) is Overlap else (source,):
            plan, derivation = convert(cx.env, taken_as, target, minds_lifetimes=False)
            if plan:
                pending.site.fire()
                cx.rely(Converts(taken_as, target), pending.span)
                return core.Convert(target, pending.span, pending.value, plan, pending.written)
        return self.refuse(pending, reason(derivation), "E0308")

    def fall_back_once(self, numbers_done: bool) -> bool:
        return solve_equations(self.cx, is_last=False) or super().fall_back_once(numbers_done)

    def finish(self) -> None:
        solve_equations(self.cx, is_last=True)

    def method_found(self, receiver: Type) -> None:
        if type(receiver) is Union:
            SHARED_METHODS.fire()

    def missing_method(self, receiver: Type, name: str, span: Span) -> Diagnostic | None:
        if type(receiver) is not Union:
            return None
        from semantics.checker.bodies.methods.probe import find_method

        cx = self.cx
        lacking = [member for member in receiver.args if not find_method(cx, member, name, span).candidate]
        if lacking:
            note = f"the member `{cx.show(lacking[0])}` has no such method"
        else:
            note = f"each member has one, but not from a trait that `auto-impl={cx.dialect.auto_impl}` gives the set"
        message = f"no method named `{name}` found for `{cx.show(receiver)}`"
        return SHARED_METHODS.refuse(message, span, code="E0599", notes=(note,), help="match on the value first")
