"""What a lifetime that is left out stands for, in each kind of place."""

from __future__ import annotations

from semantics.diagnostics import Span
from semantics.model.declarations import Generics
from semantics.model.types import ERASED, ERROR, HAS_LIFETIME, STATIC, Bound, FnPointer, Lifetime, Type

MISSING = Lifetime("'{missing}")
FORBIDDEN = Lifetime("'{forbidden}")
UNSTABLE = Lifetime("'{unstable}")
ERRORS: dict[Type, tuple[str, str]] = {
    MISSING: ("E0106", "missing lifetime specifier"),
    FORBIDDEN: ("E0637", "a lifetime cannot be left out here"),
    UNSTABLE: ("E0658", "anonymous lifetimes in `impl Trait` are unstable"),
}
"""The answers by which a place says that it needs a named lifetime."""


def missing(_: Span) -> Type:
    return MISSING


def forbidden(_: Span) -> Type:
    return FORBIDDEN


def unstable(_: Span) -> Type:
    return UNSTABLE


def static(_: Span) -> Type:
    return STATIC


def erased(_: Span) -> Type:
    return ERASED


class NewParameters:
    """In an impl's header and among a function's inputs, each is a parameter of its own."""

    def __init__(self, generics: Generics) -> None:
        self.generics = generics
        self.count = sum(param.label.startswith("'_") for param in generics.params)

    def __call__(self, _: Span) -> Type:
        lifetime = Lifetime(f"'_{self.count}")
        self.count += 1
        self.generics.params += (lifetime,)
        return lifetime


class Binder:
    """The lifetimes of a function pointer or a bound, numbered as they are met so that their names do not matter."""

    def __init__(self, start: int = 0) -> None:
        self.count = start
        self.named: dict[str, Type] = {}

    def __call__(self, _: Span) -> Type:
        self.count += 1
        return Lifetime(f"'^{self.count - 1}")

    def lifetime(self, written: str, span: Span) -> Type:
        if written not in self.named:
            self.named[written] = self(span)
        return self.named[written]


class FromInputs:
    """In a result, it is the one lifetime of the one input that has any. One error stands for the whole result."""

    def __init__(self, inputs: list[list[Type]]) -> None:
        having = [lifetimes for lifetimes in inputs if lifetimes]
        self.lifetime = having[0][0] if len(having) == 1 and len(set(having[0])) == 1 else MISSING

    def __call__(self, _: Span) -> Type:
        lifetime = self.lifetime
        if lifetime is MISSING:
            self.lifetime = ERROR
        return lifetime


def has_free_bound_lifetime(term: Type) -> bool:
    """Whether a term has a lifetime that is bound around it, and not by a function pointer or `Fn` bound inside."""
    seen, pending = {term}, [term]
    for part in pending:
        if type(part) is Lifetime and part.name.startswith("'^"):
            return True
        if type(part) is not FnPointer and not (type(part) is Bound and part.name.startswith("std::ops::Fn")):
            inside = [arg for arg in part.args if arg.flags & HAS_LIFETIME and arg not in seen]
            seen.update(inside)
            pending += inside
    return False
