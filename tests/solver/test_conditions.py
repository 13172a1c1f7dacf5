"""`check --verify` catches a checker that relies on something false."""

import pytest

import sumlab
from semantics.checker.program import CheckedProgram
from semantics.diagnostics import InternalFault
from semantics.model.core import SideCondition
from semantics.model.judgments import Converts

WIDENING = "fn widen<T>(value: T | u8) -> T | u8 | bool { become value }"


def test_each_condition_gets_a_verdict():
    verified = sumlab.check(WIDENING, "type-set", verify=True).verified
    assert any("~>" in each.statement for each in verified)
    assert {each.verdict for each in verified} == {"proved"}


def test_a_false_condition_among_true_ones_is_found(monkeypatch):
    honest = CheckedProgram.conditions

    def with_narrowing(checked):
        for definition, condition in honest(checked):
            yield definition, condition
            if isinstance(formula := condition.formula, Converts):
                yield definition, SideCondition(Converts(formula.target, formula.source), condition.span)

    monkeypatch.setattr(CheckedProgram, "conditions", with_narrowing)
    with pytest.raises(InternalFault, match="Z3 refutes"):
        sumlab.check(WIDENING, "type-set", verify=True)


def test_a_match_sees_the_private_fields_of_its_own_module():
    source = "mod vault { enum Never {} struct Sealed(Never); fn open(x: Option<Sealed>) { match x { None => {} } } }"
    assert {each.verdict for each in sumlab.check(source, verify=True).verified} == {"proved"}
