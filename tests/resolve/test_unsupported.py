"""Items on which the model has no verdict are named, and neither accepted nor rejected."""

import pytest

import sumlab

BEYOND = {
    "use std::fmt::*; use std::result::*; fn f(_: Result) {}": "two globs of the library",
    "type Hidden = impl Clone;": "in a type alias",
    "#[repr(simd)] struct Lanes([u8; 4]);": "SIMD",
    "#[repr(C)] union Owning { text: String }": "a field to drop",
    "trait T {} impl<X> T for fn(X) {} impl<X> T for fn(&X) {}": "the lifetimes that they bind",
    "trait A {} impl A for &'static u8 {} trait B: A {} impl<'a> B for &'a u8 {}": "depends on lifetimes",
    "trait A { type X; } fn f<T: A<X = Vec<T::X>>>() {}": "in terms of itself",
    "const fn f(_: [u8; g()]) -> usize { 1 } const fn g() -> usize { f([]) }": "its own signature",
    "type Pooled = Vec<u8, u8>;": "an allocator",
    "trait T { type Own; } impl T for u8 { type Own = S; } struct S(Option<<u8 as T>::Own>);": "holds itself",
}


@pytest.mark.parametrize("text", BEYOND)
def test_it_is_unsupported_by_name(text):
    result = sumlab.check(text, "rust")
    assert result.verdict == "unsupported"
    assert BEYOND[text] in result.diagnostics[0].message
