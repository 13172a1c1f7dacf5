"""Variants named where a type stands."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from semantics.diagnostics import Span
from semantics.dialects import DIALECTS
from semantics.model.types import ERROR, Adt, Type, Variant
from semantics.registry import rule
from semantics.resolve import paths, values
from semantics.resolve.entries import Entry, find_attribute
from semantics.syntax import tree

if TYPE_CHECKING:
    from semantics.resolve.lowering import Lowering

VARIANT_TYPE = rule(
    "variant-type",
    "Each variant of an enum is a type, which takes all the enum's generic arguments, used or not.",
    premises=("enum E<P..> has the variant V", "A.. are arguments for P.."),
    conclusion="E<A..>::V is a type",
    sections={"variant-cast": "Detailed design - variant types", "variant-infer": "Type parameters"},
)
VARIANT_IMPORT = rule(
    "variant-import",
    "An imported variant is a type only if its `use` has `#[import_variant_type]`.",
    premises=("#[import_variant_type] use E::V",),
    conclusion="V is a type",
    sections={"variant-cast": "Detailed design - variant types"},
)


def named_variant(lw: Lowering, reached: paths.Reached, segments: Sequence[tree.Segment], may_infer: bool) -> Type:
    variant, segment = reached.target, segments[reached.position]
    assert isinstance(variant, Entry) and reached.name
    span = (segments[0].span[0], segment.span[1])
    if not lw.dialect.variant_types:
        return not_a_type(lw, variant.name, span, "E0573")
    if (through := reached.name.through) and lw.dialect.import_needs_attribute:
        if not find_attribute(through.item.attributes, "import_variant_type"):
            advice = f"put `#[import_variant_type]` on its `use`, or write `{variant.name}`"
            message = f"expected type, found variant `{segment.name}`, which is imported as a value only"
            lw.report(VARIANT_IMPORT.refuse(message, span, code="E0573", help=advice))
            return ERROR
        VARIANT_IMPORT.fire()
    return variant_of(values.enum_of_variant(lw, reached, segments, may_infer), variant.node.name)


def variant_of(enum: Adt, name: str) -> Type:
    if ERROR in enum.args:
        VARIANT_TYPE.refused += 1
    else:
        VARIANT_TYPE.fire()
    return Variant(enum, name)


def not_a_type(lw: Lowering, name: str, span: Span, code: str | None) -> Type:
    owners = " and ".join(dialect.name for dialect in DIALECTS.values() if dialect.variant_types)
    advice = f"use the variant's enum; variants are types only in {owners}"
    return lw.error(code, f"expected type, found variant `{name}`", span, advice)
