"""Trait object types, and the lifetimes that they and function pointers leave unsaid."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from semantics.diagnostics import Span
from semantics.model.types import ERROR, HAS_ERROR, SELF, STATIC, Bound, Dyn, Lifetime, Projection, Type
from semantics.resolve import bounds, elision, projections
from semantics.resolve.entries import Entry
from semantics.rules.names import AUTO_TRAITS
from semantics.syntax import tree

if TYPE_CHECKING:
    from semantics.resolve.catalog import Catalog
    from semantics.resolve.lowering import Lowering

AMBIGUOUS = Lifetime("'{ambiguous}")
"""What the surroundings make of an object's bound when they have it outlive several lifetimes."""


def object_type(lw: Lowering, node: tree.DynType, surrounding: Type | None) -> Type:
    if node.bare:
        return lw.error("E0782", "expected a type, found a trait", node.span, "write `dyn` before the bounds")
    written = [each for each in node.bounds if isinstance(each, tree.TraitBound)]
    lifetimes = [each for each in node.bounds if isinstance(each, tree.Lifetime)]
    if not written:
        return lw.error("E0224", "at least one trait is required for an object type", node.span)
    if bounds.is_relaxed(written):
        return lw.error(None, "relaxed bounds are not permitted in trait object types", node.span)
    traits = [bound for each in written if (bound := bounds.trait_bound(lw, each, None))]
    if len(traits) < len(written) or any(bound.flags & HAS_ERROR for bound in traits[1:]):
        return ERROR
    principals = [(bound, each) for bound, each in zip(traits, written, strict=True) if bound.name not in AUTO_TRAITS]
    if len(principals) > 1:
        message = "only auto traits can be used as additional traits in a trait object"
        return lw.error("E0225", message, principals[1][1].span, "declare a trait that has both as supertraits")
    if len(lifetimes) > 1:
        lw.error("E0226", "only a single explicit lifetime bound is permitted", lifetimes[1].span)
    if principals and lw.scope.module.catalog.diagnostics_within(principals[0][1].span, ("E0107",)):
        return ERROR
    if principals and not _states_associated_types(lw, *principals[0]):
        return ERROR
    automatic = sorted({bound for bound in traits if bound.name in AUTO_TRAITS}, key=lambda bound: bound.name)
    listed = (*(bounds.without_subject(lw, *each) for each in principals), *automatic)
    if lifetimes:
        return Dyn(listed, lw.lifetime(lifetimes[0], lifetimes[0].span))
    own = _own_lifetimes(lw, listed[0])
    if len(own) > 1 and STATIC not in own:
        return lw.error("E0227", "ambiguous lifetime bound, explicit lifetime bound required", node.span)
    if own:
        return Dyn(listed, STATIC if STATIC in own else own[0])
    if surrounding is AMBIGUOUS and not lw.infer:
        return lw.error("E0228", "cannot deduce the lifetime bound for this trait object type", node.span, "write one")
    is_given = surrounding and surrounding is not AMBIGUOUS
    return Dyn(listed, surrounding if surrounding and is_given else lw.elided(node.span) if lw.infer else STATIC)


def _states_associated_types(lw: Lowering, bound: Bound, node: tree.TraitBound) -> bool:
    catalog = lw.scope.module.catalog
    family = projections.with_supertraits(catalog.entry(bound.name, "type"))
    members = [each.node for trait in family for each in trait.associated.values() if each.kind == "associated type"]
    for name in dict.fromkeys(member.name for member in members if not member.generics.where):
        if holders := _left_open(catalog, bound, name):
            message = f"the value of the associated type `{name}` in `{holders[0].name}` must be specified"
            lw.error("E0191", message, node.span, f"write `{node.path}<{name} = Type>`")
            return False
    return True


def _left_open(catalog: Catalog, bound: Bound, name: str) -> list[Bound]:
    """The traits of an object whose associated type of this name is given neither by it nor by a supertrait list."""
    if name in bound.associated and catalog.entry(bound.name, "type").module.root.path == "std":
        return []  # No trait of the library has two of one name, and this spares reading its supertraits.
    stating = [bound.trait] if name in bound.associated else []
    for above, trait, node in projections.bounds_above(catalog, SELF, bound.trait, name):
        args, text = node.path.segments[-1].args, trait.module.catalog.source.text
        bindings = [each for each in (args.bindings if args else ()) if each.ty and each.name == name]
        # What is stated in terms of `Self` says nothing of an object, whose own type is forgotten.
        stating += [above for each in bindings if "Self" not in text[slice(*each.span)]]
    stated = {holder for each in stating for holder in projections.bound_by_name(catalog, SELF, each, name)}
    return [each for each in projections.declaring_bounds(catalog, SELF, bound.trait, name) if each not in stated]


def _own_lifetimes(lw: Lowering, bound: Bound) -> list[Type]:
    """The lifetimes that a trait and its supertraits say their implementors outlive."""
    entry = lw.scope.module.catalog.entry(bound.name, "type")
    found: dict[Type, None] = {}
    seen, pending = {entry}, [(entry, list[Type](arg for arg in bound.trait_args if type(arg) is Lifetime))]
    for trait, args in pending:
        names = [Lifetime(each.name) for each in trait.node.generics.params if isinstance(each, tree.LifetimeParam)]
        values: dict[Type, Type] = {STATIC: STATIC, **dict(zip(names, args, strict=False))}
        found.update((values[each], None) for each in outlived_by(trait, SELF) if each in values)
        for above, node in projections.supertraits(trait):
            if above not in seen:
                seen.add(above)
                written = getattr(node.path.segments[-1].args, "args", ())
                named = [Lifetime(each.name) for each in written if isinstance(each, tree.Lifetime)]
                pending.append((above, [values[each] for each in named if each in values]))
    return [each for each in found if not elision.has_free_bound_lifetime(each)]


def outlived_by(entry: Entry, param: Type) -> list[Type]:
    """Each `'a` of a bound `param: 'a` that an item declares."""
    written = [node for node, _ in bounds.written_bounds(entry, param.label) if isinstance(node, tree.Lifetime)]
    return list(dict.fromkeys(Lifetime(node.name) for node in written))


def check_constrained(lw: Lowering, inputs: Sequence[Type], binder: elision.Binder, span: Span, code: str) -> None:
    """A lifetime that a binder gives to a result must be one that the inputs determine."""
    determined = {part for each in inputs for part in constrained_parts(each)}
    for name, lifetime in binder.named.items():
        if lifetime not in determined and lifetime in lw.lifetimes_met:
            lw.error(code, f"the return type references the lifetime `{name}`, which no input type has", span)


def constrained_parts(term: Type) -> Iterator[Type]:
    """The parts of a type that follow from knowing the type. Those inside a projection do not."""
    seen: set[Type] = set()
    pending = [term]
    while pending:
        part = pending.pop()
        if part not in seen and type(part) is not Projection:
            seen.add(part)
            yield part
            pending.extend(part.args)
