"""Method calls on a variable that mean the same whatever type is put for it."""

from semantics.checker.bodies import autoderef
from semantics.checker.bodies.context import Context
from semantics.checker.bodies.signatures import fresh_arguments
from semantics.model import core
from semantics.model import types as ty
from semantics.model.declarations import FunctionDef
from semantics.model.types import SELF, Type
from semantics.prelude.coverage import std_has_member
from semantics.resolve.targets import FunctionPath


def sole_method(cx: Context, name: str) -> FunctionDef | None:
    """The one method of this name, if nothing can shadow it and its signature is the same for every `Self`."""
    traits = cx.scope.all_traits_with(name)
    if len(traits) != 1 or traits[0].startswith("std::") or not cx.scope.has_trait(traits[0]):
        return None
    trait = cx.program.trait(traits[0])
    if name not in trait.functions or any(name in impl.functions for impl in cx.program.impls if not impl.trait):
        return None
    subjects = [_behind_references(impl.subject) for impl in cx.program.impls_of(trait.name)]
    if any(isinstance(each, ty.Param | ty.Projection) or std_has_member(each, name) for each in subjects):
        return None
    method = cx.program.function(trait.functions[name])
    if not method.has_receiver or _behind_references(method.params[0]) is not SELF:
        return None
    is_generic = any(type(param) is not ty.Lifetime for param in method.generics.params[1:])
    has_own_bounds = len(method.generics.predicates) > 1
    mentions_self = SELF in ty.subterms(*method.params[1:], method.result)
    return None if is_generic or has_own_bounds or mentions_self else method


def _behind_references(term: Type) -> Type:
    return _behind_references(term.target) if type(term) is ty.Ref else term


def call_on(cx: Context, method: FunctionDef, receiver: core.Expr) -> tuple[FunctionPath, core.Expr] | None:
    """The method and its adjusted receiver, if that is a variable's type or the very reference that it takes."""
    found, wanted = cx.current(receiver.type), method.params[0]
    if type(found) is ty.Ref and found.head == wanted.head:
        found = found.target
    elif type(wanted) is ty.Ref and type(found) is not ty.Ref:
        receiver = autoderef.borrow(receiver, wanted.mutable)
    elif type(found) is ty.Ref:
        return None
    if not isinstance(found, ty.Param | ty.Union) or not found.flags & ty.HAS_PARAM:
        return None
    return FunctionPath(method, (found, *fresh_arguments(cx, method.generics)[1:])), receiver
