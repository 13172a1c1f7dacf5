"""How each closure holds the variables that it uses, and so which of the `Fn` traits it implements."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Literal

from semantics.checker.bodies import autoderef
from semantics.checker.bodies.coercion import is_captured
from semantics.checker.bodies.context import Context
from semantics.checker.bodies.library import COPY
from semantics.checker.bodies.signatures import field_type, fields_of
from semantics.model import core
from semantics.model.patterns import AdtPattern, Binding, DerefPattern, Pattern, TuplePattern, Variable, Wildcard
from semantics.model.traversal import children, subpatterns
from semantics.model.types import ERASED, ERROR, HAS_INFER, Adt, Closure, Infer, Ref, Tuple, Type, rewrite, subterms
from semantics.rules.environment import describe_closure

_Mode = Literal["ref", "ref mut", "move"]
_STRENGTH = {"ref": 0, "ref mut": 1, "move": 2}
_KINDS: dict[str, Literal["Fn", "FnMut", "FnOnce"]] = {"ref": "Fn", "ref mut": "FnMut", "move": "FnOnce"}
_CALL_MODES: dict[str, _Mode] = {"Fn": "ref", "FnMut": "ref mut", "FnOnce": "move"}


def analyse_closures(cx: Context) -> None:
    """Closures are listed as they end, so each comes after those that it contains or can call."""
    analysed: dict[core.ClosureValue, _Uses] = {}
    for name, closure in cx.closures.items():
        uses = analysed[closure] = _Uses(cx, closure, analysed)
        uses.consume(closure.body)
        if name not in cx.closures_of_fixed_kind:
            closure.kind = _KINDS[max(uses.modes.values(), key=_STRENGTH.__getitem__, default="ref")]
        closure.captures = [
            core.Capture(each, "move" if closure.is_move else mode) for each, mode in uses.modes.items()
        ]
        held = [_held_type(cx, place, mode) for place, mode in uses.held()]
        describe_closure(cx.program, name, closure.kind, held)
    for call in cx.closure_calls:
        mode = _call_mode(cx, call)
        if mode != "move":
            call.callee = autoderef.borrow_as(cx, call.callee, mode == "ref mut")
    # Until now every closure was taken to be `Fn`, `Copy` and `Send`.
    for subject, bound, origin in cx.obligations.required:
        if subject.args or subject.flags & HAS_INFER or bound.args:
            parts = subterms(cx.resolve(subject), cx.resolve(bound))
            if any(type(part) is Closure for part in parts) and not cx.failed:
                cx.infer.require(subject, bound, origin)


def _held_type(cx: Context, place: core.Expr, mode: _Mode) -> Type:
    """A type that is still unknown is an error, and its variable would mean nothing outside this body."""
    held = rewrite(cx.resolve(place.type), HAS_INFER, lambda part: ERROR if type(part) is Infer else None)
    return held if mode == "move" else Ref(ERASED, held, mode == "ref mut")


def _call_mode(cx: Context, call: core.Call) -> _Mode:
    callee = cx.shallow(call.callee.type)
    closure = cx.closures.get(callee.label) if type(callee) is Closure else None
    return _CALL_MODES[closure.kind] if closure else "move"


class _Uses:
    """The strongest use that one closure's body makes of each variable from outside it, and the fields that it uses."""

    def __init__(self, cx: Context, closure: core.ClosureValue, inner: Mapping[core.ClosureValue, _Uses]) -> None:
        self.cx = cx
        self.closure = closure
        self.inner = inner
        self.modes: dict[Variable, _Mode] = {}
        self.places: list[tuple[core.Expr, _Mode]] = []

    def held(self) -> list[tuple[core.Expr, _Mode]]:
        return [(place, "move" if self.closure.is_move else mode) for place, mode in self.places]

    def consume(self, value: core.Expr) -> None:
        match value:
            case core.Local() | core.Field() | core.Index() | core.Deref():
                self._use(value, self._by_value(value.type))
            case core.Borrow():
                self._use(value.operand, "ref mut" if value.mutable else "ref")
            case core.Assignment():
                self.consume(value.value)
                self._use(value.place, "ref mut")
            case core.Call() if type(self.cx.shallow(value.callee.type)) is Closure:
                mode = _call_mode(self.cx, value)
                self._use(value.callee, self._by_value(value.callee.type) if mode == "move" else mode)
                self._consume_all(value.args)
            case core.Match():
                self._match(value.scrutinee, [arm.pattern for arm in value.arms])
                self._consume_all(list(children(value)[1:]))
            case core.Matches():
                self._match(value.scrutinee, [value.pattern])
            case core.Block():
                self._block(value)
            case core.ClosureValue():
                for capture in value.captures:
                    self._use(core.Local(capture.variable.type, value.span, capture.variable), "ref", is_read=False)
                for place, mode in self.inner[value].held() if value in self.inner else ():
                    self._use(place, self._by_value(place.type) if mode == "move" else mode)
            case core.Construct(base=core.Expr() as base):
                self._consume_all([field for _, field in value.fields])
                given = {position for position, _ in value.fields}
                fields = self._fields(base)
                self._consume_all([field for position, field in enumerate(fields) if position not in given])
                self._use(base, "ref", is_read=False)
            case _:
                self._consume_all(list(children(value)))

    def _consume_all(self, values: list[core.Expr]) -> None:
        for value in values:
            self.consume(value)

    def _block(self, block: core.Block) -> None:
        for statement in block.statements:
            if isinstance(statement, core.Expr):
                self.consume(statement)
            elif statement.value:
                self._match(statement.value, [statement.pattern])
                self._consume_all([statement.otherwise] if statement.otherwise else [])
        self._consume_all([block.result] if block.result else [])

    def _by_value(self, moved: Type) -> _Mode:
        return "ref" if self.cx.infer.may_hold(moved, COPY) else "move"

    def _fields(self, whole: core.Expr) -> list[core.Expr]:
        """The places of the fields of a tuple or a struct."""
        cx, span = self.cx, whole.span
        term = cx.resolve(whole.type)
        declared = fields_of(cx, term) if type(term) is Adt else ()
        types = term.args if type(term) is Tuple else [field_type(cx, term, field, span) for field in declared]
        return [core.Field(part, span, whole, position) for position, part in enumerate(types)]

    def _match(self, scrutinee: core.Expr, patterns: Sequence[Pattern]) -> None:
        if not isinstance(_root(scrutinee), core.Local):
            modes = [self._pattern_mode(pattern, False) for pattern in patterns]
            self._use(scrutinee, max(modes, key=_STRENGTH.__getitem__, default="ref"))
            return
        self._use(scrutinee, "ref", is_read=not patterns)
        for pattern in patterns:
            if isinstance(pattern, (TuplePattern, AdtPattern)) and (fields := self._fields(scrutinee)):
                for field, part in zip(fields, pattern.fields, strict=False):
                    self._match(field, [part])
            elif type(pattern) is not Wildcard:
                self._use(scrutinee, self._pattern_mode(pattern, False))

    def _pattern_mode(self, pattern: Pattern, is_behind_reference: bool) -> _Mode:
        is_behind_reference |= isinstance(pattern, DerefPattern)
        modes = [
            self._pattern_mode(part, is_behind_reference) for part in subpatterns(pattern) if type(part) is not Wildcard
        ]
        if isinstance(pattern, Binding) and not (pattern.mode == "move" and is_behind_reference):
            modes.append(self._by_value(pattern.variable.type) if pattern.mode == "move" else pattern.mode)
        return max(modes, key=_STRENGTH.__getitem__, default="ref")

    def _use(self, place: core.Expr, mode: _Mode, *, is_read: bool = True) -> None:
        """A variable that is only mentioned is captured, but the closure's traits do not depend on it."""
        held = place
        while isinstance(place, (core.Field, core.Index, core.Deref)):
            if isinstance(place, core.Index):
                self.consume(place.index)
            pointer = self.cx.shallow(place.base.type)
            if type(pointer) is Ref and (mode == "move" or not pointer.mutable):
                mode = "ref"
            if isinstance(place, core.Index) or (
                isinstance(place, core.Deref) and (self.closure.is_move or mode == "move")
            ):
                held = place.base
            place = place.base
        if not isinstance(place, core.Local):
            self.consume(place)
        elif is_captured(place, self.closure):
            self.modes[place.variable] = max(mode, self.modes.get(place.variable, mode), key=_STRENGTH.__getitem__)
            self.places += [(held, mode)] if is_read else []


def _root(place: core.Expr) -> core.Expr:
    while isinstance(place, (core.Field, core.Index, core.Deref)):
        place = place.base
    return place
