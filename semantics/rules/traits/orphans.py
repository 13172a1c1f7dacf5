"""Which crate a type belongs to, and so which goals another crate could make true."""

from typing import TYPE_CHECKING

from semantics.model import types as ty
from semantics.model.declarations import Program
from semantics.model.types import Bound, Type
from semantics.rules.names import BOX, FN_TRAITS, SIZED

if TYPE_CHECKING:
    from semantics.rules.traits.inference import Inference


def uncovered(term: Type) -> list[Type]:
    """What `term` counts as for the orphan rule: references and boxes are seen through, and a set is each member."""
    match term:
        case ty.Ref(_, inner) | ty.Variant(inner):
            return uncovered(inner)
        case ty.Adt(name, (inner,)) if name == BOX:
            return uncovered(inner)
        case ty.Union(parts):
            return [each for part in parts for each in uncovered(part)]
    return [term]


def is_local(program: Program, term: Type, crate: str) -> bool:
    """Whether `crate` may implement foreign traits for a type. One member is enough only where a proposal says so."""
    owned = (_crate_of(program, part) == crate for part in uncovered(term))
    return any(owned) if program.dialect.impls_on_sums else all(owned)


def _crate_of(program: Program, term: Type) -> str | None:
    match term:
        case ty.Adt(name):
            return program.adt(name).crate
        case ty.Dyn((bound, *_)) | ty.TraitMember(bound):
            return program.trait(bound.name).crate
    return None


def is_knowable(table: "Inference", subject: Type, trait: Bound, crate: str) -> bool:
    """Whether no crate below could add an impl for the goal, and no new version of one above."""
    program = table.env.program
    inputs = (subject, *trait.args)
    if any(table.is_open(part) for each in inputs for part in uncovered(each)):
        return False
    is_fundamental = trait.name == SIZED or trait.name in FN_TRAITS
    if is_fundamental or program.trait(trait.name).crate == crate:
        return True
    return any(is_local(program, each, crate) for each in inputs)
