"""Syntax of expressions, statements and the standard macros."""

from __future__ import annotations

import typing

from semantics.diagnostics import Span
from semantics.records import record
from semantics.syntax.tree.patterns import Pattern
from semantics.syntax.tree.types import GenericArgs, Lifetime, Path, Type

if typing.TYPE_CHECKING:
    from semantics.syntax.tree.items import Item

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
class ArgumentCount:
    """A width or precision taken from the format argument at `index`, which must be a `usize`."""

    index: int


@record
class Hole:
    """`{argument:fill align sign # 0 width .precision kind}`. `argument` is an index into the format's `args`.

    `align` is "", "<", "^" or ">"; `sign` is "", "+" or "-"; `kind` is "", "?", "x?", "X?" or one of "xXobeEp".
    """

    argument: int
    span: Span
    kind: str = ""
    fill: str = " "
    align: str = ""
    sign: str = ""
    alternate: bool = False
    zero: bool = False
    width: int | ArgumentCount | None = None
    precision: int | ArgumentCount | None = None


@record
class Format:
    """A checked format string. `args` are the written arguments, then a path for each name that it captures."""

    pieces: tuple[str | Hole, ...]
    args: tuple[Expr, ...]
    span: Span


@record
class FormatMacro:
    """`print`, `eprint`, `format`, `format_args`, `write` (with a destination) or `panic`, by `name`.

    `println`, `eprintln` and `writeln` are given as the first forms, with the newline among the pieces. `todo`,
    `unimplemented` and `unreachable` are given as `panic`, with their whole message among the pieces.
    """

    name: str
    format: Format
    span: Span
    destination: Expr | None = None


@record
class Assert:
    """`assert!(left)` when `op` is None, else `assert_eq!` ("==") or `assert_ne!` ("!="); the `debug_` forms too.

    `text` is the source of the first operand, for the default message.
    """

    op: str | None
    left: Expr
    right: Expr | None
    message: Format | None
    text: str
    span: Span


@record
class Dbg:
    """`dbg!(operand)`; `prefix` is what it prints before the value. Several operands make a tuple of these."""

    operand: Expr
    prefix: str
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
Expr = (
    Literal
    | PathExpr
    | Paren
    | Underscore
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
    | Block
    | LetCondition
    | If
    | Match
    | While
    | Loop
    | For
    | Break
    | Continue
    | Return
    | FormatMacro
    | Assert
    | Dbg
)
