"""Evaluates the constant expressions that types depend on: integers, `bool` and `char`, before any body is checked."""

from __future__ import annotations

from typing import NamedTuple, NoReturn

from semantics.diagnostics import Diagnostic, LimitError, Span, Unsupported
from semantics.limits import MONOMORPHIZATION_DEPTH
from semantics.model.declarations import ConstDef, FunctionDef, TraitDef
from semantics.model.operators import ARITHMETIC, COMPARISONS
from semantics.model.types import (
    BOOL,
    CHAR,
    HAS_ERROR,
    HAS_INFER,
    HAS_PARAM,
    I32,
    INTEGER_RANGES,
    U8,
    USIZE,
    Adt,
    Infer,
    Prim,
    Type,
)
from semantics.resolve import definitions, elision, lowering, values
from semantics.resolve.targets import AssociatedPath, ConstParamPath, ConstPath, ConstructorPath, FunctionPath
from semantics.syntax import tree

SCALARS = frozenset((*INTEGER_RANGES, BOOL, CHAR))
_STEPS = 20_000
"""How many calls and turns of loops one constant may take."""
_MEASURES = {"std::mem::size_of": "size", "std::mem::align_of": "align"}


class Value(NamedTuple):
    """A number and its type, which is None while only unsuffixed literals have gone into it."""

    number: int
    type: Type | None


class Failure(Exception):
    """Evaluation ended in an error, which has been reported."""


class Beyond(Unsupported):
    """The expression needs the checker and the interpreter."""


class Return(Exception):
    """`return`, with its number."""


def wrapped(number: int, of_type: Type) -> int:
    low, high = INTEGER_RANGES[of_type]
    return (number - low) % (high - low + 1) + low


