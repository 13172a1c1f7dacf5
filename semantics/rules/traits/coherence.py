"""Whether two impls could apply to one type."""

from semantics.model.declarations import Generics, ImplDef, Program
from semantics.model.types import HAS_ERROR, Bound, Tuple, Type
from semantics.rules.environment import Environment, environment, instantiate, knowledge_of
from semantics.rules.equations import TooOpen, solutions
from semantics.rules.traits.automatic import automatic_candidates
from semantics.rules.traits.inference import Inference, Mark
from semantics.rules.traits.orphans import is_local
from semantics.rules.traits.selection import Answer

__all__ = ["impls_overlap", "is_local", "overlaps_automatic"]

_SPLITS = 64


def impls_overlap(program: Program, first: ImplDef, second: ImplDef) -> bool:
    """Whether the headers have a common instance, modulo the set laws, that no bound of either rules out.

    The bounds are judged from the crate of `second`, or of `first` if `second` is in the prelude.
    """
    table = Inference(_coherence_environment(program, first.crate if second.crate == "std" else second.crate))
    start = table.snapshot()
    left, right = _header(table, first), _header(table, second)
    if (left.flags | right.flags) & HAS_ERROR:
        return False
    return table.unify(left, right) and _may_all_hold(table, start)


def overlaps_automatic(program: Program, impl: ImplDef) -> bool:
    """Whether an impl is for a sum that, by the impls that exist, has the trait from its members already."""
    if impl.trait is None:
        return False
    table = Inference(environment(program, impl.generics))
    subject, trait = table.normalize(impl.subject), table.normalize_bound(impl.trait)
    for candidate in automatic_candidates(table, subject, trait):
        if candidate and candidate.kind == "members" and candidate.forwarded > 1:
            start = table.snapshot()
            for premise in candidate.premises[: candidate.forwarded]:
                table.require(*premise)
            return table.answer_since(start) is Answer.YES
    return False


def _coherence_environment(program: Program, crate: str) -> Environment:
    environments = knowledge_of(program).environments
    if crate not in environments:
        environments[crate] = Environment(program, Generics(), coherence_in=crate)
    return environments[crate]


def _header(table: Inference, impl: ImplDef) -> Type:
    values = table.fresh_args(impl.generics)
    table.require_all(impl.generics.predicates, values)
    args = impl.trait.args if isinstance(impl.trait, Bound) else ()
    return table.normalize(instantiate(Tuple((impl.subject, *args)), values))


def _may_all_hold(table: Inference, start: Mark) -> bool:
    if not table.consistent_since(start):
        return False
    equations = [(each.subject, each.other) for each in table.obligations if each.is_equation]
    try:
        splits = solutions(table, equations, _SPLITS)
    except TooOpen:
        return True
    for split in splits:
        mark = table.snapshot()
        table.adopt(split)
        if table.consistent_since(start):
            return True
        table.rollback(mark)
    return len(splits) == _SPLITS
