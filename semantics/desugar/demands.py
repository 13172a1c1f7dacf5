"""Following each bound that the printed code relies on to its impl, so that those which nobody wrote get written."""

from collections.abc import Sequence

from semantics.desugar.site import Site
from semantics.desugar.sums import is_set, sum_of
from semantics.model import types as ty
from semantics.model.declarations import Generics
from semantics.model.judgments import Implements
from semantics.rules.environment import instantiate_bound, trait_values
from semantics.rules.names import AUTO_TRAITS, SIZED
from semantics.rules.traits.queries import select

_STRUCTURAL = (SIZED, *AUTO_TRAITS)


def demand_all(site: Site, generics: Generics, args: Sequence[ty.Type]) -> None:
    """The bounds of an item that is used with these arguments."""
    for predicate in generics.predicates:
        if type(predicate) is Implements and predicate.bound.name not in _STRUCTURAL:
            values = generics.bind(args)
            demand(site, ty.substitute(predicate.subject, values), instantiate_bound(predicate.bound, values))


def demand(site: Site, subject: ty.Type, bound: ty.Bound) -> None:
    out, dialect = site.out, site.program.dialect
    if bound.name in _STRUCTURAL or (dialect.sums == "none" and not dialect.variant_types):
        return
    subject, bound = site.concrete(subject), site.bound(bound.trait)
    key = (site.env if (subject.flags | bound.flags) & ty.HAS_PARAM else None, subject, bound)
    chosen = None if key in out.demanded else select(site.env, subject, bound)
    out.demanded.add(key)
    if chosen is None:
        return
    if chosen.impl in out.decisions.specialized and chosen.impl:
        args = tuple(map(site.concrete, chosen.args))
        site.insist_on(*args)
        out.instance(chosen.impl, args)
    is_automatic = chosen.kind in ("members", "enum") or (chosen.kind == "object" and is_set(subject))
    if is_automatic and type(subject) is ty.AnonEnum and out.keeps_indexes:
        out.decisions.add(out.decisions.named_widths, len(subject.args))
    if is_automatic and (found := sum_of(site, subject)):
        from semantics.desugar.automatic import request_impl

        request_impl(site, found, subject, bound)
        demand_supertraits(site, subject, bound)
    for premise in () if is_automatic and is_set(subject) else chosen.premises:
        demand(site, *premise)


def demand_supertraits(site: Site, subject: ty.Type, bound: ty.Bound) -> None:
    values = trait_values(site.program, subject, bound)
    for parent in site.program.trait(bound.name).supertraits:
        demand(site, subject, instantiate_bound(parent, values))
