"""Syntax of blocks, statements and control flow."""

from __future__ import annotations

import typing

from semantics.diagnostics import Span
from semantics.records import record
from semantics.syntax.tree.patterns import Pattern
from semantics.syntax.tree.types import Lifetime, Type

if typing.TYPE_CHECKING:
    from semantics.syntax.tree.expressions import Expr
    from semantics.syntax.tree.items import Item


@record
class Block:
    """`'label: { .. }`, `unsafe { .. }` or `const { .. }`. `items` are those declared among its statements."""

    statements: tuple[Statement, ...]
    tail: Expr | None
    span: Span
    items: tuple[Item, ...] = ()
    label: Lifetime | None = None
    is_unsafe: bool = False
    is_const: bool = False


@record
class LetCondition:
    """`let pattern = value`. The parser lets it through only as the whole condition of an `if` or `while`."""

    pattern: Pattern
    value: Expr
    span: Span


@record
class If:
    condition: Expr
    then: Block
    otherwise: Block | If | None
    span: Span


@record
class Arm:
    pattern: Pattern
    guard: Expr | None
    body: Expr
    span: Span


@record
class Match:
    """`match scrutinee: scrutinee_type { arms }`. `matches!` is given as a match with arms for true and false."""

    scrutinee: Expr
    arms: tuple[Arm, ...]
    span: Span
    scrutinee_type: Type | None = None
    from_macro: bool = False


@record
class While:
    condition: Expr
    body: Block
    label: Lifetime | None
    span: Span


@record
class Loop:
    body: Block
    label: Lifetime | None
    span: Span


@record
class For:
    pattern: Pattern
    iterable: Expr
    body: Block
    label: Lifetime | None
    span: Span


@record
class Break:
    label: Lifetime | None
    value: Expr | None
    span: Span


@record
class Continue:
    label: Lifetime | None
    span: Span


@record
class Return:
    value: Expr | None
    span: Span


@record
class Let:
    """`let pattern: ty = value else { otherwise };`"""

    pattern: Pattern
    ty: Type | None
    value: Expr | None
    otherwise: Block | None
    span: Span


@record
class ExprStatement:
    """An expression as a statement. Without a semicolon it is block-like, and its type must be `()`."""

    expr: Expr
    has_semicolon: bool
    span: Span


Statement = Let | ExprStatement
