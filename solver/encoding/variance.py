"""Variance, as the set of directions in which a lifetime must outlive its counterpart."""

from collections.abc import Sequence

from semantics.model import types as ty
from semantics.model.declarations import Program
from semantics.model.types import Type

Variance = int
UNRELATED, LONGER, SHORTER, EQUAL = 0, 1, 2, 3

_DECLARED = {"std::marker::PhantomData": LONGER, "std::cell::Cell": EQUAL, "std::cell::RefCell": EQUAL}
"""Library types whose variance does not follow from their fields."""


def compose(outer: Variance, inner: Variance) -> Variance:
    """The variance of a position at `inner` within one at `outer`."""
    flipped = (LONGER if inner & SHORTER else 0) | (SHORTER if inner & LONGER else 0)
    return (inner if outer & LONGER else 0) | (flipped if outer & SHORTER else 0)


class Variances:
    """The variance of each constructor. For structs and enums it is the least fixed point over their fields."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self._adts: dict[str, list[Variance]] = {}
        self._is_solving = False

    def of_arguments(self, term: Type) -> Sequence[Variance]:
        match term:
            case ty.Adt(name, args) if args:
                return self._of_adt(name)
            case ty.Ref(_, _, mutable):
                return LONGER, EQUAL if mutable else LONGER
            case ty.FnPointer(params):
                return *[SHORTER] * len(params), LONGER
            case ty.Dyn(bounds):
                return *[EQUAL] * len(bounds), LONGER
            case ty.Tuple() | ty.Slice() | ty.Array() | ty.Union() | ty.AnonEnum() | ty.Variant():
                return [LONGER] * len(term.args)
        return [EQUAL] * len(term.args)

    def _of_adt(self, name: str) -> list[Variance]:
        if name not in self._adts:
            self._adts[name] = [_DECLARED.get(name, UNRELATED)] * len(self.program.adt(name).generics.params)
            if not self._is_solving:
                self._solve()
        return self._adts[name]

    def _solve(self) -> None:
        self._is_solving = True
        before = None
        while before != self._adts:
            before = dict(self._adts)
            for name, variances in before.items():
                found = self._uses_in_fields(name)
                params = self.program.adt(name).generics.params
                self._adts[name] = [old | found.get(param, 0) for old, param in zip(variances, params, strict=True)]
        self._is_solving = False

    def _uses_in_fields(self, name: str) -> dict[Type, Variance]:
        definition = self.program.adt(name)
        found = dict.fromkeys(definition.generics.const_types, EQUAL)
        pending = [(field.type, LONGER) for variant in definition.variants for field in variant.fields]
        while pending:
            term, variance = pending.pop()
            if variance & ~found.get(term, UNRELATED):
                found[term] = found.get(term, UNRELATED) | variance
                positions = zip(term.args, self.of_arguments(term), strict=True)
                pending += [(arg, compose(variance, own)) for arg, own in positions]
        return found
