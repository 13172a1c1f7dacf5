"""Types that are written as paths."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from semantics.diagnostics import LimitError, Span
from semantics.limits import NESTING
from semantics.model.types import ERROR, HAS_UNION, Adt, Type, substitute
from semantics.resolve import arguments, definitions, headers, paths, projections
from semantics.resolve.entries import Entry, Name
from semantics.syntax import tree

if TYPE_CHECKING:
    from semantics.resolve.lowering import Lowering
    from semantics.resolve.scopes import Scope


def path_type(lw: Lowering, path: tree.Path) -> Type:
    if path.self_type:
        return projections.qualified_type(lw, path, path.segments)
    reached = paths.Walk(lw.scope, path, lw.report, lw.locals).to(paths.TYPE)
    if reached is None:
        arguments.resolve_unused_in(lw, path)
        return ERROR
    return reached_type(lw, reached, path.segments, False)


def plain_type(scope: Scope, path: tree.Path) -> Type | None:
    """The primitive, or the struct or enum with no parameters, that a lone name stands for. Most types are such."""
    name = path.lone_name
    if name is None:
        return None
    known: Type | None = scope.memory.get(name)
    if known is None:
        found = scope.lookup(name, "type")
        if found is None:
            known = paths.PRIMITIVES.get(name)
        elif (
            type(found) is Name
            and found.entry.kind in ("struct", "enum")
            and not (found.entry.parameters or found.rival)
        ):
            known = Adt(found.entry.name)
        scope.memory[name] = known
    return known


def plain_types(scope: Scope, nodes: Iterable[tree.Type]) -> tuple[Type, ...] | None:
    """The types, if every one is plain."""
    types = []
    for node in nodes:
        plain = plain_type(scope, node.path) if isinstance(node, tree.PathType) else None
        if plain is None:
            return None
        types.append(plain)
    return tuple(types)


def reached_type(lw: Lowering, reached: paths.Reached, segments: Sequence[tree.Segment], may_infer: bool) -> Type:
    """The type that some segments name, of which a walk has `reached` the first few."""
    target, position = reached.target, reached.position
    if isinstance(target, Entry) and target.kind == "variant":
        from semantics.resolve import variant_types

        if position + 1 < len(segments) + may_infer and not lw.dialect.variant_types:
            return lw.error("E0433", f"`{target.node.name}` is a variant, not a module", segments[position].span)
        lowered = variant_types.named_variant(lw, reached, segments, may_infer)
    else:
        if position:
            arguments.refuse(lw, segments[:position])
        if isinstance(target, Entry):
            lowered = _item_type(lw, target, segments, position, may_infer)
        else:
            lowered = _builtin_type(lw, reached, target, segments[position])
    for segment in segments[position + 1 :]:
        if lowered.args:
            lw.mentions.append((lowered, segments[0].span))
        lowered = projections.associated_type(lw, lowered, segment, reached.is_self and segment is segments[1])
    return lowered


def _builtin_type(lw: Lowering, reached: paths.Reached, target: Type, segment: tree.Segment) -> Type:
    if segment.args:
        arguments.refuse(lw, (segment,))
    if reached.is_self:
        lw.aliases_met.append("Self")
        if lw.unusable and lw.scope.owner and lw.scope.owner.kind in ("struct", "enum"):
            return lw.error("E0735", "generic parameters cannot use `Self` in their defaults", segment.span)
    elif target in lw.unusable:
        return lw.error("E0128", "a default cannot use a parameter that is declared later", segment.span)
    return target


def _item_type(lw: Lowering, entry: Entry, segments: Sequence[tree.Segment], position: int, may_infer: bool) -> Type:
    segment = segments[position]
    if entry.kind in ("struct", "enum"):
        return Adt(entry.name, arguments.for_item(lw, entry, segment, may_infer))
    if entry.kind == "type alias":
        args = arguments.for_item(lw, entry, segment, may_infer)
        lw.aliases_met.append(entry)
        aliased = definitions.aliased_type(entry)
        if type(aliased) is Adt and not aliased.args:  # It may be private, which only its own name would show.
            lw.mentions.append((aliased, segment.span))
        return _within_limit(substitute(aliased, headers.generics_of(entry).bind(args)), segment.span)
    span = (segments[0].span[0], segment.span[1])
    if entry.kind != "trait":
        return lw.error("E0573", f"expected type, found {entry.described}", span)
    if position + 1 < len(segments):
        advice = f"write `<Type as {segment.name}>::{segments[position + 1].name}`"
        if entry.associated_type(segments[position + 1].name):
            return lw.error("E0223", "ambiguous associated type", span, advice)
        return lw.error("E0782", "expected a type, found a trait", span, advice)
    advice = f"write `dyn {segment.name}` for a trait object, or `impl {segment.name}`"
    return lw.error("E0782", "expected a type, found a trait", span, advice)


def _within_limit(expanded: Type, span: Span) -> Type:
    """Aliases can nest a type without bound. Unions in unions are no deeper for it, so they are flattened first."""
    if expanded.depth > NESTING + 2 and expanded.flags & HAS_UNION:
        from semantics.resolve import sums

        expanded = sums.flattened(expanded)
    if expanded.depth > NESTING + 2:
        raise LimitError(f"with its aliases expanded, this type is past the nesting limit of {NESTING}", span)
    return expanded
