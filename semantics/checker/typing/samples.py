"""Instances to check one by one, where no conditions capture a typing. They can refute it, or witness it."""

from collections.abc import Iterator, Sequence
from itertools import islice, product

from semantics.checker.bodies.library import SIZED, STRING
from semantics.model import types as ty
from semantics.model.declarations import FunctionDef, Program
from semantics.model.types import BOOL, I32, NEVER, STATIC, U8, UNIT, Type
from semantics.rules.environment import environment
from semantics.rules.traits.queries import implements

_MOST_SAMPLES = 48
_NOT_CLOSED = ty.HAS_PARAM | ty.HAS_PROJECTION | ty.HAS_OPAQUE | ty.HAS_ERASED | ty.HAS_LIFETIME | ty.HAS_ERROR
_VALUES = (ty.Adt, ty.Prim, ty.Tuple, ty.Union, ty.AnonEnum, ty.Variant, ty.Array)


def samples(program: Program, function: FunctionDef, variables: Sequence[Type]) -> Iterator[dict[Type, Type]]:
    """Values for every variable, the earliest candidates first."""
    candidates = _candidates(program, function)
    const_types = function.generics.const_types
    ranges = [
        [ty.Const(number, const_types[each]) for number in range(2 if const_types[each] is BOOL else 4)]
        if each in const_types
        else candidates
        for each in variables
    ]
    for choice in islice(_by_growing_prefix(ranges), _MOST_SAMPLES):
        yield dict(zip(variables, choice, strict=True))


def _by_growing_prefix(ranges: Sequence[Sequence[Type]]) -> Iterator[tuple[Type, ...]]:
    for last in range(max(map(len, ranges), default=0)):
        for positions in product(*[range(min(last + 1, len(each))) for each in ranges]):
            if last in positions:
                yield tuple([each[position] for each, position in zip(ranges, positions, strict=True)])


def _candidates(program: Program, function: FunctionDef) -> list[Type]:
    """The types that the judgment and its file name, and one of each kind that the checker treats in its own way."""
    written = list(ty.subterms(*function.params, function.result))
    declared: list[Type] = [ty.Adt(adt.name) for adt in program.adts if not adt.generics.params]
    declared += [impl.subject for impl in program.impls]
    env = environment(program)
    named = [term for term in (*written, *declared) if isinstance(term, _VALUES) and not term.flags & _NOT_CLOSED]
    named = [term for term in dict.fromkeys(named) if implements(env, term, SIZED)]
    references = [ty.Ref(STATIC, target) for target in (U8, *named[:4])]
    references.insert(1, ty.Ref(STATIC, U8, mutable=True))
    return list(dict.fromkeys([*named[:3], U8, BOOL, NEVER, *named[3:12], *references, I32, UNIT, ty.Adt(STRING)]))
