"""Dereferencing and borrowing that the checker puts in by itself."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from semantics.checker.bodies.library import BOX, DEREF, DEREF_MUT, INDEX_MUT
from semantics.diagnostics import Span
from semantics.model import core
from semantics.model.types import (
    ERASED,
    HAS_INFER,
    Adt,
    Array,
    Bound,
    ErrorType,
    FnItem,
    Infer,
    Lifetime,
    Prim,
    Projection,
    Ref,
    Slice,
    Tuple,
    Type,
    Union,
)

if TYPE_CHECKING:
    from semantics.checker.bodies.context import Context

_RECURSION_LIMIT = 128
_NEVER_DEREF = (Prim, Infer, Tuple, Array, Slice, ErrorType)
_PLAIN_FUNCTIONS: dict[str, FnItem] = {}
"""The prelude's functions that take no type arguments, which are the same in every program."""


def library_function(cx: Context, name: str, span: Span, *types: Type) -> core.FunctionValue:
    """A function of the prelude with these type arguments. Its bounds are for the caller to require."""
    item = None if types else _PLAIN_FUNCTIONS.get(name)
    if item is None:
        given = iter(types)
        params = cx.program.function(name).generics.params
        item = FnItem(name, tuple([ERASED if type(param) is Lifetime else next(given) for param in params]))
        if not types:
            _PLAIN_FUNCTIONS[name] = item
    return core.FunctionValue(item, span, name, item.args)


def borrow(value: core.Expr, mutable: bool = False) -> core.Expr:
    return core.Borrow(Ref(ERASED, value.type, mutable), value.span, value, mutable, True)


def borrow_as(cx: Context, value: core.Expr, mutable: bool) -> core.Expr:
    if mutable:
        make_mutable(cx, value)
    return borrow(value, mutable)


def deref_target(cx: Context, pointer: Type, span: Span) -> Type | None:
    """What `*` gives on a resolved type."""
    if isinstance(pointer, Ref):
        return pointer.target
    if type(pointer) is Adt and pointer.label == BOX:
        return pointer.args[0]
    has_no_impl = type(pointer) is Adt and not (cx.program.impls_of(DEREF.name, pointer) or cx.env.assumed(DEREF.name))
    if type(pointer) is Union and pointer.flags & HAS_INFER:  # Its open member must not hide that another has no `*`.
        has_no_impl = not all(cx.infer.may_hold(member, DEREF) for member in pointer.args)
    if has_no_impl or isinstance(pointer, _NEVER_DEREF) or not cx.infer.may_hold(pointer, DEREF):
        return None
    return cx.current(cx.normalize(Projection(pointer, DEREF, "Target"), span))


def deref_infers(cx: Context, pointer: Type) -> bool:
    """Whether dereferencing a type would bind one of its variables, as its only impl is for particular arguments."""
    if type(pointer) is not Adt or not pointer.flags & HAS_INFER or pointer.name.startswith("std::"):
        return False
    before, mark = cx.resolve(pointer), cx.infer.snapshot()
    cx.infer.prove(pointer, DEREF)
    after = cx.resolve(pointer)
    cx.infer.rollback(mark)
    return after is not before


def steps(cx: Context, start: Type, span: Span) -> Iterator[Type]:
    """A resolved type, then each that dereferencing it again and again gives."""
    step: Type | None = start
    for _ in range(_RECURSION_LIMIT):
        if step is None:
            return
        yield step
        step = deref_target(cx, cx.shallow(step), span)
    cx.error("E0055", f"reached the recursion limit while auto-dereferencing `{cx.show(start)}`", span)


def dereference(cx: Context, value: core.Expr, pointer: Type, target: Type, span: Span) -> core.Expr:
    if type(pointer) is not Ref and not (type(pointer) is Adt and pointer.label == BOX):
        cx.require(pointer, DEREF, span)
        method = library_function(cx, "std::ops::Deref::deref", span, pointer)
        value = core.Call(Ref(ERASED, target), span, method, [borrow(value)], "deref")
    return core.Deref(target, span, value)


def follow(cx: Context, value: core.Expr, path: Sequence[Type]) -> core.Expr:
    """Dereference a value of the first type in `path` until it has the last."""
    for position in range(1, len(path)):
        value = dereference(cx, value, cx.shallow(path[position - 1]), path[position], value.span)
    return value


def make_mutable(cx: Context, place: core.Expr) -> None:
    """Have each overloaded `*` and `[]` in a place use its mutable trait, where the type has that."""
    while isinstance(place, (core.Field, core.Index, core.Deref)):
        place = place.base
        if isinstance(place, core.Call) and place.spelling in ("deref", "index"):
            if not _use_mutable_trait(cx, place):
                return
            place = _borrow_mutably(place.args[0])


def _use_mutable_trait(cx: Context, call: core.Call) -> bool:
    subject, indexes = call.args[0].type.args[1], tuple(arg.type for arg in call.args[1:])
    bound = Bound(INDEX_MUT, indexes) if indexes else DEREF_MUT
    if not cx.infer.may_hold(subject, bound):
        return False
    cx.require(subject, bound, call.span)
    call.callee = library_function(cx, f"{bound.name}::{call.spelling}_mut", call.span, subject, *indexes)
    call.type = Ref(ERASED, call.type.args[1], True)
    return True


def _borrow_mutably(receiver: core.Expr) -> core.Expr:
    """Make a borrow mutable, through any unsizing of it, and give the place that it borrows."""
    receiver.type = Ref(ERASED, receiver.type.args[1], True)
    if isinstance(receiver, core.Coerce):
        return _borrow_mutably(receiver.operand)
    assert isinstance(receiver, core.Borrow)
    receiver.mutable = True
    return receiver.operand
