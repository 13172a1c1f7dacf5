"""Syntax of paths, types, bounds and generic parameters."""

from __future__ import annotations

from typing import TYPE_CHECKING

from semantics.diagnostics import Span
from semantics.records import record

if TYPE_CHECKING:
    from semantics.syntax.tree.expressions import Expr


@record
class Lifetime:
    """The name keeps its quote: `'a`, `'static`, `'_`. Loop labels are written the same way."""

    name: str
    span: Span


@record
class ConstArg:
    """A literal, negated literal or block as a generic argument. A lone name is parsed as a `PathType`."""

    value: Expr
    span: Span


@record
class AssocBinding:
    """`Item = T` (with `ty`) or `Item: Bound` (with `bounds`) among a trait's arguments."""

    name: str
    args: GenericArgs | None
    ty: Type | None
    bounds: tuple[Bound, ...]
    span: Span


@record
class GenericArgs:
    """`<..>`. `Fn(A, B) -> C` is given as `Fn<(A, B), Output = C>` with `parenthesized` set."""

    args: tuple[GenericArg, ...]
    bindings: tuple[AssocBinding, ...]
    span: Span
    parenthesized: bool = False


@record
class Segment:
    """A name in a path, which may be `self`, `Self`, `super` or `crate`. A raw identifier has lost its `r#`."""

    name: str
    args: GenericArgs | None
    span: Span


@record
class Path:
    """`a::b<T>::c`, `::a` (`is_global`), or `<self_type as trait>::a`, where `segments` are those after the `>`."""

    segments: tuple[Segment, ...]
    span: Span
    is_global: bool = False
    self_type: Type | None = None
    trait: Path | None = None

    @property
    def lone_name(self) -> str | None:
        """The name, if the path is just one name with no arguments."""
        first = self.segments[0]
        is_lone = len(self.segments) == 1 and not (first.args or self.is_global or self.self_type)
        return first.name if is_lone else None

    def __str__(self) -> str:
        return "::".join(segment.name for segment in self.segments)


class LonePath(Path):
    """A path that is one name. Most are, and few are ever asked for their segment."""

    lone_name: str = ""

    def __init__(self, name: str, span: Span) -> None:
        self.lone_name = name
        self.span = span

    @property
    def segments(self) -> tuple[Segment, ...]:  # type: ignore[override]
        return (Segment(self.lone_name, None, self.span),)


@record
class TraitBound:
    """`for<'a> Trait<..>`, or `?Trait` when `maybe` is set."""

    path: Path
    span: Span
    maybe: bool = False
    for_lifetimes: tuple[Lifetime, ...] = ()


@record
class CaptureBound:
    """`use<'a, T>` on an `impl Trait`."""

    captured: tuple[Lifetime | Path, ...]
    span: Span


@record
class PathType:
    """A named type: also `Self`, a variant type, an associated type, or a bare trait as a union's member."""

    path: Path
    span: Span


@record
class RefType:
    lifetime: Lifetime | None
    mutable: bool
    target: Type
    span: Span


@record
class TupleType:
    elements: tuple[Type, ...]
    span: Span


@record
class ArrayType:
    element: Type
    length: Expr
    span: Span


@record
class SliceType:
    element: Type
    span: Span


@record
class FnType:
    """`for<'a> unsafe fn(A) -> B`. With no `->` the result is None."""

    params: tuple[Type, ...]
    result: Type | None
    span: Span
    for_lifetimes: tuple[Lifetime, ...] = ()
    is_unsafe: bool = False


@record
class NeverType:
    span: Span


@record
class InvalidType:
    """Stands for a type that is missing or malformed, whose error has been reported."""

    span: Span


@record
class InferType:
    """`_`."""

    span: Span


@record
class ImplType:
    """`impl A + B`. What `use<..>` lists is in `captures`, not among the bounds."""

    bounds: tuple[Bound, ...]
    span: Span
    captures: CaptureBound | None = None


@record
class DynType:
    """`dyn A + B`. It is `bare` when written `A + B` or `for<'a> A`, without `dyn`."""

    bounds: tuple[Bound, ...]
    span: Span
    bare: bool = False


@record
class UnionType:
    """`A | B`, with two members or more. `(A | B) | C` has a `UnionType` as its first member."""

    members: tuple[Type, ...]
    span: Span


@record
class ConstType:
    """A const member: `const 1u32`, `const N`, or a bare `1u32` beside a `|`."""

    value: Expr
    span: Span


@record
class EnumType:
    """`enum(A, B)`."""

    variants: tuple[Type, ...]
    span: Span


@record
class EnumImplType:
    """`enum impl Trait`, or `enum(A, ..) impl Trait`, which shows A."""

    shown: tuple[Type, ...]
    bounds: tuple[Bound, ...]
    span: Span


@record
class LifetimeParam:
    name: str
    bounds: tuple[Lifetime, ...]
    span: Span


@record
class TypeParam:
    name: str
    bounds: tuple[Bound, ...]
    default: Type | None
    span: Span


@record
class ConstParam:
    name: str
    ty: Type
    default: Expr | None
    span: Span


@record
class WherePredicate:
    """`for<'a> T: Bounds`, or `'a: 'b` when the subject is a lifetime."""

    subject: Type | Lifetime
    bounds: tuple[Bound, ...]
    span: Span
    for_lifetimes: tuple[Lifetime, ...] = ()


@record
class Generics:
    """An item's parameters, in written order, and its where clause."""

    params: tuple[GenericParam, ...]
    where: tuple[WherePredicate, ...]
    span: Span


Type = (
    PathType
    | RefType
    | TupleType
    | ArrayType
    | SliceType
    | FnType
    | NeverType
    | InferType
    | InvalidType
    | ImplType
    | DynType
    | UnionType
    | ConstType
    | EnumType
    | EnumImplType
)
Bound = TraitBound | Lifetime
GenericArg = Type | Lifetime | ConstArg
GenericParam = LifetimeParam | TypeParam | ConstParam
