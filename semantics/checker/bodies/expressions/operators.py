"""Unary and binary operators: built in on primitives, and calls of a trait's method on anything else."""

from semantics.checker.bodies import autoderef
from semantics.checker.bodies.context import Context, checks
from semantics.checker.bodies.expectations import Expected, Hint, loose
from semantics.checker.bodies.expressions.places import dereference
from semantics.checker.bodies.gaps import refuse_missing_impl
from semantics.checker.bodies.library import OPERATOR_PHRASES, PARTIAL_EQ, PARTIAL_ORD, short_name
from semantics.checker.bodies.numbers import scalar_class
from semantics.diagnostics import Span, Unsupported
from semantics.model import core
from semantics.model.types import (
    BOOL,
    ERROR,
    INTEGER_RANGES,
    NEVER,
    UNIT,
    Adt,
    Bound,
    FnItem,
    FnPointer,
    Infer,
    Param,
    Prim,
    Projection,
    Ref,
    Type,
)
from semantics.syntax import tree

_COMPARISONS = {"==": "eq", "!=": "ne", "<": "lt", "<=": "le", ">": "gt", ">=": "ge"}
_TRAITS = {
    "+": "Add",
    "-": "Sub",
    "*": "Mul",
    "/": "Div",
    "%": "Rem",
    "&": "BitAnd",
    "|": "BitOr",
    "^": "BitXor",
    "<<": "Shl",
    ">>": "Shr",
}
_SHIFTS = ("<<", ">>")
_OPERAND_CLASSES = {
    **dict.fromkeys("+-*/%", ("int", "float")),
    **dict.fromkeys("&|^", ("int", "bool")),
    **dict.fromkeys(_SHIFTS, ("int",)),
    **dict.fromkeys(_COMPARISONS, ("int", "float", "bool", "char")),
}


@checks(tree.Unary)
def unary(cx: Context, node: tree.Unary, expected: Expected) -> core.Expr:
    if node.op == "*":
        return dereference(cx, node)
    hinted = loose(expected)
    operand = cx.check(node.operand, Hint(hinted) if hinted and scalar_class(cx, cx.shallow(hinted)) else None)
    operand = cx.hooks.operand(operand)
    found = cx.known(operand.type, node.span)
    if found is ERROR:
        return cx.invalid(node.span)
    name = "Neg" if node.op == "-" else "Not"
    bound = Bound(f"std::ops::{name}")
    if scalar_class(cx, found) in (("int", "float") if node.op == "-" else ("int", "bool")):
        return _builtin_unary(cx, node, operand, found, bound)
    if not cx.infer.may_hold(found, bound):
        refuse_missing_impl(cx, found, bound, node.span)
        return _no_unary(cx, node, found)
    cx.require(found, bound, node.span)
    method = autoderef.library_function(cx, f"{bound.name}::{name.lower()}", node.span, found)
    return core.Call(cx.normalize(Projection(found, bound, "Output"), node.span), node.span, method, [operand], node.op)


def _builtin_unary(cx: Context, node: tree.Unary, operand: core.Expr, found: Type, bound: Bound) -> core.Expr:
    if node.op == "-":
        if found in INTEGER_RANGES and INTEGER_RANGES[found][0] == 0:
            return _no_unary(cx, node, found, "unsigned values cannot be negated")
        if type(found) is Infer:
            cx.require(found, bound, node.span)
        if isinstance(operand, core.Constant) and isinstance(operand.value, int) and operand.value >= 0:
            return core.Constant(found, node.span, -operand.value)
    return core.Unary(found, node.span, node.op, operand)


def _no_unary(cx: Context, node: tree.Unary, found: Type, *notes: str) -> core.Expr:
    message = f"cannot apply unary operator `{node.op}` to type `{cx.show(found)}`"
    return cx.error("E0600", message, node.span, f"cannot apply unary operator `{node.op}`", notes)


@checks(tree.Binary)
def binary(cx: Context, node: tree.Binary, expected: Expected) -> core.Expr:
    if node.op in ("&&", "||"):
        left = cx.check_coerced(node.left, BOOL)
        diverged = cx.diverges
        right = cx.check_coerced(node.right, BOOL)
        cx.diverges = diverged
        return core.Binary(BOOL, node.span, node.op, left, right)
    left = cx.check(node.left)
    cx.note_coercion(left)
    if left.type is NEVER:
        left = cx.coerce(left, cx.fresh())
    return apply(cx, node.op, left, node.right, node.span, node.op_span, assigns=False)


def apply(
    cx: Context, op: str, left: core.Expr, operand: tree.Expr | core.Expr, span: Span, op_span: Span, *, assigns: bool
) -> core.Expr:
    """`left op operand`, or `left op= operand`."""
    left = cx.hooks.operand(left)
    subject = cx.shallow(left.type)
    if not scalar_class(cx, subject):
        subject = cx.current(subject)
    kind = scalar_class(cx, subject)
    if kind not in _OPERAND_CLASSES[op]:
        return _Overloaded(cx, op, left, span, op_span, assigns).apply(operand)
    if op in _COMPARISONS and type(subject) is Prim and not _has_own_comparisons(cx):
        return core.Binary(BOOL, span, op, left, cx.check_coerced(operand, subject))
    right = cx.hooks.operand(
        cx.check(operand, subject if type(operand) is tree.Literal and op not in _SHIFTS else None)
    )
    other = right.type if right.type is subject else cx.current(right.type)
    if scalar_class(cx, other) == kind and (op in _SHIFTS or other is subject or cx.unify(subject, other)):
        return _builtin(op, left, right, span, assigns)
    return _Overloaded(cx, op, left, span, op_span, assigns).apply(right)


