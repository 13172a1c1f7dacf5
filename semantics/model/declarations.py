"""A program's items after name resolution: signatures in terms of types, and bodies still as syntax."""

from collections.abc import Sequence
from dataclasses import field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal, Protocol

from semantics.diagnostics import NO_SPAN, Diagnostic, Span
from semantics.dialects import Dialect
from semantics.model.judgments import Predicate
from semantics.model.types import Bound, Type
from semantics.records import record

if TYPE_CHECKING:
    from semantics.resolve.scopes import Scope
    from semantics.source import Source
    from semantics.syntax import tree


@record
class Generics:
    """Parameters (`Lifetime` and `Param`), with the enclosing trait's or impl's first. A trait's start with `Self`.

    `predicates` are all that may be assumed inside: the enclosing item's, the implied `Sized`, and in a trait's
    items `Self: Trait`. Elided lifetimes and `impl Trait` arguments are parameters too, after the written ones.
    """

    params: tuple[Type, ...] = ()
    predicates: tuple[Predicate, ...] = ()
    inherited: int = 0
    defaults: dict[Type, Type] = field(default_factory=dict)
    const_types: dict[Type, Type] = field(default_factory=dict)

    def bind(self, args: Sequence[Type]) -> dict[Type, Type]:
        return dict(zip(self.params, args, strict=True))


@record
class FieldDef:
    """A field. Those of a tuple struct are named `0`, `1` and so on.

    `visible_in` is the path of the module outside which it is private, and empty when it is public.
    """

    name: str
    type: Type
    visible_in: str = ""
    span: Span = NO_SPAN


@record
class VariantDef:
    """A variant, or the whole of a struct."""

    name: str
    shape: Literal["unit", "tuple", "struct"]
    fields: tuple[FieldDef, ...] = ()
    discriminant: int = 0
    span: Span = NO_SPAN
    non_exhaustive: bool = False
    is_default: bool = False

    @cached_property
    def field_positions(self) -> dict[str, int]:
        return _first_positions(self.fields)


@record
class AdtDef:
    """An enum, or with one variant a struct or `union`. `repr` has the words of its `#[repr(..)]`, as in `align(8)`."""

    name: str
    crate: str
    generics: Generics
    is_enum: bool
    variants: tuple[VariantDef, ...]
    repr: tuple[str, ...] = ()
    span: Span = NO_SPAN
    non_exhaustive: bool = False
    is_union: bool = False

    @cached_property
    def variant_positions(self) -> dict[str, int]:
        return _first_positions(self.variants)

    def variant(self, name: str) -> VariantDef:
        return self.variants[self.variant_positions[name]]


def _first_positions(parts: Sequence[FieldDef | VariantDef]) -> dict[str, int]:
    return {parts[position].name: position for position in reversed(range(len(parts)))}


@record
class FunctionDef:
    """A function or method. With a receiver, `params[0]` is the type of `self`.

    A trait's method is named `Trait::method`. `syntax` and `scope` are what the checker needs for the body.
    """

    name: str
    crate: str
    generics: Generics
    params: tuple[Type, ...]
    result: Type
    has_receiver: bool = False
    has_body: bool = True
    is_unsafe: bool = False
    is_const: bool = False
    intrinsic: str | None = None
    owner: "TraitDef | ImplDef | None" = None
    visible_in: str = ""
    span: Span = NO_SPAN
    syntax: "tree.Function | None" = None
    scope: "Scope | None" = None


@record
class ConstDef:
    """A const or static, free or associated."""

    name: str
    crate: str
    generics: Generics
    type: Type
    has_value: bool = True
    is_static: bool = False
    owner: "TraitDef | ImplDef | None" = None
    visible_in: str = ""
    span: Span = NO_SPAN
    is_mutable: bool = False
    syntax: "tree.Const | None" = None
    scope: "Scope | None" = None


@record
class TraitDef:
    """A trait. Its items map a short name to a unique one, so that each is resolved only when it is used."""

    name: str
    crate: str
    generics: Generics
    supertraits: tuple[Bound, ...] = ()
    functions: dict[str, str] = field(default_factory=dict)
    consts: dict[str, str] = field(default_factory=dict)
    associated_types: dict[str, tuple[Predicate, ...]] = field(default_factory=dict)
    is_unsafe: bool = False
    span: Span = NO_SPAN
    implied: tuple[Predicate, ...] = ()
    """What its supertraits say of their associated types, as `Iterator<Item: Clone>` does."""


@record
class ImplDef:
    """An impl, written or derived. An inherent one has no `trait`."""

    name: str
    crate: str
    generics: Generics
    subject: Type
    trait: Bound | None
    functions: dict[str, str] = field(default_factory=dict)
    consts: dict[str, str] = field(default_factory=dict)
    associated_types: dict[str, Type] = field(default_factory=dict)
    span: Span = NO_SPAN
    is_derived: bool = False


@record
class OpaqueDef:
    """An `impl Trait` in the return type of `function`, over all that function's parameters.

    For `enum(A, ..) impl Trait`, `is_enum` is set and `shown` holds A. `captures` is what its `use<..>` lists.
    """

    name: str
    crate: str
    function: str
    generics: Generics
    predicates: tuple[Predicate, ...]
    is_enum: bool = False
    shown: tuple[Type, ...] = ()
    span: Span = NO_SPAN
    captures: tuple[Type, ...] = ()


class Program(Protocol):
    """Every item by its unique name. The prelude's items belong to the crate `std` and load on first use.

    The file's own crate has the empty name. The lists hold what the file declares, in every crate, module and block.
    """

    dialect: Dialect
    source: "Source"
    diagnostics: list[Diagnostic]
    adts: list[AdtDef]
    traits: list[TraitDef]
    impls: list[ImplDef]
    functions: list[FunctionDef]
    consts: list[ConstDef]
    opaques: list[OpaqueDef]
    main: FunctionDef | None
    memo: dict[object, Any]
    """Where later stages keep what they have worked out about this program."""
    hidden_types: dict[str, Type]
    """What each opaque type stands for, once the checker has found it."""

    def adt(self, name: str) -> AdtDef: ...

    def trait(self, name: str) -> TraitDef: ...

    def function(self, name: str) -> FunctionDef: ...

    def const(self, name: str) -> ConstDef: ...

    def opaque(self, name: str) -> OpaqueDef: ...

    def impls_of(
        self, trait: str, subject: Type | None = None, args: Sequence[Type] | None = None
    ) -> Sequence[ImplDef]:
        """The impls of a trait, without those that the subject's constructor rules out.

        Given the trait's `args`, any impl that cannot unify with them and the whole subject may be left out too.
        """
        ...

    def declared_impls(self, trait: str | None, subject: Type | None) -> list[ImplDef]:
        """The file's own impls of a trait, or its inherent ones, that may apply to a type or to any."""
        ...
