"""`enum impl Trait`: an anonymous enum whose variants are the types that a body converts into it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from itertools import product
from typing import TYPE_CHECKING

from semantics.checker.bodies.context import Context
from semantics.checker.bodies.hooks import CheckArm
from semantics.checker.bodies.sums.indexed import IndexedHooks
from semantics.checker.bodies.sums.indexed_arms import Arms, Variants
from semantics.checker.bodies.sums.pending import Pending, Urgency, reason
from semantics.diagnostics import Span
from semantics.model import core
from semantics.model.judgments import Implements
from semantics.model.patterns import Pattern
from semantics.model.types import (
    ERROR,
    HAS_ERROR,
    HAS_INFER,
    HAS_OPAQUE,
    UNIT,
    AnonEnum,
    Bound,
    Opaque,
    Type,
    rewrite,
    subterms,
)
from semantics.records import record
from semantics.registry import rule
from semantics.rules.environment import instantiate, trait_goals
from semantics.rules.indexes import indexes_by_type
from semantics.rules.names import SIZED
from semantics.rules.traits.queries import implements, normalize
from semantics.syntax import tree

if TYPE_CHECKING:
    from semantics.checker.bodies.patterns.checker import PatternChecker

ENUM_IMPL = rule(
    "enum-impl",
    "`enum impl Trait` is the flat enum of the distinct types converted into it, least over the call graph.",
    premises=("the body converts S1, .., Sn into it", "each Si: Trait", "`auto-impl` allows Trait"),
    conclusion="enum impl Trait stands for enum(S1, .., Sn)",
    sections={"anon-enum": "Enum Impl Trait"},
)
SAME_CRATE = rule(
    "enum-impl-in-crate",
    "Within its crate, an `enum impl Trait` converts as the enum that it stands for. Outside it is opaque.",
    premises=("the `enum impl Trait` is declared in this crate, and stands for S", "S ~> T"),
    conclusion="enum impl Trait ~> T",
    sections={"anon-enum": "Enum Impl Trait"},
)


@record
class _ClosureEnum:
    """An `enum impl Trait` in a closure's return type. `type` is a variable until the closure's body is checked."""

    type: Type
    shown: list[Type]
    bounds: list[Bound]
    result: tree.Type
    span: Span
    is_complete: bool = False


class InferringHooks(IndexedHooks):
    """`known` has the variants found so far for each function's enum. What this body adds goes in `found`.

    A trial is only after variants, so it asks for a bound just where that may tell more of a type.
    """

    def __init__(self, cx: Context, known: Mapping[str, tuple[Type, ...]], is_trial: bool) -> None:
        super().__init__(cx)
        self._is_trial = is_trial
        self.known = known
        self.found: dict[str, dict[Type, None]] = {}
        self.consulted: dict[str, AnonEnum] = {}
        self._own: list[Opaque] = []
        self._bounded: set[Pending] = set()
        self._closure_enums: list[_ClosureEnum] = []
        self._arms = Arms(cx, self.variants_of, self.as_matched)

    def _is_inferred(self, term: Type) -> bool:
        return type(term) is Opaque and self.cx.program.opaque(term.name).is_enum

    def _is_local(self, term: Type) -> bool:
        return self._is_inferred(term) and self.cx.program.opaque(term.label).crate == self.cx.definition.crate

    def is_sum(self, target: Type) -> bool:
        return super().is_sum(target) or target in self._own

    def places(self, target: Type) -> Sequence[Type]:
        return target.args if type(target) is AnonEnum else ()

    def hidden_type(self, opaque: Opaque) -> Type | None:
        if not self._is_inferred(opaque):
            return None
        self._own.append(opaque)
        return opaque

    def _whole(self, opaque: Type) -> AnonEnum:
        if opaque.label not in self.consulted:
            self.consulted[opaque.label] = AnonEnum.inferred(self.known[opaque.label])
        values = self.cx.program.opaque(opaque.label).generics.bind(opaque.args)
        whole = self.cx.instantiate(self.consulted[opaque.label], values, self.cx.definition.span)
        assert type(whole) is AnonEnum
        return whole

    def variants_of(self, subject: Type) -> Variants | None:
        """What a pattern can know of a resolved type, if it is an anonymous enum."""
        if type(subject) is AnonEnum:
            return Variants(subject, 0 if subject.is_inferred else len(subject.args), is_open=False)
        if not self._is_inferred(subject):
            return None
        shown = len(self.cx.program.opaque(subject.label).shown)
        return Variants(self._whole(subject), shown, is_open=not self._is_local(subject))

    def as_matched(self, subject: Type) -> Type:
        """A matched type with its enums written out. One of another crate gets a variant that no arm can name."""

        def written_out(part: Type) -> Type | None:
            variants = self.variants_of(part) if type(part) is Opaque else None
            if variants is None:
                return None
            return AnonEnum((*map(self.as_matched, variants.whole.args), *[UNIT] * variants.is_open))

        return rewrite(subject, HAS_OPAQUE, written_out)

    def revealed(self, source: Type) -> Type:
        if self._is_local(source):
            SAME_CRATE.fire()
            source = self._whole(source)
        if type(source) is AnonEnum and any(map(self._is_local, subterms(source))):
            return source.with_args(tuple([self.revealed(variant) for variant in source.args]))
        return source

    def why_hidden(self, source: Type) -> tuple[str, ...]:
        if not self._is_inferred(source):
            return ()
        SAME_CRATE.refused += 1
        return ("an `enum impl Trait` of another crate may gain variants, so it converts to no written enum",)

    def _leaves(self, source: Type, shown: Sequence[Type]) -> list[Type]:
        """The distinct types that a revealed `source` flattens to."""
        leaves: dict[Type, None] = {}
        seen: set[Type] = set()
        pending = [source]
        while pending:
            part = pending.pop()
            if type(part) is not AnonEnum or part in shown:
                leaves[part] = None
            elif part not in seen:
                seen.add(part)
                pending += reversed(part.args)
        return list(leaves)

    def _bounds(self, opaque: Type) -> list[Bound]:
        declared = self.cx.program.opaque(opaque.label)
        goals = trait_goals(declared.predicates, {})
        return [bound for subject, bound in goals if subject is opaque and bound.name != SIZED]

    def advance(self, pending: Pending, source: Type, target: Type, urgency: Urgency) -> core.Expr | None:
        cx = self.cx
        if target not in self._own or source is target:
            return (
                pending.value
                if source is target and target in self._own
                else super().advance(pending, source, target, urgency)
            )
        shown = [instantiate(each, {}) for each in cx.program.opaque(target.label).shown]
        if pending.index is not None:
            return self._hide(super().advance(pending, source, AnonEnum(tuple(shown)), urgency), target)
        if cx.is_unknown(source):
            return None
        source = self.revealed(source)
        leaves = self._leaves(source, shown)
        if pending not in self._bounded:
            self._bounded.add(pending)
            asked = [leaf for leaf in leaves if leaf.flags & HAS_INFER or not self._is_trial]
            for leaf, bound in product(asked, self._bounds(target)):
                cx.require(leaf, bound, pending.span)
        if source.flags & HAS_INFER:
            return None
        self.found.setdefault(target.label, {}).update(dict.fromkeys(leaves))
        whole = self._whole(target)
        if new := [leaf for leaf in leaves if leaf not in indexes_by_type(whole)]:
            whole = whole.with_args((*whole.args, *new))
        return self._hide(self.conclude(pending, source, whole), target)

    def _hide(self, value: core.Expr | None, opaque: Type) -> core.Expr | None:
        if isinstance(value, core.Convert):
            value.type = value.type if getattr(value.type, "is_inferred", False) else self._whole(opaque)
        return value and core.Coerce(opaque, value.span, value, "hide")

    def finish(self) -> None:
        for opaque in () if self._is_trial else self._own:
            self._check_bounds(self._whole(opaque), self._bounds(opaque), self.cx.program.opaque(opaque.name).span)

    def _check_bounds(self, whole: Type, bounds: Iterable[Bound], span: Span) -> None:
        cx = self.cx
        for bound in bounds if not cx.failed else ():
            if implements(cx.env, whole, bound):
                ENUM_IMPL.fire()
                cx.rely(Implements(whole, bound.with_args(normalize(cx.env, bound).args)), span)
            else:
                from semantics.rules.traits.derivations import derive_implements

                notes = reason(derive_implements(cx.env, whole, bound))
                cx.report(ENUM_IMPL.refuse(f"this enum cannot implement `{bound}`", span, code="E0277", notes=notes))

    def closure_result(self, written: tree.Type) -> Type | None:
        cx = self.cx
        lowering = cx.lowering()

        def declare(node: tree.ImplType | tree.EnumImplType) -> Type:
            if isinstance(node, tree.ImplType):
                return lowering.error("E0562", "`impl Trait` is not allowed in a closure's return type", node.span)
            shown = [cx.normalize(lowering.type(each), each.span) for each in node.shown]
            bounds = [cx.infer.normalize_bound(bound, node.span) for bound in lowering.bounds(node.bounds)]
            self._closure_enums.append(_ClosureEnum(cx.fresh(), shown, bounds, written, node.span))
            return self._closure_enums[-1].type

        lowering.opaque = declare
        result = lowering.type(written)
        cx.require_well_formed(lowering)
        return result

    def closure_checked(self, written: tree.Type) -> None:
        for each in self._closure_enums:
            each.is_complete |= each.result is written
        self._build_closure_enums(waits=True)

    def fall_back_once(self, numbers_done: bool) -> bool:
        return self._build_closure_enums(waits=False) or super().fall_back_once(numbers_done)

    def _build_closure_enums(self, waits: bool) -> bool:
        """Give each finished closure's enum its variants. With `waits`, only if it is known which are alike."""
        cx = self.cx
        is_built = False
        for each in [each for each in self._closure_enums if each.is_complete]:
            target = cx.current(each.type)
            sources = [
                cx.resolve(pending.value.type) for pending in self.pending if cx.resolve(pending.target) is target
            ]
            leaves = [leaf for source in sources for leaf in self._leaves(self.revealed(source), each.shown)]
            if not (waits and any(leaf.flags & HAS_INFER for leaf in leaves)):
                self._closure_enums.remove(each)
                self._build_closure_enum(each, leaves)
                is_built = True
        return is_built

    def _build_closure_enum(self, declared: _ClosureEnum, leaves: Sequence[Type]) -> None:
        cx = self.cx
        variants = list(declared.shown)
        for leaf in leaves:
            for bound in declared.bounds:
                cx.infer.prove(leaf, bound)
            if not any(cx.unify(leaf, variant) for variant in variants):
                variants.append(leaf)
        whole = cx.resolve(AnonEnum.inferred(tuple(variants)))
        if not cx.is_unknown(cx.resolve(declared.type)) and not cx.has_error(declared.type):
            message = f"this closure gives `{cx.show(declared.type)}` where it should give an enum"
            cx.report(ENUM_IMPL.refuse(message, declared.span, code="E0308", help="convert each result with `as enum`"))
        elif cx.unify(declared.type, ERROR if whole.flags & HAS_ERROR else whole):
            ENUM_IMPL.fire()
            for bound in declared.bounds:
                cx.require(whole, bound, declared.span)

    def pattern(self, node: tree.Pattern, subject: Type, checker: PatternChecker) -> Pattern | None:
        return self._arms.check_pattern(node, subject, checker)

    def needs_arms(self, pattern: tree.Pattern) -> bool:
        return self._arms.may_be_copied(pattern)

    def needs_patterns_first(self, scrutinee: Type) -> bool:
        return super().needs_patterns_first(scrutinee) and not any(
            map(self.variants_of, subterms(self.cx.current(scrutinee)))
        )

    def arms(self, scrutinee: core.Expr, arms: Sequence[tree.Arm], check_arm: CheckArm) -> list[core.Arm]:
        return self._arms.check_arms(scrutinee.type, arms, check_arm)
