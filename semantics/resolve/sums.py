"""The members of a set as they are written: types, bare traits and constants."""

from __future__ import annotations

from typing import TYPE_CHECKING

from semantics.diagnostics import Diagnostic, Span
from semantics.model.types import (
    ERASED,
    ERROR,
    HAS_ERROR,
    HAS_LIFETIME,
    HAS_PARAM,
    HAS_UNION,
    STATIC,
    ConstMember,
    Lifetime,
    TraitMember,
    Type,
    Union,
    rewrite,
)
from semantics.registry import rule
from semantics.resolve import elision, named_types, paths
from semantics.resolve.entries import Entry
from semantics.rules.sets import written_members
from semantics.syntax import tree

if TYPE_CHECKING:
    from semantics.resolve.lowering import Lowering
    from semantics.rules.environment import Environment

REPEATED_MEMBER = rule(
    "repeated-member",
    "No member is written twice in one union. One that comes again through an alias or a parameter collapses.",
    premises=("no two of M1 .. Mn are written alike",),
    conclusion="M1 | .. | Mn is a type",
    sections={"union": "Errors and the Type-Checker"},
)
STATIC_MEMBERS = rule(
    "static-members",
    "Under `lifetimes=static-only` no member of a set borrows anything, so that no two share a tag.",
    premises=("each Mi: 'static",),
    conclusion="M1 | .. | Mn is a type",
    sections={"union": "Detailed design", "type-set": "Unresolved questions"},
)


def member(lw: Lowering, node: tree.Type) -> Type:
    if type(node) is tree.PathType and (plain := named_types.plain_type(lw.scope, node.path)):
        return plain
    match node:
        case tree.PathType(path) if lw.dialect.trait_members and _names_trait(lw, path):
            found = lw.bounds((tree.TraitBound(path, node.span),))
            return TraitMember(found[0]) if found else ERROR
        case tree.UnionType():
            elided = lw.elided
            # In a body a lifetime that is left out may be any that works, and then only one does.
            lw.elided = elision.static if lw.infer and lw.dialect.lifetimes == "static-only" else elided
            union, lw.elided = _union(lw, node), elided
            return union
        case tree.ConstType():
            from semantics.resolve import constants

            constant, of_type = constants.typed_constant(lw, node.value)
            return ERROR if constant is ERROR else ConstMember(constant, of_type)
    return lw.type(node)


def _names_trait(lw: Lowering, path: tree.Path) -> bool:
    reached = None if path.self_type else paths.Walk(lw.scope, path, None).to(paths.TYPE)
    is_whole = reached is not None and reached.position == len(path.segments) - 1
    return reached is not None and is_whole and isinstance(reached.target, Entry) and reached.target.kind == "trait"


def _union(lw: Lowering, node: tree.UnionType) -> Type:
    if not lw.dialect.repeats_are_errors or lw.allows_repeats:
        return Union(tuple([member(lw, each) for each in node.members]))
    repeats: list[tree.Type] = []
    union = _noting_repeats(lw, node, {}, repeats)
    for repeat in repeats:
        lw.report(REPEATED_MEMBER.refuse("this member is already in the union", repeat.span, help="remove it"))
    if not repeats:
        REPEATED_MEMBER.fire()
    return union


def _noting_repeats(lw: Lowering, node: tree.Type, seen: dict[object, set[Type]], repeats: list[tree.Type]) -> Type:
    """`seen` has the members so far, by the aliases that they were written with."""
    if isinstance(node, tree.UnionType):
        return Union(tuple([_noting_repeats(lw, each, seen, repeats) for each in node.members]))
    first_alias = len(lw.aliases_met)
    lowered = member(lw, node)
    alike = seen.setdefault(frozenset(lw.aliases_met[first_alias:]), set())
    if not alike:  # An alias may stand for a wide union, which is put in order only if it has to be compared.
        alike.add(lowered)
        return lowered
    done = lw.scope.module.catalog.memo.setdefault(_unordered, {})
    if len(alike) == 1:
        alike.add(_unordered(alike.pop(), done))
    spelling = _unordered(lowered, done) if lowered.flags else lowered
    if spelling in alike and not lowered.flags & HAS_ERROR:
        repeats.append(node)
    alike.add(spelling)
    return lowered


def _unordered(term: Type, done: dict[Type, Type]) -> Type:
    """One term for all that differ only in the order of their members and in lifetimes that were left out."""

    def replace(part: Type) -> Type | None:
        if type(part) is Union:
            if part not in done:
                inner = [_unordered(each, done) if each.flags else each for each in part.args]
                flat = {each for whole in inner for each in (whole.args if type(whole) is Union else (whole,))}
                done[part] = Union(tuple(sorted(flat, key=id)))
            return done[part]
        return ERASED if type(part) is Lifetime and part.name.startswith("'_") else None

    return rewrite(term, HAS_UNION | HAS_LIFETIME, replace)


def flattened(term: Type) -> Type:
    """The same type, with no union directly inside another."""
    done: dict[Type, Type] = {}

    def visit(part: Type) -> Type:
        if part.flags & HAS_UNION and part not in done:
            done[part] = part.with_args(tuple(map(visit, written_members(part) if type(part) is Union else part.args)))
        return done.get(part, part)

    return visit(term)


def check_static_members(env: Environment, union: Type, span: Span) -> list[Diagnostic]:
    from semantics.rules.outlives import derive_outlives

    borrowing = [each for each in written_members(union) if not derive_outlives(env, each, STATIC)]
    if not borrowing:
        STATIC_MEMBERS.fire()
        return []
    first = min(borrowing, key=str)
    code = "E0310" if first.flags & HAS_PARAM else ""
    advice = "add a `'static` bound" if code else "use `'static` for its lifetimes"
    notes = ("the reading `lifetimes=static-only` requires this of every member",)
    return [STATIC_MEMBERS.refuse(f"the member `{first}` is not `'static`", span, code=code, notes=notes, help=advice)]
