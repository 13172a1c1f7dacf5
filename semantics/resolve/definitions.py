"""The definitions of structs, enums, aliases, traits and impls, each made once, when it is first asked for."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal, cast

from semantics.diagnostics import Unsupported
from semantics.model.declarations import AdtDef, FieldDef, Generics, ImplDef, TraitDef, VariantDef
from semantics.model.judgments import Implements, Predicate
from semantics.model.types import ERROR, HAS_ERROR, SELF, Bound, Projection, Type
from semantics.resolve import bounds, derives, elision, headers, lowering
from semantics.resolve.declare import visibility_of
from semantics.resolve.entries import Entry, find_attribute
from semantics.syntax import tree

_SHAPES: dict[str, Literal["unit", "tuple", "struct"]] = {"unit": "unit", "tuple": "tuple", "named": "struct"}


def full_generics(entry: Entry, inherited: Sequence[Predicate] = ()) -> Generics:
    """Add an item's predicates and defaults to its parameters."""
    generics = entry.generics or headers.generics_of(entry)
    written = entry.node.generics
    if written.params or written.where:
        own = headers.own_parameters(entry)
        stated = bounds.declared_predicates(headers.lowering_in(entry, elision.forbidden), own, written)
        generics.predicates = (*inherited, *stated)
        for param in own:
            headers.default_of(entry, headers.term_for(param))
    elif inherited:
        generics.predicates = tuple(inherited)
    return generics


def adt_of(entry: Entry) -> AdtDef:
    if entry.definition is None:
        node = entry.node
        adt = AdtDef(entry.name, entry.module.root.path, full_generics(entry), entry.kind == "enum", (), (), node.span)
        adt.is_union = not adt.is_enum and node.is_union
        if node.attributes:
            adt.repr = tuple(_repr_word(arg) for each in node.attributes if each.name == "repr" for arg in each.args)
            adt.non_exhaustive = entry.attribute("non_exhaustive") is not None
        if entry.in_progress:
            entry.module.catalog.error("E0391", f"cycle detected when computing {entry.described}", node.span)
            adt.variants = (VariantDef(node.name, "unit"),)
            return adt
        entry.in_progress = True
        nodes = node.variants if adt.is_enum else (node,)
        inside = headers.lowering_in(entry) if adt.is_enum or node.fields else None
        adt.variants = tuple([_variant(inside, each, position) for position, each in enumerate(nodes)])
        entry.definition = adt
        if adt.is_enum and [each for each in nodes if each.discriminant]:
            from semantics.resolve import constants

            constants.number_variants(entry, adt)
        entry.in_progress = False
        if node.attributes:
            derives.declare(entry)
    return cast(AdtDef, entry.definition)


def _repr_word(arg: tree.Attribute) -> str:
    return f"{arg.name}({arg.args[0].value})" if arg.args else arg.name


def _variant(inside: lowering.Lowering | None, node: tree.Variant | tree.Struct, position: int) -> VariantDef:
    variant = VariantDef(node.name, _SHAPES[node.shape], (), position, node.span)
    if inside and node.fields:
        fields = []
        for each in node.fields:
            visible_in = visibility_of(each.visibility, inside.scope.module) if type(node) is tree.Struct else ""
            fields.append(FieldDef(each.name, inside.declared_type(each.ty), visible_in, each.span))
        variant.fields = tuple(fields)
    if node.attributes:
        variant.non_exhaustive = find_attribute(node.attributes, "non_exhaustive") is not None
        variant.is_default = find_attribute(node.attributes, "default") is not None
    return variant


def aliased_type(entry: Entry) -> Type:
    """What an alias stands for, in terms of its own parameters."""
    if entry.definition is None:
        if entry.in_progress:
            advice = "an alias cannot be recursive: use a struct or an enum"
            entry.module.catalog.error(
                "E0391", f"cycle detected when expanding {entry.described}", entry.node.ty.span, advice
            )
            return ERROR
        entry.in_progress = True
        entry.definition = headers.lowering_in(entry).declared_type(entry.node.ty)
        entry.in_progress = False
        full_generics(entry)
    return cast(Type, entry.definition)


def trait_of(entry: Entry) -> TraitDef:
    if entry.definition is None:
        node, generics = entry.node, full_generics(entry)
        above = bounds.predicates(headers.lowering_in(entry), SELF, node.supertraits)
        generics.predicates = (*above, *generics.predicates)
        supertraits = [each.bound for each in generics.predicates if type(each) is Implements and each.subject is SELF]
        trait = TraitDef(entry.name, entry.module.root.path, generics, tuple(supertraits), span=node.span)
        trait.is_unsafe, entry.definition = node.is_unsafe, trait
        trait.implied = tuple([each for each in above if each.subject is not SELF])
        _list_members(entry, trait)
        for member in _associated_types(entry):
            subject = Projection(SELF, Bound(entry.name, generics.params[1:]), member.node.name)
            stated = bounds.sized_predicates(
                headers.lowering_in(member, elision.forbidden), subject, member.node.bounds
            )
            trait.associated_types[member.node.name] = tuple(stated)
    return cast(TraitDef, entry.definition)


def impl_of(entry: Entry) -> ImplDef:
    if entry.definition is None:
        if entry.kind == "derive":
            entry.definition = derives.impl_of(entry)
            return cast(ImplDef, entry.definition)
        generics = full_generics(entry)
        impl = ImplDef(entry.name, entry.module.root.path, generics, entry.self_type or ERROR, entry.trait)
        impl.span, entry.definition = entry.node.span, impl
        _list_members(entry, impl)
        for member in _associated_types(entry):
            inside = headers.lowering_in(member, elision.forbidden)
            value = inside.declared_type(member.node.ty)
            is_spoilt = (impl.subject.flags | (impl.trait.flags if impl.trait else 0)) & HAS_ERROR
            impl.associated_types[member.node.name] = ERROR if is_spoilt else value
    return cast(ImplDef, entry.definition)


def _list_members(entry: Entry, holder: TraitDef | ImplDef) -> None:
    for name, member in entry.associated.items():
        if member.kind != "associated type":
            (holder.functions if member.kind == "function" else holder.consts)[name] = member.name


def _associated_types(entry: Entry) -> list[Entry]:
    members = [member for member in entry.associated.values() if member.kind == "associated type"]
    for member in members:
        if member.node.generics.params or member.node.generics.where:
            raise Unsupported("a generic associated type", member.node.span)
    return members
