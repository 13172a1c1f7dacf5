"""What a module's names stand for once its `use` items are counted. Imports are followed on demand."""

from __future__ import annotations

from collections.abc import Iterator

from semantics.resolve import paths
from semantics.resolve.entries import Import, Module, Name, Namespace, narrower

Opened = tuple[Module, Module, Import, str]
_FEW_GLOBS = 4


def find(module: Module, name: str, namespace: Namespace) -> Name | None:
    """A name in one module: declared there, imported by name, or else brought in by a glob."""
    found = module.own(name, namespace)
    if found is None and name in module.imports:
        found = _imported(module, name, namespace)
    return _through_globs(module, name, namespace) if found is None and module.globs else found


def _imported(module: Module, name: str, namespace: Namespace) -> Name | None:
    for declared in module.imports.get(name, ()):
        if found := follow(declared, namespace):
            return found
    return None


def follow(declared: Import, namespace: Namespace) -> Name | None:
    """What an import binds in one namespace; for a glob, the module that it opens.

    A miss may be due to an import that was still being followed, so it stands only until another one is found.
    """
    catalog = declared.module.catalog
    if namespace in declared.found:
        return declared.found[namespace]
    if declared.in_progress or declared.missed_at.get(namespace) == catalog.imports_found:
        return None
    if namespace == "value" and declared.leaf.types_only:
        return None
    declared.in_progress = True
    try:
        source = paths.import_source(declared, namespace)
    finally:
        declared.in_progress = False
    if source is None or not declared.module.can_see(source.visible_in):
        declared.missed_at[namespace] = catalog.imports_found
        return None
    catalog.imports_found += 1
    visible_in, public = narrower(declared.visible_in, source.visible_in), declared.is_public and source.is_public
    found = declared.found[namespace] = Name(source.entry, visible_in, public, declared.leaf.span, declared)
    found.rival = source.rival
    return found


def opened(module: Module) -> Iterator[Opened]:
    """Each module that globs lead to: with the module that opens it, the first glob, and the chain's visibility."""
    seen = {module}
    pending: list[tuple[Module, Import | None, str]] = [(module, None, "")]
    for importer, first, visible_in in pending:
        for glob in importer.globs:
            source = follow(glob, "type") if module.can_see(glob.visible_in) else None
            if source and source.entry.kind in ("module", "enum") and source.entry.members not in seen:
                seen.add(source.entry.members)
                chain = narrower(visible_in, glob.visible_in)
                pending.append((source.entry.members, first or glob, chain))
                yield source.entry.members, importer, first or glob, chain


class GlobIndex:
    """For each name, those of the modules that one module's globs open which may have it."""

    def __init__(self, module: Module) -> None:
        self.importers: dict[Module, Module] = {}
        self.by_name: dict[str, list[Opened]] = {}
        self.of_library: list[Opened] = []
        for each in opened(module):
            source = each[0]
            self.importers[source] = each[1]
            if source.root.path == "std":  # Its names are read only when they are asked for.
                self.of_library.append(each)
                continue
            for name in {*source.names["type"], *source.imports, *source.names["value"]}:
                self.by_name.setdefault(name, []).append(each)


def _through_globs(module: Module, name: str, namespace: Namespace) -> Name | None:
    if module.catalog.imports_are_settled and len(module.globs) > _FEW_GLOBS:
        index = module.glob_index = module.glob_index or GlobIndex(module)
        importers, sources = index.importers, [*index.by_name.get(name, ()), *index.of_library]
    else:
        sources = list(opened(module))
        importers = {source: importer for source, importer, *_ in sources}
    result: Name | None = None
    shadowing: set[Module] = set()
    for source, importer, glob, visible_in in sources:
        found = source.own(name, namespace) or _imported(source, name, namespace)
        if not found:
            continue
        shadowing.add(source)
        between = importer
        while between is not module and between not in shadowing:
            between = importers[between]
        if between is not module or not (importer.can_see(found.visible_in) and module.can_see(found.visible_in)):
            continue
        reach = narrower(visible_in, found.visible_in)
        if result is None or (result.entry is found.entry and len(reach) < len(result.visible_in)):
            result = Name(found.entry, reach, glob.is_public and found.is_public, glob.leaf.span, glob, found.rival)
        elif result.entry is not found.entry and "unresolved import" not in (result.entry.kind, found.entry.kind):
            result.rival = found.entry
    return result


def visible_names(module: Module, namespace: Namespace) -> Iterator[str]:
    """The names that a module may have, for suggestions."""
    for source in (module, *(each for each, *_ in opened(module))):
        yield from source.names[namespace]
        yield from source.imports


def provides_trait(module: Module, trait: str) -> bool:
    """Whether a module declares or imports a trait, under any name or none."""
    if _names_trait(module, trait, module):
        return True
    sources = [source for source, *_ in opened(module) if _names_trait(source, trait, module)] if module.globs else ()
    name = trait.rpartition("::")[2]
    winner = find(module, name, "type") if sources else None
    is_hidden = winner is not None and winner.entry.name != trait
    return any(not is_hidden or not find(source, name, "type") for source in sources)


def _names_trait(module: Module, trait: str, viewer: Module) -> bool:
    if module.root.path == "std" and not module.is_block:
        found = find(module, trait.rpartition("::")[2], "type")
        return found is not None and found.entry.name == trait and viewer.can_see(found.visible_in)
    if module.traits is None:
        imported = [follow(declared, "type") for same_name in module.imports.values() for declared in same_name]
        meanings = (*module.names["type"].values(), *imported)
        module.traits = {each.entry.name: each.visible_in for each in meanings if each and each.entry.kind == "trait"}
    return trait in module.traits and viewer.can_see(module.traits[trait])
