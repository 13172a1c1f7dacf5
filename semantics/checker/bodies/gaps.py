"""Where a lookup fails only because the prelude is smaller than the real library, the program is unsupported."""

from collections.abc import Sequence

from semantics.checker.bodies.context import Context
from semantics.checker.bodies.library import FROM, INTO_ITERATOR
from semantics.checker.bodies.obligations import Use
from semantics.checker.bodies.signatures import fresh_arguments
from semantics.diagnostics import Span, Unsupported
from semantics.model.types import ERASED, Bound, Ref, Type

_LACKING = "which the model's standard library lacks"


def refuse_missing_member(cx: Context, steps: Sequence[Type], name: str, span: Span) -> None:
    from semantics.prelude.coverage import std_has_member, std_traits_with_member

    for step in steps:
        if std_has_member(step, name):
            raise Unsupported(f"`{name}` on `{cx.show(step)}`, {_LACKING}", span)
    for path in std_traits_with_member(name):
        trait = cx.program.trait(path)
        if name not in trait.functions and name not in trait.consts:
            bound = Bound(path, fresh_arguments(cx, trait.generics)[1:])
            forms = [form for step in steps for form in (step, Ref(ERASED, step), Ref(ERASED, step, True))]
            if any(cx.infer.may_hold(form, bound) for form in forms):
                raise Unsupported(f"`{path}::{name}`, {_LACKING}", span)


def refuse_misled_conversion(cx: Context) -> None:
    """With an impl of `From` missing, inference picks another, and the error then shows up somewhere else."""
    for subject, bound, origin in cx.obligations.required:
        if bound.name == FROM and isinstance(origin, Use):
            refuse_missing_impl(cx, subject, bound, origin.span)


def refuse_missing_impl(cx: Context, subject: Type, bound: Bound, span: Span) -> None:
    if is_missing_impl(cx, subject, bound):
        raise Unsupported(f"the impl of `{cx.show(bound)}` for `{cx.show(subject)}`, {_LACKING}", span)


def is_missing_impl(cx: Context, subject: Type, bound: Type) -> bool:
    from semantics.prelude.coverage import std_has_impl

    if not isinstance(bound, Bound):
        return False
    subject, bound = cx.resolve(subject), bound.with_args(cx.resolve(bound).args)
    if bound.name == "std::convert::TryInto":
        subject, bound = bound.args[0], Bound("std::convert::TryFrom", (subject,))
    if bound.name == INTO_ITERATOR.name and type(subject) is Ref:
        return False  # What else the real library iterates by reference are collections that the prelude lacks.
    return std_has_impl(subject, bound)
