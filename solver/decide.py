"""Deciding one judgment: encode it, ask Z3, and replay what Z3 found."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial

from semantics.diagnostics import InternalFault
from semantics.limits import SOLVER_SECONDS, deep_stack
from semantics.model.declarations import Program
from semantics.model.judgments import Judgment
from semantics.model.printing_judgments import Statement
from solver.backend import Deadline, GaveUp, Session, session
from solver.decision import Decision, Verdict
from solver.encoding.encoder import Encoder, Setting
from solver.encoding.formulas import Encoded, encode_judgment
from solver.evidence import query_writer, rules_of_proof
from solver.smtlib import Holds, and_, not_

_EFFORTS = 3
"""How many times a judgment is encoded, each time looking further inside its variables, while it stays open."""


@deep_stack
def decide(judgment: Judgment, program: Program, *, timeout: float = SOLVER_SECONDS) -> Decision:
    """The verdict on a judgment. Whatever the reference rules can check of it, they have."""
    deadline = Deadline(timeout)
    try:
        if judgment.quantifier in ("for", "exists"):
            setting = partial(Setting, program=program, generics=judgment.generics, deadline=deadline)
            return _decide_quantified(judgment, partial(setting, is_quantified=True))
        decision = decide_closed(judgment, Setting(program, judgment.generics, deadline, is_quantified=False))
    except GaveUp as reason:
        return Decision("unknown", reason=str(reason))
    return decision if decision.verdict == "unknown" else _replayed(decision, judgment, program)


def decide_closed(judgment: Judgment, setting: Setting) -> Decision:
    """Z3's own verdict on a judgment that has nothing to substitute."""
    encoded = encode_judgment(setting, judgment)
    script, goal = encoded.cx.script, not_(encoded.claim)
    write_query = query_writer(judgment, encoded.cx, goal)
    with session(script.text(), setting.deadline) as z3:
        if not z3.allows(goal):
            return Decision("proved", vacuous=_is_vacuous(z3, encoded), write_query=write_query)
        if script.gaps and z3.allows(encoded.claim):
            return Decision("unknown", reason="; ".join(script.gaps), write_query=write_query)
    return Decision("refuted", write_query=write_query)


def _replayed(decision: Decision, judgment: Judgment, program: Program) -> Decision:
    from semantics.rules.decide import replay

    derivation = replay(judgment, program, {})
    if derivation.holds != (decision.verdict == "proved"):
        statement = Statement(judgment.formula, program)
        raise InternalFault(f"Z3 has {decision.verdict} `{statement}`, and the reference rules disagree")
    return replace(decision, derivation=derivation)


def _decide_quantified(judgment: Judgment, setting: Callable[..., Setting]) -> Decision:
    decision, cx = _attempt(judgment, setting())
    for effort in range(1, _EFFORTS):
        if decision.verdict in ("proved", "refuted"):
            break
        try:
            decision, cx = _attempt(judgment, setting(effort=effort))
        except GaveUp:
            break
    if decision.witness is not None or not cx.leaves_out_traits:
        return decision
    return _with_other_traits(judgment, partial(setting, effort=cx.universe.effort), decision, cx)


def _with_other_traits(judgment: Judgment, setting: Callable[..., Setting], so_far: Decision, cx: Encoder) -> Decision:
    """In union, the trait members that nothing names come in only once no witness is found without them."""
    decision = so_far if so_far.verdict == "unknown" else _attempt(judgment, setting(any_traits=True))[0]
    if decision.verdict != "unknown":
        return decision
    from solver.witnesses.traits import candidates

    with suppress(GaveUp):
        for traits in candidates(cx):
            found, _ = _attempt(judgment, setting(program=traits.program, traits=traits.members))
            if found.witness is not None:
                return traits.declared_in(found)
    return decision


def _attempt(judgment: Judgment, setting: Setting) -> tuple[Decision, Encoder]:
    """Look for a counterexample to a `for`, or a witness for an `exists`. If there can be none, that is a proof."""
    is_for = judgment.quantifier == "for"
    encoded = encode_judgment(setting, judgment)
    cx = encoded.cx
    goal = and_(encoded.bounds, not_(encoded.claim) if is_for else encoded.claim)
    write_query = query_writer(judgment, cx, goal)
    with session(cx.script.text(), setting.deadline) as z3:
        with z3.scope(f"(assert {goal})"):
            has_model = z3.is_satisfiable()
            if has_model or (cx.has_used("enums") and cx.enums.is_unrolled):
                from solver.witnesses.search import find_witness, undecided

                found = find_witness(judgment, cx, z3) if has_model and not setting.any_traits else undecided(cx)
                return replace(found, write_query=write_query), cx
        vacuous = is_for and not cx.leaves_out_traits and _is_vacuous(z3, encoded)
    verdict: Verdict = "proved" if is_for else "refuted"
    return Decision(verdict, derivation=rules_of_proof(judgment, cx), vacuous=vacuous, write_query=write_query), cx


def _is_vacuous(z3: Session, encoded: Encoded) -> bool:
    return type(encoded.premises) is not Holds and not z3.allows(encoded.premises)
