"""The wording of errors about lifetimes."""

from semantics.checker.lifetimes.constraints import Cause
from semantics.diagnostics import Diagnostic, Span
from semantics.model import types as ty
from semantics.model.types import Type

_REQUIRED_BY = {
    "return": "returning this value",
    "cast": "this coercion",
    "assignment": "this assignment",
    "argument": "this call",
    "annotation": "the type annotation",
}


def is_elided(lifetime: Type) -> bool:
    return bool(lifetime.label.startswith("'_") and lifetime.label[2:].isdigit())


def show_lifetime(lifetime: Type) -> str:
    return "an elided lifetime" if is_elided(lifetime) else f"`{lifetime}`"


def error(cause: Cause, code: str | None, message: str, span: Span, label: str, help: str) -> Diagnostic:
    """An error, counted against the dialect's rule if one asked for what is missing."""
    if cause.rule:
        return cause.rule.refuse(message, span, code=code or "", label=label, notes=(cause.rule.summary,), help=help)
    return Diagnostic(code, message, span, label, help=help)


def outlives_error(code: str | None, longer: Type, shorter: Type, cause: Cause) -> Diagnostic:
    messages = {
        "E0521": "borrowed data escapes outside of function",
        "E0621": "explicit lifetime required in the type of a parameter",
        "E0477": "the type does not fulfill the required lifetime",
        "E0478": "lifetime bound not satisfied",
        "E0491": "a reference has a longer lifetime than the data it references",
    }
    label = (
        f"{_REQUIRED_BY.get(cause.kind, 'this')} requires that {show_lifetime(longer)} outlive {show_lifetime(shorter)}"
    )
    if is_elided(longer) or is_elided(shorter):
        advice = "give both the same named lifetime"
    else:
        advice = (
            f"use `'static` in place of `{longer}`" if shorter is ty.STATIC else f"add the bound `{longer}: {shorter}`"
        )
    return error(cause, code, messages.get(code or "", "lifetime may not live long enough"), cause.span, label, advice)


def parameter_error(subject: Type, lifetime: Type, cause: Cause) -> Diagnostic:
    code = "E0310" if lifetime is ty.STATIC else "E0311" if is_elided(lifetime) else "E0309"
    what = "parameter" if type(subject) is ty.Param else "associated"
    message = f"the {what} type `{subject}` may not live long enough"
    bound = (
        f"name the lifetime, and add the bound `{subject}: 'a`"
        if code == "E0311"
        else f"add the bound `{subject}: {lifetime}`"
    )
    return error(cause, code, message, cause.span, f"it must be valid for {show_lifetime(lifetime)}", bound)


def too_specific(cause: Cause) -> Diagnostic:
    """Something that holds for some lifetimes is needed for all."""
    label = "this works for some lifetimes, but is needed for any"
    if cause.kind == "cast":
        return Diagnostic("E0308", "mismatched types: one type is more general than the other", cause.span, label)
    if cause.kind == "assumption":
        return Diagnostic("E0277", "the higher-ranked trait bound is not satisfied", cause.span, label)
    return Diagnostic(None, "implementation is not general enough", cause.span, label)
