"""What the real standard library has, so that whatever the prelude leaves out is `unsupported` and never an error.

`std_names.txt` has a line of names for each module, type and trait, and one of impls for each type's head.
"""

import os
from functools import cache

from semantics.model.types import Adt, Bound, Dyn, Type, Variant
from semantics.prelude import index

NAMES_FILE = os.path.join(index.FOLDER, "std_names.txt")


@cache
def _lines() -> dict[str, str]:
    with open(NAMES_FILE, encoding="utf-8") as file:
        return dict(line.split(" = ") for line in file if not line.startswith("#"))


def _listed(key: str) -> list[str]:
    return _lines().get(key, "").split()


def std_has_item(path: str) -> bool:
    """Whether a path such as `std::iter::once_with` may exist. Inside a module that is not listed, any name may."""
    module, _, name = path.rpartition("::")
    return name in _listed(module) if module in _lines() else bool(module) and std_has_item(module)


def std_has_member(owner: str | Type, name: str) -> bool:
    """Whether a trait, or a type by its inherent impls or its variants, has something of this name."""
    match owner:
        case str():
            return name in _listed(owner)
        case Variant(enum):
            return std_has_member(enum, name)
        case Adt(path):
            return name in _listed(path)
        case Dyn(bounds):
            return bool(bounds) and name in _listed(bounds[0].name)
    return name in _listed(index.head_of(owner) or "")


def std_traits_with_member(name: str) -> list[str]:
    """The traits of the prelude to which the real library gives something of this name."""
    return [path for path in index.trait_paths() if name in _listed(path)]


def std_has_impl(subject: Type, bound: Bound) -> bool:
    """Whether the real library has an impl for these outermost types, and the prelude has none."""
    arguments = bound.trait_args
    head, argument = _std_head(subject), _std_head(arguments[0]) if arguments else None
    if not bound.name.startswith("std::") or head is None or (arguments and argument is None):
        return False
    trait = bound.name.rpartition("::")[2]
    real = _listed(f"impl {head}")
    if f"{trait}<{argument}>" not in real and (trait not in real or argument not in (None, head)):
        return False
    return not any(
        each.subject == head and each.argument in (None, argument, index.BLANKET) for each in index.impl_heads(trait)
    )


def _std_head(subject: Type) -> str | None:
    return None if isinstance(subject, Adt) and not subject.name.startswith("std::") else index.head_of(subject)
