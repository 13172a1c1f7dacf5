"""What the solver says when it has less than a proof, and what a proof carries."""

import pytest

import sumlab
from solver import backend


def rules_of(step):
    return {step["rule"]}.union(*map(rules_of, step["premises"]))


@pytest.mark.parametrize(
    ("judgment", "is_vacuous"),
    [
        ("for<T> T == Vec<T> => T == A", True),
        ("for<T> T == A => T == B => T == C", True),
        ("for<T: Copy> T == String => T == A", True),
        ("A == B => B == C", True),
        ("for<T> T == A => T ~> A | B", False),
        ("for<T> T == T", False),
    ],
)
def test_a_proof_from_impossible_premises_is_vacuous(judgment, is_vacuous):
    result = sumlab.prove(judgment, "union")
    assert (result.verdict, result.vacuous) == ("proved", is_vacuous)


def test_a_proof_names_its_rules():
    result = sumlab.prove("trait Tall {} for<T: Tall> T ~> Tall | A and exhaustive(T | A; _ as T + ?, _ as A)", "union")
    assert {"for-all", "widen", "trait-member", "exhaustive", "region-values"} <= rules_of(result.derivation)


def test_a_witness_may_need_a_trait_that_is_not_declared_yet():
    result = sumlab.prove(
        "trait Tall {} exists<T: Tall> T ~> Tall and useful(T | A; _ as T + A) and T | Tall != T", "union"
    )
    assert (result.verdict, ": Tall {}" in result.declarations) == ("proved", True)


def test_what_was_only_unrolled_is_bounded():
    result = sumlab.prove("for<T> T ~> enum(A, B) => T: Send", "anon-enum")
    assert result.verdict == "bounded"
    assert "at most 4 variants" in result.bound


@pytest.mark.parametrize(
    ("dialect", "source"),
    [
        # Refuted by Crate<!>, whose associated type is `!`, which has no `Grow`.
        (
            "type-set",
            """trait Grow { fn grow() -> Self; } trait Bears { type Fruit: Grow; } struct Crate<X>(X);
            impl<X: Bears> Bears for Crate<X> { type Fruit = X::Fruit; }
            for<T: Bears> T != ! => T::Fruit: Grow""",
        ),
        # Refuted by Lamp::On, which inherits `Fair` but not `Likes<Lamp::On>`.
        (
            "variant-infer",
            """trait Likes<X> {} trait Fair: Likes<Self> + Sized {} enum Lamp { On }
            impl Likes<Lamp> for Lamp {} impl Fair for Lamp {}
            for<T: Fair> T: Likes<T>""",
        ),
        # Refuted by Crate<Oak | Elm>: that union has `Tall`, and the union with Ash does not.
        (
            "union",
            """trait Tall {} trait Giant: Tall {} struct Crate<X>(X); struct Oak; struct Elm; struct Ash;
            impl Tall for Oak | Elm {} impl Tall for Ash {} impl<X: Tall> Tall for Crate<X> {}
            impl<X: Tall> Giant for Crate<X | Ash> {}
            for<T: Giant> T: Tall""",
        ),
    ],
)
def test_a_bound_that_substitution_can_break_is_not_assumed(dialect, source):
    assert sumlab.prove(source, dialect).verdict in ("refuted", "unknown")


def test_no_witness_breaks_a_bound_that_a_supertrait_puts_on_an_associated_type():
    source = "trait Cloning: Iterator<Item: Clone> {} for<T: Cloning> <T as Iterator>::Item: Clone"
    assert sumlab.prove(source, "rust").verdict in ("proved", "unknown")


def test_running_out_of_time_is_unknown():
    result = sumlab.prove("for<T, U> T | U == U | T", "union", timeout=1e-9)
    assert (result.verdict, "--timeout" in result.reason) == ("unknown", True)


def test_running_out_of_steps_is_unknown(monkeypatch):
    monkeypatch.setattr(backend.Session.is_satisfiable, "__defaults__", (1,))
    result = sumlab.prove("for<T, U, V> T ~> U and U ~> V => T ~> V", "type-set")
    assert (result.verdict, "resource limit" in result.reason) == ("unknown", True)
    monkeypatch.undo()
    assert sumlab.prove("for<T, U, V> T ~> U and U ~> V => T ~> V", "type-set").verdict == "proved"


def test_impls_without_end_are_unknown():
    source = "struct Nest<X>(X, Option<Box<Nest<Vec<X>>>>); Nest<u8>: Send"
    result = sumlab.prove(source, "rust")
    assert (result.verdict, "nested trait bounds" in result.reason) == ("unknown", True)


def test_shared_parts_are_encoded_once():
    aliases = "type P0<X> = X;" + "".join(f"type P{n + 1}<X> = (P{n}<X>, P{n}<X>);" for n in range(60))
    assert sumlab.prove(f"{aliases} for<T, U> P60<T> == P60<U> => T == U", "union").verdict == "proved"
