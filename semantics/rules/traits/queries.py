"""Questions about types that have no inference variables."""

from semantics.model.types import (
    ERROR,
    HAS_INFER,
    HAS_OPAQUE,
    HAS_PROJECTION,
    Bound,
    Infer,
    Opaque,
    Projection,
    Type,
    rewrite,
)
from semantics.rules.environment import Environment
from semantics.rules.sets import normalize_sets
from semantics.rules.traits.candidates import carried_bounds, exact_impl
from semantics.rules.traits.inference import Inference
from semantics.rules.traits.search import choose
from semantics.rules.traits.selection import Answer, Selection


def normalize(env: Environment, term: Type) -> Type:
    """The normal form of a type. Its lifetimes stay, but those that come out of a projection are erased.

    A projection for which there is no impl stays as it is.
    """
    if not term.flags:
        return term
    flags = HAS_PROJECTION | HAS_OPAQUE if env.reveal else HAS_PROJECTION
    return normalize_sets(rewrite(term, flags, lambda part: _resolve_alias(env, part)))


def _resolve_alias(env: Environment, term: Type) -> Type | None:
    if type(term) is not Projection and not (type(term) is Opaque and env.reveal):
        return None
    table = Inference(env)
    start = table.snapshot()
    value = table.normalize(term)
    table.consistent_since(start)
    value = table.resolve(value)
    return None if value.flags & HAS_INFER else value


def implements(env: Environment, subject: Type, bound: Bound) -> bool:
    """Whether `subject: bound`, with lifetimes ignored."""
    key = ("implements", subject, bound)
    found: bool | None = env.answers.get(key)
    if found is None:
        guesses = env.knowledge.guesses
        table = Inference(env)
        start = table.snapshot()
        table.require(subject, bound)
        found = table.answer_since(start) is Answer.YES
        if env.knowledge.guesses == guesses:
            env.answers[key] = found
    return found


def select(env: Environment, subject: Type, bound: Bound) -> Selection | None:
    """How `subject` implements the trait of `bound`, with lifetimes erased, or None if it does not."""
    key = ("select", subject, bound)
    found: Selection | None = env.answers.get(key)
    if found is None and not env.generics.predicates and (impl := exact_impl(env, subject, bound)):
        found = env.answers[key] = Selection("impl", subject, bound, (), impl)
    if found is None:
        table = Inference(env)
        subject, trait = table.normalize(subject), table.normalize_bound(bound.trait)
        answer, chosen = choose(table, subject, trait)
        if chosen is None or answer is not Answer.YES:
            return None
        found = env.answers[key] = _resolved(table, chosen, subject)
    return found


def _resolved(table: Inference, chosen: Selection, subject: Type) -> Selection:
    def known(term: Type) -> Type:
        found = table.resolve(table.normalize(table.resolve(term)))
        return rewrite(found, HAS_INFER, lambda part: ERROR if type(part) is Infer else None)

    def known_bound(bound: Bound) -> Bound:
        return bound.with_args(known(bound).args)

    premises = tuple([(known(part), known_bound(bound)) for part, bound in chosen.premises])
    args = tuple([known(arg) for arg in chosen.args])
    return Selection(chosen.kind, subject, known_bound(chosen.bound), premises, chosen.impl, args, chosen.forwarded)


def own_bounds(env: Environment, subject: Type) -> list[Bound]:
    """The bounds that are assumed of a type or that it carries, with their supertraits."""
    return [bound for assumed, bound in env.all_assumed() if assumed is subject] + carried_bounds(env, subject)
