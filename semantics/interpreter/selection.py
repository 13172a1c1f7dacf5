"""Which definition a trait's function or const means, once every parameter is known."""

from typing import Literal

from semantics.model.declarations import ConstDef, FunctionDef, TraitDef
from semantics.model.types import ERASED, SELF, Adt, Bound, Lifetime, Projection, Ref, Type
from semantics.prelude.roles import SHARED_POINTERS
from semantics.records import record
from semantics.rules.environment import Environment, trait_goals
from semantics.rules.names import BOX
from semantics.rules.traits.queries import implements, select
from semantics.rules.traits.selection import Selection

Arguments = tuple[Type, ...]


@record
class Callee:
    """A definition with its arguments. Unless `kind` is `direct`, it is a trait's, and `kind` is its selection's."""

    kind: Literal["direct", "missing", "assumed", "object", "callable", "builtin", "members", "enum"]
    definition: FunctionDef
    args: Arguments


def _select(env: Environment, trait: TraitDef, args: Arguments) -> Selection | None:
    return select(env, args[0], Bound(trait.name, args[1 : len(trait.generics.params)]))


def select_function(env: Environment, name: str, args: Arguments) -> Callee:
    function = env.program.function(name)
    trait = function.owner
    if not isinstance(trait, TraitDef):
        return Callee("direct", function, args)
    chosen = _select(env, trait, args)
    if chosen is None:
        return Callee("missing", function, args)
    if chosen.kind != "impl":
        return Callee(chosen.kind, function, args)
    written = chosen.impl.functions.get(name.rpartition("::")[2]) if chosen.impl else None
    if written is None:
        return Callee("direct", function, args)
    method = env.program.function(written)
    # The two signatures need not have the same lifetimes, but their other parameters correspond.
    given = iter([arg for arg in args[len(trait.generics.params) :] if type(arg) is not Lifetime])
    own = [ERASED if type(param) is Lifetime else next(given) for param in method.generics.params[len(chosen.args) :]]
    return Callee("direct", method, (*chosen.args, *own))


def select_const(env: Environment, name: str, args: Arguments) -> tuple[ConstDef, Arguments]:
    const = env.program.const(name)
    chosen = _select(env, const.owner, args) if isinstance(const.owner, TraitDef) else None
    if chosen and chosen.kind == "enum":
        return select_const(env, name, (chosen.premises[0][0], *chosen.premises[0][1].trait_args))
    written = chosen.impl.consts.get(name.rpartition("::")[2]) if chosen and chosen.impl else None
    return (env.program.const(written), chosen.args) if chosen and written else (const, args)


def arguments_for(env: Environment, callee: Callee, part: Type) -> Arguments:
    """The arguments with which a sum, a variant or a trait object hands a call on to the type that it holds."""
    trait = callee.definition.owner
    chosen = _select(env, trait, callee.args) if isinstance(trait, TraitDef) else None
    for subject, bound in chosen.premises[: chosen.forwarded] if chosen else ():
        if subject is part:
            return (part, *bound.trait_args, *callee.args[1 + len(bound.trait_args) :])
    return (part, *callee.args[1:])


def receiver_positions(function: FunctionDef) -> list[int]:
    """The parameters on which an automatic impl can dispatch: `Self`, or a pointer to it."""
    trait = function.owner
    defaults = trait.generics.defaults if isinstance(trait, TraitDef) else {}
    return [
        position
        for position, param in enumerate(function.params)
        if pointee(param) is SELF or defaults.get(pointee(param)) is SELF
    ]


def pointee(term: Type) -> Type:
    match term:
        case Ref(_, target):
            return target
        case Adt(name, (target,)) if name == BOX or name in SHARED_POINTERS:
            return target
    return term


def prefers_default(env: Environment, callee: Callee, part: Type) -> bool:
    """Whether a provided method runs on the sum itself, because the member's would not have the signature needed."""
    function = callee.definition
    if not function.has_body:
        return False
    receivers = receiver_positions(function)
    others = [param for position, param in enumerate(function.params) if position not in receivers]
    if any(map(mentions_self, others)) or (function.result is not SELF and mentions_self(function.result)):
        return True
    values = function.generics.bind(arguments_for(env, callee, part))
    return not all(implements(env, *goal) for goal in trait_goals(function.generics.predicates, values))


def mentions_self(term: Type) -> bool:
    return term is SELF or (type(term) is not Projection and any(map(mentions_self, term.args)))
