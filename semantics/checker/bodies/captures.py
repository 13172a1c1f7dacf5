"""How each closure holds the variables that it uses, and so which of the `Fn` traits it implements."""

from typing import Literal

from semantics.checker.bodies import autoderef
from semantics.checker.bodies.coercion import is_captured
from semantics.checker.bodies.context import Context
from semantics.checker.bodies.library import COPY
from semantics.model import core
from semantics.model.patterns import Binding, DerefPattern, Pattern, Variable, Wildcard
from semantics.model.traversal import children, subpatterns
from semantics.model.types import ERASED, HAS_INFER, Closure, Ref, Type, subterms
from semantics.rules.environment import describe_closure

_Mode = Literal["ref", "ref mut", "move"]
_STRENGTH = {"ref": 0, "ref mut": 1, "move": 2}
_KINDS: dict[str, Literal["Fn", "FnMut", "FnOnce"]] = {"ref": "Fn", "ref mut": "FnMut", "move": "FnOnce"}
_CALL_MODES: dict[str, _Mode] = {"Fn": "ref", "FnMut": "ref mut", "FnOnce": "move"}


def analyse_closures(cx: Context) -> None:
    """Closures are listed as they end, so each comes after those that it contains or can call."""
    for name, closure in cx.closures.items():
        uses = _Uses(cx, closure)
        uses.consume(closure.body)
        if name not in cx.closures_of_fixed_kind:
            closure.kind = _KINDS[max(uses.modes.values(), key=_STRENGTH.__getitem__, default="ref")]
        closure.captures = [
            core.Capture(each, "move" if closure.is_move else mode) for each, mode in uses.modes.items()
        ]
        describe_closure(cx.program, name, closure.kind, [_held_type(cx, capture) for capture in closure.captures])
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


def _held_type(cx: Context, capture: core.Capture) -> Type:
    held = cx.resolve(capture.variable.type)
    return held if capture.mode == "move" else Ref(ERASED, held, capture.mode == "ref mut")


def _call_mode(cx: Context, call: core.Call) -> _Mode:
    callee = cx.shallow(call.callee.type)
    closure = cx.closures.get(callee.label) if type(callee) is Closure else None
    return _CALL_MODES[closure.kind] if closure else "move"


class _Uses:
    """The strongest use that one closure's body makes of each variable from outside it."""

    def __init__(self, cx: Context, closure: core.ClosureValue) -> None:
        self.cx = cx
        self.closure = closure
        self.modes: dict[Variable, _Mode] = {}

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
                    place = core.Local(capture.variable.type, value.span, capture.variable)
                    self._use(place, self._by_value(place.type) if capture.mode == "move" else capture.mode)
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

    def _match(self, scrutinee: core.Expr, patterns: list[Pattern]) -> None:
        modes = [self._pattern_mode(pattern, False) for pattern in patterns]
        self._use(scrutinee, max(modes, key=_STRENGTH.__getitem__, default="ref"))

    def _pattern_mode(self, pattern: Pattern, is_behind_reference: bool) -> _Mode:
        is_behind_reference |= isinstance(pattern, DerefPattern)
        modes = [
            self._pattern_mode(part, is_behind_reference) for part in subpatterns(pattern) if type(part) is not Wildcard
        ]
        if isinstance(pattern, Binding) and not (pattern.mode == "move" and is_behind_reference):
            modes.append(self._by_value(pattern.variable.type) if pattern.mode == "move" else pattern.mode)
        return max(modes, key=_STRENGTH.__getitem__, default="ref")

    def _use(self, place: core.Expr, mode: _Mode) -> None:
        while isinstance(place, core.Field | core.Index | core.Deref):
            if isinstance(place, core.Index):
                self.consume(place.index)
            place = place.base
            pointer = self.cx.shallow(place.type)
            if type(pointer) is Ref and (mode == "move" or not pointer.mutable):
                mode = "ref"
        if not isinstance(place, core.Local):
            self.consume(place)
        elif is_captured(place, self.closure):
            self.modes[place.variable] = max(mode, self.modes.get(place.variable, mode), key=_STRENGTH.__getitem__)
