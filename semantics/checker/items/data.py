"""Structs and enums: their fields and their discriminants."""

from semantics.checker.items.context import MANUALLY_DROP, ItemChecker
from semantics.checker.items.representations import check_repr, is_integer
from semantics.diagnostics import Unsupported
from semantics.model.declarations import AdtDef, VariantDef
from semantics.model.judgments import Implements
from semantics.model.types import Bound
from semantics.resolve.entries import Entry
from semantics.rules.names import COPY, IS_SIZED
from semantics.syntax import tree


def check_adt(cx: ItemChecker, entry: Entry) -> None:
    adt: AdtDef = entry.definition
    for variant in adt.variants:
        if variant.fields:
            _check_fields(cx, adt, variant)
    if adt.repr:
        check_repr(cx, adt, [arg for each in entry.node.attributes if each.name == "repr" for arg in each.args])
    if adt.is_enum:
        _check_variants(cx, entry, adt)
    if adt.is_union:
        _check_union(cx, entry, adt)


def _check_union(cx: ItemChecker, entry: Entry, adt: AdtDef) -> None:
    """A `union` is modelled as far as the translation of an untagged enum needs, where it has no errors of its own."""
    fields, env = adt.variants[0].fields, cx.env(adt.generics)
    is_plain = all(each.type.label == MANUALLY_DROP or not cx.unmet(env, each.type, Bound(COPY)) for each in fields)
    if not (fields and is_plain and {derive.node.name for derive in entry.derives} in (set(), {"Clone", "Copy"})):
        raise Unsupported("a `union` that is empty, derives more than `Copy`, or has a field to drop", adt.span)


def _check_fields(cx: ItemChecker, adt: AdtDef, variant: VariantDef) -> None:
    names: set[str] = set()
    for field in variant.fields:
        if field.name in names:
            cx.error("E0124", f"field `{field.name}` is already declared", field.span, "rename or remove one of them")
        names.add(field.name)
        is_tail = field is variant.fields[-1] and not (adt.is_enum or adt.is_union)
        if not (is_tail or cx.is_plainly_sized(field.type)):
            note = "only the last field of a struct may have a dynamically sized type"
            cx.require(cx.env(adt.generics), (Implements(field.type, IS_SIZED),), field.span, note)


def _check_variants(cx: ItemChecker, entry: Entry, adt: AdtDef) -> None:
    nodes: tuple[tree.Variant, ...] = entry.node.variants
    if "union" in adt.repr:
        from semantics.checker.items.untagged import check_untagged

        check_untagged(cx, entry)
    elif entry.numbered and any(node.shape != "unit" for node in nodes):
        message = "an enum with explicit discriminants and fields needs a `#[repr]` of an integer type"
        if not any(map(is_integer, adt.repr)):
            cx.error("E0732", message, adt.span, "add `#[repr(u8)]` or the like")
    for marked in [each for node in nodes for each in node.attributes if each.name == "default"]:
        if not any(derive.node.name.endswith("Default") for derive in entry.derives):
            cx.error(None, "cannot find attribute `default` in this scope", marked.span, "derive `Default`")
