import pytest

from semantics.diagnostics import LimitError
from semantics.limits import NESTING
from tests.syntax.parsing import parse, parse_cleanly

NESTS = [
    ("const N: u8 = %s;", "(", "1", ")"),
    ("const N: u8 = %s;", "-", "1", ""),
    ("const N: u8 = %s;", "|| ", "1", ""),
    ("fn f() { %s }", "{", "", "}"),
    ("fn f() { %s }", "a = ", "1", ""),
    ("fn f() { %s }", "return ", "", ""),
    ("fn f(%s: u8) {}", "&", "a", ""),
    ("fn f(%s: u8) {}", "a @ ", "a", ""),
    ("type T = %s;", "Vec<", "u8", ">"),
    ("type T = %s;", "fn() -> ", "u8", ""),
    ("fn f<T: %s>() {}", "A<B: ", "C", ">"),
    ("%s", "mod m {", "", "}"),
    ("use %s;", "a::{", "b", "}"),
    ("#[cfg(%s)] struct S;", "all(", "true", ")"),
    ("prove %s;", "not ", "A == A", ""),
]
CHAINS = [
    ("const N: u8 = 1%s;", " + 1"),
    ("fn f() { if a {}%s }", " else if a {}"),
    ("fn f() { a%s }", ".b()"),
    ("type T = A%s;", " | A"),
    ("prove A == A%s;", " and A == A"),
]


def nested(nest, depth):
    frame, opening, core, closing = nest
    return frame % (opening * depth + core + closing * depth)


@pytest.mark.parametrize("nest", NESTS, ids=lambda nest: nest[1])
def test_nesting_is_limited(nest):
    parse_cleanly(nested(nest, NESTING - 2))
    with pytest.raises(LimitError, match="nesting limit of 256"):
        parse(nested(nest, NESTING + 2))


def test_fifty_thousand_parentheses():
    with pytest.raises(LimitError, match="nesting limit of 256"):
        parse(nested(NESTS[0], 50_000))


@pytest.mark.parametrize(("frame", "link"), CHAINS)
def test_a_chain_is_not_nesting(frame, link):
    file = parse_cleanly(frame % (link * 5000))
    assert (file.items or file.claims)[0].span[1] >= len(link) * 5000
