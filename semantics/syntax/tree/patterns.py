"""Syntax of patterns. Parentheses that only group leave no node."""

from __future__ import annotations

from typing import TYPE_CHECKING

from semantics.diagnostics import Span
from semantics.records import record
from semantics.syntax.tree.types import Bound, Path, Type

if TYPE_CHECKING:
    from semantics.syntax.tree.expressions import Literal


@record
class WildPattern:
    span: Span


@record
class RestPattern:
    """`..`. The parser lets through at most one, and only in a tuple, tuple struct or slice (there also `x @ ..`)."""

    span: Span


@record
class NamePattern:
    """`ref mut name @ sub`. A lone name may turn out to be a constant, unit struct or unit variant."""

    name: str
    span: Span
    by_ref: bool = False
    mutable: bool = False
    sub: Pattern | None = None


@record
class LiteralPattern:
    literal: Literal
    negative: bool
    span: Span


@record
class PathPattern:
    """A path that is more than a lone name; as the end of a range, any path."""

    path: Path
    span: Span


@record
class RangePattern:
    start: LiteralPattern | PathPattern | None
    end: LiteralPattern | PathPattern | None
    inclusive: bool
    span: Span


@record
class RefPattern:
    mutable: bool
    target: Pattern
    span: Span


@record
class TuplePattern:
    elements: tuple[Pattern, ...]
    span: Span


@record
class SlicePattern:
    elements: tuple[Pattern, ...]
    span: Span


@record
class TupleStructPattern:
    path: Path
    elements: tuple[Pattern, ...]
    span: Span


@record
class FieldPattern:
    """`name: pattern`; the name may be a number. For the shorthand `ref x`, the pattern is that binding."""

    name: str
    pattern: Pattern
    span: Span


@record
class StructPattern:
    path: Path
    fields: tuple[FieldPattern, ...]
    has_rest: bool
    span: Span


@record
class OrPattern:
    alternatives: tuple[Pattern, ...]
    span: Span


@record
class AsPattern:
    """`pattern as A + B`, and with `is_open`, `pattern as A + B + ?`."""

    pattern: Pattern
    members: tuple[Type, ...]
    is_open: bool
    span: Span


@record
class TypedPattern:
    """`pattern: T`. The annotation of a `let` or a parameter is never one of these."""

    pattern: Pattern
    ty: Type
    span: Span


@record
class TraitPattern:
    """`pattern: impl Trait`."""

    pattern: Pattern
    bounds: tuple[Bound, ...]
    span: Span


@record
class IndexPattern:
    """`enum.0(pattern)`."""

    index: int
    pattern: Pattern
    span: Span


Pattern = (
    WildPattern
    | RestPattern
    | NamePattern
    | LiteralPattern
    | PathPattern
    | RangePattern
    | RefPattern
    | TuplePattern
    | SlicePattern
    | TupleStructPattern
    | StructPattern
    | OrPattern
    | AsPattern
    | TypedPattern
    | TraitPattern
    | IndexPattern
)


def is_rest(node: Pattern) -> bool:
    """Whether a pattern is `..` or `name @ ..`."""
    return isinstance(node.sub if isinstance(node, NamePattern) else node, RestPattern)
