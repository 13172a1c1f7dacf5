"""Bounds and where clauses, as predicates."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from semantics.diagnostics import Unsupported
from semantics.model.judgments import Implements, Outlives, Predicate
from semantics.model.types import ERROR, STATIC, AssociatedEquals, Bound, Param, Projection, Tuple, Type, subterms
from semantics.resolve import arguments, elision, headers, objects, paths, projections
from semantics.resolve.entries import Entry
from semantics.rules.names import FN_TRAITS
from semantics.syntax import tree

if TYPE_CHECKING:
    from semantics.resolve.lowering import Lowering

SIZED = Bound("std::marker::Sized")
_NO_SUBJECT = Param("{subject}")


def find_trait(lw: Lowering, path: tree.Path) -> Entry | None:
    walk = paths.Walk(lw.scope, path, lw.report)
    reached = walk.to(paths.TRAIT)
    if reached is None:
        arguments.resolve_unused_in(lw, path)
        return None
    target = reached.target
    if isinstance(target, Entry) and target.kind == "trait" and reached.position == walk.last:
        arguments.refuse(lw, path.segments[:-1])
        return target
    if reached.is_self and not walk.last:
        lw.error("E0411", "expected trait, found self type `Self`", path.span)
    elif isinstance(target, Entry) and target.kind == "trait" and not target.associated_type(path.segments[-1].name):
        lw.error("E0405", f"cannot find trait `{path.segments[-1].name}` in {target.described}", path.span)
    else:
        walk.misplaced(target.described if isinstance(target, Entry) else f"type `{path}`", paths.TRAIT)
    return None


def trait_reference(lw: Lowering, path: tree.Path, subject: Type) -> Bound | None:
    """A trait with its arguments where no associated type may be given, as in an impl's header."""
    entry = find_trait(lw, path)
    if entry is None:
        return None
    segment = path.segments[-1]
    if entry.name in FN_TRAITS and lw.scope.crate != "std":
        raise Unsupported(f"`{segment.name}` named outside a bound", path.span)
    if segment.args:
        arguments.refuse_bindings(lw, segment.args)
    return Bound(entry.name, arguments.for_item(lw, entry, segment, False, (subject,))[1:])


def trait_bound(
    lw: Lowering, node: tree.TraitBound, subject: Type | None, further: list[Predicate] | None = None
) -> Bound | None:
    """A bound with its associated types. What `Item: Bound` says goes to `further`, where that form is allowed."""
    entry = find_trait(lw, node.path)
    if entry is None:
        if lw.infer is None and not lw.allows_repeats:
            lw.scope.module.catalog.has_unknown_bounds = True
            if lw.scope.owner:
                lw.scope.owner.has_unknown_bounds = True
        return None
    segment = node.path.segments[-1]
    if not segment.args and len(headers.generics_of(entry).params) == 1:
        return Bound(entry.name)
    with lw.binding(node.for_lifetimes) as binder:
        if (entry.name in FN_TRAITS and lw.scope.crate != "std") or (segment.args and segment.args.parenthesized):
            return _call_bound(lw, entry, segment, binder)
        args = arguments.for_item(lw, entry, segment, False, (subject or _NO_SUBJECT,))[1:]
        bindings = segment.args.bindings if segment.args else ()
        around, lw.lifetimes_met = lw.lifetimes_met, []
        equalities = _bindings(lw, Bound(entry.name, args), bindings, subject, further)
        if equalities:
            objects.check_constrained(lw, (*args, subject or ERROR), binder, bindings[0].span, "E0582")
        lw.lifetimes_met = around + lw.lifetimes_met
        return Bound(entry.name, args + equalities)


def without_subject(lw: Lowering, bound: Bound, node: tree.TraitBound) -> Bound:
    """A bound that was read with no subject may not leave out an argument that defaults to `Self`."""
    if _NO_SUBJECT not in subterms(*bound.args):
        return bound
    name = node.path.segments[-1].name
    message = f"the type parameters of `{name}` default to `Self`, so they must be written here"
    lw.error("E0393", message, node.span, f"write `{name}<Type>`")
    return bound.with_args(tuple([ERROR if _NO_SUBJECT in subterms(arg) else arg for arg in bound.args]))


def _call_bound(lw: Lowering, entry: Entry, segment: tree.Segment, binder: elision.Binder) -> Bound | None:
    written = segment.args
    if not written or not written.parenthesized or entry.name not in FN_TRAITS:
        message = "parenthesized arguments are for the `Fn` traits, which take no others"
        is_miscounted = not written or (written.parenthesized and len(headers.generics_of(entry).params) != 2)
        lacks_output = entry.name not in FN_TRAITS and not entry.associated_type("Output")
        for code in ["E0107"] * is_miscounted + ["E0220"] * lacks_output + ["E0658"]:
            lw.error(code, message, segment.span, "write `Fn(A, B) -> C` or `Trait<A, B>`")
        return None
    (inputs,) = written.args
    assert isinstance(inputs, tree.TupleType)
    if isinstance(written.bindings[0].ty, tree.NeverType) and lw.dialect.sums == "none":
        lw.error("E0658", "the `!` type is experimental in the result of a bound", written.bindings[0].span)
    params, result = lw.signature(inputs.elements, written.bindings[0].ty, binder, "E0582")
    return Bound(entry.name, (Tuple(params), AssociatedEquals("Output", (result,))))


