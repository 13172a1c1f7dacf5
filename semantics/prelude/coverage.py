"""What the real standard library has, so that whatever the prelude leaves out is `unsupported` and never an error.

`std_names.txt` has a line of names for each module, type and trait, and one that counts the impls for each type's head.
"""

import os
import re
from collections import Counter
from functools import cache

from semantics.model.types import Adt, Bound, Dyn, Type, Variant
from semantics.prelude import index
from semantics.prelude.headers import POINTER_HEADS, ImplHeads

NAMES_FILE = os.path.join(os.path.dirname(__file__), "std_names.txt")
REAL_MODULES = {"adapters": "iter", "sources": "iter"}
"""The modules of the prelude whose items the real library has elsewhere."""
_TUPLE = re.compile(r"\(\d+\)")
_FUNCTION_POINTER_TRAITS = ("PartialEq", "Eq", "PartialOrd", "Ord", "Hash", "Debug")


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


def std_path(name: str) -> str | None:
    """Where the real library has an item of the prelude, if it does."""
    module, _, rest = name.removeprefix("std::").partition("::")
    path = f"std::{REAL_MODULES[module]}::{rest}" if module in REAL_MODULES and name.startswith("std::") else name
    return path if std_has_item(path) else None


def std_has_member(owner: str | Type, name: str) -> bool:
    return name in std_members(owner)


def std_members(owner: str | Type) -> list[str]:
    """The names that a trait has, or a type by its inherent impls or its variants."""
    match owner:
        case str():
            return _listed(owner)
        case Variant(enum):
            return std_members(enum)
        case Adt(path):
            return _listed(std_path(path) or "")
        case Dyn(bounds):
            return _listed(bounds[0].name) if bounds else []
    return _listed(index.head_of(owner) or "")


def std_traits_with_member(name: str) -> list[str]:
    """The traits of the prelude to which the real library gives something of this name."""
    return [path for path in index.trait_paths() if name in _listed(path)]


def std_has_impl(subject: Type, bound: Bound) -> bool:
    """Whether the real library has more impls for these outermost types than the prelude, so that one may apply."""
    heads, trait = _std_heads(subject), bound.name.rpartition("::")[2]
    if not bound.name.startswith("std::"):
        return False
    if heads == ["fn"]:
        return trait in _FUNCTION_POINTER_TRAITS
    arguments = _std_heads(bound.trait_args[0]) if bound.trait_args else []
    spellings = (*arguments, index.BLANKET) if arguments else (None, index.BLANKET)
    wanted = [impl_key(ImplHeads(trait, each, head)) for head in heads for each in spellings]
    return any(_real_impls(*key) > _own_impls(trait)[key] for key in wanted)


def impl_key(heads: ImplHeads) -> tuple[str, str]:
    """What impls are counted by. The documentation shows one tuple for all lengths, and leaves out `Rhs = Self`."""
    subject, argument = (_TUPLE.sub("(1)", head or "") for head in (heads.subject, heads.argument))
    return subject, f"{heads.trait}<{argument}>" if argument not in ("", subject) else f"{heads.trait}"


def _real_impls(head: str, trait: str) -> int:
    return int(dict(each.split("=") for each in _listed(f"impl {head}")).get(trait, 0))


@cache
def _own_impls(trait: str) -> Counter[tuple[str, str]]:
    return Counter(map(impl_key, index.impl_heads(trait)))


def _std_heads(subject: Type) -> list[str]:
    """The ways in which the header of one of the library's impls could spell a type's head."""
    head = None if isinstance(subject, Adt) and not subject.name.startswith("std::") else index.head_of(subject)
    if head not in POINTER_HEADS:
        return [head] if head else []
    targets = [each.partition("/")[0] for each in _std_heads(subject.args[-1])[:1]]
    return [f"{head}/{target}" for target in (*targets, index.BLANKET)]
