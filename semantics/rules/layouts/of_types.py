"""The layout of each kind of type."""

from collections.abc import Sequence

from semantics.diagnostics import LimitError, Unsupported
from semantics.limits import NESTING
from semantics.model import types as ty
from semantics.model.declarations import AdtDef
from semantics.model.types import INTEGER_RANGES, Type
from semantics.registry import rule
from semantics.rules.environment import Environment, instantiate
from semantics.rules.layouts.enums import is_absent, rust_enum, tagged_enum
from semantics.rules.layouts.structs import Layout, Niche, c_struct, c_union, round_up, rust_struct
from semantics.rules.names import BOX, IS_SIZED
from semantics.rules.traits.queries import implements, normalize

SAME_LAYOUT = rule(
    "variant-layout",
    "A variant type has its enum's size, alignment and discriminant.",
    conclusion="layout(E::V) = layout(E)",
    sections={"variant-cast": "Representation", "variant-infer": "Motivation"},
    can_refuse=False,
)
UNTAGGED_LAYOUT = rule(
    "untagged-layout",
    "A `#[repr(union)]` enum has no tag. Its variants are C structs laid over each other.",
    conclusion="size(E) = the size of its largest variant, rounded up to its alignment",
    sections={"variant-cast": "Detailed design - untagged enums"},
    can_refuse=False,
)
SET_LAYOUT = rule(
    "set-layout",
    "A set is a tag beside a union of its members.",
    conclusion="layout(A | B) = struct { tag, union { A, B } }",
    sections={"type-set": "Explanation"},
    can_refuse=False,
)

_THIN = Layout(8, 8, niche=Niche(0, 8, 1, (1 << 64) - 1))
_WIDE = _THIN._replace(size=16)
_GROWABLE = Layout(24, 8, niche=Niche(0, 8, 0, (1 << 63) - 1))
_NOTHING = Layout(0, 1)
_PRIMITIVES: dict[Type, Layout] = {
    **{t: Layout(size := (high - low).bit_length() // 8, size) for t, (low, high) in INTEGER_RANGES.items()},
    ty.FLOATS[0]: Layout(4, 4),
    ty.F64: Layout(8, 8),
    ty.BOOL: Layout(1, 1, niche=Niche(0, 1, 0, 1)),
    ty.CHAR: Layout(4, 4, niche=Niche(0, 4, 0, 0x10FFFF)),
    ty.NEVER: Layout(0, 1, is_empty=True),
}


def layout_of(env: Environment, term: Type) -> Layout:
    """The layout of a sized type without parameters. Opaque types need an environment that reveals them."""
    return _layout(env, normalize(env, instantiate(term, {})), 0)


def _layout(env: Environment, term: Type, depth: int) -> Layout:
    found: Layout | None = _PRIMITIVES.get(term) or env.facts.get(("layout", term))
    if found is None:
        if depth > 4 * NESTING:
            raise LimitError(f"the layout of `{term}` is past the limit of {4 * NESTING} nested types")
        found = env.facts["layout", term] = _work_out(env, term, depth + 1)
    return found


def _work_out(env: Environment, term: Type, depth: int) -> Layout:
    def each(parts: Sequence[Type]) -> list[Layout]:
        return [_layout(env, normalize(env, part), depth) for part in parts]

    match term:
        case ty.Ref(_, target):
            return _pointer_to(env, target)
        case ty.Adt(name, (target,)) if name == BOX:
            return _pointer_to(env, target)
        case ty.Adt("std::vec::Vec" | "std::string::String"):
            return _GROWABLE
        case ty.Adt(name, args):
            adt = env.program.adt(name)
            values = adt.generics.bind(args)
            layout = _adt(adt, [each([instantiate(f.type, values) for f in v.fields]) for v in adt.variants])
            return layout._replace(niche=None) if name == "std::cell::Cell" else layout
        case ty.Tuple(elements):
            return rust_struct(each(elements), keeps_last=True)
        case ty.Array(element, ty.Const(length)):
            (one,) = each([element])
            return Layout(one.size * length, one.align, (), None, (), *((one.niche, one.is_empty) if length else ()))
        case ty.Variant(enum):
            SAME_LAYOUT.fire()
            return each([enum])[0]
        case ty.Union(parts) if env.dialect.hashed_tags:
            return _hashed_set(term, each(parts))
        case ty.Union(parts) | ty.AnonEnum(parts):
            return rust_enum([[part] for part in each(parts)], range(len(parts)))
        case ty.Closure(name) if name in env.knowledge.closures:
            captured = env.knowledge.closures[name][1]
            if not any(part.flags & ty.HAS_PARAM for part in captured):
                return rust_struct(each(captured))
        case ty.FnPointer():
            return _THIN
        case ty.TraitMember() | ty.Overlap():
            return _WIDE
        case ty.FnItem() | ty.Constructor() | ty.ConstMember():
            return _NOTHING
    raise Unsupported(f"the layout of `{term}`")


def _pointer_to(env: Environment, target: Type) -> Layout:
    return _THIN if implements(env, target, IS_SIZED) else _WIDE


def _hashed_set(term: Type, parts: Sequence[Layout]) -> Layout:
    from semantics.rules.tags import set_tags

    SET_LAYOUT.fire()
    width, tags = set_tags(term)
    body = c_union([c_struct([part]) for part in parts], start=width)
    align = max(body.align, width)
    return Layout(round_up(body.size, align), align, body.offsets, (0, width), tuple(tags.values()))


def _adt(adt: AdtDef, variants: list[list[Layout]]) -> Layout:
    discriminants = [variant.discriminant for variant in adt.variants]
    tag_size = max([_PRIMITIVES[ty.Prim(word)].size for word in adt.repr if ty.Prim(word) in INTEGER_RANGES], default=0)
    if any(word.startswith(("packed", "align")) for word in adt.repr):
        raise Unsupported("the layout of a type with `#[repr(packed)]` or `#[repr(align)]`")
    if "union" in adt.repr:
        UNTAGGED_LAYOUT.fire()
        return c_union([c_struct(fields) for fields in variants])
    if adt.is_union:
        return c_union([c_struct([field]) for field in variants[0]])
    if not adt.is_enum:
        return c_struct(variants[0]) if "C" in adt.repr else rust_struct(variants[0])
    if (variants and "C" in adt.repr) or (tag_size and not all(map(is_absent, variants))):
        return tagged_enum(variants, discriminants, tag_size, "C" in adt.repr)
    return rust_enum(variants, discriminants)
