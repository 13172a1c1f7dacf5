"""How a type's subtypes follow from those of its arguments."""

from collections.abc import Callable, Sequence
from functools import partial

from semantics.model import types as ty
from semantics.model.declarations import Program
from semantics.model.types import Type
from semantics.rules.environment import knowledge_of

COVARIANT, CONTRAVARIANT, INVARIANT, UNUSED = "+", "-", "=", "*"
_PHANTOM = "std::marker::PhantomData"
_COVARIANT_FORMS = (ty.Tuple, ty.Slice, ty.Array, ty.Variant, ty.Union, ty.AnonEnum, ty.Overlap)


def compose(outer: str, inner: str) -> str:
    """The variance of a position with variance `inner` inside one with variance `outer`."""
    if UNUSED in (outer, inner):
        return INVARIANT if outer == INVARIANT else UNUSED
    if INVARIANT in (outer, inner):
        return INVARIANT
    return COVARIANT if outer == inner else CONTRAVARIANT


def argument_variances(program: Program, term: Type) -> Sequence[str]:
    """The variance of each of `term.args`."""
    return _of_arguments(term, lambda name: variances(program, name))


def _of_arguments(term: Type, of_adt: Callable[[str], Sequence[str]]) -> Sequence[str]:
    match term:
        case ty.Adt(name):
            return of_adt(name)
        case ty.Ref(mutable=True):
            return COVARIANT + INVARIANT
        case ty.FnPointer(params):
            return CONTRAVARIANT * len(params) + COVARIANT
        case ty.Dyn(bounds):
            return INVARIANT * len(bounds) + COVARIANT
    return (COVARIANT if isinstance(term, (ty.Ref, *_COVARIANT_FORMS)) else INVARIANT) * len(term.args)


def variances(program: Program, adt: str) -> tuple[str, ...]:
    """The variance of each parameter of a struct or enum: the least fixed point over the types that it mentions."""
    known: dict[str, tuple[str, ...]] = knowledge_of(program).facts.setdefault("variances", {_PHANTOM: (COVARIANT,)})
    if adt in known:
        return known[adt]
    guesses: dict[str, tuple[str, ...]] = {}
    users: dict[str, dict[str, None]] = {}
    pending = {adt: None}

    def guess(user: str, name: str) -> tuple[str, ...]:
        if name in known:
            return known[name]
        users.setdefault(name, {})[user] = None
        if name not in guesses:
            guesses[name] = (UNUSED,) * len(program.adt(name).generics.params)
            pending[name] = None
        return guesses[name]

    while pending:
        current, _ = pending.popitem()
        found = _from_fields(program, current, partial(guess, current))
        if found != guesses.get(current):
            guesses[current] = found
            pending.update(users.get(current, {}))
    known.update(guesses)
    return known[adt]


def _from_fields(program: Program, name: str, of_adt: Callable[[str], Sequence[str]]) -> tuple[str, ...]:
    adt = program.adt(name)
    found = dict.fromkeys(adt.generics.params, UNUSED)
    pending = [(field.type, COVARIANT) for variant in adt.variants for field in variant.fields]
    seen: set[tuple[Type, str]] = set()
    while pending:
        term, variance = entry = pending.pop()
        if variance == UNUSED or entry in seen or not term.flags & (ty.HAS_PARAM | ty.HAS_LIFETIME):
            continue
        seen.add(entry)
        if term in found:
            found[term] = variance if found[term] in (UNUSED, variance) else INVARIANT
        inner = _of_arguments(term, of_adt)
        pending += [(arg, compose(variance, each)) for arg, each in zip(term.args, inner, strict=False)]
    return tuple(found.values())
