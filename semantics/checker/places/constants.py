"""What the value of a const or static may not point to, and what no code may drop at compile time."""

from collections.abc import Iterator

from semantics.checker.bodies.library import BOX, STRING, VEC
from semantics.checker.const_contexts import evaluated_parts
from semantics.checker.lifetimes.screening import has_destructor
from semantics.checker.lifetimes.temporaries import borrowed_in
from semantics.diagnostics import Diagnostic, Span
from semantics.model import core
from semantics.model import types as ty
from semantics.model.declarations import ConstDef, FunctionDef, Program
from semantics.model.patterns import Binding, Pattern, Wildcard
from semantics.model.traversal import children, walk
from semantics.prelude.roles import CELLS
from semantics.rules.environment import Environment, environment
from semantics.rules.names import COPY
from semantics.rules.traits.queries import implements

_BUILDERS = (core.Construct, core.Sequence, core.Repeat, core.Coerce)


def check_constant(program: Program, definition: FunctionDef | ConstDef, body: core.Body) -> Iterator[Diagnostic]:
    yield from _sure_drops(program, definition, body)
    if isinstance(definition, ConstDef) and not definition.is_mutable:
        yield from _lasting_borrows(program, body.value)


def _lasting_borrows(program: Program, value: core.Expr) -> Iterator[Diagnostic]:
    lasting = set(borrowed_in(value))
    for borrow in walk(value) if lasting else ():
        if isinstance(borrow, core.Borrow) and borrow.operand in lasting and _is_temporary(program, borrow.operand):
            advice = "the temporary lasts as long as the program; declare it as a `static` of its own"
            if borrow.mutable:
                yield Diagnostic("E0764", "a constant cannot borrow a temporary mutably", borrow.span, help=advice)
            elif _holds_a_cell(borrow.operand):
                yield Diagnostic("E0492", "a constant cannot borrow a temporary with a cell", borrow.span, help=advice)


def _is_temporary(program: Program, expr: core.Expr) -> bool:
    while isinstance(expr, core.Field | core.Index):
        expr = expr.base
    if isinstance(expr, core.ConstValue):
        return not program.const(expr.name).is_static
    return not isinstance(expr, core.Local | core.Deref)


def _is_built(expr: core.Expr) -> bool:
    return isinstance(expr, _BUILDERS) or (isinstance(expr, core.Call) and type(expr.callee) is core.ConstructorValue)


def _holds_a_cell(expr: core.Expr) -> bool:
    return expr.type.label in CELLS or (_is_built(expr) and any(map(_holds_a_cell, children(expr))))


def _sure_drops(program: Program, definition: FunctionDef | ConstDef, body: core.Body) -> Iterator[Diagnostic]:
    """A value that is discarded, or bound and never mentioned, is surely dropped. Moves are not followed."""
    parts = walk(body.value)
    if any(part.type is ty.NEVER for part in parts):
        return
    mentioned = {part.variable for part in parts if isinstance(part, core.Local)}
    env = environment(program, definition.generics)

    def is_unused(pattern: Pattern) -> bool:
        return type(pattern) is Wildcard or (type(pattern) is Binding and pattern.variable not in mentioned)

    dropped: list[tuple[ty.Type, Span]] = []
    if isinstance(definition, FunctionDef) and definition.syntax:
        for pattern, term, node in zip(body.params, definition.params, definition.syntax.params, strict=True):
            if is_unused(pattern) and _needs_drop(env, term):
                dropped.append((term, node.pattern.span))
    for block in evaluated_parts(body.value):
        for statement in block.statements if isinstance(block, core.Block) else ():
            if not isinstance(statement, core.Let):
                dropped += [(statement.type, statement.span)] if _makes_a_destructor(env, statement) else []
            elif statement.value and is_unused(statement.pattern) and _makes_a_destructor(env, statement.value):
                owner = statement.pattern.variable if type(statement.pattern) is Binding else statement.value
                dropped.append((statement.type, owner.span))
    for term, span in dropped:
        message = f"destructor of `{term}` cannot be evaluated at compile-time"
        yield Diagnostic("E0493", message, span, help="return the value, or work with a reference to it")


def _needs_drop(env: Environment, term: ty.Type) -> bool:
    if isinstance(term, ty.Tuple):
        return any(_needs_drop(env, element) for element in term.args)
    if type(term) is ty.Param:
        return not implements(env, term, ty.Bound(COPY))
    return isinstance(term, ty.Adt) and (term.name in (BOX, VEC, STRING) or has_destructor(env.program, term))


def _makes_a_destructor(env: Environment, expr: core.Expr) -> bool:
    """Like rustc, judge a literal by its parts, so that `None` needs no drop whatever its type."""
    if isinstance(expr, core.Local | core.Deref | core.Field | core.Index | core.ConstValue):
        return False
    if isinstance(expr.type, ty.Adt | ty.Param) and _needs_drop(env, expr.type):
        return True
    is_literal = _is_built(expr) and not isinstance(expr, core.Repeat)
    return is_literal and any(_makes_a_destructor(env, part) for part in children(expr))
