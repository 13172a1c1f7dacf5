"""An item's generic parameters, and what `Self` means in it. These are known before any of its bounds."""

from __future__ import annotations

from semantics.model.declarations import Generics
from semantics.model.types import ERROR, SELF, Adt, Lifetime, Param, Type
from semantics.resolve import bounds, elision, lowering, scopes
from semantics.resolve.entries import Entry
from semantics.syntax import tree

_NO_GENERICS = Generics()
_PLAIN_KINDS = ("struct", "enum", "function")


def lowering_in(entry: Entry, elided: lowering.Supply = elision.missing) -> lowering.Lowering:
    """A lowering for an item's signature, which notes what is written there for the checks of well-formedness."""
    if not isinstance(entry.mentions, list) or not isinstance(entry.bounds, list):
        entry.mentions, entry.bounds = [], []
    made = lowering.Lowering(scopes.Scope(entry.module, entry), entry.module.catalog.report, None, elided)
    made.mentions, made.asserted = entry.mentions, entry.bounds
    return made


def own_parameters(entry: Entry) -> list[tree.GenericParam]:
    written: tuple[tree.GenericParam, ...] = () if entry.kind in ("constant", "static") else entry.node.generics.params
    return [param for param in written if param is entry.parameters.get(param.name)]


def term_for(param: tree.GenericParam) -> Type:
    return Lifetime(param.name) if isinstance(param, tree.LifetimeParam) else Param(param.name)


def is_written(param: Type) -> bool:
    """Whether a parameter has a name, as an elided lifetime and an `impl Trait` argument do not."""
    return not param.label.startswith(("'_", "impl "))


def generics_of(entry: Entry) -> Generics:
    """The item's parameters. Its predicates and defaults are added when the item is defined."""
    if entry.generics is None:
        if not entry.parameters and entry.kind in _PLAIN_KINDS and not (entry.parent or entry.node.generics.where):
            # A function may yet get parameters from its inputs.
            entry.generics = Generics() if entry.kind == "function" else _NO_GENERICS
            return entry.generics
        outer = generics_of(entry.parent) if entry.parent else _NO_GENERICS
        own = own_parameters(entry)
        inherited = (SELF,) if entry.kind == "trait" else outer.params
        generics = entry.generics = Generics((*inherited, *map(term_for, own)), (), len(outer.params))
        generics.const_types.update(outer.const_types)
        constants = [param for param in own if isinstance(param, tree.ConstParam)]
        generics.const_types.update(dict.fromkeys(map(term_for, constants), ERROR))
        for param in constants:
            declared = generics.const_types[Param(param.name)] = lowering_in(entry, elision.forbidden).type(param.ty)
            if type(declared) is Adt and declared.name == entry.name:
                entry.module.catalog.error("E0391", f"cycle detected in the type of `{param.name}`", param.ty.span)
        if entry.kind == "impl":
            _read_impl_header(entry, generics)
    return entry.generics


def _read_impl_header(entry: Entry, generics: Generics) -> None:
    header = lowering_in(entry, elision.NewParameters(generics))
    header.hides_no_lifetimes = True
    entry.self_type = header.declared_type(entry.node.self_type)
    if entry.node.trait:
        entry.in_progress = True
        entry.trait = bounds.trait_reference(header, entry.node.trait, entry.self_type)
        entry.in_progress = False
        entry.module.catalog.has_unknown_bounds |= entry.trait is None


def self_type(entry: Entry) -> Type | None:
    holder = entry.parent or entry
    match holder.kind:
        case "trait":
            return SELF
        case "struct" | "enum":
            return Adt(holder.name, generics_of(holder).params)
        case "impl":
            generics_of(holder)
            if holder.self_type is None:
                message = "`Self` is not valid in the self type of an impl block"
                holder.module.catalog.error(None, message, holder.node.self_type.span, "name the type itself")
            return holder.self_type or ERROR
    return None


def default_of(entry: Entry, param: Type) -> Type | None:
    """A parameter's default, in terms of the parameters before it."""
    node, generics = entry.parameters.get(param.label), generics_of(entry)
    if node is None or isinstance(node, tree.LifetimeParam) or node.default is None:
        return None
    catalog = entry.module.catalog
    if generics.defaults.get(param) is param:
        catalog.error("E0391", f"cycle detected when computing the default of `{node.name}`", node.default.span)
        return ERROR
    if param not in generics.defaults:
        generics.defaults[param] = param
        inside = lowering_in(entry)
        inside.unusable = frozenset(generics.params[generics.params.index(param) :])
        if isinstance(node, tree.TypeParam):
            inside.mentions = []
            generics.defaults[param] = inside.type(node.default)
        else:
            generics.defaults[param] = inside.constant(node.default, generics.const_types[param])
    return generics.defaults[param]
