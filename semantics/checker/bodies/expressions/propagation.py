"""The `?` operator, as the match that it stands for."""

from semantics.checker.bodies.autoderef import library_function
from semantics.checker.bodies.context import Context, checks
from semantics.checker.bodies.expectations import Expected
from semantics.checker.bodies.library import CONTROL_FLOW, FROM, FROM_ITERATOR, OPTION, RESULT, short_name
from semantics.diagnostics import Span
from semantics.model import core
from semantics.model.patterns import AdtPattern, Binding, Variable
from semantics.model.types import ERROR, NEVER, Adt, Bound, Type
from semantics.records import record
from semantics.syntax import tree


@record
class _Carrier:
    """Which variant goes on and which returns, and the positions of their payloads among the type's arguments."""

    goes_on: int
    returns: int
    output: int
    residual: int | None


_CARRIERS = {OPTION: _Carrier(1, 0, 0, None), RESULT: _Carrier(0, 1, 0, 1), CONTROL_FLOW: _Carrier(0, 1, 1, 0)}


@checks(tree.Try)
def question_mark(cx: Context, node: tree.Try, expected: Expected) -> core.Expr:
    operand = cx.check(node.operand)
    if isinstance(operand, core.Call) and cx.is_unknown(cx.current(operand.type)) and _is_collected(cx, operand.type):
        return _unknown_collection(cx, operand, node.span)
    found = cx.known(operand.type, operand.span)
    step = cx.hooks.receiver_step(found)
    if step:
        operand, found = cx.hooks.receiver(operand, step, None), step
    if found is ERROR:
        return cx.invalid(node.span)
    span = node.span[1] - 1, node.span[1]
    if type(found) is not Adt or found.name not in _CARRIERS:
        result = cx.shallow(cx.result or ERROR)
        if result is not ERROR and not cx.is_unknown(result) and result.label not in _CARRIERS:
            _refuse(cx, Adt(RESULT), result, span)
        message = "the `?` operator can only be applied to values that implement `Try`"
        return cx.error("E0277", message, node.span, f"the `?` operator cannot be applied to type `{cx.show(found)}`")
    if cx.result is None:
        return cx.error("E0572", "the `?` operator is used outside of a function body", span)

    carrier = _CARRIERS[found.name]
    output = Variable("value", found.args[carrier.output], span)
    residual = None if carrier.residual is None else Variable("error", found.args[carrier.residual], span)
    cx.locals.all += [output, residual] if residual else [output]
    cx.diverging.append(output.type)
    leave = cx.returning(_early_result(cx, found, residual, cx.result, span), span)
    goes_on = AdtPattern(found.name, carrier.goes_on, (Binding(output),))
    returns = AdtPattern(found.name, carrier.returns, (Binding(residual),) if residual else ())
    arms = [
        core.Arm(goes_on, None, core.Local(output.type, span, output), span),
        core.Arm(
            returns, None, leave if output.type is NEVER else core.Coerce(output.type, span, leave, "never"), span
        ),
    ]
    return core.Match(output.type, node.span, operand, arms, "?")


def _is_collected(cx: Context, unknown: Type) -> bool:
    waiting = cx.infer.waiting_on(cx.shallow(unknown))
    return any(not each.is_equation and each.bound.name == FROM_ITERATOR for each in waiting)


def _unknown_collection(cx: Context, operand: core.Expr, span: Span) -> core.Expr:
    """Nothing can tell what `collect()?` makes. rustc blames the bound, unless a later use needs the type first."""

    def report() -> None:
        from semantics.checker.bodies.ambiguity import report_unknown

        if not cx.failed:
            report_unknown(cx, operand.type, operand.span, "E0283", "`?` does not tell what to collect into")

    cx.after_fallback.append(report)
    return core.Invalid(cx.fresh(), span)


def _early_result(cx: Context, found: Adt, residual: Variable | None, result: Type, span: Span) -> core.Expr:
    """What is returned. In a closure, that may have to wait until its result type is known."""
    error = core.Local(residual.type, span, residual) if residual else None
    if not cx.is_unknown(cx.current(result)):
        return _rewrap(cx, found, error, cx.resolve(result), span)
    slot = cx.placeholder(core.Invalid(ERROR, span), result)

    def decide(final: bool) -> bool:
        if final or not cx.is_unknown(cx.shallow(result)):
            slot.operand = _rewrap(cx, found, error, cx.known(result, span), span)
            return True
        return False

    cx.defer(decide)
    return slot


def _rewrap(cx: Context, found: Adt, error: core.Expr | None, result: Type, span: Span) -> core.Expr:
    if result is ERROR:
        return cx.invalid(span)
    returned = result.label if type(result) is Adt else None
    if found.name == OPTION and returned == RESULT and (error := cx.hooks.missing_value(span)):
        found = Adt(RESULT)
    if returned != found.name:
        return _refuse(cx, found, result, span)
    carrier = _CARRIERS[found.name]
    if error is None or carrier.residual is None:
        return core.Construct(result, span, carrier.returns, [])
    target = result.args[carrier.residual]
    if found.name == RESULT:
        error = cx.hooks.convert_error(error, target) or convert_with_from(cx, error, target)
    else:
        cx.demand(error.type, target, span)
    return core.Construct(result, span, carrier.returns, [(0, error)])


def convert_with_from(cx: Context, error: core.Expr, target: Type) -> core.Expr:
    if cx.resolve(error.type) is cx.resolve(target):
        return error
    if cx.dialect.sums == "set" and cx.resolve(error.type) is NEVER:  # The empty set is a subset of every type.
        return cx.coerce(error, target)
    cx.require(target, Bound(FROM, (error.type,)), error.span)
    convert = library_function(cx, f"{FROM}::from", error.span, target, error.type)
    return core.Call(target, error.span, convert, [error], "?")


def _refuse(cx: Context, found: Adt, result: Type, span: Span) -> core.Expr:
    label = f"this returns `{cx.show(result)}`"
    if type(result) is Adt and result.name in _CARRIERS:
        used, wanted = short_name(found.name), short_name(result.name)
        message = (
            f"the `?` operator can only be used on `{wanted}`s, not `{used}`s, in a function that returns `{wanted}`"
        )
        advice = {OPTION: "use `.ok_or(..)?` to give an error", RESULT: "use `.ok()?` to discard the error"}
        return cx.error("E0277", message, span, label, help=advice.get(found.name, ""))
    message = "the `?` operator can only be used in a function that returns `Result` or `Option`"
    return cx.error("E0277", message, span, label)
