"""Inference in which a site's type fits both its variant and its enum, and records which of them each use took."""

from collections.abc import Iterator, Sequence

from semantics.checker.bodies.variants.conversions import of_one_enum
from semantics.checker.bodies.variants.sites import prefers_variant, widest
from semantics.model.types import HAS_INFER, Adt, Bound, Type, Variant, rewrite, subterms
from semantics.rules.environment import Environment
from semantics.rules.table import Equation
from semantics.rules.traits.inference import Inference
from semantics.rules.traits.selection import Answer

_TRIED_ALONE = 8
"""How many of a goal's flexible types are blamed one at a time, before all of them are."""


def is_flexible(term: Type) -> bool:
    """A flexible type is a variant with one more argument: a variable, its mark, that traces it to its sites."""
    return type(term) is Variant and len(term.args) == 2


def mark_of(flexible: Type) -> Type:
    return flexible.args[1]


def fixed(term: Type, chosen: Sequence[Type], as_variant: bool) -> Type:
    """A term with some of its flexible types taken as their variants, or as their enums."""

    def replace(part: Type) -> Type | None:
        if part not in chosen:
            return None
        enum = fixed(part.args[0], chosen, as_variant)
        return part.with_args((enum,)) if as_variant else enum

    return rewrite(term, HAS_INFER, replace)


class FlexibleInference(Inference):
    def __init__(self, env: Environment) -> None:
        super().__init__(env)
        self.prefers_variant = prefers_variant(env.dialect)
        self._needs: list[tuple[Type, Type, bool]] = []

    def flexible(self, variant: Variant) -> Type:
        return variant.with_args((variant.enum, self.fresh()))

    def need(self, flexible: Type, as_variant: bool) -> None:
        """Each need binds a variable of its own, so that one met in a trial is forgotten with the trial."""
        witness = self.fresh()
        self.bind(witness, Adt(""))
        self._needs.append((witness, mark_of(flexible), as_variant))

    def marks_needed(self, as_variant: bool) -> list[Type]:
        return [mark for witness, mark, need in self._needs if need == as_variant and witness in self.values]

    def equate(self, left: Type, right: Type, postponed: list[Equation]) -> bool:
        pending = [(left, right)]
        seen: set[Equation] = set()
        while pending:
            left, right = pair = tuple(map(self.shallow, pending.pop()))
            if left is right or pair in seen:
                continue
            seen.add((left, right))
            if left.head == right.head and left.args:
                pending += zip(left.args, right.args, strict=True)
            elif of_one_enum(left, right) and self._reconcile(left, right):
                pending.append((widest(left), widest(right)))
            elif not super().equate(left, right, postponed):
                return False
        return True

    def _reconcile(self, left: Type, right: Type) -> bool:
        """Record what makes two unlike types of one enum the same, if anything does."""
        as_variant = type(left) is type(right) and left.label == right.label
        if not as_variant and not all(is_flexible(side) or type(side) is Adt for side in (left, right)):
            return False
        for side in filter(is_flexible, (left, right)):
            self.need(side, as_variant)
        return True

    def prove(self, subject: Type, bound: Bound) -> Answer:
        """A goal that fails is tried again with its flexible types fixed, as few as will do."""
        answer = super().prove(subject, bound)
        if answer is not Answer.NO:
            return answer
        subject, bound = self.resolve(subject), bound.with_args(self.resolve(bound).args)
        for chosen, as_variant in self._views(list(filter(is_flexible, subterms(subject, bound)))):
            mark = self.snapshot()
            is_needed = self._prove_fixed(subject, bound, chosen, not as_variant) is Answer.NO
            self.rollback(mark)
            answer = self._prove_fixed(subject, bound, chosen, as_variant)
            if answer is not Answer.NO:
                self._tie(chosen)
                for flexible in chosen if is_needed else ():
                    self.need(flexible, as_variant)
                break
        return answer

    def _prove_fixed(self, subject: Type, bound: Bound, chosen: list[Type], as_variant: bool) -> Answer:
        viewed = bound.with_args(fixed(bound, chosen, as_variant).args)
        return super().prove(fixed(subject, chosen, as_variant), viewed)

    def _tie(self, chosen: list[Type]) -> None:
        """A goal may hold only because two flexible types were fixed alike, so they stay alike."""
        marks: dict[Type, Type] = {}
        for flexible in chosen:
            self.unify(marks.setdefault(fixed(flexible, chosen, True), mark_of(flexible)), mark_of(flexible))

    def _views(self, flexible: list[Type]) -> Iterator[tuple[list[Type], bool]]:
        for as_variant in (self.prefers_variant, not self.prefers_variant):
            for one in flexible[:_TRIED_ALONE]:
                yield [one], as_variant
            if len(flexible) > 1:
                yield flexible, as_variant