def _bindings(
    lw: Lowering,
    bound: Bound,
    nodes: Sequence[tree.AssocBinding],
    subject: Type | None,
    further: list[Predicate] | None,
) -> tuple[Type, ...]:
    equal: dict[str, Type] = {}
    for node in nodes:
        holders = projections.bound_by_name(lw.scope.module.catalog, subject or ERROR, bound, node.name)
        if node.args:
            raise Unsupported("a generic associated type", node.span)
        if len(holders) != 1:
            code, fault = ("E0222", "is ambiguous in") if holders else ("E0220", "not found for")
            lw.error(code, f"associated type `{node.name}` {fault} `{bound.name}`", node.span)
        elif node.ty and node.name in equal and subject is None:
            lw.error("E0719", f"the associated type `{node.name}` is already specified", node.span, "remove one")
        elif node.ty and node.name in equal and further is not None and subject:
            again = AssociatedEquals(node.name, (lw.type(node.ty),))
            further.append(Implements(subject, Bound(bound.name, (*bound.args, again))))
        elif node.ty:
            equal[node.name] = lw.type(node.ty)
        elif further is None or subject is None:
            lw.error(None, "associated type bounds are not allowed in `dyn` types", node.span, "use `=`")
        else:
            further += predicates(lw, Projection(subject, holders[0], node.name), node.bounds)
    return tuple([AssociatedEquals(name, (equal[name],)) for name in sorted(equal)])


def predicates(lw: Lowering, subject: Type, nodes: Iterable[tree.Bound], may_relax: bool = False) -> list[Predicate]:
    """What some bounds say of a subject. `?Sized` says nothing, and is allowed only with `may_relax`."""
    found: list[Predicate] = []
    for node in nodes:
        further: list[Predicate] = []
        if isinstance(node, tree.Lifetime):
            lifetime = lw.lifetime(node, node.span)
            is_every_lifetime = node.name in lw.binders and lifetime not in subterms(subject)
            found.append(Outlives(subject, STATIC if is_every_lifetime else lifetime))
        elif (bound := trait_bound(lw, node, subject, further)) is None:
            continue
        elif node.maybe:
            if bound is not SIZED or not may_relax:
                message = "only `Sized` can be relaxed, and only where a type parameter is declared"
                lw.error(None, message, node.span, "remove this bound")
            continue
        else:
            found.append(Implements(subject, bound))
        if not (isinstance(node, tree.TraitBound) and (node.for_lifetimes or lw.binders)):
            lw.asserted.append((found[-1], node.span))
        found += further
    return found


def is_relaxed(nodes: Iterable[tree.Bound]) -> bool:
    return any(isinstance(node, tree.TraitBound) and node.maybe for node in nodes)


def sized_predicates(lw: Lowering, subject: Type, nodes: Sequence[tree.Bound]) -> list[Predicate]:
    """As `predicates`, for a subject that is `Sized` unless its bounds say otherwise."""
    implied: list[Predicate] = [] if is_relaxed(nodes) else [Implements(subject, SIZED)]
    _refuse_relaxing_twice(lw, nodes)
    return implied + predicates(lw, subject, nodes, may_relax=True)


def _refuse_relaxing_twice(lw: Lowering, nodes: Iterable[tree.Bound]) -> None:
    relaxed = [node for node in nodes if is_relaxed((node,))]
    if len({str(getattr(node, "path", "")) for node in relaxed}) < len(relaxed):
        lw.error("E0203", "duplicate relaxed `Sized` bounds", relaxed[0].span, "keep one")


def declared_predicates(lw: Lowering, params: Sequence[tree.GenericParam], written: tree.Generics) -> list[Predicate]:
    """What an item's own parameters and where clause state or imply."""
    found: list[Predicate] = []
    relaxed = {subject_name(clause) for clause in written.where if is_relaxed(clause.bounds)}
    for param in params:
        if not isinstance(param, tree.ConstParam):
            subject = headers.term_for(param)
            if isinstance(param, tree.TypeParam) and param.name not in relaxed:
                found += sized_predicates(lw, subject, param.bounds)
            else:
                further = [
                    each for clause in written.where if subject_name(clause) == param.name for each in clause.bounds
                ]
                _refuse_relaxing_twice(lw, (*param.bounds, *further))
                found += predicates(lw, subject, param.bounds, may_relax=True)
    for clause in written.where:
        with lw.binding(clause.for_lifetimes):
            node, mentioned = clause.subject, len(lw.mentions)
            subject = lw.lifetime(node, node.span) if isinstance(node, tree.Lifetime) else lw.type(node)
            may_relax = any(param.name == subject_name(clause) for param in params)
            stated = predicates(lw, subject, clause.bounds, may_relax)
            if clause.bounds and not stated:  # Nothing is left of the clause, so its subject need not be well formed.
                del lw.mentions[mentioned:]
            found += stated
    return found


def subject_name(clause: tree.WherePredicate) -> str | None:
    return clause.subject.path.lone_name if isinstance(clause.subject, tree.PathType) else None


def written_bounds(entry: Entry, name: str) -> list[tuple[tree.Bound, tuple[tree.Lifetime, ...]]]:
    """The bounds that an item itself puts on a parameter or `Self`, each with the `for<..>` of its where clause."""
    if entry.kind in ("constant", "static"):
        return []
    node, inline = entry.node, []
    if name == "Self" and entry.kind == "trait":
        inline += node.supertraits
    inline += [bound for param in node.generics.params if param.name == name for bound in getattr(param, "bounds", ())]
    clauses = [clause for clause in node.generics.where if subject_name(clause) == name]
    return [(bound, ()) for bound in inline] + [
        (bound, each.for_lifetimes) for each in clauses for bound in each.bounds
    ]
