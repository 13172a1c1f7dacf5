"""Which members of a set each arm takes, now that every type is known."""

from collections.abc import Sequence

from semantics.desugar.site import Site
from semantics.desugar.sums import held, is_open, is_set, sum_of
from semantics.interpreter.membership import left_out
from semantics.model import patterns as pat
from semantics.model import types as ty
from semantics.model.types import Type
from semantics.rules.sets import member_set, members


def members_taken(site: Site, pattern: pat.TypePattern | pat.RegionPattern, whole: Type) -> list[Type]:
    """The members of a set, or the one type that it collapsed to, whose values an arm lets through."""
    found = sum_of(site, whole) if is_set(whole) else None
    if isinstance(pattern, pat.TypePattern):
        wanted = site.concrete(pattern.type)
        site.insist_on(wanted)
        listed = members(wanted)
        if isinstance(pattern.inner, pat.LiteralPattern):
            listed += tuple([each for each in members(whole) if type(each) is ty.ConstMember and each.type is wanted])
        present = found.positions if found and len(found.sets) == 1 else members(whole)
        return [member for member in listed if member in present]
    if pattern.members == whole.args and not is_open(whole) and len(pattern.named) == 1:
        (name,) = pattern.named
        if name in member_set(whole):  # The members are as written, and no two of them overlap.
            return [name]
    possible = held(site, whole) if found else [whole]
    named = [site.concrete(each) for each in pattern.named]
    others = [site.concrete(each) for each in left_out(pattern)]
    site.insist_on(*named, *others)
    return [
        member
        for member in possible
        if all(site.fits(member, each) for each in named) and not any(site.fits(member, each) for each in others)
    ]


def covers(site: Site, patterns: Sequence[pat.Pattern], subject: Type) -> bool:
    """Whether some arms plainly take every value: by a catch-all, or by taking each variant whole."""
    whole = site.concrete(subject)
    found = sum_of(site, whole) if is_set(whole) else None
    left = set(found.members) if found else {whole}
    for pattern in patterns:
        taken = left
        if isinstance(pattern, pat.TypePattern | pat.RegionPattern):
            taken, pattern = set(members_taken(site, pattern, whole)), pattern.inner
        if isinstance(pattern, pat.Wildcard):
            left = left - taken
        elif isinstance(pattern, pat.Binding) and not pattern.inner:
            declared = pattern.variable.type if pattern.mode == "move" else pattern.variable.type.args[1]
            part = site.concrete(declared)
            left = left - {each for each in taken if part is whole or not found or site.fits(each, part)}
    return not left
