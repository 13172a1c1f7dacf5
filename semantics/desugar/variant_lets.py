"""The `let` statements on variant types that one statement on the enum cannot stand for."""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar, cast

from semantics.desugar.constructors import field_types, is_variant_field
from semantics.desugar.site import Site
from semantics.desugar.uses import meets, route_to, steps, uses_in
from semantics.model import core
from semantics.model import patterns as pat
from semantics.model import types as ty
from semantics.model.traversal import bindings

Statement = core.Let | core.Expr
_Node = TypeVar("_Node")


def inside(node: _Node, change: Callable[[Any], Any]) -> _Node:
    """A copy of a node of the core, with `change` applied to each node directly inside it."""

    def changed(part: object) -> object:
        if isinstance(part, list | tuple):
            return type(part)(map(changed, part))
        return change(part) if isinstance(part, core.Expr | core.Let | core.Arm) else part

    names: tuple[str, ...] = cast(Any, node).__match_args__
    return type(node)(*[changed(getattr(node, name)) for name in names])


def simpler_lets(site: Site, line: Statement, block: Sequence[Statement]) -> list[Statement]:
    if not isinstance(line, core.Let) or line.value is None:
        return [line]
    if isinstance(line.value, core.Borrow):
        return _with_named_temporary(site, line, line.value)
    return _field_by_field(site, line, line.value, block)


def _with_named_temporary(site: Site, line: core.Let, borrow: core.Borrow) -> list[Statement]:
    """`let x = &make().0` keeps the temporary alive, which it would not do as the scrutinee of a match."""
    made, is_through_variant = borrow.operand, False
    while isinstance(made, core.Field):
        made, is_through_variant = made.base, is_through_variant or is_variant_field(site, made)
    if not is_through_variant or isinstance(made, core.Local | core.Deref | core.Index):
        return [line]
    kept = pat.Variable(site.out.names.of("temporary", "temporary"), made.type, made.span, borrow.mutable)

    def named(part: Any) -> Any:
        return core.Local(made.type, made.span, kept) if part is made else inside(part, named)

    return [core.Let(pat.Binding(kept), made.type, made.span, value=made), named(line)]


def _field_by_field(site: Site, line: core.Let, place: core.Expr, block: Sequence[Statement]) -> list[Statement]:
    """A pattern that moves some fields out of a variant with other uses becomes one `let` for each."""
    pattern, here = line.pattern, steps(route_to(place))
    if not (here and isinstance(pattern, pat.AdtPattern) and type(place.type) is ty.Variant) or line.otherwise:
        return [line]
    types = field_types(site, place.type, pattern.variant)
    fields = [core.Field(each, place.span, place, at) for at, each in enumerate(types) if bindings(pattern.fields[at])]
    moves = any(each.mode == "move" and not site.is_copy(each.variable.type) for each in bindings(pattern))
    others = (use for each in block if each is not line for use in uses_in(site, each))
    if not (moves and is_variant_field(site, fields[0]) and any(meets(use, here) for use in others)):
        return [line]
    return [core.Let(pattern.fields[each.position], each.type, line.span, value=each) for each in fields]
