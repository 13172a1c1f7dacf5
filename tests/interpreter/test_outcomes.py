"""How a run ends, what it blames, and what its trace says."""

import pytest

from semantics.diagnostics import InputError, LimitError
from semantics.dialects import DIALECTS
from semantics.interpreter.run import run_program
from semantics.pipeline import check_text


def ran(text, dialect="rust", readings=None, **options):
    checked = check_text(text, DIALECTS[dialect].with_readings(readings or {}))
    assert checked.accepted, checked.diagnostics
    return run_program(checked, **options)


WORD = "#[repr(union)] enum W { Wide(u16), Low(u8), Flag(bool) }"
FORGE = (
    "enum E { A, B(u8) } impl Default for E { fn default() -> E { E::A } } fn new<T: Default>() -> T { T::default() }"
)
ESCAPE = """fn keep<T>(v: T) -> &'static u8 {
    let e: &'static u8 | T = become v;
    match e { r: &'static u8 => r, _: T => &0 }
}
fn main() { let r = { let local = 1u8; keep(&local) }; let _copy = *r; }"""


@pytest.mark.parametrize(
    ("dialect", "text", "outcome", "cause", "blamed"),
    [
        ("rust", "fn main() { let v = vec![1]; let _ = v[1] + 1; }", "panic", "panic", "v[1]"),
        ("rust", "fn main() { None::<u8>.unwrap(); }", "panic", "panic", "None::<u8>.unwrap()"),
        ("rust", "fn f() { f() } fn main() { f() }", "out-of-fuel", "call-depth", "f()"),
        ("rust", "fn main() { let a = Box::new(1); drop(a); drop(a); }", "undefined", "moved-value", "a"),
        ("type-set", ESCAPE, "undefined", "dangling-reference", "*r"),
        (
            "union",
            "fn main() { let _ = <(u8 | bool)>::default(); }",
            "stuck",
            "no-receiver",
            "<(u8 | bool)>::default()",
        ),
        (
            "union",
            "fn f(a: u8 | bool, b: u8 | bool) { a == b; } fn main() { f(1, true) }",
            "stuck",
            "receivers-differ",
            "a == b",
        ),
        ("variant-infer", FORGE + " fn main() { new::<E::B>(); }", "stuck", "forged-variant", "T::default()"),
        (
            "variant-cast",
            WORD + " fn main() { let w: W = W::Low(1); unsafe { w as W::Wide }; }",
            "undefined",
            "uninitialised-bytes",
            "w as W::Wide",
        ),
        (
            "variant-cast",
            WORD + " fn main() { let w: W = W::Low(2); unsafe { w as W::Flag }; }",
            "undefined",
            "invalid-bytes",
            "w as W::Flag",
        ),
    ],
)
def test_a_run_that_goes_wrong_names_its_cause_and_place(dialect, text, outcome, cause, blamed):
    result = ran(text, dialect)
    assert (result.outcome, result.cause, text[slice(*result.span)]) == (outcome, cause, blamed)


def test_fuel_ends_a_loop_and_keeps_what_was_printed():
    result = ran('fn main() { print!("begun"); loop {} }', fuel=1000)
    assert (result.outcome, result.cause, result.stdout) == ("out-of-fuel", "steps", "begun")


@pytest.mark.parametrize(
    "body", ["[0u8; 1 << 40];", '"ab".repeat(1 << 40);', 'format!("{:1$}", 1, 60000).repeat(1 << 20);']
)
def test_fuel_bounds_memory(body):
    assert ran(f"fn main() {{ {body} }}").outcome == "out-of-fuel"


def test_recursion_within_the_limit_ends():
    text = 'fn down(n: u32) -> u32 { if n == 0 { 0 } else { down(n - 1) + 1 } } fn main() { print!("{}", down(9990)); }'
    assert ran(text).stdout == "9990"


def test_endless_instantiation_is_past_a_limit():
    with pytest.raises(LimitError, match="monomorphization"):
        ran("fn f<T>(v: T) { f(Some(v)) } fn main() { f(1) }")


def test_a_const_is_evaluated_once():
    consts = "".join(f"const C{n + 1}: u64 = C{n} + C{n};" for n in range(60))
    assert ran(f'const C0: u64 = 1; {consts} fn main() {{ print!("{{}}", C60); }}').stdout == str(2**60)


@pytest.mark.parametrize(
    ("main", "code", "stderr"),
    [
        ("fn main() { std::process::exit(3) }", 3, ""),
        ("fn main() -> Result<(), u8> { Err(7) }", 1, "Error: 7\n"),
        ("fn main() -> std::process::ExitCode { 9.into() }", 9, ""),
    ],
)
def test_a_program_has_its_own_exit_code(main, code, stderr):
    result = ran(main)
    assert (result.outcome, result.exit_code, result.stderr) == ("ok", code, stderr)


def test_a_file_without_main_cannot_run():
    with pytest.raises(InputError, match="no `main`"):
        ran("fn other() {}")


def test_the_trace_shows_conversions_and_arms():
    text = "fn main() { let v: enum(u8, bool) = true as enum; match v { _: u8 => {}, _: bool => {} } }"
    assert [words for _, words in ran(text, "anon-enum", trace=True).trace] == [
        "assign: a value of `bool` becomes index 1 of `enum(u8, bool)`",
        "arm 2 takes index 1 of `enum(u8, bool)`",
    ]


def test_an_arm_may_name_a_set_of_members():
    text = 'fn main() { match 1 as (u8 | bool | char) { _ as (u8 | bool) => print!("some"), _ as char => {} } }'
    assert ran(text, "union").stdout == "some"


def test_one_run_leaves_nothing_behind_for_the_next():
    texts = [
        f'struct S; impl Drop for S {{ fn drop(&mut self) {{ print!("{n}") }} }} fn main() {{ vec![S]; }}'
        for n in (1, 2)
    ]
    assert [ran(text).stdout for text in texts] == ["1", "2"]
