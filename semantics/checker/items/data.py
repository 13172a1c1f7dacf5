"""Structs and enums: their fields, their discriminants and their `#[repr]`."""

from semantics.checker.items.context import ItemChecker
from semantics.model.declarations import AdtDef, VariantDef
from semantics.model.judgments import Implements
from semantics.model.types import HAS_ERROR, HAS_PARAM, INTEGER_RANGES, Prim
from semantics.resolve.entries import Entry
from semantics.rules.names import IS_SIZED
from semantics.syntax import tree

_PLAIN_HINTS = ("C", "Rust", "transparent", "packed", "align", "union")


def check_adt(cx: ItemChecker, entry: Entry) -> None:
    adt: AdtDef = entry.definition
    for variant in adt.variants:
        if variant.fields:
            _check_fields(cx, adt, variant)
    if adt.repr:
        _check_repr(cx, adt, [arg for each in entry.node.attributes if each.name == "repr" for arg in each.args])
    if adt.is_enum:
        _check_variants(cx, entry, adt)


def _check_fields(cx: ItemChecker, adt: AdtDef, variant: VariantDef) -> None:
    names: set[str] = set()
    for field in variant.fields:
        if field.name in names:
            cx.error("E0124", f"field `{field.name}` is already declared", field.span, "rename or remove one of them")
        names.add(field.name)
        if adt.is_enum or field is not variant.fields[-1]:
            note = "only the last field of a struct may have a dynamically sized type"
            cx.require(cx.env(adt.generics), (Implements(field.type, IS_SIZED),), field.span, note)


def _is_integer(word: str) -> bool:
    return Prim(word) in INTEGER_RANGES


def _check_variants(cx: ItemChecker, entry: Entry, adt: AdtDef) -> None:
    nodes: tuple[tree.Variant, ...] = entry.node.variants
    if "union" in adt.repr:
        from semantics.checker.items.untagged import check_untagged

        check_untagged(cx, entry)
    elif any(node.discriminant for node in nodes) and not any(map(_is_integer, adt.repr)):
        has_data = any(node.fields or (node.discriminant and node.shape != "unit") for node in nodes)
        if has_data:
            message = "an enum with explicit discriminants and fields needs a `#[repr]` of an integer type"
            cx.error("E0732", message, adt.span, "add `#[repr(u8)]` or the like")
    if not any(derive.node.name.endswith("Default") for derive in entry.derives):
        for marked in (each for node in nodes for each in node.attributes if each.name == "default"):
            cx.error(None, "cannot find attribute `default` in this scope", marked.span, "derive `Default`")


def _check_repr(cx: ItemChecker, adt: AdtDef, hints: list[tree.Attribute]) -> None:
    words = [hint.name for hint in hints]
    for hint in hints:
        for_enums = _is_integer(hint.name) or hint.name == "union"
        if not for_enums and hint.name not in _PLAIN_HINTS:
            cx.error(
                "E0552", "unrecognized representation hint", hint.span, "use `C`, `transparent` or an integer type"
            )
        elif (for_enums and not adt.is_enum) or (hint.name == "packed" and adt.is_enum):
            cx.error("E0517", f"`{hint.name}` applies only to {'an enum' if for_enums else 'a struct'}", hint.span)
        elif hint.name == "align" or (hint.name == "packed" and hint.args):
            _check_alignment(cx, hint)
    integers = sum(map(_is_integer, words))
    is_c_like = adt.is_enum and all(variant.shape == "unit" for variant in adt.variants)
    if integers > 1 or (integers and ("union" in words or ("C" in words and is_c_like))) or {"C", "Rust"} <= {*words}:
        cx.error("E0566", "conflicting representation hints", hints[0].span)
    if "packed" in words and "align" in words:
        cx.error("E0587", "type has conflicting packed and align representation hints", adt.span)
    if adt.is_enum and not adt.variants and "union" not in words:
        cx.error("E0084", "unsupported representation for zero-variant enum", hints[0].span)
    if "transparent" in words:
        _check_transparent(cx, adt, hints)


def _check_alignment(cx: ItemChecker, hint: tree.Attribute) -> None:
    written = hint.args[0].value or "" if len(hint.args) == 1 else ""
    number = int(written) if written.isdigit() else 0
    if number.bit_count() != 1 or number > 1 << 29:
        cx.error("E0589", f"invalid `repr({hint.name})` attribute", hint.span, "give a power of two, up to 2^29")


def _check_transparent(cx: ItemChecker, adt: AdtDef, hints: list[tree.Attribute]) -> None:
    from semantics.rules.layouts import layout_of

    if len(hints) > 1:
        cx.error("E0692", "a transparent type cannot have other representation hints", hints[0].span)
    if len(adt.variants) != 1:
        cx.error("E0731", f"a transparent enum needs exactly one variant, but has {len(adt.variants)}", adt.span)
        return
    types = [field.type for field in adt.variants[0].fields if field.type.label != "std::marker::PhantomData"]
    if len(types) > 1 and not cx.diagnostics and not any(each.flags & HAS_ERROR for each in types):
        layouts = [None if each.flags & HAS_PARAM else layout_of(cx.env(None), each) for each in types]
        if sum(layout is None or layout.size > 0 or layout.align > 1 for layout in layouts) > 1:
            cx.error("E0691", "a transparent type needs at most one field with a size or an alignment", adt.span)
