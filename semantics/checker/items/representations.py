"""The hints in `#[repr(..)]`."""

from semantics.checker.items.context import ItemChecker
from semantics.diagnostics import Unsupported
from semantics.model.declarations import AdtDef
from semantics.model.types import HAS_ERROR, HAS_PARAM, INTEGER_RANGES, Adt, Prim
from semantics.syntax import tree

_PLAIN_HINTS = ("C", "Rust", "transparent", "packed", "align", "union")


def is_integer(word: str) -> bool:
    return Prim(word) in INTEGER_RANGES


def check_repr(cx: ItemChecker, adt: AdtDef, hints: list[tree.Attribute]) -> None:
    words = [hint.name for hint in hints]
    for hint in hints:
        _check_hint(cx, adt, hint)
    integers = sum(map(is_integer, words))
    is_c_like = adt.is_enum and all(variant.shape == "unit" for variant in adt.variants)
    if integers > 1 or (integers and ("union" in words or ("C" in words and is_c_like))) or {"C", "Rust"} <= {*words}:
        cx.error("E0566", "conflicting representation hints", hints[0].span)
    if "packed" in words:
        _check_packed(cx, adt)
    if adt.is_enum and not adt.variants and "union" not in words:
        cx.error("E0084", "unsupported representation for zero-variant enum", hints[0].span)
    if "transparent" in words:
        _check_transparent(cx, adt, hints)


def _check_hint(cx: ItemChecker, adt: AdtDef, hint: tree.Attribute) -> None:
    for_enums = is_integer(hint.name) or hint.name == "union"
    if hint.name == "simd":
        raise Unsupported("a SIMD type", hint.span)
    if not for_enums and hint.name not in _PLAIN_HINTS:
        cx.error("E0552", "unrecognized representation hint", hint.span, "use `C`, `transparent` or an integer type")
    elif (for_enums and not adt.is_enum) or (hint.name == "packed" and adt.is_enum):
        cx.error("E0517", f"`{hint.name}` applies only to {'an enum' if for_enums else 'a struct'}", hint.span)
    elif hint.name == "align" and (len(hint.args) > 1 or hint.value is not None):
        cx.error("E0693", "`align` takes exactly one argument, in parentheses", hint.span)
    elif hint.name == "align" or (hint.name == "packed" and hint.args):
        written = hint.args[0].value or "" if len(hint.args) == 1 else ""
        number = int(written) if written.isdigit() else 0
        if number.bit_count() != 1 or number > 1 << 29:
            cx.error("E0589", f"invalid `repr({hint.name})` attribute", hint.span, "give a power of two, up to 2^29")
    elif hint.args:
        cx.error("E0552", f"the representation hint `{hint.name}` takes no arguments", hint.span)


def _is_aligned(adt: AdtDef) -> bool:
    return any(word.startswith("align") for word in adt.repr)


def _check_packed(cx: ItemChecker, adt: AdtDef) -> None:
    if len({word.removesuffix("(1)") for word in adt.repr if word.startswith("packed")}) > 1:
        cx.error("E0634", "type has conflicting packed representation hints", adt.span)
    if _is_aligned(adt):
        cx.error("E0587", "type has conflicting packed and align representation hints", adt.span)
        return
    seen, pending = {adt.name}, [adt]
    for holder in pending:
        if _is_aligned(holder):
            cx.error("E0588", f"a packed type cannot contain `{holder.name}`, which has `#[repr(align)]`", adt.span)
            return
        for held in (field.type for variant in holder.variants[:1] for field in variant.fields):
            if type(held) is Adt and held.name not in seen and not cx.program.adt(held.name).is_enum:
                seen.add(held.name)
                pending.append(cx.program.adt(held.name))


def _check_transparent(cx: ItemChecker, adt: AdtDef, hints: list[tree.Attribute]) -> None:
    from semantics.rules.layouts import layout_of

    if len(hints) > 1:
        cx.error("E0692", "a transparent type cannot have other representation hints", hints[0].span)
    if len(adt.variants) != 1:
        cx.error("E0731", f"a transparent enum needs exactly one variant, but has {len(adt.variants)}", adt.span)
        return
    types = [field.type for field in adt.variants[0].fields if field.type.label != "std::marker::PhantomData"]
    if len(types) > 1 and not cx.has_infinite_type and not any(each.flags & HAS_ERROR for each in types):
        layouts = [None if each.flags & HAS_PARAM else layout_of(cx.env(None), each) for each in types]
        if sum(layout is None or layout.size > 0 or layout.align > 1 for layout in layouts) > 1:
            cx.error("E0690", "a transparent type needs at most one field with a size or an alignment", adt.span)
