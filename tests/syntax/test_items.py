import pytest

from semantics.diagnostics import InternalFault
from semantics.syntax.parser import parse_items
from tests.syntax.parsing import parse_cleanly, shape

ITEMS = {
    "pub(crate) struct S<'a, T: 'a = u8, const N: usize = 1>(pub (u8), T) where T: Copy;": (
        "(Struct S (Visibility crate) (Generics (LifetimeParam 'a) (TypeParam T 'a u8) (ConstParam N usize 1) "
        "(WherePredicate T (TraitBound Copy))) tuple (FieldDef 0 u8 (Visibility)) (FieldDef 1 T))"
    ),
    "#[repr(u8)] enum E { A = 1, B(u8), C { x: u8 }, }": (
        "(Enum E (Attribute repr (Attribute u8) is_list) (Generics) (Variant A unit 1) "
        "(Variant B tuple (FieldDef 0 u8)) (Variant C named (FieldDef x u8)))"
    ),
    "unsafe trait T: A { type X: B; const N: u8; }": (
        "(Trait T (Generics) (TraitBound A) (TypeAlias X (Generics) (TraitBound B)) (Const N u8) is_unsafe)"
    ),
    "impl<T> A<T> for [T] {}": "(Impl (Generics (TypeParam T)) A<T> (SliceType T))",
    "impl <T as A>::B {}": "(Impl (Generics) (Path B T A))",
    "static mut N: u8 = 1;": "(Const N u8 1 is_static mutable)",
    "use a::{self, b::*, c as _};": "(Use (Import a a types_only) (Import a::b) (Import a::c _))",
    "extern crate std as s;": "(Use (Import std s types_only))",
    "crate c { mod m { #![allow(x)] } }": "(Module c (Module m (Attribute allow (Attribute x) is_list)) is_crate)",
}


@pytest.mark.parametrize("text", ITEMS)
def test_item(text):
    assert shape(parse_cleanly(text).items) == ITEMS[text]


@pytest.mark.parametrize(
    ("written", "meant"),
    [("mut self", "Self"), ("&'a mut self", "(RefType 'a mutable Self)"), ("self: Box<Self>", "Box<Self>")],
)
def test_receiver_is_a_typed_parameter(written, meant):
    method = parse_cleanly(f"impl S {{ fn f({written}) {{}} }}").items[0].items[0]
    assert (method.has_self, shape(method.params[0].ty)) == (True, meant)


def test_items_that_are_configured_away_may_be_outside_the_model():
    file = parse_cleanly("#[cfg(test)] mod t { async fn f() {} } #[test] fn g() {} #[cfg(not(test))] struct Kept;")
    assert [item.name for item in file.items] == ["Kept"]


def test_blocks_with_items_are_listed():
    file = parse_cleanly("fn f() { let _ = || { struct Inner; }; { 1; } }")
    assert [block.items[0].name for block in file.item_blocks] == ["Inner"]


def test_library_bodies_are_parsed_on_first_use():
    (function,) = parse_items("fn f() { let }")
    with pytest.raises(InternalFault, match="expected a pattern"):
        function.parse_body()
