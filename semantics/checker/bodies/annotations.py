"""Where to ask for a type annotation: at the binding or the generic arguments that are least trouble to write out."""

from collections.abc import Iterator
from typing import NamedTuple

from semantics.checker.bodies.context import Context
from semantics.checker.bodies.obligations import Use
from semantics.diagnostics import Span
from semantics.model import types as ty
from semantics.model.declarations import TraitDef
from semantics.model.types import Type

_FIXED_COSTS: dict[type, int] = {
    ty.Closure: 1000,
    ty.FnItem: 150,
    ty.Constructor: 150,
    ty.FnPointer: 30,
    ty.Infer: 0,
    ty.Lifetime: 0,
}
_BINDING, _ITEM, _VARIANT, _QUALIFIED_CALL, _CLOSURE_RESULT = 0, 10, 15, 20, 30


class Site(NamedTuple):
    """`end` gives the order in which rustc visits the sites, and each of its `visits` makes later ones dearer."""

    end: int
    span: Span
    terms: tuple[Type, ...]
    base_cost: int
    visits: int = 1

    @property
    def is_binding(self) -> bool:
        return self.base_cost == _BINDING


def cheapest_site(cx: Context, unknown: Type) -> Site | None:
    best, least, visits = None, 0, 0
    for site in sorted(_sites(cx), key=lambda site: (site.end, -site.span[0])):
        terms = tuple(map(cx.resolve, site.terms))
        if any(_holds(term, unknown) for term in terms):
            cost = site.base_cost + sum(map(_cost, terms)) + visits
            visits += site.visits
            if best is None or cost < least:
                best, least = site._replace(terms=terms), cost
    return best


def _sites(cx: Context) -> Iterator[Site]:
    for use in cx.obligations.uses:
        yield from _sites_of_use(cx, use)
    for name, closure in cx.closures.items():
        if name not in cx.closure_results:
            yield Site(closure.span[1], closure.span, closure.type.args[0].args[-1:], _CLOSURE_RESULT)
    for term, span, end in cx.unannotated:
        yield Site(end, span, (term,), _BINDING)


def _sites_of_use(cx: Context, use: Use) -> Iterator[Site]:
    if any(param.label.startswith("impl ") for param in use.values):
        return
    args, inherited = tuple(use.values.values()), use.generics.inherited
    end = max(span[1] for span in (use.span, *use.arguments))
    if use.function is None:
        is_variant = use.is_variant
        yield Site(end, use.span, args, _VARIANT if is_variant else _ITEM, 2)
        return
    is_of_trait = isinstance(use.function.owner, TraitDef)
    if not use.is_method_call:
        yield Site(end, use.span, args[is_of_trait:inherited], _ITEM, 2)  # No turbofish gives a trait's `Self`.
    yield Site(end, use.span, args[inherited:], _ITEM, 1 if inherited else 2)
    if use.is_method_call and is_of_trait:
        yield Site(end, use.span, args, _QUALIFIED_CALL)


def _holds(term: Type, unknown: Type) -> bool:
    """The types of closures and `impl Trait` cannot be written."""
    is_writable = not isinstance(term, (ty.Closure, ty.Opaque))
    return term is unknown or (is_writable and any(_holds(arg, unknown) for arg in term.args))


def _cost(term: Type) -> int:
    if isinstance(term, (ty.Adt, ty.Tuple, ty.Ref)):
        return (2 if type(term) is ty.Ref else 5) + sum(map(_cost, term.args))
    return _FIXED_COSTS.get(type(term), 1)
