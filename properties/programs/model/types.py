"""Types of generated programs."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any, TypeVar

from properties.programs.model.trees import Node, contains, find, rewrite

_T = TypeVar("_T")


class Named(Node):
    """A primitive, struct or enum. A tuple has the name `()`."""

    name: str
    arguments: tuple[Type, ...] = ()


class Reference(Node):
    """A reference that is `'static`, or else has its lifetime left out."""

    target: Type
    static: bool = False
    mutable: bool = False


class Parameter(Node):
    """A type parameter, or `Self`."""

    name: str


class Sum(Node):
    """`A | B`, or when indexed `enum(A, B)`."""

    members: tuple[Type, ...]
    indexed: bool = False


class TraitMember(Node):
    """Some value that implements the trait."""

    trait: str


class Constant(Node):
    """The member `const 1u32`."""

    value: int
    base: Named


class Variant(Node):
    """One variant of an enum, as a type."""

    enum: Named
    name: str


class Opaque(Node):
    """`impl Trait`, or when indexed `enum impl Trait` or `enum(A, ..) impl Trait`."""

    trait: str
    indexed: bool = False
    shown: tuple[Type, ...] = ()


Type = Named | Reference | Parameter | Sum | TraitMember | Constant | Variant | Opaque
DATA = (Named, Variant)
"""The kinds of type that may have constructors."""

UNIT = Named("()")
BOOL = Named("bool")
CHAR = Named("char")
U8 = Named("u8")
U32 = Named("u32")
I64 = Named("i64")
TEXT = Reference(Named("str"), static=True)
NEVER = Named("!")
NONE_ERROR = Named("NoneError")
SELF = Parameter("Self")
INTEGERS = (U8, U32, I64)
SCALARS = (*INTEGERS, BOOL, CHAR)


def members(type: Type) -> tuple[Type, ...]:
    return type.members if isinstance(type, Sum) else (type,)


def enum_of(type: Named | Variant) -> Named:
    return type.enum if isinstance(type, Variant) else type


def flattened(type: Type) -> list[Type]:
    return [leaf for member in type.members for leaf in flattened(member)] if isinstance(type, Sum) else [type]


def set_of(types: Iterable[Type]) -> Type:
    """The set of these types: flat, in a fixed order, and with one member for those that differ only in lifetimes."""
    return _set_of(tuple(types))


@lru_cache(maxsize=512)
def _set_of(types: tuple[Type, ...]) -> Type:
    flat = [member for type in types for member in members(type) if member != NEVER]
    flat.sort(key=is_short_lived, reverse=True)
    distinct = sorted({erased(member): member for member in flat}.values(), key=repr)
    return distinct[0] if len(distinct) == 1 else Sum(tuple(distinct))


@lru_cache(maxsize=512)
def normal(type: Type) -> Type:
    """The form in which equal types compare equal."""
    return rewrite(type, lambda node: set_of(node.members) if isinstance(node, Sum) and not node.indexed else node)


@lru_cache(maxsize=512)
def erased(type: Type) -> Type:
    return rewrite(type, lambda node: node._replace(static=False) if isinstance(node, Reference) else node)


@lru_cache(maxsize=512)
def is_short_lived(type: Type) -> bool:
    return any(not reference.static for reference in find(type, Reference))


@lru_cache(maxsize=512)
def is_closed(type: Type) -> bool:
    return not contains(type, Parameter)


@lru_cache(maxsize=512, typed=True)
def can_be_written(type: Type) -> bool:
    """Whether the type may stand in any annotation, and be a member of a sum."""
    return not isinstance(type, TraitMember) and not contains(type, Opaque) and not is_short_lived(type)


@lru_cache(maxsize=512)
def is_printable(type: Type) -> bool:
    return type in SCALARS or (isinstance(type, Reference) and type.target in (*SCALARS, TEXT.target))


@lru_cache(maxsize=512)
def is_copy(type: Type) -> bool:
    """Whether a use surely leaves the value in place. Sums never count, as that depends on a reading."""
    if isinstance(type, Named) and type.name in ("()", "Option", "Result"):
        return all(map(is_copy, type.arguments))
    return is_printable(type)


def write_in(tree: _T, values: Mapping[str, Type]) -> _T:
    """Replace parameters as an editor would, leaving any repeated members."""

    def change(node: Any) -> object:
        return values.get(node.name, node) if isinstance(node, Parameter) else node

    return rewrite(tree, change)


def instantiate(type: Type, values: Mapping[str, Type]) -> Type:
    return type if is_closed(type) else normal(write_in(type, values))
