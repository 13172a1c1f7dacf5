"""The declarations of structs and enums, of the `union` for an untagged enum, and of the types for sums."""

import re
from collections.abc import Sequence

from semantics.desugar.automatic import derives_copy
from semantics.desugar.code import angled, braced
from semantics.desugar.constructors import is_untagged, overlay
from semantics.desugar.demands import demand
from semantics.desugar.generics import clauses, declared
from semantics.desugar.names import escaped, last_segment, snake_case
from semantics.desugar.site import Site
from semantics.desugar.sums import Sum
from semantics.desugar.types import in_signature, instance_lifetimes, parameter_name
from semantics.model import types as ty
from semantics.model.declarations import AdtDef, VariantDef
from semantics.model.judgments import Outlives
from semantics.rules.names import COPY, DROP
from semantics.rules.traits.queries import implements

_IMPLICIT = (DROP, COPY)
"""The traits that rustc looks for with no bound or call to ask for them."""


def _attribute(name: str, words: Sequence[str]) -> str:
    return f"#[{name}({', '.join(words)})]\n" if words else ""


def _fields(site: Site, variant: VariantDef, visibility: str) -> str:
    spelled = [in_signature(site, field.type) for field in variant.fields]
    if variant.shape == "struct":
        named = [
            f"{visibility}{escaped(field.name)}: {text}" for field, text in zip(variant.fields, spelled, strict=True)
        ]
        return f" {{ {', '.join(named)} }}" if named else " {}"
    return f"({', '.join(visibility + text for text in spelled)})" if variant.shape == "tuple" else ""


def _struct(head: str, fields: str, where: str) -> str:
    return f"{head}{where}{fields}" if fields.endswith("}") else f"{head}{fields}{where};"


def _derives(site: Site, adt: AdtDef) -> list[str]:
    """An instance has just the derived impls whose bounds its arguments meet."""
    subject, words = ty.Adt(adt.name, adt.generics.params), []
    for entry in site.out.catalog.entry(adt.name, "type").derives:
        assert entry.trait
        if site.values and not implements(site.env, site.concrete(subject), site.bound(entry.trait)):
            continue
        words.append(last_segment(entry.trait.name))
        for field in (field for variant in adt.variants for field in variant.fields):
            demand(site, field.type, entry.trait.with_args((field.type,) * len(entry.trait.args)))
    return words


def _unused_lifetimes(site: Site, adt: AdtDef, name: str) -> set[ty.Type]:
    lifetimes = instance_lifetimes(site) if site.values else []
    fields = "".join(_fields(site, variant, "") for variant in adt.variants if lifetimes)
    # A lifetime that the type only hands on to itself is unused too.
    fields = re.sub(rf"\b{name}<('\w+(, )?)+", "", fields)
    unused = {each for each in lifetimes if each.label not in re.findall(r"'\w+", fields)}
    args = tuple([site.values.get(param, ty.ERASED) for param in adt.generics.params])
    for each in unused:
        site.out.decisions.add(site.out.decisions.unused_lifetimes, (adt, args, each))
    return unused


def adt_declaration(site: Site, adt: AdtDef, name: str) -> str:
    for trait in _IMPLICIT if site.values else ():
        demand(site, ty.Adt(adt.name, adt.generics.params), ty.Bound(trait))
    derives, own_name = _derives(site, adt), escaped(last_segment(adt.name))
    # A derived `Debug` prints the struct's name, so a renamed struct keeps that name in a module of its own.
    is_nested = name != own_name and "Debug" in derives and not adt.is_enum
    visibility = "pub " * (adt.crate not in ("", "std") or is_nested)
    site.elided = _unused_lifetimes(site, adt, name)
    stated = [each for each in adt.generics.predicates if not site.elided or type(each) is not Outlives]
    parameters, where = clauses(site, adt.generics.params, stated)
    generics = declared([], [*parameters, *(each.label for each in site.added_lifetimes if each not in site.elided)])
    attributes = _attribute("derive", derives) + _attribute("repr", ["C"] if is_untagged(adt) else adt.repr)
    if is_untagged(adt):
        return _union(site, adt, f"{attributes}{visibility}union {name}{generics}{where}", visibility)
    if adt.is_enum:
        return braced(
            f"{attributes}{visibility}enum {name}{generics}{where}", _variants(site, adt, "Default" in derives)
        )
    head = (
        f"{attributes}{visibility}{'union' if adt.is_union else 'struct'} {own_name if is_nested else name}{generics}"
    )
    text = _struct(head, _fields(site, adt.variants[0], visibility), where)
    if not is_nested:
        return text
    module = site.out.names.of(("module", name), snake_case(name))
    exported = f"{'pub ' * bool(adt.crate)}use self::{module}::{own_name} as {name};"
    return f"{braced(f'mod {module}', ['use super::*;', text])}\n{exported}"


def _variants(site: Site, adt: AdtDef, has_default: bool) -> list[str]:
    lines, following = [], 0
    for variant in adt.variants:
        discriminant = f" = {variant.discriminant}" if variant.discriminant != following else ""
        marked = "#[default] " * (variant.is_default and has_default)
        lines.append(f"{marked}{escaped(variant.name)}{_fields(site, variant, '')}{discriminant},")
        following = variant.discriminant + 1
    return lines


def _union(site: Site, adt: AdtDef, head: str, visibility: str) -> str:
    """Each variant is a C struct. One that is not `Copy` is never dropped, as in the untagged enum."""
    structs, members = [], []
    for position, variant in enumerate(adt.variants):
        member, name, is_copy = overlay(site, adt, position)
        mentioned = set(ty.subterms(*(field.type for field in variant.fields)))
        name += angled([parameter_name(site, param) for param in adt.generics.params if param in mentioned])
        attributes = _attribute("derive", ["Clone", "Copy"] * is_copy) + _attribute("repr", ["C"])
        structs.append(_struct(f"{attributes}{visibility}struct {name}", _fields(site, variant, visibility), ""))
        members.append(f"{visibility}{member}: {name if is_copy else f'std::mem::ManuallyDrop<{name}>'},")
    return "\n\n".join([braced(head, members), *structs])


def sum_declaration(site: Site, found: Sum) -> str:
    is_copy = derives_copy(site, found)
    if not is_copy and found.sets and all(map(site.is_copy, found.sets)):
        demand(site, found.sets[0], ty.Bound(COPY))
    members = [in_signature(site, found.parameters.get(member, member)) for member in found.members]
    name = found.name + angled([parameter_name(site, param) for param in found.parameters.values()])
    attributes = _attribute("derive", ["Clone", "Copy"] * is_copy)
    if found.is_wrapper:
        return f"{attributes}#[repr(transparent)]\nstruct {name}({members[0]});"
    return braced(f"{attributes}enum {name}", map("{}({}),".format, found.variants, members))
