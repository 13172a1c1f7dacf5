"""Associated types: `<T as Trait>::Name`, and `T::Name`, whose trait is found among the bounds of T."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from semantics.diagnostics import Diagnostic, Unsupported, did_you_mean
from semantics.model.types import (
    ERROR,
    HAS_LIFETIME,
    SELF,
    Adt,
    Bound,
    Param,
    Projection,
    Type,
    Variant,
    erase_lifetimes,
    substitute,
)
from semantics.resolve import arguments, bounds, elision, headers, lowering, paths, scopes
from semantics.resolve.entries import Entry
from semantics.syntax import tree

if TYPE_CHECKING:
    from semantics.resolve.catalog import Catalog


def qualified_type(lw: lowering.Lowering, path: tree.Path, segments: Sequence[tree.Segment]) -> Type:
    """The type that `<T as Trait>` or `<T>` and some segments name."""
    assert path.self_type
    around, lw.opaque = lw.opaque, None
    lowered = lw.type(path.self_type)
    lw.opaque = around
    is_self = isinstance(path.self_type, tree.PathType) and path.self_type.path.lone_name == "Self"
    for segment in segments:
        if path.trait and segment is segments[0]:
            lowered = _through_trait(lw, lowered, path.trait, segment)
        else:
            lowered = associated_type(lw, lowered, segment, is_self and segment is segments[0])
        if segment is not path.segments[-1]:
            lw.mentions.append((lowered, path.span))
    return lowered


def _through_trait(lw: lowering.Lowering, subject: Type, trait: tree.Path, segment: tree.Segment) -> Type:
    bound = bounds.trait_reference(lw, trait, subject)
    if bound is None:
        return ERROR
    entry = lw.scope.module.catalog.entry(bound.name, "type")
    if not entry.associated_type(segment.name):
        code = "E0575" if segment.name in entry.associated else "E0576"
        known = [key.removeprefix("type ") for key in entry.associated]
        message = f"cannot find associated type `{segment.name}` in {entry.described}"
        return lw.error(code, message, segment.span, did_you_mean(segment.name, known))
    return _projection(lw, subject, bound, segment)


def _projection(lw: lowering.Lowering, subject: Type, bound: Bound, segment: tree.Segment) -> Type:
    member = lw.scope.module.catalog.entry(bound.name, "type").associated_type(segment.name)
    if member and member.node.generics.params:
        raise Unsupported("a generic associated type", segment.span)
    if segment.args and segment.args.args:
        return lw.error("E0107", f"the associated type `{segment.name}` takes no generic arguments", segment.span)
    if segment.args:
        arguments.refuse_bindings(lw, segment.args)
    return Projection(subject, bound, segment.name)


def associated_type(lw: lowering.Lowering, subject: Type, segment: tree.Segment, is_self: bool) -> Type:
    """`subject::Name`, which may also be a variant."""
    name, catalog = segment.name, lw.scope.module.catalog
    found = _bounds_with(lw, subject, segment, is_self) if is_self or type(subject) is Param else []
    if subject is ERROR or found is None:
        return ERROR
    if len(found) == 1:
        if found[0].flags & HAS_LIFETIME and any(map(elision.has_free_bound_lifetime, found[0].args)):
            return _under_binder(lw, subject, found[0], segment)
        if type(subject) is Adt and _has_variant(catalog, subject, name) and not lw.dialect.variant_types:
            advice = f"write `<Self as {found[0].name}>::{name}`"
            catalog.late.append(Diagnostic(None, "ambiguous associated item", segment.span, help=advice))
        trait = catalog.entry(found[0].name, "type")
        if not lw.scope.can_see(trait.visible_in):
            lw.error("E0624", f"associated type `{name}` is private", segment.span)
        return _projection(lw, subject, found[0], segment)
    enum = subject.enum if type(subject) is Variant and is_self else subject
    holder = catalog.entry(enum.name, "type") if type(enum) is Adt else None
    if type(enum) is Adt and _has_variant(catalog, enum, name):
        from semantics.resolve import variant_types

        arguments.refuse(lw, (segment,))
        if lw.dialect.variant_types:
            return variant_types.variant_of(enum, name)
        return variant_types.not_a_type(lw, f"{enum.name}::{name}", segment.span, None)
    advice = f"write `<Type as Trait>::{name}`"
    if found:
        return lw.error("E0221", f"ambiguous associated type `{name}` in bounds of `{subject}`", segment.span, advice)
    if type(subject) is Param or (is_self and _implemented_trait(lw.scope)):
        return lw.error("E0220", f"associated type `{name}` not found for `{subject}`", segment.span)
    if holder and holder.kind == "enum" and f"type {name}" not in catalog.traits_by_member:
        known = holder.members.names["type"]
        return lw.error("E0599", f"no variant named `{name}` in `{subject}`", segment.span, did_you_mean(name, known))
    return lw.error("E0223", "ambiguous associated type", segment.span, advice)


def _has_variant(catalog: Catalog, adt: Adt, name: str) -> bool:
    holder = catalog.entry(adt.name, "type")
    return holder.kind == "enum" and holder.members.own(name, "type") is not None


def _under_binder(lw: lowering.Lowering, subject: Type, bound: Bound, segment: tree.Segment) -> Type:
    """`T::Name` where `T: for<'a> Trait<'a>`. Only a body can infer the lifetime."""
    if lw.infer:
        return _projection(lw, subject, bound.with_args(erase_lifetimes(bound).args), segment)
    message = "cannot use the associated type of a trait with uninferred generic parameters"
    return lw.error("E0212", message, segment.span, f"write `<{subject} as Trait<'a>>::{segment.name}`")


def _implemented_trait(scope: scopes.Scope) -> Bound | None:
    return (scope.owner.parent or scope.owner).trait if scope.owner else None


def _bounds_with(lw: lowering.Lowering, subject: Type, segment: tree.Segment, is_self: bool) -> list[Bound] | None:
    """The traits that a subject is known to implement and that declare a type. None follows an error."""
    owner, catalog = lw.scope.owner, lw.scope.module.catalog
    assert owner
    holder = owner.parent or owner
    if is_self and holder.kind == "impl":
        if holder.in_progress:
            lw.error("E0391", "cycle detected when computing the trait of this impl", holder.node.span)
            catalog.has_unknown_bounds = True
        if holder.node.trait and not holder.trait:
            return None
        return declaring_bounds(catalog, subject, holder.trait, segment.name) if holder.trait else []
    if type(subject) is not Param:
        return []
    stated = [Bound(holder.name, headers.generics_of(holder).params[1:])] if subject is SELF else []
    for item in dict.fromkeys((owner, holder)):
        if not (subject is SELF and item.kind == "trait"):
            stated += [bound for bound, _ in _stated_bounds(item, subject, segment.name)]
    found = [each for bound in stated for each in declaring_bounds(catalog, subject, bound, segment.name)]
    return None if not found and catalog.diagnostics_within(holder.node.span, _BROKEN) else list(dict.fromkeys(found))


_BROKEN = ("E0391", "E0404", "E0405")


def _stated_bounds(item: Entry, subject: Param, name: str) -> Iterator[tuple[Bound, tree.TraitBound]]:
    """Only the bounds that can lead to the name are lowered, as the others may mention it."""
    catalog, scope = item.module.catalog, scopes.Scope(item.module, item)
    for node, binder in bounds.written_bounds(item, subject.name):
        trait = _probe_trait(scope, node)
        if trait is None or not _leads_to(trait, name):
            continue
        assert isinstance(node, tree.TraitBound)
        if node in catalog.bounds_in_progress:
            catalog.error("E0391", f"cycle detected when computing the bounds of `{subject.name}`", node.span)
            catalog.has_unknown_bounds = True
            continue
        catalog.bounds_in_progress.add(node)
        quiet = lowering.Lowering(scope, paths.ignore, None, elision.static)
        with quiet.binding((*binder, *node.for_lifetimes)):
            if (written := node.path.segments[-1].args) and written.parenthesized:
                bound = bounds.trait_bound(quiet, tree.TraitBound(node.path, node.span), subject)
            else:
                bound = Bound(
                    trait.name, arguments.for_item(quiet, trait, node.path.segments[-1], False, (subject,))[1:]
                )
        catalog.bounds_in_progress.remove(node)
        if bound:
            yield Bound(bound.name, bound.trait_args), node


def _leads_to(trait: Entry, name: str) -> bool:
    """Whether a trait or one of its supertraits declares an associated type."""
    memo, key = trait.module.catalog.memo, (_leads_to, trait, name)
    if key not in memo:
        memo[key] = bool(trait.associated_type(name))  # It stands for the answer in a cycle of supertraits.
        memo[key] = memo[key] or True in [_leads_to(above, name) for above, _ in supertraits(trait)]
    return bool(memo[key])


def declaring_bounds(catalog: Catalog, subject: Type, bound: Bound, name: str) -> list[Bound]:
    """Among a bound and its supertraits, those that declare an associated type."""
    family = dict.fromkeys((bound, *(above for above, *_ in bounds_above(catalog, subject, bound, name))))
    return [each for each in family if catalog.entry(each.name, "type").associated_type(name)]


def bound_by_name(catalog: Catalog, subject: Type, bound: Bound, name: str) -> list[Bound]:
    """The traits that `Name = T` in a bound may speak of. The bound's own hides its supertraits."""
    if catalog.entry(bound.name, "type").associated_type(name):
        return [bound]
    return declaring_bounds(catalog, subject, bound, name)


