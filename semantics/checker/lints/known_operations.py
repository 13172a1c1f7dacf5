"""The values that rustc works out in code without branches, and the operations that they make panic."""

from collections import Counter
from collections.abc import Callable, Iterable
from typing import Any, ClassVar

from semantics.checker.lints.known_values import DOUBT, Known, Parts, Scalar, number_of, part_of
from semantics.checker.places.divergence import never_returns
from semantics.checker.places.ownership import needs_drop, owner_of
from semantics.checker.survey import Survey
from semantics.diagnostics import Diagnostic
from semantics.model import core, patterns
from semantics.model.declarations import ImplDef, Program
from semantics.model.operators import ARITHMETIC, COMPARISONS
from semantics.model.patterns import Pattern, Variable
from semantics.model.traversal import bindings, children
from semantics.model.types import (
    BOOL,
    CHAR,
    HAS_OPAQUE,
    HAS_PARAM,
    INTEGER_RANGES,
    UNIT,
    Adt,
    Array,
    Const,
    Param,
    Prim,
    Ref,
    Type,
)
from semantics.resolve.constants import const_value
from semantics.resolve.evaluator import wrapped
from semantics.rules.environment import environment

_PLACES = (core.Local, core.Field)
_OPERATORS = (*ARITHMETIC, "<<", ">>")
_MOST_PARTS = 60
"""rustc follows no value of 1024 bytes or more."""


def _borrowed(survey: Survey) -> set[Variable | None]:
    found = {owner_of(each.operand) for each in survey.all(core.Borrow)}
    for closure in survey.all(core.ClosureValue):
        found.update(each.variable for each in closure.captures if each.mode != "move")
    for pattern, place in survey.matched() if survey.borrowing_modes else ():
        if any(each.mode != "move" for each in bindings(pattern)):
            found.add(owner_of(place))
    for match in survey.all(core.Match):
        if any(arm.guard and bindings(arm.pattern) for arm in match.arms):
            found.add(owner_of(match.scrutinee))
    return found


def _copied(value: Known) -> Scalar:
    return None if isinstance(value, Parts) else value


def _undecided(*operands: Known) -> Scalar:
    return None if None in operands else DOUBT


