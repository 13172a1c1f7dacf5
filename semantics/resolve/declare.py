"""Enter a syntax tree's items into their modules. Nothing is looked up yet."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from semantics.diagnostics import Span
from semantics.resolve.entries import Entry, Import, Kind, Module, Name, Namespace, is_public, is_within, narrower
from semantics.syntax import tree

if TYPE_CHECKING:
    from semantics.resolve.catalog import Catalog

_Named = tree.Function | tree.Struct | tree.Enum | tree.Trait | tree.TypeAlias | tree.Const


class Declarer:
    """Declares items in the order of their text. `blocks` are those with items, each claimed by the item around it."""

    def __init__(self, catalog: Catalog, text: str, blocks: Iterable[tree.Block] = ()) -> None:
        self.catalog = catalog
        self.text = text
        self.blocks = sorted(blocks, key=lambda block: block.span, reverse=True) if blocks else []

    def items(self, items: Iterable[tree.Item], module: Module) -> None:
        for item in items:
            while self.blocks and self.blocks[-1].span < item.span:
                self.blocks.pop()  # It is in a judgment, which declares it when it is checked.
            self.item(item, module)

    def item(self, item: tree.Item, module: Module) -> None:
        match item:
            case tree.Struct():
                self._struct(item, module)
            case tree.Function():
                self._entry("function", "value", item, module)
            case tree.Impl():
                self.impl(item, module)
            case tree.Enum():
                self._enum(item, module)
            case tree.Trait():
                self._members(self._entry("trait", "type", item, module))
            case tree.TypeAlias():
                self.catalog.has_aliases = True
                self._entry("type alias", "type", item, module)
            case tree.Const():
                self._entry("static" if item.is_static else "constant", "value", item, module)
            case tree.Use():
                self._use(item, module)
            case tree.Module():
                self._module(item, module)

    def block(self, block: tree.Block, parent: Module, owner: Entry | None) -> Module:
        module = self.catalog.blocks[block] = Module(self.catalog, parent.path, parent)
        module.is_block, module.owner = True, owner
        self.catalog.modules.append(module)
        for item in block.items:
            self._claim_blocks(item.span[0], module, owner)
            self.item(item, module)
        self._claim_blocks(block.span[1], module, owner)
        return module

    def impl(self, item: tree.Impl, module: Module) -> Entry:
        label = self._spelling(item.self_type.span)
        if item.trait:
            label = f"<{label} as {self._spelling(item.trait.span)}>"
        entry = self.catalog.add(Entry("impl", _join(module.path, label), item, module), "impl")
        self._parameters(entry)
        self._members(entry, _join(module.path, label))
        return entry

    def _spelling(self, span: Span) -> str:
        return " ".join(self.text[span[0] : min(span[1], span[0] + 80)].split())

    def _claim_blocks(self, end: int, module: Module, owner: Entry | None) -> None:
        while self.blocks and self.blocks[-1].span[0] < end:
            self.block(self.blocks.pop(), module, owner)

    def _entry(self, kind: Kind, namespace: Namespace, item: _Named, module: Module) -> Entry:
        written = item.visibility
        visible_in, public = (visibility_of(written, module), is_public(written)) if written else (module.path, False)
        entry = self.catalog.add(Entry(kind, _join(module.path, item.name), item, module, visible_in), namespace)
        self._bind(module, namespace, item.name, Name(entry, visible_in, public, item.span))
        if not isinstance(item, tree.Const) and item.generics.params:
            declare_parameters(entry, item.generics.params)
        if self.blocks and kind != "trait":
            self._claim_blocks(item.span[1], module, entry)
        return entry

    def _bind(self, module: Module, namespace: Namespace, name: str, meaning: Name) -> None:
        if name != "_" and module.names[namespace].setdefault(name, meaning) is not meaning:
            self._defined_twice(name, meaning.span)

    def _defined_twice(self, name: str, span: Span, code: str = "E0428") -> None:
        self.catalog.error(code, f"the name `{name}` is defined multiple times", span, "rename or remove one of them")

    def _parameters(self, entry: Entry) -> None:
        written = entry.node.generics.params
        if written:
            declare_parameters(entry, written)

    def _broken(self, item: tree.Struct | tree.Enum, module: Module) -> None:
        """Whatever uses the name goes on without a second error."""
        self._bind(module, "type", item.name, Name(Entry("unresolved import", "", None, module), "", True, item.span))
        self.catalog.has_failed_glob |= isinstance(item, tree.Enum)

    def _struct(self, item: tree.Struct, module: Module) -> None:
        if item.is_broken:
            self._broken(item, module)
            return
        entry = self._entry("struct", "type", item, module)
        if item.shape != "named":
            visible_in, public = entry.visible_in, is_public(item.visibility)
            for field in item.fields:
                visible_in = narrower(visible_in, visibility_of(field.visibility, module))
                public = public and is_public(field.visibility)
            if item.attributes and entry.attribute("non_exhaustive"):
                visible_in = narrower(visible_in, module.root.path)
            self._bind(module, "value", item.name, Name(entry, visible_in, public, item.span))

    def _enum(self, item: tree.Enum, module: Module) -> None:
        if item.is_broken:
            self._broken(item, module)
            return
        entry = self._entry("enum", "type", item, module)
        entry.members, public = Module(self.catalog, entry.name, module), is_public(item.visibility)
        for position, node in enumerate(item.variants):
            variant = Entry("variant", f"{entry.name}::{node.name}", node, module, entry.visible_in, entry)
            variant.position = position
            meaning = Name(variant, entry.visible_in, public, node.span)
            self._bind(entry.members, "type", node.name, meaning)
            if node.shape != "named":
                if node.attributes and variant.attribute("non_exhaustive"):
                    meaning = Name(variant, narrower(entry.visible_in, module.root.path), True, node.span)
                entry.members.names["value"].setdefault(node.name, meaning)

    def _members(self, owner: Entry, prefix: str = "") -> None:
        module = owner.module
        is_inherent = owner.kind == "impl" and not owner.node.trait
        for item in owner.node.items:
            self._claim_blocks(item.span[0], module, owner)
            kind = _MEMBER_KINDS[type(item)]
            visible_in = visibility_of(item.visibility, module) if is_inherent else owner.visible_in
            member = Entry(kind, f"{prefix or owner.name}::{item.name}", item, module, visible_in, owner)
            self.catalog.add(member, "type" if kind == "associated type" else "value")
            if kind != "constant":
                self._parameters(member)
            key = f"type {item.name}" if kind == "associated type" else item.name
            if owner.associated.setdefault(key, member) is not member:
                code = "E0428" if owner.kind == "trait" else "E0592" if is_inherent else "E0201"
                self._defined_twice(item.name, item.span, code)
            elif owner.kind == "trait":
                self.catalog.traits_by_member.setdefault(key, []).append(owner.name)
            elif kind == "constant":
                self.catalog.impls_by_const.setdefault(key, []).append(owner)
            self._claim_blocks(item.span[1], module, member)
        self._claim_blocks(owner.node.span[1], module, owner)

    def _use(self, item: tree.Use, module: Module) -> None:
        visible_in = visibility_of(item.visibility, module)
        for leaf in item.imports:
            declared = Import(leaf, item, module, visible_in)
            start = item.visibility.span[1] if item.visibility else item.span[0]
            declared.is_extern_crate = self._spelling((start, item.span[1])).startswith("extern")
            (module.globs if leaf.name is None else module.imports.setdefault(leaf.name, [])).append(declared)

    def _module(self, item: tree.Module, parent: Module) -> None:
        path = self.catalog.unused(_join(parent.path, item.name), "type")
        module = Module(self.catalog, path, None if item.is_crate else parent)
        self.catalog.tables["type"][path] = module.entry
        self.catalog.modules.append(module)
        if item.is_crate:
            module.crates = dict(parent.crates)
            if parent.crates.setdefault(item.name, module) is not module:
                self._defined_twice(item.name, item.span)
        else:
            visible_in = visibility_of(item.visibility, parent)
            self._bind(parent, "type", item.name, Name(module.entry, visible_in, is_public(item.visibility), item.span))
        self.items(item.items, module)


_MEMBER_KINDS: dict[type, Kind] = {tree.Function: "function", tree.Const: "constant", tree.TypeAlias: "associated type"}


def _join(path: str, name: str) -> str:
    return f"{path}::{name}" if path else name


def declare_parameters(entry: Entry, written: Iterable[tree.GenericParam]) -> None:
    """Add generic parameters to those that an item has from its trait or impl."""
    catalog, inherited = entry.module.catalog, entry.parameters
    entry.parameters = dict(inherited)
    for param in written:
        if param.name in ("'static", "'_"):
            code = "E0262" if param.name == "'static" else "E0637"
            catalog.error(code, f"invalid lifetime parameter name: `{param.name}`", param.span, "choose another name")
        elif entry.parameters.setdefault(param.name, param) is not param:
            code = "E0496" if param.name in inherited and isinstance(param, tree.LifetimeParam) else "E0403"
            message = f"the name `{param.name}` is already used for a generic parameter"
            catalog.error(code, message, param.span, "choose another name")


def visibility_of(written: tree.Visibility | None, module: Module) -> str:
    """The path of the module within which an item can be named."""
    if written is None:
        return module.path
    return "" if written.within is None else _restricted_visibility(written.within, module)


def _restricted_visibility(within: tree.Path, module: Module) -> str:
    """The module that `pub(in within)` names, which must be one of those around the item."""
    reached: Module | None = module.named
    first = within.segments[0].name
    if first not in ("crate", "self", "super", "Self"):
        message = "relative paths are not supported in visibilities in 2018 edition or later"
        module.catalog.error(None, message, within.span, f"write `crate::{within}`")
        return ""
    for segment in within.segments:
        if reached is None or segment.name == "self":
            continue
        if segment.name in ("crate", "super"):
            reached = reached.root if segment.name == "crate" else reached.parent and reached.parent.named
        elif (found := reached.own(segment.name, "type")) and found.entry.kind != "module":
            module.catalog.error("E0577", f"expected module, found {found.entry.described}", within.span)
            return ""
        else:
            reached = found.entry.members if found else None
    if reached is None:
        module.catalog.error("E0433", f"cannot find the module `{within}`", within.span)
    elif not is_within(module.path, reached.path):
        module.catalog.error("E0742", "visibilities can only be restricted to ancestor modules", within.span)
    else:
        return reached.path
    return ""
