"""The types, lifetimes and const arguments of plain Rust, and the two that only the checker has."""

from typing import Self

from semantics.model.types.terms import (
    HAS_ERASED,
    HAS_ERROR,
    HAS_INFER,
    HAS_LIFETIME,
    HAS_OPAQUE,
    HAS_PARAM,
    LABEL,
    AppliedTerm,
    AtomTerm,
    ListingTerm,
    NamedTerm,
    Type,
)


class Prim(AtomTerm):
    """A number type, `bool`, `char`, `str` or `!`."""

    __slots__ = ()


class Param(AtomTerm):
    """A type or const parameter, `Self` in a trait, or a judgment's variable."""

    __slots__ = ()
    OWN_FLAGS = HAS_PARAM


class Lifetime(NamedTerm):
    """A lifetime, named with its tick.

    `'_` is erased. `'_0` is one that a signature or impl header elides. `'^0` is bound by the nearest function
    pointer or `Fn` bound around it.
    """

    __slots__ = ()
    __match_args__ = ("name",)

    def __new__(cls, name: str) -> Self:
        return cls._make(name, (), HAS_ERASED if name == "'_" else HAS_LIFETIME)


class Const(Type):
    """A const argument or an array's length. A `bool` or `char` is held as its number."""

    __slots__ = ()
    __match_args__ = ("value", "type")
    value: int = LABEL

    def __new__(cls, value: int, of_type: Type) -> Self:
        return cls._make(int(value), (of_type,))

    @property
    def type(self) -> Type:
        return self.args[0]


class Adt(AppliedTerm):
    """A struct or enum."""

    __slots__ = ()


class Tuple(ListingTerm):
    """A tuple, `()` included."""

    __slots__ = ()


class Ref(Type):
    """`&'a T` or `&'a mut T`."""

    __slots__ = ()
    __match_args__ = ("lifetime", "target", "mutable")
    mutable: bool = LABEL

    def __new__(cls, lifetime: Type, target: Type, mutable: bool = False) -> Self:
        return cls._make(mutable, (lifetime, target))

    @property
    def lifetime(self) -> Type:
        return self.args[0]

    @property
    def target(self) -> Type:
        return self.args[1]


class Slice(Type):
    """`[T]`."""

    __slots__ = ()
    __match_args__ = ("element",)

    def __new__(cls, element: Type) -> Self:
        return cls._make(None, (element,))

    @property
    def element(self) -> Type:
        return self.args[0]


class Array(Type):
    """`[T; N]`."""

    __slots__ = ()
    __match_args__ = ("element", "length")

    def __new__(cls, element: Type, length: Type) -> Self:
        return cls._make(None, (element, length))

    @property
    def element(self) -> Type:
        return self.args[0]

    @property
    def length(self) -> Type:
        return self.args[1]


class FnPointer(Type):
    """`fn(A, B) -> R`. The label says whether it is `unsafe`."""

    __slots__ = ()
    __match_args__ = ("params", "result")

    def __new__(cls, params: tuple[Type, ...], result: Type, unsafe: bool = False) -> Self:
        return cls._make(unsafe, (*params, result))

    @property
    def params(self) -> tuple[Type, ...]:
        return self.args[:-1]

    @property
    def result(self) -> Type:
        return self.args[-1]


class FnItem(AppliedTerm):
    """The type of one named function."""

    __slots__ = ()


class Constructor(AppliedTerm):
    """The type of a tuple struct or variant used as a function: the variant's name, then its `FnPointer`."""

    __slots__ = ()


class Closure(AppliedTerm):
    """The type of one closure. Its arguments are its `FnPointer`, then the enclosing function's."""

    __slots__ = ()


class Opaque(AppliedTerm):
    """`impl Trait` or `enum impl Trait` in a return type."""

    __slots__ = ()
    OWN_FLAGS = HAS_OPAQUE


class Infer(Type):
    """A type or const that inference has yet to find. The label is its number in the table of its body."""

    __slots__ = ()
    __match_args__ = ("label",)
    OWN_FLAGS = HAS_INFER

    def __new__(cls, number: int) -> Self:
        return cls._make(number)


class ErrorType(AtomTerm):
    """Stands where an error has been reported, and fits anywhere, so that no second error follows."""

    __slots__ = ()
    OWN_FLAGS = HAS_ERROR


ERROR = ErrorType("{error}")
NEVER = Prim("!")
UNIT = Tuple(())
BOOL, CHAR, STR = Prim("bool"), Prim("char"), Prim("str")
U8, U32, USIZE, I32, ISIZE, F64 = Prim("u8"), Prim("u32"), Prim("usize"), Prim("i32"), Prim("isize"), Prim("f64")
SELF = Param("Self")
STATIC, ERASED = Lifetime("'static"), Lifetime("'_")

_WIDTHS = {"8": 8, "16": 16, "32": 32, "64": 64, "128": 128, "size": 64}
INTEGER_RANGES: dict[Type, tuple[int, int]] = {
    **{Prim(f"i{suffix}"): (-(1 << bits - 1), (1 << bits - 1) - 1) for suffix, bits in _WIDTHS.items()},
    **{Prim(f"u{suffix}"): (0, (1 << bits) - 1) for suffix, bits in _WIDTHS.items()},
}
"""The least and greatest value of each integer type, on a 64-bit target."""
FLOATS: tuple[Type, ...] = (Prim("f32"), F64)
