"""A walk over a body in the order of evaluation, which carries some state along each way that control can take."""

from typing import ClassVar, Generic, TypeVar

from semantics.checker.places.divergence import never_returns
from semantics.model import core
from semantics.model.declarations import Program
from semantics.model.patterns import Pattern
from semantics.model.traversal import children

State = TypeVar("State")


class Ways(Generic[State]):
    """`state` is None where control cannot reach. `special` names the method that visits each kind of expression."""

    special: ClassVar[dict[type[core.Expr], str]] = {
        core.Block: "_block",
        core.Binary: "_binary",
        core.If: "_if",
        core.Match: "_match",
        core.While: "_loop",
        core.For: "_loop",
        core.Jump: "_jump",
    }

    def __init__(self, program: Program, state: State) -> None:
        self.program = program
        self.state: State | None = state
        self._jumps: dict[tuple[str, core.Label | None], State | None] = {}

    def merged(self, one: State, other: State) -> State:
        """The state where two ways meet."""
        raise NotImplementedError

    def declare(self, pattern: Pattern) -> None:
        """A `let` without a value."""

    def scrutinize(self, value: core.Expr, patterns: list[Pattern]) -> None:
        self.visit(value)

    def bind(self, pattern: Pattern, value: core.Expr | None) -> None:
        """A pattern has matched. That of a `for` has no `value`."""

    def guard(self, arm: core.Arm, condition: core.Expr) -> State | None:
        return self.branch(condition)

    def discard(self, statement: core.Expr) -> None:
        self.visit(statement)

    def needs_second_round(self, entry: State, again: State) -> bool:
        return entry != again

    def visit(self, expr: core.Expr | None) -> None:
        if expr is None or self.state is None:
            return
        if special := self.special.get(type(expr)):
            getattr(self, special)(expr)
        else:
            for part in children(expr):
                self.visit(part)
        if never_returns(self.program, expr):
            self.state = None

    def join(self, one: State | None, other: State | None) -> State | None:
        if one is None or one is other:
            return other
        return one if other is None else self.merged(one, other)

    def returned(self) -> State | None:
        """The state in which the function or closure at hand ends, once its body has been visited."""
        return self.join(self.state, self._jumps.pop(("return", None), None))

    def _block(self, expr: core.Block) -> None:
        for statement in expr.statements:
            if not isinstance(statement, core.Let):
                self.discard(statement)
            elif self.state is not None:
                self._let(statement)
        self.visit(expr.result)
        if expr.label:
            self.state = self.join(self.state, self._jumps.pop(("break", expr.label), None))

    def _let(self, statement: core.Let) -> None:
        if statement.value is None:
            self.declare(statement.pattern)
            return
        self.scrutinize(statement.value, [statement.pattern])
        matched = self.state
        self.visit(statement.otherwise)
        self.state = matched
        self._bind(statement.pattern, statement.value)

    def _bind(self, pattern: Pattern, value: core.Expr | None) -> None:
        if self.state is not None:
            self.bind(pattern, value)

    def branch(self, condition: core.Expr) -> State | None:
        """Go on as if the condition held, and give the state if it does not."""
        if isinstance(condition, core.Binary) and condition.operator == "&&":
            failed = self.branch(condition.left)
            return self.join(failed, self.branch(condition.right))
        if isinstance(condition, core.Binary) and condition.operator == "||":
            failed = self.branch(condition.left)
            held, self.state = self.state, failed
            failed = self.branch(condition.right)
            self.state = self.join(held, self.state)
            return failed
        if isinstance(condition, core.Unary):
            failed = self.branch(condition.operand)
            held, self.state = self.state, failed
            return held
        if isinstance(condition, core.Matches):
            self.scrutinize(condition.scrutinee, [condition.pattern])
            failed = self.state
            self._bind(condition.pattern, condition.scrutinee)
            return failed
        self.visit(condition)
        return self.state

    def _binary(self, expr: core.Binary) -> None:
        if expr.operator in ("&&", "||"):
            failed = self.branch(expr)
            self.state = self.join(self.state, failed)
        else:
            self.visit(expr.left)
            self.visit(expr.right)

    def _if(self, expr: core.If) -> None:
        failed = self.branch(expr.condition)
        self.visit(expr.then)
        taken, self.state = self.state, failed
        self.visit(expr.otherwise)
        self.state = self.join(taken, self.state)

    def _match(self, expr: core.Match) -> None:
        self.scrutinize(expr.scrutinee, [arm.pattern for arm in expr.arms])
        untried, finished = self.state, None
        for arm in expr.arms if untried is not None else ():
            self.state = untried
            self._bind(arm.pattern, expr.scrutinee)
            if arm.guard:
                untried = self.join(untried, self.guard(arm, arm.guard))
            self.visit(arm.body)
            finished = self.join(finished, self.state)
        self.state = finished

    def _loop(self, expr: core.While | core.For) -> None:
        if isinstance(expr, core.For):
            self.visit(expr.iterator)
        entry = self.state
        finished = self._round(expr)
        if entry is not None and self.state is not None and self.needs_second_round(entry, self.state):
            self.state = self.join(entry, self.state)
            finished = self.join(finished, self._round(expr))
        self.state = finished

    def _round(self, expr: core.While | core.For) -> State | None:
        """Walk a loop once, and give the state after it."""
        if isinstance(expr, core.For):
            finished = self.state
            self._bind(expr.pattern, None)
        else:
            finished = self.branch(expr.condition) if expr.condition else None
        self.visit(expr.body)
        self.state = self.join(self.state, self._jumps.pop(("continue", expr.label), None))
        return self.join(finished, self._jumps.pop(("break", expr.label), None))

    def _jump(self, expr: core.Jump) -> None:
        self.visit(expr.value)
        key = (expr.kind, expr.label)
        self._jumps[key], self.state = self.join(self._jumps.get(key), self.state), None
