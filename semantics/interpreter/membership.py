"""Which arm of a set a value takes, once every parameter is known."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import filterfalse

from semantics.model.patterns import RegionPattern
from semantics.model.types import Overlap, TraitMember, Type, Union, Variant
from semantics.rules.environment import Environment
from semantics.rules.sets import members
from semantics.rules.traits.queries import implements


def fits(env: Environment, concrete: Type, member: Type) -> bool:
    """Whether a value of a type that is no set is also a value of `member`."""
    if concrete is member:
        return True
    match member:
        case Union(parts):
            return concrete in parts or any(fits(env, concrete, part) for part in parts)
        case Overlap(parts):
            return all(fits(env, concrete, part) for part in parts)
        case TraitMember(bound):
            return implements(env, concrete, bound)
    return False


def in_region(env: Environment, concrete: Type, named: Iterable[Type], excluded: Iterable[Type]) -> bool:
    """Whether a value fits every member that an arm names, and none that it leaves out."""
    return all(fits(env, concrete, part) for part in named) and not any(fits(env, concrete, part) for part in excluded)


def left_out(arm: RegionPattern) -> Iterator[Type]:
    """The members that an arm's values must not fit. One of its names may be a set of several."""
    if not arm.open:
        named = {member for name in arm.named for member in members(name)}
        yield from filterfalse(named.__contains__, arm.members)


@lru_cache(maxsize=4096)
def forget_variants(term: Type) -> Type:
    """The type with each variant in it taken as its enum."""
    whole = term.enum if type(term) is Variant else term
    return whole.with_args(tuple([forget_variants(arg) for arg in whole.args]))
