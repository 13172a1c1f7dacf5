"""A place in a program, and the names that can be seen from it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from semantics.model.types import Type
from semantics.prelude import index
from semantics.records import record
from semantics.resolve import headers, imports, library
from semantics.resolve.entries import Entry, Memory, Module, Name, Namespace
from semantics.syntax import tree

if TYPE_CHECKING:
    from semantics.model.declarations import Generics


@record
class ParameterName:
    """A generic parameter found by its name. One that `is_outer` belongs to an item around the one that names it."""

    node: tree.GenericParam
    is_outer: bool


class Scope:
    """The innermost module or block, and the item whose generic parameters are in force."""

    __slots__ = ("memory", "module", "owner")

    def __init__(self, module: Module, owner: Entry | None = None) -> None:
        self.module = module
        self.owner = owner
        self.memory: Memory = {} if owner and owner.parameters else module.memory

    @property
    def crate(self) -> str:
        return self.module.root.path

    @property
    def self_type(self) -> Type | None:
        return headers.self_type(self.owner) if self.owner else None

    @property
    def generics(self) -> Generics | None:
        return self.owner.generics if self.owner else None

    def can_see(self, visible_in: str) -> bool:
        return self.module.can_see(visible_in)

    def enter_block(self, block: tree.Block) -> Scope:
        if not block.items:
            return self
        return Scope(self.module.catalog.block_module(block, self.module, self.owner), self.owner)

    def block_declares(self, name: str) -> bool:
        """Whether the innermost block has a value item of this name, which hides the variables outside it."""
        return self.module.is_block and imports.find(self.module, name, "value") is not None

    def lookup(self, name: str, namespace: Namespace) -> Name | ParameterName | None:
        """The meaning of a path's first name: the nearest in the blocks, parameters, module, crates and prelude."""
        module, item = self.module, self.owner
        while True:
            if item is not None and module is item.module:
                param = item.parameters.get(name)
                if param is not None and (type(param) is tree.ConstParam) == (namespace == "value"):
                    return ParameterName(param, item is not self.owner)
                item = module.owner
            if found := module.own(name, namespace):
                return found
            if (module.imports or module.globs) and (found := imports.find(module, name, namespace)):
                return found
            if not (module.is_block and module.parent):
                break
            module = module.parent
        return self.lookup_outside(name, namespace)

    def lookup_outside(self, name: str, namespace: Namespace) -> Name | None:
        """The meaning of a name that the module does not have."""
        if namespace == "type" and (crate := self.find_crate(name)):
            return Name(crate.entry, "", True)
        if name == "NoneError" and self.module.catalog.dialect.none_error:
            return library.file("option").own(name, namespace)
        return library.implicit_name(name, namespace)

    def find_crate(self, name: str) -> Module | None:
        """A crate that can be named anywhere: one of the file, the library, or an `extern crate` at the root."""
        root = self.module.root
        for declared in root.imports.get(name, ()):
            if declared.is_extern_crate and (found := imports.follow(declared, "type")):
                return found.entry.members if found.entry.kind == "module" else None
        return self.module.crates.get(name) or (library.root() if name in ("std", "core") else None)

    def modules(self) -> Iterator[Module]:
        """The blocks around this place from the inside out, and then its module."""
        module = self.module
        while module.is_block and module.parent:
            yield module
            module = module.parent
        yield module

    def outer_items(self) -> Iterator[Entry]:
        """The items whose bodies hold the one that this place is in."""
        return (module.owner for module in self.modules() if module.owner and module.owner is not self.owner)

    def visible_names(self, namespace: Namespace) -> Iterator[str]:
        if self.owner:
            yield from self.owner.parameters
        for module in (*self.modules(), library.prelude()):
            yield from imports.visible_names(module, namespace)

    def traits_with(self, member: str) -> list[str]:
        """The traits in scope that have a function or const of this name."""
        return [trait for trait in self.all_traits_with(member) if self.has_trait(trait)]

    def traits_out_of_scope(self, member: str) -> list[str]:
        return [trait for trait in self.all_traits_with(member) if not self.has_trait(trait)]

    def all_traits_with(self, member: str) -> tuple[str, ...]:
        """The same tuple each time, until another trait with such a member is declared."""
        catalog = self.module.catalog
        declared = () if catalog is library.catalog() else catalog.traits_by_member.get(member, ())
        key = (Scope, member, len(declared))
        if key not in catalog.memo:
            catalog.memo[key] = (*declared, *index.traits_with_method(member))
        traits: tuple[str, ...] = catalog.memo[key]
        return traits

    def has_trait(self, trait: str) -> bool:
        holder = self.owner and self.owner.parent
        if holder and trait == (holder.trait.name if holder.trait else holder.name):
            return True
        return any(imports.provides_trait(module, trait) for module in (library.prelude(), *self.modules()))
