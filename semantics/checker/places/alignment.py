"""References to the fields of packed structs."""

from semantics.diagnostics import Diagnostic, Unsupported
from semantics.model import core
from semantics.model import types as ty
from semantics.model.declarations import Program
from semantics.rules.environment import environment


def misaligned(program: Program, borrow: core.Borrow) -> Diagnostic | None:
    place = borrow.operand
    while isinstance(place, core.Field | core.Index):
        place = place.base
        for hint in program.adt(place.type.name).repr if isinstance(place.type, ty.Adt) else ():
            if hint.startswith("packed") and _alignment(program, borrow) > int(hint.strip("packed()") or 1):
                advice = "copy the field to a variable, and borrow that"
                return Diagnostic("E0793", "reference to field of packed struct is unaligned", borrow.span, help=advice)
    return None


def _alignment(program: Program, borrow: core.Borrow) -> int:
    from semantics.rules.layouts import layout_of

    term = borrow.operand.type
    if term.flags & ty.HAS_PARAM or type(term) in (ty.Slice, ty.Dyn) or term is ty.STR:
        raise Unsupported("a reference to a generic or unsized field of a packed struct", borrow.span)
    return layout_of(environment(program), term).align
