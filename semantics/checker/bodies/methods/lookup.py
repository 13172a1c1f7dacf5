"""From the outcome of a search to an item with its arguments, and a receiver of the type that it takes."""

from __future__ import annotations

from typing import TYPE_CHECKING

from semantics.checker.bodies import autoderef
from semantics.checker.bodies.library import SIZED
from semantics.checker.bodies.methods.candidates import Candidate
from semantics.checker.bodies.methods.probe import Pick, find_associated, find_method
from semantics.diagnostics import Span
from semantics.model import core
from semantics.model.declarations import FunctionDef
from semantics.model.judgments import Implements
from semantics.model.types import ERASED, ERROR, HAS_LIFETIME, SELF, Adt, Dyn, Ref, Slice, Type
from semantics.resolve.targets import ConstPath, ConstructorPath, FunctionPath
from semantics.syntax import tree

if TYPE_CHECKING:
    from semantics.checker.bodies.context import Context


def method_for(cx: Context, receiver: core.Expr, node: tree.MethodCall) -> tuple[FunctionPath, core.Expr] | None:
    """The method that a call means and its adjusted receiver, or None once an error has been reported."""
    found = cx.known(receiver.type, receiver.span, "method", node.name)
    if not cx.has_error(found):
        receiver = cx.hooks.method_receiver(receiver, node.name, node.name_span)
        found = cx.resolve(receiver.type)
    if cx.has_error(found):
        return None
    pick = find_method(cx, found, node.name, node.name_span)
    if not _is_usable(cx, pick, node.name, node.name_span, node):
        return None
    assert pick.candidate and isinstance(pick.candidate.item, FunctionDef)
    function = pick.candidate.item
    if pick.candidate.given and type(pick.candidate.given[0]) is Dyn and _needs_sized_self(function):
        cx.error(None, f"the `{node.name}` method cannot be invoked on a trait object", node.name_span)
        return None
    cx.hooks.method_found(pick.path[-1])
    receiver = _adjust(cx, receiver, pick)
    args = _arguments(cx, pick, receiver.type, node.generic_args, node.name_span, as_method=True)
    return FunctionPath(function, args), receiver


def associated_item(
    cx: Context, written: Type, segment: tree.Segment
) -> FunctionPath | ConstPath | ConstructorPath | None:
    subject = cx.current(cx.normalize(written, segment.span))
    if cx.has_error(subject):
        return None
    if type(subject) is Adt and (adt := cx.program.adt(subject.name)).is_enum:
        for position, variant in enumerate(adt.variants):
            if variant.name == segment.name:
                return ConstructorPath(subject, position)
    pick = find_associated(cx, subject, segment.name)
    if not _is_usable(cx, pick, segment.name, segment.span, None):
        return None
    assert pick.candidate
    args = _arguments(cx, pick, pick.path[0], segment.args, segment.span, as_method=False)
    if written.flags & HAS_LIFETIME and pick.path[0] is subject:
        args = _with_written_lifetimes(pick.candidate, written, args)
    item = pick.candidate.item
    return FunctionPath(item, args) if isinstance(item, FunctionDef) else ConstPath(item, args)


def _with_written_lifetimes(candidate: Candidate, written: Type, args: tuple[Type, ...]) -> tuple[Type, ...]:
    """The arguments of `Type::<'a>::name`, keeping the lifetimes that were written in the type."""
    declared = candidate.declared(as_method=False)
    given = {declared: written}
    if declared.head == written.head:
        given.update(zip(declared.args, written.args, strict=True))
    return tuple([given.get(param, arg) for param, arg in zip(candidate.item.generics.params, args, strict=True)])


def _is_usable(cx: Context, pick: Pick, name: str, span: Span, call: tree.MethodCall | None) -> bool:
    if pick.candidate and not pick.rivals:
        return True
    if pick.path[-1] is not ERROR:
        from semantics.checker.bodies.methods.failures import report_failure

        report_failure(cx, pick, name, span, call)
    return False


def _needs_sized_self(function: FunctionDef) -> bool:
    own = [predicate for predicate in function.generics.predicates if isinstance(predicate, Implements)]
    return any(predicate.subject is SELF and predicate.bound is SIZED for predicate in own)


def _adjust(cx: Context, receiver: core.Expr, pick: Pick) -> core.Expr:
    value = autoderef.follow(cx, receiver, pick.path)
    reached = pick.path[-1]
    if isinstance(pick.last_step, Slice):
        mutable = bool(pick.borrow)
        borrowed = autoderef.borrow_as(cx, value, mutable)
        return core.Coerce(Ref(ERASED, pick.last_step, mutable), value.span, borrowed, "unsize")
    if pick.last_step:
        if pick.borrow:
            autoderef.make_mutable(cx, value)
        return cx.hooks.receiver(value, pick.last_step, pick.borrow)
    if pick.borrow is not None:
        return autoderef.borrow_as(cx, value, pick.borrow)
    if type(reached) is Ref and reached.mutable:
        return autoderef.borrow_as(cx, core.Deref(reached.target, value.span, value), True)
    return value


def _arguments(
    cx: Context, pick: Pick, subject: Type, written: tree.GenericArgs | None, span: Span, *, as_method: bool
) -> tuple[Type, ...]:
    assert pick.candidate
    values = pick.candidate.fresh_values(cx)
    if values:
        cx.unify(cx.instantiate(pick.candidate.declared(as_method), values, span), subject, span)
    inherited = tuple([cx.shallow(value) for value in values.values()])
    lowering = cx.lowering()
    args: tuple[Type, ...] = lowering.arguments(
        pick.candidate.item.generics, written, span, inherited, is_method_call=as_method
    )
    cx.require_well_formed(lowering)
    return args
