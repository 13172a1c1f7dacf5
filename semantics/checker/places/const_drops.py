"""E0493: values that would be dropped at compile time.

As in rustc, only moving a whole variable spares it, and not even that once a borrow could have changed it.
"""

from typing import ClassVar

from semantics.checker.places.ownership import may_hold_a_cell, needs_drop, owner_of
from semantics.checker.places.qualities import DROPS, Qualities
from semantics.checker.places.ways import Ways
from semantics.diagnostics import Diagnostic, Span
from semantics.model import core
from semantics.model.patterns import Binding, Pattern, Variable, Wildcard
from semantics.model.traversal import bindings
from semantics.model.types import Array, Const, Type
from semantics.rules.environment import Environment


class ConstDrops(Ways[frozenset[Variable]]):
    """The state has the variables that may hold something to drop. The `lasting` temporaries are never dropped."""

    special: ClassVar[dict[type[core.Expr], str]] = {
        **Ways.special,
        **dict.fromkeys((core.Field, core.Index, core.Deref), "_place"),
        core.Local: "_move",
        core.Borrow: "_borrow",
        core.Assignment: "_assignment",
        core.Construct: "_construct",
        core.Repeat: "_repeat",
        core.ClosureValue: "_closure",
    }

    def __init__(self, env: Environment, values: Qualities, lasting: set[core.Expr]) -> None:
        super().__init__(env.program, frozenset())
        self.env, self.values, self.lasting = env, values, lasting
        self._lent: set[Variable] = set()
        self._dropped: dict[Span, Type] = {}

    def errors(self, body: core.Expr) -> list[Diagnostic]:
        self.visit(body)
        self._dropped |= {variable.span: variable.type for variable in self.returned() or ()}
        advice = "return the value, or work with a reference to it"
        return [
            Diagnostic("E0493", f"destructor of `{term}` cannot be evaluated at compile-time", span, help=advice)
            for span, term in sorted(self._dropped.items())
        ]

    def receive(self, pattern: Pattern, term: Type, span: Span) -> None:
        """A parameter. One that is taken apart, or ignored, is still dropped."""
        if not _takes_whole(pattern) and needs_drop(self.env, term):
            self._fill(Variable("", term, span))
        self.bind(pattern, None)

    def merged(self, one: frozenset[Variable], other: frozenset[Variable]) -> frozenset[Variable]:
        return one | other

    def _fill(self, variable: Variable) -> None:
        if self.state is not None:
            self.state |= {variable}

    def _drop(self, expr: core.Expr) -> None:
        if self.state is not None and expr not in self.lasting and self.values.has(DROPS, expr):
            self._dropped[expr.span] = expr.type

    def _overwrite(self, variable: Variable, value: core.Expr | None) -> None:
        if self.state and variable in self.state:
            self._dropped[variable.span] = variable.type
        if needs_drop(self.env, variable.type) and (value is None or self.values.has(DROPS, value)):
            self._fill(variable)

    def discard(self, statement: core.Expr) -> None:
        self.visit(statement)
        self._drop(statement)

    def scrutinize(self, value: core.Expr, patterns: list[Pattern]) -> None:
        if patterns and all(map(_takes_whole, patterns)):
            self.visit(value)
        else:
            self._place(value)

    def bind(self, pattern: Pattern, value: core.Expr | None) -> None:
        for variable in dict.fromkeys(each.variable for each in bindings(pattern) if each.mode == "move"):
            self._overwrite(variable, value)

    def _move(self, expr: core.Local) -> None:
        if self.state and expr.variable not in self._lent:
            self.state -= {expr.variable}

    def _place(self, expr: core.Expr) -> None:
        """A place that is not moved as a whole. If it is part of a temporary, that is dropped."""
        if isinstance(expr, core.Field | core.Index | core.Deref):
            self._place(expr.base)
            self.visit(expr.index if type(expr) is core.Index else None)
        elif type(expr) is not core.Local:
            self.visit(expr)
            if not (type(expr) is core.ConstValue and self.program.const(expr.name).is_static):
                self._drop(expr)

    def _borrow(self, expr: core.Borrow) -> None:
        self._place(expr.operand)
        term, owner = expr.operand.type, owner_of(expr.operand)
        if owner and (expr.mutable or may_hold_a_cell(self.env, term)) and needs_drop(self.env, term):
            self._lent.add(owner)
            self._fill(owner)

    def _assignment(self, expr: core.Assignment) -> None:
        self.visit(expr.value)
        if type(expr.place) is core.Local:
            self._overwrite(expr.place.variable, expr.value)
            return
        self._place(expr.place)
        if self.state is not None and needs_drop(self.env, expr.place.type):
            self._dropped[expr.place.span] = expr.place.type

    def _construct(self, expr: core.Construct) -> None:
        for _, value in expr.fields:
            self.visit(value)
        if expr.base:
            self._place(expr.base)

    def _repeat(self, expr: core.Repeat) -> None:
        match expr.type:
            case Array(_, Const(0)):
                self.discard(expr.element)
            case _:
                self.visit(expr.element)

    def _closure(self, expr: core.ClosureValue) -> None:
        if self.state:
            self.state -= {each.variable for each in expr.captures if each.mode == "move"}


def _takes_whole(pattern: Pattern) -> bool:
    return type(pattern) is Binding and pattern.mode == "move" and type(pattern.inner or Wildcard()) is Wildcard
