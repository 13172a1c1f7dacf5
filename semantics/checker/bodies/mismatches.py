"""Errors about types that do not fit, or that cannot be found."""

from __future__ import annotations

from typing import TYPE_CHECKING

from semantics.checker.bodies.library import OPTION, RESULT, STR_REF, STRING
from semantics.diagnostics import Diagnostic, Span
from semantics.model import core
from semantics.model.types import FLOATS, INTEGER_RANGES, UNIT, Adt, Infer, Param, Ref, Type, subterms

if TYPE_CHECKING:
    from semantics.checker.bodies.context import Context


def mismatch(cx: Context, found: Type, wanted: Type, span: Span, message: str = "mismatched types") -> core.Expr:
    if cx.has_error(found, wanted):
        return cx.invalid(span)
    found, wanted = cx.resolve(found), cx.resolve(wanted)
    label = f"expected `{cx.show(wanted)}`, found `{cx.show(found)}`"
    advice = cx.hooks.mismatch_help(found, wanted) or _advice(cx, found, wanted)
    return cx.error("E0308", message, span, label, _notes(cx, found, wanted), advice)


def _notes(cx: Context, found: Type, wanted: Type) -> tuple[str, ...]:
    if type(wanted) is Param:
        return (f"the caller chooses a type for `{wanted.name}`, which can be different from `{cx.show(found)}`",)
    if cx.show(found) == cx.show(wanted):
        return ("the two types are written alike, but they are distinct",)
    return ()


def _advice(cx: Context, found: Type, wanted: Type) -> str:
    fits = cx.infer.can_unify
    if isinstance(wanted, Ref) and fits(found, wanted.target):
        return f"consider borrowing here, with `{'&mut' if wanted.mutable else '&'}`"
    if isinstance(found, Ref) and fits(found.target, wanted):
        return "consider dereferencing the borrow, with `*`"
    if found is STR_REF and wanted is Adt(STRING):
        return "try using a conversion method: `.to_string()`"
    if isinstance(wanted, Adt) and wanted.name in (OPTION, RESULT) and fits(found, wanted.args[0]):
        return f"try wrapping the expression in `{'Some' if wanted.name == OPTION else 'Ok'}`"
    if all(term in INTEGER_RANGES or term in FLOATS for term in (found, wanted)):
        return f"convert the number with `as {cx.show(wanted)}`"
    return "a value that is not needed can be dropped with `;`" if wanted is UNIT else ""


def annotations_needed(cx: Context, unknown: Type, span: Span, code: str = "E0282", note: str = "") -> None:
    """Point, as rustc does, at the binding whose annotation would settle a type, or else at the use."""
    if cx.failed:
        return
    variables = [part for part in subterms(cx.resolve(unknown)) if type(part) is Infer and cx.is_unknown(part)][:1]
    holders = [(cx.resolve(term), place) for term, place in cx.annotatable]
    holders = [holder for holder in holders if variables and variables[0] in subterms(holder[0])]
    message, advice = "type annotations needed", "write the type arguments, as in `::<T>`"
    if holders:
        term, span = min(holders, key=lambda holder: holder[0].depth)
        message += "" if type(term) is Infer else f" for `{cx.show(term)}`"
        advice = "give this binding a type"
    cx.error(code, message, span, "cannot infer type", (note,) if note else (), advice)


def local_in_constant(span: Span) -> Diagnostic:
    message = "attempt to use a non-constant value in a constant"
    return Diagnostic("E0435", message, span, "non-constant value", help="declare it with `const` instead of `let`")


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"
