"""Variables that are read before they have a value, or given one twice. Unreachable code is not looked at."""

from collections.abc import Callable
from typing import Any, NamedTuple

from semantics.checker.places.alignment import misaligned
from semantics.checker.places.divergence import never_returns
from semantics.checker.places.mutability import Mutability
from semantics.diagnostics import Diagnostic, Span
from semantics.model import core
from semantics.model.declarations import ConstDef, FunctionDef, Program
from semantics.model.patterns import Pattern, TuplePattern, Variable, Wildcard
from semantics.model.traversal import bindings, children, walk_pattern


class State(NamedTuple):
    """Of the variables declared without a value: those that may still lack one, and those that surely do.

    Each set is held as bits.
    """

    maybe_unset: int = 0
    unset: int = 0


def _join(one: State | None, other: State | None) -> State | None:
    if one is None or other is None or one is other:
        return one or other
    return State(one.maybe_unset | other.maybe_unset, one.unset & other.unset)


class Initialization:
    """A walk in the order of evaluation. `state` is None where control cannot reach."""

    def __init__(self, program: Program, definition: FunctionDef | ConstDef) -> None:
        self.program = program
        self.mutability = Mutability(program, definition)
        self.state: State | None = State()
        self.errors: dict[object, Diagnostic] = {}
        self._bits: dict[Variable, int] = {}
        self._immutable = 0
        self._jumps: dict[tuple[str, core.Label | None], State | None] = {}

    def visit(self, expr: core.Expr | None) -> None:
        if expr is None or self.state is None:
            return
        special = _SPECIAL.get(type(expr))
        if special:
            special(self, expr)
        else:
            for part in children(expr):
                self.visit(part)
        if never_returns(self.program, expr):
            self.state = None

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

    def _block(self, expr: core.Block) -> None:
        for statement in expr.statements:
            if isinstance(statement, core.Let):
                self._let(statement)
            else:
                self.visit(statement)
        self.visit(expr.result)
        if expr.label:
            self.state = _join(self.state, self._jumps.pop(("break", expr.label), None))

    def _let(self, statement: core.Let) -> None:
        if self.state is None:
            return
        if statement.value is None:
            for binding in bindings(statement.pattern):
                bit = self._bits.setdefault(binding.variable, 1 << len(self._bits))
                self._immutable |= 0 if binding.variable.mutable else bit
                self.state = State(self.state.maybe_unset | bit, self.state.unset | bit)
        else:
            self._scrutinee(statement.value, [statement.pattern])
            self.mutability.check_pattern(statement.pattern, statement.value)
        matched = self.state
        self.visit(statement.otherwise)
        self.state = matched

    def _scrutinee(self, value: core.Expr, patterns: list[Pattern]) -> None:
        """Patterns that look at nothing do not read a variable."""
        if all(type(part) in (Wildcard, TuplePattern) for pattern in patterns for part in walk_pattern(pattern)):
            while isinstance(value, core.Field):
                value = value.base
            if patterns and isinstance(value, core.Local):
                return
        self.visit(value)

    def _branch(self, condition: core.Expr) -> State | None:
        """Go on as if the condition held, and give the state if it does not."""
        if isinstance(condition, core.Binary) and condition.operator == "&&":
            failed = self._branch(condition.left)
            return _join(failed, self._branch(condition.right))
        if isinstance(condition, core.Binary) and condition.operator == "||":
            failed = self._branch(condition.left)
            held, self.state = self.state, failed
            failed = self._branch(condition.right)
            self.state = _join(held, self.state)
            return failed
        if isinstance(condition, core.Unary):
            failed = self._branch(condition.operand)
            held, self.state = self.state, failed
            return held
        self.visit(condition)
        if isinstance(condition, core.Matches) and self.state:
            self.mutability.check_pattern(condition.pattern, condition.scrutinee)
        return self.state

    def _binary(self, expr: core.Binary) -> None:
        if expr.operator in ("&&", "||"):
            failed = self._branch(expr)
            self.state = _join(self.state, failed)
        else:
            self.visit(expr.left)
            self.visit(expr.right)

    def _if(self, expr: core.If) -> None:
        failed = self._branch(expr.condition)
        self.visit(expr.then)
        taken, self.state = self.state, failed
        self.visit(expr.otherwise)
        self.state = _join(taken, self.state)

    def _match(self, expr: core.Match) -> None:
        self._scrutinee(expr.scrutinee, [arm.pattern for arm in expr.arms])
        untried, finished = self.state, None
        for arm in expr.arms if untried else ():
            self.state = untried
            self.mutability.check_pattern(arm.pattern, expr.scrutinee)
            if arm.guard:
                with self.mutability.in_guard(arm.pattern):
                    untried = _join(untried, self._branch(arm.guard))
            self.visit(arm.body)
            finished = _join(finished, self.state)
        self.state = finished

    def _loop(self, expr: core.While | core.For) -> None:
        """If a round sets an immutable variable of the code before it, a second round shows the error."""
        if isinstance(expr, core.For):
            self.visit(expr.iterator)
        entry = self.state
        finished = self._round(expr)
        if entry and self.state and entry.unset & ~self.state.unset & self._immutable:
            self.state = _join(entry, self.state)
            finished = _join(finished, self._round(expr))
        self.state = finished

    def _round(self, expr: core.While | core.For) -> State | None:
        """Walk a loop once, and give the state after it."""
        finished = (
            self.state if isinstance(expr, core.For) else self._branch(expr.condition) if expr.condition else None
        )
        self.visit(expr.body)
        self.state = _join(self.state, self._jumps.pop(("continue", expr.label), None))
        return _join(finished, self._jumps.pop(("break", expr.label), None))

    def _jump(self, expr: core.Jump) -> None:
        self.visit(expr.value)
        key = (expr.kind, expr.label)
        self._jumps[key], self.state = _join(self._jumps.get(key), self.state), None

    def _closure(self, expr: core.ClosureValue) -> None:
        for capture in expr.captures:
            self._use(capture.variable, expr.span, "captured")
        outside, self.state = self.state, State()
        self.mutability.closures.append(expr)
        self.visit(expr.body)
        self.mutability.closures.pop()
        self.state = outside


_SPECIAL: dict[type[core.Expr], Callable[[Initialization, Any], None]] = {
    core.Local: Initialization._local,
    core.Borrow: Initialization._borrow,
    core.Assignment: Initialization._assignment,
    core.Block: Initialization._block,
    core.Binary: Initialization._binary,
    core.If: Initialization._if,
    core.Match: Initialization._match,
    core.While: Initialization._loop,
    core.For: Initialization._loop,
    core.Jump: Initialization._jump,
    core.ClosureValue: Initialization._closure,
}
