"""Drawing types. They come from a small pool, so that the same ones keep meeting."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import filterfalse

from properties.choices import Odds
from properties.programs.generator.context import Context
from properties.programs.model.types import (
    BOOL,
    CHAR,
    U8,
    U32,
    Constant,
    Named,
    Parameter,
    Sum,
    TraitMember,
    Type,
    erased,
    members,
    set_of,
)

_Form = Callable[[Context, int], Type]


def draw_type(cx: Context, depth: int = 2) -> Type:
    if depth <= 0:
        return draw_simple(cx)
    return cx.choices.by(_forms(cx.features, cx.dialect.sums != "none", bool(cx.favourites), depth))(cx, depth)


@lru_cache(maxsize=64)
def _forms(features: frozenset[str], has_sums: bool, has_favourites: bool, depth: int) -> Odds[_Form]:
    return Odds(
        [
            (3, lambda cx, _: draw_simple(cx)),
            (2 * (has_favourites and depth > 1), lambda cx, _: cx.choices.pick(cx.favourites)),
            (has_sums * (4 if depth > 1 else 3 * ("nested sums" in features)), draw_sum),
            (depth * ("containers" in features), _container),
            ((depth - 1) * ("question mark" in features), _result),
        ]
    )


def draw_simple(cx: Context) -> Type:
    """A type of the pool, a variant of one, or a parameter."""
    if cx.generics and cx.choices.chance(0.45):
        return Parameter(cx.choices.pick(cx.generics).name)
    return _or_variant(cx, cx.choices.pick(cx.world.pool), 0.6)


def _or_variant(cx: Context, type: Type, probability: float) -> Type:
    variants = cx.dialect.variant_types and cx.world.variants(type)
    if not (variants and cx.choices.chance(probability)):
        return type
    cx.used.add("variant types")
    return cx.choices.pick(variants)


def draw_sum(cx: Context, depth: int = 2, including: Sequence[Type] = ()) -> Type:
    """A sum with at least two members, those given among them."""
    others = cx.choices.many(lambda: _member(cx, depth, including), max(1, 2 - len(including)), 3, 0.25)
    parts = [*including, *others][:4]
    while len(members(drawn := _join(cx, parts))) < 2:
        parts.append(next(filterfalse(parts.__contains__, (*cx.world.pool, U8, BOOL, CHAR))))
    if Sum in map(type, parts):
        cx.used.add("nested sums")
    cx.used.add("sums")
    cx.favourites.append(drawn)
    return drawn


def _join(cx: Context, parts: list[Type]) -> Type:
    if cx.dialect.sums == "set":
        return set_of(parts)
    if "indexes" not in cx.features:
        parts = list({erased(part): part for part in parts}.values())
    return Sum(tuple(cx.choices.shuffled(parts)), indexed=True)


def _member(cx: Context, depth: int, beside: Sequence[Type]) -> Type:
    shared = [trait for trait in cx.world.traits if beside and cx.implements(beside[0], trait)]
    if shared and cx.world.implementors(shared[0]) and cx.choices.chance(0.6):
        return cx.choices.pick(cx.world.implementors(shared[0]))  # So that the sum may get the trait from its members.
    if "trait members" in cx.features:
        traits = [trait for trait in cx.world.plain_traits() if cx.world.implementors(trait)]
        if traits and cx.uses("trait members", 0.45):
            return TraitMember(cx.choices.pick(traits))
    if cx.uses("const members", 0.3):
        return Constant(cx.choices.between(1, 2), cx.choices.pick((U32, U8)))
    return draw_type(cx, depth - 1)


def _container(cx: Context, depth: int) -> Type:
    cx.used.add("containers")
    generic = [name for name, data in cx.world.data.items() if len(data.generics) == 1]
    name = cx.choices.pick([*generic, "()", "Vec", "Box"])
    arguments = tuple(draw_type(cx, depth - 1) for _ in range(2 if name == "()" else 1))
    return _or_variant(cx, Named(name, arguments), 0.3)


def _result(cx: Context, depth: int) -> Type:
    return Named("Result", (draw_simple(cx), draw_simple(cx) if cx.dialect.sums == "none" else draw_sum(cx, depth - 1)))
