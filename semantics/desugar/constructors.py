"""How structs and variants are named and their fields listed, in expressions and patterns alike."""

from collections.abc import Sequence

from semantics.desugar.names import escaped, last_segment, snake_case
from semantics.desugar.site import Site
from semantics.desugar.types import adt_name
from semantics.model import core
from semantics.model import types as ty
from semantics.model.declarations import AdtDef, VariantDef

_BARE_VARIANTS = ("std::option::Option", "std::result::Result")


def adt_in(concrete: ty.Type) -> ty.Adt:
    """A struct or enum, or a variant's enum."""
    adt = concrete.enum if type(concrete) is ty.Variant else concrete
    assert isinstance(adt, ty.Adt)
    return adt


def position_of(site: Site, variant: ty.Variant) -> int:
    return site.program.adt(variant.enum.name).variant_positions[variant.name]


def field_types(site: Site, term: ty.Type, variant: int) -> list[ty.Type]:
    """In terms of the item's own parameters where that is possible, so that sets keep their written members."""
    adt = adt_in(term if isinstance(term, ty.Adt | ty.Variant) else site.concrete(term))
    definition = site.program.adt(adt.name)
    values = definition.generics.bind(adt.args)
    return [ty.substitute(field.type, values) for field in definition.variants[variant].fields]


def constructor_path(site: Site, adt: ty.Adt, variant: int) -> str:
    definition = site.program.adt(adt.name)
    name = escaped(definition.variants[variant].name)
    if adt.name in _BARE_VARIANTS and not site.out.names.is_taken(name):
        return name
    return f"{adt_name(site, adt)}::{name}" if definition.is_enum else adt_name(site, adt)


def with_fields(path: str, variant: VariantDef, given: Sequence[tuple[int, str]], rest: str = "") -> str:
    if variant.shape == "unit":
        return path
    if variant.shape == "tuple" and not rest and [at for at, _ in given] == list(range(len(variant.fields))):
        return f"{path}({', '.join(text for _, text in given)})"
    named = [(escaped(variant.fields[at].name), text) for at, text in given]
    parts = [text if text == name and not name.isdigit() else f"{name}: {text}" for name, text in named]
    return f"{path} {{ {', '.join([*parts, rest] if rest else parts)} }}".replace("{  }", "{}", not parts)


def pattern_with(path: str, variant: VariantDef, parts: Sequence[str], order: Sequence[int] = ()) -> str:
    given = [(at, parts[at]) for at in order or range(len(parts)) if parts[at] != "_" or variant.shape == "tuple"]
    return with_fields(path, variant, given, ".." if len(given) < len(parts) else "")


def is_untagged(adt: AdtDef) -> bool:
    return "union" in adt.repr


def is_variant_field(site: Site, expr: core.Expr) -> bool:
    """Whether this is a field that only a match on an enum can reach."""
    owner = expr.base.type if isinstance(expr, core.Field) else None
    return type(owner) is ty.Variant and not is_untagged(site.program.adt(owner.enum.name))


def overlay(site: Site, adt: AdtDef, position: int) -> tuple[str, str, bool]:
    """For a variant of an untagged enum: its field of the `union`, its struct, and whether that is `Copy`."""
    variant, outside = adt.variants[position], Site(site.out, adt.generics)
    struct = site.out.names.of((adt, position), last_segment(adt.name) + variant.name)
    is_copy = all(not field.type.flags & ty.HAS_PARAM and outside.is_copy(field.type) for field in variant.fields)
    return escaped(snake_case(variant.name)), struct, is_copy
