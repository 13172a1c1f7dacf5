"""Following each bound that the printed code relies on to its impl, so that those which nobody wrote get written."""

from collections.abc import Sequence

from semantics.desugar.site import Site
from semantics.desugar.sums import Sum, held, is_set, sum_of
from semantics.model import types as ty
from semantics.model.declarations import Generics, ImplDef
from semantics.model.judgments import Implements
from semantics.rules.environment import instantiate_bound, trait_values
from semantics.rules.names import AUTO_TRAITS, FN_TRAITS, SIZED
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
    is_new = key not in out.demanded
    out.demanded.add(key)
    if chosen is None:
        # Flattening can lose a union's own impl. A call is then stuck, but rustc wants an impl all the same.
        if is_new and out.traits_of_unions and (found := is_set(subject) and sum_of(site, subject)):
            _request(site, found, subject, bound)
        return
    for part in subject.args if type(subject) is ty.Overlap and not chosen.impl else ():
        if type(part) is ty.Union and site.written_impl(part, bound):
            out.decisions.share(part, subject)
            demand(site, part, bound)
            return
    if chosen.impl in out.decisions.specialized and chosen.impl:
        if found := _enum_that_forwards(site, subject, bound, chosen.impl):
            _request(site, found, subject, bound)
            return
        args = tuple(map(site.concrete, chosen.args))
        site.insist_on(*args)
        out.instance(chosen.impl, args)
    is_automatic = chosen.kind in ("members", "enum") or (chosen.kind == "object" and is_set(subject))
    if is_automatic and type(subject) is ty.AnonEnum and out.keeps_indexes:
        out.decisions.add(out.decisions.named_widths, len(subject.args))
    if is_automatic and (found := sum_of(site, subject)):
        _request(site, found, subject, bound)
    for premise in () if is_automatic and is_set(subject) else chosen.premises:
        is_met = premise[1].name in FN_TRAITS and site.concrete(premise[0]) in out.closed_over
        if not (is_met and chosen.impl and chosen.impl.crate == "std"):
            demand(site, *premise)


def _enum_that_forwards(site: Site, subject: ty.Type, bound: ty.Bound, impl: ImplDef) -> Sum | None:
    """A shared enum has one impl for all its sets. Forwarding serves where each member has the same blanket impl."""
    found = sum_of(site, subject) if is_set(subject) and type(impl.subject) is ty.Param else None
    is_shared = found is not None and len(found.sets) > 1
    return found if is_shared and all(site.written_impl(each, bound) is impl for each in held(site, subject)) else None


def _request(site: Site, found: Sum, subject: ty.Type, bound: ty.Bound) -> None:
    from semantics.desugar.automatic import request_impl

    request_impl(site, found, subject, bound)
    demand_supertraits(site, subject, bound)


def demand_supertraits(site: Site, subject: ty.Type, bound: ty.Bound) -> None:
    values = trait_values(site.program, subject, bound)
    for parent in site.program.trait(bound.name).supertraits:
        demand(site, subject, instantiate_bound(parent, values))
