"""What `hazards` reports for chosen programs, and that each program which it offers shows the hazard."""

import pytest

import sumlab
from tests.hazards.replay import assert_shown

COLLAPSE, CAPTURE, DEAD, LIFETIME = "collapse", "captured-values", "dead-arm", "lengthened-lifetime"
MARKED = "trait Mark {} struct Stamp; impl Mark for Stamp {}\n"
BASE = "crate base { pub trait Name<A> { fn name(&self) -> u8 { 0 } } }\nstruct Mine;\n"


def found(dialect, text):
    result = sumlab.hazards(text, dialect)
    assert result.verdict == "accepted", [error.message for error in result.errors]
    return result


@pytest.mark.parametrize(
    ("dialect", "text", "kinds"),
    [
        ("type-set", "fn f<A, B>(v: A | B) -> u8 { match v { _: A => 0, _: B => 1 } }", {COLLAPSE, CAPTURE, DEAD}),
        ("type-set", "fn f<T>(v: T | u8) -> u8 { match v { 0: u8 => 0, _ => 1 } }", {COLLAPSE, CAPTURE}),
        ("type-set", "fn f<T>(v: T | u8) -> bool { if let _: u8 = v { true } else { false } }", {COLLAPSE, CAPTURE}),
        ("type-set", "fn f<T>(v: T | u8) -> u8 { match v { (_: T) | (_: u8) => 0 } }", {COLLAPSE}),
        ("type-set", "fn f<T: Copy>(t: T) -> impl Sized { if true { become t } else { become 'c' } }", {COLLAPSE}),
        (
            "type-set",
            "fn f<const N: u32>(v: 7u32 | const N) -> u8 { match v { 7u32 => 0, N: u32 => 1 } }",
            {COLLAPSE, CAPTURE, DEAD},
        ),
        (
            "type-set",
            "struct Late; fn f<E>(op: impl Fn() -> Result<u8, E>) -> u8 {\n"
            "let done = match op() { Ok(n) => Ok(n), Err(e) => { let e: E | Late = become e; Err(e) } };\n"
            "match done { Ok(n) => n, Err(Late) => 8, Err(_) => 9 } }",
            {COLLAPSE, CAPTURE, DEAD},
        ),
        (
            "type-set",
            "struct Slot<T> { held: T | u8 }\n"
            "impl<T> Slot<T> { fn kind(&self) -> u8 { match &self.held { _: u8 => 0, _ => 1 } } }",
            {COLLAPSE, CAPTURE, DEAD},
        ),
        (
            "type-set",
            "fn f<A, B>(b: B) -> Option<A> { let v: A | B = become b; match v { a: A => Some(a), _ => None } }",
            {COLLAPSE, CAPTURE, DEAD, LIFETIME},
        ),
        (
            "type-set",
            "fn f<A, B: 'static>(b: B) -> Option<A> {\n"
            "let v: A | B = become b; match v { a: A => Some(a), _ => None } }",
            {COLLAPSE, CAPTURE, DEAD},
        ),
        (
            "type-set",
            "fn f<'a>(v: &'a u8 | &'static u8) -> &'static u8 { match v { r: &'static u8 => r, _ => &0 } }",
            {COLLAPSE, LIFETIME},
        ),
        (
            "union",
            "fn f<L, R>(v: L | R) -> u8 { match v { _ as L => 0, _ as R => 1, _ as L + R => 2 } }",
            {COLLAPSE, CAPTURE, DEAD},
        ),
        (
            "union",
            "fn f<L, R>(l: L) -> Option<R> { match l as (L | R) { _ as L => None, rest => Some(rest) } }",
            {COLLAPSE, CAPTURE, DEAD, LIFETIME},
        ),
        (
            "union",
            MARKED + "fn f<T>(v: T | Mark) -> u8 { match v { _ as T + ? => 0, _ => 1 } }",
            {COLLAPSE, CAPTURE},
        ),
        (
            "union",
            "fn f<T>(t: T, out: &mut &'static u8) {\n"
            "if let r as &'static u8 + ? = t as (T | &'static u8) { *out = r; } else { *out = &9; } }",
            {COLLAPSE, CAPTURE, LIFETIME},
        ),
        (
            "union",
            "fn f<T>(v: T | &'static u8) -> &'static u8 { match v { r as &'static u8 => r, _ => &9 } }",
            {COLLAPSE, CAPTURE, DEAD},
        ),
        (
            "union",
            "fn f<T>(v: T | &'static u8) -> &'static u8 { match v { r as T + &'static u8 => r, _ => &9 } }",
            {COLLAPSE, CAPTURE, DEAD, LIFETIME},
        ),
        (
            "type-set",
            "struct Slot<'a> { held: &'a u8 | &'static u8 }\n"
            "fn f<'a>(slot: Slot<'a>) -> &'static u8 { match slot.held { r: &'static u8 => r, _ => &0 } }",
            {COLLAPSE, LIFETIME},
        ),
        (
            "type-set",
            "struct Of<T>(T); impl<T> Of<T> { const KIND: u8 = {\n"
            "let v: Option<T> | Option<u8> = become None::<T>;\n"
            "let kind = match v { _: Option<u8> => 0, _ => 1 }; std::mem::forget(v); kind }; }",
            {COLLAPSE, CAPTURE, DEAD},
        ),
        (
            "type-set",
            "use std::rc::Weak; fn f<T>(v: Weak<T> | Weak<u8>) -> u8 { match v { _: Weak<T> => 0, _ => 1 } }",
            {COLLAPSE, CAPTURE, DEAD},
        ),
        (
            "union",
            "//@ set: foreign-trait-arms=allow\ntrait Mark {} impl Mark for Vec<bool> {}\n"
            "fn f<T>(v: Vec<T> | u8) -> u8 { match v { _ as Mark + ? => 0, _ => 1 } }",
            {CAPTURE},
        ),
        ("type-set", MARKED + "fn f<T: Mark, U>(v: T | Vec<U>) {}", {COLLAPSE}),
        ("type-set", MARKED + "fn f<T: AsRef<U>, U>(v: T | Stamp) {}", {COLLAPSE}),
        ("union", BASE + "impl<X> base::Name<u8> for Mine | X {}", {"overlapping-impls"}),
        ("union", BASE + "impl<X> base::Name<Mine> for Mine | Box<X> {}", {"overlapping-impls"}),
    ],
)
def test_each_hazard_comes_with_a_program_that_shows_it(dialect, text, kinds):
    result = found(dialect, text)
    assert {hazard.kind for hazard in result.hazards} == kinds
    assert result.exit_code == 1
    for hazard in result.hazards:
        assert_shown(hazard)


