"""Which traits each value of `auto-impl` lets a sum have from its members."""

from typing import TYPE_CHECKING

from semantics.model import types as ty
from semantics.model.declarations import FunctionDef, TraitDef
from semantics.model.judgments import Implements
from semantics.model.types import SELF, Bound, Type
from semantics.rules.names import AUTO_TRAITS, SIZED

if TYPE_CHECKING:
    from solver.encoding.encoder import Encoder


def is_forwarded(cx: "Encoder", trait: str) -> bool:
    reading, memo = cx.dialect.auto_impl, cx.program.memo
    if reading in ("all", "none"):
        return reading == "all"
    if (is_forwarded, trait) not in memo:
        test = _is_object_safe if reading == "object-safe" else _is_dispatchable
        memo[is_forwarded, trait] = all(test(cx, cx.program.trait(name)) for name in _family(cx, Bound(trait)))
    return bool(memo[is_forwarded, trait])


def _family(cx: "Encoder", bound: Bound) -> list[str]:
    return [each.name for each in cx.traits.bounds.implied(SELF, bound)]


def _methods(cx: "Encoder", trait: TraitDef) -> list[FunctionDef]:
    return [cx.program.function(path) for path in trait.functions.values()]


def _bounds_on(method: FunctionDef, subjects: tuple[Type, ...]) -> list[Bound]:
    return [each.bound for each in method.generics.predicates if type(each) is Implements and each.subject in subjects]


def _own_params(method: FunctionDef) -> tuple[Type, ...]:
    return method.generics.params[method.generics.inherited :]


def _is_object_safe(cx: "Encoder", trait: TraitDef) -> bool:
    promised = [each.bound for listed in trait.associated_types.values() for each in listed if type(each) is Implements]
    arguments = [arg for bound in (*trait.supertraits, *promised) for arg in bound.trait_args]
    if trait.name == SIZED or trait.consts or _uses_self(*arguments):
        return False
    return all(
        method.has_receiver
        and _points_to_self(method.params[0])
        and not _uses_self(*method.params[1:], method.result, *_where_clause(method, trait))
        and all(type(param) is ty.Lifetime for param in _own_params(method))
        for method in _methods(cx, trait)
        if not any(SIZED in _family(cx, bound) for bound in _bounds_on(method, (SELF,)))
    )


def _points_to_self(receiver: Type) -> bool:
    pointer = receiver.args[0] if receiver.head == (ty.Adt, "std::pin::Pin", 1) else receiver
    return SELF in (pointer, *pointer.args)


def _where_clause(method: FunctionDef, trait: TraitDef) -> list[Type]:
    """The types and bounds in what a method asks for, beyond what a trait object can promise."""
    asked = [
        each
        for each in method.generics.predicates
        if type(each) is Implements and each not in trait.generics.predicates
    ]
    return [
        part
        for each in asked
        if each.bound.name not in (trait.name, *AUTO_TRAITS)
        for part in (each.subject, each.bound)
    ]


def _is_dispatchable(cx: "Encoder", trait: TraitDef) -> bool:
    return not trait.consts and all(
        method.has_receiver
        and not _uses_self(*method.params[1:], *_bounds_on(method, _own_params(method)))
        and (method.result is SELF or not _uses_self(method.result))
        for method in _methods(cx, trait)
        if not method.has_body
    )


def _uses_self(*terms: Type) -> bool:
    """Whether `Self` occurs, other than in `Self::Name`."""

    def hide(part: Type) -> Type | None:
        return ty.UNIT if type(part) is ty.Projection and part.subject is SELF else None

    return SELF in ty.subterms(*[ty.rewrite(term, ty.HAS_PROJECTION, hide) for term in terms])
