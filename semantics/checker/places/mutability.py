"""Assignments and mutable borrows of places that are not mutable."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from semantics.diagnostics import Diagnostic, Span
from semantics.model import core, patterns
from semantics.model import types as ty
from semantics.model.declarations import ConstDef, FunctionDef, Program
from semantics.model.patterns import Pattern, Variable
from semantics.model.traversal import bindings, subpatterns
from semantics.model.types import Type
from semantics.rules.environment import environment, instantiate
from semantics.rules.traits.queries import normalize


class Obstacle(NamedTuple):
    """Why a place cannot be changed. One that is `shallow` does not reach through a `&mut` in the place."""

    reason: str
    advice: str
    shallow: bool = False
    variable: Variable | None = None


_SHARED = Obstacle("it is behind a `&` reference", "make the reference `&mut`")
_IN_FN_CLOSURE = Obstacle("it is captured by a `Fn` closure", "ask for `FnMut` where the closure is passed")
_IN_GUARD = Obstacle("it is immutable for the pattern guard", "change it in the body of the arm")
_STATIC = Obstacle("it is in an immutable static", "use a `Cell`, or declare it `static mut`")


def _dereferenced(obstacle: Obstacle | None, pointer: Type) -> Obstacle | None:
    if not isinstance(pointer, ty.Ref):
        return obstacle
    if not pointer.mutable:
        return _SHARED
    return None if obstacle and obstacle.shallow else obstacle


class Mutability:
    """`closures` are those around the expression at hand."""

    def __init__(self, program: Program, definition: FunctionDef | ConstDef) -> None:
        self.program, self.definition = program, definition
        self.closures: list[core.ClosureValue] = []
        self._guarded: set[Variable] = set()
        self._found: dict[object, list[Diagnostic]] = {}

    @contextmanager
    def in_guard(self, pattern: Pattern) -> Iterator[None]:
        bound = {binding.variable for binding in bindings(pattern)}
        self._guarded |= bound
        yield
        self._guarded -= bound

    def is_assignable(self, place: core.Expr) -> bool:
        """Whether a place is a whole variable that an assignment here could give its first value."""
        return isinstance(place, core.Local) and not (
            self._is_captured(place.variable) or place.variable in self._guarded
        )

    def _is_captured(self, variable: Variable) -> bool:
        return bool(self.closures) and any(capture.variable is variable for capture in self.closures[-1].captures)

    def _obstacle(self, place: core.Expr) -> Obstacle | None:
        match place:
            case core.Local(variable=variable):
                return self._variable_obstacle(variable)
            case core.Field() | core.Index():
                return self._obstacle(place.base)
            case core.Deref():
                return _dereferenced(self._obstacle(place.base), place.base.type)
            case core.ConstValue():
                const = self.program.const(place.name)
                return _STATIC if const.is_static and not const.is_mutable else None
        return None

    def _variable_obstacle(self, variable: Variable) -> Obstacle | None:
        if variable in self._guarded:
            return _IN_GUARD
        for closure in reversed(self.closures):
            if closure.kind == "Fn" and any(capture.variable is variable for capture in closure.captures):
                return _IN_FN_CLOSURE
            if closure.is_move:  # It changes a copy of its own.
                break
        if variable.mutable:
            return None
        name = variable.name
        own = None if self._is_captured(variable) else variable
        return Obstacle(f"`{name}` is not declared as mutable", f"declare it as `mut {name}`", True, own)

    def check_assignment(self, expr: core.Assignment) -> None:
        obstacle = self._obstacle(expr.place)
        if obstacle and self._stops_the_capture(obstacle, expr.place):
            self._borrow(obstacle, self.closures[-1].span, self._shown(expr.place.span))
        elif obstacle:
            message = f"cannot assign to {self._shown(expr.place.span)}, as {obstacle.reason}"
            self._found[expr] = [Diagnostic("E0594", message, expr.span, "cannot assign", help=obstacle.advice)]

    def _stops_the_capture(self, obstacle: Obstacle, place: core.Expr) -> bool:
        """Whether the fault is that the closure at hand cannot borrow a place from outside it mutably."""
        while isinstance(place, core.Field | core.Index | core.Deref):
            place = place.base
        if not (isinstance(place, core.Local) and self._is_captured(place.variable)):
            return False
        closure = self.closures[-1]
        return not closure.is_move and (obstacle is _SHARED or (obstacle is _IN_FN_CLOSURE and closure.kind != "Fn"))

    def check_borrow(self, expr: core.Borrow) -> None:
        self._borrow(self._obstacle(expr.operand), expr.span, self._shown(expr.operand.span))

    def _borrow(self, obstacle: Obstacle | None, span: Span, shown: str) -> None:
        if obstacle:
            message = f"cannot borrow {shown} as mutable, as {obstacle.reason}"
            error = Diagnostic("E0596", message, span, "cannot borrow as mutable", help=obstacle.advice)
            self._found.setdefault(obstacle.variable or span, []).append(error)

    def _shown(self, span: Span) -> str:
        text = self.program.source.text[span[0] : min(span[1], span[0] + 41)]
        return f"`{text}`" if len(text) <= 40 and "\n" not in text else "this place"

    def check_parameter(self, pattern: Pattern, term: Type) -> None:
        if _borrows_mutably(pattern):
            self._pattern(pattern, self._plain(term, {}), None)

    def check_pattern(self, pattern: Pattern, place: core.Expr) -> None:
        if _borrows_mutably(pattern):
            self._pattern(pattern, place.type, self._obstacle(place))

    def _pattern(self, pattern: Pattern, term: Type, obstacle: Obstacle | None) -> None:
        if isinstance(pattern, patterns.Binding) and pattern.mode == "ref mut":
            self._borrow(obstacle, pattern.variable.span, "the matched value")
        elif isinstance(pattern, patterns.DerefPattern):
            obstacle = _dereferenced(obstacle, term)
        for inner, part in zip(subpatterns(pattern), self._parts(pattern, term), strict=False):
            self._pattern(inner, part, obstacle)

    def _parts(self, pattern: Pattern, term: Type) -> list[Type]:
        """The types that the patterns inside a pattern match, as far as they are known."""
        term = term.enum if isinstance(term, ty.Variant) else term
        match pattern, term:
            case patterns.AdtPattern(), ty.Adt():
                adt = self.program.adt(term.name)
                values = adt.generics.bind(term.args)
                return [self._plain(field.type, values) for field in adt.variants[pattern.variant].fields]
            case patterns.TuplePattern(), ty.Tuple():
                return list(term.args)
            case patterns.DerefPattern(), ty.Ref():
                return [term.target]
            case patterns.SlicePattern(), ty.Array() | ty.Slice():
                return [term if inner is pattern.rest else term.args[0] for inner in subpatterns(pattern)]
            case patterns.IndexPattern(), ty.AnonEnum():
                return [term.args[pattern.index]]
            case patterns.TypePattern(), _:
                return [pattern.type]
        return [term] * len(subpatterns(pattern))

    def _plain(self, term: Type, values: dict[Type, Type]) -> Type:
        return normalize(environment(self.program, self.definition.generics), instantiate(term, values))

    def errors(self) -> Iterator[Diagnostic]:
        """Several borrows of one variable are one error, at its declaration."""
        for subject, (first, *others) in self._found.items():
            if others and isinstance(subject, Variable):
                first.span, first.label = subject.span, f"borrowed as mutable {len(others) + 1} times"
            yield first


def _borrows_mutably(pattern: Pattern) -> bool:
    if type(pattern) is patterns.Binding and not pattern.inner:
        return pattern.mode == "ref mut"
    return any(binding.mode == "ref mut" for binding in bindings(pattern))
