"""When a program whose impls are valid as written has them valid after every substitution too.

Only then does every type that has a trait have its supertraits, and associated types that meet their bounds. Plain
Rust sees to that. The proposals leave ways around it, and this errs on the side of finding one.
"""

from typing import TYPE_CHECKING

from semantics.model import types as ty
from semantics.model.declarations import ImplDef, TraitDef
from semantics.model.judgments import Implements
from semantics.model.types import SELF, Bound, Type
from semantics.rules.names import SIZED
from solver.smtlib import Holds

if TYPE_CHECKING:
    from solver.encoding.encoder import Encoder


def impls_stay_valid(cx: "Encoder") -> bool:
    program = cx.program
    if cx.dialect.variant_bounds == "inherit":
        return not any(_is_lost_by_variants(cx, trait, each) for trait in program.traits for each in trait.supertraits)
    generic = [impl for impl in program.impls if impl.generics.params]
    if not (cx.slots.are_sets and generic):
        return True
    return not any(map(_leans_on_an_open_set, generic)) and all(_fits_never(cx, trait) for trait in program.traits)


def _is_lost_by_variants(cx: "Encoder", trait: TraitDef, parent: Bound) -> bool:
    """A variant turns `Self` back into its enum only in an argument that defaults to `Self`."""
    turned = {SELF, *_defaulting_to_self(trait)}
    definition = cx.program.trait(parent.name)
    for param, arg in zip(definition.generics.params[1:], parent.trait_args, strict=False):
        if param in _defaulting_to_self(definition) and isinstance(arg, ty.Param | ty.Variant | ty.Projection):
            if arg not in turned:
                return True
        elif not turned.isdisjoint(ty.subterms(arg)):
            return True
    return False


def _defaulting_to_self(trait: TraitDef) -> list[Type]:
    return [param for param, default in trait.generics.defaults.items() if default is SELF]


def _leans_on_an_open_set(impl: ImplDef) -> bool:
    """`X | A` has a trait of `X` as written, yet not if `X` is then a set that has the trait without its members."""
    bounds = [
        part for each in impl.generics.predicates if type(each) is Implements for part in (each.subject, each.bound)
    ]
    inside = [*impl.subject.args, *(impl.trait.args if impl.trait else ()), *impl.associated_types.values(), *bounds]
    return any(type(part) is ty.Union and part.flags & ty.HAS_PARAM for part in ty.subterms(*inside))


def _fits_never(cx: "Encoder", trait: TraitDef) -> bool:
    """Each associated type of `!` is `!`, whatever the trait asks of it, and a generic impl may pass that on."""
    promised = [each.bound for listed in trait.associated_types.values() for each in listed if type(each) is Implements]
    return all(
        not bound.flags & ty.HAS_PARAM and type(cx.traits.holds(ty.NEVER, cx.normal(bound))) is Holds
        for bound in promised
        if bound.name != SIZED
    )
