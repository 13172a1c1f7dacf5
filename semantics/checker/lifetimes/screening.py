"""A quick look that spares most bodies the full walk.

A borrow that is made, passed and forgotten within one statement cannot be at fault. Something has to keep it: a
variable, a result, a closure, or an item or annotation that names a lifetime.
"""

from collections.abc import Callable, Iterable
from typing import Any

from semantics.model import core
from semantics.model import types as ty
from semantics.model.declarations import Generics, Program
from semantics.model.judgments import Implements
from semantics.model.traversal import walk
from semantics.model.types import HAS_ERASED, HAS_LIFETIME, HAS_OPAQUE, HAS_PARAM, Type


def may_keep_a_borrow(program: Program, body: core.Body) -> bool:
    if body.value.type.flags & (HAS_ERASED | HAS_OPAQUE):
        return True
    for expr in walk(body.value):
        keeps = _KEEPS.get(type(expr))
        if keeps and keeps(program, expr):
            return True
    return False


def _has_borrows(_: Program, expr: core.Expr | None) -> bool:
    return bool(expr and expr.type.flags & HAS_ERASED)


def _names_a_lifetime(written: Type | None) -> bool:
    return bool(written and written.flags & HAS_LIFETIME)


def _block(program: Program, block: core.Block) -> bool:
    lets = (each for each in block.statements if type(each) is core.Let and each.type.flags & HAS_ERASED)
    if any(_names_a_lifetime(let.written) or type(let.value) is not core.Constant for let in lets):
        return True
    return bool(block.statements) and _has_borrows(program, block)


def _function(program: Program, expr: core.FunctionValue) -> bool:
    if any(arg.flags & HAS_ERASED and type(arg) is not ty.Lifetime for arg in expr.args):
        return True
    known: dict[str, bool] = program.memo.setdefault(_function, {})
    if expr.name not in known:
        function = program.function(expr.name)
        known[expr.name] = _is_demanding(function.generics, function.params)
    return known[expr.name] or any(map(_names_a_lifetime, expr.written or ())) or _meets_bounds(program, expr.args)


def _is_demanding(generics: Generics, inputs: Iterable[Type]) -> bool:
    """Whether an item has a bound that names a lifetime, or inputs that need `'static` or one lifetime twice."""
    if any(not isinstance(each, Implements) or each.bound.flags & HAS_LIFETIME for each in generics.predicates):
        return True
    lifetimes = [part for term in inputs for part in ty.subterms(term) if type(part) is ty.Lifetime]
    return ty.STATIC in lifetimes or len(set(lifetimes)) < len(lifetimes)


def _meets_bounds(program: Program, args: Iterable[Type]) -> bool:
    """Whether a parameter among some generic arguments may come to an impl that needs it to outlive something."""
    if not any(arg.flags & HAS_PARAM for arg in args):
        return False
    if _meets_bounds not in program.memo:
        program.memo[_meets_bounds] = any(_is_demanding(impl.generics, ()) for impl in program.impls)
    return bool(program.memo[_meets_bounds])


def _construction(program: Program, built: Type, parts: Iterable[Type]) -> bool:
    if any(term.flags & HAS_ERASED for term in (built, *parts)):
        return True
    return bool(built.flags & HAS_PARAM) and (
        type(built) is not ty.Adt or _is_demanding(program.adt(built.name).generics, ())
    )


def _call(program: Program, expr: core.Call) -> bool:
    if _has_borrows(program, expr) and type(expr.type) is not ty.Ref:  # Its destructor may use what it borrows.
        return True
    return type(expr.callee) is not core.FunctionValue and any(_has_borrows(program, arg) for arg in expr.args)


def _coercion(program: Program, expr: core.Coerce) -> bool:
    return _names_a_lifetime(expr.written) or (expr.kind == "fn-pointer" and _has_borrows(program, expr))


_KEEPS: dict[type[core.Expr], Callable[[Program, Any], bool]] = {
    **dict.fromkeys((core.If, core.Match, core.While), _has_borrows),
    core.Block: _block,
    core.Assignment: lambda program, expr: _has_borrows(program, expr.value),
    core.Jump: lambda program, expr: _has_borrows(program, expr.value),
    core.FunctionValue: _function,
    core.Call: _call,
    core.Construct: lambda program, expr: _construction(program, expr.type, (part.type for _, part in expr.fields)),
    core.ConstructorValue: lambda program, expr: _construction(program, expr.result, ()),
    core.Coerce: _coercion,
    core.Convert: lambda _, expr: bool(expr.operand.type.flags & (HAS_ERASED | HAS_PARAM)),
    core.ClosureValue: lambda _, expr: True,
}
