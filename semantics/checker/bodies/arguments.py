"""The arguments of a call, against the parameters of what is called."""

from collections.abc import Sequence

from semantics.checker.bodies.coercion import try_coerce
from semantics.checker.bodies.context import Context
from semantics.checker.bodies.expectations import for_value, is_unsized
from semantics.checker.bodies.mismatches import counted, mismatch
from semantics.diagnostics import Span
from semantics.model import core
from semantics.model.types import ERROR, HAS_INFER, Closure, Type
from semantics.syntax import tree


def expected_inputs(cx: Context, formals: Sequence[Type], result: Type, expected: Type | None) -> Sequence[Type]:
    """What the parameters would be if the result were exactly the expected type. Nothing is bound."""
    if expected is None or not result.flags & HAS_INFER or not formals:
        return formals
    cx.obligations.settle()
    mark = cx.infer.snapshot()
    guessed = [cx.resolve(formal) for formal in formals] if cx.unify(result, expected) else formals
    cx.infer.rollback(mark)
    return guessed


def check_unguided(cx: Context, nodes: Sequence[tree.Expr], span: Span) -> core.Expr:
    """Look for independent errors in the arguments of a call that has failed."""
    cx.failed = True
    for node in nodes:
        cx.check(node, ERROR)
    return cx.invalid(span)


def check_arguments(
    cx: Context,
    nodes: Sequence[tree.Expr],
    formals: Sequence[Type],
    wanted: Sequence[Type],
    span: Span,
    callee: str,
) -> list[core.Expr]:
    """Check and coerce each argument. Closures go last, as the other arguments may tell their signatures."""
    count = len(formals)
    if len(nodes) > count:
        formals, wanted = ([*types, *[ERROR] * (len(nodes) - count)] for types in (formals, wanted))
    values: dict[int, core.Expr] = {}
    misfits: list[tuple[core.Expr, Type]] = []
    closures = [position for position, node in enumerate(nodes) if type(node) is tree.Closure]
    order = [*(p for p in range(len(nodes)) if p not in closures), *closures] if closures else range(len(nodes))
    for position in order:
        formal, target = formals[position], wanted[position]
        if closures and position == closures[0]:
            cx.obligations.settle()
        value = cx.check(nodes[position], for_value(cx.program, target))
        if value.type is not target:
            target = cx.current(formal if is_unsized(cx.program, target) else target)
        coerced = try_coerce(cx, value, target)
        if coerced is None or not (target is formal or cx.unify(formal, target, value.span)):
            misfits.append((value, target if coerced is None else formal))
        values[position] = coerced or value
    if len(nodes) != count:
        _report_count(cx, len(nodes), formals[:count], span, callee)
        for value, target in misfits:
            if type(cx.shallow(value.type)) is Closure and cx.is_unknown(cx.shallow(target)):
                mismatch(cx, value.type, target, value.span)  # It is passed to itself.
        return []
    if misfits:
        _report_misfits(cx, misfits, span, callee)
    return [values[position] for position in range(len(nodes))]


def _report_misfits(cx: Context, misfits: list[tuple[core.Expr, Type]], span: Span, callee: str) -> None:
    if len(misfits) == 1:
        value, target = misfits[0]
        mismatch(cx, value.type, target, value.span)
    else:
        notes = tuple(f"expected `{cx.show(target)}`, found `{cx.show(value.type)}`" for value, target in misfits)
        cx.error("E0308", f"arguments to this {callee} are incorrect", span, "", notes)


def _report_count(cx: Context, given: int, formals: Sequence[Type], span: Span, callee: str) -> None:
    supplied = f"{counted(given, 'argument')} {'was' if given == 1 else 'were'} supplied"
    message = f"this {callee} takes {counted(len(formals), 'argument')} but {supplied}"
    note = f"its parameters are `({', '.join(map(cx.show, formals))})`"
    cx.error("E0057" if callee == "closure" else "E0061", message, span, "", (note,))
