"""Near misses are rejected for many different reasons."""

import os
import sys

import pytest

from properties.choices import SeededChoices
from properties.programs.claims.behaviour import check, run
from properties.programs.generator.programs import draw_program
from properties.programs.near_misses.drawing import SMALL_AND_VARIED, draw_near_miss, slips_of, with_slip
from properties.programs.near_misses.slips import SLIPS
from semantics.dialects import DIALECTS
from semantics.registry import Rule, all_rules

THOROUGH = "SUMLAB_EVERY_RULE" in os.environ
"""The last few rules take most of the draws, so by default half of them may go unreached."""
MOST_DRAWS = 3_000 if THOROUGH else 60


def complaints(program, dialect):
    return check(program.text, dialect).checked.diagnostics


@pytest.mark.parametrize("slip", SLIPS.values(), ids=SLIPS)
def test_a_slip_can_draw_a_complaint_from_an_accepted_program(slip):
    dialect = next(dialect for dialect in DIALECTS.values() if slip in slips_of(dialect))
    for number in range(100):
        choices = SeededChoices(number)
        program = draw_program(choices, dialect, SMALL_AND_VARIED._replace(always=slip.features))
        missed = with_slip(choices, dialect, program, slip)
        if missed and complaints(missed, dialect) and not complaints(program, dialect):
            return
    pytest.fail("the checker never minds it")


def rules_of_programs():
    """The rules that only a program can use. Judgments reach the reference rules, and `typing`."""
    rules = all_rules()
    modules = [module for name, module in sys.modules.items() if name.startswith("semantics.rules")]
    of_judgments = {value.name for module in modules for value in vars(module).values() if isinstance(value, Rule)}
    return [rule for name, rule in rules.items() if name not in of_judgments and name != "typing"]


def test_the_rules_of_programs_fire_and_refuse():
    before = {rule: (rule.fired, rule.refused) for rule in rules_of_programs()}

    def unreached():
        return [
            rule
            for rule, (fired, refused) in before.items()
            if rule.fired == fired or (rule.can_refuse and rule.refused == refused)
        ]

    for number in range(MOST_DRAWS):
        for name in sorted({name for rule in unreached() for name in rule.sections or ["rust"]}):
            others = DIALECTS[name].other_readings()
            dialect = others[number // 2 % len(others)] if others and number % 2 else DIALECTS[name]
            run(draw_near_miss(SeededChoices(number), dialect).text, dialect)
    left = [rule.name for rule in unreached()]
    assert len(left) <= (0 if THOROUGH else len(before) / 2), left
