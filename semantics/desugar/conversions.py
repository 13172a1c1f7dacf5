"""The dialects' conversions, as constructors and matches."""

from semantics.desugar import code
from semantics.desugar.code import BRACED, POSTFIX, UNREACHABLE, Code, angled
from semantics.desugar.decisions import NoTranslation
from semantics.desugar.site import Site, has_lifetime
from semantics.desugar.sums import held, is_open, is_set, keeps_indexes, refuse_endless, sum_of
from semantics.desugar.types import Spelling, in_body
from semantics.model import conversions as plans
from semantics.model import types as ty
from semantics.model.types import Type


def variant_pattern(site: Site, whole: Type, position: int, inner: str) -> str:
    found = sum_of(site, whole)
    return f"{found.path(position)}({inner})" if found else f"enum.{position}({inner})"


def injected(site: Site, value: Code, whole: Type, position: int, known: bool) -> Code:
    """A value as one variant of a sum. Unless the context says which sum, the expression does."""
    if keeps_indexes(site, whole):
        return code.cast(value, f"{'enum' if known else in_body(site, whole)}.{position}")
    found = sum_of(site, whole)
    assert found
    is_evident = known or list(found.parameters) == [found.members[position]]
    arguments = [] if is_evident else Spelling(site, in_body=True).sum_arguments(whole, found)
    return Code(f"{found.path(position)}{angled(arguments, '::')}({value.text})")


def by_index(site: Site, value: Code, plan: plans.Conversion, source: Type, target: Type, known: bool) -> Code:
    if isinstance(plan, plans.Assign):
        return injected(site, value, target, plan.index, known)
    assert isinstance(plan, plans.Transform)
    name = site.out.names.local("value")
    routes = _routes(site, plan, source, name)
    arms = [
        (pattern, injected(site, Code(name), target, index, known or at > 0).text)
        for at, (pattern, index) in enumerate(routes)
    ]
    return code.match(value, arms)


def _routes(site: Site, plan: plans.Assign | plans.Transform, source: Type, name: str) -> list[tuple[str, int]]:
    """A pattern for each variant, however deep, with the index that it goes to."""
    site.out.spend()
    if isinstance(plan, plans.Assign):
        return [(name, plan.index)]
    return [
        (variant_pattern(site, source, position, pattern), index)
        for position, (inner, variant) in enumerate(zip(plan.variants, source.args, strict=True))
        for pattern, index in _routes(site, inner, variant, name)
    ]


def with_any_lifetimes(site: Site, value: Code, term: Type) -> Code:
    """A tag says nothing of lifetimes, so a member that goes through a shared one keeps none."""
    return transmuted(site, value, term, term)


def transmuted(site: Site, value: Code, source: Type, target: Type) -> Code:
    arguments = angled([in_body(site, source), in_body(site, target)], "::")
    return Code(f"unsafe {{ std::mem::transmute{arguments}({value.text}) }}", BRACED)


def changes_lifetimes(site: Site, whole: Type, member: Type) -> bool:
    concrete = site.concrete(whole)
    return has_lifetime(member) and ((is_set(concrete) and member not in concrete.args) or site.merges(whole, member))


def between_sets(
    site: Site, value: Code, source: Type, target: Type, known: bool, only: list[Type] | None = None
) -> Code:
    """Take each member of one set, or `only` some, into another. After substitution either may be no set at all."""
    start, end = site.concrete(source), site.concrete(target)
    site.insist_on(start, end)
    possible = held(site, start) if is_set(start) else [start]
    moved = possible if only is None else only
    if type(start) is ty.Overlap and not is_open(end):
        moved = [member for member in moved if site.fits(member, end)]
    if is_open(end):
        refuse_endless(site, end, moved)
        site.out.decisions.admit(end, moved)
    loosened = {each for each in moved if changes_lifetimes(site, target if only is None else source, each)}
    if not is_set(start):
        return _placed(site, value, start, end, known, start in loosened)
    found = sum_of(site, start)
    assert found
    if found is sum_of(site, end) and not loosened and (only is None or _serves_as_its_part(site, source, end)):
        return value
    name = site.out.names.local("value")
    arms = [
        (
            variant_pattern(site, start, found.positions[member], name),
            _placed(site, Code(name), member, end, known or at > 0, member in loosened).text,
        )
        for at, member in enumerate(moved)
    ]
    return code.match(value, arms + [("_", UNREACHABLE)] * (len(moved) < len(found.members)))


def _serves_as_its_part(site: Site, source: Type, part: Type) -> bool:
    """Whether a value of a set, in the enum that it shares with a part, has that part's lifetimes and its `Copy`."""
    whole = site.concrete(source)
    is_copy_enough = site.is_copy(whole) or not site.is_copy(part)
    return is_copy_enough and not any(changes_lifetimes(site, source, member) for member in held(site, whole))


def borrowed_as(site: Site, pointer: Code, overlap: Type, part: Type) -> Code:
    """A reference to a value that fits several members, as a reference to one of them."""
    found = sum_of(site, overlap) if is_set(overlap) else None
    if not found:
        raise NoTranslation(f"a `{overlap}` is borrowed in place as a `{part}`")
    if is_set(part):
        site.out.decisions.admit(part, held(site, overlap))
        site.out.decisions.share(part, overlap)
        return pointer
    name = site.out.names.local("value")
    arms = [(variant_pattern(site, overlap, found.positions[part], name), name)] if part in found.positions else []
    return code.match(pointer, [*arms, ("_", UNREACHABLE)])


def _placed(site: Site, value: Code, member: Type, whole: Type, known: bool, is_loosened: bool) -> Code:
    is_literal = value.text.startswith('"') and value.text.endswith('"') and value.level == POSTFIX
    value = with_any_lifetimes(site, value, member) if is_loosened and not is_literal else value
    found = sum_of(site, whole) if is_set(whole) else None
    # A member that has only now been admitted gets its variant when the program is printed again.
    return (
        injected(site, value, whole, found.positions[member], known) if found and member in found.positions else value
    )
