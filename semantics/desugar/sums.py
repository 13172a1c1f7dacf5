"""The named type that stands for each sum, and for each variant that has impls of its own."""

from collections import Counter
from collections.abc import Hashable, Sequence
from functools import lru_cache

from semantics.desugar.decisions import NoTranslation
from semantics.desugar.names import label
from semantics.desugar.site import SETS, Site, has_lifetime
from semantics.model import types as ty
from semantics.model.types import Type
from semantics.records import record


@record
class Sum:
    """An enum with a variant for each member, or if it `is_wrapper` a struct around its one member.

    A member with a lifetime, or with no name, is left as one of the `parameters`.
    """

    name: str
    members: list[Type]
    variants: list[str]
    parameters: dict[Type, Type]
    sets: Sequence[Type] = ()
    is_wrapper: bool = False

    def __post_init__(self) -> None:
        self.positions = {member: position for position, member in enumerate(self.members)}

    def path(self, position: int) -> str:
        return self.name if self.is_wrapper else f"{self.name}::{self.variants[position]}"


def is_set(concrete: Type) -> bool:
    return isinstance(concrete, SETS)


@lru_cache(maxsize=64)
def is_open(concrete: Type) -> bool:
    """Whether a set has a trait member, so that only the whole program says what it can hold."""
    return is_set(concrete) and (type(concrete) is not ty.Union or any(map(is_set, concrete.args)))


def keeps_indexes(site: Site, concrete: Type) -> bool:
    """Whether this is an anonymous enum that stays one."""
    if not site.out.keeps_indexes or type(concrete) is not ty.AnonEnum:
        return False
    return not concrete.is_inferred or len(concrete.args) not in site.out.decisions.named_widths


def sum_of(site: Site, concrete: Type) -> Sum | None:
    """What stands for a type, unless plain Rust has it already."""
    out = site.out
    key: Hashable
    if is_set(concrete):
        key = out.decisions.sharing_with(concrete)[0]
    elif type(concrete) is ty.AnonEnum and not keeps_indexes(site, concrete):
        key = concrete.head
    elif type(concrete) is ty.Variant and (concrete.enum.name, concrete.name) in out.wrapped:
        key = (concrete.enum.name, concrete.name)
    else:
        return None
    if key not in out.sums:
        make = _for_set if is_set(concrete) else _for_indexes if type(concrete) is ty.AnonEnum else _for_variant
        out.sums[key] = make(site, concrete, key)
    found = out.sums[key]
    is_stale = is_set(concrete) and len(found.sets) != len(out.decisions.sharing_with(concrete))
    return _for_set(site, concrete, key) if is_stale else found


def _parameter(site: Site, wish: str) -> Type:
    return ty.Param(site.out.names.of(("parameter", wish), wish))


def _for_indexes(site: Site, concrete: Type, key: Hashable) -> Sum:
    width = len(concrete.args)
    name = site.out.names.of(key, f"{'OneOf' if concrete.label else 'Enum'}{width}")
    members = [_parameter(site, f"T{index}") for index in range(width)]
    return Sum(name, members, [f"V{index}" for index in range(width)], dict(zip(members, members, strict=True)))


def _for_variant(site: Site, concrete: Type, key: Hashable) -> Sum:
    (enum,) = concrete.args
    name = site.out.names.of(key, label(concrete.with_args((enum.with_args(()),))))
    member = _parameter(site, "E") if enum.args else enum
    return Sum(name, [member], [], {member: member} if enum.args else {}, is_wrapper=True)


def _for_set(site: Site, concrete: Type, key: Hashable) -> Sum:
    decisions = site.out.decisions
    sets = decisions.sharing_with(concrete)
    members = list(dict.fromkeys(member for each in sets for member in decisions.held_by(each)))
    if len(sets) > 1:
        refuse_endless(site, concrete, members)
    seen: Counter[str] = Counter()
    variants = []
    for word in map(label, members):
        seen[word] += 1
        variants.append(word if seen[word] == 1 else f"{word}_{seen[word]}")
    outside = Site(site.out, site.generics)
    left_open = [member for member in members if has_lifetime(member) or not outside.is_nameable(member)]
    parameters = {member: _parameter(site, f"T{position}") for position, member in enumerate(left_open)}
    return Sum(site.out.names.of(key, label(sets[0])), members, variants, parameters, sets)


def held(site: Site, concrete: Type) -> list[Type]:
    """The members of its enum that a value of this set can be."""
    found = sum_of(site, concrete)
    assert found
    return [member for member in site.out.decisions.held_by(concrete) if member in found.positions]


def refuse_endless(site: Site, whole: Type, members: list[Type]) -> None:
    one_enum = site.out.decisions.sharing_with(whole)
    for member in members:
        if _holds_inline(site, member, one_enum, set()):
            named = " and ".join(f"`{each}`" for each in one_enum)
            raise NoTranslation(
                f"{named} would be an enum of infinite size, since `{member}` both holds it and is in it"
            )


def _holds_inline(site: Site, term: Type, wanted: list[Type], seen: set[Type]) -> bool:
    if term in wanted or term in seen:
        return term in wanted
    seen.add(term)
    parts = list(term.args[:1] if type(term) is ty.Array else term.args if type(term) is ty.Tuple else ())
    if is_set(term):
        parts = [part for each in site.out.decisions.sharing_with(term) for part in site.out.decisions.held_by(each)]
    elif type(term) is ty.Adt:
        adt = site.program.adt(term.name)
        values = adt.generics.bind(term.args)
        parts = [site.concrete(ty.substitute(field.type, values)) for each in adt.variants for field in each.fields]
    return any(_holds_inline(site, part, wanted, seen) for part in parts)
