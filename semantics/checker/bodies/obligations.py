"""The bounds that a body must meet, and the decisions that wait for inference."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, cast

from semantics.checker.bodies.library import SIZED
from semantics.diagnostics import Span
from semantics.model import core
from semantics.model.declarations import FunctionDef, Generics
from semantics.model.judgments import Implements, Predicate
from semantics.model.types import STR, UNIT, Bound, Dyn, Prim, Ref, Type
from semantics.records import record
from semantics.resolve.wellformed import object_requirements
from semantics.syntax import tree

if TYPE_CHECKING:
    from semantics.checker.bodies.context import Context

_NO_GENERICS = Generics()


@record
class Use:
    """One mention of a generic item. `span` is its name or path, and `arguments` are those of its call."""

    span: Span
    item: str
    values: Mapping[Type, Type]
    function: FunctionDef | None = None
    arguments: Sequence[Span] = ()
    path: tree.Path | None = None
    formals: Sequence[Type] = ()
    generics: Generics = _NO_GENERICS
    is_variant: bool = False
    method_args: tree.GenericArgs | None = None

    @property
    def is_method_call(self) -> bool:
        return self.function is not None and self.path is None

    def leaves_self_open(self, trait: str) -> bool:
        """Whether this is `Trait::item`, written with no type for `Self`."""
        written = "::".join(segment.name for segment in self.path.segments[-2:]) if self.path else ""
        is_bare = "::" in written and self.path is not None and self.path.self_type is None
        return is_bare and self.item.endswith(written) and self.item.startswith(f"{trait}::")


Origin = Span | Use


def span_of(cx: Context, origin: object, subject: Type, bound: Type, *, is_nested: bool = False) -> Span:
    from semantics.checker.bodies.blame import blame

    return blame(cx, origin, subject, bound, is_nested=is_nested) if isinstance(origin, Use) else cast(Span, origin)


class Obligations:
    """`Sized` never guides inference, so those goals are kept apart and proved once, at the end."""

    def __init__(self, cx: Context) -> None:
        self.cx = cx
        self.required: list[tuple[Type, Bound, Origin]] = []
        self.sized: list[tuple[Type, Origin]] = []
        self.moved: list[core.Expr] = []
        self.uses: list[Use] = []
        self.deferred: list[Callable[[bool], bool]] = []
        self._is_settling = False

    def require(self, subject: Type, bound: Bound, origin: Origin) -> None:
        if bound is SIZED:
            self.require_sized(subject, origin)
        else:
            self.required.append((subject, bound, origin))
            self.cx.infer.require(subject, bound, origin)
            if type(resolved := self.cx.shallow(subject)) is Dyn:
                for goal in object_requirements(self.cx.program, resolved, bound):
                    self.cx.infer.require(*goal, origin)

    def require_sized(self, subject: Type, origin: Origin) -> None:
        kind = type(subject)
        if kind is not Ref and (kind is not Prim or subject is STR):
            self.sized.append((subject, origin))

    def require_movable(self, value: core.Expr) -> None:
        """An unsized value here is well typed, but cannot be moved."""
        if value.type is not UNIT:
            self.moved.append(value)

    def require_all(self, predicates: Iterable[Predicate], values: Mapping[Type, Type], origin: Origin) -> None:
        instantiate = self.cx.instantiate
        for predicate in predicates:
            if type(predicate) is Implements:
                bound = cast(Bound, instantiate(predicate.bound, values, origin))
                self.require(instantiate(predicate.subject, values, origin), bound, origin)

    def settle(self) -> None:
        """Go as far as what is known allows, and report each bound that cannot hold."""
        if self._is_settling:
            return
        self._is_settling = True
        while True:
            for failure in self.cx.infer.settle():
                from semantics.checker.bodies.unmet import report_failure

                report_failure(self.cx, failure)
            if not (self.deferred and self.decide_deferred(final=False)) and not self.cx.hooks.progress():
                break
        self._is_settling = False

    def decide_deferred(self, *, final: bool) -> bool:
        waiting, self.deferred = self.deferred, []
        undecided = [decide for decide in waiting if not decide(final) and not final]
        self.deferred[:0] = undecided
        return len(undecided) < len(waiting)
