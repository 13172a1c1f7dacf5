"""The lints `arithmetic_overflow` and `unconditional_panic`: operations whose known operands make them panic.

They know as much as rustc does, and no more. A variable that is ever borrowed has no known value, and one that is
assigned twice has one only until the next call, check or branch.
"""

from collections import Counter
from collections.abc import Callable
from typing import Any, NamedTuple

from semantics.checker.survey import Survey
from semantics.diagnostics import Diagnostic
from semantics.model import core, patterns
from semantics.model.declarations import Program
from semantics.model.operators import ARITHMETIC, COMPARISONS
from semantics.model.patterns import Pattern, Variable
from semantics.model.traversal import bindings, children
from semantics.model.types import BOOL, HAS_PARAM, INTEGER_RANGES, NEVER, Array, Const, Prim, Type
from semantics.resolve.constants import const_value
from semantics.resolve.evaluator import wrapped
from semantics.rules.environment import environment


class Parts(NamedTuple):
    """A tuple, an array, a struct or a variant."""

    variant: int
    fields: dict[int, "Known"]


Known = int | Parts | None


def known_panics(program: Program, survey: Survey) -> list[tuple[str, Diagnostic]]:
    """Each finding, with the name of its lint."""
    walk = _Propagation(program, survey)
    walk.value(survey.body.value)
    return walk.found


def _owner(place: core.Expr) -> Variable | None:
    while type(place) is core.Field or type(place) is core.Index:
        place = place.base
    return place.variable if type(place) is core.Local else None


def _borrowed(survey: Survey) -> set[Variable | None]:
    found = {_owner(each.operand) for each in survey.all(core.Borrow)}
    for closure in survey.all(core.ClosureValue):
        found.update(each.variable for each in closure.captures if each.mode != "move")
    for pattern, place in survey.matched() if survey.borrowing_modes else ():
        if any(each.mode != "move" for each in bindings(pattern)):
            found.add(_owner(place))
    return found


def _takes(pattern: Pattern, value: Known) -> bool | None:
    """Whether a pattern matches, if that is known."""
    match pattern:
        case patterns.Wildcard() | patterns.Binding(inner=None):
            return True
        case patterns.LiteralPattern(int(wanted)) if isinstance(value, int):
            return wanted == value
        case patterns.RangePattern(int() | None as low, int() | None as high) if isinstance(value, int):
            return (low is None or low <= value) and (high is None or value <= high)
        case patterns.OrPattern():
            answers = {_takes(each, value) for each in pattern.alternatives}
            return True if True in answers else None if None in answers else False
        case patterns.AdtPattern() if isinstance(value, Parts):
            return pattern.variant == value.variant and (all(_takes(each, None) for each in pattern.fields) or None)
        case patterns.TuplePattern() if isinstance(value, Parts):
            answers = {_takes(each, value.fields.get(index)) for index, each in enumerate(pattern.fields)}
            return False if False in answers else None if None in answers else True
    return None


