"""What a search for hazards finds."""

from typing import Literal

from semantics.diagnostics import Span
from semantics.records import record
from solver.decision import Verdict

Kind = Literal["collapse", "captured-values", "dead-arm", "lengthened-lifetime", "overlapping-impls"]


@record
class Hazard:
    """`witness` gives each parameter of `function` in source syntax. `source` is a whole program that shows it."""

    kind: Kind
    span: Span
    function: str
    message: str
    witness: dict[str, str]
    source: str | None


@record
class Examined:
    """A generic function or impl, and the verdict on the claim that it has no hazard."""

    name: str
    span: Span
    verdict: Verdict
    reason: str = ""


@record
class Findings:
    hazards: list[Hazard]
    examined: list[Examined]
