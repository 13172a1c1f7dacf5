"""One attempt at checking the body of a function or the value of a const."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from semantics.checker.bodies.context import Context
from semantics.checker.bodies.coverage import check_coverage
from semantics.checker.bodies.expressions import blocks
from semantics.checker.bodies.fallback import finish_inference
from semantics.checker.bodies.hooks import Hooks
from semantics.checker.bodies.patterns.checker import check_parameters
from semantics.checker.bodies.signatures import sized_result
from semantics.checker.bodies.writeback import Writeback
from semantics.diagnostics import Diagnostic, Span
from semantics.model import core
from semantics.model.declarations import ConstDef, FunctionDef
from semantics.model.judgments import Implements
from semantics.model.types import HAS_OPAQUE, Bound, Opaque, Type, rewrite, subterms
from semantics.records import record
from semantics.rules.environment import instantiate
from semantics.rules.traits.inference import Inference

if TYPE_CHECKING:
    from semantics.checker.program import CheckedProgram


@record
class Attempt:
    """A body with what was found in it. If it `failed`, its core has gaps, even when the error lies elsewhere.

    `hidden` maps the name of each opaque type that it defines to the type behind it. `late` are the errors that count
    only in a program that has no other.
    """

    body: core.Body
    diagnostics: list[Diagnostic]
    hidden: dict[str, Type]
    failed: bool
    late: list[Diagnostic]


def attempt(
    checked: CheckedProgram,
    definition: FunctionDef | ConstDef,
    hooks: Callable[[Context], Hooks] = Hooks,
    inference: type[Inference] = Inference,
) -> Attempt:
    cx = checked.context_for(definition, hooks, inference)
    body = _function(cx, definition) if isinstance(definition, FunctionDef) else _const(cx, definition)
    finish_inference(cx)
    writeback = Writeback(cx)
    writeback.body(body)
    if cx.blamed_arguments:
        from semantics.checker.bodies.blame import narrow_blame

        narrow_blame(cx, body.parts)
    hidden = {opaque.label: writeback.final(behind, definition.span) for opaque, behind in cx.hidden.items()}
    if not cx.failed:
        for site in cx.matches:
            if not (cx.refused_patterns and any(site.holds(span) for span in cx.refused_patterns)):
                check_coverage(cx, site)
        cx.diagnostics += cx.once_typed
        cx.failed = any(error.severity == "error" and error.code != "E0133" for error in cx.once_typed)
        if cx.partly_bound and not cx.failed:
            _report_partly_bound(cx, body)
        cx.failed |= cx.is_misbound
        body.conditions = writeback.conditions()
    return Attempt(body, cx.diagnostics, {} if cx.failed else hidden, cx.failed, cx.late)


def _report_partly_bound(cx: Context, body: core.Body) -> None:
    for variable in cx.partly_bound:
        if uses := [part.span for part in body.parts if type(part) is core.Local and part.variable is variable]:
            cx.error("E0381", f"used binding `{variable.name}` is possibly-uninitialized", min(uses))


def _function(cx: Context, function: FunctionDef) -> core.Body:
    syntax = function.syntax
    written = syntax and syntax.body
    assert syntax and written
    cx.is_unsafe = function.is_unsafe
    types = [cx.normalize(param, node.ty.span) for param, node in zip(function.params, syntax.params, strict=True)]
    params = check_parameters(cx, [param.pattern for param in syntax.params], types)
    span = syntax.result.span if syntax.result else written.span
    cx.result = result = sized_result(cx, _open_result(cx, cx.normalize(function.result, span), span), span)
    return core.Body(params, cx.hide(cx.coerce(blocks.block(cx, written, result, span), result)))


def _const(cx: Context, const: ConstDef) -> core.Body:
    assert const.syntax and const.syntax.value
    declared = cx.normalize(const.type, const.syntax.ty.span)
    return core.Body([], cx.check_coerced(const.syntax.value, declared))


def _open_result(cx: Context, declared: Type, span: Span) -> Type:
    """The declared result, with each opaque type that the function defines replaced by what it will hide."""
    if not declared.flags & HAS_OPAQUE:
        return declared
    goals: list[tuple[Type, Type]] = []
    pending, seen = [declared], set()
    while pending:
        for part in subterms(pending.pop()):
            if (
                type(part) is Opaque
                and part not in seen
                and cx.program.opaque(part.name).function == cx.definition.name
            ):
                seen.add(part)
                behind = cx.hooks.hidden_type(part) or cx.fresh()
                if behind is not part:
                    cx.hidden[part] = behind
                    own = _bounds_of(cx, part)
                    goals += own
                    pending += [bound for _, bound in own]
    for subject, bound in goals:
        opened = cx.normalize(rewrite(bound, HAS_OPAQUE, cx.hidden.get), span)
        assert isinstance(opened, Bound)
        cx.require(cx.normalize(rewrite(subject, HAS_OPAQUE, cx.hidden.get), span), opened, span)
    cx.opaque_result = declared if cx.hidden else None
    return rewrite(declared, HAS_OPAQUE, cx.hidden.get)


def _bounds_of(cx: Context, opaque: Opaque) -> list[tuple[Type, Type]]:
    predicates = [each for each in cx.program.opaque(opaque.name).predicates if isinstance(each, Implements)]
    return [(instantiate(each.subject, {}), instantiate(each.bound, {})) for each in predicates]