def bounds_above(
    catalog: Catalog, subject: Type, bound: Bound, name: str
) -> Iterator[tuple[Bound, Entry, tree.TraitBound]]:
    """Each supertrait on the way to an associated type, with the trait that names it and the words that do."""
    reached_from: dict[Bound, Bound | None] = {bound: None}
    names, pending = {bound.name}, [bound]
    for current in pending:
        trait = catalog.entry(current.name, "type")
        values = headers.generics_of(trait).bind((subject, *current.trait_args))
        for written, node in _stated_bounds(trait, SELF, name):
            above = substitute(written, values)
            assert isinstance(above, Bound)
            below = reached_from[current] if above.name in names else None
            while below and below.name != above.name:
                below = reached_from[below]
            if below is None:  # Otherwise the trait is among its own supertraits.
                yield above, trait, node
                if above not in reached_from:
                    reached_from[above] = current
                    names.add(above.name)
                    pending.append(above)


def _probe_trait(scope: scopes.Scope, node: tree.Bound) -> Entry | None:
    reached = paths.Walk(scope, node.path, None).to(paths.TRAIT) if isinstance(node, tree.TraitBound) else None
    target = reached.target if reached else None
    return target if isinstance(target, Entry) and target.kind == "trait" else None


def supertraits(trait: Entry) -> Iterator[tuple[Entry, tree.TraitBound]]:
    """A trait's direct supertraits by name alone, with the bounds that name them."""
    scope = scopes.Scope(trait.module, trait)
    for node, _ in bounds.written_bounds(trait, "Self"):
        if isinstance(node, tree.TraitBound) and (above := _probe_trait(scope, node)):
            yield above, node


def with_supertraits(trait: Entry) -> Iterator[Entry]:
    seen, pending = {trait}, [trait]
    for current in pending:
        yield current
        for above, _ in supertraits(current):
            if above not in seen:
                seen.add(above)
                pending.append(above)
