"""The end of inference: defaults for what is still open, and errors for what even they do not decide."""

from semantics.checker.bodies.context import Context
from semantics.checker.bodies.gaps import is_missing_impl, refuse_misled_conversion
from semantics.checker.bodies.library import SIZED
from semantics.checker.bodies.obligations import span_of
from semantics.diagnostics import Diagnostic
from semantics.model.types import ERROR, F64, HAS_ERROR, HAS_INFER, I32, NEVER, UNIT, AnonEnum, Tuple, Type, Union
from semantics.rules.table import variable
from semantics.rules.traits.builtin import is_plainly_sized
from semantics.rules.traits.queries import implements


def finish_inference(cx: Context) -> None:
    cx.obligations.settle()
    if cx.infer.kinds or cx.after_fallback or cx.obligations.deferred or cx.hooks.is_waiting():
        _decide_the_rest(cx)
    if cx.closures:
        from semantics.checker.bodies.captures import analyse_closures

        analyse_closures(cx)
        cx.obligations.settle()
    cx.hooks.finish()
    _check_sized(cx)
    if cx.diagnostics:
        refuse_misled_conversion(cx)
    if not cx.failed and (undecided := cx.infer.unsettled()):
        from semantics.checker.bodies.ambiguity import report_undecided

        report_undecided(cx, undecided)


def _decide_the_rest(cx: Context) -> None:
    while cx.hooks.fall_back(False):
        cx.obligations.settle()
    _fall_back(cx)
    while cx.hooks.fall_back(True):
        _fall_back(cx)
    if cx.failed and cx.after_fallback:
        for unknown in map(variable, range(len(cx.infer.kinds))):
            if cx.is_unknown(unknown) and unknown not in cx.infer.values:
                cx.infer.bind(unknown, ERROR)
    for decide in cx.after_fallback:
        decide()
    cx.obligations.decide_deferred(final=True)
    _fall_back(cx)


def _fall_back(cx: Context) -> None:
    """A number with no other constraint is `i32` or `f64`, and a type that only `!` was coerced to is `()`."""
    cx.obligations.settle()
    if cx.failed:
        return
    infer = cx.infer
    for number, kind in enumerate(infer.kinds):
        if kind != "type" and variable(number) not in infer.values:
            infer.bind(variable(number), I32 if kind == "int" else F64)
    if cx.diverging and any(map(cx.is_unknown, map(cx.shallow, cx.diverging))):
        _lint_reliance_on_unit(cx)
    for diverging in map(cx.shallow, cx.diverging):
        if cx.is_unknown(diverging):
            infer.bind(diverging, UNIT)
    cx.obligations.settle()


def _lint_reliance_on_unit(cx: Context) -> None:
    """Edition 2024 falls back to `!`, so a bound that only `()` meets is denied already."""
    if cx.infer.unsettled() and not cx.hidden and _fails_with(cx, NEVER) and not _fails_with(cx, UNIT):
        message = "this function depends on never type fallback being `()`"
        finding = Diagnostic(None, message, cx.definition.span, help="write out the type that is meant to be `()`")
        body = getattr(cx.definition.syntax, "body", None)
        end = body.span[1] - 1 if body else cx.definition.span[0]  # A function's inner attributes count for all of it.
        cx.lint("dependency_on_unit_never_type_fallback", finding, cx.diagnostics, at=(end, end))


def _fails_with(cx: Context, default: Type) -> bool:
    mark = cx.infer.snapshot()
    for diverging in map(cx.shallow, cx.diverging):
        if cx.is_unknown(diverging):
            cx.infer.bind(diverging, default)
    failures = [each for each in cx.infer.settle() if not is_missing_impl(cx, each.subject, each.bound)]
    cx.infer.rollback(mark)
    return bool(failures)


def _check_sized(cx: Context) -> None:
    doubtful = {subject for subject, _ in cx.obligations.sized}.union([value.type for value in cx.obligations.moved])
    doubtful = {subject for subject in doubtful if _is_unsized(cx, cx.resolve(subject))}
    if not doubtful:
        return
    unsized: set[Type] = set()
    for subject, origin in cx.obligations.sized:
        if subject not in doubtful:
            continue
        found = cx.resolve(subject)
        if found not in unsized or type(origin) is not tuple or any(origin is each.span for each in cx.locals.all):
            from semantics.checker.bodies.unmet import report_unimplemented

            report_unimplemented(cx, _last_element(found), SIZED, span_of(cx, origin, subject, SIZED))
        unsized.add(found)
    for value in cx.obligations.moved:
        if value.type in doubtful:
            message = f"cannot move a value of type `{cx.show(value.type)}`"
            cx.once_typed.append(Diagnostic("E0161", message, value.span, "its size is not known at compile time"))


def _last_element(term: Type) -> Type:
    return _last_element(term.args[-1]) if type(term) is Tuple else term


def _is_unsized(cx: Context, found: Type) -> bool:
    if found.flags & (HAS_INFER | HAS_ERROR) or is_plainly_sized(cx.infer, found):
        return False
    if type(found) in (Union, AnonEnum, Tuple) and all(is_plainly_sized(cx.infer, part) for part in found.args):
        return False
    return not implements(cx.env, found, SIZED)
