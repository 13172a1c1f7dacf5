"""Declared items, and the modules that give them names."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Literal

from semantics.diagnostics import NO_SPAN, Span
from semantics.model.types import Bound, Type
from semantics.records import record
from semantics.syntax import tree

if TYPE_CHECKING:
    from semantics.model.declarations import Generics
    from semantics.model.judgments import Predicate
    from semantics.resolve.catalog import Catalog
    from semantics.resolve.imports import GlobIndex

Namespace = Literal["type", "value"]
Memory = dict[object, Any]
NAMESPACES: tuple[Namespace, ...] = ("type", "value")
Kind = Literal[
    "module",
    "struct",
    "enum",
    "variant",
    "trait",
    "type alias",
    "associated type",
    "function",
    "constant",
    "static",
    "impl",
    "derive",
    "unresolved import",
]


class Entry:
    """One item, under its unique name. What is known of it beyond its syntax is worked out on first use.

    `parent` is the trait, impl or enum that holds it. `mentions` and `bounds` are the types and bounds written in its
    signature, which are checked once every signature is known.
    """

    members: Module
    generics: Generics | None = None
    definition: Any = None
    in_progress = False
    has_unknown_bounds = False
    position = 0
    numbered = 0
    """How many of an enum's variants have their discriminants yet."""
    self_type: Type | None = None
    trait: Bound | None = None
    mentions: list[tuple[Type, Span]] | tuple[()] = ()
    bounds: list[tuple[Predicate, Span]] | tuple[()] = ()
    derives: list[Entry] | tuple[()] = ()

    def __init__(
        self, kind: Kind, name: str, node: Any, module: Module, visible_in: str = "", parent: Entry | None = None
    ) -> None:
        self.kind = kind
        self.name = name
        self.node = node
        self.module = module
        self.visible_in = visible_in
        self.parent = parent
        self.parameters: dict[str, tree.GenericParam] = parent.parameters if parent else {}
        self.associated: dict[str, Entry] = {}
        """A trait's or impl's functions and consts by their names, and its types by `type Name`."""

    @property
    def described(self) -> str:
        return f"{self.kind} `{self.name.partition('#')[0]}`"

    def associated_type(self, name: str) -> Entry | None:
        return self.associated.get(f"type {name}")

    def attribute(self, name: str) -> tree.Attribute | None:
        return find_attribute(self.node.attributes, name)


def find_attribute(attributes: tuple[tree.Attribute, ...], name: str) -> tree.Attribute | None:
    for attribute in attributes:
        if attribute.name == name:
            return attribute
    return None


@record
class Name:
    """What a name stands for in a module. `is_public` tells `pub` from what only the file's own crate may see."""

    entry: Entry
    visible_in: str
    is_public: bool
    span: Span = NO_SPAN
    through: Import | None = None
    rival: Entry | None = None
    """Another item that a glob gives the same name, which makes any use of it ambiguous."""


class Import:
    """One leaf of a `use` item, with what it has been found to name in each namespace."""

    def __init__(self, leaf: tree.Import, item: tree.Use, module: Module, visible_in: str) -> None:
        self.leaf = leaf
        self.item = item
        self.module = module
        self.visible_in = visible_in
        self.is_public = is_public(item.visibility)
        self.found: dict[Namespace, Name] = {}
        self.missed_at: dict[Namespace, int] = {}
        self.in_progress = False
        self.is_checked = False
        self.is_extern_crate = False


class Module:
    """A module, a crate's root, an enum's variants, or a block with items, which `owner` holds in its body."""

    def __init__(self, catalog: Catalog, path: str, parent: Module | None) -> None:
        self.catalog = catalog
        self.path = path
        self.parent = parent
        self.root: Module = parent.root if parent else self
        self.is_block = False
        self.owner: Entry | None = None
        self.entry = Entry("module", path or "crate", None, self)
        self.entry.members = self
        self.names: dict[Namespace, dict[str, Name]] = {"type": {}, "value": {}}
        self.imports: dict[str, list[Import]] = {}
        self.globs: list[Import] = []
        self.glob_index: GlobIndex | None = None
        self.crates: dict[str, Module] = parent.crates if parent else {}
        self.traits: dict[str, str] | None = None
        self.memory: Memory = {}
        """What plain paths have been found to mean in the items here that have no generic parameters."""

    @property
    def named(self) -> Module:
        """The nearest module that is not a block: what `self` means here."""
        return self.parent.named if self.is_block and self.parent else self

    def own(self, name: str, namespace: Namespace) -> Name | None:
        """The item declared here under a name."""
        return self.names[namespace].get(name)

    def can_see(self, visible_in: str) -> bool:
        return is_within(self.path, visible_in)


def is_within(path: str, outer: str) -> bool:
    return not outer or path == outer or path.startswith(outer + "::")


def is_public(visibility: tree.Visibility | None) -> bool:
    return visibility is not None and visibility.within is None


def narrower(left: str, right: str) -> str:
    """The smaller of two visibilities, of which one lies within the other."""
    return max(left, right, key=len)
