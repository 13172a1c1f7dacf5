"""What the generators of programs promise."""

import os
import subprocess
import sys
from collections import Counter
from functools import cache

import pytest

from properties.choices import Choices, SeededChoices
from properties.programs.claims.behaviour import run
from properties.programs.generator.calls import call
from properties.programs.generator.features import FEATURES, Profile
from properties.programs.generator.programs import draw_program, start
from properties.programs.model.terms import NOTHING, WILDCARD, Arm, Binding, Function, Generic, Match, TypeArm
from properties.programs.model.types import TEXT, U8, UNIT, Parameter, Sum, erased, is_short_lived
from semantics.dialects import DIALECTS
from solver.conditions import reprove
from tests.cases import ROOT

COUNT = 40
each_dialect = pytest.mark.parametrize("name", DIALECTS)


@cache
def sample(name):
    """Programs with their runs. Every third is written for, and checked under, some other reading."""
    default = DIALECTS[name]
    others = default.other_readings() or [default]
    dialects = [others[number // 3 % len(others)] if number % 3 == 2 else default for number in range(COUNT)]
    drawn = [(draw_program(SeededChoices(number), dialect), dialect) for number, dialect in enumerate(dialects)]
    return [(program, run(program.text, dialect)) for program, dialect in drawn]


@each_dialect
def test_nine_in_ten_are_accepted(name):
    rejected = [f"{ran.summary}\n{ran.source}" for _, ran in sample(name) if ran.errors]
    assert len(rejected) <= COUNT / 10, min(rejected, key=len)


@each_dialect
def test_most_run_to_their_end_and_print(name):
    assert sum(ran.outcome == "ok" and bool(ran.stdout) for _, ran in sample(name)) >= 0.7 * COUNT


@each_dialect
def test_none_uses_a_moved_value(name):
    causes = Counter(ran.execution.cause for _, ran in sample(name) if ran.execution)
    assert not causes["moved-value"]
    assert not causes["uninitialised-variable"]


@each_dialect
def test_z3_proves_what_the_checker_relied_on(name):
    accepted = [ran for _, ran in sample(name) if not ran.errors][:8]
    verdicts = [(decision.verdict, ran.source) for ran in accepted for _, decision in reprove(ran.checked)]
    assert verdicts
    assert [source for verdict, source in verdicts if verdict == "refuted"] == []


@pytest.mark.parametrize("feature", FEATURES)
def test_a_feature_is_used_when_it_is_on_and_never_when_it_is_off(feature):
    dialect = next(dialect for dialect in reversed(DIALECTS.values()) if FEATURES[feature].applies(dialect))

    def is_used(profile, count):
        return any(feature in draw_program(SeededChoices(n), dialect, profile).features for n in range(count))

    assert is_used(Profile(always=(feature,)), 200)
    if feature not in ("enums", "traits"):  # Variant types need enums, and other features bring in methods.
        assert not is_used(Profile(never=(feature,), size=2, functions=1), 15)


@each_dialect
def test_the_short_cuts_of_seeded_choices_change_nothing(name):
    class Plain(Choices):
        __init__, below = SeededChoices.__init__, SeededChoices.below
        chance, index = SeededChoices.chance, SeededChoices.index

    for number in range(10):
        assert draw_program(Plain(number), DIALECTS[name]) == draw_program(SeededChoices(number), DIALECTS[name])


def test_a_seed_gives_one_text_whatever_the_hash_seed():
    script = (
        "from properties.choices import SeededChoices\n"
        "from properties.programs.near_misses.drawing import draw_near_miss\n"
        "from semantics.dialects import DIALECTS\n"
        "print([draw_near_miss(SeededChoices(n), d).text for d in DIALECTS.values() for n in range(20)])"
    )
    texts = {
        subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, env={**os.environ, "PYTHONHASHSEED": seed})
        for seed in ("1", "2")
    }
    assert len(texts) == 1


def test_no_type_argument_is_taken_from_a_pattern_that_leaves_out_a_lifetime():
    cx = start(SeededChoices(0), DIALECTS["anon-enum"], Profile(rarity=0))
    own, named = Parameter("T"), Sum((erased(TEXT), U8), indexed=True)
    body = Match(NOTHING, (Arm(TypeArm(WILDCARD, (named,)), NOTHING),))
    function = Function("pick", (Generic("T"),), (Binding("value", own),), UNIT, body)
    assert not any(is_short_lived(call(cx, function, 0).type_arguments[0]) for _ in range(20))
