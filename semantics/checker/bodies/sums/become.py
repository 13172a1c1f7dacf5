"""Sets into which a value goes only by `become`, or by the `become` inside `?`."""

from __future__ import annotations

from semantics.checker.bodies.sums.pending import PROPAGATE, Pending, Urgency
from semantics.checker.bodies.sums.set_arms import SetHooks
from semantics.diagnostics import Span
from semantics.model import core
from semantics.model.types import NEVER, Adt, ConstMember, Opaque, Type
from semantics.registry import rule
from semantics.rules.coverage.type_arms import const_member
from semantics.rules.environment import trait_goals
from semantics.rules.sets import const_members, union_of
from semantics.syntax import tree

BECOME = rule(
    "become",
    "`become` takes a member or a subset into a set. Nothing goes into a set without it, or comes out without a match.",
    premises=("e: S", "S ~> T"),
    conclusion="become e: T",
    sections={"type-set": "Explanation"},
)
BECOME_CONST = rule(
    "become-const",
    "`become` of a literal or a const parameter picks the equal const member, if there is one.",
    premises=("const c is a member of T",),
    conclusion="become c: T",
    sections={"type-set": "Extension: const variants"},
)
HIDDEN_SET = rule(
    "hidden-set",
    "An `impl Trait` that is returned by `become` hides the set of all the types that become it.",
    premises=("the body has `become e1`, .., `become en` at the type `impl Trait`", "ei: Si"),
    conclusion="impl Trait hides S1 | .. | Sn",
    sections={"type-set": "Motivation"},
    can_refuse=False,
)
NONE_ERROR = rule(
    "none-error",
    "In a function that returns `Result`, `?` makes `None` the error `NoneError`, which then converts as any other.",
    premises=("e: Option<T>", "the function returns Result<U, F>", "NoneError ~> F"),
    conclusion="e?: T",
    sections={"type-set": "Motivation"},
    can_refuse=False,
)


class BecomeHooks(SetHooks):
    def expression(self, node: tree.Become | tree.AsEnum, expected: Type | None) -> core.Expr:
        cx = self.cx
        value = cx.check(node.operand)
        if value.type is NEVER:
            return value
        is_set = expected is not None and self.is_sum(cx.resolve(expected))
        return self.convert(Pending(BECOME, value, expected if expected and is_set else cx.fresh(), node.span))

    def advance(self, pending: Pending, source: Type, target: Type, urgency: Urgency) -> core.Expr | None:
        cx = self.cx
        if source in cx.hidden and cx.resolve(cx.hidden[source]) is target:
            return core.Coerce(target, pending.span, pending.value, "reveal")
        constants = self._equal_constants(pending.value, source, target) if pending.site is BECOME else []
        if len(constants) > 1:
            cx.report(
                BECOME_CONST.refuse("this number equals several const members", pending.span, help="add a suffix")
            )
            return cx.invalid(pending.span)
        if constants:
            BECOME_CONST.fire()
            cx.unify(source, constants[0].type)
            source = constants[0]
            pending.value = core.Coerce(source, pending.value.span, pending.value, "ascribe")
        return super().advance(pending, source, target, urgency)

    def _equal_constants(self, value: core.Expr, source: Type, target: Type) -> list[ConstMember]:
        offered = [member for member in const_members(target) if self.cx.infer.can_unify(source, member.type)]
        match value:
            case core.ConstParamValue(param=param):
                return [member for member in offered if member.constant is param]
            case core.Constant(value=literal):
                return [member for member in offered if member is const_member(literal, member.type)]
            case core.Unary(operator="-", operand=core.Constant(value=int() as magnitude)):
                return [member for member in offered if member is const_member(-magnitude, member.type)]
        return []

    def missing_value(self, span: Span) -> core.Expr | None:
        if not self.cx.dialect.none_error:
            return None
        NONE_ERROR.fire()
        return core.Construct(Adt("std::option::NoneError"), span, 0, [])

    def fall_back_once(self, numbers_done: bool) -> bool:
        return super().fall_back_once(numbers_done) or self._build_sets(numbers_done)

    def settle(self, variable: Type, purpose: str, name: str) -> None:
        super().settle(variable, purpose, name)
        if self.cx.is_unknown(self.cx.current(variable)) and variable not in self._hiding():
            self._build_sets(numbers_done=True, only=variable)

    def _hiding(self) -> dict[Type, Type]:
        """Each opaque type that this body defines, by the variable that stands for it."""
        return {self.cx.resolve(hidden): opaque for opaque, hidden in self.cx.hidden.items()}

    def _build_sets(self, numbers_done: bool, only: Type | None = None) -> bool:
        """Make an unknown target the set of what becomes it: behind `impl Trait`, or under `set-inference=minimal`."""
        cx = self.cx
        groups: dict[Type, list[Pending]] = {}
        for pending in self.pending:
            if cx.is_unknown(target := cx.resolve(pending.target)) and only in (None, target):
                groups.setdefault(target, []).append(pending)
        hiding = self._hiding()
        bindings = len(cx.infer.trail)
        for target, group in groups.items():
            opaque = hiding.get(target)
            sources = [
                source for pending in group if (source := cx.resolve(pending.value.type)) not in (opaque, target)
            ]
            is_minimal = cx.dialect.set_inference == "minimal" and any(each.site is not PROPAGATE for each in group)
            if isinstance(opaque, Opaque):
                self._learn_from_bounds(opaque, sources)
            is_ready = numbers_done and not any(source in groups for source in sources)
            if (opaque or is_minimal) and is_ready and cx.unify(target, cx.resolve(union_of(sources)), group[0].span):
                HIDDEN_SET.fired += opaque is not None
        return len(cx.infer.trail) != bindings

    def _learn_from_bounds(self, opaque: Opaque, sources: list[Type]) -> None:
        """Each member must meet the bounds for the set to, and that may tell more of its type."""
        cx = self.cx
        declared = cx.program.opaque(opaque.name)
        for subject, bound in trait_goals(declared.predicates, declared.generics.bind(opaque.args)):
            for source in sources if subject is opaque else ():
                cx.infer.prove(source, cx.infer.normalize_bound(bound, declared.span))

    def mismatch_help(self, found: Type, wanted: Type) -> str:
        if self.is_sum(wanted) and all(self.fitting(member, wanted) for member in self.strays(found, wanted)):
            BECOME.refused += 1
            return "put `become` before the value"
        if why := self.why_not_narrowed(found, wanted):
            return f"{why}: match on it, with an arm `{self.arm_for(wanted)}`; a default arm keeps the whole set"
        return ""
