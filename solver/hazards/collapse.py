"""Members that an instantiation makes one. Every other hazard of a function starts from this one."""

from collections.abc import Iterator, Sequence
from functools import partial

from semantics.model import judgments as j
from semantics.model import types as ty
from semantics.model.patterns import IndexPattern, Wildcard
from semantics.model.types import Type
from semantics.rules.environment import environment
from semantics.rules.outlives import by_erasure, erased
from semantics.rules.sets import members
from semantics.rules.traits.queries import normalize
from solver.hazards.demonstrations import Stage
from solver.hazards.findings import Hazard
from solver.hazards.questions import Questions, all_of, inhabited, lasting, spell_witness
from solver.hazards.sites import Sites


def is_generic(member: Type) -> bool:
    return bool(member.flags & ty.HAS_PARAM)


def unsteady(of_sum: Type) -> list[Type]:
    """The members that could meet another: those with a parameter, and those that differ only in lifetimes."""
    namesakes = {member for group in by_erasure(of_sum.args).values() for member in group[1:]}
    return [each for each in of_sum.args if is_generic(each) or (each in namesakes and type(of_sum) is ty.Union)]


def _revealed(questions: Questions, term: Type) -> Type:
    """Tags go by what an `impl Trait` hides."""
    is_hidden = term.flags & ty.HAS_OPAQUE
    return lasting(
        normalize(environment(questions.program, questions.generics, reveal=True), term) if is_hidden else term
    )


def share(questions: Questions, member: Type, others: Sequence[Type]) -> j.Formula:
    """Some type has a place both in `member` and in one of the `others`."""
    shared = questions.variable("Shared")
    places = [_revealed(questions, member), ty.Union(tuple([_revealed(questions, other) for other in others]))]
    return all_of(j.Not(j.Equal(shared, ty.NEVER)), *[j.Converts(shared, place) for place in places])


def _is_lost(questions: Questions, enum: Type, index: int) -> j.Formula:
    """A variant has values, and the arms for the other indexes take them all."""
    order = [*range(index), *range(index + 1, len(enum.args)), index]
    variants = tuple([_revealed(questions, variant) for variant in enum.args])
    arms = tuple([IndexPattern(each, Wildcard()) for each in order])
    return all_of(inhabited(variants[index]), j.Not(j.Useful(ty.AnonEnum(variants), arms)))


def ways_to_collapse(questions: Questions, sites: Sites) -> Iterator[j.Formula]:
    """If none of these can hold, each sum and each arm tells the members apart alike in every instantiation."""
    for of_sum in sites.sums:
        if type(of_sum) is ty.AnonEnum:
            yield from (_is_lost(questions, of_sum, at) for at, each in enumerate(of_sum.args) if is_generic(each))
        else:
            yield from (share(questions, member, _others(of_sum, member)) for member in unsteady(of_sum))
    for test in sites.tests:
        for outsider in test.outsiders:
            if meeting := [each for each in members(test.subject) if is_generic(each) or is_generic(outsider)]:
                yield share(questions, outsider, meeting)


def _others(of_set: Type, member: Type) -> list[Type]:
    return [other for other in of_set.args if other is not member]


def find_collapses(questions: Questions, sites: Sites, stage: Stage) -> Iterator[Hazard]:
    shared = questions.variable("Shared")
    reported: set[frozenset[Type]] = set()
    for of_set, span in sites.sums.items():
        for member in unsteady(of_set) if type(of_set) is ty.Union else ():
            others = _others(of_set, member)
            if any(frozenset((erased(member), erased(other))) in reported for other in others):
                continue
            other = questions.culprit(others, partial(share, questions, member), [shared])
            found = other and questions.usable_example(all_of(share(questions, member, [other])), [shared])
            if other and found and found.witness:
                reported.add(frozenset((erased(member), erased(other))))
                values = questions.witness(found)
                pair = [ty.substitute(_revealed(questions, each), values) for each in (member, other)]
                source = stage.show_collapse(found.declarations, (member, other), pair, found.witness[shared])
                message = f"the members `{member}` and `{other}` of `{of_set}` can collapse into one"
                yield Hazard("collapse", span, stage.name, message, spell_witness(values), source)
