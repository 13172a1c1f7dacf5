"""Every program and file of judgments in the tests and the examples comes out as its comments say."""

import pytest

import sumlab
from tests.cases import cases


def described(result):
    return [(error.line, error.code, error.message) for error in result.errors]


@pytest.mark.parametrize("case", cases(lambda case: case.claim_count))
def test_judgments_come_out_as_written(case):
    results = sumlab.prove_all(case.text)
    assert [(r.line, r.judgment, r.verdict, r.witness, r.reason) for r in results if r.verdict != r.expected] == []
    assert len(results) == case.claim_count


@pytest.mark.parametrize("case", cases(lambda case: case.errors))
def test_wrong_programs_get_just_their_errors(case):
    result = sumlab.check(case.text)
    assert result.verdict == "rejected", described(result)
    assert {error.line for error in result.errors} == set(case.errors), described(result)
    for line, codes in case.errors.items():
        assert codes <= {error.code for error in result.errors if error.line == line}, described(result)


@pytest.mark.parametrize("case", cases(lambda case: case.has_main and not case.errors and not case.claim_count))
def test_programs_run_as_expected(case):
    result = sumlab.run(case.text)
    assert result.verdict == "accepted", described(result)
    assert (result.outcome, result.stdout) == (case.outcome, case.stdout), result.stop


@pytest.mark.parametrize("case", cases(lambda case: not case.errors and not case.claim_count))
def test_z3_confirms_what_the_checker_relied_on(case):
    result = sumlab.check(case.text, verify=True)
    assert result.verdict == "accepted", described(result)
    assert [condition for condition in result.verified if condition.verdict != "proved"] == []
