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
    declared.in_progress = True
    try:
        return paths.Walk(Scope(declared.module), declared.leaf.path, declared.module.catalog.report).to(expecting)
    finally:
        declared.in_progress = False


def _check_glob(glob: Import) -> None:
    reached = _explain(glob, paths.GLOB)
    if reached and isinstance(reached.target, Entry) and reached.target.kind not in ("module", "enum"):
        message = f"items cannot be imported from {reached.target.described}"
        glob.module.catalog.error(None if reached.target.kind == "trait" else "E0432", message, glob.leaf.span)


def _check_single(declared: Import) -> None:
    found = {namespace: meaning for namespace in NAMESPACES if (meaning := imports.follow(declared, namespace))}
    declared.in_progress = True
    is_type = "type" in found or declared.leaf.types_only or (not found and paths.import_source(declared, "type"))
    _explain(declared, paths.IMPORTED_TYPE if is_type else paths.IMPORTED_VALUE)
    if not found:
        # Whatever uses the name goes on without a second error.
        stand_in = Name(Entry("unresolved import", "", None, declared.module), "", True, declared.leaf.span, declared)
        declared.found = dict.fromkeys(NAMESPACES, stand_in)
    elif not any(_reaches_as_far(meaning, declared) for meaning in found.values()):
        message = f"`{declared.leaf.path.segments[-1].name}` is private, and cannot be re-exported"
        code = "E0364" if "value" in found else "E0365"
        declared.module.catalog.error(code, message, declared.leaf.span, "declare it with `pub`")


def _reaches_as_far(meaning: Name, declared: Import) -> bool:
    return meaning.is_public if declared.is_public else is_within(declared.visible_in, meaning.visible_in)


def _check_clashes(module: Module, name: str, same_name: list[Import]) -> None:
    message = f"the name `{name}` is defined multiple times"
    for namespace in NAMESPACES:
        bound = [each.found[namespace] for each in same_name if namespace in each.found]
        bound = [each for each in bound if each.entry.kind != "unresolved import"]
        for again in bound[1:]:
            module.catalog.error("E0252", message, again.span, "rename one import with `as`")
        if bound and (own := module.own(name, namespace)):
            module.catalog.error("E0255", message, max(own.span, bound[0].span), "rename the import with `as`")
