"""Syntax errors. Each snippet marks with `$` the line that rustc blames, and rustc confirms that where installed."""

import shutil

import pytest

from semantics.diagnostics import Unsupported
from tests.rustc_suite.refresh import with_expectations
from tests.syntax.parsing import errors, parse

WRONG = [
    ("fn f() {\n$let a = 1\nlet b = 2;\n}", None, "add `;`"),
    ("fn f() {\n$let a = ;\n}", None, "write a value"),
    ("fn f() {\n$...\n}", None, "`todo!()`"),
    ("fn f() -> u8\n${ ... }", None, "`todo!()`"),
    ("fn f() {\n$let a = (1, 2];\n}", None, "add the missing `)`"),
    ("fn f() {\n{\n$}", None, "close the `{` on line 1"),
    ("fn f() {}\n$}", None, "remove it"),
    ('fn f() {\n$"open;\n}', "E0765", 'end it with `"`'),
    ("fn f() {}\n$/* a /* b */\n", "E0758", "`*/`"),
    ("fn f() {\n$'ab';\n}", None, "double quotes"),
    ('fn f() {\n$"\\q";\n}', None, "backslash"),
    ("fn f() {\n$1u7;\n}", None, "numeric type"),
    ("fn f() {\n$0x;\n}", "E0768", "add a digit"),
    ("fn f() {\n$1 < 2 < 3;\n}", None, "`&&`"),
    ("fn f() {\n$let a = 1..=;\n}", "E0586", "use `..`"),
    ("fn f() {\n$let fn = 1;\n}", None, "`r#fn`"),
    ("fn f() {\nmatch 1 {\n$1 -> 2,\n}\n}", None, "pattern => value"),
    ("fn f() {\nmatch 1 {\n$0...9 => (),\n_ => (),\n}\n}", "E0783", "`..=`"),
    ("fn f() {\n$if let a = 1 && true {}\n}", None, "nest"),
    ("fn f() {\n$for a 0..1 {}\n}", None, "for pattern in"),
    ('fn f() {\n$println!("{} {}", 1);\n}', None, "add an argument"),
    ('fn f() {\nprintln!("",\n$1);\n}', None, "add a `{}`"),
    ("fn f(a: u8) {\n$println!(a);\n}", None, "format string first"),
    ("fn f(\n$u8) {}", None, "a name and a type"),
    ("struct S {\n$a: u8\nb: u8 }", None, "comma"),
    ("enum E {\nA\n$B }", None, "comma"),
    ("struct S;\n$let a = 1;", None, "inside a function"),
    ("struct S;\n$strcut T;", None, "did you mean `struct`?"),
    ("struct S;\n$const N = 1;", None, "`N: Type`"),
    ("trait T {\n$pub fn f();\n}", "E0449", "remove it"),
    ("trait T {\n$const fn f();\n}", "E0379", "remove `const`"),
    ("struct S;\n$fn f();", None, "todo!()"),
    ("struct S;\n$type T = &'static Send + Sync;", "E0178", "parentheses"),
    ("struct S;\n$#[derive(Clone)]\nfn f() {}", "E0774", "remove it"),
    ("fn f<T,\n$'a>() {}", None, "move the lifetimes"),
    ("struct S;\n$#[inline(often)]\nfn f() {}", "E0539", "inline(always)"),
    ('struct S;\n$#[cold = "very"]\nfn f() {}', "E0565", "`#[cold]`"),
    ("struct S;\n$#[allow(1)]\nfn f() {}", "E0452", "names of lints"),
    ("#![forbid(unused_mut)]\n$#[allow(unused_mut)]\nfn f() {}", "E0453", "`deny`"),
    ("struct S;\n$#[cfg(some(test))]\nfn f() {}", "E0537", "`any`"),
    ("#[cfg(test)]\nfn f() {\n$let = 1;\n}", None, "write a name"),
    ("fn f() {\n$let _ = #[allow(unused)] 1;\n}", "E0658", "on statements"),
    ("fn f() {\n$/// Nothing.\n}", "E0585", "plain comment"),
    ("trait T {\n$/// Nothing.\n}", "E0584", "plain comment"),
    ("struct S;\n$//! Late.\nstruct T;", "E0753", "`///`"),
]

OUTSIDE_THE_MODEL = {
    "macro_rules! m { () => {} }": "macro_rules",
    "async fn f() {}": "async",
    "fn f() { let _ = async {}; }": "async",
    'extern "C" { fn f(); }': "extern",
    "union U { a: u8 }": "union",
    "fn f(p: *const u8) {}": "raw pointer",
    "fn f() { let _ = &raw const f; }": "raw borrow",
    'fn f() { let _ = c"a"; }': "C string",
    'fn f() { env!("HOME"); }': "env!",
    "thread_local! {}": "thread_local!",
    "mod elsewhere;": "another file",
    "#![feature(never_type)]": "feature",
    "#[cfg(unix)] fn f() {}": r"cfg\(unix\)",
    "#[cfg_attr(all(), no_mangle)] fn f() {}": "no_mangle",
    '#![recursion_limit = "4"]': "recursion_limit",
}


def marked_line(text):
    return text[: text.index("$")].count("\n") + 1


@pytest.mark.parametrize(("text", "code", "advice"), WRONG)
def test_error_has_its_line_and_a_suggestion(text, code, advice):
    ((line, error),) = errors(text.replace("$", ""))
    assert (line, error.code) == (marked_line(text), code)
    assert advice in error.help


@pytest.mark.skipif(not shutil.which("rustc"), reason="needs rustc")
@pytest.mark.parametrize(("text", "code"), [case[:2] for case in WRONG])
def test_rustc_blames_the_same_line(text, code):
    lines = with_expectations(text.replace("$", "")).split("\n")
    assert f"//~ ERROR {code or ''}".strip() in lines[marked_line(text) - 1]


def test_parsing_goes_on_at_the_next_statement_and_item():
    text = "fn f() {\nlet = 1;\nlet b = 2;\nb +;\n}\nstruct S { a }\nimpl S {\nfn g(u8) {}\nfn h() { ... }\n}"
    assert [line for line, _ in errors(text)] == [2, 4, 6, 8, 9]


def test_only_a_broken_item_of_a_module_ends_the_check():
    assert parse("fn f() {}\nlet a = 1;").has_gaps
    assert not parse("impl S { let a = 1; }\nfn f() { 1 +; }").has_gaps


@pytest.mark.parametrize("text", ["pub impl S {}", 'fn f() { print!("{}"); }', "fn f();"])
def test_some_errors_leave_the_tree_fit_to_check(text):
    file = parse(text)
    assert file.diagnostics and not file.has_gaps


@pytest.mark.parametrize("text", OUTSIDE_THE_MODEL)
def test_valid_rust_outside_the_model_is_named(text):
    with pytest.raises(Unsupported, match=OUTSIDE_THE_MODEL[text]):
        parse(text)


@pytest.mark.parametrize(
    ("text", "denied"),
    [
        ("#![deny(warnings)]", ["warnings"]),
        ("#[forbid(dead_code, clippy::all)] fn f() {}", ["dead_code"]),
        ("#![forbid(unsafe_code)] unsafe fn f() {}", ["unsafe_code"]),
        ("#![forbid(unsafe_code)] fn f() {}", []),
        ("#![deny(unreachable_patterns)] #![warn(unused)]", []),
        ("#![cfg_attr(test, deny(unused))]", []),
    ],
)
def test_denied_lints_are_listed_if_they_could_fire_unseen(text, denied):
    assert [lint.name for lint in parse(text).denied_lints] == denied
