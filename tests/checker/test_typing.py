"""The formulas that stand for a typing judgment bracket what the checker does with each instance."""

from itertools import product

import pytest

from semantics.checker.typing import reduce_typing
from semantics.dialects import DIALECTS
from semantics.model.judgments import Judgment
from semantics.resolve.claims import resolve_claims
from semantics.rules.decide import replay
from semantics.source import source_from_text
from semantics.syntax.parser import parse_file

ITEMS = """
struct A; struct B; struct Own; enum Lamp { On(u8), Off }
trait Ripe { fn age(&self) -> u8 { 0 } }
impl Ripe for A {} impl Ripe for B {} impl Ripe for Own {}
impl Own { fn age(&self) -> bool { true } }
trait Heavy { fn weight(&self) -> u8 { 0 } } impl Heavy for A {} impl Heavy for B {} impl Heavy for &A {}
fn same<X>(x: X) -> X { x }
fn ripe<X: Ripe>(x: X) -> u8 { 0 }
"""
VALUES = {
    "rust": ["A", "Own", "u8", "!", "()", "&'static A", "&'static &'static A", "Option<u8>", "Box<A>"],
    "union": ["A | B", "A | u8", "Ripe | u8"],
    "type-set": ["A | B", "A | u8", "const 1u8 | A"],
    "anon-enum": ["enum(A)", "enum(u8, A)", "enum(u8, u8)"],
    "variant-cast": ["Lamp", "Lamp::On"],
    "variant-infer": ["Lamp", "Lamp::On"],
}
EXACT = {
    "rust": [
        "t: T |- t : T",
        "t: T |- t : u8",
        "t: Option<T>, u: T |- match t { Some(x) => x, None => u } : T",
        "t: Option<T> |- match t { None => 1 } : u8",
        "t: T, c: bool |- if c { Some(t) } else { Some(1) } : Option<u8>",
        "t: T |- (t, 1) : (T, u8)",
        "t: T |- Some(t) : Option<T>",
        "t: T |- { let kept = same(t); kept } : T",
        "t: Vec<T> |- t.len() : usize",
        "t: Vec<T> |- t : Vec<U>",
    ],
    "union": [
        "t: T |- t : T | u8",
        "t: T | A |- t : U | A",
        "t: T |- t : Ripe | u8",
        "t: T | A |- match t { _ as T => 1, _ as A => 2 } : u8",
    ],
    "type-set": ["t: T |- become t : T | u8", "t: T | u8 |- become t : U", "t: T |- t : T | u8"],
    "anon-enum": [
        "t: T |- t as enum : enum(u8, T)",
        "t: T |- (t as enum, true) : (A, bool)",
        "t: T |- t as enum.1 : enum(u8, T)",
        "t: T |- t as enum.0 : enum(u8, T)",
        "t: enum(T, A) |- t as enum : enum(A, U, u8)",
    ],
    "variant-cast": ["t: T |- t : Lamp"],
    "variant-infer": ["t: T |- t : Lamp"],
}
INEXACT = {
    "rust": [
        "t: T |- t : U",
        "t: T |- t.age() : u8",
        "t: T |- t.weight() : u8",
        "t: T |- t.clone() : T",
        "t: &T |- t : &U",
        "t: T |- ripe(t) : u8",
        "t: T |- t + 1 : T",
        "|- 1 : T",
        "t: T, u: U |- { let x = if true { t } else { u }; x } : T",
        "t: T |- { let x = t; Ripe::age(&x) } : u8",
        "t: Result<u8, T> |- Ok(t?) : Result<u8, U>",
    ],
    "union": [
        "|- 1 : T | u16",
        "t: T | B |- t.weight() : u8",
        "t: T |- (t, A) : (U, A | B)",
        "t: Result<u8, T> |- Ok(t?) : Result<u8, U | A>",
    ],
    "type-set": [
        "|- become 1 : T | u16",
        "t: T | A |- match t { _: T => 1, A => 2 } : u8",
        "t: T | Option<bool> |- match t { Some(_) => 1, _ => 2 } : u8",
    ],
    "anon-enum": [
        "t: T |- t as enum : U",
        "t: enum(T, A) |- match t { _: A => 1 } : u8",
        "t: enum(T, A) |- match t { x: impl Ripe => x.age(), _ => 0 } : u8",
    ],
}


def typings(table):
    return [(dialect, text) for dialect, texts in table.items() for text in texts]


def check_bracket(dialect, text):
    """Compare the reduction with the checker on every pair of values, and give it with the verdicts seen."""
    claims = "".join(f"prove {value} == u8;" for name in dict.fromkeys(["rust", dialect]) for value in VALUES[name])
    source = source_from_text(f"{ITEMS} prove for<T, U> {text}; {claims}")
    program, (claim, *others) = resolve_claims(source, parse_file(source), DIALECTS[dialect])
    judgment = claim.judgment
    reduction = reduce_typing(judgment.formula, program, "for")
    values = [other.judgment.formula.left for other in others]
    seen = set()
    for pair in product(values, values[::3] if "U" in text else values[:1]):
        chosen = dict(zip(judgment.generics.params, pair, strict=True))
        formulas = reduction.sufficient, judgment.formula, reduction.necessary
        verdicts = [bool(replay(Judgment("for", judgment.generics, each), program, chosen)) for each in formulas]
        assert verdicts == sorted(verdicts), (chosen, verdicts)
        assert not reduction.exact or verdicts[0] == verdicts[2], chosen
        seen.add(verdicts[1])
    return reduction, seen


@pytest.mark.parametrize(("dialect", "text"), typings(EXACT))
def test_side_conditions_capture_the_checker(dialect, text):
    reduction, _ = check_bracket(dialect, text)
    assert reduction.exact, reduction.reason


@pytest.mark.parametrize(("dialect", "text"), typings(INEXACT))
def test_choices_that_depend_on_the_instance_prove_nothing(dialect, text):
    reduction, seen = check_bracket(dialect, text)
    assert not reduction.exact
    assert True in seen
