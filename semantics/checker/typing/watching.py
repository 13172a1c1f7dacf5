"""Checking a body for every value of its type variables at once, none of them `!`.

Whatever the checker demands of a variable is granted, and becomes a side condition. Wherever it makes a choice that
another value could change, that is noted as a doubt. With no doubt and no error, the conditions imply acceptance.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, cast

from semantics.checker.bodies.context import Context
from semantics.checker.bodies.hooks import Hooks
from semantics.checker.bodies.library import SIZED
from semantics.checker.bodies.patterns.checker import PatternChecker
from semantics.checker.typing.methods import call_on, sole_method
from semantics.checker.typing.trials import SubstitutingContext, Trial
from semantics.diagnostics import Span
from semantics.model import core
from semantics.model import types as ty
from semantics.model.judgments import Converts, Equal, Implements
from semantics.model.patterns import Pattern, RegionPattern
from semantics.model.types import HAS_INFER, HAS_PARAM, HAS_UNION, Bound, Type
from semantics.prelude.roles import UNSIZING_POINTERS
from semantics.resolve.targets import ConstructorPath, FunctionPath
from semantics.rules.table import Equation
from semantics.rules.traits.inference import Failure, Inference
from semantics.rules.traits.selection import Answer
from semantics.syntax import tree


def varies(*terms: Type) -> bool:
    return any(term.flags & HAS_PARAM for term in terms)


def has_open_shape(term: Type) -> bool:
    """Whether a substitution may change the outermost constructor of a resolved type."""
    return isinstance(term, ty.Param | ty.Union | ty.Projection | ty.Overlap) and varies(term)


def is_pointer(term: Type) -> bool:
    """Whether Rust's own coercions can start or end at a type."""
    functions = ty.FnPointer | ty.FnItem | ty.Closure | ty.Constructor
    return isinstance(term, ty.Ref | functions) or (type(term) is ty.Adt and term.name in UNSIZING_POINTERS)


class WatchedTrial(Trial):
    doubt = ""
    """The first choice that a substitution could change."""
    has_written_arms = False
    """Whether the body has union's arms on a type that varies."""

    def own_context(self, hooks: Callable[[Context], Hooks], inference: type[Inference]) -> Context:
        return _WatchedContext(self, hooks, inference)

    def note(self, choice: str) -> None:
        self.doubt = self.doubt or choice


class _WatchedContext(SubstitutingContext):
    def __init__(self, trial: WatchedTrial, hooks: Callable[[Context], Hooks], inference: type[Inference]) -> None:
        self.trial = trial
        watched = type(inference.__name__, (_WatchedInference, inference), {"cx": self})
        super().__init__(trial, lambda cx: cast(Hooks, _WatchedHooks(self, hooks(cx))), watched)

    def known(self, term: Type, span: Span, purpose: str = "other", name: str = "") -> Type:
        found = super().known(term, span, purpose, name)
        if purpose != "other" and has_open_shape(found):
            self.trial.note(f"which {purpose} `{name}` is meant")
        return found

    def find_method(self, receiver: core.Expr, node: tree.MethodCall) -> tuple[FunctionPath, core.Expr] | None:
        method = None if node.generic_args else sole_method(self, node.name)
        return (call_on(self, method, receiver) if method else None) or super().find_method(receiver, node)

    def grants_coverage(self, subject: Type) -> bool:
        return varies(subject)


class _WatchedInference(Inference):
    """Mixed into the dialect's own class of inference."""

    cx: _WatchedContext
    _is_demanding = False

    def settle(self) -> list[Failure]:
        self._is_demanding = True
        failures = super().settle()
        self._is_demanding = False
        return failures

    def equate(self, left: Type, right: Type, postponed: list[Equation]) -> bool:
        before = self.resolve(left), self.resolve(right)
        is_equal = super().equate(left, right, postponed)
        if postponed:
            self.cx.trial.note("how an equation between sets is solved")
        elif not is_equal and varies(*before) and self._could_be_equal(*before):
            self.cx.trial.note(f"whether `{self.show(before[0])}` is `{self.show(before[1])}`")
        return is_equal

    def _could_be_equal(self, left: Type, right: Type) -> bool:
        if any(type(side) is ty.Infer or has_open_shape(side) for side in (left, right)):
            return True
        if ty.Union in (type(left), type(right)) or left.head != right.head:
            return left.head == right.head
        return all(map(self._could_be_equal, left.args, right.args))

    def prove(self, subject: Type, bound: Bound) -> Answer:
        subject, bound = self.resolve(subject), bound.with_args(self.resolve(bound).args)
        if not varies(subject, bound) or bound is SIZED or self.is_open(subject):
            return super().prove(subject, bound)
        if self._is_demanding and not (subject.flags | bound.flags) & HAS_INFER:
            self.cx.rely(Implements(subject, bound), self.cx.definition.span)
            return Answer.YES
        answer = super().prove(subject, bound)
        if not self._holds_of_all(subject, bound, answer):
            self.cx.trial.note(f"which impl of `{self.show(bound.trait)}` applies to `{self.show(subject)}`")
        return answer

    def _holds_of_all(self, subject: Type, bound: Bound, answer: Answer) -> bool:
        """Nothing is assumed of the variables, so an impl that applies to them applies to all their values."""
        flags = subject.flags | bound.trait.flags
        if flags & (HAS_INFER | HAS_UNION):
            return False
        if answer is Answer.YES:  # An inherited impl gives way to a variant's own.
            return not any(type(part) is ty.Variant for part in ty.subterms(subject, bound))
        # Only the orphan rule keeps a struct that is not declared yet from bringing its own impl.
        covered = subject
        while type(covered) is ty.Ref:
            covered = covered.target
        if not bound.name.startswith("std::") or varies(bound) or is_pointer(covered) or has_open_shape(covered):
            return False
        table = Inference(self.env)
        free = ty.rewrite(subject, HAS_PARAM, lambda part: table.fresh() if type(part) is ty.Param else None)
        return not table.may_hold(free, bound.trait)


