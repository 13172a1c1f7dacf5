"""Rust's own coercions: of `!`, of references, of functions, and through an opaque type that the body defines."""

from __future__ import annotations

from typing import TYPE_CHECKING

from semantics.checker.bodies import autoderef
from semantics.checker.bodies.signatures import signature
from semantics.checker.bodies.unsizing import unsizes
from semantics.model import core
from semantics.model.traversal import walk
from semantics.model.types import (
    HAS_ERROR,
    HAS_INFER,
    HAS_OPAQUE,
    NEVER,
    Adt,
    Closure,
    FnPointer,
    Infer,
    Ref,
    Type,
    rewrite,
    subterms,
)
from semantics.prelude.roles import UNSIZING_POINTERS

if TYPE_CHECKING:
    from semantics.checker.bodies.context import Context


def try_coerce(cx: Context, value: core.Expr, target: Type) -> core.Expr | None:
    """The value at the type `target`, or None, with nothing learnt, if no coercion takes it there."""
    source = value.type
    if source is target and not (type(source) is Ref and source.label):
        return value
    if cx.hidden and (cx.resolve(source).flags | cx.resolve(target).flags) & HAS_OPAQUE:
        return _coerce_where_defined(cx, value, target)
    return _coerce(cx, value, target)


def _coerce(cx: Context, value: core.Expr, target: Type) -> core.Expr | None:
    source = value.type
    if source.flags & HAS_INFER:
        cx.note_coercion(value)
        source = cx.resolve(source) if is_number_variable(cx, source) else cx.current(source)
    if target.flags & HAS_INFER:
        target = cx.resolve(target)
        if type(source) is Infer and type(target) is Infer:
            cx.linked_variables.append((source, value.span))
    if source is NEVER:
        return from_never(cx, value, target)
    if (source.flags | target.flags) & HAS_ERROR:
        cx.unify(source, target)
        return cx.invalid(value.span)
    if source is not target and (converted := cx.hooks.coerce(value, target)):
        return converted
    if type(source) is Ref and type(target) is Ref:
        return _reborrow(cx, value, source, target)
    if type(target) is FnPointer and type(source) is not Infer:
        return _to_function_pointer(cx, value, source, target)
    same_pointer = type(target) is Adt and target.label in UNSIZING_POINTERS and source.head == target.head
    if same_pointer and unsizes(cx, source.args[0], target.args[0], value.span):
        return core.Coerce(target, value.span, value, "unsize")
    return value if source is target or cx.unify(source, target, value.span) else None


def is_number_variable(cx: Context, term: Type) -> bool:
    return type(term) is Infer and cx.infer.kind(term) != "type"


def from_never(cx: Context, value: core.Expr, target: Type) -> core.Expr:
    if type(target) is Infer:
        cx.diverging.append(target)
    return value if target is NEVER else core.Coerce(target, value.span, value, "never")


def _reborrow(cx: Context, value: core.Expr, source: Ref, target: Ref) -> core.Expr | None:
    if target.mutable and not source.mutable:
        return None
    if source.target is not target.target and unsizes(cx, source.target, target.target, value.span):
        if source.mutable:
            value = autoderef.borrow_as(cx, core.Deref(source.target, value.span, value), target.mutable)
        return core.Coerce(target, value.span, value, "unsize")
    path: list[Type] = [source]
    for step in autoderef.steps(cx, source.target, value.span):
        path.append(step)
        if cx.unify(step, target.target, value.span):
            if len(path) == 2 and not source.mutable:
                return value
            return autoderef.borrow_as(cx, autoderef.follow(cx, value, path), target.mutable)
    return None


def as_function_pointer(cx: Context, source: Type, value: core.Expr) -> FnPointer | None:
    """The pointer that a function, a constructor or a closure that captures nothing can become."""
    if type(source) is Closure:
        closure = cx.closures.get(source.name)
        if closure is None or any(is_captured(part, closure) for part in walk(closure.body)):
            return None
    return signature(cx, source, value.span)


def is_captured(part: core.Expr, closure: core.ClosureValue) -> bool:
    return isinstance(part, core.Local) and not closure.span[0] <= part.variable.span[0] < closure.span[1]


def _to_function_pointer(cx: Context, value: core.Expr, source: Type, target: FnPointer) -> core.Expr | None:
    pointer = as_function_pointer(cx, source, value)
    if pointer is None or (pointer.label and not target.label):
        return None
    if not cx.unify(FnPointer(pointer.params, pointer.result, target.label), target, value.span):
        return None
    return value if source.head == target.head else core.Coerce(target, value.span, value, "fn-pointer")


def _coerce_where_defined(cx: Context, value: core.Expr, target: Type) -> core.Expr | None:
    """A recursive call gives the opaque type itself, which inside its own function is also what it hides."""
    source = cx.resolve(value.type)
    open_source, open_target = (rewrite(cx.resolve(t), HAS_OPAQUE, cx.hidden.get) for t in (source, target))
    hiding = {cx.shallow(hidden) for hidden in cx.hidden.values()}
    defines_itself = source in cx.hidden and cx.shallow(target) in hiding
    if defines_itself:
        cx.diverging.append(cx.shallow(target))
    if not defines_itself and not _holds_hidden_alike(cx, source, cx.resolve(target), hiding):
        coerced = _coerce(cx, value, target)
        if coerced:
            return coerced
    if open_source is not source:
        value = core.Coerce(open_source, value.span, value, "reveal")
    coerced = _coerce(cx, value, open_target)
    if coerced and open_target is not cx.resolve(target):
        return core.Coerce(target, value.span, coerced, "hide")
    return coerced


def _holds_hidden_alike(cx: Context, source: Type, target: Type, hiding: set[Type]) -> bool:
    """Whether an opaque type in `source` stands just where `target` has what it hides, as in `Result<impl T, E>`."""
    if source.head != target.head or not any(part in hiding for part in subterms(target)):
        return False
    return any(
        (part in cx.hidden and other in hiding) or _holds_hidden_alike(cx, part, other, hiding)
        for part, other in zip(source.args, target.args, strict=True)
    )
