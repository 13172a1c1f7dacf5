"""What the commands find, as plain data. Text, JSON and HTML are views of these."""

import re
from collections.abc import Callable
from dataclasses import field
from typing import Literal

from properties.results.derivations import Step
from semantics.diagnostics import Diagnostic, Span, SumlabError
from semantics.dialects import Dialect
from semantics.interpreter.execution import Outcome
from semantics.records import record
from semantics.source import Source

UNDECIDED = 3
_LONGEST_NAME = 300
_EXIT_CODES = {"proved": 0, "accepted": 0, "ok": 0, "refuted": 1, "rejected": 1, "panic": 101}
_EXIT_CODES |= {"stuck": 102, "undefined": 102}


def exit_code_of(verdict: str) -> int:
    """The exit code for a verdict or an outcome."""
    return _EXIT_CODES.get(verdict, UNDECIDED)


@record
class Message:
    """A diagnostic at its place in a file. Lines and columns count from 1, and are 0 where there is no place."""

    severity: str
    code: str | None
    message: str
    label: str = ""
    notes: tuple[str, ...] = ()
    help: str = ""
    file: str = ""
    line: int = 0
    column: int = 0
    length: int = 0
    source_line: str = ""

    def at(self, source: Source | None, span: Span | None) -> "Message":
        if source is not None and span is not None:
            source, start = source.origin(span[0])
            self.file, self.length = source.name, span[1] - span[0]
            self.line, self.column = source.line_column(start)
            self.source_line = source.line_text(self.line)
        return self

    @staticmethod
    def of(found: Diagnostic, source: Source) -> "Message":
        notes = tuple(map(_clipped, found.notes))
        message = Message(found.severity, found.code, _clipped(found.message), _clipped(found.label), notes, found.help)
        return message.at(source, found.span)

    @staticmethod
    def of_error(error: SumlabError, code: str | None = None) -> "Message":
        return Message("error", code, _clipped(error.message), help=error.help).at(error.source, error.span)


def _clipped(text: str) -> str:
    """A message with only the start of any name that would flood it."""
    return re.sub(rf"\b(\w{{{_LONGEST_NAME}}})\w+", r"\1...", text) if len(text) > _LONGEST_NAME else text


@record
class Result:
    """The dialect that an input was read in. `chosen_by` is `flag`, `header`, `syntax` or `default`."""

    dialect: str
    readings: dict[str, str]
    chosen_by: str


def selection(dialect: Dialect, chosen_by: str) -> tuple[str, dict[str, str], str]:
    """The fields that every `Result` starts with."""
    return dialect.name, dialect.readings, chosen_by


@record
class ProveResult(Result):
    """The verdict on one judgment.

    `witness` maps each variable to a type in source syntax, and `declarations` holds the structs and impls that it
    needs. `invented` names the unit structs that the judgment uses without declaring. `expected` is the verdict
    that a `prove` or `refute` item asks for. `reason` goes with `unknown` and `unsupported`.
    """

    judgment: str
    verdict: Literal["proved", "refuted", "bounded", "unknown", "unsupported"]
    line: int = 1
    expected: Literal["proved", "refuted"] = "proved"
    quantifier: str = "ground"
    witness: dict[str, str] | None = None
    declarations: str = ""
    derivation: Step | None = None
    invented: tuple[str, ...] = ()
    vacuous: bool = False
    bound: str = ""
    reason: str = ""
    _write_query: Callable[[], str] = field(default=str, repr=False)

    @property
    def query(self) -> str:
        """The question that Z3 answered, in standard SMT-LIB."""
        return self._write_query()

    @property
    def exit_code(self) -> int:
        return int(self.verdict != self.expected) if self.verdict in ("proved", "refuted") else UNDECIDED


@record
class Condition:
    """Something that the checker relied on, with Z3's verdict under `verify` or its derivation under `explain`."""

    line: int
    statement: str
    verdict: str
    derivation: Step | None = None
    reason: str = ""


@record
class CheckResult(Result):
    """Whether a program is accepted. `verified` and `explained` are None unless they were asked for."""

    file: str
    verdict: Literal["accepted", "rejected", "unsupported"]
    diagnostics: tuple[Message, ...] = ()
    verified: tuple[Condition, ...] | None = None
    explained: tuple[Condition, ...] | None = None

    @property
    def errors(self) -> tuple[Message, ...]:
        return tuple(message for message in self.diagnostics if message.severity == "error")

    @property
    def exit_code(self) -> int:
        if any(condition.verdict != "proved" for condition in self.verified or ()):
            return UNDECIDED
        return exit_code_of(self.verdict)


@record
class RunResult(CheckResult):
    """What a program did. `outcome` is None unless it was accepted, and `stop` says why it did not reach its end."""

    outcome: Outcome | None = None
    stdout: str = ""
    stderr: str = ""
    stop: Message | None = None
    status: int = 0
    trace: tuple[str, ...] = ()

    @property
    def exit_code(self) -> int:
        """The program's own `status` if it ran to its end, which `main` or `process::exit` may set."""
        return self.status if self.outcome == "ok" else exit_code_of(self.outcome or self.verdict)


@record
class DesugarResult(CheckResult):
    """A program as plain Rust. `source` is None where it is not accepted or has no translation."""

    source: str | None = None


@record
class Hazard:
    """An instantiation under which generic code changes meaning, and a program that shows it if one can be built."""

    kind: str
    item: str
    place: Message
    witness: dict[str, str]
    source: str | None


@record
class HazardsResult(CheckResult):
    """The hazards of a program. `examined` has each generic item, with `proved` where it is free of them."""

    hazards: tuple[Hazard, ...] = ()
    examined: tuple[Condition, ...] = ()

    @property
    def exit_code(self) -> int:
        if self.hazards:
            return 1
        return UNDECIDED if any(item.verdict != "proved" for item in self.examined) else exit_code_of(self.verdict)


@record
class Comparand(Result):
    """One row of a comparison.

    `source` is what was run, and `respelled` says that it is not what was given. `judgment` is as given, and empty
    for a program. `detail` is the witness, the first error, or why the run stopped. `differs` is set where verdict,
    outcome or output are not those of the row that `is_reference`.
    """

    source: str
    respelled: bool
    verdict: str
    judgment: str = ""
    outcome: Outcome | None = None
    stdout: str = ""
    detail: str = ""
    is_reference: bool = False
    differs: bool = False
