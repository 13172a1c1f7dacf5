"""The names that generated judgments are made of, and their declarations."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from properties.choices import Choices
from semantics.dialects import Dialect
from semantics.model import types as ty
from semantics.model.printing import SOURCE_BUDGET, show_type
from semantics.model.types import Adt, Bound, Type

STRUCTS = (Adt("A"), Adt("B"), Adt("C"))
SHAPE = Adt("Shape")
VEC, OPTION, BOX = "std::vec::Vec", "std::option::Option", "std::boxed::Box"

TYPES = {
    "A": "struct A;",
    "B": "struct B;",
    "C": "struct C;",
    "D": "struct D;",
    "Wrap": "struct Wrap<X>(X);",
    "Lent": "struct Lent<'r>(&'r u8);",
    "Shape": "enum Shape { Dot, Line(u8), Rect { tall: bool } }",
    "Pick": "enum Pick<X, Y> { First(X), Second(Y) }",
    "Void": "enum Void {}",
}


class Trait(NamedTuple):
    """`impl_bodies` are the bodies that an impl may have. One of `usable_as_member` is object-safe with no argument."""

    declaration: str
    impl_bodies: tuple[str, ...] = ("",)
    arguments: tuple[tuple[Type, ...], ...] = ((),)
    usable_as_member: bool = False


TRAITS = {
    "Red": Trait("trait Red {}", usable_as_member=True),
    "Blue": Trait("trait Blue {}", usable_as_member=True),
    "Deep": Trait("trait Deep: Red {}", usable_as_member=True),
    "Make": Trait("trait Make { fn make() -> Self; }", ("fn make() -> Self { todo!() }",)),
    "Keep": Trait("trait Keep { fn keep(&self) -> Self; }", ("fn keep(&self) -> Self { todo!() }",)),
    "Pair": Trait("trait Pair { fn pair(&self, other: &Self); }", ("fn pair(&self, _: &Self) {}",)),
    "Count": Trait("trait Count { fn count() -> u8 where Self: Sized; }", ("fn count() -> u8 { 0 }",)),
    "Press": Trait("trait Press<X> {}", arguments=((ty.U8,), (ty.BOOL,))),
    "Yield": Trait("trait Yield { type Out; }", ("type Out = u8;", "type Out = bool;")),
}
LIBRARY_BOUNDS = tuple(
    Bound(f"std::{path}") for path in ("marker::Copy", "clone::Clone", "marker::Sized", "fmt::Debug", "marker::Send")
)


def spell(term: Type) -> str:
    return show_type(term, SOURCE_BUDGET)


def sum_of(members: Iterable[Type], dialect: Dialect) -> Type:
    """The dialect's anonymous sum of these members, as written."""
    listed = tuple(members)
    if dialect.sums == "indexed":
        return ty.AnonEnum(listed)
    return listed[0] if len(listed) == 1 else ty.Union(listed)


def converted(value: str, dialect: Dialect) -> str:
    """The dialect's own conversion of a value to the type that is expected of it."""
    return {"implicit": "{}", "as-enum": "{} as enum", "become": "become {}"}[dialect.conversion].format(value)


def variants_of(enum: Adt) -> dict[str, tuple[Type, ...]]:
    """The fields' types for each variant of one of the vocabulary's enums, and nothing for a struct."""
    match enum:
        case Adt("Shape"):
            return {"Dot": (), "Line": (ty.U8,), "Rect": (ty.BOOL,)}
        case Adt("Pick", (first, second)):
            return {"First": (first,), "Second": (second,)}
        case Adt(name, (inside,)) if name == OPTION:
            return {"None": (), "Some": (inside,)}
    return {}


def construct(enum: Adt, variant: str, fields: Sequence[str]) -> str:
    """A variant with its fields, as a pattern or as an expression."""
    path = variant if enum.name == OPTION else f"{enum.name}::{variant}"
    if variant == "Rect":
        return f"{path} {{ tall: {fields[0]} }}"
    return f"{path}({', '.join(fields)})" if fields else path


def impl_line(choices: Choices, generics: str, bound: Bound, subject: str) -> str:
    body = choices.pick(TRAITS[bound.name].impl_bodies)
    return f"impl{generics} {spell(bound)} for {subject} {{{f' {body} ' if body else ''}}}\n"


def names_in(text: str) -> set[str]:
    return set(re.findall(r"\b[A-Z]\w*", text))


def declarations_for(text: str) -> str:
    """The declarations of just the vocabulary that `text` uses, one to a line."""
    used = names_in(text)
    if "Deep" in used:
        used.add("Red")
    known = TYPES | {name: trait.declaration for name, trait in TRAITS.items()}
    return "".join(f"{declaration}\n" for name, declaration in known.items() if name in used)
