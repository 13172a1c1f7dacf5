"""Types, lifetimes and const arguments, as interned terms.

Two terms are the same object just when they are written alike, so `is` and `==` are syntactic equality and cost
nothing. `A | B` and `B | A` are different terms: whether they are one type is for the rules to say.

Definitions are referred to by their unique path, such as `std::option::Option`, `store::Full` or `Shape`. A suffix
`#2` tells apart two items that would share a path.
"""

from collections.abc import Callable, Iterator, Mapping
from typing import Any, Self, cast
from weakref import WeakValueDictionary

HAS_INFER = 1
HAS_PARAM = 2
HAS_LIFETIME = 4
"""Some lifetime other than the erased one."""
HAS_ERASED = 8
HAS_PROJECTION = 16
HAS_OPAQUE = 32
HAS_UNION = 64
HAS_ERROR = 128

_interned: "WeakValueDictionary[tuple[object, ...], Type]" = WeakValueDictionary()


class Type:
    """A constructor (the class and its `label`) applied to `args`. `flags` says what occurs anywhere inside."""

    __slots__ = ("__weakref__", "_order", "args", "depth", "flags", "label")
    label: Any
    args: tuple["Type", ...]
    flags: int
    depth: int
    _order: tuple[Any, ...]
    OWN_FLAGS = 0

    @classmethod
    def _make(cls, label: object, args: tuple["Type", ...] = (), flags: int = 0) -> Self:
        key = (cls, label, args)
        term = _interned.get(key)
        if term is None:
            term = object.__new__(cls)
            depth = 0
            flags |= cls.OWN_FLAGS
            for arg in args:
                flags |= arg.flags
                if arg.depth > depth:
                    depth = arg.depth
            term.label, term.args, term.flags, term.depth = label, args, flags, depth + 1
            _interned[key] = term
        return cast(Self, term)

    @property
    def head(self) -> tuple[type["Type"], object, int]:
        """Equal for two terms just when they have the same constructor."""
        return type(self), self.label, len(self.args)

    @property
    def order(self) -> tuple[Any, ...]:
        """A sort key that depends only on how the term is written."""
        try:
            return self._order
        except AttributeError:
            label = 0 if self.label is None else self.label
            self._order = (type(self).__name__, label, *[arg.order for arg in self.args])
            return self._order

    def with_args(self, args: tuple["Type", ...]) -> Self:
        return self if args == self.args else self._make(self.label, args)

    def __reduce__(self) -> tuple[object, ...]:
        return self._make, (self.label, self.args, self.flags)

    def __repr__(self) -> str:
        from semantics.model.printing import show_type

        return show_type(self)


class _Named(Type):
    __slots__ = ()

    @property
    def name(self) -> str:
        return cast(str, self.label)


class _Applied(_Named):
    """A definition with its generic arguments, in the order of its `Generics.params`."""

    __slots__ = ()
    __match_args__ = ("name", "args")

    def __new__(cls, name: str, args: tuple[Type, ...] = ()) -> Self:
        return cls._make(name, args)


class _Atom(_Named):
    __slots__ = ()
    __match_args__ = ("name",)

    def __new__(cls, name: str) -> Self:
        return cls._make(name)


class _Listing(Type):
    __slots__ = ()
    __match_args__ = ("args",)

    def __new__(cls, args: tuple[Type, ...]) -> Self:
        return cls._make(None, args)


class Prim(_Atom):
    """A number type, `bool`, `char`, `str` or `!`."""

    __slots__ = ()


class Param(_Atom):
    """A type or const parameter, `Self` in a trait, or a judgment's variable."""

    __slots__ = ()
    OWN_FLAGS = HAS_PARAM


class Lifetime(_Named):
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

    def __new__(cls, value: int, of_type: Type) -> Self:
        return cls._make(int(value), (of_type,))

    @property
    def value(self) -> int:
        return cast(int, self.label)

    @property
    def type(self) -> Type:
        return self.args[0]


class Adt(_Applied):
    """A struct or enum."""

    __slots__ = ()


class Variant(_Named):
    """One variant of an enum, as a type."""

    __slots__ = ()
    __match_args__ = ("enum", "name")

    def __new__(cls, enum: Adt, name: str) -> Self:
        return cls._make(name, (enum,))

    @property
    def enum(self) -> Adt:
        return cast(Adt, self.args[0])


class Tuple(_Listing):
    """A tuple, `()` included."""

    __slots__ = ()


class Ref(Type):
    """`&'a T` or `&'a mut T`."""

    __slots__ = ()
    __match_args__ = ("lifetime", "target", "mutable")

    def __new__(cls, lifetime: Type, target: Type, mutable: bool = False) -> Self:
        return cls._make(mutable, (lifetime, target))

    @property
    def lifetime(self) -> Type:
        return self.args[0]

    @property
    def target(self) -> Type:
        return self.args[1]

    @property
    def mutable(self) -> bool:
        return cast(bool, self.label)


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


class FnItem(_Applied):
    """The type of one named function."""

    __slots__ = ()


class Constructor(_Applied):
    """The type of a tuple struct or variant used as a function: the variant's name, then its `FnPointer`."""

    __slots__ = ()