class _Propagation:
    def __init__(self, program: Program, survey: Survey) -> None:
        self.program = program
        self.found: list[tuple[str, Diagnostic]] = []
        self.is_reached = True
        self.lasting: dict[Variable, Known] = {}
        self.fleeting: dict[Variable, Known] = {}
        self.left: set[core.Label | None] = set()
        self.borrowed = _borrowed(survey)
        self.stores = Counter(_owner(each.place) for each in survey.all(core.Assignment))
        self.unset: set[Variable] = set()

    def value(self, expr: core.Expr | None) -> Known:
        if expr is None or not self.is_reached:
            return None
        found = _EVALUATORS.get(type(expr), _Propagation._unknown)(self, expr)
        if expr.type is NEVER:
            self.is_reached = False
        return found

    def _scalar(self, expr: core.Expr) -> int | None:
        found = self.value(expr)
        return found if isinstance(found, int) else None

    def _unknown(self, expr: core.Expr) -> Known:
        for part in children(expr):
            self.value(part)
        return None

    def _report(self, lint: str, expr: core.Expr, label: str) -> None:
        if self.is_reached:
            problem = "arithmetic operation will overflow" if lint[0] == "a" else "operation will panic at runtime"
            note = f"`#[allow({lint})]` leaves it to panic when it runs"
            self.found.append((lint, Diagnostic(None, f"this {problem}", expr.span, label, (note,))))

    def _named(self, expr: core.ConstValue) -> Known:
        const = self.program.const(expr.name)
        if const.is_static or any(arg.flags & HAS_PARAM for arg in expr.args):
            return None
        if expr.args:
            from semantics.interpreter.selection import select_const

            const, _ = select_const(environment(self.program), expr.name, expr.args)
        return const_value(self.program, const)

    def _store(self, variable: Variable, value: Known) -> None:
        if variable not in self.borrowed:
            is_only_store = self.stores[variable] == (variable in self.unset)
            (self.lasting if is_only_store else self.fleeting)[variable] = value

    def _bind(self, pattern: Pattern, value: Known) -> None:
        if type(pattern) is patterns.Binding and pattern.mode == "move":
            self._store(pattern.variable, value if isinstance(value, int) else None)
        elif type(pattern) is patterns.TuplePattern and isinstance(value, Parts):
            for position, inner in enumerate(pattern.fields):
                self._bind(inner, value.fields.get(position))

    def _built(self, expr: core.Construct | core.Sequence) -> Known:
        fields = expr.fields if isinstance(expr, core.Construct) else enumerate(expr.elements)
        parts = Parts(getattr(expr, "variant", 0), {position: self._scalar(each) for position, each in fields})
        self.value(getattr(expr, "base", None))
        return parts

    def _field(self, expr: core.Field) -> Known:
        whole = self.value(expr.base)
        return whole.fields.get(expr.position) if isinstance(whole, Parts) else None

    def _index(self, expr: core.Index) -> Known:
        whole, index, array = self.value(expr.base), self._scalar(expr.index), expr.base.type
        self.fleeting.clear()
        if index is not None and type(array) is Array and type(array.length) is Const and index >= array.length.value:
            label = f"index out of bounds: the length is {array.length.value} but the index is {index}"
            self._report("unconditional_panic", expr, label)
        return whole.fields.get(index) if isinstance(whole, Parts) and index is not None else None

    def _call(self, expr: core.Call) -> Known:
        if type(expr.callee) is core.ConstructorValue:
            return Parts(expr.callee.variant, dict(enumerate(map(self._scalar, expr.args))))
        if len(expr.args) == 2 and expr.spelling in _OPERATORS and all(type(each.type) is Prim for each in expr.args):
            left, right = map(self._scalar, expr.args)
            return self._operate(expr, expr.spelling, expr.args[0].type, left, right)
        self._unknown(expr)
        self.fleeting.clear()
        return None

    def _unary(self, expr: core.Unary) -> Known:
        operand = self._scalar(expr.operand)
        if expr.operator == "-":
            return self._operate(expr, "-", expr.type, 0, operand)
        return None if operand is None else not operand if expr.type is BOOL else wrapped(~operand, expr.type)

    def _binary(self, expr: core.Binary) -> Known:
        if expr.operator in ("&&", "||"):
            self.is_reached = any(self._test(expr))
            return None
        left, right = self._scalar(expr.left), self._scalar(expr.right)
        if expr.operator in COMPARISONS:
            return None if left is None or right is None else COMPARISONS[expr.operator](left, right)
        return self._operate(expr, expr.operator, expr.left.type, left, right)

    def _operate(self, expr: core.Expr, symbol: str, term: Type, left: int | None, right: int | None) -> int | None:
        if symbol in "&|^":
            return None if left is None or right is None else int(ARITHMETIC[symbol](left, right))
        if term not in INTEGER_RANGES:
            return None
        self.fleeting.clear()
        low, high = INTEGER_RANGES[term]
        if right is None:
            return None
        if symbol in ("<<", ">>"):
            if 0 <= right < (high - low).bit_length():
                return None if left is None else wrapped(left << right, term) if symbol == "<<" else left >> right
            self._report("arithmetic_overflow", expr, f"attempt to shift a `{term}` by {right}")
        elif symbol in "/%" and right == 0:
            self._report("unconditional_panic", expr, "attempt to divide by zero")
        elif left is not None:
            result: int = ARITHMETIC[symbol](left, right)
            if low <= result <= high and (symbol, left, right) != ("%", low or None, -1):
                return result
            lint = "unconditional_panic" if symbol in "/%" else "arithmetic_overflow"
            self._report(lint, expr, f"attempt to compute `{left} {symbol} {right}`, which would overflow `{term}`")
        return None

    def _coercion(self, expr: core.Coerce) -> Known:
        operand = self.value(expr.operand)
        if expr.kind == "numeric" and isinstance(operand, int) and expr.type in INTEGER_RANGES:
            return wrapped(operand, expr.type)
        return operand if expr.kind == "ascribe" else None

    def _assignment(self, expr: core.Assignment) -> Known:
        value = self._scalar(expr.value)
        before = self._scalar(expr.place)
        if expr.operator:
            value = self._operate(expr, expr.operator, expr.place.type, before, value)
        if type(expr.place) is core.Local:
            self._store(expr.place.variable, value)
        elif owner := _owner(expr.place):
            self.fleeting.pop(owner, None)
        return None

    def _block(self, expr: core.Block) -> Known:
        if expr.is_const:
            return None
        for statement in expr.statements:
            if not isinstance(statement, core.Let):
                self.value(statement)
            elif statement.value is None:
                self.unset.update(each.variable for each in bindings(statement.pattern))
            else:
                self._let(statement, statement.value)
        result = self.value(expr.result)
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
        if statement.otherwise and self.is_reached:
            taken = _takes(pattern, value)
            self._resume(not taken)
            self.value(statement.otherwise)
            self._resume(taken is not False)

    def _resume(self, is_reached: bool) -> None:
        self.is_reached = is_reached
        self.fleeting.clear()

    def _test(self, expr: core.Expr) -> tuple[bool, bool]:
        """Whether a condition can hold, and whether it can fail."""
        if type(expr) is core.Binary and expr.operator in ("&&", "||"):
            holds, fails = self._test(expr.left)
            self._resume(holds if expr.operator == "&&" else fails)
            then_holds, then_fails = self._test(expr.right)
            return (then_holds, fails or then_fails) if expr.operator == "&&" else (holds or then_holds, then_fails)
        known = _takes(expr.pattern, self.value(expr.scrutinee)) if type(expr) is core.Matches else self._scalar(expr)
        return self.is_reached and known != 0, self.is_reached and known != 1

    def _if(self, expr: core.If) -> Known:
        ends = []
        for is_taken, branch in zip(self._test(expr.condition), (expr.then, expr.otherwise), strict=True):
            self._resume(is_taken)
            self.value(branch)
            ends.append(self.is_reached)
        self._resume(any(ends))
        return None

    def _match(self, expr: core.Match) -> Known:
        value = self.value(expr.scrutinee)
        is_untried, ends = self.is_reached, False
        for arm in expr.arms:
            taken = _takes(arm.pattern, value)
            if is_untried and taken is not False:
                self._resume(True)
                self._bind(arm.pattern, None if arm.guard else value)
                holds, fails = self._test(arm.guard) if arm.guard else (True, False)
                self._resume(holds)
                self.value(arm.body)
                is_untried, ends = fails or not taken, ends or self.is_reached
        self._resume(ends)
        return None

    def _loop(self, expr: core.While | core.For) -> Known:
        self.value(expr.iterator if isinstance(expr, core.For) else None)
        self.fleeting.clear()
        condition = getattr(expr, "condition", None)
        is_reached = self.is_reached
        holds, fails = self._test(condition) if condition else (is_reached, is_reached and type(expr) is core.For)
        self._resume(holds)
        self.value(expr.body)
        self._resume(fails or expr.label in self.left)
        return None

    def _jump(self, expr: core.Jump) -> Known:
        self.value(expr.value)
        if self.is_reached and expr.kind == "break":
            self.left.add(expr.label)
        self.is_reached = False
        return None

    def _closure(self, expr: core.ClosureValue) -> Known:
        outside, self.lasting, self.fleeting = (self.lasting, self.fleeting), {}, {}
        self.value(expr.body)
        (self.lasting, self.fleeting), self.is_reached = outside, True
        return None


_OPERATORS = (*ARITHMETIC, "<<", ">>")
_EVALUATORS: dict[type[core.Expr], Callable[[_Propagation, Any], Known]] = {
    core.Constant: lambda _, expr: expr.value if isinstance(expr.value, int) else None,
    core.Local: lambda walk, expr: walk.lasting.get(expr.variable, walk.fleeting.get(expr.variable)),
    core.ConstValue: _Propagation._named,
    core.Construct: _Propagation._built,
    core.Sequence: _Propagation._built,
    core.Field: _Propagation._field,
    core.Index: _Propagation._index,
    core.Call: _Propagation._call,
    core.Unary: _Propagation._unary,
    core.Binary: _Propagation._binary,
    core.Coerce: _Propagation._coercion,
    core.Assignment: _Propagation._assignment,
    core.Block: _Propagation._block,
    core.If: _Propagation._if,
    core.Match: _Propagation._match,
    core.While: _Propagation._loop,
    core.For: _Propagation._loop,
    core.Jump: _Propagation._jump,
    core.ClosureValue: _Propagation._closure,
}
