"""Blocks, branches and loops: the scopes that they open, and where control and values go."""

from collections.abc import Callable
from typing import Any

from semantics.checker.lifetimes import calls, expressions
from semantics.checker.lifetimes.constraints import Cause
from semantics.checker.lifetimes.patterns import bind, declare, declare_parts, plain_variable
from semantics.checker.lifetimes.screening import names_a_lifetime
from semantics.checker.lifetimes.state import Exit, Place, Target, Walk
from semantics.checker.lifetimes.temporaries import borrowed_in, extended_by
from semantics.model import core
from semantics.model.patterns import Wildcard


def scoped(w: Walk, expr: core.Expr, target: Target) -> None:
    """Evaluate an expression whose temporaries end with it."""
    w.open_temporaries()
    expressions.store(w, expr, target)
    w.close_temporaries(target.typed[1])


def condition(w: Walk, expr: core.Expr) -> None:
    """Evaluate a statement or a condition, of which no borrow is left over."""
    start = w.flow.next_point
    scoped(w, expr, expressions.NOWHERE)
    w.flow.end_statement(start)


def _block(w: Walk, expr: core.Block, target: Target) -> None:
    way_out = Exit(len(w.flow.scopes), target) if expr.label else None
    if way_out and expr.label:
        w.exits[expr.label] = way_out
    outside = w.is_in_const
    if expr.is_const:
        w.extended, w.is_in_const = w.extended | dict.fromkeys(borrowed_in(expr)), True
    w.flow.open()
    for statement in expr.statements:
        if not isinstance(statement, core.Let):
            condition(w, statement)
        elif w.flow.frontier:
            _let(w, statement)
    if expr.result:
        expressions.store(w, expr.result, target)
    w.flow.close(target.typed[1])
    w.is_in_const = outside
    if way_out:
        w.flow.join(way_out.frontier)


def _let(w: Walk, statement: core.Let) -> None:
    start, block = w.flow.next_point, w.flow.scopes[-1]
    for extended in extended_by(statement):
        w.extended.setdefault(extended, block)
    if isinstance(statement.value, core.ClosureValue) and not statement.written:
        w.signatures[statement.value.type] = None
    w.open_temporaries()
    variable = plain_variable(statement.pattern, statement.type)
    is_discarded = type(statement.pattern) is Wildcard and not isinstance(statement.value, core.PLACES)
    source = _initial_value(w, statement, is_plain=variable is not None or is_discarded)
    if statement.otherwise:
        matched = w.flow.frontier
        condition(w, statement.otherwise)
        w.flow.frontier = matched
    # The variables belong to the block, though they are bound before the statement's temporaries end.
    w.flow.scopes.append(block)
    if variable:
        declare(w, variable, source.regions, has_value=statement.value is not None)
    elif statement.value:
        bind(w, statement.pattern, source, statement.span)
    else:
        declare_parts(w, statement.pattern, source)
    w.flow.scopes.pop()
    w.close_temporaries()
    w.flow.end_statement(start)


def _initial_value(w: Walk, statement: core.Let, is_plain: bool) -> Place:
    term, written, initial = statement.type, statement.written, statement.value
    annotated = Cause("annotation", statement.span)
    named = w.written(written, term, annotated) if written and names_a_lifetime(written) else ()
    found = None
    if initial and not is_plain:
        found = expressions.place(w, initial)
        if not named:
            return found
    elif initial and not named and any(w.positions.shape(term).bindable):
        found = Place(initial.type, expressions.value(w, initial))
    typed = (
        term,
        w.graph.fresh(term, named or (found and w.positions.transfer(found.regions, found.type, term)) or ()),
    )
    if found:
        w.graph.subtype((found.type, found.regions), typed, Cause("assignment", statement.span))
    elif initial:
        expressions.store(w, initial, Target(typed, "assignment"))
    w.annotate(typed, written, annotated)
    return found.part(typed) if found else Place(*typed)


def _test(w: Walk, expr: core.Expr) -> list[int]:
    """Evaluate the condition of an `if` or `while` and open the scope of its variables. Give the way if it fails."""
    if not isinstance(expr, core.Matches):
        condition(w, expr)
        w.flow.open()
        return w.flow.frontier
    scrutinee = _scrutinee(w, expr.scrutinee)
    failed = w.flow.frontier
    w.flow.open()
    bind(w, expr.pattern, scrutinee, expr.span)
    return failed


def _scrutinee(w: Walk, expr: core.Expr) -> Place:
    found = expressions.place(w, expr)
    if found.root and found.root.boundary == w.frames[-1].boundary:
        w.touch(found, expr.span)
    return found


def _if(w: Walk, expr: core.If, target: Target) -> None:
    failed = _test(w, expr.condition)
    scoped(w, expr.then, target)
    w.flow.close(target.typed[1])
    taken, w.flow.frontier = w.flow.frontier, failed
    if expr.otherwise:
        scoped(w, expr.otherwise, target)
    w.flow.join(taken)


def _match(w: Walk, expr: core.Match, target: Target) -> None:
    scrutinee = _scrutinee(w, expr.scrutinee)
    untried, finished = w.flow.frontier, []
    for arm in expr.arms:
        w.flow.frontier = untried
        w.flow.open()
        if type(arm.pattern) is not Wildcard:
            bind(w, arm.pattern, scrutinee, arm.span)
        if arm.guard:
            condition(w, arm.guard)
        scoped(w, arm.body, target)
        w.flow.close(target.typed[1])
        finished += w.flow.frontier
    w.flow.frontier = []
    w.flow.join(finished)


def _while(w: Walk, expr: core.While, target: Target) -> None:
    way_out = w.exits[expr.label] = Exit(len(w.flow.scopes), target, w.flow.step())
    w.open_temporaries()
    if expr.condition:
        way_out.frontier += _test(w, expr.condition)
    else:
        w.flow.open()
    condition(w, expr.body)
    w.flow.close()
    w.close_temporaries()
    w.flow.loop_back(way_out.head)
    w.flow.join(way_out.frontier)


def _for(w: Walk, expr: core.For, target: Target) -> None:
    iterator = (expr.iterator.type, expressions.value(w, expr.iterator))
    *_, (_, receiver), (option, item) = calls.signature(w, expr.advance, expr.iterator.span)
    if len(receiver) == len(iterator[1]) + 1:
        w.graph.subtype(iterator, (iterator[0], receiver[1:]), Cause("step", expr.iterator.span))
    way_out = w.exits[expr.label] = Exit(len(w.flow.scopes), target, w.flow.step())
    way_out.frontier += w.flow.frontier
    w.flow.open()
    bind(w, expr.pattern, Place(option.args[0], item), expr.span)
    condition(w, expr.body)
    w.flow.close()
    w.flow.loop_back(way_out.head)
    w.flow.join(way_out.frontier)


def _jump(w: Walk, expr: core.Jump, _: Target) -> None:
    way_out = w.exits[expr.label] if expr.label else w.frames[-1].returns
    if expr.value:
        expressions.store(w, expr.value, way_out.target)
    w.flow.leave(way_out.depth, way_out.target.typed[1] if expr.value else ())
    if expr.kind == "continue":
        w.flow.loop_back(way_out.head)
    way_out.frontier += w.flow.frontier
    w.flow.frontier = []


BRANCHING: dict[type[core.Expr], Callable[[Walk, Any, Target], None]] = {
    core.Block: _block,
    core.If: _if,
    core.Match: _match,
    core.While: _while,
    core.For: _for,
    core.Jump: _jump,
}
