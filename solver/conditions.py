"""Z3's second opinion on what the checker relied on."""

from collections.abc import Iterator

from semantics.checker.program import CheckedProgram, Definition
from semantics.limits import SOLVER_SECONDS
from semantics.model.core import SideCondition
from semantics.model.judgments import And, Judgment
from solver.backend import Deadline, GaveUp
from solver.decide import decide_closed
from solver.decision import Decision
from solver.encoding.encoder import Setting


def reprove(checked: CheckedProgram, *, timeout: float = SOLVER_SECONDS) -> Iterator[tuple[SideCondition, Decision]]:
    """Each side condition with its verdict. Those of one body are put to Z3 together, and apart only if that fails."""
    by_body: dict[Definition, list[SideCondition]] = {}
    for definition, condition in checked.conditions():
        by_body.setdefault(definition, []).append(condition)
    for definition, conditions in by_body.items():
        together = _decide(checked, definition, conditions, timeout)
        for condition in conditions:
            is_settled = together.verdict == "proved" or len(conditions) == 1
            yield condition, together if is_settled else _decide(checked, definition, [condition], timeout)


def _decide(
    checked: CheckedProgram, definition: Definition, conditions: list[SideCondition], timeout: float
) -> Decision:
    judgment = Judgment("generic", definition.generics, And(tuple([each.formula for each in conditions])))
    module = definition.scope.module.path if definition.scope else ""
    try:
        setting = Setting(checked.program, definition.generics, Deadline(timeout), is_quantified=False, module=module)
        return decide_closed(judgment, setting)
    except GaveUp as reason:
        return Decision("unknown", reason=str(reason))
