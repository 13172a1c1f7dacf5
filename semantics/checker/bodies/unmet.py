"""Errors for bounds that do not hold, and for those that inference could not decide."""

from semantics.checker.bodies.context import Context
from semantics.checker.bodies.gaps import refuse_missing_impl
from semantics.checker.bodies.library import FROM, INTO_ITERATOR, ITERATOR, OPERATOR_PHRASES, SIZED, short_name
from semantics.checker.bodies.mismatches import counted
from semantics.checker.bodies.obligations import Use, span_of
from semantics.checker.bodies.signatures import signature
from semantics.diagnostics import Span
from semantics.model import core
from semantics.model.types import SELF, Adt, Bound, Closure, Param, Tuple, Type
from semantics.rules.names import FN_TRAITS
from semantics.rules.traits.inference import Failure, Obligation

_DERIVABLE = ("Clone", "Copy", "Debug", "Default", "Eq", "Hash", "Ord", "PartialEq", "PartialOrd")
_PHRASES = {
    "std::fmt::Display": "`{subject}` doesn't implement `std::fmt::Display`",
    "std::fmt::Debug": "`{subject}` doesn't implement `Debug`",
    "std::marker::Send": "`{subject}` cannot be sent between threads safely",
    "std::marker::Sync": "`{subject}` cannot be shared between threads safely",
    "std::cmp::PartialEq": "can't compare `{subject}` with `{argument}`",
    "std::cmp::PartialOrd": "can't compare `{subject}` with `{argument}`",
    "std::ops::Index": "the type `{subject}` cannot be indexed by `{argument}`",
    "std::iter::FromIterator": "a value of type `{subject}` cannot be built from an iterator over `{argument}`",
    "std::iter::Sum": "a value of type `{subject}` cannot be made by summing an iterator over `{argument}`",
    **OPERATOR_PHRASES,
    **dict.fromkeys(FN_TRAITS, "expected a closure that takes `{argument}`, found `{subject}`"),
    SIZED.name: "the size for values of type `{subject}` cannot be known at compilation time",
    ITERATOR.name: "`{subject}` is not an iterator",
    INTO_ITERATOR.name: "`{subject}` is not an iterator",
}


def report_failure(cx: Context, failure: Failure) -> None:
    obligation, subject, bound = failure.obligation, failure.subject, failure.bound
    origin = obligation.origin or cx.definition.span
    is_nested = cx.resolve(obligation.subject) is not subject or obligation.other.label != bound.label
    span = span_of(cx, origin, obligation.subject, obligation.other, is_nested=is_nested)
    if failure.code == "E0271" and isinstance(bound, Bound) and (closure := _misfit_closure(cx, subject, bound)):
        span = cx.closure_results.get(closure.type.label) or _tail(closure.body).span
    if failure.code != "E0277" or not isinstance(bound, Bound):
        cx.error(failure.code, failure.message, span)
        return
    if not isinstance(origin, Use) and _is_bound_of_method(cx, obligation):
        return
    refuse_missing_impl(cx, subject, bound, span)
    refuse_missing_impl(cx, obligation.subject, obligation.bound, span)
    if bound.name in FN_TRAITS:
        is_written_here = subject.label in cx.closures and cx.closures[subject.label].span == span
        if _report_signature(cx, subject, bound, origin.span if is_written_here and isinstance(origin, Use) else span):
            return
    notes = []
    if cx.resolve(obligation.subject) is not subject:
        notes.append(f"required for `{cx.show(obligation.subject)}` to implement `{cx.show(obligation.bound.trait)}`")
    if isinstance(obligation.origin, Use):
        notes.append(f"required by a bound in `{short_name(obligation.origin.item)}`")
    report_unimplemented(cx, subject, bound, span, *notes)
    if is_nested and isinstance(origin, Use) and span in origin.arguments:
        cx.blamed_arguments.append((cx.diagnostics[-1], subject, obligation.bound.name))


def _is_bound_of_method(cx: Context, projection: Obligation) -> bool:
    """Whether a projection in a method's signature fails for want of a bound that the method states as well."""
    goal = cx.resolve(projection.subject), projection.bound.name
    return any(
        isinstance(use, Use) and use.is_method_call and use.span == projection.origin
        for subject, bound, use in cx.obligations.required
        if (cx.resolve(subject), bound.name) == goal
    )


def _misfit_closure(cx: Context, subject: Type, bound: Bound) -> core.ClosureValue | None:
    """The closure whose result is the associated type that does not fit."""
    if bound.name in FN_TRAITS:
        return cx.closures.get(subject.label)
    is_mapped = bound.name == ITERATOR.name and type(subject) is Adt and subject.name.endswith("::Map")
    return cx.closures.get(subject.args[-1].label) if is_mapped else None


def _tail(value: core.Expr) -> core.Expr:
    return _tail(value.result) if isinstance(value, core.Block) and value.result else value


def report_unimplemented(cx: Context, subject: Type, bound: Bound, span: Span, *notes: str) -> None:
    shown, trait = cx.show(subject), cx.show(bound)
    argument = cx.show(bound.args[0]) if bound.args else ""
    message = f"the trait bound `{shown}: {trait}` is not satisfied"
    if bound.name in _PHRASES:
        message = _PHRASES[bound.name].format(subject=shown, argument=argument)
    elif bound.name == FROM and cx.program.source.text[slice(*span)] == "?":
        message = f"`?` couldn't convert the error to `{shown}`"
    advice = ""
    if type(subject) is Param and subject is not SELF:
        advice = f"consider restricting the type parameter: `{shown}: {trait}`"
    elif type(subject) is Adt and not subject.name.startswith("std::") and short_name(bound.name) in _DERIVABLE:
        advice = f"consider annotating `{shown}` with `#[derive({short_name(bound.name)})]`"
    cx.error("E0277", message, span, f"the trait `{trait}` is not implemented for `{shown}`", notes, advice)


def _report_signature(cx: Context, subject: Type, bound: Bound, span: Span) -> bool:
    """Report a function or closure that is callable, but not as `bound` asks."""
    own, wanted = signature(cx, subject, span), bound.args[0]
    if own is None or own.label or type(wanted) is not Tuple:
        return False
    noun = "closure" if type(subject) is Closure else "function"
    if len(own.params) != len(wanted.args):
        expected, found = counted(len(wanted.args), "argument"), counted(len(own.params), "argument")
        cx.error("E0593", f"{noun} is expected to take {expected}, but it takes {found}", span)
    elif not cx.infer.can_unify(Tuple(own.params), wanted):
        label = f"expected `{cx.show(wanted)}`, found `{cx.show(Tuple(own.params))}`"
        cx.error("E0631", f"type mismatch in {noun} arguments", span, label)
    elif closure := cx.closures.get(subject.label):
        message = (
            f"expected a closure that implements `{short_name(bound.name)}`, but this one is only `{closure.kind}`"
        )
        reason = "changes a variable that it captures" if closure.kind == "FnMut" else "moves a captured value out"
        cx.error("E0525", message, closure.span, f"this closure {reason}")
    else:
        return False
    return True
