"""Every property, by name."""

from functools import cache

from properties.stating import Property
from semantics.diagnostics import InputError, did_you_mean
from semantics.dialects import PROPOSALS


@cache
def catalogue() -> dict[str, Property]:
    """The properties in the order of the matrix: those asked of every design, then each proposal's own claims."""
    from properties.claims import PROPERTIES as OF_TYPES
    from properties.programs.catalogue import PROPERTIES as OF_PROGRAMS

    return {each.name: each for each in sorted((*OF_TYPES, *OF_PROGRAMS), key=_group)}


def _group(stated: Property) -> int:
    places = [place for place, dialect in enumerate(PROPOSALS.values()) if stated.applies(dialect)]
    return places[0] if 0 < len(places) <= 2 else -1


def register(own: Property) -> Property:
    """Add a property of one's own, for this process and the workers that it forks."""
    if own.name in catalogue():
        raise InputError(f"there is already a property named `{own.name}`", help="give yours another name")
    catalogue()[own.name] = own
    return own


def find_property(written: str) -> Property:
    """The property of this name, in any letter case."""
    known = catalogue()
    name = written if written in known else written.strip().lower().replace("_", "-")
    if name not in known:
        raise InputError(
            f"unknown property `{written}`", help=did_you_mean(name, known) or f"choose from {', '.join(known)}"
        )
    return known[name]
