"""Errors about types that do not fit, or that cannot be found."""

from __future__ import annotations

from typing import TYPE_CHECKING

from semantics.checker.bodies.library import OPTION, RESULT, STR_REF, STRING
from semantics.diagnostics import Diagnostic, Span
from semantics.model import core
from semantics.model.types import FLOATS, INTEGER_RANGES, UNIT, Adt, Closure, Param, Ref, Tuple, Type, subterms

if TYPE_CHECKING:
    from semantics.checker.bodies.context import Context


def mismatch(cx: Context, found: Type, wanted: Type, span: Span, message: str = "mismatched types") -> core.Expr:
    if cx.has_error(found, wanted):
        return cx.invalid(span)
    found, wanted = cx.resolve(found), cx.resolve(wanted)
    if cx.is_unknown(wanted) and wanted in subterms(found):
        return _report_cycle(cx, found, wanted, span)
    label = f"expected `{cx.show(wanted)}`, found `{cx.show(found)}`"
    advice = cx.hooks.mismatch_help(found, wanted) or _advice(cx, found, wanted)
    return cx.error("E0308", message, span, label, _notes(cx, found, wanted), advice)


def _report_cycle(cx: Context, found: Type, unknown: Type, span: Span) -> core.Expr:
    """rustc keeps two coerced unknowns apart, so a cycle through both is an overflow where they met."""
    label = "cyclic type of infinite size"
    if type(found) is Closure:
        return cx.error("E0644", "closure type that references itself", span, label)
    link = next((place for linked, place in cx.linked_variables if cx.shallow(linked) is unknown), None)
    if link is None and type(found) in (Tuple, Ref):
        return cx.error("E0308", "mismatched types", span, label)
    return cx.error("E0275", f"overflow assigning `{cx.show(found)}` to `_`", link or span, label)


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


def annotations_needed(cx: Context, unknown: Type, span: Span, note: str = "") -> None:
    if not cx.failed:
        from semantics.checker.bodies.ambiguity import report_unknown

        report_unknown(cx, unknown, span, "E0282", note)


def local_in_constant(span: Span) -> Diagnostic:
    message = "attempt to use a non-constant value in a constant"
    return Diagnostic("E0435", message, span, "non-constant value", help="declare it with `const` instead of `let`")


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"