def _builtin(op: str, left: core.Expr, right: core.Expr, span: Span, assigns: bool) -> core.Expr:
    if assigns:
        return core.Assignment(UNIT, span, left, right, op)
    return core.Binary(BOOL if op in _COMPARISONS else left.type, span, op, left, right)


def _has_own_comparisons(cx: Context) -> bool:
    """Unless the program says otherwise, a primitive compares only with itself."""
    memo = cx.program.memo
    if _has_own_comparisons not in memo:
        traits = [impl.trait for impl in cx.program.impls if isinstance(impl.subject, (Prim, Param))]
        memo[_has_own_comparisons] = any(trait and trait.name in (PARTIAL_EQ, PARTIAL_ORD) for trait in traits)
    assumed = cx.env.assumed(PARTIAL_EQ) if cx.definition.generics.predicates else ()
    return memo[_has_own_comparisons] or any(type(subject) is Prim for subject, _ in assumed)


class _Overloaded:
    """One use of an operator through its trait."""

    def __init__(self, cx: Context, op: str, left: core.Expr, span: Span, op_span: Span, assigns: bool) -> None:
        self.cx, self.op, self.left, self.span, self.op_span, self.assigns = cx, op, left, span, op_span, assigns
        self.spelling = f"{op}=" if assigns else op
        if op in _COMPARISONS:
            self.trait, self.method = PARTIAL_EQ if op in ("==", "!=") else PARTIAL_ORD, _COMPARISONS[op]
        else:
            self.trait = f"std::ops::{_TRAITS[op]}{'Assign' if assigns else ''}"
            self.method = _TRAITS[op].lower() + ("_assign" if assigns else "")

    def apply(self, operand: tree.Expr | core.Expr) -> core.Expr:
        cx = self.cx
        subject, other = cx.resolve(self.left.type), cx.fresh()
        bound = Bound(self.trait, (other,))
        if cx.has_error(subject) or not cx.infer.may_hold(subject, bound):
            if self.op in _COMPARISONS and type(subject) is FnPointer:
                cx.checked.cannot_run.append(Unsupported("a comparison of function pointers", self.op_span))
                return core.Binary(BOOL, self.span, self.op, self.left, cx.check_coerced(operand, subject))
            right = cx.check(operand)
            if self.op in _COMPARISONS and type(subject) is FnItem:
                cx.coerce(right, subject)
            return self._refuse(subject, right.type)
        cx.require(subject, bound, self.op_span)
        has_output = not self.assigns and self.op not in _COMPARISONS
        result = cx.normalize(Projection(subject, bound, "Output"), self.op_span) if has_output else BOOL
        right = cx.coerce(cx.check(operand, cx.current(other)), other)
        if right.type is ERROR:
            cx.unify(other, ERROR)
            return cx.invalid(self.span) if has_output else self._call(subject, other, right, result)
        self._enforce_builtin_types(right, result)
        return self._call(subject, other, right, cx.current(result))

    def _enforce_builtin_types(self, right: core.Expr, result: Type) -> None:
        """On primitives, or shared references to them, both sides and the result have one type."""
        cx = self.cx
        sides = [cx.current(side.type) for side in (self.left, right)]
        first, second = [side.target if type(side) is Ref and not side.mutable else side for side in sides]
        kinds = scalar_class(cx, first), scalar_class(cx, second)
        is_builtin = (
            all(kinds) if self.op in _COMPARISONS else kinds[0] == kinds[1] and kinds[0] in _OPERAND_CLASSES[self.op]
        )
        if is_builtin and (self.op in _SHIFTS or cx.demand(second, first, right.span)) and result is not BOOL:
            cx.unify(result, first)

    def _call(self, subject: Type, other: Type, right: core.Expr, result: Type) -> core.Expr:
        cx, left = self.cx, self.left
        method = autoderef.library_function(cx, f"{self.trait}::{self.method}", self.op_span, subject, other)
        if self.assigns:
            left, result = autoderef.borrow(left, True), UNIT
        elif self.op in _COMPARISONS:
            left, right = autoderef.borrow(left), autoderef.borrow(right)
        return core.Call(result, self.span, method, [left, right], self.spelling)

    def _refuse(self, subject: Type, other: Type) -> core.Expr:
        cx = self.cx
        if cx.has_error(subject, other):
            return cx.invalid(self.span)
        refuse_missing_impl(cx, subject, Bound(self.trait, (other,)), self.op_span)
        shown, trait = cx.show(subject), short_name(self.trait)
        advice = ""
        if type(subject) is Param:
            advice = f"consider restricting the type parameter: `{shown}: {self.trait}`"
        elif type(subject) is Adt and not subject.name.startswith("std::"):
            advice = f"consider {'deriving' if self.op in _COMPARISONS else 'implementing'} `{trait}` for `{shown}`"
        notes = (f"`{shown}` does not implement `{trait}<{cx.show(other)}>`",)
        if self.assigns:
            message = f"binary assignment operation `{self.spelling}` cannot be applied to type `{shown}`"
            return cx.error("E0368", message, self.span, "", notes, advice)
        message = f"binary operation `{self.op}` cannot be applied to type `{shown}`"
        message = OPERATOR_PHRASES.get(self.trait, "").format(subject=shown, argument=cx.show(other)) or message
        return cx.error("E0369", message, self.op_span, "", notes, advice)
