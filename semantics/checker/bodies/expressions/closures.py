"""Closures, whose signatures come from their annotations and from what is expected of them."""

from typing import Literal

from semantics.checker.bodies.context import Context, checks
from semantics.checker.bodies.expectations import Expected, loose
from semantics.checker.bodies.joins import Join
from semantics.checker.bodies.jumps import JumpTarget
from semantics.checker.bodies.mismatches import counted
from semantics.checker.bodies.obligations import Use
from semantics.checker.bodies.patterns.checker import check_parameters
from semantics.checker.bodies.signatures import sized_result
from semantics.diagnostics import Span
from semantics.model import core
from semantics.model.patterns import Pattern
from semantics.model.types import ERASED, ERROR, Bound, Closure, Dyn, FnPointer, Lifetime, Opaque, Tuple, Type
from semantics.records import record
from semantics.rules.environment import elaborate
from semantics.rules.names import FN, FN_MUT, FN_ONCE
from semantics.syntax import tree

_Kind = Literal["Fn", "FnMut", "FnOnce"]
_KINDS: dict[str, _Kind] = {FN: "Fn", FN_MUT: "FnMut", FN_ONCE: "FnOnce"}


@record
class _Deduced:
    params: tuple[Type, ...] | None = None
    result: Type | None = None
    kind: _Kind | None = None
    span: Span | None = None
    """Where the bound that gave these is required."""


def _deduce(cx: Context, expected: Type | None, arity: int) -> _Deduced:
    wanted = expected and cx.current(expected)
    if wanted is ERROR:
        return _Deduced((ERROR,) * arity, ERROR)
    if isinstance(wanted, FnPointer):
        return _Deduced(wanted.params, wanted.result, "Fn")
    deduced = _Deduced()
    bounds: list[Bound] = []
    if isinstance(wanted, Dyn):
        bounds = list(wanted.bounds)
    elif wanted and cx.is_unknown(wanted):
        waiting = [each for each in cx.infer.waiting_on(wanted) if not each.is_equation]
        bounds = [each.bound for each in waiting if cx.shallow(each.subject) is wanted]
        deduced.span = next((each.origin.span for each in waiting if isinstance(each.origin, Use)), None)
    elif isinstance(wanted, Opaque) and wanted in cx.hidden:
        return _deduce(cx, cx.hidden[wanted], arity)
    implied = [
        each for bound in bounds if wanted for each in elaborate(cx.program, wanted, bound) if each.name in _KINDS
    ]
    for bound in implied:
        inputs = cx.resolve(bound.args[0])
        if type(inputs) is Tuple and deduced.params is None:
            deduced.params = inputs.args
        deduced.result = deduced.result or bound.associated.get("Output")
    deduced.kind = next((kind for name, kind in _KINDS.items() if any(each.name == name for each in implied)), None)
    return deduced


@checks(tree.Closure)
def closure(cx: Context, node: tree.Closure, expected: Expected) -> core.Expr:
    arity = len(node.params)
    deduced = _deduce(cx, loose(expected), arity)
    if deduced.params is not None and len(deduced.params) != arity:
        wanted = counted(len(deduced.params), "argument")
        message = f"closure is expected to take {wanted}, but it takes {counted(arity, 'argument')}"
        cx.error("E0593", message, deduced.span or node.span)
        _check_body(cx, node, (ERROR,) * arity, ERROR)
        return cx.invalid(node.span)
    written = _written_signature(cx, node)
    own = cx.normalize(written, node.span)
    offered = (*(deduced.params or (None,) * arity), deduced.result)
    mark = cx.infer.snapshot()
    # Annotations that contradict the expectation win, and the bound that gave it then reports the mismatch.
    if not all(cx.unify(part, other, node.span) for part, other in zip(own.args, offered, strict=True) if other):
        cx.infer.rollback(mark)
    cx.unannotated += [
        (part, param.span, param.span[1]) for part, param in zip(own.args, node.params, strict=False) if not param.ty
    ]
    params, body = _check_body(cx, node, tuple(map(cx.resolve, own.args[:-1])), own.args[-1])

    name = f"{cx.definition.name}::{{closure#{len(cx.closures)}}}"
    outer = [ERASED if type(param) is Lifetime else param for param in cx.definition.generics.params]
    checked = core.ClosureValue(Closure(name, (cx.resolve(own), *outer)), node.span, params, body, [], node.is_move)
    checked.written = written if node.result or any(param.ty for param in node.params) else None
    cx.closures[name] = checked
    if node.result:
        cx.closure_results[name] = node.result.span
    if deduced.kind:
        checked.kind = deduced.kind
        cx.closures_of_fixed_kind.add(name)
    return checked


def _written_signature(cx: Context, node: tree.Closure) -> FnPointer:
    params = tuple([cx.lower_written(param.ty) if param.ty else cx.fresh() for param in node.params])
    result = cx.hooks.closure_result(node.result) or cx.lower_written(node.result) if node.result else cx.fresh()
    return FnPointer(params, result)


def _check_body(
    cx: Context, node: tree.Closure, types: tuple[Type, ...], result: Type
) -> tuple[list[Pattern], core.Expr]:
    outside = cx.result, cx.opaque_result, cx.diverges, cx.has_bad_return
    cx.result, cx.opaque_result, cx.diverges, cx.has_bad_return = result, None, False, False
    entered = cx.locals.enter()
    cx.jump_targets.append(JumpTarget("closure", core.Label(), Join(cx, None)))
    params = check_parameters(cx, [param.pattern for param in node.params], types)
    cx.result = sized_result(cx, result, (node.result or node.body).span)
    body = cx.check_coerced(node.body, cx.result)
    if node.result:
        cx.hooks.closure_checked(node.result)
    cx.jump_targets.pop()
    cx.locals.leave(entered)
    cx.result, cx.opaque_result, cx.diverges, cx.has_bad_return = outside
    return params, body
