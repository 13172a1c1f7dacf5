"""How a property is stated: once, for any dialect and any readings.

    widening = Property("widening", "A member converts to its sum", applies=lambda d: d.sums == "set")

    @widening.test(Cases(draw_pair))
    def _(pair: Pair, dialect: Dialect) -> Outcome: ...

A property has laws, which Z3 decides, or tests over generated cases, or both.
"""

import gc
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import field
from typing import Any, Generic, NamedTuple, TypeVar

from properties.choices import Choices
from properties.results.model import Counterexample, Proof, Verdict
from properties.results.pictures import Picture
from semantics.dialects import Dialect
from semantics.records import record

Case = TypeVar("Case", bound=Hashable)
Condition = Callable[[Dialect], bool]


class Holds(NamedTuple):
    """The case met the premises and the conclusion. `picture` can illustrate it."""

    picture: Callable[[], Picture] | None = None


class Missed(NamedTuple):
    """The case did not meet the premises. Cases are counted by `reason`, so keep those few."""

    reason: str


class Fails(NamedTuple):
    """The case breaks the property.

    `cause` names the kind of failure in a few words, with no name or type from the case: each cause gets its own
    counterexample, and shrinking keeps to it. `explain` is called only for the case that is shown.
    """

    cause: str
    explain: Callable[[], Counterexample]


Outcome = Holds | Missed | Fails
HOLDS = Holds()


@record
class Cases(Generic[Case]):
    """A generator. Cases that compare equal are checked only once while shrinking.

    `measure` gives a case's size and the names of its features. Hypothesis has `shrink_tries` tries at shrinking a
    failure's choices. Then `smaller` gives simpler cases, boldest first, such as those without one item.
    """

    draw: Callable[[Choices, Dialect], Case]
    measure: Callable[[Case], tuple[int, Iterable[str]]] | None = None
    smaller: Callable[[Case], Iterable[Case]] | None = None
    shrink_tries: int = 300


@record
class Search:
    """One test of a property. `check` takes a batch of cases, and `examples` is the default number to reach."""

    cases: Cases[Any]
    check: Callable[[Sequence[Any], Dialect], Sequence[Outcome]]
    examples: int
    where: Condition
    batch: int = 1
    needs_rustc: bool = False


class Ruling(NamedTuple):
    """What Z3 said of one law. `detail` is the bound for `bounded`, and the reason for `unknown`."""

    verdict: Verdict
    proof: Proof | None = None
    counterexample: Counterexample | None = None
    detail: str = ""


@record
class Law:
    """Part of a property that is decided outright. Where laws apply, together they must state all of it."""

    decide: Callable[[Dialect], Ruling]
    where: Condition


def always(_: Dialect) -> bool:
    return True


def has_sums(dialect: Dialect) -> bool:
    return dialect.sums != "none"


def is_proposal(dialect: Dialect) -> bool:
    return has_sums(dialect) or dialect.variant_types


_Check = Callable[[Case, Dialect], Outcome]
_BatchCheck = Callable[[Sequence[Case], Dialect], Sequence[Outcome]]
_Decide = Callable[[Dialect], Ruling]


@record
class Property:
    """A named statement. `source` says where it comes from, and `applies` asks a dialect for its choices."""

    name: str
    statement: str
    source: str = ""
    applies: Condition = always
    laws: list[Law] = field(default_factory=list)
    searches: list[Search] = field(default_factory=list)

    def law(self, where: Condition = always) -> Callable[[_Decide], _Decide]:
        """Add a law, for the dialects that meet `where`."""

        def add(decide: _Decide) -> _Decide:
            self.laws.append(Law(decide, where))
            return decide

        return add

    def test(
        self, cases: Cases[Case], *, examples: int = 200, where: Condition = always
    ) -> Callable[[_Check[Case]], _Check[Case]]:
        """Add a test of one case at a time. To find repairs, a failing case is checked under other readings too."""

        def add(check: _Check[Case]) -> _Check[Case]:
            def check_each(batch: Sequence[Case], dialect: Dialect) -> list[Outcome]:
                outcomes = []
                for case in batch:
                    outcomes.append(check(case, dialect))
                    gc.collect(0)  # A case's garbage is cheapest to free while it is in the processor's cache.
                return outcomes

            self.searches.append(Search(cases, check_each, examples, where))
            return check

        return add

    def test_with_rustc(
        self, cases: Cases[Case], *, examples: int = 200, batch: int = 100, where: Condition = always
    ) -> Callable[[_BatchCheck[Case]], _BatchCheck[Case]]:
        """Add a test that runs only when rustc is asked for. It gives one outcome for each case of a batch."""

        def add(check: _BatchCheck[Case]) -> _BatchCheck[Case]:
            self.searches.append(Search(cases, check, examples, where, batch, needs_rustc=True))
            return check

        return add
