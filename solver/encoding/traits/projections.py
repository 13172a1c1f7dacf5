"""`<S as Trait>::Name`, as the type that it stands for or as a variable that is tied to it."""

from typing import TYPE_CHECKING

from semantics.model.types import Bound, Projection, Type
from semantics.rules.names import SIZED
from solver.encoding.terms import HAS_UNNAMED, Unknown, is_open
from solver.encoding.traits.bounds import equating
from solver.smtlib import Fails, Holds, Inexact, implies

if TYPE_CHECKING:
    from solver.encoding.encoder import Encoder


def project(cx: "Encoder", projection: Projection) -> Type:
    """The normal form of a projection of normal terms. With no impl, or only a bound, it is a type of its own."""
    traits = cx.traits
    if projection in traits.projecting:
        return projection
    if projection.flags & HAS_UNNAMED:
        raise Inexact("an impl looks into an associated type of a type that is not named")
    traits.projecting.add(projection)
    try:
        ways = () if type(projection.subject) is Unknown else traits.ways(projection.subject, projection.bound)
        first = next((way for way in ways if type(way.applies) is not Fails), None)
        if first and first.associated and type(first.applies) is Holds:
            return cx.normal(first.associated(projection.name))
    finally:
        traits.projecting.remove(projection)
    return _variable_for(cx, projection) if is_open(projection) else projection


def _variable_for(cx: "Encoder", projection: Projection) -> Type:
    if cx.static(projection) is not projection:
        raise Inexact("an associated type depends on both a variable and a lifetime")
    subject, trait = projection.subject, projection.bound
    promised = cx.program.trait(trait.name).associated_types.get(projection.name, ())
    is_sized = any(getattr(each, "bound", None) is Bound(SIZED) for each in promised)
    value = cx.universe.part(projection, "value", is_sized=is_sized)

    def is_tied() -> str:
        has_impl = cx.traits.holds(subject, trait)
        cx.script.hints.append(has_impl)
        return implies(has_impl, cx.traits.holds(subject, equating(trait, {projection.name: value})))

    cx.script.leave_open("an associated type is a type of its own where there is no impl")
    cx.script.require_later(is_tied)
    return value
