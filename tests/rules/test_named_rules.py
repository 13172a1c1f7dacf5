"""Each rule of the three sum proposals is seen to accept and, if it can, to refuse."""

import pytest

import sumlab
from semantics.registry import all_rules
from tests.rules.support import holds, sum_cases

DIALECTS = ("union", "anon-enum", "type-set")
DECLARATIONS = "trait Ripe {} struct Pear; impl Ripe for Pear {}"
JUDGMENTS = [
    ("union", "(A | B) | (B | C) == C | B | A", True),
    ("union", "Vec<A | B> == Vec<A | C>", False),
    ("union", "Pear ~> Ripe | A", True),
    ("union", "B ~> Ripe | A", False),
    ("union", "Pear | Ripe: Ripe", True),
    ("union", "Pear | A: Ripe", False),
    ("union", "exhaustive(Pear | Ripe; _ as Ripe, _ as Pear + Ripe)", True),
    ("union", "exhaustive(A | Ripe; _ as Ripe, _ as A)", False),
    ("type-set", "A | ! == A", True),
    ("type-set", "A | B ~> B | C", False),
    ("type-set", "generic<T> exhaustive(T | A; _: A, _: T)", True),
    ("type-set", "exhaustive(bool | const true; true, false)", True),
    ("anon-enum", "enum(A, B) == enum(A, B)", True),
    ("anon-enum", "enum(A, B) == enum(B, A)", False),
    ("anon-enum", "generic<T> T ~> enum(A, T) at 1", True),
    ("anon-enum", "exhaustive(enum(A, A, B); _: A, enum.2(_))", True),
    ("anon-enum", "A ~> enum(A, A)", False),
    ("anon-enum", "enum(A, enum(B, C)) ~> enum(C, B, A)", True),
    ("anon-enum", "enum(A, enum(B, C)) ~> enum(B, A)", False),
    ("anon-enum", "generic<'c, 'a: 'c, 'b: 'c> enum(&'a A, &'b A) ~> enum(&'c A)", True),
    ("anon-enum", "generic<'a, 'b> enum(&'a A, &'b A) ~> enum(&'a A)", False),
]


def decided(dialect, judgment):
    return holds(f"{DECLARATIONS} prove {judgment};", dialect)


@pytest.mark.parametrize(("dialect", "judgment", "expected"), JUDGMENTS)
def test_reference_rules_decide(dialect, judgment, expected):
    assert decided(dialect, judgment) is expected


def test_each_rule_fires_and_refuses():
    rules = [rule for rule in all_rules().values() if not rule.sections.keys().isdisjoint(DIALECTS)]
    before = {rule: (rule.fired, rule.refused) for rule in rules}
    for dialect, judgment, _ in JUDGMENTS:
        decided(dialect, judgment)
    for (case,) in (each.values for each in sum_cases(*DIALECTS)):
        (sumlab.run if case.has_main else sumlab.check)(case.text)
    assert [rule.name for rule in rules if rule.fired == before[rule][0]] == []
    assert [rule.name for rule in rules if rule.can_refuse and rule.refused == before[rule][1]] == []
