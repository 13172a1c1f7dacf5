"""One body's walk, and then the checks on what it gathered."""

from semantics.checker.lifetimes import calls
from semantics.checker.lifetimes.borrows import BorrowCheck
from semantics.checker.lifetimes.outlives import OutlivesCheck
from semantics.checker.lifetimes.positions import WIDEST, TooWide
from semantics.checker.lifetimes.schemes import Schemes
from semantics.checker.lifetimes.signatures import inner_signature
from semantics.checker.lifetimes.state import Exit, Frame, Target, Walk
from semantics.checker.lifetimes.temporaries import borrowed_in
from semantics.diagnostics import Diagnostic
from semantics.model import core
from semantics.model.declarations import ConstDef, FunctionDef, Program


def check_body(program: Program, definition: FunctionDef | ConstDef, body: core.Body) -> list[Diagnostic]:
    w = Walk(Schemes(program, definition.generics))
    if isinstance(definition, ConstDef):
        w.extended, w.is_in_const = dict.fromkeys(borrowed_in(body.value)), True
    try:
        signature = inner_signature(w, definition, body.value)
        result = Target(signature[-1], "annotation" if isinstance(definition, ConstDef) else "return")
        calls.enter(w, Frame(w.graph.free, Exit(0, result)), body.params, signature, body.value)
        outlives = OutlivesCheck(w, definition)
        errors = [*outlives.errors(), *BorrowCheck(w).errors()]
    except TooWide:
        message = f"the lifetimes in this item are not checked, as one of its types has more than {WIDEST}"
        return [Diagnostic(None, message, definition.span, severity="warning")]
    body.conditions += outlives.conditions
    return errors