class Evaluator:
    """Evaluates in one scope. What it cannot do is `Beyond` it."""

    def __init__(self, lw: lowering.Lowering, steps: list[int] | None = None, depth: int = 0) -> None:
        self.lw = lw
        self.catalog = lw.scope.module.catalog
        self.variables: dict[str, Value] = {}
        self.steps = steps or [0]
        self.depth = depth
        self.is_in_item = steps is not None
        self.loops = 0
        self.result: Type | None = None
        self.blamed: Span | None = None
        """In a function, the call in the constant that led here."""

    def spend(self, span: Span) -> None:
        self.steps[0] += 1
        if self.steps[0] > _STEPS or self.depth > MONOMORPHIZATION_DEPTH:
            raise beyond(span)

    def fail(self, code: str | None, message: str, span: Span) -> NoReturn:
        self.lw.error(code, message, self.blamed or span)
        raise Failure

    def written_type(self, node: tree.Type) -> Type:
        lowered = self.lw.type(node)
        if lowered.flags & HAS_PARAM:
            self.fail(None, "generic parameters may not be used in const operations", node.span)
        if lowered.flags & HAS_ERROR:
            raise Failure
        return lowered

    def typed(self, node: tree.Expr, expected: Type) -> int:
        number, found = self.value(node, expected)
        if found is not expected and (found or expected not in INTEGER_RANGES):
            self.fail("E0308", f"mismatched types: expected `{expected}`, found `{found or 'integer'}`", node.span)
        return number

    def value(self, node: tree.Expr, hint: Type | None) -> Value:
        match node:
            case tree.Literal():
                return self._literal(node, hint)
            case tree.Invalid():
                raise Failure
            case tree.Paren(inner):
                return self.value(inner, hint)
            case tree.PathExpr(path):
                held = self.variables.get(path.lone_name or "")
                is_open = held and held.type is None and hint in INTEGER_RANGES
                return Value(held.number, hint) if held and is_open else held or self._path(path)
            case tree.Unary("-" | "!"):
                return self._unary(node, hint)
            case tree.Binary():
                return self._binary(node, hint)
            case tree.Cast():
                return self._cast(node, hint)
            case tree.Call(tree.PathExpr(path)):
                return self._call(node, path)
            case tree.TupleExpr() | tree.ArrayExpr() | tree.Borrow() | tree.Closure() if hint in SCALARS:
                self.fail("E0308", f"mismatched types: expected `{hint}`", node.span)
        from semantics.resolve import const_control

        return const_control.run(self, node, hint)

    def _literal(self, node: tree.Literal, hint: Type | None) -> Value:
        if isinstance(node.value, int):
            written = BOOL if node.kind == "bool" else U8 if node.kind == "byte" else node.suffix and Prim(node.suffix)
            return Value(int(node.value), written or (hint if hint in INTEGER_RANGES else None))
        if node.kind == "char":
            return Value(ord(str(node.value)), CHAR)
        if hint in SCALARS:
            self.fail("E0308", f"mismatched types: expected `{hint}`, found a {node.kind} literal", node.span)
        raise beyond(node.span)

    def _in_range(self, number: int, of_type: Type | None, span: Span) -> Value:
        low, high = INTEGER_RANGES.get(of_type or I32, (0, 1))
        if not low <= number <= high:
            if of_type is None:
                raise beyond(span)
            self.fail("E0080", f"this arithmetic overflows `{of_type}`", span)
        return Value(number, of_type)

    def _unary(self, node: tree.Unary, hint: Type | None) -> Value:
        number, found = self.value(node.operand, hint)
        if found is BOOL and node.op == "!":
            return Value(1 - number, BOOL)
        if (found or I32) not in INTEGER_RANGES or (node.op == "-" and not INTEGER_RANGES[found or I32][0]):
            self.fail("E0600", f"cannot apply unary operator `{node.op}` to type `{found}`", node.span)
        if found is None and node.op == "!":
            raise beyond(node.span)
        return self._in_range(-number if node.op == "-" else wrapped(~number, found or I32), found, node.span)

    def _binary(self, node: tree.Binary, hint: Type | None) -> Value:
        op = node.op
        if op in ("&&", "||"):
            first = self.typed(node.left, BOOL)
            return Value(first if bool(first) == (op == "||") else self.typed(node.right, BOOL), BOOL)
        if op in ARITHMETIC and isinstance(node.left, tree.Literal) and node.left.kind == "str":
            self.fail("E0369", f"`{op}` cannot be applied to `&str`", node.span)
        left, found = self.value(node.left, None if op in COMPARISONS else hint)
        right, other = self.value(node.right, None if op in ("<<", ">>") else found)
        if op in ("<<", ">>") and (found or I32) in INTEGER_RANGES:
            low, high = INTEGER_RANGES[found or I32]
            if found is None and not (0 <= right < 32 and (op == ">>" or low <= left << right <= high)):
                raise beyond(node.span)  # A later use may give it a wider type.
            if not 0 <= right < (high - low).bit_length():
                self.fail("E0080", f"this shift overflows `{found or I32}`", node.span)
            return Value(wrapped(left << right, found or I32) if op == "<<" else left >> right, found)
        if found and other and found is not other:
            self.fail("E0308", f"mismatched types: expected `{found}`, found `{other}`", node.right.span)
        if op in COMPARISONS:
            return Value(int(COMPARISONS[op](left, right)), BOOL)
        if (found or I32) not in INTEGER_RANGES and not (found is BOOL and op in "&|^"):
            raise beyond(node.span)
        if op in "/%" and not right:
            self.fail("E0080", "attempt to divide by zero", node.span)
        return self._in_range(ARITHMETIC[op](left, right), found or other, node.span)

    def _cast(self, node: tree.Cast, hint: Type | None) -> Value:
        target = hint if hint and isinstance(node.ty, tree.InferType) else self.written_type(node.ty)
        is_literal = isinstance(node.operand, tree.Literal) and node.operand.kind == "int"
        number, found = self.value(node.operand, target if is_literal else None)
        if target in INTEGER_RANGES:
            return Value(wrapped(number, target), target)
        if found is target or (target is CHAR and found in (U8, None)):
            return Value(number, target)
        raise beyond(node.span)

    def _path(self, path: tree.Path) -> Value:
        match values.resolve_value(self.lw, path):
            case None:
                raise Failure
            case ConstPath(const, ()):
                return self.constant(const, path.span)
            case ConstPath(const, (subject,)) if isinstance(const.owner, TraitDef):
                return self.constant(self._associated(subject, path.segments[-1], const.owner.name), path.span)
            case ConstParamPath(param) if param in self.lw.unusable:
                self.fail("E0128", "a default cannot use a parameter that is declared later", path.span)
            case ConstParamPath(param):
                self.fail(None, f"the generic parameter `{param}` may only stand alone in a constant", path.span)
            case ConstructorPath(adt, variant) if self.catalog.entry(adt.name, "type").kind == "enum":
                return self._discriminant(adt, variant, path.span)
            case AssociatedPath(subject, segment):
                return self.constant(self._associated(subject, segment), path.span)
        raise beyond(path.span)

    def _discriminant(self, adt: Adt, variant: int, span: Span) -> Value:
        entry = self.catalog.entry(adt.name, "type")
        if entry.in_progress and variant >= entry.numbered:
            self.catalog.has_unknown_bounds = True
            self.fail("E0391", f"cycle detected when evaluating the discriminants of `{adt.name}`", span)
        variants = definitions.adt_of(entry).variants
        if any(each.fields for each in variants):
            raise beyond(span)
        return Value(variants[variant].discriminant, adt)

    def _associated(self, subject: Type, segment: tree.Segment, trait: str = "") -> ConstDef:
        if subject.flags & HAS_PARAM:
            self.fail(None, "generic parameters may not be used in const operations", segment.span)
        if subject.flags & HAS_ERROR:
            raise Failure
        if trait and type(subject) is Infer:
            self.fail(*values.NO_IMPLEMENTOR, segment.span)
        for impl in self.catalog.impls_with_const(subject, segment.name):
            if not trait or (impl.trait and impl.trait.name == trait):
                return self.catalog.const(impl.consts[segment.name])
        raise beyond(segment.span)

    def constant(self, const: ConstDef, span: Span) -> Value:
        """The value of a named constant. The errors of its types are left to the check of its own body."""
        assert const.syntax and const.scope
        if const.type.flags & HAS_ERROR:
            raise Failure
        if not const.syntax.value or const.generics.params or const.is_mutable or type(const.type) not in (Prim, Adt):
            raise beyond(span)
        known = const.scope.module.catalog.const_values
        if const not in known:
            known[const] = "in progress"
            try:
                known[const] = self.inside(const).typed(const.syntax.value, const.type)
            except Failure:
                known[const] = "failed"
            except Unsupported:
                del known[const]
                raise
        number = known[const]
        if number == "in progress":
            self.catalog.error("E0391", f"cycle detected when evaluating `{const.name}`", const.span)
        if isinstance(number, str):
            raise Failure
        return Value(number, const.type)

    def inside(self, item: ConstDef | FunctionDef) -> Evaluator:
        def report(diagnostic: Diagnostic) -> None:
            if diagnostic.code in ("E0080", "E0391") and item.crate != "std":
                self.catalog.report(diagnostic)

        assert item.scope
        depth = self.depth + isinstance(item, FunctionDef)
        return Evaluator(lowering.Lowering(item.scope, report, None, elision.static), self.steps, depth)

    def _call(self, node: tree.Call, path: tree.Path) -> Value:
        target = values.resolve_value(self.lw, path)
        if target is None:
            raise Failure
        if not isinstance(target, FunctionPath) or len(node.args) != len(target.function.params):
            raise beyond(node.span)
        function = target.function
        if not function.is_const:
            self.fail("E0015", f"cannot call the non-const function `{function.name}` in a constant", node.span)
        if function.name in _MEASURES:
            return self._measure(target.args[0], _MEASURES[function.name], node.span)
        self.spend(node.span)
        body = function.syntax.body if function.syntax else None
        if not (function.syntax and body and SCALARS.issuperset((*function.params, function.result))):
            raise beyond(node.span)
        inside = self.inside(function)
        for param, of_type, argument in zip(function.syntax.params, function.params, node.args, strict=True):
            inside.variables[getattr(param.pattern, "name", "_")] = Value(self.typed(argument, of_type), of_type)
        inside.result, inside.blamed = function.result, self.blamed or node.span
        try:
            return Value(inside.typed(body, function.result), function.result)
        except Return as returned:
            return Value(returned.args[0], function.result)

    def _measure(self, subject: Type, measure: str, span: Span) -> Value:
        from semantics.rules.environment import environment
        from semantics.rules.layouts import layout_of

        if subject.flags & HAS_PARAM:
            self.fail(None, "generic parameters may not be used in const operations", span)
        if subject.flags & (HAS_ERROR | HAS_INFER):
            raise Failure
        try:
            return Value(getattr(layout_of(environment(self.catalog), subject), measure), USIZE)
        except LimitError:  # The type holds itself, which the check of items has yet to report.
            raise beyond(span) from None


def beyond(span: Span) -> Beyond:
    return Beyond("this kind of expression where a type depends on its value", span)