class Closure(_Applied):
    """The type of one closure. Its arguments are its `FnPointer`, then the enclosing function's."""

    __slots__ = ()


class Opaque(_Applied):
    """`impl Trait` or `enum impl Trait` in a return type."""

    __slots__ = ()
    OWN_FLAGS = HAS_OPAQUE


class AssociatedEquals(_Applied):
    """`Item = T` inside a bound."""

    __slots__ = ()


class Bound(_Applied):
    """A trait with its arguments apart from `Self`, followed by any `AssociatedEquals`, sorted by name.

    `Fn(A, B) -> R` is `Fn<(A, B), Output = R>`.
    """

    __slots__ = ()

    @property
    def trait_args(self) -> tuple[Type, ...]:
        return tuple([arg for arg in self.args if type(arg) is not AssociatedEquals])

    @property
    def trait(self) -> "Bound":
        """This bound without its `AssociatedEquals`."""
        return self.with_args(self.trait_args) if self.args and type(self.args[-1]) is AssociatedEquals else self

    @property
    def associated(self) -> dict[str, Type]:
        return {arg.name: arg.args[0] for arg in self.args if type(arg) is AssociatedEquals}


class Projection(_Named):
    """`<T as Trait>::Name`."""

    __slots__ = ()
    __match_args__ = ("subject", "bound", "name")
    OWN_FLAGS = HAS_PROJECTION

    def __new__(cls, subject: Type, bound: Bound, name: str) -> Self:
        return cls._make(name, (subject, bound))

    @property
    def subject(self) -> Type:
        return self.args[0]

    @property
    def bound(self) -> Bound:
        return cast(Bound, self.args[1])


class Dyn(Type):
    """`dyn Trait + Send + 'a`: the principal trait first, then the automatic ones by name."""

    __slots__ = ()
    __match_args__ = ("bounds", "lifetime")

    def __new__(cls, bounds: tuple[Bound, ...], lifetime: Type) -> Self:
        return cls._make(None, (*bounds, lifetime))

    @property
    def bounds(self) -> tuple[Bound, ...]:
        return cast(tuple[Bound, ...], self.args[:-1])

    @property
    def lifetime(self) -> Type:
        return self.args[-1]


class Union(_Listing):
    """`A | B`, with its members as written: nested, repeated and in order."""

    __slots__ = ()
    OWN_FLAGS = HAS_UNION


class AnonEnum(_Listing):
    """`enum(A, B)`. The one that an `enum impl Trait` stands for is `inferred`, and it alone has automatic impls."""

    __slots__ = ()

    @classmethod
    def inferred(cls, variants: tuple[Type, ...]) -> Self:
        return cls._make(True, variants)

    @property
    def is_inferred(self) -> bool:
        return bool(self.label)


class TraitMember(Type):
    """A bare trait in a union, which stands for any value that implements it."""

    __slots__ = ()
    __match_args__ = ("bound",)

    def __new__(cls, bound: Bound) -> Self:
        return cls._make(None, (bound,))

    @property
    def bound(self) -> Bound:
        return cast(Bound, self.args[0])


class Overlap(_Listing):
    """`A + B`: the type of a value that fits several members of a union at once. Only an arm's binding has it."""

    __slots__ = ()


class ConstMember(Type):
    """`const 1u32` or `const N` in a set: a type with one value. `constant` is a `Const` or a `Param`."""

    __slots__ = ()
    __match_args__ = ("constant", "type")

    def __new__(cls, constant: Type, of_type: Type) -> Self:
        return cls._make(None, (constant, of_type))

    @property
    def constant(self) -> Type:
        return self.args[0]

    @property
    def type(self) -> Type:
        return self.args[1]


class Infer(Type):
    """A type or const that inference has yet to find. The label is its number in the table of its body."""

    __slots__ = ()
    __match_args__ = ("label",)
    OWN_FLAGS = HAS_INFER

    def __new__(cls, number: int) -> Self:
        return cls._make(number)


class ErrorType(_Atom):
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


def rewrite(term: Type, flags: int, replace: Callable[[Type], Type | None]) -> Type:
    """Rebuild the parts of `term` that have one of `flags`, from the top. Where `replace` gives None, go inside."""
    if not term.flags & flags:
        return term
    done: dict[Type, Type] = {}

    def visit(part: Type) -> Type:
        result = done.get(part)
        if result is None:
            result = replace(part)
            if result is None:
                result = part.with_args(tuple([visit(arg) if arg.flags & flags else arg for arg in part.args]))
            done[part] = result
        return result

    return visit(term)


def substitute(term: Type, values: Mapping[Type, Type]) -> Type:
    """Replace parameters and lifetimes, all at once. Unions keep the shape in which they were written."""
    return rewrite(term, HAS_PARAM | HAS_LIFETIME, values.get) if values else term


def erase_lifetimes(term: Type) -> Type:
    return rewrite(term, HAS_LIFETIME, lambda part: ERASED if type(part) is Lifetime else None)


def subterms(*terms: Type) -> Iterator[Type]:
    """Each distinct part of the terms, parents first."""
    seen: set[Type] = set()
    pending = list(reversed(terms))
    while pending:
        part = pending.pop()
        if part not in seen:
            seen.add(part)
            yield part
            pending.extend(reversed(part.args))
