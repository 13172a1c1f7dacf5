"""Syntax of items, and of a whole file."""

from __future__ import annotations

import typing
from collections.abc import Callable

from semantics.diagnostics import Diagnostic, Span
from semantics.records import record
from semantics.syntax.tree.control import Block
from semantics.syntax.tree.expressions import Expr
from semantics.syntax.tree.judgments import Claim
from semantics.syntax.tree.patterns import Pattern
from semantics.syntax.tree.types import Bound, Generics, Path, Type


@record
class Attribute:
    """`#[name]`, `#[name(args)]` or `#[name = "value"]`, and each of its arguments in turn.

    A name of several segments keeps its `::`. A literal argument, as in `align(8)`, has the name "" and a value.
    """

    name: str
    args: tuple[Attribute, ...]
    value: str | None
    span: Span
    is_list: bool = False


@record
class Visibility:
    """`pub` when `within` is None; else `pub(crate)`, `pub(super)`, `pub(self)` or `pub(in within)`."""

    within: Path | None
    span: Span


@record
class ItemBase:
    """What every item has. `span` starts at the visibility or keyword. An impl and a `use` have the name ""."""

    name: str
    attributes: tuple[Attribute, ...]
    visibility: Visibility | None
    span: Span
    name_span: Span


@record
class Param:
    pattern: Pattern
    ty: Type
    span: Span


@record
class Function(ItemBase):
    """A function. With `has_self`, the first parameter binds `self`, and `&self` is given as `self: &Self`.

    `parse_body` is None for a function with no body. The prelude's bodies are parsed on first use of `body`.
    """

    generics: Generics
    params: tuple[Param, ...]
    has_self: bool
    result: Type | None
    parse_body: Callable[[], Block] | None
    is_const: bool = False
    is_unsafe: bool = False

    @property
    def body(self) -> Block | None:
        return self.parse_body() if self.parse_body else None


@record
class FieldDef:
    """A field; those of a tuple struct are named "0", "1" and so on."""

    name: str
    ty: Type
    visibility: Visibility | None
    span: Span


Shape = typing.Literal["unit", "tuple", "named"]


@record
class Struct(ItemBase):
    """A struct, or with `is_union` a `#[repr(C)] union`. One that `is_broken` has lost fields to a syntax error."""

    generics: Generics
    shape: Shape
    fields: tuple[FieldDef, ...]
    is_union: bool = False
    is_broken: bool = False


@record
class Variant:
    name: str
    attributes: tuple[Attribute, ...]
    shape: Shape
    fields: tuple[FieldDef, ...]
    discriminant: Expr | None
    span: Span


@record
class Enum(ItemBase):
    generics: Generics
    variants: tuple[Variant, ...]
    is_broken: bool = False


@record
class TypeAlias(ItemBase):
    """`type Name<..>: bounds = ty;`, free or associated. Only in a trait is `ty` None, or are there bounds."""

    generics: Generics
    bounds: tuple[Bound, ...]
    ty: Type | None


@record
class Const(ItemBase):
    """`const NAME: ty = value;` (the name may be `_`) or a static. Only in a trait is `value` None."""

    ty: Type
    value: Expr | None
    is_static: bool = False
    mutable: bool = False


@record
class Trait(ItemBase):
    generics: Generics
    supertraits: tuple[Bound, ...]
    items: tuple[AssocItem, ...]
    is_unsafe: bool = False


@record
class Impl(ItemBase):
    generics: Generics
    trait: Path | None
    self_type: Type
    items: tuple[AssocItem, ...]
    is_unsafe: bool = False


@record
class Import:
    """One leaf of a `use` tree, with its whole path. `name` is what it binds (maybe `_`), or None for a glob.

    `a::{self}` has the path `a` and `types_only`. `a::{}` has the path `a`, the name `_` and `types_only`.
    """

    path: Path
    name: str | None
    span: Span
    types_only: bool = False


@record
class Use(ItemBase):
    """A `use` item, flattened. `extern crate a as b;` is given as `use ::a as b;`."""

    imports: tuple[Import, ...]


@record
class Module(ItemBase):
    """`mod name { .. }`, or with `is_crate`, `crate name { .. }`. Inner attributes are among its attributes."""

    items: tuple[Item, ...]
    is_crate: bool = False


AssocItem = Function | TypeAlias | Const
Item = Function | Struct | Enum | TypeAlias | Const | Trait | Impl | Use | Module


@record
class File:
    """A parsed source. `diagnostics` are its syntax errors; if they left gaps, it must not be checked further.

    `features` maps each piece of dialect syntax that was used (see `features.py`) to the places of its uses.
    `item_blocks` are the blocks, anywhere in the file, that declare items.
    `denied_lints` are those that could reject the file, and that the checker does not model.
    """

    items: tuple[Item, ...]
    claims: tuple[Claim, ...]
    attributes: tuple[Attribute, ...]
    diagnostics: tuple[Diagnostic, ...]
    features: dict[str, list[Span]]
    has_gaps: bool = False
    item_blocks: tuple[Block, ...] = ()
    denied_lints: tuple[Attribute, ...] = ()


EMPTY_FILE = File((), (), (), (), {})
