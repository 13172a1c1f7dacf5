"""What a proof can show for itself: the rules that were encoded, and the query."""

from collections.abc import Callable
from importlib import import_module

from semantics.model.judgments import Judgment
from semantics.model.printing import MESSAGE_BUDGET
from semantics.model.printing_judgments import show_judgment
from semantics.registry import RULES, Derivation
from semantics.rules.quantifiers import EVERY_TYPE, SOME_TYPE
from solver.encoding.encoder import Encoder
from solver.smtlib import comment

_RULE_MODULES = (
    "equality",
    "conversions",
    "traits.derivations",
    "decide",
    "coverage.type_arms",
    "coverage.regions",
)
"""Where the rules that the encoding names are registered, those that are quickest to load first."""
_AMONG_NAMED_TRAITS = " among the types whose trait members are named here"


def rules_of_proof(judgment: Judgment, cx: Encoder) -> Derivation:
    """That there is no counterexample to a `for`, or no witness for an `exists`, by the rules that Z3 was given."""
    for module in _RULE_MODULES:
        if not cx.rules_used.keys() <= RULES.keys():
            import_module(f"semantics.rules.{module}")
    used = [Derivation(RULES[name], RULES[name].conclusion, True) for name in cx.rules_used]
    statement = _Whole(judgment, cx)
    if judgment.quantifier == "for":
        return EVERY_TYPE.holds(statement, *used, note="Z3 finds no counterexample")
    return SOME_TYPE.fails(statement, "Z3 finds that there is no witness", *used)


def by_witness(judgment: Judgment, cx: Encoder, replayed: Derivation) -> Derivation:
    """That an `exists` holds, as its witness has been replayed."""
    return SOME_TYPE.holds(_Whole(judgment, cx), replayed)


class _Whole:
    def __init__(self, judgment: Judgment, cx: Encoder) -> None:
        self.judgment, self.program = judgment, cx.program

    def __str__(self) -> str:
        text = show_judgment(self.judgment, self.program)
        return text if len(text) <= 4 * MESSAGE_BUDGET else f"{text[: 4 * MESSAGE_BUDGET]} ..."


def query_writer(judgment: Judgment, cx: Encoder, goal: str) -> Callable[[], str]:
    """The script with a comment on each name, written only if someone asks."""

    def write() -> str:
        dialect = cx.dialect
        readings = [f"{name}={value}" for name, value in dialect.readings.items()]
        meaning = "there is no witness" if judgment.quantifier == "exists" else "the judgment holds"
        remarks = [
            show_judgment(judgment, cx.program),
            ", ".join([f"dialect {dialect.name}", *readings]),
            f"unsat means that {meaning}{_AMONG_NAMED_TRAITS * cx.leaves_out_traits}",
            *[f"sat may mean nothing, as {gap}" for gap in cx.script.gaps],
        ]
        lines = [*map(comment, remarks), "(set-logic ALL)", *cx.script.commented_lines(), f"(assert {goal})"]
        return "\n".join([*lines, "(check-sat)\n"])

    return write
