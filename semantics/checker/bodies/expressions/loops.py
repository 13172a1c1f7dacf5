"""Loops, and the jumps out of them and out of functions."""

from semantics.checker.bodies.autoderef import library_function
from semantics.checker.bodies.coercion import try_coerce
from semantics.checker.bodies.context import Context, checks
from semantics.checker.bodies.coverage import MatchSite
from semantics.checker.bodies.expectations import Expected
from semantics.checker.bodies.joins import Join
from semantics.checker.bodies.jumps import JumpTarget
from semantics.checker.bodies.library import INTO_ITERATOR, ITERATOR
from semantics.checker.bodies.patterns.checker import PatternChecker
from semantics.diagnostics import Span, did_you_mean
from semantics.model import core
from semantics.model.types import BOOL, ERROR, NEVER, UNIT, Projection
from semantics.syntax import tree


def _label(written: tree.Lifetime | None) -> core.Label:
    return core.Label(written.name if written else None)


def _loop_body(cx: Context, body: tree.Block, target: JumpTarget) -> core.Expr:
    diverged = cx.diverges
    cx.jump_targets.append(target)
    checked = cx.check_coerced(body, UNIT)
    cx.jump_targets.pop()
    cx.diverges = diverged
    return checked


@checks(tree.Loop)
def loop(cx: Context, node: tree.Loop, expected: Expected) -> core.Expr:
    target = JumpTarget("loop", _label(node.label), Join(cx, expected))
    body = _loop_body(cx, node.body, target)
    return core.While(target.finish(), node.span, target.label, None, body)


@checks(tree.While)
def while_loop(cx: Context, node: tree.While, expected: Expected) -> core.Expr:
    if isinstance(node.condition, tree.LetCondition) and cx.hooks.needs_arms(node.condition.pattern):
        leave = tree.Block((), tree.Break(None, None, node.span), node.span)
        step = tree.If(node.condition, node.body, leave, node.span)
        return cx.check(tree.Loop(tree.Block((), step, node.span), node.label, node.span), UNIT)
    label, entered, diverged = _label(node.label), cx.locals.enter(), cx.diverges
    cx.jump_targets.append(JumpTarget("condition", label, Join(cx, UNIT)))
    reported = len(cx.diagnostics)
    condition = cx.check(node.condition, BOOL)
    # `while Some(x) = e` lacks its `let`, and one error for that is enough.
    if not isinstance(node.condition, tree.Assign) or len(cx.diagnostics) == reported:
        condition = cx.coerce(condition, BOOL)
    cx.jump_targets.pop()
    body = _loop_body(cx, node.body, JumpTarget("while", label, Join(cx, UNIT)))
    cx.locals.leave(entered)
    cx.diverges = diverged
    return core.While(UNIT, node.span, label, condition, body)


@checks(tree.For)
def for_loop(cx: Context, node: tree.For, expected: Expected) -> core.Expr:
    iterable = cx.check(node.iterable)
    cx.note_coercion(iterable)
    source, span = iterable.type, iterable.span
    cx.obligations.require_sized(source, span)
    cx.require(source, INTO_ITERATOR, span)
    iterator = cx.current(cx.normalize(Projection(source, INTO_ITERATOR, "IntoIter"), span))
    item = cx.current(cx.normalize(Projection(iterator, ITERATOR, "Item"), span))
    into_iter = library_function(cx, "std::iter::IntoIterator::into_iter", span, source)
    advance = library_function(cx, "std::iter::Iterator::next", span, iterator)

    entered = cx.locals.enter()
    checker = PatternChecker(cx, "for")
    pattern = checker.check(node.pattern, item)
    checker.declare()
    cx.matches.append(MatchSite("for", item, [(pattern, False, node.pattern.span)], node.pattern.span))
    target = JumpTarget("for", _label(node.label), Join(cx, UNIT))
    body = _loop_body(cx, node.body, target)
    cx.locals.leave(entered)
    start = core.Call(iterator, span, into_iter, [iterable], "macro")
    return core.For(UNIT, node.span, target.label, pattern, start, advance, body)


