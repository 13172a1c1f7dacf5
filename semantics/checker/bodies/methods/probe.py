"""The search for a method: each type that the receiver dereferences to, by value and then borrowed."""

from __future__ import annotations

from dataclasses import field
from typing import TYPE_CHECKING

from semantics.checker.bodies import autoderef
from semantics.checker.bodies.methods.candidates import (
    FEW_TRAITS,
    Candidate,
    inherent_candidates,
    is_method,
    trait_candidates,
    traits_for,
)
from semantics.diagnostics import Span
from semantics.model.types import ERASED, ERROR, HAS_INFER, HAS_PARAM, Array, Ref, Slice, Type
from semantics.records import record
from semantics.rules.table import rename, unknowns, variable

if TYPE_CHECKING:
    from semantics.checker.bodies.context import Context


@record
class Pick:
    """The outcome of a search. `path` leads to the type at which `candidate` was found, or as far as the search went.

    `last_step` is a type past the end of `path`: the slice of an array, or a step that a dialect adds.
    `borrow` is the mutability of the reference that is then taken, if one is.
    """

    path: list[Type]
    last_step: Type | None = None
    candidate: Candidate | None = None
    borrow: bool | None = None
    rivals: list[Candidate] = field(default_factory=list)
    private: Candidate | None = None


def find_method(cx: Context, receiver: Type, name: str, span: Span) -> Pick:
    """A search is made once for all the receivers that differ only in the numbering of their variables."""
    general, variables = cx.infer.canonical(receiver) if receiver.flags & HAS_INFER else (receiver, [])
    is_generic = receiver.flags & HAS_PARAM or cx.definition.generics.predicates
    traits = cx.scope.all_traits_with(name)
    in_scope = cx.scope if len(traits) > FEW_TRAITS else tuple(map(cx.scope.has_trait, traits))
    key = (Pick, general, name, cx.env if is_generic else None, in_scope, *map(cx.infer.kind, variables))
    known: Pick | None = cx.program.memo.get(key)
    if known:
        return _renamed(known, {variable(number): each for number, each in enumerate(variables)})
    guesses, mark = cx.env.knowledge.guesses, cx.infer.snapshot()
    pick = _search(cx, receiver, name, span)
    found = pick.candidate
    if found and not pick.private and not found.item.visible_in and cx.env.knowledge.guesses == guesses:
        is_self_contained = set(unknowns(*pick.path, *found.given or ())).issubset(variables)
        has_no_effect = len(cx.infer.obligations) == mark[1] and cx.resolve(receiver) is receiver
        if not variables or (is_self_contained and has_no_effect and not found.given and not cx.dialect.variant_types):
            cx.program.memo[key] = _renamed(pick, {each: variable(number) for number, each in enumerate(variables)})
    return pick


def _renamed(pick: Pick, names: dict[Type, Type]) -> Pick:
    if not names:
        return pick
    last_step = pick.last_step and rename(pick.last_step, names)
    return Pick([rename(step, names) for step in pick.path], last_step, pick.candidate, pick.borrow, pick.rivals)


def _search(cx: Context, receiver: Type, name: str, span: Span) -> Pick:
    path: list[Type] = []
    for step in autoderef.steps(cx, receiver, span):
        path.append(cx.known(step, span, "method", name))
        # An impl of `Deref` may decide a type only if the search has to go through it.
        if autoderef.deref_infers(cx, path[-1]) and (near := _search_along(cx, path[:], name)).candidate:
            return near
    return _search_along(cx, path, name)


def _search_along(cx: Context, path: list[Type], name: str) -> Pick:
    if path[-1] is ERROR:
        return Pick(path)
    last_step = Slice(path[-1].element) if type(path[-1]) is Array else cx.hooks.receiver_step(path[-1])
    steps = [*path, last_step] if last_step else path
    inherent = [each for step in steps for each in inherent_candidates(cx, step, name) if is_method(each)]
    tiers = inherent, [each for each in trait_candidates(cx, traits_for(cx, name, steps), name) if is_method(each)]
    pick = Pick(path, last_step)
    for position, step in enumerate(steps):
        is_last_step = position == len(path)
        for borrow in (False, True) if is_last_step and type(step) is Slice else (None, False, True):
            adjusted = step if borrow is None else Ref(ERASED, step, borrow)
            if _choose(cx, pick, tiers, adjusted, as_method=True):
                pick.path, pick.last_step = path[: position + 1], last_step if is_last_step else None
                pick.borrow = borrow
                return pick
    return pick


def find_associated(cx: Context, subject: Type, name: str) -> Pick:
    """The search for `subject::name`. `path` is just the type at which it was found."""
    pick = Pick([subject])
    for step in (subject, cx.hooks.receiver_step(subject)):
        if step is not None:
            tiers = list(inherent_candidates(cx, step, name)), trait_candidates(cx, traits_for(cx, name, [step]), name)
            if _choose(cx, pick, tiers, step, as_method=False):
                pick.path = [step]
                return pick
    # rustc also tries references to the type, and then requires the trait that it found of the type itself.
    for mutable in (False, True):
        borrowed = Ref(ERASED, subject, mutable)
        if _choose(
            cx, pick, (trait_candidates(cx, traits_for(cx, name, [borrowed]), name),), borrowed, as_method=False
        ):
            break
    return pick


def _choose(cx: Context, pick: Pick, tiers: tuple[list[Candidate], ...], subject: Type, *, as_method: bool) -> bool:
    """Record in `pick` what applies to one type in the first tier that has anything."""
    for tier in tiers:
        applicable = []
        for candidate in tier:
            if candidate.applies(cx, subject, as_method):
                if candidate.item.visible_in and not cx.scope.can_see(candidate.item.visible_in):
                    pick.private = pick.private or candidate
                else:
                    applicable.append(candidate)
        if applicable:
            first = applicable[0]
            if any(other.item is not first.item for other in applicable):
                pick.rivals = applicable
            # Among several bounds by one trait, inference chooses later.
            pick.candidate = first if len(applicable) == 1 else Candidate(first.item, first.owner)
            return True
    return False
