"""Variables that are read before they have a value, or given one twice. Unreachable code is not looked at."""

from typing import ClassVar, NamedTuple

from semantics.checker.places.alignment import misaligned
from semantics.checker.places.mutability import Mutability
from semantics.checker.places.ways import Ways
from semantics.diagnostics import Diagnostic, Span
from semantics.model import core
from semantics.model.declarations import ConstDef, FunctionDef, Program
from semantics.model.patterns import Pattern, TuplePattern, Variable, Wildcard
from semantics.model.traversal import bindings, walk_pattern


class State(NamedTuple):
    """Of the variables declared without a value: those that may still lack one, and those that surely do.

    Each set is held as bits.
    """

    maybe_unset: int = 0
    unset: int = 0


class Initialization(Ways[State]):
    special: ClassVar[dict[type[core.Expr], str]] = {
        **Ways.special,
        core.Local: "_local",
        core.Borrow: "_borrow",
        core.Assignment: "_assignment",
        core.ClosureValue: "_closure",
    }

    def __init__(self, program: Program, definition: FunctionDef | ConstDef) -> None:
        super().__init__(program, State())
        self.mutability = Mutability(program, definition)
        self.errors: dict[object, Diagnostic] = {}
        self._bits: dict[Variable, int] = {}
        self._immutable = 0

    def merged(self, one: State, other: State) -> State:
        return State(one.maybe_unset | other.maybe_unset, one.unset & other.unset)

    def _local(self, expr: core.Local) -> None:
        self._use(expr.variable, expr.span, "used")

    def _use(self, variable: Variable, span: Span, how: str) -> None:
        if self.state and (bit := self._bits.get(variable, 0)) & self.state.maybe_unset:
            problem = "isn't initialized" if bit & self.state.unset else "is possibly-uninitialized"
            message = f"{how} binding `{variable.name}` {problem}"
            self.errors.setdefault(variable, Diagnostic("E0381", message, span, help="give it a value on every path"))

    def _is_unset(self, place: core.Expr) -> bool:
        while isinstance(place, core.Field | core.Index | core.Deref):
            place = place.base
        return bool(
            isinstance(place, core.Local) and self.state and self._bits.get(place.variable, 0) & self.state.unset
        )

    def _borrow(self, expr: core.Borrow) -> None:
        self.visit(expr.operand)
        if type(expr.operand) is not core.Local and (error := misaligned(self.program, expr)):
            self.errors[expr] = error
        if expr.mutable and self.state and not self._is_unset(expr.operand):
            self.mutability.check_borrow(expr)

    def _assignment(self, expr: core.Assignment) -> None:
        self.visit(expr.value)
        place = expr.place
        is_whole = self.mutability.is_assignable(place)
        if expr.operator or not is_whole:
            self.visit(place)
        if self.state is None:
            return
        if is_whole and isinstance(place, core.Local):
            self._assign(place.variable, expr, self.state)
        elif not self._is_unset(place):
            self.mutability.check_assignment(expr)

    def _assign(self, variable: Variable, expr: core.Assignment, state: State) -> None:
        bit = self._bits.get(variable, 0)
        if not variable.mutable and not bit & state.unset:
            message = f"cannot assign twice to immutable variable `{variable.name}`"
            self.errors[expr] = Diagnostic("E0384", message, expr.span, help=f"declare it as `mut {variable.name}`")
        if bit & state.maybe_unset:
            self.state = State(state.maybe_unset & ~bit, state.unset & ~bit)

    def declare(self, pattern: Pattern) -> None:
        for binding in bindings(pattern):
            bit = self._bits.setdefault(binding.variable, 1 << len(self._bits))
            self._immutable |= 0 if binding.variable.mutable else bit
            self.state = self.state and State(self.state.maybe_unset | bit, self.state.unset | bit)

    def bind(self, pattern: Pattern, value: core.Expr | None) -> None:
        if value:
            self.mutability.check_pattern(pattern, value)

    def scrutinize(self, value: core.Expr, patterns: list[Pattern]) -> None:
        """Patterns that look at nothing do not read a variable."""
        if all(type(part) in (Wildcard, TuplePattern) for pattern in patterns for part in walk_pattern(pattern)):
            while isinstance(value, core.Field):
                value = value.base
            if patterns and isinstance(value, core.Local):
                return
        self.visit(value)

    def guard(self, arm: core.Arm, condition: core.Expr) -> State | None:
        with self.mutability.in_guard(arm.pattern):
            return self.branch(condition)

    def needs_second_round(self, entry: State, again: State) -> bool:
        """If a round sets an immutable variable of the code before it, a second round shows the error."""
        return bool(entry.unset & ~again.unset & self._immutable)

    def _closure(self, expr: core.ClosureValue) -> None:
        for capture in expr.captures:
            self._use(capture.variable, expr.span, "captured")
        outside, self.state = self.state, State()
        self.mutability.closures.append(expr)
        self.visit(expr.body)
        self.mutability.closures.pop()
        self.state = outside
