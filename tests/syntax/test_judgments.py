import pytest

from semantics.syntax.parser import parse_claim
from tests.syntax.parsing import claim, errors, parse_cleanly, shape

JUDGMENTS = {
    "A | B != B": "(EqualJudgment (UnionType A B) B negated)",
    "T ~> enum(u8, T) at 0": "(ConvertsJudgment T (EnumType u8 T) 0)",
    "'a: 'b": "(BoundJudgment 'a 'b)",
    "(A | B): Copy + 'a": "(BoundJudgment (UnionType A B) (TraitBound Copy) 'a)",
    "fn(A) -> B == C": "(EqualJudgment (FnType A B) C)",
    "const 1u8 ~> u8": "(ConvertsJudgment (ConstType 1) u8)",
    "useful(A | B; _: A, _)": "(MatchJudgment useful (UnionType A B) (TypedPattern (WildPattern) A) (WildPattern))",
    "exhaustive(!;)": "(MatchJudgment exhaustive (NeverType))",
    "x: A | B |- x | 1 : B": "(TypingJudgment (Assumption x (UnionType A B)) (| x 1) B)",
    "|- -1 : i8": "(TypingJudgment (Unary - 1) i8)",
    "not A: X and B: X or (C: X) => D: X => E: X": (
        "(Connective => (Connective or (Connective and (NotJudgment (BoundJudgment A (TraitBound X))) "
        "(BoundJudgment B (TraitBound X))) (BoundJudgment C (TraitBound X))) "
        "(Connective => (BoundJudgment D (TraitBound X)) (BoundJudgment E (TraitBound X))))"
    ),
}


@pytest.mark.parametrize("text", JUDGMENTS)
def test_judgment(text):
    assert shape(claim(text).body) == JUDGMENTS[text]


@pytest.mark.parametrize("quantifier", ["for", "exists", "generic"])
def test_quantifier_after_declarations(quantifier):
    stated = claim(f"struct S; enum E {{ V }} {quantifier}<T: Copy, 'a> T == S")
    assert (stated.quantifier, [param.name for param in stated.generics.params]) == (quantifier, ["T", "'a"])


def test_claims_are_items_in_a_file():
    file = parse_cleanly("prove A == A;\nfn prove() {}\nrefute A == B;")
    assert ([each.expects for each in file.claims], len(file.items)) == (["prove", "refute"], 1)


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("A = B", "write `==`"),
        ("A -> B", "write `~>`"),
        ("A == A && B == B", "write `and`"),
        ("A | B", "a judgment is"),
        ("for<T> exists<U> T == U", "one quantifier"),
        ("A ~> enum(A) at first", "count from 0"),
        ("x: A |- x", "the expression's type"),
        ("useful(A;)", "the last one"),
        ("struct S;", "state one"),
        ("", "state one"),
    ],
)
def test_malformed_judgment_says_what_to_change(text, advice):
    ((_, error),) = errors(text, parse_claim)
    assert advice in error.help
