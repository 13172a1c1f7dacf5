"""From a failing case to the smallest counterexample with the same cause, and the readings that it depends on."""

from collections.abc import Callable, Hashable, Iterable
from functools import cache
from itertools import islice

from properties.campaign.sampling import Failure, Fault, outcomes_of
from properties.results.model import Counterexample
from properties.stating import Fails, Search
from semantics.diagnostics import InternalFault
from semantics.dialects import Dialect

# Budgets count tries and never time, so that a seed gives the same counterexample on any machine.
_TRIES_OF_EDITS = 1_500
_RUSTC_SLOWDOWN = 20


def shrunk(search: Search, dialect: Dialect, cause: str, failure: Failure) -> Counterexample:
    @cache
    def fails(case: Hashable) -> bool:
        (outcome,) = outcomes_of(search, [case], dialect)
        return isinstance(outcome, Fails) and outcome.cause == cause

    cases, case = search.cases, failure.case
    slowdown = _RUSTC_SLOWDOWN if search.needs_rustc else 1
    if tries := cases.shrink_tries // slowdown:
        from properties.hypothesis_driver import shrink_choices

        case = shrink_choices(lambda choices: cases.draw(choices, dialect), failure.seed, fails, tries)
    if cases.smaller:
        case = _edited(case, cases.smaller, fails, _TRIES_OF_EDITS // slowdown)

    (outcome,) = search.check([case], dialect)
    if not isinstance(outcome, Fails):
        raise InternalFault(f"a case that failed once ({cause}) does not fail again")
    spared = [
        other
        for other in dialect.other_readings()
        if not isinstance(outcomes_of(search, [case], other)[0], Fails | Fault)
    ]
    return with_readings(outcome.explain()._replace(cause=cause), dialect, spared)


def with_readings(found: Counterexample, dialect: Dialect, spared: Iterable[Dialect]) -> Counterexample:
    """Note the readings that a counterexample needs, given the neighbouring dialects in which it is not one."""
    own = dialect.readings
    changes = tuple({name: value for name, value in other.readings.items() if value != own[name]} for other in spared)
    return found._replace(needs={name: own[name] for change in changes for name in change}, repaired_by=changes)


def _edited(
    case: Hashable, smaller: Callable[[Hashable], Iterable[Hashable]], fails: Callable[[Hashable], bool], tries: int
) -> Hashable:
    """Take edits that keep the failure, until none does. After one, go on from its place: those before just failed."""
    seen = {case}
    start = 0
    while tries > 0:
        for place, candidate in islice(enumerate(smaller(case)), start, start + tries):
            tries -= 1
            if candidate not in seen and fails(candidate):
                case, start = candidate, place
                seen.add(case)
                break
        else:
            if start == 0:
                break
            start = 0
    return case
