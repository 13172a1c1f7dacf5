"""The pieces of work that a campaign hands out. Each depends only on its own fields, so it can run anywhere, twice."""

import os
import threading
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from itertools import product
from typing import NamedTuple

from properties.campaign.sampling import Sample, fault_from
from properties.campaign.shrinking import shrunk, with_readings
from properties.catalogue import find_property
from properties.results.model import (
    Counterexample,
    Distribution,
    Proof,
    Readings,
    Repair,
    RuleUse,
    Verdict,
    add_coverage,
)
from properties.results.pictures import Picture
from properties.stating import Law
from semantics.dialects import Dialect
from semantics.limits import deep_stack
from semantics.registry import RULES

_MOST_REPAIRS_TRIED = 8
_one_at_a_time = threading.Lock()  # Z3's context and the rules' counters belong to the whole process.


class Findings(NamedTuple):
    """What one shard adds to its cell. A counterexample replaces an earlier one only when `revises` is set."""

    examples: int = 0
    seconds: float = 0.0
    bound: str = ""
    reason: str = ""
    counterexamples: tuple[Counterexample, ...] = ()
    revises: bool = False
    repairs: tuple[Repair, ...] = ()
    proofs: tuple[Proof, ...] = ()
    pictures: tuple[Picture, ...] = ()
    distribution: Distribution = Distribution()
    coverage: Mapping[str, RuleUse] = {}
    faults: tuple[str, ...] = ()


class LawShard(NamedTuple):
    """Decide all of a property's laws."""

    property: str
    dialect: Dialect

    def run(self) -> Findings:
        laws = [law for law in find_property(self.property).laws if law.where(self.dialect)]
        with _counting_rules() as coverage:
            rulings = [law.decide(self.dialect) for law in laws]
        return Findings(
            bound="; ".join(ruling.detail for ruling in rulings if ruling.verdict == "bounded"),
            reason="; ".join(ruling.detail or "Z3 gave up" for ruling in rulings if ruling.verdict == "unknown"),
            counterexamples=tuple(
                self._explained(law, ruling.counterexample)
                for law, ruling in zip(laws, rulings, strict=True)
                if ruling.counterexample
            ),
            proofs=tuple(ruling.proof for ruling in rulings if ruling.proof),
            coverage=coverage,
        )

    def _explained(self, law: Law, found: Counterexample) -> Counterexample:
        others = self.dialect.other_readings()
        spared = [other for other in others if law.decide(other).verdict in ("proved", "bounded")]
        return with_readings(found, self.dialect, spared)


class SearchShard(NamedTuple):
    """Check some examples, and shrink a failure of each cause that is not `known` yet."""

    property: str
    dialect: Dialect
    search: int
    seed: str
    examples: int
    seconds: float | None
    known: frozenset[str]

    def run(self) -> Findings:
        search = find_property(self.property).searches[self.search]
        with _counting_rules() as coverage:
            sample = Sample(search, self.dialect, self.seed).fill(self.examples, self.seconds)
        new = sorted(sample.failures.keys() - self.known)
        return Findings(
            examples=sample.examples,
            counterexamples=tuple(shrunk(search, self.dialect, cause, sample.failures[cause]) for cause in new),
            pictures=(sample.picture,) if sample.picture else (),
            distribution=sample.distribution,
            coverage=coverage,
            faults=tuple(sample.faults),
        )


class RepairShard(NamedTuple):
    """Decide a refuted property again, under each least set of readings that ends all its counterexamples.

    A short search would pass false repairs, so each must reach its default number of examples, whatever was asked for.
    """

    property: str
    dialect: Dialect
    counterexamples: tuple[Counterexample, ...]
    seed: str
    rustc: bool
    seconds: float | None

    def run(self) -> Findings:
        found = list(self.counterexamples)
        repairs = []
        coverage: dict[str, RuleUse] = {}
        for readings in least_repairs(self.counterexamples)[:_MOST_REPAIRS_TRIED]:
            with _counting_rules() as uses:
                verdict, examples, causes = self._decide(self.dialect.with_readings(readings))
            coverage = add_coverage(coverage, uses)
            if verdict not in ("refuted", "unknown"):
                repairs.append(Repair(readings, verdict, examples))
            found = [_not_repaired_by(each, readings) if each.cause in causes else each for each in found]
        return Findings(counterexamples=tuple(found), revises=True, repairs=tuple(repairs), coverage=coverage)

    def _decide(self, dialect: Dialect) -> tuple[Verdict, int, set[str]]:
        stated = find_property(self.property)
        verdicts = {law.decide(dialect).verdict for law in stated.laws if law.where(dialect)}
        examples = 0
        for index, search in enumerate(stated.searches):
            if not search.where(dialect) or (search.needs_rustc and not self.rustc):
                continue
            sample = Sample(search, dialect, f"{self.seed}/{index}")
            sample.fill(search.examples, self.seconds, until_failure=True)
            if sample.failures or sample.faults or sample.was_cut_short:
                return "refuted" if sample.failures else "unknown", 0, set(sample.failures)
            examples += sample.examples
        weakest_first: tuple[Verdict, ...] = ("refuted", "unknown", "bounded", "proved")
        by_search: Verdict = "tested" if examples else "unknown"
        return next((verdict for verdict in weakest_first if verdict in verdicts), by_search), examples, set()


Shard = LawShard | SearchShard | RepairShard


@deep_stack
def run_shard(shard: Shard) -> Findings:
    with _one_at_a_time:
        started = processor_time()
        try:
            findings = shard.run()
        except Exception as error:
            findings = Findings(faults=(fault_from(error, f"in {shard.property} for {shard.dialect.name}").text,))
        return findings._replace(seconds=processor_time() - started)


def least_repairs(counterexamples: tuple[Counterexample, ...]) -> list[Readings]:
    """The sets of changed readings that hold a repair for each counterexample, and no change to spare."""
    sets: list[frozenset[tuple[str, str]]] = [frozenset()]
    for found in counterexamples:
        grown = dict.fromkeys(chosen.union(change.items()) for chosen, change in product(sets, found.repaired_by))
        consistent = [each for each in grown if len(dict(each)) == len(each)]
        sets = [each for each in consistent if not any(other < each for other in consistent)]
    return [dict(sorted(each)) for each in sorted(sets, key=len)]


def _not_repaired_by(found: Counterexample, readings: Readings) -> Counterexample:
    """The cause came back under these readings, so they only hid the one case."""
    return found._replace(repaired_by=tuple(c for c in found.repaired_by if not c.items() <= readings.items()))


@contextmanager
def _counting_rules() -> Iterator[dict[str, RuleUse]]:
    before = {name: (rule.fired, rule.refused) for name, rule in RULES.items()}
    uses: dict[str, RuleUse] = {}
    yield uses
    for name, rule in RULES.items():
        fired, refused = before.get(name, (0, 0))
        if (rule.fired, rule.refused) != (fired, refused):
            uses[name] = RuleUse(rule.fired - fired, rule.refused - refused)


def processor_time() -> float:
    times = os.times()
    return time.process_time() + times.children_user + times.children_system
