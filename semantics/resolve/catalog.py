"""Every item of a program by its unique name. This is what the other stages know as a `Program`."""

from __future__ import annotations

from bisect import bisect_left, insort
from collections.abc import Iterable, Sequence
from typing import Any, Literal

from semantics.diagnostics import Diagnostic, InternalFault, Span, did_you_mean
from semantics.dialects import RUST, Dialect
from semantics.model.declarations import AdtDef, ConstDef, FunctionDef, ImplDef, OpaqueDef, TraitDef
from semantics.model.types import ERROR, HAS_INFER, ErrorType, Infer, Type, Union
from semantics.prelude import index
from semantics.resolve import definitions, headers, import_errors, library, signatures
from semantics.resolve.declare import Declarer
from semantics.resolve.entries import Entry, Module, Namespace
from semantics.resolve.impl_index import ImplIndex, head_key
from semantics.source import Source
from semantics.syntax import tree

Table = Literal["type", "value", "impl"]
Evaluated = dict[tuple[Span, Type], int | None]
_SUGGESTIONS = 20


class Catalog:
    """The items of one source. Those of the prelude are in a catalog of their own, which every program shares."""

    def __init__(self, source: Source, dialect: Dialect) -> None:
        self.source = source
        self.dialect = dialect
        self.diagnostics: list[Diagnostic] = []
        self.adts: list[AdtDef] = []
        self.traits: list[TraitDef] = []
        self.impls: list[ImplDef] = []
        self.functions: list[FunctionDef] = []
        self.consts: list[ConstDef] = []
        self.opaques: list[OpaqueDef] = []
        self.main: FunctionDef | None = None
        self.hidden_types: dict[str, Type] = {}
        self.memo: dict[object, Any] = {}

        self.root = Module(self, "", None)
        self.modules = [self.root]
        self.entries: list[Entry] = []
        self.tables: dict[Table, dict[str, Entry]] = {"type": {"std": self.root.entry}, "value": {}, "impl": {}}
        self.blocks: dict[tree.Block, Module] = {}
        self.traits_by_member: dict[str, list[str]] = {}
        self.impls_by_const: dict[str, list[Entry]] = {}
        self.opaque_table: dict[str, OpaqueDef] = {}
        self.const_values: dict[ConstDef, int | Literal["in progress", "failed"]] = {}
        self.file: tree.File | None = None
        """The syntax of a whole program, which is resolved again once the `deferred` constants have values."""
        self.deferred: dict[tuple[Span, Type], tuple[ConstDef, frozenset[str]]] = {}
        """The constants in types that only the checker can evaluate, with the variables around each."""
        self.evaluated: Evaluated = {}
        self.late: list[Diagnostic] = []
        """Errors that count only in a program that has no other."""
        self.has_unknown_bounds = False
        """An item's bounds have an error that leaves them unknown."""
        self.infinite_types: set[str] = set()
        self.has_failed_glob = False
        self.has_aliases = False
        self.imports_found = 0
        self.imports_are_settled = False
        self.bounds_in_progress: set[tree.TraitBound] = set()
        self._impl_index: dict[str | None, dict[object, ImplIndex]] = {}
        self._advised: set[str] = set()
        self._repeats: dict[str, int] = {}
        self._reported: set[tuple[str | None, Span]] = set()
        self._error_places: dict[str | None, list[int]] = {}
        self._completed = (0, 0)
        self._is_completing = False

    def adt(self, name: str) -> AdtDef:
        entry = self.tables["type"].get(name) or library.catalog().entry(name, "type")
        known: AdtDef | None = entry.definition
        return known or definitions.adt_of(entry)

    def trait(self, name: str) -> TraitDef:
        return definitions.trait_of(self.entry(name, "type"))

    def function(self, name: str) -> FunctionDef:
        entry = self.tables["value"].get(name) or library.catalog().entry(name, "value")
        if entry.kind != "function":
            raise KeyError(name)
        known: FunctionDef | None = entry.definition
        return known or signatures.function_of(entry)

    def const(self, name: str) -> ConstDef:
        return signatures.const_of(self.entry(name, "value"))

    def opaque(self, name: str) -> OpaqueDef:
        return self.opaque_table.get(name) or library.catalog().opaque_table[name]

    def impls_of(
        self, trait: str, subject: Type | None = None, args: Sequence[Type] | None = None
    ) -> Sequence[ImplDef]:
        is_open = type(subject) in (Infer, ErrorType) or (type(subject) is Union and subject.flags & HAS_INFER)
        subject = None if is_open else subject
        declared = self.declared_impls(trait, subject, args)
        return declared + library.impls(trait, subject) if trait.startswith("std::") else declared

    def declared_impls(
        self, trait: str | None, subject: Type | None, args: Sequence[Type] | None = None
    ) -> list[ImplDef]:
        by_head = self._impl_index.get(trait)
        if by_head is None:
            return []
        if subject is None:
            return [impl for same_head in by_head.values() for impl in same_head.all]
        head = head_key(subject)
        found = [by_head[key] for key in ((head, None) if head else (None,)) if key in by_head]
        return [impl for each in found for impl in (each.all if args is None else each.fitting((subject, *args)))]

    def impls_with_const(self, subject: Type, name: str) -> list[ImplDef]:
        """The impls for just this type that have a const, inherent ones first. They need not be indexed yet."""
        key = (ConstDef, name, len(self.modules))
        if key not in self.memo:
            by_subject: dict[Type | None, list[Entry]] = {}
            for holder in self.impls_by_const.get(name, ()):
                headers.generics_of(holder)
                by_subject.setdefault(holder.self_type, []).append(holder)
            self.memo[key] = by_subject
        impls = [*library.impls(None, subject, name), *map(definitions.impl_of, self.memo[key].get(subject, ()))]
        return sorted((i for i in impls if i.subject is subject and name in i.consts), key=lambda i: bool(i.trait))

    def entry(self, name: str, table: Table) -> Entry:
        return self.tables[table].get(name) or library.catalog().entry(name, table)

    def unused(self, name: str, table: Table) -> str:
        """The name, with a number if an item has it already."""
        if name not in self.tables[table]:
            return name
        self._repeats[name] = self._repeats.get(name, 1) + 1
        return f"{name}#{self._repeats[name]}"

    def add(self, entry: Entry, table: Table) -> Entry:
        if entry.name in self.tables[table]:
            entry.name = self.unused(entry.name, table)
        self.tables[table][entry.name] = entry
        self.entries.append(entry)
        return entry

    def block_module(self, block: tree.Block, parent: Module, owner: Entry | None) -> Module:
        if block not in self.blocks:
            Declarer(self, self.source.text).block(block, parent, owner)
            self.complete()
        return self.blocks[block]

    def complete(self) -> None:
        """Resolve every import and signature that has been declared since the last call."""
        if self._is_completing:
            return
        self._is_completing = True
        modules, entries = self._completed
        self.imports_are_settled = False
        for module in self.modules[modules:]:
            if module.imports or module.globs:
                import_errors.check_imports(module)
        self.imports_are_settled = True
        while entries < len(self.entries):
            self._define(self.entries[entries])
            entries += 1
        self._completed, self._is_completing = (len(self.modules), entries), False

    def _define(self, entry: Entry) -> None:
        match entry.kind:
            case "struct" | "enum":
                self.adts.append(definitions.adt_of(entry))
            case "function" if not (entry.parent and entry.parent.kind == "derive"):
                self.functions.append(signatures.function_of(entry))
            case "impl" | "derive":
                self._index(definitions.impl_of(entry))
            case "trait":
                self.traits.append(definitions.trait_of(entry))
            case "constant" | "static":
                self.consts.append(signatures.const_of(entry))
            case "type alias":
                definitions.aliased_type(entry)

    def _index(self, impl: ImplDef) -> None:
        self.impls.append(impl)
        if impl.trait or not (impl.subject is ERROR or self.tables["impl"][impl.name].node.trait):
            by_head = self._impl_index.setdefault(impl.trait.name if impl.trait else None, {})
            by_head.setdefault(head_key(impl.subject), ImplIndex()).add(impl)

    def report(self, diagnostic: Diagnostic) -> None:
        """Note a diagnostic, once: a piece of a signature may be read several times."""
        key = (diagnostic.code, diagnostic.span)
        if key not in self._reported:
            self._reported.add(key)
            insort(self._error_places.setdefault(diagnostic.code, []), diagnostic.span[0])
            self.diagnostics.append(diagnostic)

    def error(self, code: str | None, message: str, span: Span, advice: str = "") -> None:
        self.report(Diagnostic(code, message, span, help=advice))

    def diagnostics_within(self, span: Span, codes: Sequence[str]) -> bool:
        places = [self._error_places.get(code, []) for code in codes]
        return any(bisect_left(starts, span[0]) < bisect_left(starts, span[1]) for starts in places)

    def advice_for(self, name: str, namespace: Namespace, known: Iterable[str]) -> str:
        """Help for a name that was not found. Searching is slow, so only the first few names get any."""
        if len(self._advised) >= _SUGGESTIONS and name not in self._advised:
            return ""
        self._advised.add(name)
        declared = [each.path for each in self.modules if not each.is_block and each.own(name, namespace)]
        declared += [f"std::{each}" for each in sorted(index.MODULES) if _exports(each, name, namespace)]
        if declared:
            return f"import it with `use {declared[0] or 'crate'}::{name};`"
        return did_you_mean(name, known)


class LibraryCatalog(Catalog):
    """The prelude's items, each declared and resolved when it is first asked for."""

    def __init__(self) -> None:
        super().__init__(Source("the prelude", ""), RUST)

    def entry(self, name: str, table: Table) -> Entry:
        if name not in self.tables[table]:
            library.load(name)
        return self.tables[table][name]

    def complete(self) -> None:
        """Nothing is resolved ahead of its use."""

    def report(self, diagnostic: Diagnostic) -> None:
        raise InternalFault(f"the prelude has an error: {diagnostic.message}")


def _exports(module: str, name: str, namespace: Namespace) -> bool:
    found = library.file(module).own(name, namespace) if name in index.module(module).items else None
    return found is not None and found.is_public
