"""Calls of functions, constructors, closures and methods."""

from semantics.checker.bodies import autoderef
from semantics.checker.bodies.arguments import check_arguments, check_unguided, expected_inputs
from semantics.checker.bodies.context import Context, checks
from semantics.checker.bodies.expectations import Expected, firm
from semantics.checker.bodies.expressions.paths import item_value
from semantics.checker.bodies.resolution import use_function
from semantics.checker.bodies.signatures import signature
from semantics.model import core
from semantics.model.types import (
    ERROR,
    Bound,
    Closure,
    Constructor,
    FnItem,
    FnPointer,
    Projection,
    Ref,
    Tuple,
    Type,
    subterms,
)
from semantics.rules.names import FN_MUT, FN_ONCE, FN_TRAITS
from semantics.syntax import tree

_NOUNS: dict[type, str] = {Closure: "closure", FnPointer: "function pointer"}


@checks(tree.Call)
def call(cx: Context, node: tree.Call, expected: Expected) -> core.Expr:
    wanted = firm(expected)
    if type(node.callee) is tree.PathExpr and node.callee.path.lone_name not in cx.locals.visible:
        callee, use = item_value(cx, node.callee, wanted, is_called=True)
        if use:
            use.arguments = [argument.span for argument in node.args]
    else:
        callee = cx.check(node.callee)
    if type(callee.type) in (FnItem, Constructor) and (pointer := signature(cx, cx.current(callee.type), callee.span)):
        return _direct(cx, node, callee, pointer, wanted)
    path: list[Type] = []
    for step in autoderef.steps(cx, cx.known(callee.type, callee.span), callee.span):
        step = cx.known(step, callee.span)
        path.append(step)
        if step is ERROR:
            return check_unguided(cx, node.args, node.span)
        pointer = signature(cx, step, callee.span)
        if pointer:
            return _direct(cx, node, autoderef.follow(cx, callee, path), pointer, wanted)
        if type(step) is not Ref and (found := _through_trait(cx, node, callee, path, wanted)):
            return found
    label = "call expression requires function"
    cx.error("E0618", f"expected function, found `{cx.show(path[0])}`", callee.span, label)
    return check_unguided(cx, node.args, node.span)


def _arguments(cx: Context, node: tree.Call, pointer: FnPointer, wanted: Type | None, noun: str) -> list[core.Expr]:
    formals = pointer.params
    guessed = expected_inputs(cx, formals, pointer.result, wanted)
    if noun != "function pointer":
        cx.obligations.require_sized(pointer.result, node.span)
    arguments = check_arguments(cx, node.args, formals, guessed, node.callee.span, noun)
    for formal, argument in zip(formals, arguments, strict=False):
        if noun == "function pointer":
            cx.obligations.require_movable(argument)
        else:
            cx.obligations.require_sized(formal, argument.span)
        if cx.checked.has_malformed_types:
            for part in subterms(cx.resolve(argument.type)):
                cx.require_formed(part, argument.span)
    return arguments


def _direct(cx: Context, node: tree.Call, callee: core.Expr, pointer: FnPointer, wanted: Type | None) -> core.Expr:
    if isinstance(callee, core.ConstructorValue):
        fields = list(enumerate(_arguments(cx, node, pointer, wanted, "constructor")))
        return core.Construct(pointer.result, node.span, callee.variant, fields, None, callee.written)
    if pointer.label:
        cx.need_unsafe("call to unsafe function", node.span)
    noun = _NOUNS.get(type(cx.shallow(callee.type)), "function")
    checked = core.Call(pointer.result, node.span, callee, _arguments(cx, node, pointer, wanted, noun))
    if noun == "closure":
        cx.closure_calls.append(checked)
    elif noun == "function pointer":
        cx.obligations.require_movable(checked)
    return checked


def _through_trait(
    cx: Context, node: tree.Call, callee: core.Expr, path: list[Type], wanted: Type | None
) -> core.Expr | None:
    subject, span = path[-1], callee.span
    inputs = cx.fresh()
    trait = next((name for name in FN_TRAITS if cx.infer.may_hold(subject, Bound(name, (inputs,)))), None)
    if trait is None:
        return None
    cx.require(subject, Bound(trait, (inputs,)), span)
    params = cx.current(inputs)
    if cx.is_unknown(params):
        params = Tuple(tuple([cx.fresh() for _ in node.args]))
        cx.unify(inputs, params)
    if type(params) is not Tuple:
        cx.error("E0059", f"cannot use call notation with arguments of type `{cx.show(params)}`", span)
        return check_unguided(cx, node.args, node.span)
    result = cx.normalize(Projection(subject, Bound(FN_ONCE, (params,)), "Output"), span)
    callee = autoderef.follow(cx, callee, path)
    if trait != FN_ONCE:
        callee = autoderef.borrow_as(cx, callee, trait == FN_MUT)
    cx.obligations.require_movable(callee)
    return core.Call(result, node.span, callee, _arguments(cx, node, FnPointer(params.args, result), wanted, "closure"))


@checks(tree.MethodCall)
def method_call(cx: Context, node: tree.MethodCall, expected: Expected) -> core.Expr:
    found = cx.find_method(cx.check(node.receiver), node)
    if found is None:
        return check_unguided(cx, node.args, node.span)
    target, receiver = found
    callee, use = use_function(cx, target, node.name_span)
    use.arguments = [node.receiver.span, *[argument.span for argument in node.args]]
    use.method_args = node.generic_args
    function, span = target.function, node.name_span
    if function.is_unsafe:
        cx.need_unsafe("call to unsafe function", node.span)
    own, *formals = [cx.instantiate(param, use.values, span) for param in function.params]
    cx.demand(receiver.type, own, receiver.span)
    cx.obligations.require_movable(receiver)
    result = cx.instantiate(function.result, use.values, span)
    guessed = expected_inputs(cx, formals, result, firm(expected))
    arguments = check_arguments(cx, node.args, formals, guessed, span, "method")
    return core.Call(result, node.span, callee, [receiver, *arguments], "method")
