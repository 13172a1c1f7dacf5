"""The functions and consts of one name that a type might have, and whether one of them applies."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from semantics.diagnostics import NO_SPAN
from semantics.model.declarations import ConstDef, FunctionDef, ImplDef, Program, TraitDef
from semantics.model.types import (
    ERASED,
    NEVER,
    SELF,
    Adt,
    Array,
    Bound,
    Dyn,
    Infer,
    Lifetime,
    Param,
    Prim,
    Ref,
    Slice,
    TraitMember,
    Tuple,
    Type,
    Union,
    Variant,
)
from semantics.records import record
from semantics.resolve import library
from semantics.resolve.impl_index import ImplIndex
from semantics.rules.environment import instantiate
from semantics.rules.traits.queries import own_bounds

if TYPE_CHECKING:
    from semantics.checker.bodies.context import Context

FEW_TRAITS = 6
_HAS_ONLY_ITS_IMPLS = (Adt, Prim, Ref, Tuple, Array, Slice, Param, Dyn)


@record
class Candidate:
    """An item of an inherent impl or of a trait. `given` holds the trait's arguments where a bound supplies them."""

    item: FunctionDef | ConstDef
    owner: ImplDef | TraitDef
    given: tuple[Type, ...] | None = None

    def fresh_values(self, cx: Context) -> dict[Type, Type]:
        """Arguments for the parameters of the impl or trait."""
        params = self.owner.generics.params
        if self.given is not None:
            return dict(zip(params, self.given, strict=True))
        return {param: ERASED if type(param) is Lifetime else cx.fresh() for param in params}

    def declared(self, as_method: bool) -> Type:
        """What must equal the receiver's type, or the type before `::`."""
        if as_method and isinstance(self.item, FunctionDef):
            return self.item.params[0]
        return self.owner.subject if isinstance(self.owner, ImplDef) else SELF

    def applies(self, cx: Context, subject: Type, as_method: bool) -> bool:
        declared = self.declared(as_method)
        if type(declared) is Ref and (type(subject) is not Ref or subject.label != declared.label):
            return False
        infer = cx.infer
        mark = infer.snapshot()
        values = self.fresh_values(cx)
        fits = infer.unify(infer.normalize(instantiate(declared, values), NO_SPAN), subject)
        if fits and self.given is None:
            if isinstance(self.owner, ImplDef):
                infer.require_all(self.owner.generics.predicates, values)
            else:
                own, *others = values.values()
                infer.require(own, Bound(self.owner.name, tuple(others)))
            fits = infer.consistent_since(mark)
        infer.rollback(mark)
        return fits


def _member(cx: Context, owner: ImplDef | TraitDef, name: str) -> FunctionDef | ConstDef | None:
    if name in owner.functions:
        return cx.program.function(owner.functions[name])
    return cx.program.const(owner.consts[name]) if name in owner.consts else None


def inherent_candidates(cx: Context, subject: Type, name: str) -> Iterator[Candidate]:
    """Those of the type's own impls and, for a parameter or a trait object, of its bounds."""
    if type(subject) is Infer:
        return
    for impl in _inherent_impls(cx.program, subject, name):
        if item := _member(cx, impl, name):
            yield Candidate(item, impl)
    bounds = own_bounds(cx.env, subject) if isinstance(subject, (Param, Dyn, TraitMember)) else []
    for bound in (*bounds, *cx.hooks.method_bounds(subject)):
        trait = cx.program.trait(bound.name)
        if item := _member(cx, trait, name):
            yield Candidate(item, trait, (subject, *bound.trait_args))


def _inherent_impls(program: Program, subject: Type, name: str) -> list[ImplDef]:
    """The file's own are sorted by their members once. Of the prelude's, only this member is read."""
    key = (_inherent_impls, subject if isinstance(subject, (Dyn, Variant, Union)) else subject.head)
    by_member: dict[str, ImplIndex] | None = program.memo.get(key)
    if by_member is None:
        by_member = program.memo[key] = {}
        for impl in program.declared_impls(None, subject):
            for member in (*impl.functions, *impl.consts):
                by_member.setdefault(member, ImplIndex()).add(impl)
    own = by_member.get(name)
    # Where none fits, one is kept to explain the error.
    return (own.fitting((subject,)) or own.all[:1] if own else []) + library.impls(None, subject, name)


def traits_for(cx: Context, name: str, steps: Sequence[Type]) -> list[str]:
    """The traits in scope with an item of this name, less some that none of these types can implement."""
    traits: Sequence[str] = cx.scope.all_traits_with(name)
    if len(traits) > FEW_TRAITS and all(isinstance(step, _HAS_ONLY_ITS_IMPLS) and step is not NEVER for step in steps):
        by_head = _traits_by_head(cx.program, name, traits)
        heads = {None, Ref, *(_head(step) for step in steps)}
        carried = [bound.name for step in steps if type(step) is Dyn for bound in own_bounds(cx.env, step)]
        stated = [bound.name for _, bound in cx.env.all_assumed()] + carried
        named = {trait for trait in stated if _member(cx, cx.program.trait(trait), name)}
        traits = sorted(named.union(*[by_head.get(head, ()) for head in heads]))
    return [trait for trait in traits if cx.scope.has_trait(trait)]


def _head(term: Type) -> object:
    """None for a subject that may be of any form."""
    return Ref if type(term) is Ref else term.head if isinstance(term, (Adt, Prim, Tuple)) else None


def _traits_by_head(program: Program, name: str, traits: Sequence[str]) -> dict[object, list[str]]:
    key = (_traits_by_head, name, len(traits))
    found: dict[object, list[str]] | None = program.memo.get(key)
    if found is None:
        found = program.memo[key] = {}
        for trait in traits:
            heads = [None] if trait.startswith("std::") else [_head(impl.subject) for impl in program.impls_of(trait)]
            for head in heads:
                found.setdefault(head, []).append(trait)
    return found


def trait_candidates(cx: Context, traits: list[str], name: str) -> list[Candidate]:
    found = [(trait, _member(cx, trait, name)) for trait in map(cx.program.trait, traits)]
    return [Candidate(item, trait) for trait, item in found if item]


def is_method(candidate: Candidate) -> bool:
    return isinstance(candidate.item, FunctionDef) and candidate.item.has_receiver
