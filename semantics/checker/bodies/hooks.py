"""The seams at which a dialect changes how bodies are checked. What is written here is plain Rust.

A hook that returns None leaves the decision to Rust's own rules. One that returns a node has reported its own errors.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from semantics.diagnostics import Diagnostic, InternalFault, Span
from semantics.model import core
from semantics.model.patterns import Pattern
from semantics.model.types import HAS_INFER, Adt, Bound, Opaque, Type
from semantics.syntax import tree

if TYPE_CHECKING:
    from semantics.checker.bodies.context import Context
    from semantics.checker.bodies.patterns.checker import PatternChecker

CheckArm = Callable[[tree.Arm], core.Arm]


class Hooks:
    """One dialect's part in checking one body."""

    def __init__(self, cx: Context) -> None:
        self.cx = cx

    def expression(self, node: tree.Become | tree.AsEnum, expected: Type | None) -> core.Expr:
        """Check an expression that plain Rust lacks."""
        raise InternalFault("syntax of another dialect reached the checker", node.span)

    def coerce(self, value: core.Expr, target: Type) -> core.Expr | None:
        """Asked first at each coercion site whose two types are not already the same term, unless `value` is `!`."""
        return None

    def join(self, left: Type, right: Type) -> Type | None:
        """Asked first for a type to which two branches or elements of different types are both coerced."""
        return None

    def mismatch_help(self, found: Type, wanted: Type) -> str:
        """A help line for two types that do not fit."""
        return ""

    def cast(self, value: core.Expr, target: Type, span: Span) -> core.Expr | None:
        """Asked first for `value as target`."""
        return None

    def convert_error(self, error: core.Expr, target: Type) -> core.Expr | None:
        """Asked before `From::from` for what `?` does to the error."""
        return None

    def missing_value(self, span: Span) -> core.Expr | None:
        """The error that `?` makes of `None` in a function that returns `Result`."""
        return None

    def constructed(self, adt: Adt, variant: int, expected: Type | None, written: Type | None, span: Span) -> Type:
        """The type of a value made by an enum's constructor. `written` is the extra type argument, if any."""
        return adt

    def settle(self, variable: Type, purpose: str, name: str) -> None:
        """The last chance to bind a variable whose shape is needed now.

        `purpose` is `field` or `method`, with its `name`, or else `other`.
        """

    def operand(self, value: core.Expr) -> core.Expr:
        """Asked before a value's own shape is used: by an operator, a cast, a field access, an index or a match."""
        return value

    def method_receiver(self, value: core.Expr, name: str, span: Span) -> core.Expr:
        """Asked before a method is looked up, for the value on which to look."""
        return value

    def receiver_step(self, receiver: Type) -> Type | None:
        """The next type at which to look for a method or associated item, after one that has no `Deref`."""
        return None

    def receiver(self, value: core.Expr, target: Type, borrow: bool | None) -> core.Expr:
        """Take a receiver along a `receiver_step`, borrowing it too unless `borrow`, its mutability, is None."""
        raise InternalFault("a dialect gave a receiver step that it cannot take", value.span)

    def method_bounds(self, receiver: Type) -> Sequence[Bound]:
        """Bounds whose methods a type has with no import, as a parameter has those of its bounds."""
        return ()

    def method_found(self, receiver: Type) -> None:
        """Told of the type at which each method was found."""

    def missing_method(self, receiver: Type, name: str, span: Span) -> Diagnostic | None:
        """Asked first for the error when a type has no such method."""
        return None

    def field_found(self, owner: Type) -> None:
        """Told of the struct or variant in which each field was found."""

    def missing_field(self, receiver: Type, name: str, span: Span) -> Diagnostic | None:
        """Asked first for the error when a type has no such field."""
        return None

    def needs_arms(self, pattern: tree.Pattern) -> bool:
        """Whether an `if let` or `while let` is checked as the match that it stands for."""
        return False

    def pattern(self, node: tree.Pattern, subject: Type, checker: PatternChecker) -> Pattern | None:
        """Asked first for each pattern, and again after each reference that default binding modes look through."""
        return None

    def needs_patterns_first(self, scrutinee: Type) -> bool:
        """Whether every pattern of a match is checked before `arms` is called, and not with its own arm."""
        return bool(self.cx.resolve(scrutinee).flags & HAS_INFER)

    def arms(self, scrutinee: core.Expr, arms: Sequence[tree.Arm], check_arm: CheckArm) -> list[core.Arm]:
        """Check the arms of a match. `check_arm` may be called any number of times for one arm."""
        return [check_arm(arm) for arm in arms]

    def hidden_type(self, opaque: Opaque) -> Type | None:
        """What the body must produce for an opaque type that it defines. By default, a variable.

        Its bounds are then required, unless it is the opaque type itself, which leaves everything to the dialect.
        """
        return None

    def closure_result(self, written: tree.Type) -> Type | None:
        """Asked first for a closure's written return type."""
        return None

    def closure_checked(self, written: tree.Type) -> None:
        """Told when the body of a closure with a written return type has been checked."""

    def progress(self) -> bool:
        """Called when pending obligations have been tried. True if that bound a variable, so they are tried again."""
        return False

    def is_waiting(self) -> bool:
        """Whether some decision of the dialect's is still to be made."""
        return False

    def fall_back(self, numbers_done: bool) -> bool:
        """Called before numbers fall back and after, each time until it has nothing more to bind and says False."""
        return False

    def finish(self) -> None:
        """Report what is still undecided, before unknown types are reported and the types are written back."""
