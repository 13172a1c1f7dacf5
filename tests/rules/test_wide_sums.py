"""Matches with too many cases to list stay within the limit of steps, and messages about wide sums stay short."""

import pytest

import sumlab

TRAITS = "".join(f"trait T{n} {{}}\n" for n in range(30))
OVERLAPPING = " | ".join(f"T{n}" for n in range(30))


def codes(subject, arms):
    written = " ".join(f"{arm} => {{}}" for arm in arms)
    text = f"{TRAITS}fn pick(value: {subject}, flag: bool) {{ match value {{ {written} }} }}"
    return [error.code for error in sumlab.check(text, "union").errors]


@pytest.mark.parametrize(
    ("subject", "forms"),
    [
        (OVERLAPPING, ["x as {} + ?"]),
        (OVERLAPPING, ["x as {} + ? if flag", "_ as {} + ?"]),
        (f"({OVERLAPPING}, bool)", ["(x as {} + ?, true)", "(x as {} + ?, false)"]),
        (f"&({OVERLAPPING},)", ["(x as {} + ?,)"]),
    ],
    ids=["bindings", "guards", "pairs", "by reference"],
)
def test_thirty_overlapping_members(subject, forms):
    arms = [form.format(f"T{n}") for form in forms for n in range(30)]
    assert codes(subject, arms) == []
    assert codes(subject, arms[:-1]) == ["E0004"]


def test_thirty_or_patterns_in_a_row():
    assert codes(f"({'bool, ' * 30})", [f"({'true | false, ' * 30})"]) == []


def test_each_of_many_unions_gets_its_own_impl():
    declared = "".join(f"struct S{n};" for n in range(9)) + "trait Id { fn id(&self) -> u8; }"
    impls = "".join(f"impl Id for S{n + 1} | (S{n} | !) {{ fn id(&self) -> u8 {{ {n} }} }}" for n in range(7))
    impls += "impl Id for S8 | ! | S0 { fn id(&self) -> u8 { 8 } }"
    impls += "impl<T> Id for Vec<T> | S0 { fn id(&self) -> u8 { 9 } }"
    uses = 'let (a, b): (S3 | S4, S0 | Vec<u8>) = (S4, S0); print!("{}{}", a.id(), b.id());'
    assert sumlab.run(f"{declared} {impls} fn main() {{ {uses} }}", "union").stdout == "39"
    (error,) = sumlab.check(f"{declared} {impls} fn f(v: S3 | S5) {{ v.id(); }}", "union").errors
    assert error.code == "E0599"


@pytest.mark.parametrize("dialect", ["union", "type-set"])
def test_a_missing_member_is_named_briefly(dialect):
    names = [f"S{n}" for n in range(500)]
    declared = "".join(f"struct {name};" for name in names)
    fewer = " | ".join(name for name in reversed(names) if name != "S321")
    (error,) = sumlab.check(f"{declared} fn f(x: {' | '.join(names)}) -> {fewer} {{ x }}", dialect).errors
    assert "`S321`" in error.help
    assert len(error.message + error.label + error.help) < 300