class Operations:
    """`lasting` has the variables that are assigned once, and `fleeting` the others."""

    def __init__(self, program: Program, survey: Survey) -> None:
        self.program = program
        self.found: list[tuple[str, Diagnostic]] = []
        self.is_reached = True
        self.lasting: dict[Variable, Known] = {}
        self.fleeting: dict[Variable, Known] = {}
        self.borrowed = _borrowed(survey)
        self.stores = Counter(owner_of(each.place) for each in survey.all(core.Assignment))
        self.unset: set[Variable] = set()

    def value(self, expr: core.Expr | None) -> Known:
        if expr is None or not self.is_reached:
            return None
        found = self.evaluators.get(type(expr), Operations._unknown)(self, expr)
        if never_returns(self.program, expr):
            self.is_reached = False
        elif type(expr.type) is not Prim and expr.type is not UNIT and not isinstance(expr, _PLACES):
            self.fleeting.clear()  # It may be dropped, which is a call.
        return found

    def _scalar(self, expr: core.Expr) -> Scalar:
        return _copied(self.value(expr))

    def _unknown(self, expr: core.Expr) -> Known:
        for part in children(expr):
            self.value(part)
        return None

    def _report(self, lint: str, expr: core.Expr, label: str) -> None:
        if self.is_reached:
            problem = "arithmetic operation will overflow" if lint[0] == "a" else "operation will panic at runtime"
            note = f"`#[allow({lint})]` leaves it to panic when it runs"
            self.found.append((lint, Diagnostic(None, f"this {problem}", expr.span, label, (note,))))

    def _literal(self, expr: core.Constant) -> Known:
        if isinstance(expr.value, int) or (expr.type is CHAR and isinstance(expr.value, str)):
            return number_of(expr.value)
        return DOUBT if isinstance(expr.value, float) else None

    def _named(self, expr: core.ConstValue) -> Known:
        const = self.program.const(expr.name)
        if const.is_static or type(expr.type) is Ref:
            return None
        if any(arg.flags & HAS_PARAM for arg in expr.args):
            return DOUBT if isinstance(const.owner, ImplDef) or type(expr.args[0]) is not Param else None
        if expr.args:
            from semantics.interpreter.selection import select_const

            const, _ = select_const(environment(self.program), expr.name, expr.args)
        found = const_value(self.program, const)
        return DOUBT if found is None else found

    def _store(self, variable: Variable, value: Known) -> None:
        if variable not in self.borrowed:
            is_only_store = self.stores[variable] == (variable in self.unset)
            if value is None:
                self.fleeting.pop(variable, None)
            else:
                (self.lasting if is_only_store else self.fleeting)[variable] = value

    def _bind(self, pattern: Pattern, value: Known) -> None:
        if type(pattern) is patterns.Binding and pattern.mode == "move":
            self._store(pattern.variable, _copied(value))
        elif type(pattern) is patterns.TuplePattern or type(pattern) is patterns.AdtPattern:
            is_variant = type(pattern) is patterns.AdtPattern and self.program.adt(pattern.adt).is_enum
            for position, inner in enumerate(pattern.fields if value is not None else ()):
                self._bind(inner, DOUBT if is_variant else part_of(value, position))
        elif value is not None:
            for binding in bindings(pattern):
                self._store(binding.variable, DOUBT)

    def _built(self, expr: core.Construct | core.Sequence) -> Known:
        fields = expr.fields if isinstance(expr, core.Construct) else enumerate(expr.elements)
        parts = self._parts(expr, getattr(expr, "variant", 0), fields)
        return parts if self.value(getattr(expr, "base", None)) is None else DOUBT

    def _parts(self, expr: core.Expr, variant: int, fields: Iterable[tuple[int, core.Expr]]) -> Known:
        """A value that is dropped counts as borrowed, and one whose layout is not known is not followed."""
        known = {position: self._scalar(each) for position, each in fields}
        if expr.type.flags & (HAS_PARAM | HAS_OPAQUE) or (type(expr.type) is Adt and self._is_union(expr.type)):
            return None
        if len(known) > _MOST_PARTS or needs_drop(environment(self.program), expr.type):
            return DOUBT
        return Parts(variant, known)

    def _is_union(self, term: Adt) -> bool:
        return self.program.adt(term.name).is_union

    def _field(self, expr: core.Field) -> Known:
        return part_of(self.value(expr.base), expr.position)

    def _index(self, expr: core.Index) -> Known:
        whole, index, array = self.value(expr.base), self._scalar(expr.index), expr.base.type
        self.fleeting.clear()
        length = array.length if type(array) is Array else None
        if isinstance(index, int) and type(length) is Const and index >= length.value:
            label = f"index out of bounds: the length is {length.value} but the index is {index}"
            self._report("unconditional_panic", expr, label)
        return part_of(whole, index) if isinstance(index, int) else _undecided(whole, index)

    def _call(self, expr: core.Call) -> Known:
        if type(expr.callee) is core.ConstructorValue:
            return self._parts(expr, expr.callee.variant, enumerate(expr.args))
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
        if not isinstance(operand, int):
            return operand
        return not operand if expr.type is BOOL else wrapped(~operand, expr.type)

    def _binary(self, expr: core.Binary) -> Known:
        left, right = self._scalar(expr.left), self._scalar(expr.right)
        if expr.operator in COMPARISONS:
            is_known = isinstance(left, int) and isinstance(right, int)
            return COMPARISONS[expr.operator](left, right) if is_known else _undecided(left, right)
        return self._operate(expr, expr.operator, expr.left.type, left, right)

    def _operate(self, expr: core.Expr, symbol: str, term: Type, left: Scalar, right: Scalar) -> Scalar:
        if symbol in "&|^" and isinstance(left, int) and isinstance(right, int):
            return int(ARITHMETIC[symbol](left, right))
        if symbol in "&|^" or term not in INTEGER_RANGES:
            return _undecided(left, right)
        self.fleeting.clear()
        low, high = INTEGER_RANGES[term]
        if not isinstance(right, int):
            return _undecided(left, right)
        if symbol in ("<<", ">>"):
            if 0 <= right < (high - low).bit_length():
                return wrapped(left << right if symbol == "<<" else left >> right, term) if type(left) is int else left
            self._report("arithmetic_overflow", expr, f"attempt to shift a `{term}` by {right}")
        elif symbol in "/%" and right == 0:
            self._report("unconditional_panic", expr, "attempt to divide by zero")
        elif not isinstance(left, int):
            return left
        else:
            result: int = ARITHMETIC[symbol](left, right)
            if low <= result <= high and (symbol, left, right) != ("%", low or None, -1):
                return result
            lint = "unconditional_panic" if symbol in "/%" else "arithmetic_overflow"
            self._report(lint, expr, f"attempt to compute `{left} {symbol} {right}`, which would overflow `{term}`")
        return None

    def _coercion(self, expr: core.Coerce) -> Known:
        operand = self.value(expr.operand)
        if expr.kind != "numeric":
            return operand if expr.kind == "ascribe" else None
        if isinstance(operand, Parts):
            if type(expr.operand) is core.Local:
                return None
            operand = self.program.adt(expr.operand.type.label).variants[operand.variant].discriminant
        if isinstance(operand, int) and expr.type in INTEGER_RANGES:
            return wrapped(operand, expr.type)
        return operand if expr.type is CHAR else _undecided(operand)

    def _assignment(self, expr: core.Assignment) -> Known:
        assigned = self.value(expr.value)
        value = DOUBT if isinstance(assigned, Parts) else assigned
        before = self._scalar(expr.place)
        if expr.operator in ("/", "%", "<<", ">>"):  # The place is read only after the other operand is checked.
            before = None
        if expr.operator:
            value = self._operate(expr, expr.operator, expr.place.type, before, value)
        if type(expr.place) is core.Local:
            self._store(expr.place.variable, value)
        elif owner := owner_of(expr.place):
            self.fleeting.pop(owner, None)
        return None

    evaluators: ClassVar[dict[type[core.Expr], Callable[[Any, Any], Known]]] = {
        core.Constant: _literal,
        core.Local: lambda walk, expr: walk.lasting.get(expr.variable, walk.fleeting.get(expr.variable)),
        core.ConstValue: _named,
        core.Construct: _built,
        core.Sequence: _built,
        core.Field: _field,
        core.Index: _index,
        core.Call: _call,
        core.Unary: _unary,
        core.Binary: _binary,
        core.Coerce: _coercion,
        core.Assignment: _assignment,
    }
