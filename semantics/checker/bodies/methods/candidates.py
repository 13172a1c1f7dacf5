"""The functions and consts of one name that a type might have, and whether one of them applies."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from semantics.diagnostics import NO_SPAN
from semantics.model.declarations import ConstDef, FunctionDef, ImplDef, TraitDef
from semantics.model.types import (
    ERASED,
    SELF,
    Bound,
    Dyn,
    Infer,
    Lifetime,
    Param,
    Ref,
    TraitMember,
    Type,
)
from semantics.records import record
from semantics.rules.environment import instantiate
from semantics.rules.traits.queries import own_bounds

if TYPE_CHECKING:
    from semantics.checker.bodies.context import Context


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
    for impl in cx.program.inherent_impls(subject):
        if item := _member(cx, impl, name):
            yield Candidate(item, impl)
    bounds = own_bounds(cx.env, subject) if isinstance(subject, Param | Dyn | TraitMember) else []
    for bound in (*bounds, *cx.hooks.method_bounds(subject)):
        trait = cx.program.trait(bound.name)
        if item := _member(cx, trait, name):
            yield Candidate(item, trait, (subject, *bound.trait_args))


def trait_candidates(cx: Context, traits: list[str], name: str) -> list[Candidate]:
    found = [(trait, _member(cx, trait, name)) for trait in map(cx.program.trait, traits)]
    return [Candidate(item, trait) for trait, item in found if item]


def is_method(candidate: Candidate) -> bool:
    return isinstance(candidate.item, FunctionDef) and candidate.item.has_receiver
