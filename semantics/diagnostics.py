"""What a stage says about its input: diagnostics, and the errors that end a command."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Literal

from semantics.records import record

if TYPE_CHECKING:
    from semantics.source import Source

Span = tuple[int, int]
"""Start and end, as offsets into the text of a source."""

NO_SPAN: Span = (0, 0)
_MANY_NAMES = 400
_NEIGHBOURS = 10


@record
class Diagnostic:
    """An error or warning about a program. `code` is rustc's where it has one, else a rule's name, else None."""

    code: str | None
    message: str
    span: Span
    label: str = ""
    notes: tuple[str, ...] = ()
    help: str = ""
    severity: Literal["error", "warning"] = "error"


class SumlabError(Exception):
    """An error that a user can act on, or report. `span` points into `source`, once that is known."""

    source: "Source | None" = None

    def __init__(self, message: str, span: Span | None = None, help: str = "") -> None:
        super().__init__(message)
        self.message = message
        self.span = span
        self.help = help


class InputError(SumlabError):
    """Wrong usage, unreadable input or a malformed judgment."""


class LimitError(InputError):
    """The input is past a limit, which the message names."""


class Unsupported(SumlabError):
    """Valid Rust that the model does not cover. The message names the construct."""


class InternalFault(SumlabError):
    """A fault in sumlab itself, such as a counterexample that does not replay."""


def closest(name: str, known: Iterable[str]) -> str | None:
    """The known name that `name` is most likely a slip for."""
    from bisect import bisect
    from difflib import get_close_matches

    wanted = name.lower()[:100]
    by_lowercase = {candidate.lower(): candidate for candidate in sorted(known) if candidate != name}
    # Comparing is slow, so among many names only those that sort near this one are tried.
    ordered = sorted(by_lowercase)
    middle = bisect(ordered, wanted)
    tried = ordered if len(ordered) <= _MANY_NAMES else ordered[max(0, middle - _NEIGHBOURS) : middle + _NEIGHBOURS]
    matches = get_close_matches(wanted, tried, n=1)
    return by_lowercase[matches[0]] if matches else None


def did_you_mean(name: str, known: Iterable[str]) -> str:
    """A help line for an unknown name, or nothing when no known name is near."""
    match = closest(name, known)
    return f"did you mean `{match}`?" if match else ""
