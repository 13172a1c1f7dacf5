"""What a stretch of code does with each variable, or with a part of one."""

from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from semantics.desugar.site import Site, has_lifetime
from semantics.model import core
from semantics.model import types as ty
from semantics.model.patterns import Binding, Pattern
from semantics.model.traversal import bindings, children

Route = tuple[core.Expr, ...]
"""A variable, and each field or dereference on the way from it to a place."""
How = Literal["copy", "write", "assign", "share", "lend", "move", "match"]
"""A `lend` is a `&mut` borrow. A borrow that ends at once counts as a `copy` or a `write`."""


class Use(NamedTuple):
    """One that `is_piecemeal` may move just a part: it is by a pattern, or by a closure's capture."""

    route: Route
    how: How
    is_piecemeal: bool = False


def route_to(expr: core.Expr) -> Route:
    """Empty unless the expression is a place inside a variable."""
    if isinstance(expr, core.Local):
        return (expr,)
    start = route_to(expr.base) if isinstance(expr, core.Field | core.Deref) else ()
    return (*start, expr) if start else ()


def steps(route: Route) -> tuple[object, ...]:
    """Equal for two routes to the same place."""
    return tuple([getattr(each, "variable", None) or getattr(each, "position", "*") for each in route])


def is_owned(route: Route) -> bool:
    return not any(type(each.type) is ty.Ref for each in route[:-1])


def holds(use: Use, place: tuple[object, ...]) -> bool:
    """Whether a use is of the whole place, or of something around it."""
    return place[: len(use.route)] == steps(use.route)


def meets(use: Use, place: tuple[object, ...]) -> bool:
    return holds(use, place) or steps(use.route)[: len(place)] == place


def uses_in(site: Site, code: core.Expr | core.Let, how: How = "move") -> Iterator[Use]:
    """In the order of evaluation. `how` is what is done with the code itself, if it is a place."""
    if isinstance(code, core.Let):
        yield from _matched(site, code.value, [code.pattern]) if code.value else ()
        yield from uses_in(site, code.otherwise) if code.otherwise else ()
    elif route := route_to(code):
        is_copied = how == "move" and site.is_copy(code.type)
        yield Use(route, "copy" if is_copied else "lend" if how == "move" and not is_owned(route) else how)
    else:
        yield from _uses_inside(site, code, how)


def _uses_inside(site: Site, expr: core.Expr, how: How) -> Iterator[Use]:
    rest: Iterable[core.Expr | core.Let] = children(expr)
    match expr:
        case core.Borrow(operand=operand, mutable=mutable):
            yield from uses_in(site, operand, "lend" if mutable else "share")
            return
        case core.Field(base=base) | core.Deref(base=base) | core.Index(base=base):
            yield from uses_in(site, base, "copy" if how == "move" and site.is_copy(expr.type) else how)
            rest = children(expr)[1:]
        case core.Assignment(place=place, value=value):
            yield from (*uses_in(site, value), *uses_in(site, place, "assign"))
            return
        case core.Match(scrutinee=scrutinee) | core.Matches(scrutinee=scrutinee):
            patterns = [arm.pattern for arm in expr.arms] if isinstance(expr, core.Match) else [expr.pattern]
            yield from _matched(site, scrutinee, patterns)
            rest = children(expr)[1:]
        case core.Block(statements=statements, result=result):
            rest = [*statements, result] if result else statements
        case core.ClosureValue():
            yield from (_captured(site, use, expr.is_move) for use in uses_in(site, expr.body))
            return
        case core.Call() if not has_lifetime(expr.type):
            yield from _in_call(site, expr)
            return
    pending = list(rest)[::-1]
    while pending:
        part = pending.pop()
        if isinstance(part, core.If | core.Binary):  # Nested generators would make a long chain of these quadratic.
            pending += reversed(children(part))
        else:
            yield from uses_in(site, part)


def _matched(site: Site, scrutinee: core.Expr, patterns: list[Pattern]) -> Iterator[Use]:
    if isinstance(patterns[0], Binding) and patterns[0].mode == "move" and len(patterns) == 1:
        return uses_in(site, scrutinee)
    if route_to(scrutinee) and type(scrutinee.type) is ty.Variant:
        return uses_in(site, scrutinee, "match")
    found = [each for pattern in patterns for each in bindings(pattern)]
    if any(each.mode == "move" and not site.is_copy(each.variable.type) for each in found):
        return (use._replace(is_piecemeal=True) for use in uses_in(site, scrutinee))
    modes = {each.mode for each in found}
    return uses_in(site, scrutinee, "lend" if "ref mut" in modes else "share" if "ref" in modes else "copy")


def _captured(site: Site, use: Use, is_move: bool) -> Use:
    if use.how == "move" or (is_move and is_owned(use.route) and not site.is_copy(use.route[0].type)):
        return Use(use.route, "move", is_piecemeal=True)
    return Use(use.route, "lend" if use.how in ("write", "assign", "lend") else "share", is_piecemeal=True)


def _in_call(site: Site, call: core.Call) -> Iterator[Use]:
    """A call whose result borrows nothing is done with its receiver, unless another argument needs the variable."""
    later = [use for arg in call.args[1:] for use in uses_in(site, arg)]
    variables = {steps(use.route[:1]) for use in later}
    yield from uses_in(site, call.callee, "lend")
    for first in call.args[:1]:
        for use in uses_in(site, first):
            ends = isinstance(first, core.Borrow | core.FormatArguments) and steps(use.route[:1]) not in variables
            brief: dict[How, How] = {"lend": "write", "share": "copy"}
            yield use._replace(how=brief.get(use.how, use.how)) if ends else use
    yield from later
