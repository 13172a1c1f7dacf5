"""Witnesses are small, repeat from run to run, and can be pasted back."""

import pytest

import sumlab
from semantics.diagnostics import InternalFault
from solver.encoding.lifetimes import Lifetimes
from solver.smtlib import TRUE

TRAITS = """
trait Tall {}
trait Giant: Tall { const HEIGHT: u32; fn grow<'a, S: Tall>(&'a mut self, soil: &S) -> Self; }
trait Bears { type Fruit: Giant; }
"""


@pytest.mark.parametrize(
    ("dialect", "judgment", "witness"),
    [
        ("type-set", "for<T, U> T | A == U | A => T == U", {"T": "!", "U": "A"}),
        ("type-set", "for<T> T ~> A | B | Vec<C> => T ~> A | B", {"T": "Vec<C>"}),
        ("type-set", "exists<T> not T ~> A | B and not T ~> B | C and not T ~> A | C", {"T": "X"}),
        ("type-set", "exists<const N: i8> const N != const 0i8 and const N != const 1i8", {"N": "-1"}),
        ("anon-enum", "for<T> u8 ~> enum(u8, T) at 0", {"T": "u8"}),
        ("anon-enum", "exists<T> A ~> T at 1", {"T": "enum(X, A)"}),
        ("variant-infer", "exists<T, U> T ~> U and T != U", {"T": "X::V0", "U": "X"}),
        ("rust", "for<'a, 'b> 'a: 'b", {"'a": "'a", "'b": "'b"}),
    ],
)
def test_the_witness_is_the_least(dialect, judgment, witness):
    assert sumlab.prove(judgment, dialect).witness == witness


def test_a_wide_judgment_has_a_small_witness():
    members = " | ".join(f"S{number}" for number in range(200))
    assert sumlab.prove(f"for<T, U> T | {members} == U | {members} => T == U", "union").witness == {"T": "!", "U": "S0"}


def test_a_witness_does_not_depend_on_earlier_questions():
    judgment = "for<T, U, V> T ~> U | V => T ~> U or T ~> V"
    first = sumlab.prove(judgment, "type-set").witness
    sumlab.prove("for<V, U> V | B == U | C => V == U", "type-set")
    assert sumlab.prove(judgment, "type-set").witness == first


@pytest.mark.parametrize(
    ("dialect", "formula"),
    [
        ("rust", "T: Giant and U: Tall and not U: Giant"),
        ("rust", "T: Bears and U: Bears<Fruit = T>"),
        ("rust", "T: IntoIterator<Item = U> and not T: Iterator"),
        ("rust", "T: Copy and not T: Send and U: Sync and not U: Send"),
        ("rust", "T: Ord and not useful(U; _)"),
        ("rust", "T: Drop and T: Clone and U: FnMut(T) -> u8"),
        ("type-set", "T: Giant and U: Giant and not T | U: Giant"),
        ("variant-cast", "T ~> U and T: Tall and not U: Tall and not useful(T; _) and useful(U; _)"),
        ("variant-infer", "T ~> U and T != U and T: Tall"),
    ],
)
def test_a_witness_and_its_declarations_are_a_valid_program(dialect, formula):
    found = sumlab.prove(f"{TRAITS} exists<T, U> {formula}", dialect)
    assert found.verdict == "proved"
    program = TRAITS + found.declarations
    assert [error.message for error in sumlab.check(program, dialect).errors] == []
    aliases = "".join(f"type {variable} = {value};" for variable, value in found.witness.items())
    assert sumlab.prove(program + aliases + formula, dialect).verdict == "proved"


def test_the_order_of_lifetimes_is_shown():
    assert sumlab.prove("for<'a, 'b> 'a: 'b => 'b: 'a", "rust").declarations == "'a: 'b\n"


def test_a_witness_that_does_not_replay_is_never_shown(monkeypatch):
    monkeypatch.setattr(Lifetimes, "outlives", lambda *_: TRUE)
    with pytest.raises(InternalFault, match="does not replay"):
        sumlab.prove("exists<'a> 'a: 'static", "type-set")
