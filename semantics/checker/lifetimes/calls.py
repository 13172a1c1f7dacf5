"""Calls and constructors."""

from collections.abc import Sequence
from functools import partial

from semantics.checker.lifetimes import control, expressions, schemes
from semantics.checker.lifetimes.constraints import Cause
from semantics.checker.lifetimes.patterns import bind_parameter
from semantics.checker.lifetimes.positions import STATIC_REGION, UNKNOWN, Regions
from semantics.checker.lifetimes.schemes import Typed
from semantics.checker.lifetimes.state import Frame, Place, Walk
from semantics.diagnostics import Span
from semantics.model import core
from semantics.model import types as ty
from semantics.model.patterns import Pattern


def signature(w: Walk, expr: core.FunctionValue | core.ConstValue, span: Span) -> list[Typed]:
    """Use a function or const. The types that this gives end with its parameters and its result."""
    is_function = isinstance(expr, core.FunctionValue)
    definition = w.program.function(expr.name) if is_function else w.program.const(expr.name)
    args = map(partial(_with_binders, w), expr.args, expr.written) if expr.written else expr.args
    scheme = w.schemes.get(schemes.item_use, *args, detail=definition)
    types = w.graph.instantiate(scheme, Cause("bound", span))
    for closure_type, index in scheme.closures.items():
        w.signatures[closure_type] = types[index]
        _require_general(w, closure_type, types[index], span)
    if expr.written:
        for typed, written in zip(types, expr.written, strict=False):
            w.annotate(typed, written, Cause("generic argument", expr.span))
    return types


def _with_binders(w: Walk, arg: ty.Type, written: ty.Type) -> ty.Type:
    """A generic argument with the lifetimes that are written inside its `fn` types and objects."""
    bindable = w.positions.shape(arg).bindable
    if not any(bindable):
        return arg
    places = zip(w.positions.lifetimes(written, arg), bindable, strict=True)
    return w.positions.fill(arg, (each if is_bindable else ty.ERASED for each, is_bindable in places).__next__)


def _require_general(w: Walk, closure_type: ty.Type, expected: Typed, span: Span) -> None:
    """A closure that was made with no bound in sight takes just one lifetime for a parameter that has no type."""
    if closure_type in w.closures and expected[0] is closure_type.args[0]:
        inputs = w.positions.width(ty.Tuple(expected[0].args[:-1]))
        for own, wanted in zip(w.closures[closure_type][:inputs], expected[1], strict=False):
            if wanted < UNKNOWN < own:
                w.graph.refuse_as_too_specific(Cause("bound", span))


def item(w: Walk, expr: core.FunctionValue | core.ConstValue) -> Regions:
    term, regions = signature(w, expr, expr.span)[-1]
    return w.positions.transfer(regions, term, expr.type)


def call(w: Walk, expr: core.Call) -> Regions:
    if expr.spelling != "macro" or type(expr.args[0]) is not core.FormatArguments:
        return _call(w, expr)
    w.open_temporaries()  # The macros that print and format drop their arguments' temporaries at once.
    regions = _call(w, expr)
    w.close_temporaries()
    return regions


def _call(w: Walk, expr: core.Call) -> Regions:
    types = _callee(w, expr)
    if len(types) <= len(expr.args):
        types = [(ty.UNIT, ())] * (len(expr.args) + 1)
    cause = Cause("step" if isinstance(expr.callee, core.ConstructorValue) else "argument", expr.span)
    for arg, wanted in zip(expr.args, types[-len(expr.args) - 1 : -1], strict=True):
        expressions.give(w, arg, wanted, cause)
    term, regions = types[-1]
    return regions if term is expr.type else w.positions.transfer(regions, term, expr.type)


def _callee(w: Walk, expr: core.Call) -> list[Typed]:
    """The signature of what is called, or nothing if it is not known."""
    callee, cause = expr.callee, Cause("argument", expr.span)
    if isinstance(callee, core.FunctionValue):
        return signature(w, callee, expr.span)
    if isinstance(callee, core.ConstructorValue):
        return w.graph.instantiate(w.schemes.get(schemes.construction, callee.result, detail=callee.variant), cause)
    made = callee.operand if isinstance(callee, core.Borrow) else callee
    if isinstance(made, core.ClosureValue):
        w.signatures.setdefault(made.type, None)  # No bound gives a signature to a closure that is called at once.
    regions = expressions.value(w, callee)
    called = callee.type
    while isinstance(called, ty.Ref):
        called, regions = called.target, regions[1:]
    if isinstance(called, ty.FnItem):
        return signature(w, core.FunctionValue(called, callee.span, called.name, called.args), expr.span)
    if isinstance(called, ty.Closure):
        pointer = called.args[0]
        if called in w.closures:
            return w.graph.opened(pointer, w.closures[called])[0]
        return [*[(ty.UNIT, ())] * len(expr.args), (pointer.args[-1], regions[1:])]
    marks = tuple([min(region, STATIC_REGION) for region in regions])
    scheme = w.schemes.get(schemes.value_call, called, *[arg.type for arg in expr.args], detail=marks)
    return w.graph.instantiate(scheme, cause, regions)


def construct(w: Walk, expr: core.Construct) -> Regions:
    cause = Cause("step", expr.span)
    built = _with_binders(w, expr.type, expr.written) if expr.written else expr.type
    scheme = w.schemes.get(schemes.construction, built, detail=expr.variant)
    *fields, whole = w.graph.instantiate(scheme, Cause("bound", expr.span))
    w.annotate(whole, expr.written, Cause("generic argument", expr.span))
    for position, initial in expr.fields:
        expressions.give(w, initial, fields[position], cause)
    if expr.base:
        base = expressions.place(w, expr.base)
        given = {position for position, _ in expr.fields}
        for position, typed in enumerate(w.fields(base, expr.variant, expr.span)):
            if position not in given:
                w.graph.subtype((typed[0], w.read(base.part(typed), expr.base.span)), fields[position], cause)
    return whole[1]


def enter(w: Walk, frame: Frame, params: Sequence[Pattern], types: Sequence[Typed], body: core.Expr) -> None:
    """Walk the body of a function or closure whose signature is `types`."""
    w.frames.append(frame)
    w.flow.open()
    for pattern, typed in zip(params, types, strict=False):
        bind_parameter(w, pattern, Place(*typed), body.span)
    control.scoped(w, body, frame.returns.target)
    w.flow.close()
    w.frames.pop()
