"""Syntax of the standard macros that have a node of their own."""

from __future__ import annotations

import typing

from semantics.diagnostics import Span
from semantics.records import record

if typing.TYPE_CHECKING:
    from semantics.syntax.tree.expressions import Expr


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
