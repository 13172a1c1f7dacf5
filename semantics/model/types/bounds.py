"""Trait bounds, and the types that are made of them."""

from typing import Self, cast

from semantics.model.types.terms import HAS_PROJECTION, AppliedTerm, NamedTerm, Type


class AssociatedEquals(AppliedTerm):
    """`Item = T` inside a bound."""

    __slots__ = ()


class Bound(AppliedTerm):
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


class Projection(NamedTerm):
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
