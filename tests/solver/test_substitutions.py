"""With its variables pinned to large types, a generated judgment gets the verdict of the reference rules."""

import pytest

from properties.choices import SeededChoices
from properties.judgments.deciding import resolve
from properties.judgments.formulas import Stated, draw_judgment
from properties.judgments.types import Types
from properties.judgments.vocabulary import TYPES
from semantics.dialects import PROPOSALS
from semantics.model import judgments as j
from semantics.model.types import Param
from semantics.rules.decide import replay
from solver.decide import decide

CASES = 50


def with_every_type(stated):
    missing = "".join(f"{each}\n" for each in TYPES.values() if each not in stated.declarations)
    return Stated(stated.judgment, stated.declarations + missing)


@pytest.mark.parametrize("dialect", PROPOSALS.values(), ids=PROPOSALS)
def test_pinned_variables_agree_with_the_rules(dialect):
    verdicts = set()
    for seed in range(CASES):
        choices = SeededChoices(f"pinned/{seed}")
        stated = draw_judgment(choices, dialect, ["for"])
        if "|-" in stated.judgment or "'a" in stated.judgment or ", const " in stated.judgment:
            continue
        judgment, program = resolve(with_every_type(stated), dialect)
        values = {each: Types(choices, dialect).any(3) for each in judgment.generics.params if type(each) is Param}
        pins = j.And(tuple(j.Equal(*pair) for pair in values.items()))
        pinned = decide(j.Judgment("for", judgment.generics, j.Implies(pins, judgment.formula)), program)
        holds = replay(judgment, program, values).holds
        assert pinned.verdict == ("proved" if holds else "refuted"), (stated.text, values)
        assert holds or decide(judgment, program).verdict != "proved", (stated.text, values)
        verdicts.add(pinned.verdict)
    assert verdicts == {"proved", "refuted"}
