"""Syntax of expressions."""

from __future__ import annotations

import typing

from semantics.diagnostics import Span
from semantics.records import record
from semantics.syntax.tree import control, macros
from semantics.syntax.tree.patterns import Pattern
from semantics.syntax.tree.types import GenericArgs, Path, Type

LiteralKind = typing.Literal["int", "float", "bool", "char", "str", "byte", "bytes"]


@record
class Literal:
    """A literal with its escapes decoded: a byte is an int and a char a str. `1f32` is a float; no suffix is ""."""

    kind: LiteralKind
    value: int | float | bool | str | bytes
    suffix: str
    span: Span


@record
class PathExpr:
    path: Path
    span: Span


@record
class Paren:
    """`(inner)`. It is kept because `(a.f)()` is not a method call."""

    inner: Expr
    span: Span


@record
class Underscore:
    """`_`, which is only right on the left of an assignment."""

    span: Span


@record
class Invalid:
    """Stands for a malformed literal or macro call, whose error has been reported."""

    span: Span


@record
class TupleExpr:
    elements: tuple[Expr, ...]
    span: Span


@record
class ArrayExpr:
    """`[a, b]`, or with `is_vec`, `vec![a, b]`."""

    elements: tuple[Expr, ...]
    span: Span
    is_vec: bool = False


@record
class Repeat:
    """`[value; count]`, or with `is_vec`, `vec![value; count]`."""

    value: Expr
    count: Expr
    span: Span
    is_vec: bool = False


@record
class FieldInit:
    """`name: value`; the name may be a number. For the shorthand, the value is the path `name`."""

    name: str
    value: Expr
    span: Span


@record
class StructExpr:
    """`Path { fields, ..base }`. `has_rest` is a `..` with no base, as on the left of an assignment."""

    path: Path
    fields: tuple[FieldInit, ...]
    base: Expr | None
    span: Span
    has_rest: bool = False


@record
class Unary:
    """`-`, `!` or `*`."""

    op: str
    operand: Expr
    span: Span


@record
class Borrow:
    mutable: bool
    operand: Expr
    span: Span


@record
class Binary:
    """Arithmetic, bits, comparison, `&&` and `||`, with `op` as written. Long chains lean left."""

    op: str
    left: Expr
    right: Expr
    span: Span
    op_span: Span


@record
class Assign:
    """`target = value` when `op` is None, else `target op= value`. The target may be a tuple, array or struct."""

    op: str | None
    target: Expr
    value: Expr
    span: Span
    op_span: Span


@record
class Range:
    start: Expr | None
    end: Expr | None
    inclusive: bool
    span: Span


@record
class Cast:
    operand: Expr
    ty: Type
    span: Span


@record
class AsEnum:
    """`e as enum`, `e as enum.1`, `e as enum(A, B)` and `e as enum(A, B).1`."""

    operand: Expr
    ty: Type | None
    index: int | None
    span: Span


@record
class Become:
    operand: Expr
    span: Span


@record
class Call:
    callee: Expr
    args: tuple[Expr, ...]
    span: Span


@record
class MethodCall:
    receiver: Expr
    name: str
    generic_args: GenericArgs | None
    args: tuple[Expr, ...]
    span: Span
    name_span: Span


@record
class FieldAccess:
    """`base.name`; a tuple's field is named by its number."""

    base: Expr
    name: str
    span: Span
    name_span: Span


@record
class Index:
    base: Expr
    index: Expr
    span: Span


@record
class Try:
    """`operand?` or `try!(operand)`."""

    operand: Expr
    span: Span


@record
class ClosureParam:
    pattern: Pattern
    ty: Type | None
    span: Span


@record
class Closure:
    params: tuple[ClosureParam, ...]
    result: Type | None
    body: Expr
    is_move: bool
    span: Span


Expr = (
    Literal
    | PathExpr
    | Paren
    | Underscore
    | Invalid
    | TupleExpr
    | ArrayExpr
    | Repeat
    | StructExpr
    | Unary
    | Borrow
    | Binary
    | Assign
    | Range
    | Cast
    | AsEnum
    | Become
    | Call
    | MethodCall
    | FieldAccess
    | Index
    | Try
    | Closure
    | control.Block
    | control.LetCondition
    | control.If
    | control.Match
    | control.While
    | control.Loop
    | control.For
    | control.Break
    | control.Continue
    | control.Return
    | macros.FormatMacro
    | macros.Assert
    | macros.Dbg
)
