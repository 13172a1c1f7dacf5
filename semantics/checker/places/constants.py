"""What a value that is worked out at compile time may not point to or drop."""

from collections.abc import Iterator

from semantics.checker.lifetimes.temporaries import borrowed_in
from semantics.checker.places.const_drops import ConstDrops
from semantics.checker.places.qualities import HAS_CELL, Qualities
from semantics.diagnostics import Diagnostic
from semantics.model import core
from semantics.model.declarations import ConstDef, FunctionDef, Program
from semantics.model.traversal import walk
from semantics.rules.environment import environment


def check_constant(
    program: Program, definition: FunctionDef | ConstDef, body: core.Body, block: core.Expr | None = None
) -> Iterator[Diagnostic]:
    """For the whole of a const or a `const fn`, or else for one `const` block in a body."""
    value = block or body.value
    env = environment(program, definition.generics)
    is_call = isinstance(definition, FunctionDef) and value is body.value
    values, lasting = Qualities(env, body.parts), set() if is_call else set(borrowed_in(value))
    drops = ConstDrops(env, values, lasting)
    if is_call and isinstance(definition, FunctionDef) and definition.syntax:
        written = [node.pattern.span for node in definition.syntax.params]
        spans = [definition.span] * (len(body.params) - len(written)) + written
        for pattern, term, span in zip(body.params, definition.params, spans, strict=True):
            drops.receive(pattern, term, span)
    yield from drops.errors(value)
    if lasting and not (isinstance(definition, ConstDef) and definition.is_mutable):
        yield from _lasting_borrows(program, values, value, lasting)


def _lasting_borrows(
    program: Program, values: Qualities, value: core.Expr, lasting: set[core.Expr]
) -> Iterator[Diagnostic]:
    advice = "the temporary lasts as long as the program; declare it as a `static` of its own"
    for borrow in walk(value):
        if isinstance(borrow, core.Borrow) and borrow.operand in lasting and _is_temporary(program, borrow.operand):
            if borrow.mutable:
                yield Diagnostic("E0764", "a constant cannot borrow a temporary mutably", borrow.span, help=advice)
            elif values.has(HAS_CELL, borrow.operand):
                yield Diagnostic("E0492", "a constant cannot borrow a temporary with a cell", borrow.span, help=advice)


def _is_temporary(program: Program, expr: core.Expr) -> bool:
    while isinstance(expr, core.Field | core.Index):
        expr = expr.base
    if isinstance(expr, core.ConstValue):
        return not program.const(expr.name).is_static
    return not isinstance(expr, core.Local | core.Deref)