class _WatchedHooks:
    """The dialect's hooks, but for conversions between types that vary, which are granted."""

    def __init__(self, cx: _WatchedContext, plain: Hooks) -> None:
        self.cx, self.plain, self.note = cx, plain, cx.trial.note

    def __getattr__(self, name: str) -> Any:
        return getattr(self.plain, name)

    def _grant(self, condition: type[Converts | Equal], value: core.Expr, target: Type) -> core.Expr:
        self.cx.rely(condition(self.cx.resolve(value.type), target), value.span)
        return self.cx.placeholder(value, target)

    def _conversion(self, value: core.Expr, target: Type | None, may_end_there: bool) -> core.Expr | None:
        source = self.cx.current(value.type)
        if not varies(source, target or ty.UNIT) or source is ty.NEVER:
            return None
        if target and may_end_there and not (source.flags | target.flags) & HAS_INFER:
            return self._grant(Converts, value, target)
        self.note(f"what `{self.cx.show(source)}` is converted to")
        return None

    def coerce(self, value: core.Expr, target: Type) -> core.Expr | None:
        source = self.cx.resolve(value.type)
        if not varies(source, target):
            return self.plain.coerce(value, target)
        is_inferred = (source.flags | target.flags) & HAS_INFER
        if type(source) is ty.Overlap or (is_inferred and type(target) is ty.Union):
            self.note(f"which member `{self.cx.show(source)}` goes to")
        elif not is_inferred and not (is_pointer(source) and is_pointer(target)):
            return self._grant(Converts if self.cx.dialect.conversion == "implicit" else Equal, value, target)
        return self.plain.coerce(value, target)

    def expression(self, node: tree.Become | tree.AsEnum, expected: Type | None) -> core.Expr:
        cx = self.cx
        target = expected and cx.current(expected)
        if isinstance(node, tree.Become):
            value = cx.check(node.operand)
            again: Any = tree.Become(cast(tree.Expr, value), node.span)
            return self._conversion(value, target, True) or self.plain.expression(again, expected)
        if node.index is not None:
            return self.plain.expression(node, expected)
        value, target = cx.check(node.operand), cx.lower(node.ty) if node.ty else target
        again = tree.AsEnum(cast(tree.Expr, value), node.ty, None, node.span)
        if target and not has_open_shape(target) and not isinstance(target, ty.AnonEnum | ty.Infer):
            return self.plain.expression(again, expected)
        return self._conversion(value, target, type(target) is ty.AnonEnum) or self.plain.expression(again, expected)

    def cast(self, value: core.Expr, target: Type, span: Span) -> core.Expr | None:
        is_sum = type(target) is ty.AnonEnum or (type(target) is ty.Union and self.cx.dialect.conversion == "implicit")
        source = self.cx.current(value.type)
        if not is_sum and (source is target or not any(map(has_open_shape, (source, target)))):
            return self.plain.cast(value, target, span)
        return self._conversion(value, target, is_sum) or self.plain.cast(value, target, span)

    def convert_error(self, error: core.Expr, target: Type) -> core.Expr | None:
        source, target = self.cx.current(error.type), self.cx.current(target)
        is_plain = not isinstance(target, ty.Union | ty.AnonEnum | ty.Param | ty.TraitMember | ty.Infer)
        if self.cx.dialect.sums == "none" or source is target or is_plain:
            return self.plain.convert_error(error, target)
        if source is ty.NEVER and type(target) is ty.Param and self.cx.dialect.sums == "indexed":
            self.note("whether `?` converts by `From`")
        converted = self._conversion(error, target, isinstance(target, ty.Union | ty.AnonEnum))
        return converted or self.plain.convert_error(error, target)

    def join(self, left: Type, right: Type) -> Type | None:
        if self.cx.dialect.variant_types and varies(left, right):
            self.note("which type joins two branches")
        return self.plain.join(left, right)

    def method_bounds(self, receiver: Type) -> Sequence[Bound]:
        if has_open_shape(receiver):
            self.note(f"which methods `{self.cx.show(receiver)}` has")
        return self.plain.method_bounds(receiver)

    def pattern(self, node: tree.Pattern, subject: Type, checker: PatternChecker) -> Pattern | None:
        found = self.cx.current(subject)
        if isinstance(node, tree.TraitPattern):
            self.note("which variants a trait arm takes")
        elif has_open_shape(found) and not _keeps_its_meaning(node, checker):
            self.note(f"which member of `{self.cx.show(found)}` a pattern is for")
        checked = self.plain.pattern(node, subject, checker)
        self.cx.trial.has_written_arms |= isinstance(checked, RegionPattern) and varies(found)
        return checked


def _keeps_its_meaning(node: tree.Pattern, checker: PatternChecker) -> bool:
    """Whether a pattern says which member it takes, whatever the other members are."""
    if isinstance(node, tree.NamePattern | tree.PathPattern):
        target = checker.target(node)
        return target is None or (isinstance(target, ConstructorPath) and not target.adt.args)
    if isinstance(node, tree.TypedPattern):
        return not isinstance(node.pattern, tree.LiteralPattern | tree.OrPattern)
    return isinstance(node, tree.WildPattern | tree.OrPattern | tree.AsPattern)
