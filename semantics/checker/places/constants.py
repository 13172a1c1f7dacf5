"""What the value of a const or static may not point to, and what a `const fn` may not drop."""

from collections.abc import Iterator

from semantics.checker.lifetimes.screening import has_destructor
from semantics.checker.lifetimes.temporaries import CELLS, borrowed_in
from semantics.diagnostics import Diagnostic
from semantics.model import core
from semantics.model import types as ty
from semantics.model.declarations import ConstDef, FunctionDef, Program
from semantics.model.patterns import Binding, Wildcard
from semantics.model.traversal import children, walk
from semantics.rules.environment import environment
from semantics.rules.names import COPY
from semantics.rules.traits.queries import implements

_BUILDERS = (core.Construct, core.Sequence, core.Repeat, core.Coerce)


def check_constant(program: Program, definition: FunctionDef | ConstDef, body: core.Body) -> Iterator[Diagnostic]:
    if isinstance(definition, FunctionDef):
        yield from _unused_parameters(program, definition, body)
    elif not definition.is_mutable:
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


def _holds_a_cell(expr: core.Expr) -> bool:
    is_built = isinstance(expr, _BUILDERS) or (
        isinstance(expr, core.Call) and type(expr.callee) is core.ConstructorValue
    )
    return expr.type.label in CELLS or (is_built and any(map(_holds_a_cell, children(expr))))


def _unused_parameters(program: Program, function: FunctionDef, body: core.Body) -> Iterator[Diagnostic]:
    """A parameter that is never mentioned is surely dropped. Other drops depend on moves, which are not followed."""
    parts = walk(body.value)
    if any(part.type is ty.NEVER for part in parts) or not function.syntax:
        return
    mentioned = {part.variable for part in parts if isinstance(part, core.Local)}
    env = environment(program, function.generics)
    for pattern, term, node in zip(body.params, function.params, function.syntax.params, strict=True):
        if isinstance(pattern, Wildcard) or (isinstance(pattern, Binding) and pattern.variable not in mentioned):
            is_opaque = type(term) is ty.Param and not implements(env, term, ty.Bound(COPY))
            if is_opaque or (isinstance(term, ty.Adt) and has_destructor(program, term)):
                message = f"destructor of `{term}` cannot be evaluated at compile-time"
                yield Diagnostic("E0493", message, node.pattern.span, help="take it by reference, or return it")
