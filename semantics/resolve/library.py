"""The prelude as a crate whose items are parsed when they are first named, once in a process."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache, lru_cache
from typing import TYPE_CHECKING

from semantics.diagnostics import Unsupported
from semantics.model.declarations import ImplDef
from semantics.model.types import Adt, Ref, Type
from semantics.prelude import index
from semantics.prelude.outline import parse_outline
from semantics.resolve import definitions, imports, paths
from semantics.resolve.declare import Declarer
from semantics.resolve.entries import Entry, Module, Name, Namespace
from semantics.syntax import tree

if TYPE_CHECKING:
    from semantics.resolve.catalog import Catalog

CRATE_NAMES = ("std", "core", "alloc")
MACROS = (
    *("column", "deref", "eprint", "format_args", "include", "stringify", "test", "derive", "thread_local"),
    *("assert", "assert_eq", "assert_ne", "cfg", "concat", "dbg", "env", "eprintln", "file", "format", "line"),
    *("matches", "panic", "print", "println", "todo", "unimplemented", "unreachable", "vec", "write", "writeln"),
)
_LIMITS = {
    **dict.fromkeys("iu", ("MIN", "MAX")),
    "f": ("MIN", "MAX", "MIN_POSITIVE", "EPSILON", "INFINITY", "NEG_INFINITY", "NAN"),
}
"""The constants of a number type that its module has too, by the type's first letter."""
_INTERNAL = ("adapters", "intrinsics", "sources")
_LEFT_OUT = ("AsyncFn", "AsyncFnMut", "AsyncFnOnce", "f16", "f128", "proc_macro", "test")


class _File(Module):
    """One file of the prelude. The file `a.b.rs` is the module `b` inside `a.rs`."""

    def __init__(self, name: str, parent: Module) -> None:
        super().__init__(parent.catalog, f"std::{name}", parent)
        self.name = name
        self.unparsed: dict[str, str] = {}
        self.unread_uses = ""
        self.limits = _LIMITS.get(name[0], ()) if name in paths.PRIMITIVES else ()
        if name in index.MODULES:
            self.unparsed, self.unread_uses = dict(index.module(name).items), index.module(name).uses

    def own(self, name: str, namespace: Namespace) -> Name | None:
        if name in self.unparsed:
            self._declare(self.unparsed.pop(name))
        elif name in self.limits and name not in self.names["value"]:
            self._declare(f"pub const {name}: {self.name} = <{self.name}>::{name};")
        found = self.names[namespace].get(name)
        if found is None and namespace == "type" and f"{self.name}::{name}" in index.MODULES:
            found = self.names[namespace][name] = Name(_File(f"{self.name}::{name}", self).entry, "", True)
        if found is None and self.unread_uses and (name in self.unread_uses or "*" in self.unread_uses):
            self.read_uses()
        return found

    def read_uses(self) -> None:
        text, self.unread_uses = self.unread_uses, ""
        self._declare(text)

    def _declare(self, text: str) -> None:
        Declarer(self.catalog, text).items(parse_outline(text), self)


class _Root(Module):
    """The crate `std`. A number type has a module too, through which its constants can be named."""

    def own(self, name: str, namespace: Namespace) -> Name | None:
        known = self.names[namespace]
        if namespace == "type" and name not in known and (name in index.MODULES or name in paths.PRIMITIVES):
            known[name] = Name(_File(name, self).entry, "std" if name in _INTERNAL else "", name not in _INTERNAL)
        elif namespace == "type" and name == "primitive" and name not in known:
            known[name] = Name(_primitives(self).entry, "", True)
        return known.get(name)


def _primitives(parent: Module) -> Module:
    """`std::primitive`, which has an alias of each primitive type."""
    module = Module(parent.catalog, "std::primitive", parent)
    text = "".join(map("pub type {} = ();".format, paths.PRIMITIVES))
    Declarer(parent.catalog, text).items(parse_outline(text), module)
    for name, alias in module.names["type"].items():
        alias.entry.definition = paths.PRIMITIVES[name]
    return module


@cache
def catalog() -> Catalog:
    from semantics.resolve.catalog import LibraryCatalog

    return LibraryCatalog()


@cache
def root() -> Module:
    return _Root(catalog(), "std", None)


def file(name: str) -> Module:
    outer, _, last = name.rpartition("::")
    found = (file(outer) if outer else root()).own(last, "type")
    assert found is not None, name
    return found.entry.members


@cache
def prelude() -> Module:
    module = file("prelude")
    assert isinstance(module, _File)
    module.read_uses()
    return module


@lru_cache(maxsize=1024)
def implicit_name(name: str, namespace: Namespace) -> Name | None:
    """What a name means in every module that does not declare it."""
    return imports.find(prelude(), name, namespace)


def load(name: str) -> None:
    """Declare the item of the prelude that has this unique name, or holds the one that does."""
    crate, *rest = name.split("::")
    for depth in range(1, len(rest)) if crate == "std" else ():
        if (module := "::".join(rest[:depth])) in index.MODULES:
            file(module).own(rest[depth], "type")


def impls(trait: str | None, subject: Type | None, member: str | None = None) -> list[ImplDef]:
    """The prelude's impls of a trait, or its inherent ones, that may apply to a type, or to any."""
    if subject is None:
        return _written_impls(trait, None, None) + _every_derived_impl(trait)
    head = index.head_of(subject)
    if head is None or (type(subject) is Adt and not subject.name.startswith("std::")):
        return _written_impls(trait, index.BLANKET, index.CENTRAL, member)
    target = index.head_of(subject.target) if type(subject) is Ref else None
    written = _written_impls(trait, head, index.family_of(subject), member, target)
    return written + _derived_impls(trait, subject.name) if type(subject) is Adt else written


@cache
def _written_impls(
    trait: str | None, head: str | None, family: str | None, member: str | None = None, target: str | None = None
) -> list[ImplDef]:
    found = map(impl_of, index.impls(trait and trait.rpartition("::")[2], head, family, member, target))
    return [impl for impl in found if (impl.trait and impl.trait.name) == trait]


@cache
def impl_of(snippet: index.Snippet) -> ImplDef:
    (item,) = parse_outline(snippet.text)
    assert isinstance(item, tree.Impl)
    return definitions.impl_of(Declarer(catalog(), snippet.text).impl(item, file(snippet.module)))


@cache
def _derived_impls(trait: str | None, adt: str) -> list[ImplDef]:
    entry: Entry = catalog().entry(adt, "type")
    definitions.adt_of(entry)
    return [definitions.impl_of(derive) for derive in entry.derives if derive.trait and derive.trait.name == trait]


@cache
def _every_derived_impl(trait: str | None) -> list[ImplDef]:
    deriving = index.derived(trait.rpartition("::")[2]) if trait else ()
    return [impl for module, name in deriving for impl in _derived_impls(trait, f"std::{module}::{name}")]


def refuse_real_item(sources: Iterable[Module], segment: tree.Segment, includes_prelude: bool) -> None:
    """Raise `Unsupported` if a name that some modules lack is one that the real library would have given them."""
    from semantics.prelude.coverage import std_has_item

    searched = [each for source in sources for each in (source, *(found for found, *_ in imports.opened(source)))]
    lacking = [each for each in searched if each.root.path == "std" and not each.own(segment.name, "value")]
    named = [f"{module.path}::{segment.name}" for module in lacking]
    real = [segment.name] if includes_prelude and segment.name in _LEFT_OUT else list(filter(std_has_item, named))
    if real:
        raise Unsupported(f"`{real[0]}`, which the model's standard library lacks", segment.span)
