"""`if`, `if let` and `match`."""

from semantics.checker.bodies.autoderef import make_mutable
from semantics.checker.bodies.coercion import try_coerce
from semantics.checker.bodies.context import Context, checks
from semantics.checker.bodies.coverage import MatchSite
from semantics.checker.bodies.expectations import Expected, firm
from semantics.checker.bodies.expressions.blocks import initializer
from semantics.checker.bodies.joins import Join, for_branches
from semantics.checker.bodies.patterns.checker import PatternChecker
from semantics.checker.bodies.patterns.written import explicit_borrow
from semantics.diagnostics import Span
from semantics.model import core
from semantics.model.patterns import Pattern
from semantics.model.types import BOOL, NEVER, UNIT
from semantics.syntax import tree


@checks(tree.LetCondition)
def let_condition(cx: Context, node: tree.LetCondition, expected: Expected) -> core.Expr:
    """The bindings stay in scope, for the `if` or `while` to remove."""
    scrutinee = cx.hooks.operand(initializer(cx, node.pattern, node.value, None))
    checker = PatternChecker(cx, "if-let")
    pattern = checker.check(node.pattern, scrutinee.type)
    checker.declare()
    cx.matches.append(MatchSite("if-let", scrutinee.type, [(pattern, False, node.pattern.span)], node.span, scrutinee))
    return core.Matches(BOOL, node.span, scrutinee, pattern)


@checks(tree.If)
def conditional(cx: Context, node: tree.If, expected: Expected) -> core.Expr:
    if isinstance(node.condition, tree.LetCondition) and cx.hooks.needs_arms(node.condition.pattern):
        otherwise = node.otherwise or tree.Block((), None, node.span)
        return _as_match(cx, node.condition, node.then, otherwise, node.span, expected)
    entered = cx.locals.enter()
    condition = cx.check_coerced(node.condition, BOOL)
    before, cx.diverges = cx.diverges, False
    expected = for_branches(cx, expected)
    then = cx.check(node.then, expected)
    cx.locals.leave(entered)
    join = Join(cx, expected, "`if` and `else` have incompatible types")
    join.add(then)
    if node.otherwise is None:
        cx.diverges = before
        return _without_else(cx, node, condition, join)
    then_diverges, cx.diverges = cx.diverges, False
    join.add(cx.check(node.otherwise, expected))
    cx.diverges = before or (then_diverges and cx.diverges)
    common = join.finish()
    return core.If(common, node.span, condition, join.values[0], join.values[1])


def _as_match(
    cx: Context, condition: tree.LetCondition, then: tree.Expr, otherwise: tree.Expr, span: Span, expected: Expected
) -> core.Expr:
    """`if let`, checked as a match with a wildcard arm."""
    arms = tree.Arm(condition.pattern, None, then, span), tree.Arm(tree.WildPattern(span), None, otherwise, span)
    checked = match_expression(cx, tree.Match(condition.value, arms, span), expected)
    cx.matches[-1].site = "if-let"
    return checked


def _without_else(cx: Context, node: tree.If, condition: core.Expr, join: Join) -> core.Expr:
    join.type = join.type or UNIT
    unit = core.Sequence(UNIT, node.span, [])
    otherwise = try_coerce(cx, unit, join.type)
    if otherwise is None:
        label = f"expected `{cx.show(join.type)}`, found `()`"
        note = "`if` expressions without `else` evaluate to `()`"
        advice = "consider adding an `else` block that evaluates to the expected type"
        return cx.error("E0317", "`if` may be missing an `else` clause", node.span, label, (note,), advice)
    common = join.finish()
    return core.If(common, node.span, condition, join.values[0], None if otherwise is unit else otherwise)


@checks(tree.Match)
def match_expression(cx: Context, node: tree.Match, expected: Expected) -> core.Expr:
    scrutinee = _scrutinee(cx, node)
    before = cx.diverges
    expected = for_branches(cx, expected)
    join = Join(cx, None if firm(expected) is UNIT else expected, "`match` arms have incompatible types")
    earlier: list[Pattern] = []
    diverging: dict[core.Arm, bool] = {}

    def check_pattern(arm: tree.Arm) -> tuple[Pattern, PatternChecker]:
        checker = PatternChecker(cx, "match", earlier)
        pattern = checker.check(arm.pattern, scrutinee.type)
        if arm.guard is None:
            earlier.append(pattern)
        return pattern, checker

    # All the patterns come first, as any of them may tell what type the scrutinee has.
    is_open = cx.hooks.needs_patterns_first(scrutinee.type)
    ready = {arm: check_pattern(arm) for arm in node.arms} if is_open else {}

    def check_arm(arm: tree.Arm) -> core.Arm:
        pattern, checker = ready.pop(arm) if arm in ready else check_pattern(arm)
        entered = cx.locals.enter()
        checker.declare()
        guard = cx.check_coerced(arm.guard, BOOL) if arm.guard else None
        cx.diverges = False
        checked = core.Arm(pattern, guard, cx.check(arm.body, expected), arm.pattern.span)
        cx.locals.leave(entered)
        join.add(checked.body)
        diverging[checked] = cx.diverges
        return checked

    arms = cx.hooks.arms(scrutinee, node.arms, check_arm)
    common = join.finish()
    for arm, body in zip(diverging, join.values, strict=True):
        arm.body = body
    cx.diverges = before or all(diverging.values())
    rows = [(arm.pattern, arm.guard is not None, arm.span) for arm in arms]
    site = MatchSite("matches!" if node.from_macro else "match", scrutinee.type, rows, node.scrutinee.span, scrutinee)
    cx.matches.append(site)
    return core.Match(common if arms else NEVER, node.span, scrutinee, arms, "matches!" if node.from_macro else "match")


def _scrutinee(cx: Context, node: tree.Match) -> core.Expr:
    if node.scrutinee_type:
        written = cx.lower_written(node.scrutinee_type)
        declared = cx.normalize(written, node.scrutinee_type.span)
        return core.Coerce(
            declared, node.scrutinee.span, cx.check_coerced(node.scrutinee, declared), "ascribe", written
        )
    scrutinee = cx.hooks.operand(cx.check(node.scrutinee))
    if not isinstance(scrutinee, core.Local) and any(explicit_borrow(arm.pattern) for arm in node.arms):
        make_mutable(cx, scrutinee)
    return cx.coerce(scrutinee, cx.fresh()) if scrutinee.type is NEVER and node.arms else scrutinee
