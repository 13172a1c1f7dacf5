"""One type for several values: the branches of an `if` or `match`, an array's elements, a loop's `break`s."""

from __future__ import annotations

from typing import TYPE_CHECKING

from semantics.checker.bodies.coercion import as_function_pointer, from_never, try_coerce
from semantics.checker.bodies.expectations import Expected, firm
from semantics.checker.bodies.mismatches import mismatch
from semantics.diagnostics import Span
from semantics.model import core
from semantics.model.types import ERROR, NEVER, Adt, Closure, Constructor, FnItem, FnPointer, Infer, Ref, Type
from semantics.prelude.roles import UNSIZING_POINTERS

if TYPE_CHECKING:
    from semantics.checker.bodies.context import Context

_FUNCTIONS = (FnItem, Constructor, Closure)


def for_branches(cx: Context, expected: Expected) -> Expected:
    """A variable is not passed into branches, or the first would decide it for the others."""
    if isinstance(expected, Infer):
        expected = cx.shallow(expected)
        return None if isinstance(expected, Infer) else expected
    return expected


def result_span(value: core.Expr) -> Span:
    """Where a branch gets its type: at the end of its innermost block."""
    while isinstance(value, core.Block) and value.result:
        value = value.result
    return value.statements[-1].span if isinstance(value, core.Block) and value.statements else value.span


def _may_be_rusts_own(target: Type) -> bool:
    """Whether one of Rust's own coercions, rather than a dialect's conversion, can end at a type."""
    return isinstance(target, (Ref, FnPointer)) or (type(target) is Adt and target.name in UNSIZING_POINTERS)


class Join:
    """Coerces each value to the type so far or, failing that, all the earlier ones to the new value's type."""

    def __init__(self, cx: Context, expected: Expected, message: str = "mismatched types") -> None:
        self.cx = cx
        self.type = firm(expected)
        self.values: list[core.Expr] = []
        self._message = message if self.type is None else "mismatched types"
        self._has_value = False
        self._is_declared = self.type is not None and type(cx.shallow(self.type)) is not Infer

    def add(self, value: core.Expr) -> None:
        cx = self.cx
        if value.type is not NEVER:
            if self.type is None or (value.type is self.type and type(value.type) is not Ref):
                self.type = value.type
            elif not (
                coerced := self._merge(value, self.type) if self._has_value else try_coerce(cx, value, self.type)
            ):
                value = mismatch(cx, value.type, self.type, result_span(value), self._message)
            else:
                value = coerced
            if value.type is ERROR:
                self.type = ERROR
            self._has_value = True
        self.values.append(value)

    def finish(self) -> Type:
        """The common type, which every one of `values` now has. It is `!` if there is no value to have it."""
        if self.type is None or not self.values:
            return NEVER
        target = self.cx.shallow(self.type)
        self.values = [from_never(self.cx, value, target) if value.type is NEVER else value for value in self.values]
        return target

    def _merge(self, value: core.Expr, so_far: Type) -> core.Expr | None:
        cx = self.cx
        if value.type is not so_far:
            so_far, new = cx.resolve(so_far), cx.resolve(value.type)
            common = None if so_far is new or self._is_declared else cx.hooks.join(so_far, new)
            common = common or self._common_pointer(so_far, new, value)
            if common and not self._move_to(common):
                return None
        assert self.type
        coerced = try_coerce(cx, value, self.type)
        if coerced or (self._is_declared and not _may_be_rusts_own(cx.shallow(value.type))):
            return coerced
        return value if self._move_to(value.type) else None

    def _common_pointer(self, so_far: Type, new: Type, value: core.Expr) -> Type | None:
        if isinstance(so_far, _FUNCTIONS) and isinstance(new, _FUNCTIONS) and not self.cx.infer.can_unify(so_far, new):
            pointers = [as_function_pointer(self.cx, function, value) for function in (so_far, new)]
            return max(pointers, key=lambda pointer: bool(pointer and pointer.label))
        return None

    def _move_to(self, target: Type) -> bool:
        if target is self.type:
            return True
        moved = []
        for value in self.values:
            coerced = value if value.type is NEVER else try_coerce(self.cx, value, target)
            if coerced is None:
                return False
            moved.append(coerced)
        self.type, self.values = target, moved
        return True
