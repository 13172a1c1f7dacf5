"""Blocks, `let`, conditions, matches, loops and jumps, with the scopes that each ends."""

from collections.abc import Iterator
from itertools import repeat

from semantics.interpreter.forms import Form
from semantics.interpreter.halts import Jump, stuck
from semantics.interpreter.machine import Frame, evaluate, evaluates
from semantics.interpreter.ownership import drop, evaluate_in_scope, release
from semantics.interpreter.patterns import (
    Found,
    alternatives,
    bind,
    bind_value,
    declaration_order,
    declare,
    lend,
    matches,
    try_to_bind,
)
from semantics.interpreter.places import locate
from semantics.interpreter.temporaries import extended_by, extended_in
from semantics.interpreter.tracing import describe_arm
from semantics.interpreter.values import UNSET, Data, Pointer, Storage, Value
from semantics.model import core
from semantics.model.patterns import Binding
from semantics.model.traversal import bindings
from semantics.model.types import Type

_RANGES = ("std::ops::Range", "std::ops::RangeInclusive")


@evaluates(core.Block)
def _block(frame: Frame, block: core.Block) -> Value:
    machine = frame.machine
    variables, temporaries = machine.variables, machine.temporaries
    mark, temporary_mark = len(variables), len(temporaries)
    try:
        for statement in block.statements:
            try:
                if isinstance(statement, core.Let):
                    _let(frame, statement, temporary_mark)
                elif isinstance(unused := evaluate(frame, statement), Data):
                    drop(machine, unused)
            finally:
                if len(temporaries) > temporary_mark:
                    release(machine, temporaries, temporary_mark)
        return evaluate(frame, block.result) if block.result else ()
    except Jump as jump:
        if block.label is None or jump.args[1] is not block.label:
            raise
        return jump.args[2]
    finally:
        if len(variables) > mark:
            release(machine, variables, mark)


def _let(frame: Frame, statement: core.Let, temporary_mark: int) -> None:
    machine, pattern, value = frame.machine, statement.pattern, statement.value
    machine.fuel -= 1
    if value is None:
        for variable in sorted({binding.variable for binding in bindings(pattern)}, key=declaration_order):
            declare(frame, variable, UNSET)
    elif type(pattern) is Binding and pattern.mode == "move" and not pattern.inner and not extended_in(value):
        declare(frame, pattern.variable, evaluate(frame, value))
    elif not try_to_bind(frame, pattern, _initializer(frame, statement, value), frame.forms[value.type]):
        if statement.otherwise is None:
            raise stuck("no-arm", "a value does not match a pattern that was checked to be irrefutable")
        release(machine, machine.temporaries, temporary_mark)
        evaluate(frame, statement.otherwise)


def _initializer(frame: Frame, statement: core.Let, value: core.Expr) -> Pointer:
    """The place to match, with the temporaries that the statement extends moved among the block's variables."""
    machine = frame.machine
    kept: list[Storage] = []
    outer, machine.extended = machine.extended, dict.fromkeys(extended_by(statement), kept)
    try:
        return locate(frame, value)
    finally:
        machine.extended = outer
        machine.variables += kept


def _branch(frame: Frame, condition: core.Expr, body: core.Expr) -> tuple[bool, Value]:
    """Whether the condition holds, and if so the body's value. The bindings of an `if let` end with the body."""
    if type(condition) is not core.Matches:
        holds = evaluate_in_scope(frame, condition)
        return holds, evaluate_in_scope(frame, body) if holds else ()
    place = locate(frame, condition.scrutinee)
    variables = frame.machine.variables
    mark = len(variables)
    try:
        holds = try_to_bind(frame, condition.pattern, place, frame.forms[condition.scrutinee.type])
        return holds, evaluate_in_scope(frame, body) if holds else ()
    finally:
        release(frame.machine, variables, mark)


@evaluates(core.If)
def _if(frame: Frame, expr: core.If) -> Value:
    holds, value = _branch(frame, expr.condition, expr.then)
    return value if holds or expr.otherwise is None else evaluate_in_scope(frame, expr.otherwise)


@evaluates(core.Match)
def _match(frame: Frame, expr: core.Match) -> Value:
    machine = frame.machine
    place, form = locate(frame, expr.scrutinee), frame.forms[expr.scrutinee.type]
    for arm in expr.arms:
        machine.fuel -= 1
        found: Found = []
        if matches(frame, arm.pattern, place, form, found) and (
            not arm.guard or _guard(frame, arm, place, form, found)
        ):
            if frame.is_traced and expr.spelling == "match":
                frame.note(arm.span, describe_arm(expr, arm, place, form))
            mark = len(machine.variables)
            try:
                if found:
                    bind(frame, found)
                return evaluate_in_scope(frame, arm.body)
            finally:
                if found:
                    release(machine, machine.variables, mark)
    raise stuck("no-arm", f"no arm of the match takes this value of `{form.type}`")


def _guard(frame: Frame, arm: core.Arm, place: Pointer, form: Form, found: Found) -> bool:
    for pattern in alternatives(arm.pattern):
        frame.machine.spend(1)
        found.clear()
        if matches(frame, pattern, place, form, found):
            lend(frame, found)
            if arm.guard is None or evaluate_in_scope(frame, arm.guard):
                return True
    return False


@evaluates(core.While)
def _while(frame: Frame, loop: core.While) -> Value:
    machine = frame.machine
    mark = len(machine.temporaries)
    while True:
        try:
            if loop.condition is None:
                evaluate_in_scope(frame, loop.body)
            elif not _branch(frame, loop.condition, loop.body)[0]:
                return ()
        except Jump as jump:
            kind, label, value = jump.args
            if label is not loop.label:
                raise
            if kind == "break":
                return value
        finally:
            if len(machine.temporaries) > mark:
                release(machine, machine.temporaries, mark)


@evaluates(core.For)
def _for(frame: Frame, loop: core.For) -> Value:
    machine = frame.machine
    temporary_mark, mark = len(machine.temporaries), len(machine.variables)
    try:
        for item, item_type in _items(frame, loop):
            try:
                bind_value(frame, loop.pattern, item, item_type)
                evaluate_in_scope(frame, loop.body)
            except Jump as jump:
                if jump.args[1] is not loop.label:
                    raise
                if jump.args[0] == "break":
                    break
            finally:
                release(machine, machine.variables, mark)
    finally:
        release(machine, machine.temporaries, temporary_mark)
    return ()


def _items(frame: Frame, loop: core.For) -> Iterator[tuple[Value, Type]]:
    """What the loop's iterator yields. A range of integers is counted through directly."""
    place = locate(frame, loop.iterator)
    term = frame.forms[loop.iterator.type].type
    if term.label in _RANGES and type(place.load().fields[0]) is int:
        start, end, *exhausted = place.load().fields
        yield from zip(range(start, start if any(exhausted) else end + len(exhausted)), repeat(term.args[0]))
        return
    advance = frame.function(loop.advance)
    while (item := advance.run(frame.machine, [place])).variant:
        yield item.fields[0], advance.result.type.args[0]


@evaluates(core.Jump)
def _jump(frame: Frame, expr: core.Jump) -> Value:
    raise Jump(expr.kind, expr.label, evaluate(frame, expr.value) if expr.value else ())