@pytest.mark.parametrize(
    ("dialect", "text"),
    [
        ("type-set", MARKED + "fn f<T: Mark>(v: T | u8) -> u8 { match v { _: T => 0, _: u8 => 1 } }"),
        ("type-set", "fn f<T>(v: Vec<T> | Option<T>) -> u8 { match v { _: Vec<T> => 0, _ => 1 } }"),
        ("type-set", "fn f<T>(v: Box<T> | Box<Box<T>>) {}"),
        ("type-set", "fn f<T: Copy, U>(v: T | Vec<U>) {}"),
        ("union", BASE + "impl<X> base::Name<u8> for Mine | Vec<X> {}"),
        ("union", "struct Mine; trait Own {} impl<X> Own for Mine | X {}"),
        ("anon-enum", "fn f<A, B>(v: enum(A, B)) -> Option<A> { match v { a: A => Some(a), _: B => None } }"),
        ("anon-enum", "fn f<T: Copy>(t: T) -> enum impl Copy { if true { t as enum } else { 1u8 as enum } }"),
        ("rust", "fn f<T, F: Fn(T) -> T>(t: T, step: F) -> T { step(t) }"),
    ],
)
def test_steady_code_is_proved_free(dialect, text):
    result = found(dialect, text)
    assert (result.hazards, {item.verdict for item in result.examined}, result.exit_code) == ((), {"proved"}, 0)


def test_every_arm_of_a_wide_match_is_asked_whether_it_can_die():
    arrays = [f"[u8; {length}]" for length in range(10)]
    arms = "".join(f"_: {each} => 1,\n" for each in arrays)
    result = found("type-set", f"fn f<T>(v: T | {' | '.join(arrays)}) -> u8 {{ match v {{ _: T => 0,\n{arms} }} }}")
    assert [hazard.place.line for hazard in result.hazards if hazard.kind == DEAD] == list(range(2, 12))


def test_a_hazard_has_its_line_and_instantiation():
    text = "fn f<T>(v: Vec<T> | Vec<char>) -> u8 {\n match v {\n _: Vec<T> => 0,\n _: Vec<char> => 1,\n }\n}"
    reported = [(hazard.kind, hazard.place.line, hazard.witness) for hazard in found("type-set", text).hazards]
    assert reported == [(kind, line, {"T": "char"}) for kind, line in ((COLLAPSE, 1), (CAPTURE, 3), (DEAD, 4))]


def test_a_function_that_cannot_be_called_gets_no_program():
    text = "fn main() { fn inner<T>(v: T | u8) -> u8 { match v { _: u8 => 0, _ => 1 } } }"
    assert {hazard.source for hazard in found("type-set", text).hazards if hazard.kind != COLLAPSE} == {None}


def test_nothing_is_proved_when_z3_has_no_time():
    result = sumlab.hazards(MARKED + "fn f<T: Mark>(v: T | u8) {}", "type-set", timeout=1e-9)
    assert ([item.verdict for item in result.examined], result.exit_code) == (["unknown"], 3)
