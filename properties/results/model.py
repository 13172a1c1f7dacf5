"""What a campaign finds."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from properties.results.derivations import Step
from properties.results.pictures import Picture

FORMAT = 1

Verdict = Literal["proved", "bounded", "tested", "refuted", "unknown"]
Readings = Mapping[str, str]


class Side(NamedTuple):
    """One of two things that a property compares: a whole file or a path of conversions, and what came of it."""

    title: str
    source: str
    observed: str


class Counterexample(NamedTuple):
    """The smallest case found for one cause.

    `source` is a whole file with its header, which `sumlab <action>` reproduces it from, and `line` counts from 1.
    `sides` is empty or a pair. A property gives the fields down to `pictures`, and the campaign adds the rest:
    `needs` holds the readings that the failure depends on, and `repaired_by` each single change that ends it.
    """

    source: str
    action: Literal["run", "check", "prove"]
    expected: str
    observed: str
    line: int | None = None
    sides: tuple[Side, ...] = ()
    witness: Mapping[str, str] | None = None
    derivation: Step | None = None
    trace: tuple[str, ...] = ()
    pictures: tuple[Picture, ...] = ()
    cause: str = ""
    file: str = ""
    command: str = ""
    needs: Mapping[str, str] = {}
    repaired_by: tuple[Readings, ...] = ()


class Proof(NamedTuple):
    """One statement that Z3 showed, with the SMT-LIB query whose answer is `unsat`."""

    statement: str
    ranges_over: str
    rules: tuple[str, ...]
    query: str
    derivation: Step | None = None


class Repair(NamedTuple):
    """Changed readings under which the property was decided again and no longer refuted."""

    readings: Readings
    verdict: Verdict
    examples: int


class Distribution(NamedTuple):
    """What was generated. `sizes` counts cases by their size, and `missed` by why they missed the premises."""

    generated: int = 0
    sizes: Mapping[int, int] = {}
    features: Mapping[str, int] = {}
    missed: Mapping[str, int] = {}


class RuleUse(NamedTuple):
    """How often a rule fired and refused."""

    fired: int = 0
    refused: int = 0


class PropertyResult(NamedTuple):
    """One property under one dialect: a cell of the matrix.

    `examples` counts the generated cases that met the premises, and `seconds` is processor time. `bound` goes with
    the verdict `bounded`, and `reason` with `unknown`. `faults` are errors of sumlab itself that cases ran into.
    `pictures` illustrate a property that holds. `shards` counts the pieces of work done, for a run to resume from.
    """

    property: str
    dialect: str
    statement: str
    source: str
    readings: Readings
    verdict: Verdict
    examples: int = 0
    seconds: float = 0.0
    bound: str = ""
    reason: str = ""
    counterexamples: tuple[Counterexample, ...] = ()
    repairs: tuple[Repair, ...] = ()
    proofs: tuple[Proof, ...] = ()
    pictures: tuple[Picture, ...] = ()
    distribution: Distribution = Distribution()
    coverage: Mapping[str, RuleUse] = {}
    faults: tuple[str, ...] = ()
    shards: int = 0
    complete: bool = True


class CampaignResult(NamedTuple):
    """A whole run, in the catalogue's order. `examples` and `time_limit` are as asked for, and `seconds` as taken."""

    seed: int
    versions: Mapping[str, str]
    results: tuple[PropertyResult, ...]
    examples: int | None = None
    time_limit: float | None = None
    rustc: bool = False
    seconds: float = 0.0
    complete: bool = True
    format: int = FORMAT

    def coverage(self, dialect: str | None = None) -> dict[str, RuleUse]:
        """The uses of each rule that was reached, under one dialect or under all."""
        total: dict[str, RuleUse] = {}
        for result in self.results:
            if dialect in (None, result.dialect):
                total = add_coverage(total, result.coverage)
        return total


def add_coverage(first: Mapping[str, RuleUse], second: Mapping[str, RuleUse]) -> dict[str, RuleUse]:
    pairs = {name: (first.get(name, RuleUse()), second.get(name, RuleUse())) for name in sorted({*first, *second})}
    return {name: RuleUse(a.fired + b.fired, a.refused + b.refused) for name, (a, b) in pairs.items()}
