"""Which places may be changed or borrowed, and when variables have a value. Moves and aliasing are not checked."""

from semantics.checker.survey import Survey
from semantics.diagnostics import Diagnostic
from semantics.model import core
from semantics.model.declarations import ConstDef, FunctionDef, Program
from semantics.model.types import Adt


def check_places(program: Program, definition: FunctionDef | ConstDef, survey: Survey) -> list[Diagnostic]:
    """The errors in a well-typed body."""
    if not _may_misuse_a_place(program, survey):
        return []
    from semantics.checker.places.initialization import Initialization

    body, walk = survey.body, Initialization(program, definition)
    if isinstance(definition, FunctionDef):
        for pattern, term in zip(body.params, definition.params, strict=True):
            walk.mutability.check_parameter(pattern, term)
    walk.visit(body.value)
    return [*walk.errors.values(), *walk.mutability.errors()]


def _may_misuse_a_place(program: Program, survey: Survey) -> bool:
    """Whether a body changes a place, declares a variable without a value, or may borrow from a packed struct."""
    if core.Assignment in survey.kinds or "ref mut" in survey.borrowing_modes:
        return True
    for borrow in survey.all(core.Borrow):
        if borrow.mutable or _is_laid_out(program, borrow.operand):
            return True
    for block in survey.all(core.Block):
        for statement in block.statements:
            if type(statement) is core.Let and statement.value is None:
                return True
    return False


def _is_laid_out(program: Program, place: core.Expr) -> bool:
    """Whether a place is part of a struct with a `repr`."""
    while type(place) is core.Field or type(place) is core.Index:
        place = place.base
        if type(place.type) is Adt and program.adt(place.type.name).repr:
            return True
    return False
