"""Lifetimes in items: whether one signature is as general as another, and whether a bound hangs on them."""

from collections.abc import Iterator

from semantics.model import types as ty
from semantics.model.declarations import ImplDef
from semantics.model.judgments import Implements, Predicate
from semantics.model.types import ERASED, HAS_LIFETIME, STATIC, Type, subterms
from semantics.resolve.signatures import demand_of
from semantics.resolve.wellformed import instantiated
from semantics.rules.environment import Environment
from semantics.rules.outlives import derive_outlives, erased, is_same_type, outlived_by
from semantics.rules.traits.queries import normalize, select
from semantics.rules.variance import CONTRAVARIANT, COVARIANT, UNUSED, argument_variances, compose

_PREMISES_FOLLOWED = 4


def is_as_general(
    env: Environment, own: Type, asked: Type, flexible: frozenset[Type], through: frozenset[Type] | None = None
) -> bool:
    """Whether some choice of the `flexible` lifetimes makes `own` a subtype of `asked`. Erased, the two are equal.

    With `through`, only those of the flexible lifetimes need to be chosen consistently.
    """
    through = flexible if through is None else through
    asked = normalize(env, asked)
    needs = _constraints(env, normalize(env, own), asked)
    implied: dict[Type, set[Type]] = {}
    for part in subterms(asked):
        if part.args and type(part.args[0]) is ty.Lifetime:  # What a borrowing type holds outlives the borrow.
            for lifetime in (each for each in subterms(*part.args[1:]) if type(each) is ty.Lifetime):
                implied.setdefault(lifetime, set()).add(part.args[0])
    for start in needs.keys() - flexible - {STATIC, ERASED}:
        known = _reached(start, implied, None) | outlived_by(env, start)
        if STATIC not in known and not _reached(start, needs, through) <= known | flexible | {ERASED}:
            return False
    return True


def _constraints(env: Environment, own: Type, asked: Type) -> dict[Type, set[Type]]:
    """For each lifetime, those that it has to outlive."""
    needs: dict[Type, set[Type]] = {}
    seen = set()
    pending = [(own, asked, COVARIANT)]
    while pending:
        left, right, variance = step = pending.pop()
        if step in seen or variance == UNUSED or not left.flags & right.flags & HAS_LIFETIME:
            continue
        seen.add(step)
        if type(left) is ty.Lifetime and "^" not in left.label + right.label:
            if variance != CONTRAVARIANT:
                needs.setdefault(left, set()).add(right)
            if variance != COVARIANT:
                needs.setdefault(right, set()).add(left)
        elif left.head == right.head and type(left) is not ty.Union:
            inner = [compose(variance, each) for each in argument_variances(env.program, left)]
            pending += zip(left.args, right.args, inner, strict=True)
    return needs


def _reached(start: Type, edges: dict[Type, set[Type]], through: frozenset[Type] | None) -> set[Type]:
    reached, pending = {start}, [start]
    while pending:
        for following in edges.get(pending.pop(), set()) - reached:
            reached.add(following)
            if through is None or following in through:
                pending.append(following)
    return reached


def holds_for_any_lifetimes(env: Environment, subject: Type, bound: ty.Bound, depth: int = 0) -> bool:
    """Whether a bound that holds with its lifetimes erased plainly holds with them too."""
    if not (subject.flags | bound.flags) & HAS_LIFETIME or depth > _PREMISES_FOLLOWED:
        return True
    chosen = select(env, subject, bound)
    if chosen and chosen.kind == "assumed":
        stated = [
            each.bound.trait for each in env.generics.predicates if type(each) is Implements and each.subject is subject
        ]
        alike = [each for each in stated if erased(each) is erased(bound.trait)]
        return not alike or bound.trait in alike or any("'^" in str(part.label) for part in subterms(*alike))
    premises = _premises(env, chosen.impl, subject, bound) if chosen and chosen.impl else []
    return premises is not None and all(
        holds_for_any_lifetimes(env, each.subject, each.bound, depth + 1)
        if isinstance(each, Implements)
        else each.lifetime is not STATIC or bool(derive_outlives(env, each.subject, STATIC))
        for each in premises
    )


def asked_by_impls(env: Environment, goal: Implements, depth: int = 0) -> Iterator[Predicate]:
    """The bounds on lifetimes among the premises of the impls by which a goal holds."""
    is_open = (goal.subject.flags | goal.bound.flags) & HAS_LIFETIME and depth <= _PREMISES_FOLLOWED
    chosen = select(env, goal.subject, goal.bound) if is_open else None
    for each in (chosen and chosen.impl and _premises(env, chosen.impl, goal.subject, goal.bound)) or ():
        yield from asked_by_impls(env, each, depth + 1) if isinstance(each, Implements) else (each,)


def _premises(env: Environment, impl: ImplDef, subject: Type, bound: ty.Bound) -> list[Predicate] | None:
    """An impl's bounds with the lifetimes of a goal, or None if its header does not fit those."""
    assert impl.trait
    values: dict[Type, Type] = {STATIC: STATIC}
    pending = list(zip((impl.subject, *impl.trait.args), (subject, *bound.args), strict=False))
    for written, given in pending:
        if written in impl.generics.params or written is STATIC:
            earlier = values.setdefault(written, given)
            is_known = given is not ERASED and not (given.flags | earlier.flags) & ty.HAS_PROJECTION
            if is_known and not is_same_type(env, earlier, given):
                return None
        elif written.head == given.head:
            pending += zip(written.args, given.args, strict=True)
    params = set(impl.generics.params)
    known = [
        each
        for each in impl.generics.predicates
        if values.keys() >= params & {*subterms(each.subject, demand_of(each))}
    ]
    return instantiated(tuple(known), values)
