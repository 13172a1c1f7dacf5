import pytest

from semantics.diagnostics import InputError
from semantics.dialects import DIALECTS
from semantics.source import source_from_text
from semantics.syntax.features import foreign_syntax
from semantics.syntax.header import choose_dialect
from semantics.syntax.parser import parse_file
from tests.syntax.parsing import parse_cleanly

OWNERS = {
    "type T = A | B;": {"union", "type-set"},
    "type T = const 1u8;": {"type-set"},
    "type T = enum(A, B);": {"anon-enum"},
    "fn f() { a as enum }": {"anon-enum"},
    "fn f() { become a }": {"type-set"},
    "fn f() { try!(a) }": {"union"},
    "fn f() { match a { x as A => () } }": {"union"},
    "fn f() { match a { x: A => () } }": {"anon-enum", "type-set"},
    "fn f() { match a { x: impl A => () } }": {"anon-enum"},
    "fn f() { match a { enum.0(x) => () } }": {"anon-enum"},
    "fn f() { match a: A {} }": {"type-set"},
    "#[repr(union)] enum E {}": {"variant-cast"},
    "#[import_variant_type] use E::V;": {"variant-cast"},
    "fn f() { let g = |n: u8| n as u8 | 1; }": set(DIALECTS),
}


def choose(text, flag=None, **settings):
    source = source_from_text(text)
    dialect, how = choose_dialect(source, parse_file(source), flag, settings)
    return dialect.name, how, dialect.changed_readings


@pytest.mark.parametrize("text", OWNERS)
def test_syntax_is_foreign_but_to_its_owners(text):
    file = parse_cleanly(text)
    assert {name for name, dialect in DIALECTS.items() if not foreign_syntax(file, dialect)} == OWNERS[text]


def test_foreign_syntax_names_its_owner_and_the_native_spelling():
    (error,) = foreign_syntax(parse_cleanly("fn f() { become a }"), DIALECTS["anon-enum"])
    assert "`become` belongs to type-set" in error.message
    assert "`as enum` instead" in error.help


@pytest.mark.parametrize(
    ("text", "name", "how"),
    [
        ("fn main() {}", "rust", "default"),
        ("fn f() -> A | B { become A }", "type-set", "syntax"),
        ("trait Tr {} type T = Tr | u8;", "union", "syntax"),
        ("//@ dialect: Variant-Infer\n", "variant-infer", "header"),
    ],
)
def test_choice_of_dialect(text, name, how):
    assert choose(text) == (name, how, {})


def test_flags_win_over_the_header():
    header = "//@ dialect: union\n//@ set: lifetimes=static-only, overlap = closed\n"
    assert choose(header) == ("union", "header", {"lifetimes": "static-only", "overlap": "closed"})
    assert choose(header, lifetimes="erased") == ("union", "header", {"overlap": "closed"})
    assert choose(header, "TYPE-SET") == ("type-set", "flag", {"lifetimes": "static-only"})


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("type T = A | B;", "more than one dialect: union, type-set"),
        ("enum E { V } fn f(v: E::V) {}", "variant-cast, variant-infer"),
        ("type T = A | enum(B);", "no one dialect"),
        ("//@ dialect: onion", "unknown dialect"),
        ("//@ dialect: union\n//@ dialect: rust", "two dialects"),
        ("//@ set: lifetimes", "malformed setting"),
    ],
)
def test_no_choice_of_dialect(text, message):
    with pytest.raises(InputError, match=message):
        choose(text)
