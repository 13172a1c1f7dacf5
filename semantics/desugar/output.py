"""One attempt at printing a program: the items written so far, and those that they have asked for."""

from __future__ import annotations

from collections import deque
from collections.abc import Hashable
from typing import TYPE_CHECKING, cast

from semantics import limits
from semantics.desugar.code import braced
from semantics.desugar.decisions import Decisions, Definition
from semantics.desugar.names import Names, label, last_segment, snake_case
from semantics.diagnostics import LimitError
from semantics.model.declarations import AdtDef, ConstDef, ImplDef, TraitDef
from semantics.model.types import Bound, Lifetime, Param, Type, Union, Variant, subterms
from semantics.resolve.catalog import Catalog
from semantics.rules.environment import instantiate
from semantics.rules.names import CLONE, COPY

if TYPE_CHECKING:
    from semantics.checker.program import CheckedProgram
    from semantics.desugar.sums import Sum

Arguments = tuple[Type, ...]
_MOST_INSTANCES = 20_000
_LEAST_ROOM, _ROOM_PER_CHARACTER = 200_000, 20


class Output:
    """With `keeps_indexes`, anonymous enums stay as they are."""

    def __init__(self, checked: CheckedProgram, decisions: Decisions, *, keeps_indexes: bool) -> None:
        self.checked = checked
        self.program = program = checked.program
        self.catalog = cast(Catalog, program)
        self.decisions = decisions
        self.keeps_indexes = keeps_indexes
        self.names = Names(program)
        self.sums: dict[Hashable, Sum] = {}
        self.demanded: set[Hashable] = set()
        self.imports: dict[str, None] = {}
        self.instances: deque[tuple[Definition, Arguments]] = deque()
        headers = subterms(*(part for impl in program.impls for part in (impl.subject, impl.trait) if part))
        self.wrapped = {(part.enum.name, part.name) for part in headers if type(part) is Variant}
        """The variants that impls tell apart from their enums. Any other variant type is printed as its enum."""
        impls = [(impl, impl.trait.name) for impl in program.impls if impl.trait and not impl.is_derived]
        self.written_methods = {(trait, name) for impl, trait in impls for name in impl.functions}
        self.traits_of_unions = [impl.trait for impl, _ in impls if impl.trait and type(impl.subject) is Union]
        """The traits that some union has by an impl of its own, whether or not its members have them."""
        self.may_add_copy = not any(trait in (CLONE, COPY) or type(impl.subject) is Param for impl, trait in impls)
        self.closed_over: set[Type] = set()
        """The sums that were passed as closures. The types that the library built from them need no more."""
        self.refusal = ""
        self._implementers: dict[tuple[str, Bound], Type] = {}
        self._room = _LEAST_ROOM + _ROOM_PER_CHARACTER * len(program.source.text)
        self._requested: set[Hashable] = set()
        self._items: dict[str, list[tuple[int, str]]] = {}

    def is_new(self, key: Hashable) -> bool:
        """Whether this is the first request for something."""
        found = key not in self._requested
        self._requested.add(key)
        return found

    def instance(self, definition: Definition, args: Arguments) -> str:
        """Ask for a copy of an item with these generic arguments written in, and give its name."""
        key = (definition, args)
        if self.is_new(key):
            self._limit(definition, args)
            self.instances.append(key)
        if isinstance(definition, ImplDef | TraitDef):
            return ""
        labels = [label(arg) for arg in args if type(arg) is not Lifetime]
        if isinstance(definition, AdtDef):
            return self.names.of(key, last_segment(definition.name) + "".join(labels))
        words = [last_segment(definition.name), *labels]
        if isinstance(owner := definition.owner, ImplDef):
            subject = instantiate(owner.subject, definition.generics.bind(args))
            inherited = sum(type(param) is not Lifetime for param in owner.generics.params)
            words = [label(subject), words[0], *labels[inherited:]]
        name = "_".join(map(snake_case, words))
        return self.names.of(key, name.upper() if isinstance(definition, ConstDef) else name)

    def refuse(self, reason: str) -> None:
        """There is no translation, unless a decision is revised in this attempt."""
        self.refusal = self.refusal or reason

    def give_impl(self, enum: str, bound: Bound, subject: Type) -> None:
        """Sets that share an enum can have only one impl of a trait between them."""
        if (first := self._implementers.setdefault((enum, bound), subject)) is not subject:
            self.refuse(f"`{first}` and `{subject}` would be one enum, with two impls of `{bound}`")

    def spend(self) -> None:
        """Count one part of a type or conversion. Aliases can make them exponentially larger than the source."""
        self._room -= 1
        if self._room < 0:
            raise LimitError("the translation is past the limit of size, as the program's types are written out")

    def _limit(self, definition: Definition, args: Arguments) -> None:
        if any(arg.depth > limits.MONOMORPHIZATION_DEPTH for arg in args):
            limit = f"the monomorphization depth limit of {limits.MONOMORPHIZATION_DEPTH}"
        elif len(self._requested) > _MOST_INSTANCES:
            limit = f"the monomorphization limit of {_MOST_INSTANCES:,} instances"
        else:
            return
        message = f"`{definition.name}` is instantiated past {limit}"
        raise LimitError(message, definition.span, help="it uses itself at ever larger types")

    def add(self, text: str, origin: Definition | None = None, *, first: bool = False) -> None:
        """An item goes where its origin stood. Those with none go before all, and of them the types `first`."""
        crate, position = (origin.crate, origin.span[0]) if origin and origin.crate != "std" else ("", -1 - first)
        self._items.setdefault(crate, []).append((position, text))

    def text(self) -> str:
        """Each crate is a module that sees the root, and that the root sees into."""
        parts = [f"use {path} as _;" for path in self.imports]
        for crate in [*filter(None, self._items), ""]:
            items = [text for _, text in sorted(self._items.get(crate, ()), key=lambda item: item[0])]
            if crate:
                self.names.claim(("crate", crate), crate)
                name = self.names.of(("crate", crate), crate)
                module = braced(f"mod {name}", ["\n\n".join(["use super::*;", *items])]).replace("\n    \n", "\n\n")
                items = [f"{module}\nuse self::{name}::*;"]
            parts += items
        return "\n\n".join(parts)
