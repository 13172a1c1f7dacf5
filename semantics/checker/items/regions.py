"""Whether one signature is as general as another in its lifetimes."""

from semantics.model import types as ty
from semantics.model.types import ERASED, HAS_LIFETIME, STATIC, Type, subterms
from semantics.rules.environment import Environment
from semantics.rules.outlives import outlived_by
from semantics.rules.traits.queries import normalize
from semantics.rules.variance import CONTRAVARIANT, COVARIANT, UNUSED, argument_variances, compose


def is_as_general(env: Environment, own: Type, asked: Type, flexible: frozenset[Type]) -> bool:
    """Whether some choice of the `flexible` lifetimes makes `own` a subtype of `asked`. Erased, the two are equal."""
    asked = normalize(env, asked)
    needs = _constraints(env, normalize(env, own), asked)
    implied: dict[Type, set[Type]] = {}
    for part in subterms(asked):
        if part.args and type(part.args[0]) is ty.Lifetime:  # What a borrowing type holds outlives the borrow.
            for lifetime in (each for each in subterms(*part.args[1:]) if type(each) is ty.Lifetime):
                implied.setdefault(lifetime, set()).add(part.args[0])
    for start in needs.keys() - flexible - {STATIC, ERASED}:
        known = _reached(start, implied, None) | outlived_by(env, start)
        if STATIC not in known and not _reached(start, needs, flexible) <= known | flexible | {ERASED}:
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
