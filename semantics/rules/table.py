"""Inference variables and unification, modulo the set laws."""

from collections.abc import Iterator
from typing import Literal

from semantics.model.declarations import Generics
from semantics.model.types import (
    ERASED,
    FLOATS,
    HAS_ERROR,
    HAS_INFER,
    HAS_LIFETIME,
    HAS_UNION,
    INTEGER_RANGES,
    ErrorType,
    Infer,
    Lifetime,
    Type,
    Union,
    rewrite,
)
from semantics.rules.sets import normalize_sets

Kind = Literal["type", "int", "float"]
Equation = tuple[Type, Type]

_variables: list[Infer] = []
_INEXACT = HAS_INFER | HAS_ERROR | HAS_LIFETIME


def variable(number: int) -> Infer:
    while len(_variables) <= number:
        _variables.append(Infer(len(_variables)))
    return _variables[number]


def unknowns(*terms: Type) -> Iterator[Type]:
    """The distinct inference variables in the terms, from left to right."""
    seen: set[Type] = set()
    pending = list(reversed(terms))
    while pending:
        part = pending.pop()
        if part.flags & HAS_INFER and part not in seen:
            seen.add(part)
            if type(part) is Infer:
                yield part
            else:
                pending.extend(reversed(part.args))


class Table:
    """The values found so far for inference variables. `trail` lists the variables in the order they were bound."""

    def __init__(self) -> None:
        self.kinds: list[Kind] = []
        self.values: dict[Type, Type] = {}
        self.trail: list[Type] = []
        self._ranks: dict[Type, int] = {}

    def fresh(self, kind: Kind = "type") -> Infer:
        self.kinds.append(kind)
        return variable(len(self.kinds) - 1)

    def fresh_args(self, generics: Generics) -> dict[Type, Type]:
        return {param: ERASED if type(param) is Lifetime else self.fresh() for param in generics.params}

    def kind(self, unknown: Type) -> Kind:
        number: int = unknown.label
        return self.kinds[number]

    def is_open(self, term: Type) -> bool:
        """Whether `term`, which is resolved, is a variable that could be any type."""
        return type(term) is Infer and self.kinds[term.label] == "type"

    def shallow(self, term: Type) -> Type:
        """`term` with its constructor known, if it can be yet."""
        while type(term) is Infer:
            value = self.values.get(term)
            if value is None:
                return term
            term = value
        return self.resolve(term) if type(term) is Union else term

    def resolve(self, term: Type) -> Type:
        """`term` with every bound variable replaced."""
        while type(term) is Infer:
            value = self.values.get(term)
            if value is None:
                return term
            term = value
        if not term.flags & HAS_INFER:
            return term
        resolved = self._replace(term, {})
        return normalize_sets(resolved) if resolved.flags & HAS_UNION and resolved is not term else resolved

    def _replace(self, term: Type, done: dict[Type, Type]) -> Type:
        while type(term) is Infer:
            value = self.values.get(term)
            if value is None:
                return term
            term = value
        if not term.flags & HAS_INFER:
            return term
        result = done.get(term)
        if result is None:
            result = done[term] = term.with_args(tuple([self._replace(arg, done) for arg in term.args]))
        return result

    def describe(self, unknown: Type) -> str:
        """How a message spells a variable."""
        return {"type": "_", "int": "{integer}", "float": "{float}"}[self.kind(unknown)]

    def undo(self, length: int) -> None:
        """Forget all but the first `length` bindings."""
        trail = self.trail
        while len(trail) > length:
            del self.values[trail.pop()]

    def equate(self, left: Type, right: Type, postponed: list[Equation]) -> bool:
        """Bind variables to make two types equal, apart from the equations between sets that it adds to `postponed`.

        A failure leaves some bindings behind, for the caller to undo.
        """
        pending = [(left, right)]
        seen: set[Equation] = set()
        while pending:
            left, right = pending.pop()
            left, right = self.shallow(left), self.shallow(right)
            if left is right:
                continue
            if type(left) is Infer or type(right) is Infer:
                if not self._bind_either(left, right, postponed):
                    return False
            elif not (left.flags | right.flags) & _INEXACT:
                return False
            elif type(left) is ErrorType or type(right) is ErrorType or type(left) is type(right) is Lifetime:
                continue
            elif type(left) is Union or type(right) is Union:
                if not (left.flags | right.flags) & HAS_ERROR:
                    postponed.append((left, right))
            elif type(left) is not type(right) or left.label != right.label or len(left.args) != len(right.args):
                return False
            elif (left, right) not in seen:
                seen.add((left, right))
                pending.extend(zip(left.args, right.args, strict=True))
        return True

    def _bind_either(self, left: Type, right: Type, postponed: list[Equation]) -> bool:
        unknown, value = (left, right) if type(left) is Infer else (right, left)
        if type(value) is Infer:
            return self._join(unknown, value)
        kind = self.kind(unknown)
        if type(value) is Union and value.flags & HAS_INFER and (kind != "type" or unknown in value.args):
            postponed.append((unknown, value))
            return True
        if kind != "type" and value not in (INTEGER_RANGES if kind == "int" else FLOATS):
            return type(value) is ErrorType
        if value.flags & HAS_INFER and unknown in unknowns(self.resolve(value)):
            return False
        self.bind(unknown, value)
        return True

    def _join(self, first: Type, second: Type) -> bool:
        """Make two variables one. The lower rank points to the higher, which keeps chains short."""
        kinds = self.kind(first), self.kind(second)
        if kinds[0] != kinds[1]:
            if "type" not in kinds:
                return False
            keeps_first = kinds[1] == "type"
        else:
            keeps_first = (self._ranks.get(first, 0), second.label) > (self._ranks.get(second, 0), first.label)
        kept, bound = (first, second) if keeps_first else (second, first)
        self._ranks[kept] = max(self._ranks.get(kept, 0), self._ranks.get(bound, 0) + 1)
        self.bind(bound, kept)
        return True

    def bind(self, unknown: Type, value: Type) -> None:
        self.values[unknown] = value
        self.trail.append(unknown)

    def canonical(self, term: Type) -> tuple[Type, list[Type]]:
        """A resolved term with its variables numbered from zero, and those variables."""
        found = list(unknowns(term))
        return rename(term, {unknown: variable(number) for number, unknown in enumerate(found)}), found


def rename(term: Type, names: dict[Type, Type]) -> Type:
    """Replace inference variables, all at once."""
    return normalize_sets(rewrite(term, HAS_INFER, names.get))
