"""The independent features that programs are made of. Each program draws its own few, so each is dense in them."""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from properties.choices import Choices
from semantics.dialects import Dialect


class Feature(NamedTuple):
    """How often a feature is on, in the dialects that have it."""

    probability: float
    applies: Callable[[Dialect], bool] = lambda _: True


FEATURES = {
    "generics": Feature(0.6),
    "traits": Feature(0.3),
    "receiverless methods": Feature(0.2),
    "binary methods": Feature(0.1),
    "methods that return Self": Feature(0.1),
    "provided methods": Feature(0.15),
    "associated consts": Feature(0.08),
    "blanket impls": Feature(0.08),
    "standard traits": Feature(0.25),
    "pattern forms": Feature(0.35),
    "mutation": Feature(0.35),
    "borrowed locals": Feature(0.35),
    "enums": Feature(0.4),
    "containers": Feature(0.3),
    "question mark": Feature(0.2),
    "arithmetic": Feature(0.2),
    "control flow": Feature(0.3),
    "closures": Feature(0.15),
    "trait objects": Feature(0.1),
    "impl trait": Feature(0.15),
    "destructors": Feature(0.1),
    "inference": Feature(0.4),
    "crates": Feature(0.12),
    "bold inference": Feature(0),
    "nested sums": Feature(0.3, lambda d: d.sums != "none"),
    "inferred members": Feature(0.08, lambda d: d.sums != "none"),
    "respelled sets": Feature(0.3, lambda d: d.sums == "set"),
    "trait members": Feature(0.35, lambda d: d.trait_members),
    "const members": Feature(0.25, lambda d: d.const_members),
    "impls on sums": Feature(0.15, lambda d: d.impls_on_sums),
    "indexes": Feature(0.5, lambda d: d.sums == "indexed"),
    "error chains": Feature(0.15, lambda d: d.sums == "indexed"),
    "impls on variants": Feature(0.5, lambda d: d.impls_on_variants),
    "downcasts": Feature(0.3, lambda d: d.downcasts),
    "untagged enums": Feature(0.15, lambda d: d.untagged_enums),
}

_NEED_TRAITS = (
    "receiverless methods",
    "binary methods",
    "methods that return Self",
    "provided methods",
    "associated consts",
    "blanket impls",
    "trait objects",
    "impl trait",
    "trait members",
    "impls on sums",
)
NEED_IMPLS = ("traits", "mutation", "destructors", "standard traits", *_NEED_TRAITS)


class Profile(NamedTuple):
    """What a property needs of its programs.

    `rarity` scales the chance of every feature that is not named, and `size` is the room for one function's body.
    """

    always: tuple[str, ...] = ()
    never: tuple[str, ...] = ()
    rarity: float = 1.0
    size: int = 4
    functions: int = 2


def draw_features(choices: Choices, dialect: Dialect, profile: Profile) -> frozenset[str]:
    certain, possible = _offered(dialect, profile)
    chosen = certain.union([name for name, probability in possible if choices.chance(probability)])
    if not chosen.isdisjoint(_NEED_TRAITS):
        chosen |= {"traits"}
    return chosen.difference(profile.never)


@lru_cache(maxsize=256)
def _offered(dialect: Dialect, profile: Profile) -> tuple[frozenset[str], list[tuple[str, float]]]:
    """The features that are on, and those that may be, with their chances."""
    chances = {name: usual * profile.rarity for name, (usual, applies) in FEATURES.items() if applies(dialect)}
    certain = frozenset(chances.keys() & profile.always).union(["enums"] * dialect.variant_types)
    return certain, [(name, chance) for name, chance in chances.items() if chance > 0 and name not in certain]
