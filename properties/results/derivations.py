"""The plain JSON form of a derivation."""

from typing import TypedDict

from semantics.registry import Derivation

MOST_STEPS = 2_000
MOST_DEPTH = 100


class Step(TypedDict):
    """One use of a rule. Where it does not hold, `note` says why or a premise fails."""

    rule: str
    statement: str
    holds: bool
    note: str
    premises: list["Step"]


def plain_derivation(derivation: Derivation) -> Step:
    """The derivation as a tree of bounded size. A shared step shows its premises once, and a cut is noted."""
    expanded: set[Derivation] = set()
    room = MOST_STEPS

    def plain(step: Derivation, depth: int) -> Step:
        nonlocal room
        room -= 1
        premises: list[Step] = []
        remark = ""
        if step.premises and step in expanded:
            remark = "derived above"
        else:
            expanded.add(step)
            for premise in step.premises if depth < MOST_DEPTH else ():
                if room > 0 or not premise.holds:
                    premises.append(plain(premise, depth + 1))
            if hidden := len(step.premises) - len(premises):
                remark = f"premises not shown: {hidden:,}"
        note = "; ".join(part for part in (step.note, remark) if part)
        return Step(rule=step.rule.name, statement=str(step.statement), holds=step.holds, note=note, premises=premises)

    return plain(derivation, 0)


def rules_used(derivation: Derivation) -> tuple[str, ...]:
    """The names of a derivation's rules, each once, from the conclusion up."""
    return tuple(dict.fromkeys(step.rule.name for step in derivation.steps()))
