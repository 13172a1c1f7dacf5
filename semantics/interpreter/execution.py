"""What a run of a program comes to."""

from typing import Literal

from semantics.diagnostics import Span
from semantics.records import record

Outcome = Literal["ok", "panic", "stuck", "undefined", "out-of-fuel"]


@record
class Execution:
    """The outcome of a run, and what the program printed.

    Unless it is `ok`, `message` says what happened, `span` is the innermost place in the user's file, and `cause` is
    a short stable name, such as `forged-variant` or `dangling-reference`. `exit_code` is the program's own when the
    outcome is `ok`, 101 after a panic, and otherwise None. `trace` has the coercions and arm choices, if asked for.
    """

    outcome: Outcome
    stdout: str = ""
    stderr: str = ""
    message: str = ""
    span: Span | None = None
    cause: str = ""
    exit_code: int | None = None
    trace: tuple[tuple[Span, str], ...] = ()
