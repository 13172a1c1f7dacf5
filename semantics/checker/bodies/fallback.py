"""The end of inference: defaults for what is still open, and errors for what even they do not decide."""

from semantics.checker.bodies.context import Context
from semantics.checker.bodies.gaps import refuse_misled_conversion
from semantics.checker.bodies.library import SIZED
from semantics.checker.bodies.obligations import span_of
from semantics.diagnostics import Diagnostic
from semantics.model.types import F64, HAS_ERROR, HAS_INFER, I32, UNIT, Ref, Type
from semantics.rules.table import variable
from semantics.rules.traits.queries import implements


def finish_inference(cx: Context) -> None:
    settle = cx.obligations.settle
    settle()
    while cx.hooks.fall_back(False):
        settle()
    _fall_back(cx)
    while cx.hooks.fall_back(True):
        _fall_back(cx)
    for decide in cx.after_fallback:
        decide()
    cx.obligations.decide_deferred(final=True)
    _fall_back(cx)
    if cx.closures:
        from semantics.checker.bodies.captures import analyse_closures

        analyse_closures(cx)
        settle()
    cx.hooks.finish()
    _check_sized(cx)
    if cx.diagnostics:
        refuse_misled_conversion(cx)
    if not cx.failed and (undecided := cx.infer.unsettled()):
        from semantics.checker.bodies.ambiguity import report_undecided

        report_undecided(cx, undecided)


def _fall_back(cx: Context) -> None:
    """A number with no other constraint is `i32` or `f64`, and a type that only `!` was coerced to is `()`."""
    cx.obligations.settle()
    if cx.failed:
        return
    infer = cx.infer
    for number, kind in enumerate(infer.kinds):
        if kind != "type" and variable(number) not in infer.values:
            infer.bind(variable(number), I32 if kind == "int" else F64)
    for diverging in map(cx.shallow, cx.diverging):
        if cx.is_unknown(diverging):
            infer.bind(diverging, UNIT)
    cx.obligations.settle()


def _check_sized(cx: Context) -> None:
    unsized: set[Type] = set()
    for subject, origin in cx.obligations.sized:
        found = cx.resolve(subject)
        if not _is_unsized(cx, found):
            continue
        if found not in unsized or type(origin) is not tuple or any(origin is each.span for each in cx.locals.all):
            from semantics.checker.bodies.unmet import report_unimplemented

            report_unimplemented(cx, found, SIZED, span_of(origin, subject, SIZED))
        unsized.add(found)
    for value in cx.obligations.moved:
        if _is_unsized(cx, found := cx.resolve(value.type)):
            message = f"cannot move a value of type `{cx.show(found)}`"
            cx.once_typed.append(Diagnostic("E0161", message, value.span, "its size is not known at compile time"))


def _is_unsized(cx: Context, found: Type) -> bool:
    if type(found) is Ref or found is UNIT or found.flags & (HAS_INFER | HAS_ERROR):
        return False
    return not implements(cx.env, found, SIZED)
