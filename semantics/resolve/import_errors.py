"""The errors in `use` items: unresolved, private, clashing, or more public than what they name."""

from semantics.resolve import imports, paths
from semantics.resolve.entries import NAMESPACES, Entry, Import, Module, Name, is_within
from semantics.resolve.scopes import Scope


def check_imports(module: Module) -> None:
    for glob in module.globs:
        _check_glob(glob)
    for name, same_name in module.imports.items():
        for declared in same_name:
            _check_single(declared)
        if name != "_":
            _check_clashes(module, name, same_name)


def _explain(declared: Import, expecting: paths.Expecting) -> paths.Reached | None:
    """Walk the path again, this time reporting what is wrong on the way."""
    catalog = declared.module.catalog
    declared.in_progress = True
    try:
        return paths.Walk(Scope(declared.module), declared.leaf.path, catalog.report).to(expecting)
    finally:
        declared.in_progress = False


def _check_glob(glob: Import) -> None:
    catalog, span = glob.module.catalog, glob.leaf.span
    reached = _explain(glob, paths.GLOB)
    source = reached and reached.target
    if source is glob.module.entry:
        catalog.error("E0432", "cannot glob-import a module into itself", span)
    elif isinstance(source, Entry) and source.kind in ("module", "enum"):
        return
    elif isinstance(source, Entry):
        code = "E0658" if source.kind == "trait" else "E0432"
        catalog.error(code, f"items cannot be imported from {source.described}", span)
    catalog.has_failed_glob = True


def _check_single(declared: Import) -> None:
    if declared.is_checked:
        return
    declared.is_checked = True
    catalog, path = declared.module.catalog, declared.leaf.path
    found = _meanings(declared)
    if not found:
        # Of a chain of imports that leads nowhere, only the last is at fault.
        for earlier in paths.imports_named_by(declared):
            if earlier.module.catalog is catalog:
                _check_single(earlier)
        catalog.imports_found += 1
        found = _meanings(declared)
    if declared.is_extern_crate:
        if not found:
            paths.refuse_crate(Scope(declared.module), path.segments[0])
    else:
        declared.in_progress = True
        is_type = "type" in found or declared.leaf.types_only or path.lone_name in paths.PRIMITIVES
        is_type = is_type or (not found and paths.import_source(declared, "type") is not None)
        _explain(declared, paths.IMPORTED_TYPE if is_type else paths.IMPORTED_VALUE)
    if not found:
        # Whatever uses the name goes on without a second error.
        stand_in = Name(Entry("unresolved import", "", None, declared.module), "", True, declared.leaf.span, declared)
        declared.found = dict.fromkeys(NAMESPACES, stand_in)
    elif not _is_empty_list(declared) and not any(_reaches_as_far(meaning, declared) for meaning in found.values()):
        message = f"`{path.segments[-1].name}` is private, and cannot be re-exported"
        catalog.error("E0364" if "value" in found else "E0365", message, declared.leaf.span, "declare it with `pub`")


def _is_empty_list(declared: Import) -> bool:
    """`use path::{}` resolves the path and exports nothing."""
    return declared.module.catalog.source.text[declared.leaf.span[1] - 1] == "}"


def _meanings(declared: Import) -> dict[str, Name]:
    return {namespace: meaning for namespace in NAMESPACES if (meaning := imports.follow(declared, namespace))}


def _reaches_as_far(meaning: Name, declared: Import) -> bool:
    return meaning.is_public if declared.is_public else is_within(declared.visible_in, meaning.visible_in)


def _check_clashes(module: Module, name: str, same_name: list[Import]) -> None:
    message = f"the name `{name}` is defined multiple times"
    for namespace in NAMESPACES:
        bound = [each for each in same_name if namespace in each.found]
        bound = [each for each in bound if each.found[namespace].entry.kind != "unresolved import"]
        for again in bound[1:]:
            code = ("E0252", "E0254", "E0259")[bound[0].is_extern_crate + again.is_extern_crate]
            module.catalog.error(code, message, again.leaf.span, "rename one import with `as`")
        if bound and (own := module.own(name, namespace)):
            code = "E0260" if bound[0].is_extern_crate else "E0255"
            module.catalog.error(code, message, max(own.span, bound[0].leaf.span), "rename the import with `as`")
