"""The ways in which evaluation leaves its usual order."""

from semantics.diagnostics import Span
from semantics.interpreter.execution import Outcome


class Halt(Exception):
    """The program ends here, and nothing more is dropped."""

    def __init__(self, outcome: Outcome, cause: str, message: str, exit_code: int | None = None) -> None:
        self.outcome = outcome
        self.cause = cause
        self.message = message
        self.exit_code = exit_code
        self.span: Span | None = None


class Panic(Halt):
    """The program unwinds, dropping what it owns.

    Code that catches it gets the boxed `payload`, or else the message, which is a `String` if it `is_formatted`.
    """

    def __init__(self, message: str, is_formatted: bool = False, payload: object = None) -> None:
        super().__init__("panic", "panic", message, 101)
        self.is_formatted = is_formatted
        self.payload = payload


class Jump(Exception):
    """`break`, `continue` or `return` on its way out. Its arguments are the kind, the label and the value."""


UNWINDING = (Jump, Panic)


def stuck(cause: str, message: str) -> Halt:
    """No rule applies, or a value is not of its type."""
    return Halt("stuck", cause, message)


def undefined(cause: str, message: str) -> Halt:
    """The program used memory that holds no valid value."""
    return Halt("undefined", cause, message)
