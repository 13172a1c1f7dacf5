"""What impls elsewhere can do to a program."""

from itertools import product

from properties.choices import Choices
from properties.programs.cases import cases_of
from properties.programs.claims.behaviour import Behaviour, alike, check, run
from properties.programs.generator.declarations import draw_missing_impls
from properties.programs.generator.features import Profile
from properties.programs.generator.programs import finish, start
from properties.programs.generator.siblings import Siblings, draw_siblings, shared_header
from properties.programs.model.printing import show_type
from properties.programs.model.program import Program
from properties.programs.transforms import without_extra_impls
from properties.results.model import Counterexample, Side
from properties.stating import HOLDS, Cases, Fails, Missed, Outcome, Property, is_proposal
from semantics.dialects import Dialect

IMPL_COHERENCE = Property(
    "impl-coherence",
    "Crates that are accepted apart never give one type two impls together",
    'union, "Traits and unions"',
)


@IMPL_COHERENCE.test(Cases(draw_siblings, smaller=Siblings.smaller, shrink_tries=0), examples=120)
def _siblings_agree(crates: Siblings, dialect: Dialect) -> Outcome:
    apart: dict[str, Behaviour] = {}
    bounded = crates.bounded_for(dialect)
    for name in ("left", "right"):
        apart[name] = check(bounded.program(name).text, dialect)
        if apart[name].errors:
            return Missed("rejected")
    together = check(bounded.text, dialect)
    # The search for a shared type does not go through the checker, so it would also catch an overlap that that misses.
    shared = next(filter(None, (shared_header(*pair) for pair in product(crates.left, crates.right))), None)
    if not together.errors and not shared:
        return HOLDS

    def explain() -> Counterexample:
        sides = tuple(Side(f"`{name}` alone", alone.source, alone.summary) for name, alone in apart.items())
        found = together.counterexample("it is accepted, as each crate is alone", sides)
        twice = f"`{show_type(shared[1])}` has two impls of `{show_type(shared[0])}`, and " if shared else ""
        return found._replace(observed=twice + found.observed)

    return Fails("sibling crates overlap" if together.errors else "an overlap goes unnoticed", explain)


IMPL_MONOTONE = Property(
    "impl-monotone",
    "Adding an impl changes neither acceptance nor which arm or method runs elsewhere",
    'union, "Matching Unions and Bounds", and anon-enum, "Trait Matching"',
    is_proposal,
)
_SPARSE_IMPLS = Profile(always=("traits", "trait members"), never=("indexes",), rarity=0.25, size=3, functions=1)


def _draw_with_extra_impls(choices: Choices, dialect: Dialect) -> Program:
    cx = start(choices, dialect, _SPARSE_IMPLS)
    return finish(cx, _SPARSE_IMPLS, extra=draw_missing_impls(cx))


@IMPL_MONOTONE.test(cases_of(_draw_with_extra_impls), examples=100)
def _impls_change_nothing(program: Program, dialect: Dialect) -> Outcome:
    fewer = without_extra_impls(program)
    if fewer == program:
        return Missed("nothing to change")
    before = run(fewer.text, dialect)
    if not before.is_complete:
        return Missed(before.outcome)
    after = run(program.text, dialect)
    if any(error.code == "E0119" for error in after.errors):
        return Missed("the new impl overlaps another")
    return alike(before, after, ("without the impl", "with the impl"))
