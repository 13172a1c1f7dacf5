"""What the generator of judgments reaches, and that the checks on Z3 can fail."""

import pytest

from properties.choices import SeededChoices
from properties.claims import agreement
from properties.judgments.brute_force import search_instances
from properties.judgments.deciding import prove_law, resolve
from properties.judgments.formulas import FEATURES, draw_judgment, measure_judgment, with_vocabulary
from properties.stating import Fails
from semantics.dialects import DIALECTS, PROPOSALS
from solver import widths
from solver.decision import Decision

SETS = DIALECTS["type-set"]


@pytest.mark.parametrize("dialect", PROPOSALS.values(), ids=PROPOSALS)
def test_generated_judgments_are_well_formed_and_of_every_form(dialect):
    cases = [draw_judgment(SeededChoices(seed), dialect) for seed in range(800)]
    for case in cases[:100]:
        resolve(case, dialect)
    lacking = set(FEATURES).difference(*(measure_judgment(case)[1] for case in cases))
    assert lacking == {"set": {"index"}, "indexed": set(), "none": {"index", "nested sums"}}[dialect.sums]


@pytest.mark.parametrize(
    ("judgment", "is_found"),
    [
        ("for<T, U> T | A == U | A => T == U", True),
        ("for<T> T ~> A | B => T == A or T == B or T == !", True),
        ("for<T> T: Red => T: Blue", True),
        ("for<'a, 'b> 'a: 'b => 'b: 'a", True),
        ("for<const N: usize> [A; N] != [A; 2]", True),
        ("exists<T> Vec<T> == Vec<A | B>", True),
        ("for<T, U> T | U == U | T", False),
        ("for<T: Deep> T: Red", False),
        ("exists<T> T == Vec<T>", False),
    ],
)
def test_brute_force_finds_small_instances(judgment, is_found):
    assert (search_instances(with_vocabulary(judgment), SETS, 200) is not None) == is_found


@pytest.mark.parametrize(
    ("judgment", "cause"),
    [("for<T> T | A == T", "a small substitution breaks a proof"), ("A | B == A", "the verdicts differ")],
)
def test_a_false_proof_is_noticed(monkeypatch, judgment, cause):
    monkeypatch.setattr(agreement, "decide", lambda *_: Decision("proved"))
    _, outcome = agreement.compare_with_rules(with_vocabulary(judgment), SETS, 20)
    assert isinstance(outcome, Fails)
    assert outcome.cause == cause


def test_a_vacuous_law_is_not_proved():
    assert prove_law(with_vocabulary("for<T> T == Vec<T> => T == A"), SETS, "").verdict == "unknown"


@pytest.mark.parametrize("law", [widths.INDEX_UNIQUE, widths.ROUND_TRIP])
def test_laws_at_any_width_rest_on_assigning_before_substitution(law):
    late = "(and (in-range {0}) (= (substituted (select variants {0})) (substituted source)))"
    premise = law.premise.replace("(assigned i)", late.format("i")).replace("(assigned k)", late.format("k"))
    assert law.decide()[0] == "proved"
    assert law._replace(premise=premise).decide()[0] == "unknown"
