"""The lints `arithmetic_overflow` and `unconditional_panic`: operations whose known operands make them panic.

They know as much as rustc does, and no more. A variable that is ever borrowed has no known value, and one that is
assigned twice has one only until the next call, check or branch. rustc follows one way through a body to its end
before it tries another, and on those others it has forgotten the variables whose scopes that first way left.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, ClassVar

from semantics.checker.const_contexts import evaluated_parts
from semantics.checker.lints.known_operations import Operations
from semantics.checker.lints.known_values import DOUBT, Known, outcomes
from semantics.checker.survey import Survey
from semantics.diagnostics import Diagnostic
from semantics.model import core, patterns
from semantics.model.declarations import Program
from semantics.model.traversal import bindings
from semantics.model.types import Prim

_TRUE = patterns.LiteralPattern(True)


def known_panics(program: Program, survey: Survey, is_evaluated: bool) -> list[tuple[str, Diagnostic]]:
    """Each finding, with the name of its lint. Of a value that is evaluated anyway, just the closures are looked at."""
    walk = _Propagation(program, survey)
    roots = [survey.body.value]
    if is_evaluated:
        roots = [part for part in evaluated_parts(roots[0]) if type(part) is core.ClosureValue]
    for root in roots:
        walk.value(root)
    return walk.found


def _is_one_test(condition: core.Expr) -> bool:
    """Whether the way on which a condition holds is the first that rustc takes."""
    if type(condition) is core.Binary and condition.operator in ("&&", "||"):
        return condition.operator == "&&" and _is_one_test(condition.left) and _is_one_test(condition.right)
    return type(condition) not in (core.Unary, core.Matches, core.Block, core.Coerce)


class _Propagation(Operations):
    """`left` has the loops and blocks that a `break` has left."""

    def __init__(self, program: Program, survey: Survey) -> None:
        super().__init__(program, survey)
        self.left: set[core.Label | None] = set()
        self.jumps = 0

    def _logical(self, expr: core.Binary) -> Known:
        if expr.operator not in ("&&", "||"):
            return self._binary(expr)
        self._resume(any(self._test(expr)))
        return None

    def _block(self, expr: core.Block) -> Known:
        if expr.is_const:
            return DOUBT
        for statement in expr.statements:
            if not isinstance(statement, core.Let):
                self.value(statement)
            elif statement.value is None:
                self.unset.update(each.variable for each in bindings(statement.pattern))
            else:
                self._let(statement, statement.value)
        result = self.value(expr.result)
        if any(type(each) is core.Let and type(each.type) is not Prim for each in expr.statements):
            self.fleeting.clear()
        if expr.label and expr.label in self.left:
            self._resume(True)
            return None
        return result

    def _let(self, statement: core.Let, initial: core.Expr) -> None:
        pattern, value = statement.pattern, self.value(initial)
        if type(pattern) is patterns.Binding and type(initial) is not core.Local and pattern.mode == "move":
            self._store(pattern.variable, value)
        else:
            self._bind(pattern, value)
        if type(pattern) is not patterns.Binding:
            self.fleeting.clear()
        if statement.otherwise and self.is_reached:
            holds, fails = outcomes(pattern, value)
            with self._way(fails, is_first=not holds):
                self.value(statement.otherwise)
            self._resume(holds)

    def _resume(self, is_reached: bool) -> None:
        self.is_reached = is_reached
        self.fleeting.clear()

    @contextmanager
    def _way(self, is_reached: bool, is_first: bool) -> Iterator[None]:
        """Take one way out of a branch. `is_first` says that rustc surely takes it before any other."""
        self._resume(is_reached)
        before, jumps = self.lasting, self.jumps
        if not is_first:
            self._forget()
        yield
        if self.jumps == jumps:
            self.lasting |= before

    def _forget(self) -> None:
        self.lasting = dict.fromkeys(self.lasting, DOUBT)

    def _test(self, expr: core.Expr) -> tuple[bool, bool]:
        """Whether a condition can hold, and whether it can fail."""
        if type(expr) is core.Binary and expr.operator in ("&&", "||"):
            holds, fails = self._test(expr.left)
            with self._way(holds if expr.operator == "&&" else fails, _is_one_test(expr) or holds != fails):
                then_holds, then_fails = self._test(expr.right)
            return (then_holds, fails or then_fails) if expr.operator == "&&" else (holds or then_holds, then_fails)
        if type(expr) is core.Unary:
            fails, holds = self._test(expr.operand)
            return holds, fails
        pattern, tested = (expr.pattern, expr.scrutinee) if type(expr) is core.Matches else (_TRUE, expr)
        holds, fails = outcomes(pattern, self.value(tested))
        return self.is_reached and holds, self.is_reached and fails

    def _if(self, expr: core.If) -> Known:
        holds, fails = self._test(expr.condition)
        with self._way(holds, is_first=not fails or _is_one_test(expr.condition)):
            self.value(expr.then)
        ends = self.is_reached
        with self._way(fails, is_first=not holds):
            self.value(expr.otherwise)
        self._resume(ends or self.is_reached)
        return None

    def _match(self, expr: core.Match) -> Known:
        value = self.value(expr.scrutinee)
        is_untried, is_first, ends, result = self.is_reached, True, False, None
        for arm in expr.arms:
            holds, fails = outcomes(arm.pattern, value)
            with self._way(is_untried and holds, is_first and not fails):
                self._bind(arm.pattern, value if value is None or len(expr.arms) == 1 else DOUBT)
                is_first = is_first and not holds
                if arm.guard:
                    holds, is_refused = self._test(arm.guard)
                    fails = fails or is_refused
                    self._resume(holds)
                result = self.value(arm.body)
            is_untried, ends = is_untried and fails, ends or self.is_reached
        self._resume(ends)
        return result if len(expr.arms) == 1 else None

    def _loop(self, expr: core.While | core.For) -> Known:
        self.value(expr.iterator if isinstance(expr, core.For) else None)
        self.fleeting.clear()
        condition = getattr(expr, "condition", None)
        is_reached = self.is_reached
        holds, fails = self._test(condition) if condition else (is_reached, is_reached and type(expr) is core.For)
        with self._way(holds, is_first=not (condition and fails) or _is_one_test(condition)):
            self.value(expr.body)
        self._resume(fails or expr.label in self.left)
        return None

    def _jump(self, expr: core.Jump) -> Known:
        self.value(expr.value)
        if self.is_reached and expr.kind == "break":
            self.left.add(expr.label)
        if self.is_reached:
            self.jumps += 1
            self._forget()
        self.is_reached = False
        return None

    def _closure(self, expr: core.ClosureValue) -> Known:
        outside, self.lasting, self.fleeting = (self.lasting, self.fleeting), {}, {}
        self.borrowed.update(captured := {each.variable for each in expr.captures} - self.borrowed)
        self.value(expr.body)
        self.borrowed -= captured
        (self.lasting, self.fleeting), self.is_reached = outside, True
        return None

    evaluators: ClassVar[dict[type[core.Expr], Callable[[Any, Any], Known]]] = {
        **Operations.evaluators,
        core.Binary: _logical,
        core.Block: _block,
        core.If: _if,
        core.Match: _match,
        core.While: _loop,
        core.For: _loop,
        core.Jump: _jump,
        core.ClosureValue: _closure,
    }
