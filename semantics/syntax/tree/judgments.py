"""Syntax of judgments."""

from __future__ import annotations

import typing

from semantics.diagnostics import Span
from semantics.records import record
from semantics.syntax.tree.expressions import Expr
from semantics.syntax.tree.patterns import Pattern
from semantics.syntax.tree.types import Bound, Generics, Lifetime, Type


@record
class EqualJudgment:
    """`left == right`, or with `negated`, `left != right`."""

    left: Type
    right: Type
    negated: bool
    span: Span


@record
class ConvertsJudgment:
    """`source ~> target at index`."""

    source: Type
    target: Type
    index: int | None
    span: Span


@record
class BoundJudgment:
    """`S: Trait + 'a` or `'a: 'b`."""

    subject: Type | Lifetime
    bounds: tuple[Bound, ...]
    span: Span


@record
class MatchJudgment:
    """`exhaustive(ty; patterns)` or `useful(ty; patterns)`; the latter has at least one pattern."""

    question: typing.Literal["exhaustive", "useful"]
    ty: Type
    patterns: tuple[Pattern, ...]
    span: Span


@record
class Assumption:
    """`name: ty` before a `|-`."""

    name: str
    ty: Type
    span: Span
    mutable: bool = False


@record
class TypingJudgment:
    """`x: S, y: T |- expr : ty`."""

    context: tuple[Assumption, ...]
    expr: Expr
    ty: Type
    span: Span


@record
class NotJudgment:
    operand: Judgment
    span: Span


@record
class Connective:
    """`and`, `or` (both leaning left) or `=>` (leaning right)."""

    op: typing.Literal["and", "or", "=>"]
    left: Judgment
    right: Judgment
    span: Span


@record
class Claim:
    """A `prove J;` or `refute J;` item, or a bare judgment (`expects` is then None). `span` covers just J.

    With no quantifier, `generics` is empty. `names` are the identifiers in J, once each, in order of appearance.
    """

    expects: typing.Literal["prove", "refute"] | None
    quantifier: typing.Literal["for", "exists", "generic"] | None
    generics: Generics
    body: Judgment
    span: Span
    names: tuple[str, ...] = ()


Judgment = EqualJudgment | ConvertsJudgment | BoundJudgment | MatchJudgment | TypingJudgment | NotJudgment | Connective
