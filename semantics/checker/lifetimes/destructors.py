"""Which of a value's borrows its destructor may use."""

from semantics.checker.lifetimes import schemes
from semantics.checker.lifetimes.positions import Regions, without_variant
from semantics.checker.lifetimes.requirements import FIRST_LOCAL
from semantics.checker.lifetimes.schemes import Schemes, Typed
from semantics.checker.lifetimes.screening import has_prying_destructor
from semantics.model import types as ty
from semantics.model.types import Bound, Type
from semantics.prelude.roles import RECEIVER_POINTERS
from semantics.rules.environment import environment
from semantics.rules.names import COPY
from semantics.rules.traits.queries import implements

_DEEPEST = 16


def used_by_destructor(known: Schemes, typed: Typed) -> Regions:
    term, regions = typed
    return () if type(term) is ty.Ref else tuple([regions[index] for index in _used_positions(known, term, 0)])


def _used_positions(known: Schemes, term: Type, depth: int) -> list[int]:
    found: dict[Type, list[int]] = known.program.memo.setdefault(_used_positions, {})
    if term not in found:
        found[term] = []
        if depth < _DEEPEST and known.positions.width(term):
            found[term] = sorted(set(_search(known, without_variant(term), depth)))
    return found[term]


def _search(known: Schemes, term: Type, depth: int) -> list[int]:
    every = tuple(range(known.positions.width(term)))
    parts: list[Typed] = []
    match term:
        case ty.Dyn():
            return list(every)
        case ty.Opaque():
            return [] if implements(environment(known.program, known.generics), term, Bound(COPY)) else list(every)
        case ty.Adt("std::mem::ManuallyDrop") | ty.Array(_, ty.Const(0)):
            pass
        case ty.Adt(name) if name not in RECEIVER_POINTERS:
            if has_prying_destructor(known.program, term):
                return list(every)
            for variant in range(len(known.program.adt(name).variants)):
                fields = known.get(schemes.fields, term, detail=variant).types
                parts += [(field, tuple([each - FIRST_LOCAL for each in regions])) for field, regions in fields]
        case ty.Adt() | ty.Tuple() | ty.Array() | ty.Slice() | ty.Union() | ty.AnonEnum():
            parts = list(zip(term.args, known.positions.split(term, every), strict=True))
    used = (places[index] for part, places in parts for index in _used_positions(known, part, depth + 1))
    return [index for index in used if 0 <= index < len(every)]
