"""The types that the proposals add."""

from typing import Self, cast

from semantics.model.types.bounds import Bound
from semantics.model.types.rust import Adt
from semantics.model.types.terms import HAS_UNION, ListingTerm, NamedTerm, Type


class Union(ListingTerm):
    """`A | B`, with its members as written: nested, repeated and in order."""

    __slots__ = ()
    OWN_FLAGS = HAS_UNION


class AnonEnum(ListingTerm):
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


class Overlap(ListingTerm):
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


class Variant(NamedTerm):
    """One variant of an enum, as a type."""

    __slots__ = ()
    __match_args__ = ("enum", "name")

    def __new__(cls, enum: Adt, name: str) -> Self:
        return cls._make(name, (enum,))

    @property
    def enum(self) -> Adt:
        return cast(Adt, self.args[0])
