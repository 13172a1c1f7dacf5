"""Which places may be changed or borrowed, and when variables have a value. Moves and aliasing are not checked."""

from semantics.checker.places.initialization import Initialization
from semantics.diagnostics import Diagnostic
from semantics.model.core import Body
from semantics.model.declarations import ConstDef, FunctionDef, Program


def check_places(program: Program, definition: FunctionDef | ConstDef, body: Body) -> list[Diagnostic]:
    """The errors in a well-typed body."""
    walk = Initialization(program, definition)
    for pattern, term in zip(
        body.params, definition.params if isinstance(definition, FunctionDef) else (), strict=False
    ):
        walk.mutability.check_parameter(pattern, term)
    walk.visit(body.value)
    found = [*walk.errors.values(), *walk.mutability.errors()]
    if isinstance(definition, ConstDef) or definition.is_const:
        from semantics.checker.places.constants import check_constant

        found += check_constant(program, definition, body)
    return found
