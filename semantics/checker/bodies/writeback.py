"""Putting what inference found into the typed core and the side conditions."""

from typing import Any

from semantics.checker.bodies.context import Context
from semantics.checker.bodies.library import TRANSMUTE
from semantics.checker.bodies.mismatches import annotations_needed
from semantics.checker.bodies.numbers import fit_literal
from semantics.checker.bodies.obligations import Use
from semantics.diagnostics import Span, Unsupported
from semantics.model import core, judgments
from semantics.model.patterns import AdtPattern, Pattern, RegionPattern, TypePattern
from semantics.model.traversal import walk, walk_pattern
from semantics.model.types import HAS_ERROR, HAS_INFER, Type

_TYPE_FIELDS: dict[type, tuple[str, ...]] = {
    core.ConstructorValue: ("result", "written"),
    core.Construct: ("written",),
    core.Coerce: ("written",),
    core.Convert: ("written",),
    core.ClosureValue: ("written",),
    core.FunctionValue: ("args", "written"),
    core.ConstValue: ("args", "written"),
    AdtPattern: ("written",),
    core.Let: ("type", "written"),
    TypePattern: ("type",),
    RegionPattern: ("named", "members"),
    judgments.Equal: ("left", "right"),
    judgments.Converts: ("source", "target"),
    judgments.Implements: ("subject", "bound"),
    judgments.Outlives: ("subject",),
    judgments.Exhaustive: ("subject",),
}


class Writeback:
    """Resolves types in place. The first that is still unknown is an error."""

    def __init__(self, cx: Context) -> None:
        self.cx = cx
        self._resolved: dict[Type, Type] = {}
        self._tuples: dict[int, tuple[tuple[Type, ...], tuple[Type, ...]]] = {}

    def final(self, term: Type, span: Span) -> Type:
        found = self._resolved.get(term)
        if found is None:
            found = self._resolved[term] = self.cx.resolve(term)
            if found.flags & HAS_INFER:
                annotations_needed(self.cx, found, span)
            self.cx.failed |= bool(found.flags & HAS_ERROR)
        return found

    def body(self, body: core.Body) -> None:
        cx = self.cx
        body.parts, body.variables = walk(body.value), cx.locals.all
        nodes = body.parts + cx.pattern_literals
        if cx.infer.kinds:
            self._types(nodes)
        cx.failed |= any(site.subject.flags & HAS_ERROR for site in cx.matches)
        for node in nodes:
            if type(node) is core.Constant:
                fit_literal(cx, node)
            elif type(node) is core.FunctionValue and node.name == TRANSMUTE and len(set(node.args)) > 1:
                raise Unsupported("`transmute` between different types", node.span)

    def _types(self, nodes: list[core.Expr]) -> None:
        cx = self.cx
        for variable in cx.locals.all:
            if variable.type.flags & HAS_INFER:
                variable.type = self.final(variable.type, variable.span)
        for node in nodes:
            if node.type.flags & HAS_INFER:
                node.type = self.final(node.type, node.span)
            if type(node) is core.Block:
                for statement in node.statements:
                    if type(statement) is core.Let:
                        self._fields(statement, statement.span)
            elif type(node) in _TYPE_FIELDS:
                self._fields(node, node.span)
        for site in cx.matches:
            site.subject = self.final(site.subject, site.span)
            if cx.dialect.sums != "none" or cx.has_written_patterns:
                for pattern, _, span in site.rows:
                    self._pattern(pattern, span)

    def _pattern(self, pattern: Pattern, span: Span) -> None:
        for part in walk_pattern(pattern):
            self._fields(part, span)

    def _fields(self, holder: object, span: Span) -> None:
        for name in _TYPE_FIELDS.get(type(holder), ()):
            held: Any = getattr(holder, name)
            if isinstance(held, Type):
                if held.flags & HAS_INFER:
                    setattr(holder, name, self.final(held, span))
            elif held:
                setattr(holder, name, self._each(held, span))

    def _each(self, terms: tuple[Type, ...], span: Span) -> tuple[Type, ...]:
        """The arms of a match share one tuple of members, which is resolved once and stays shared."""
        if id(terms) not in self._tuples:
            self._tuples[id(terms)] = terms, tuple([self.final(t, span) if t.flags & HAS_INFER else t for t in terms])
        return self._tuples[id(terms)][1]

    def conditions(self) -> list[core.SideCondition]:
        """Each distinct bound that was required, and whatever else was relied on."""
        required: dict[tuple[Type, Any], Span] = {}
        for subject, bound, origin in self.cx.obligations.required:
            span = origin.span if isinstance(origin, Use) else origin
            required.setdefault((self.final(subject, span), self.final(bound, span)), span)
        for condition in self.cx.relied if self.cx.infer.kinds else ():
            self._fields(condition.formula, condition.span)
        bounds = [core.SideCondition(judgments.Implements(*goal), span) for goal, span in required.items()]
        return bounds + self.cx.relied
