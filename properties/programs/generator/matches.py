"""The ways to take a variable apart: `match`, `if let`, `let else` and `matches!`."""

from collections.abc import Callable

from properties.programs.generator import expressions, values
from properties.programs.generator.context import Context, Local
from properties.programs.generator.patterns import Patterns
from properties.programs.model.terms import (
    WILDCARD,
    Arm,
    Binding,
    Block,
    Build,
    Expression,
    Form,
    Let,
    Match,
    Pattern,
    borrow,
    enclosed,
    sequence,
)
from properties.programs.model.trees import contains, rewrite
from properties.programs.model.types import BOOL, UNIT, Named, Opaque, Sum, Type, members


def scrutinees(cx: Context) -> list[Local]:
    """The places most worth matching on: sums if there are any, or else data."""
    live = cx.live
    return live and ([v for v in live if type(v.type) is Sum] or [v for v in live if cx.world.shapes(v.type)])


def appeal(cx: Context, wanted: Type) -> float:
    """The weight of a match among the forms of expression: greatest where an arm would bind the wanted type."""
    found = scrutinees(cx)
    return 0 if not found else 15 if wanted in members(found[0].type) else 5


def _spare_scrutinees(cx: Context, wanted: Type) -> list[Local]:
    reserved = cx.reserved(wanted)
    return [local for local in scrutinees(cx) if local not in reserved] if reserved else scrutinees(cx)


def match_expression(cx: Context, wanted: Type, size: int) -> Expression | None:
    def body(bound: list[Local]) -> Expression:
        marks = (cx.say(),) if cx.choices.chance(0.4) else ()
        is_at_hand = wanted in [local.type for local in bound] and cx.choices.chance(0.6)
        return sequence(marks, expressions.expression(cx, wanted, 0 if is_at_hand else (size - 1) // 2))

    candidates = _spare_scrutinees(cx, wanted)
    if len(candidates) > 1 and all(local.can_give for local in candidates[:2]) and cx.uses("pattern forms", 0.5):
        pair = Named("()", (candidates[0].type, candidates[1].type))
        scrutinee = Build(pair, "", tuple(map(cx.take, candidates[:2])))
        return _match(cx, scrutinee, Patterns(cx).cover(pair), body, wanted)
    return match_on(cx, candidates[0], body, wanted) if candidates else None


def match_on(cx: Context, local: Local, body: Callable[[list[Local]], Expression], result: Type = UNIT) -> Match:
    """An exhaustive match, whose arms `body` makes from their bindings."""
    is_reference = cx.uses("pattern forms", 0.25)
    patterns = Patterns(cx, borrowed=local.is_borrowed, is_reference=is_reference).cover(local.type)
    is_shared = local.is_borrowed and not local.is_mutable  # A binding would move a `&mut`, so that is borrowed anew.
    scrutinee = cx.take(local) if not is_reference else local.variable if is_shared else borrow(local.place)
    with cx.hiding([local]):
        return _match(cx, scrutinee, patterns, body, result)


def _match(
    cx: Context,
    scrutinee: Expression,
    patterns: list[Pattern],
    body: Callable[[list[Local]], Expression],
    result: Type,
) -> Match:
    def arm(row: tuple[Pattern, bool]) -> Arm:
        pattern, is_guarded = row
        bound = cx.bind_all(pattern)
        guard = None
        if is_guarded:
            with cx.hiding(v for v in cx.live if not v.is_copy):
                guard = values.leaf(cx, BOOL)
        return Arm(pattern, body(bound), guard)

    cx.used.add("matches")
    if len(patterns) > 2 and cx.uses("pattern forms", 0.3):
        patterns[:2] = [Form("% | %", tuple(enclosed(_unbound(pattern)) for pattern in patterns[:2]), UNIT)]
    is_short = len(patterns) > 1 and cx.uses("pattern forms", 0.25)
    rows = [(pattern, False) for pattern in ((patterns[0], WILDCARD) if is_short else patterns)]
    if cx.uses("control flow", 0.3):
        position = cx.choices.below(len(rows))
        rows.insert(position, (rows[position][0], True))
    return Match(scrutinee, cx.branches(arm, rows), result, is_short)


def _unbound(pattern: Pattern) -> Pattern:
    def forget(node: object) -> object:
        if isinstance(node, Form) and node.template == "% @ %":
            return node.parts[1]
        return WILDCARD if isinstance(node, Binding) else node

    return rewrite(pattern, forget)


def matches_macro(cx: Context, wanted: Type, _: int) -> Expression | None:
    local = cx.pick(scrutinees(cx)) if wanted == BOOL else None
    if local is None:
        return None
    cx.used.add("pattern forms")
    pattern = _unbound(cx.choices.pick(Patterns(cx).cover(local.type)))
    return Form("matches!(%, %)", (local.place, pattern), BOOL)


def let_else(cx: Context, _: int) -> tuple[Let, ...]:
    local = cx.pick([v for v in _spare_scrutinees(cx, cx.result) if not v.is_borrowed])
    if local is None or not cx.can_build(cx.result):
        return ()
    cx.used.add("pattern forms")
    pattern, scrutinee = Patterns(cx).cover(local.type)[0], cx.take(local)
    if contains(pattern, Opaque):
        pattern = _unbound(pattern)  # What follows would have to be checked once for each variant.
    with cx.hiding([local]), cx.diverging():
        result = values.leaf(cx, cx.result)
    leave = Form("return", (), UNIT) if cx.result == UNIT else Form("return %", (result,), UNIT)
    cx.bind_all(pattern)
    return (Let(pattern, scrutinee, local.type, written=False, otherwise=Block((cx.say(), leave))),)
