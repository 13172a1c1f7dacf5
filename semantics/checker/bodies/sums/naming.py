"""What the three kinds of type arm share: finding the member that an arm names, and trying out an arm."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from semantics.checker.bodies.context import Context
from semantics.diagnostics import Span
from semantics.model.patterns import Pattern
from semantics.model.types import F64, HAS_INFER, HAS_LIFETIME, NEVER, AnonEnum, Infer, Param, Prim, Type, rewrite
from semantics.rules.indexes import indexes_by_type
from semantics.rules.sets import member_set, members
from semantics.syntax import tree

if TYPE_CHECKING:
    from semantics.checker.bodies.patterns.checker import PatternChecker

_STAND_INS = {"int": Prim("i128"), "float": F64}


def known_set(cx: Context, subject: Type, span: Span) -> Type:
    """A matched type, none of whose members may still become anything."""
    subject = cx.current(subject)
    if subject in cx.diverging and cx.unify(subject, NEVER):
        return NEVER
    for member in members(subject) if subject.flags & HAS_INFER else ():
        cx.known(member, span)
    return cx.resolve(subject)


def lower_member(cx: Context, node: tree.Type) -> tuple[Type, Type]:
    """A type, trait or constant that an arm names: in normal form, and as written if that says more of lifetimes."""
    lowering = cx.lowering()
    written = lowering.member(node)
    cx.require_well_formed(lowering)
    named = cx.normalize(written, node.span)
    return named, written if written.flags & HAS_LIFETIME and not written.flags & HAS_INFER else named


def is_among(cx: Context, named: Type, owner: Type) -> bool:
    """Whether `named` is a member or variant of `owner`. If it could only be one, it is made so."""
    is_indexed = type(owner) is AnonEnum
    if named in (indexes_by_type(owner) if is_indexed else member_set(owner)):
        return True
    places = owner.args if is_indexed else members(owner)
    inexact = dict.fromkeys(places) if (named.flags | owner.flags) & HAS_INFER else {}
    fits = [place for place in inexact if cx.infer.can_unify(named, place)]
    return len(fits) == 1 and cx.unify(named, fits[0])


def is_binding(node: tree.Pattern, checker: PatternChecker) -> bool:
    return isinstance(node, tree.NamePattern) and checker.target(node) is None


def reached(cx: Context, subject: Type, earlier: Sequence[Pattern], trials: Sequence[Pattern]) -> list[bool]:
    """For each trial, whether some value gets to it past the earlier arms. Inference need not have finished."""
    from semantics.rules.coverage.matches import check_match

    def stand_in(part: Type) -> Type | None:
        return _STAND_INS.get(cx.infer.kind(part), Param(f"?{part.label}")) if type(part) is Infer else None

    subject = rewrite(cx.resolve(subject), HAS_INFER, stand_in)
    arms = [(pattern, False) for pattern in earlier] + [(pattern, True) for pattern in trials]
    unreachable = set(check_match(cx.env, subject, arms, module=cx.scope.module.path, by_value=False).unreachable)
    return [position not in unreachable for position in range(len(earlier), len(arms))]
