"""What the source cases cannot say about a body: `unsupported`, warnings, help lines and side conditions."""

import pytest

import sumlab


@pytest.mark.parametrize("statement", ["main as usize;", "main as fn() == main;"])
def test_what_cannot_run_is_unsupported_unless_there_is_an_error(statement):
    assert sumlab.check(f"fn main() {{ {statement} }}").verdict == "unsupported"
    wrong = sumlab.check(f"fn main() {{ {statement} let _: u8 = true; }}")
    assert [error.code for error in wrong.errors] == ["E0308"]


def test_a_lint_level_ends_with_the_statement_that_it_is_on():
    source = """fn main() {
        #[allow(overflowing_literals)] let _: ([u8; 1], &str) = ([256], "};");
        let _: u8 = 257;
        { #![warn(overflowing_literals)] let _: u8 = 258; let _: u8 = 259; }
        let _: u8 = 260;
    }"""
    found = [(each.line, each.severity) for each in sumlab.check(source).diagnostics]
    assert found == [(3, "error"), (4, "warning"), (4, "warning"), (5, "error")]


def test_a_stray_semicolon_is_pointed_out():
    (error,) = sumlab.check("fn seven() -> u8 {\n    7;\n}").errors
    assert error.help == "remove the `;` on line 2 to give that value"


@pytest.mark.parametrize(
    ("dialect", "function", "condition"),
    [
        ("rust", "fn f(n: u8) -> u8 { Clone::clone(&n) }", "u8: Clone"),
        ("union", "fn f(n: u8) -> bool | u8 { n }", "u8 ~> bool | u8"),
        ("type-set", "fn f(n: u8) -> bool | u8 { become n }", "u8 ~> bool | u8"),
        ("anon-enum", "fn f(n: u8) -> enum(bool, u8) { n as enum }", "u8 ~> enum(bool, u8) at 1"),
        ("variant-cast", "enum Lamp { On, Off } fn f(on: Lamp::On) -> Lamp { on }", "Lamp::On ~> Lamp"),
        ("variant-infer", "enum Lamp { On, Off } fn f(on: Lamp::On) -> Lamp { on }", "Lamp::On ~> Lamp"),
    ],
)
def test_side_conditions_reach_z3_and_the_explanation(dialect, function, condition):
    result = sumlab.check(function, dialect=dialect, verify=True, explain=True)
    assert (condition, "proved") in [(each.statement, each.verdict) for each in result.verified]
    assert any(each.statement.startswith(condition.removesuffix(" at 1")) for each in result.explained)
