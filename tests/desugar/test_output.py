"""What a translation looks like, and what is said when there is none."""

import pytest

from semantics.desugar import NoTranslation, desugar_program
from semantics.diagnostics import InputError, LimitError
from semantics.dialects import DIALECTS
from semantics.pipeline import check_text


def desugared(dialect, text, **options):
    checked = check_text(text, DIALECTS[dialect])
    assert checked.accepted, checked.diagnostics
    return desugar_program(checked, **options)


def test_plain_rust_is_its_own_translation():
    text = "// A comment.\nfn main() { let x = 1; }\n"
    assert desugared("rust", text) == text


def test_a_crate_becomes_a_module():
    text = desugared("rust", "crate store { pub fn get() -> u8 { crate::one() } fn one() -> u8 { 1 } }")
    assert "mod store {" in text
    assert "crate" not in text


def test_only_a_function_that_needs_it_is_monomorphized():
    text = desugared(
        "type-set",
        """fn same<T>(v: T) -> T { v }
        fn widen<T>(v: T) -> T | u8 { become v }
        fn relay<T>(v: T) { widen(v); }
        fn main() { relay(same(true)); widen(1u8); }""",
    )
    for line in ("fn same<T>(v: T) -> T", "fn relay_bool(v: bool)", "-> BoolOrU8", "fn widen_u8(v: u8) -> u8"):
        assert line in text


def test_an_indexed_sum_stays_generic():
    text = desugared("anon-enum", "fn put<T>(v: T) -> enum(u8, T) { v as enum }")
    assert "fn put<T>(v: T) -> Enum2<u8, T> {\n    Enum2::V1(v)\n}" in text


def test_an_alias_names_the_enum_of_its_set():
    assert "enum Cell {" in desugared("union", "type Cell = u8 | char; fn one() -> char | u8 { 1 }")


def test_an_untagged_enum_becomes_a_union():
    text = desugared("variant-cast", "#[repr(union)] enum Word { Whole(u32), Low(u8) }")
    assert "#[repr(C)]\nunion Word {\n    whole: WordWhole,\n    low: WordLow,\n}" in text


def test_the_index_form_has_an_arm_for_each_variant():
    source = "fn f(v: enum(u8, bool, char)) { match v { _: bool => {}, x: impl Copy => drop(x) } }"
    text = desugared("anon-enum", source, to="index")
    assert [line.split(" =>")[0].strip() for line in text.splitlines() if "=>" in line] == [
        "enum.1(_)",
        "enum.0(x)",
        "enum.2(x)",
    ]


def test_only_anon_enum_has_an_index_form():
    with pytest.raises(InputError, match="has no indexes"):
        desugared("union", "fn main() {}", to="index")


def test_text_in_strings_stays_text():
    text = desugared("union", r'fn main() { println!("{{\"*/\\{}\u{202e}", "}\n"); }')
    assert r'println!("{{\"*/\\{}\u{202e}", "}\n");' in text


MAKE = """trait Make { fn make() -> Self; }
impl Make for u8 { fn make() -> u8 { 0 } }
impl Make for bool { fn make() -> bool { true } }"""


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        (
            MAKE + " fn new<T: Make>() -> T { T::make() } fn main() { new::<u8 | bool>(); }",
            "nothing to dispatch `make` on",
        ),
        (
            "fn new<T: Default>() -> T { T::default() } fn main() { new::<u8 | bool>(); }",
            "nothing to dispatch `default` on",
        ),
        ("trait T {} struct S(T | ()); impl T for S {} fn grow(s: S) -> T | () { s }", "infinite size"),
        (
            "fn take(_: Iterator<Item = u8> | ()) {} fn main() { take((0..1).map(|n| n)); }",
            "would have to name the type",
        ),
    ],
)
def test_the_reason_is_given_where_there_is_no_translation(text, reason):
    with pytest.raises(NoTranslation, match=reason) as refusal:
        desugared("union", text)
    assert refusal.value.span


def test_a_trait_member_does_not_take_the_impl_of_a_union_with_the_same_enum():
    text = """
        //@ dialect: union
        //@ set: foreign-trait-arms=allow
        //@ set: overlap=closed
        //@ set: auto-impl=none
        struct Cat;
        trait Swim { fn dive(&self); }
        impl Swim for Cat { fn dive(&self) {} }
        impl Swim for Cat | u8 { fn dive(&self) {} }
        fn main() { let pet: Cat | u8 = Cat; match pet { ref x as Swim + ? => x.dive(), _ => {} } }
    """
    with pytest.raises(NoTranslation, match="would be one enum, with two impls"):
        desugar_program(check_text(text))


def test_a_trait_arm_that_would_make_an_endless_enum_has_no_translation():
    text = """trait T {} struct S(bool | u8); impl T for u8 {} impl T for S {}
        fn look(s: &S) { match s.0 { ref _seen as T + ? => {} _ => {} } }
        fn take(v: S | u8) { match v { _moved as T + ? => {} _ => {} } }"""
    checked = check_text(text, DIALECTS["union"].with_readings({"foreign-trait-arms": "allow"}))
    with pytest.raises(NoTranslation, match="infinite size"):
        desugar_program(checked)


def test_a_method_with_no_receiver_is_no_obstacle_unless_it_is_called_on_a_sum():
    text = desugared("union", MAKE + " fn keep<T: Make>(_: T) {} fn main() { keep::<u8 | bool>(u8::make()); }")
    assert "fn u8_make() -> u8" in text


def test_endless_instantiation_is_past_a_limit():
    with pytest.raises(LimitError, match="monomorphization depth limit"):
        desugared("type-set", "fn f<T>(v: T) { let _s: T | u8 = become 0u8; f(Some(v)) } fn main() { f(true) }")


def test_types_that_double_are_past_a_limit():
    aliases = "".join(f"type A{n + 1} = enum(A{n}, A{n});" for n in range(60))
    with pytest.raises(LimitError, match="limit of size"):
        desugared("anon-enum", f"type A0 = u8; {aliases} fn f(_: A60) {{}}")
