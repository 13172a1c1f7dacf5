"""Blocks and statements."""

from semantics.checker.bodies.autoderef import make_mutable
from semantics.checker.bodies.coercion import try_coerce
from semantics.checker.bodies.context import Context, checks
from semantics.checker.bodies.coverage import MatchSite
from semantics.checker.bodies.expectations import Expected, firm
from semantics.checker.bodies.joins import Join
from semantics.checker.bodies.jumps import JumpTarget
from semantics.checker.bodies.locals import OuterLocals
from semantics.checker.bodies.mismatches import local_in_constant, mismatch
from semantics.checker.bodies.patterns.checker import PatternChecker
from semantics.checker.bodies.patterns.written import explicit_borrow, subpatterns
from semantics.diagnostics import Span
from semantics.model import core
from semantics.model.patterns import Binding
from semantics.model.traversal import walk
from semantics.model.types import ERROR, HAS_INFER, NEVER, UNIT, Type
from semantics.syntax import tree


@checks(tree.Block)
def block(cx: Context, node: tree.Block, expected: Expected, blame: Span | None = None) -> core.Expr:
    """`blame` is where a missing value is reported, if not at the block."""
    outside = cx.scope, cx.is_unsafe, cx.diverges
    entered = cx.locals.enter()
    if node.items:
        _enter_items(cx, node)
    cx.is_unsafe, cx.diverges = cx.is_unsafe or node.is_unsafe, False
    target = None
    if node.label:
        target = JumpTarget("block", core.Label(node.label.name), Join(cx, expected))
        cx.jump_targets.append(target)

    if node.is_const:
        cx.jump_targets.append(JumpTarget("const", core.Label(), Join(cx, None)))
    statements = [_statement(cx, statement) for statement in node.statements]
    result = cx.check(node.tail, expected) if node.tail else None
    checked = core.Block(
        NEVER, node.span, statements, result, target.label if target else None, node.is_unsafe, node.is_const
    )
    if target:
        _finish_labelled(cx, checked, cx.jump_targets.pop())
    else:
        _finish(cx, checked, firm(expected), blame or node.span)

    if node.is_const:
        cx.jump_targets.pop()
        _refuse_outer_locals(cx, checked)
    cx.locals.leave(entered)
    cx.scope, cx.is_unsafe, cx.diverges = outside[0], outside[1], outside[2] or cx.diverges
    return checked


def _refuse_outer_locals(cx: Context, checked: core.Block) -> None:
    for part in walk(checked):
        if isinstance(part, core.Local) and part.variable.span[0] < checked.span[0]:
            cx.report(local_in_constant(part.span))


def _enter_items(cx: Context, node: tree.Block) -> None:
    cx.scope = cx.scope.enter_block(node)
    for name in [name for name in cx.locals.visible if cx.scope.block_declares(name)]:
        cx.locals.hide(name)
    names = dict.fromkeys(cx.locals.visible, -1)
    for statement in node.statements:
        for name in _names_in(statement.pattern) if isinstance(statement, tree.Let) else ():
            names.setdefault(name, statement.span[0])
    for item in node.items:
        outer = OuterLocals(names, item.span[0], cx.scope, cx.locals.outer)
        for member in item.items if isinstance(item, (tree.Impl, tree.Trait)) else (item,):
            cx.checked.outer_locals[member] = outer


def _names_in(pattern: tree.Pattern) -> list[str]:
    """The variables that a `let` is about to declare. A name with a capital may be a constant's."""
    inner = [name for part in subpatterns(pattern) for name in _names_in(part)]
    return [pattern.name, *inner] if isinstance(pattern, tree.NamePattern) and not pattern.name[0].isupper() else inner


def _finish(cx: Context, checked: core.Block, wanted: Type | None, blame: Span) -> None:
    if checked.result:
        if wanted:
            checked.result = cx.coerce(checked.result, wanted)
        checked.type = checked.result.type
        if type(checked.result) is core.Deref:
            cx.obligations.require_movable(checked.result)
    elif not cx.diverges:
        checked.type = UNIT
        if wanted and wanted is not UNIT:
            unit = core.Sequence(UNIT, blame, [])
            coerced = try_coerce(cx, unit, wanted) or _missing_value(cx, checked, wanted, blame)
            checked.type, checked.result = coerced.type, None if coerced is unit else coerced


def _missing_value(cx: Context, checked: core.Block, wanted: Type, blame: Span) -> core.Expr:
    reported = len(cx.diagnostics)
    refused = mismatch(cx, UNIT, wanted, blame)
    last = checked.statements[-1] if checked.statements else None
    for error in cx.diagnostics[reported:]:
        error.notes = ("a block with no final expression has the value `()`",)
        if isinstance(last, core.Expr) and cx.infer.can_unify(last.type, wanted):
            error.help = f"remove the `;` on line {cx.program.source.line_column(last.span[1])[0]} to give that value"
    return refused


def _finish_labelled(cx: Context, checked: core.Block, target: JumpTarget) -> None:
    has_value = checked.result is not None or not cx.diverges
    if has_value:
        target.join.add(checked.result or core.Sequence(UNIT, checked.span, []))
    checked.type = target.finish()
    if has_value:
        checked.result = target.join.values[-1]
    cx.diverges = cx.diverges and not target.breaks


def _statement(cx: Context, node: tree.Statement) -> core.Let | core.Expr:
    if isinstance(node, tree.Let):
        return _let(cx, node)
    if not node.has_semicolon:
        return cx.check_coerced(node.expr, UNIT)
    value = cx.check(node.expr)
    cx.obligations.require_movable(value)
    return value


def _let(cx: Context, node: tree.Let) -> core.Let:
    written = cx.lower_written(node.ty) if node.ty else None
    declared = cx.normalize(written, node.ty.span) if written and node.ty else None
    value = initializer(cx, node.pattern, node.value, declared) if node.value else None
    if value and not declared:
        cx.note_coercion(value)
    subject = declared or (value.type if value else cx.fresh())
    checker = PatternChecker(cx, "let" if node.otherwise is None else "if-let")
    if cx.assignees and cx.assignees[-1] is node.pattern:
        checker.is_assignee = True
    pattern = checker.check(node.pattern, subject)
    if subject.flags & HAS_INFER and not declared:
        cx.unannotated.append((subject, node.pattern.span, node.span[1]))
    if type(pattern) is not Binding or pattern.inner:
        cx.matches.append(
            MatchSite(checker.site, subject, [(pattern, False, node.pattern.span)], node.pattern.span, value)
        )
    otherwise = _diverging_else(cx, node.otherwise) if node.otherwise else None
    checker.declare()
    return core.Let(pattern, subject, node.span, written, value, otherwise)


def initializer(cx: Context, pattern: tree.Pattern, node: tree.Expr, declared: Type | None) -> core.Expr:
    """The value that a pattern takes apart. If the pattern borrows from it, no part of it is coerced."""
    borrows = explicit_borrow(pattern)
    value = cx.check(node, declared if borrows is None else None)
    if borrows is None:
        return cx.coerce(value, declared or cx.fresh()) if declared or value.type is NEVER else value
    if borrows:
        make_mutable(cx, value)
    return value if declared is None or cx.demand(value.type, declared, value.span) else cx.invalid(value.span)


def _diverging_else(cx: Context, node: tree.Block) -> core.Expr:
    diverged = cx.diverges
    otherwise = cx.check(node)
    cx.diverges = diverged
    if otherwise.type not in (NEVER, ERROR):
        mismatch(cx, otherwise.type, NEVER, node.span, "`else` clause of `let...else` does not diverge")
    return otherwise
