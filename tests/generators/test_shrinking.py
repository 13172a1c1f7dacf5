"""A counterexample comes out as a person would post it."""

import re
from functools import cache
from itertools import islice

import pytest

from properties.campaign.sampling import Sample
from properties.campaign.shrinking import shrunk
from properties.choices import SeededChoices
from properties.programs.claims.behaviour import run
from properties.programs.claims.impls import IMPL_COHERENCE
from properties.programs.claims.soundness import SOUNDNESS
from properties.programs.generator.programs import draw_program
from properties.programs.near_misses.drawing import SMALL_AND_VARIED
from properties.programs.shrinking.candidates import smaller
from semantics.dialects import DIALECTS, RUST
from semantics.limits import deep_stack

UNSOUND = ("union", "type-set", "variant-infer")


@cache
@deep_stack
def counterexamples(name):
    dialect, failures = DIALECTS[name], {}
    for search in SOUNDNESS.searches[1:3]:
        if search.where(dialect):
            sample = Sample(search, dialect, "shrinking").fill(search.examples, until_failure=True)
            failures |= {cause: (search, failure) for cause, failure in sample.failures.items()}
    assert failures
    return [shrunk(search, dialect, cause, failure) for cause, (search, failure) in failures.items()]


@pytest.mark.parametrize("name", UNSOUND)
def test_it_is_short_and_declares_nothing_that_it_does_not_use(name):
    for found in counterexamples(name):
        assert found.source.count("\n") <= 16, found.source
        for declared in re.findall(r"\b(?:struct|enum|trait|type|fn) (\w+)", found.source):
            assert declared == "main" or len(re.findall(rf"\b{declared}\b", found.source)) > 1, found.source


@pytest.mark.parametrize("name", UNSOUND)
def test_it_still_goes_wrong_and_says_why_it_was_let_in(name):
    for found in counterexamples(name):
        assert run(found.source, DIALECTS[name]).outcome in ("stuck", "undefined")
        assert found.derivation["holds"]


def test_no_step_makes_a_program_use_a_moved_value():
    runs = [
        run(candidate.text, RUST)
        for number in range(4)
        for candidate in islice(smaller(draw_program(SeededChoices(number), RUST, SMALL_AND_VARIED)), 0, 40, 3)
    ]
    assert sum(ran.is_complete for ran in runs) > 20
    assert [ran.source for ran in runs if ran.outcome in ("stuck", "undefined")] == []


def test_a_reading_that_only_asks_for_a_bound_is_not_taken_for_a_repair():
    dialect, (search,) = DIALECTS["union"], IMPL_COHERENCE.searches
    sample = Sample(search, dialect, "siblings").fill(search.examples, until_failure=True)
    ((cause, failure),) = sample.failures.items()
    assert shrunk(search, dialect, cause, failure).repaired_by == ()
