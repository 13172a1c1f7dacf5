"""Finding the few impls that may fit a type, among many."""

from collections.abc import Sequence

from semantics.model import types as ty
from semantics.model.declarations import ImplDef
from semantics.model.types import Type
from semantics.rules.environment import instantiate

_Path = tuple[int, ...]
"""A place in a header: the subject or an argument of the trait, and then an argument of each constructor in turn."""
_RIGID = (ty.Adt, ty.Prim, ty.Ref, ty.Tuple, ty.Slice, ty.Array, ty.Const, ty.Variant, ty.AnonEnum)
_MAY_CHANGE = ty.HAS_PARAM | ty.HAS_INFER | ty.HAS_PROJECTION | ty.HAS_OPAQUE | ty.HAS_ERROR
_FEW = 4
_MOST_PLACES = 32


def head_key(subject: Type) -> object:
    """What an impl's subject and a type must share for the impl to apply, or None if the subject may be anything."""
    if type(subject) in (ty.Param, ty.Projection, ty.Union, ty.ErrorType):
        return None
    return subject.args[0].label if type(subject) is ty.Dyn else subject.head


class ImplIndex:
    """Impls in the order written. They are grouped by their constructor at each place that has been asked about."""

    def __init__(self) -> None:
        self.all: list[ImplDef] = []
        self._groups: dict[_Path, dict[object, list[int]]] = {}

    def add(self, impl: ImplDef) -> None:
        for path, groups in self._groups.items():
            groups.setdefault(_head_at(impl, path), []).append(len(self.all))
        self.all.append(impl)

    def fitting(self, wanted: Sequence[Type]) -> list[ImplDef]:
        """All whose header may unify with a subject and a trait's arguments, going by the place that tells most."""
        if len(self.all) <= _FEW:
            return self.all
        same: Sequence[int] = range(len(self.all))
        open_there: Sequence[int] = ()
        places: list[tuple[_Path, Type]] = [((position,), term) for position, term in enumerate(wanted)]
        for path, term in places:
            if (head := _head(term)) is not None:
                groups = self._grouped_at(path)
                found = groups.get(head, ()), groups.get(None, ())
                if sum(map(len, found)) < len(same) + len(open_there):
                    same, open_there = found
            if type(term) in _RIGID:
                inner = term.args[: max(_MOST_PLACES - len(places), 0)]
                places += [((*path, position), arg) for position, arg in enumerate(inner)]
        return [self.all[position] for position in sorted([*same, *open_there])]

    def _grouped_at(self, path: _Path) -> dict[object, list[int]]:
        if path not in self._groups:
            groups = self._groups[path] = {}
            for position, impl in enumerate(self.all):
                groups.setdefault(_head_at(impl, path), []).append(position)
        return self._groups[path]


def _head_at(impl: ImplDef, path: _Path) -> object:
    """None where the header may fit anything. It fits nothing at a place that its constructors do not have."""
    terms: Sequence[Type] = (impl.subject, *(impl.trait.args if impl.trait else ()))
    for depth, position in enumerate(path):
        if position >= len(terms):
            return "absent" if depth else None
        term = terms[position]
        if type(term) not in _RIGID and depth + 1 < len(path):
            return None
        terms = term.args
    return _head(term)


def _head(term: Type) -> object:
    """A set in which nothing can change equals only itself, so it stands as a constructor of its own."""
    if type(term) is ty.Union and not term.flags & _MAY_CHANGE:
        term = instantiate(term, {})
        return term if type(term) is ty.Union else None
    return term.head if type(term) in _RIGID else None
