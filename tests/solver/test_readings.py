"""The two statements of `auto-impl` allow the same traits. Each verdict here is replayed on the reference rules."""

import pytest

import sumlab

# The rest of a trait's declaration, whether it is object-safe, and whether it is dispatchable.
TRAITS = [
    ("{ fn weigh(&self) -> u8; }", True, True),
    ("{ fn grow() -> Self; }", False, False),
    ("{ fn grow() where Self: Sized; }", True, False),
    ("{ fn grow() {} }", False, True),
    ("{ fn copy(&self) -> Self; }", False, True),
    ("{ fn pair(&self) -> (Self, u8) where Self: Sized; }", True, False),
    ("{ fn meet(&self, other: &Self); }", False, False),
    ("{ fn take<X>(&self, value: X); }", False, True),
    ("{ fn take<X: PartialEq<Self>>(&self, value: X); }", False, False),
    ("{ fn lend<'a>(&'a self); }", True, True),
    ("{ fn boxed(self: Box<Self>); }", True, True),
    ("{ fn nested(self: &Box<Self>); }", False, True),
    ("{ fn send(&self) where Self: Send; }", True, True),
    ("{ fn show(&self) where Self: std::fmt::Debug; }", False, True),
    ("{ const HEIGHT: u8; }", False, False),
    ("{ type Fruit; fn pick(&self) -> Self::Fruit; }", True, True),
    (": Sized {}", False, True),
]


@pytest.mark.parametrize(("rest", "is_object_safe", "is_dispatchable"), TRAITS)
def test_a_reading_allows_just_its_traits(rest, is_object_safe, is_dispatchable):
    bound = "Tree<Fruit = u8>" if "Fruit" in rest else "Tree"
    source = f"trait Tree {rest} generic<T: {bound}, U: {bound}> T | U: Tree"
    expected = {"all": True, "object-safe": is_object_safe, "dispatchable": is_dispatchable, "none": False}
    verdicts = {each: sumlab.prove(source, "union", readings={"auto-impl": each}).verdict for each in expected}
    assert verdicts == {each: "proved" if holds else "refuted" for each, holds in expected.items()}
