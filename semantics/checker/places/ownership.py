"""Which variable owns a place, which types have something to drop, and which may change behind a shared reference."""

from collections.abc import Iterator

from semantics.checker.bodies.library import STRING, VEC
from semantics.checker.lifetimes.screening import has_destructor
from semantics.limits import MONOMORPHIZATION_DEPTH
from semantics.model import core
from semantics.model import types as ty
from semantics.model.patterns import Variable
from semantics.model.types import Type
from semantics.prelude.roles import CELLS, UNSIZING_POINTERS
from semantics.rules.environment import Environment, instantiate
from semantics.rules.names import COPY
from semantics.rules.traits.queries import implements, normalize

_ON_THE_HEAP = (*UNSIZING_POINTERS, VEC, STRING)
_MANUALLY_DROP = "std::mem::ManuallyDrop"
_UNKNOWN = (ty.Param, ty.Projection, ty.Opaque, ty.Dyn)


def owner_of(place: core.Expr) -> Variable | None:
    """The variable of which a place is part."""
    while type(place) is core.Field or type(place) is core.Index:
        place = place.base
    return place.variable if type(place) is core.Local else None


def needs_drop(env: Environment, term: Type) -> bool:
    return any(
        has_own_destructor(env, part) or (isinstance(part, _UNKNOWN) and not implements(env, part, ty.Bound(COPY)))
        for part in _held(env, term, _MANUALLY_DROP)
    )


def has_own_destructor(env: Environment, term: Type) -> bool:
    return type(term) is ty.Adt and (term.name in _ON_THE_HEAP or has_destructor(env.program, term))


def may_hold_a_cell(env: Environment, term: Type) -> bool:
    return any(part.label in CELLS or isinstance(part, _UNKNOWN) for part in _held(env, term))


def _held(env: Environment, term: Type, *sealed: str) -> Iterator[Type]:
    """A type, and those that lie in its own bytes. It is not looked inside those that are `sealed`."""
    seen: set[Type] = set()
    pending = [(term, 0)]
    while pending:
        part, depth = pending.pop()
        if part in seen or depth > MONOMORPHIZATION_DEPTH:
            continue
        seen.add(part)
        yield part
        match part:
            case ty.Adt(name, args) if name not in _ON_THE_HEAP and name not in sealed:
                adt = env.program.adt(name)
                values = adt.generics.bind(args)
                fields = [field.type for variant in adt.variants for field in variant.fields]
                pending += [(normalize(env, instantiate(each, values)), depth + 1) for each in fields]
            case ty.Array(_, ty.Const(0)):
                pass
            case ty.Array() | ty.Slice() | ty.Variant():
                pending.append((part.args[0], depth))
            case ty.Tuple() | ty.Union() | ty.AnonEnum():
                pending += [(each, depth) for each in part.args]
