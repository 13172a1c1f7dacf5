import pytest

from tests.syntax.parsing import pattern, shape, type_

TYPES = {
    "&'a mut [T]": "(RefType 'a mutable (SliceType T))",
    "&&T": "(RefType (RefType T))",
    "((T))": "T",
    "(T,)": "(TupleType T)",
    "[_; N + 1]": "(ArrayType (InferType) (+ N 1))",
    "for<'a> unsafe fn(x: &'a T) -> !": "(FnType (RefType 'a T) (NeverType) 'a is_unsafe)",
    "<<T as A>::B as C<u8>>::D": "(Path D (Path B T A) C<u8>)",
    "dyn Fn(A) -> B + 'a": "(DynType (TraitBound Fn<(TupleType A) (AssocBinding Output B)>) 'a)",
    "impl ?Sized + I<Item: Copy>": (
        "(ImplType (TraitBound Sized maybe) (TraitBound I<(AssocBinding Item (TraitBound Copy))>))"
    ),
    "S<'a, -1, { N }>": "S<'a (ConstArg (Unary - 1)) (ConstArg (Block N))>",
    "Either<A, B>::L": "Either<A B>::L",
    "&A | Vec<B | C> | !": "(UnionType (RefType A) Vec<(UnionType B C)> (NeverType))",
    "(A | B) | C": "(UnionType (UnionType A B) C)",
    "fn(A | B) -> C | D": "(UnionType (FnType (UnionType A B) C) D)",
    "const 1u32 | 2u32 | const N": "(UnionType (ConstType 1) (ConstType 2) (ConstType N))",
    "enum(A, enum(B,))": "(EnumType A (EnumType B))",
    "enum impl Error + Send": "(EnumImplType (TraitBound Error) (TraitBound Send))",
    "enum(A, ..) impl Error": "(EnumImplType A (TraitBound Error))",
}

PATTERNS = {
    "| a | b": "(OrPattern a b)",
    "ref mut a @ (1 | 2)": "(NamePattern a by_ref mutable (OrPattern (LiteralPattern 1) (LiteralPattern 2)))",
    "-1..=u8::MAX": "(RangePattern (LiteralPattern 1 negative) u8::MAX inclusive)",
    "..5": "(RangePattern (LiteralPattern 5))",
    "A..": "(RangePattern A)",
    "&&mut a": "(RefPattern (RefPattern mutable a))",
    "(..)": "(TuplePattern (RestPattern))",
    "[a, b @ .., _]": "(SlicePattern a (NamePattern b (RestPattern)) (WildPattern))",
    "E::V(a, ..)": "(TupleStructPattern E::V a (RestPattern))",
    "S { 0: a, b, .. }": "(StructPattern S (FieldPattern 0 a) (FieldPattern b b) has_rest)",
    "x as A + B": "(AsPattern x A B)",
    "ref x as A + ?": "(AsPattern (NamePattern x by_ref) A is_open)",
    "x: A | B": "(TypedPattern x (UnionType A B))",
    "x: A | x: B": "(OrPattern (TypedPattern x A) (TypedPattern x B))",
    "Err(e: impl Error)": "(TupleStructPattern Err (TraitPattern e (TraitBound Error)))",
    "enum.0(enum.1(x))": "(IndexPattern 0 (IndexPattern 1 x))",
}


@pytest.mark.parametrize("text", TYPES)
def test_type(text):
    assert shape(type_(text)) == TYPES[text]


@pytest.mark.parametrize("text", PATTERNS)
def test_pattern(text):
    assert shape(pattern(text)) == PATTERNS[text]
