"""An array length or const argument that the resolver cannot work out is checked and run as a const of its own."""

from semantics.checker.bodies.context import Context
from semantics.checker.const_contexts import check_const_context
from semantics.checker.const_evaluation import NoValue, value_of
from semantics.checker.places import check_places
from semantics.checker.places.constants import check_constant
from semantics.checker.survey import Survey
from semantics.diagnostics import Diagnostic, Unsupported
from semantics.model import core
from semantics.model.declarations import ConstDef
from semantics.model.types import ERROR, HAS_PARAM, Const, Type
from semantics.syntax import tree


def anonymous_const(cx: Context, node: tree.Expr, expected: Type) -> Type:
    key = (anonymous_const, node)
    if key not in cx.program.memo:
        cx.program.memo[key] = _evaluate(cx, node, expected)
    known: tuple[Type, list[Diagnostic]] = cx.program.memo[key]
    value, diagnostics = known
    for diagnostic in diagnostics:
        cx.report(diagnostic)
    return value


def _evaluate(cx: Context, node: tree.Expr, expected: Type) -> tuple[Type, list[Diagnostic]]:
    outer, span = cx.definition, node.span
    syntax = tree.Const("_", (), None, span, span, tree.InferType(span), node)
    name = f"{outer.name}::{{constant#{span[0]}}}"
    const = ConstDef(name, outer.crate, outer.generics, expected, span=span, syntax=syntax, scope=cx.scope)
    cx.checked.outer_locals[syntax] = cx.locals.around(span[0], cx.scope)
    attempt = cx.checked.attempt(const)
    if any(map(_is_generic, attempt.body.parts)):
        return ERROR, [Diagnostic(None, "generic parameters may not be used in const operations", span)]
    if attempt.failed:
        return ERROR, attempt.diagnostics
    refusals = check_const_context(cx.program, const, attempt.body)
    refusals += check_constant(cx.program, const, attempt.body)
    refusals += check_places(cx.program, const, Survey(attempt.body))
    if refusals:
        return ERROR, refusals
    try:
        value = value_of(cx.checked, const, outer.generics.params, span)
    except NoValue:
        cx.checked.cannot_run.append(Unsupported("this kind of expression where a type depends on its value", span))
        return ERROR, attempt.diagnostics
    return Const(ord(value) if isinstance(value, str) else value, expected), attempt.diagnostics


def _is_generic(part: core.Expr) -> bool:
    args = part.args if isinstance(part, core.ConstValue) else ()
    return isinstance(part, core.ConstParamValue) or any(term.flags & HAS_PARAM for term in (part.type, *args))