def _report_stray_jump(cx: Context, barrier: str | None, word: str, span: Span) -> None:
    if barrier == "closure":
        cx.error("E0267", f"`{word}` inside of a closure", span, f"cannot `{word}` here")
    else:
        place = "a loop or labeled block" if word == "break" else "a loop"
        cx.error("E0268", f"`{word}` outside of {place}", span, f"cannot `{word}` here")


def _find_labelled(cx: Context, label: tree.Lifetime, word: str, span: Span) -> JumpTarget | None:
    barrier = None
    for target in reversed(cx.jump_targets):
        barrier = barrier or (target.kind if target.kind in ("closure", "const") else None)
        if target.label.name == label.name:
            if barrier is None:
                return target
            if cx.jump_targets[-1].kind == barrier:
                _report_stray_jump(cx, barrier, word, span)
            cx.error("E0767", f"use of unreachable label `{label.name}`", label.span, f"a {barrier} cannot jump to it")
            return None
    known = [target.label.name for target in cx.jump_targets if target.label.name]
    cx.error("E0426", f"use of undeclared label `{label.name}`", label.span, help=did_you_mean(label.name, known))
    return None


def _find_target(cx: Context, node: tree.Break | tree.Continue, word: str) -> JumpTarget | None:
    if node.label:
        return _find_labelled(cx, node.label, word, node.span)
    match cx.jump_targets[-1].kind if cx.jump_targets else None:
        case None | "const" | "closure" as barrier:
            _report_stray_jump(cx, barrier, word, node.span)
        case "block":
            cx.error("E0695", f"unlabeled `{word}` inside of a labeled block", node.span, help="name a label")
        case "condition":
            cx.error("E0590", "`break` or `continue` with no label in the condition of a `while` loop", node.span)
        case _:
            return cx.jump_targets[-1]
    return None


@checks(tree.Break)
def break_expression(cx: Context, node: tree.Break, expected: Expected) -> core.Expr:
    target = _find_target(cx, node, "break")
    if target and node.value and target.kind not in ("loop", "block"):
        kind = "for" if target.kind == "for" else "while"
        label = "can only break with a value inside `loop` or breakable block"
        if not _is_label_without_tick(cx, node.value):
            cx.error("E0571", f"`break` with value from a `{kind}` loop", node.span, label)
        target = None
    value = cx.check(node.value, target.join.type if target else ERROR) if node.value else None
    if target is None:
        return cx.invalid(node.span)
    jump = core.Jump(NEVER, node.span, "break", target.label, value)
    target.breaks.append(jump)
    target.join.add(value or core.Sequence(UNIT, node.span, []))
    return jump


def _is_label_without_tick(cx: Context, value: tree.Expr) -> bool:
    name = value.path.lone_name if isinstance(value, tree.PathExpr) else None
    is_unknown = name and name not in cx.locals.visible and cx.scope.lookup(name, "value") is None
    return bool(is_unknown) and any(target.label.name == f"'{name}" for target in cx.jump_targets)


@checks(tree.Continue)
def continue_expression(cx: Context, node: tree.Continue, expected: Expected) -> core.Expr:
    target = _find_target(cx, node, "continue")
    if target and target.kind == "block":
        return cx.error("E0696", "`continue` pointing to a labeled block", node.span, "only a loop can be continued")
    return core.Jump(NEVER, node.span, "continue", target.label, None) if target else cx.invalid(node.span)


@checks(tree.Return)
def return_expression(cx: Context, node: tree.Return, expected: Expected) -> core.Expr:
    value: core.Expr | None
    if cx.result is None:
        if node.value:
            cx.check(node.value)
        return cx.error("E0572", "return statement outside of function body", node.span)
    if node.value:
        value = cx.check(node.value, cx.result)
        value = cx.coerce(value, ERROR if cx.has_bad_return else cx.result)
        cx.has_bad_return = value.type is ERROR
    else:
        unit = core.Sequence(UNIT, node.span, [])
        value = try_coerce(cx, unit, cx.result)
        if value is None and not cx.has_bad_return:
            cx.has_bad_return = True
            label = f"the return type is `{cx.show(cx.result)}`"
            cx.error("E0069", "`return;` in a function whose return type is not `()`", node.span, label)
        value = None if value is unit and not cx.hidden else value
    return cx.returning(value, node.span)
