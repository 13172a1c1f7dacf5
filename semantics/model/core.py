"""The typed core: function bodies with every coercion, borrow, dereference and conversion explicit.

Each `type` is in normal form with its lifetimes erased, and may mention the function's parameters. A `written` type
keeps the lifetimes that the user gave. Overloaded operators, indexing and method calls are calls of a `FunctionValue`.
"""

from dataclasses import field
from typing import Literal

from semantics.diagnostics import Span
from semantics.model.conversions import Conversion
from semantics.model.judgments import Formula
from semantics.model.patterns import Pattern, Scalar, Variable
from semantics.model.types import Type
from semantics.records import record


@record
class Expr:
    """An expression. `Local`, `Field`, `Index` and `Deref` are places, which are read when used as values."""

    type: Type
    span: Span


@record
class Invalid(Expr):
    """Stands where an error has been reported. No accepted program has one."""


@record
class Constant(Expr):
    """A literal."""

    value: Scalar


@record
class Local(Expr):
    """A variable, captured or not."""

    variable: Variable


@record
class FunctionValue(Expr):
    """A function with all its generic arguments. A trait's method finds its impl from `args[0]` when called."""

    name: str
    args: tuple[Type, ...]
    written: tuple[Type, ...] | None = None


@record
class ConstructorValue(Expr):
    """A tuple struct or variant used as a function that returns `result`."""

    result: Type
    variant: int
    written: Type | None = None


@record
class ConstValue(Expr):
    """A named const or static, free or associated."""

    name: str
    args: tuple[Type, ...]
    written: tuple[Type, ...] | None = None


@record
class ConstParamValue(Expr):
    """A const parameter's value."""

    param: Type


@record
class Construct(Expr):
    """A struct or variant. `fields` pairs a field's position with its value, in the order of evaluation."""

    variant: int
    fields: list[tuple[int, Expr]]
    base: Expr | None = None
    written: Type | None = None


@record
class Sequence(Expr):
    """A tuple, an array or a `vec![..]`, as its type says."""

    elements: list[Expr]


@record
class Repeat(Expr):
    """`[element; N]`, with N in its type."""

    element: Expr


@record
class Field(Expr):
    """A field of a tuple, a struct or a variant type, by position."""

    base: Expr
    position: int


@record
class Index(Expr):
    """An element of an array or slice."""

    base: Expr
    index: Expr


@record
class Deref(Expr):
    """What a reference or a `Box` points to."""

    base: Expr


@record
class Borrow(Expr):
    """`&place` or `&mut place`. An operand that is no place is a temporary."""

    operand: Expr
    mutable: bool
    implicit: bool = False


@record
class Call(Expr):
    """A call of anything callable. `spelling` is how the user wrote it: `call`, `method`, `macro` or an operator.

    An overloaded dereference is spelt `deref`, and overloaded indexing `index`.
    """

    callee: Expr
    args: list[Expr]
    spelling: str = "call"


@record
class Unary(Expr):
    """`-` or `!` on a primitive."""

    operator: str
    operand: Expr


@record
class Binary(Expr):
    """An operator on primitives, `&&` and `||` included."""

    operator: str
    left: Expr
    right: Expr


@record
class Assignment(Expr):
    """`place = value`, or on primitives `place += value` with the operator `+`."""

    place: Expr
    value: Expr
    operator: str = ""


@record
class Coerce(Expr):
    """One of Rust's own coercions or casts, or a dialect's downcast, from the operand's type to this one.

    `ascribe` changes nothing and may record a written type, `hide` goes into an opaque type, `reveal` out of one.
    """

    operand: Expr
    kind: Literal["never", "unsize", "fn-pointer", "numeric", "ascribe", "hide", "reveal", "downcast", "reinterpret"]
    written: Type | None = None


@record
class Convert(Expr):
    """The dialect's own conversion, by a plan fixed before monomorphization.

    With `in_place`, the operand is a reference to a variant that is the receiver of its enum's method.
    """

    operand: Expr
    plan: Conversion
    written: Type | None = None
    in_place: bool = False


@record
class Let:
    """`let pattern: written = value else { otherwise };`."""

    pattern: Pattern
    type: Type
    span: Span
    written: Type | None = None
    value: Expr | None = None
    otherwise: Expr | None = None


@record
class Label:
    """The target of `break` and `continue`, by identity."""

    name: str | None = None


@record
class Block(Expr):
    """A block."""

    statements: list[Let | Expr]
    result: Expr | None
    label: Label | None = None
    is_unsafe: bool = False
    is_const: bool = False


@record
class Matches(Expr):
    """`let pattern = scrutinee`, as the condition of an `If` or a `While`."""

    scrutinee: Expr
    pattern: Pattern


@record
class If(Expr):
    """`if`, and `if let` when the condition is a `Matches`."""

    condition: Expr
    then: Expr
    otherwise: Expr | None


@record
class Arm:
    """One arm. An arm that covers several variants of an indexed sum is here once for each."""

    pattern: Pattern
    guard: Expr | None
    body: Expr
    span: Span


@record
class Match(Expr):
    """`match`, and what `?` and `matches!` stand for."""

    scrutinee: Expr
    arms: list[Arm]
    spelling: Literal["match", "?", "matches!"] = "match"


@record
class While(Expr):
    """`while`, or `loop` with no condition."""

    label: Label
    condition: Expr | None
    body: Expr


@record
class For(Expr):
    """`for`. `iterator` is the call of `into_iter`, and `advance` is `Iterator::next` for its type."""

    label: Label
    pattern: Pattern
    iterator: Expr
    advance: FunctionValue
    body: Expr


@record
class Jump(Expr):
    """`break`, `continue` or `return`, which has no label."""

    kind: Literal["break", "continue", "return"]
    label: Label | None
    value: Expr | None


@record
class Capture:
    """A variable that a closure uses, and how it holds it."""

    variable: Variable
    mode: Literal["move", "ref", "ref mut"]


@record
class ClosureValue(Expr):
    """A closure. Its type holds its signature, and `written` the parts of it that the user gave."""

    params: list[Pattern]
    body: Expr
    captures: list[Capture]
    is_move: bool = False
    kind: Literal["Fn", "FnMut", "FnOnce"] = "Fn"
    written: Type | None = None


@record
class Hole:
    """One `{..}` of a format string: which argument, by which trait (its whole path), and how.

    `width` and `precision` are numbers, or with `*_is_argument` the position of a `usize` argument.
    """

    argument: int
    trait: str
    fill: str = " "
    align: str = ""
    plus: bool = False
    alternate: bool = False
    zero: bool = False
    width: int | None = None
    precision: int | None = None
    width_is_argument: bool = False
    precision_is_argument: bool = False


@record
class FormatArguments(Expr):
    """`format_args!`, of type `fmt::Arguments`. Each argument is a shared borrow.

    The macros that print, format, write and panic are calls of prelude functions on one of these.
    """

    pieces: list[str | Hole]
    arguments: list[Expr]


@record
class SideCondition:
    """Something that the checker relied on, under its function's generics."""

    formula: Formula
    span: Span


@record
class Body:
    """The checked body of a function, or the value of a const. `parts` lists `value` and every expression in it."""

    params: list[Pattern]
    value: Expr
    conditions: list[SideCondition] = field(default_factory=list)
    parts: list[Expr] = field(default_factory=list)
    variables: list[Variable] = field(default_factory=list)


PLACES = (Local, Field, Index, Deref)
"""The expressions that name storage."""
