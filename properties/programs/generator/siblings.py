"""Two crates that do not know of each other, with impls of the traits of a third."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from properties.choices import Choices
from properties.programs.generator.world import member_bounds
from properties.programs.model.program import Program
from properties.programs.model.terms import Block, Crate, Data, Function, Generic, Impl, Item, Shape, Trait
from properties.programs.model.trees import find, nodes, put, rewrite, sites, without
from properties.programs.model.types import (
    U8,
    Named,
    Parameter,
    Reference,
    Sum,
    Type,
    Variant,
    instantiate,
    is_closed,
    set_of,
)
from semantics.dialects import Dialect

_X = Generic("X")
_CAT, _EMU, _FOX = Named("Cat"), Named("Emu"), Named("Fox")
_BASE: tuple[Trait | Data, ...] = (
    Trait("Swim"),
    Trait("Fly"),
    Trait("Chase", generics=(_X,)),
    Data("Cat"),
    Data("Pen", (Shape("", (Parameter("X"),)),), (_X,)),
)
_OWN = {"left": _EMU, "right": _FOX}


class Siblings(NamedTuple):
    """The impls of each crate. `left` declares `Emu`, and `right` declares `Fox`."""

    base: tuple[Impl, ...]
    left: tuple[Impl, ...]
    right: tuple[Impl, ...]

    def program(self, *crates: str) -> Program:
        """The base crate with the siblings that are named."""
        mentioned = {named.name for named in find(self, Named)}
        mentioned.update(bound for generic in find(self, Generic) for bound in generic.bounds)
        items: list[Item] = [Crate("base", (*(item for item in _BASE if item.name in mentioned), *self.base))]
        for name in crates:
            impls, own = getattr(self, name), _OWN[name].name
            is_enum = any(variant.enum.name == own for variant in find(impls, Variant))
            data = Data(own, (Shape("Young"), Shape("Old"))) if is_enum else Data(own)
            items.append(Crate(name, (data, *impls), uses=("base",)))
        return Program((*items, Function("main", body=Block())))

    def bounded_for(self, dialect: Dialect) -> "Siblings":
        """The same impls, with the bound that the dialect asks of any parameter which may be a member."""
        bound = member_bounds(dialect)
        return rewrite(self, lambda n: Generic(n.name, n.bounds + bound) if isinstance(n, Generic) else n)

    @property
    def text(self) -> str:
        return self.program("left", "right").text

    def smaller(self) -> Iterator["Siblings"]:
        for crate, impls in enumerate(self):
            yield from (put(self, (crate,), without(impls, position)) for position in range(len(impls)))
        for path, node in sites(self):
            if isinstance(node, Generic) and node.bounds:
                yield put(self, path, Generic(node.name))
            elif isinstance(node, Impl):
                yield from (put(self, path, _impl(node.trait, part)) for part in _parts(node.subject))
                if node.trait and node.trait.arguments:
                    yield put(self, path, _impl(Named("Swim"), node.subject))


def _parts(type: Type) -> Iterator[Type]:
    """The type with one of its parts replaced by something inside that part, or with a member left out."""
    for path, node in sites(type):
        inside = node.members if isinstance(node, Sum) else node.arguments if isinstance(node, Named) else ()
        yield from (put(type, path, part) for part in inside)
        if isinstance(node, Sum) and len(inside) > 2:
            yield from (put(type, path, node._replace(members=without(inside, at))) for at in range(len(inside)))


def _impl(trait: Named | None, subject: Type) -> Impl:
    names = sorted({parameter.name for parameter in find((trait, subject), Parameter)})
    return Impl(trait, subject, generics=tuple(map(Generic, names)))


def draw_siblings(choices: Choices, dialect: Dialect) -> Siblings:
    def impls(own: Named, least: int) -> tuple[Impl, ...]:
        return tuple(choices.many(lambda: _draw_impl(choices, dialect, own), least, 2, 0.25))

    return Siblings(impls(_CAT, 0), impls(_EMU, 1), impls(_FOX, 1))


def _draw_impl(choices: Choices, dialect: Dialect, own: Named) -> Impl:
    """An impl whose header holds the crate's own type, most often where the orphan rule wants it."""

    def anything(depth: int = 1) -> Type:
        if depth and choices.chance(0.2):
            return around(anything(depth - 1))
        leaves: list[tuple[float, Type]] = [(4, Parameter("T")), (1, Parameter("U")), (2, _CAT), (1, U8), (1, own)]
        return choices.weighted(leaves)

    def around(inner: Type) -> Type:
        parts = tuple(choices.shuffled([inner, anything(0)]))
        sum = Sum(parts, indexed=True) if dialect.sums == "indexed" else set_of(parts)
        wrapped: list[tuple[float, Type]] = [(1, Named(name, (inner,))) for name in ("Box", "Vec", "Pen")]
        sums = 10 if dialect.impls_on_sums else 1 if dialect.sums != "none" else 0
        return choices.weighted([*wrapped, (1, Reference(inner, static=True)), (1, Named("()", parts)), (sums, sum)])

    local: Type = own
    if dialect.variant_types and own != _CAT and choices.chance(0.3 if dialect.impls_on_variants else 0.05):
        local = Variant(own, "Young")
    if choices.chance(0.7 if dialect.impls_on_sums else 0.25):
        local = around(local)
    if choices.chance(0.3):
        subject, argument = choices.shuffled([local, anything()])
        impl = _impl(Named("Chase", (argument,)), subject)
    else:
        impl = _impl(Named("Swim"), local)
    return impl._replace(generics=tuple(Generic(g.name, ("Fly",) * choices.chance(0.15)) for g in impl.generics))


def shared_header(first: Impl, second: Impl) -> tuple[Type, Type] | None:
    """A trait and a type that two impls with no bounds both apply to, found by trying small arguments."""
    if any(generic.bounds for generic in first.generics + second.generics):
        return None
    parts = (node for impl in (first, second) for node in nodes((impl.subject, impl.trait and impl.trait.arguments)))
    universe = list(dict.fromkeys([U8, *filter(is_closed, parts)]))

    def headers(impl: Impl) -> Iterator[tuple[Type, Type]]:
        for arguments in product(universe, repeat=len(impl.generics)):
            values = {generic.name: value for generic, value in zip(impl.generics, arguments, strict=True)}
            yield instantiate(impl.trait or impl.subject, values), instantiate(impl.subject, values)

    theirs = set(headers(second))
    return next((header for header in headers(first) if header in theirs), None)
