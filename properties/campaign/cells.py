"""One property under one dialect: its shards in a fixed order, and their findings folded in that order."""

import shlex
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from itertools import count, islice
from typing import TypeVar

from properties.campaign.settings import Settings
from properties.campaign.shards import Findings, LawShard, RepairShard, SearchShard, Shard
from properties.results.model import Counterexample, Distribution, PropertyResult, Verdict, add_coverage
from properties.stating import Property
from semantics.dialects import Dialect

SHARD_EXAMPLES = 50
_MOST_FAULTS = 10
_Key = TypeVar("_Key", int, str)


class Cell:
    """Since findings are folded in the order of their shards, the result is the same however they were scheduled.

    `keep` is given each new counterexample, and answers with the name of its file.
    """

    def __init__(
        self,
        stated: Property,
        dialect: Dialect,
        settings: Settings,
        keep: Callable[[Counterexample], str],
        saved: PropertyResult | None = None,
    ) -> None:
        self.stated, self.dialect, self.settings, self._keep = stated, dialect, settings, keep
        self.result = saved or PropertyResult(
            stated.name, dialect.name, stated.statement, stated.source, dialect.readings, "unknown", complete=False
        )
        self.issued = self.result.shards
        self._has_laws = any(law.where(dialect) for law in stated.laws)
        self._examples = _share_examples(stated, dialect, settings)
        self._seed = f"{settings.seed}/{stated.name}/{dialect.name}"
        self._plan = islice(self._search_plan(), max(self.issued - self._has_laws, 0), None)
        self._early: dict[int, Findings] = {}
        self._searched = self._repairing = False

    @property
    def running(self) -> int:
        return self.issued - self.result.shards

    @property
    def searches(self) -> bool:
        return bool(self._examples)

    def next_shard(self, seconds: float | None, out_of_time: bool) -> tuple[int, Shard] | None:
        """The next shard with its number. With none, the cell is either waiting for findings or complete."""
        shard = None if self.result.complete else self._choose_shard(seconds, out_of_time)
        if shard is None:
            if not self.running and not self.result.complete:
                self._finish()
            return None
        self.issued += 1
        return self.issued - 1, shard

    def receive(self, number: int, findings: Findings) -> None:
        self._early[number] = findings
        while self.result.shards in self._early:
            self._fold(self._early.pop(self.result.shards))
        if self._repairing:
            self._finish()

    def _choose_shard(self, seconds: float | None, out_of_time: bool) -> Shard | None:
        name, found = self.stated.name, self.result.counterexamples
        if self._has_laws and not self.issued:
            return LawShard(name, self.dialect)
        each_search_began = self.issued >= self._has_laws + len(self._examples)
        planned = None if self._searched or (out_of_time and each_search_began) else next(self._plan, None)
        if planned:
            index, examples = planned
            known = frozenset(each.cause for each in found)
            return SearchShard(name, self.dialect, index, f"{self._seed}/{self.issued}", examples, seconds, known)
        self._searched = True
        if self.running or not found or not all(each.repaired_by for each in found):
            return None
        self._repairing = True
        return RepairShard(name, self.dialect, found, f"{self._seed}/repair", self.settings.rustc, seconds)

    def _search_plan(self) -> Iterator[tuple[int, int]]:
        """Each shard's search and number of examples. The searches take turns."""
        endless = self.settings.seconds is not None and self.settings.examples is None
        sizes = {index: max(SHARD_EXAMPLES, self.stated.searches[index].batch) for index in self._examples}
        for turn in count():
            left = {i: size if endless else min(size, self._examples[i] - turn * size) for i, size in sizes.items()}
            if not any(examples > 0 for examples in left.values()):
                return
            yield from ((index, examples) for index, examples in left.items() if examples > 0)

    def _fold(self, new: Findings) -> None:
        old = self.result
        found = new.counterexamples if new.revises else self._with_new_causes(new.counterexamples)
        faults = {fault.partition("\n")[0]: fault for fault in reversed((*old.faults, *new.faults))}
        result = old._replace(
            examples=old.examples + new.examples,
            seconds=round(old.seconds + new.seconds, 3),
            bound=old.bound or new.bound,
            reason=old.reason or new.reason,
            counterexamples=found,
            repairs=new.repairs,
            proofs=old.proofs + new.proofs,
            pictures=old.pictures or new.pictures,
            distribution=_add_distributions(old.distribution, new.distribution),
            coverage=add_coverage(old.coverage, new.coverage),
            faults=tuple(sorted(faults.values()))[:_MOST_FAULTS],
            shards=old.shards + 1,
        )
        self.result = result._replace(verdict=_verdict(result))

    def _with_new_causes(self, arrived: tuple[Counterexample, ...]) -> tuple[Counterexample, ...]:
        found = {each.cause: each for each in self.result.counterexamples}
        for each in arrived:
            if each.cause not in found:
                suffix = f"-{len(found) + 1}" if found else ""
                stem = "".join(c if c.isalnum() else "-" for c in f"{self.dialect.name}-{self.stated.name}{suffix}")
                file = self._keep(each._replace(file=f"{stem}.rs"))
                found[each.cause] = each._replace(file=file, command=shlex.join(("sumlab", each.action, file)))
        return tuple(found.values())

    def _finish(self) -> None:
        result = self.result
        reason = result.reason
        if result.verdict == "unknown" and result.faults:
            reason = "a fault in sumlab: " + result.faults[0].partition("\n")[0]
        elif result.verdict == "unknown" and not reason:
            reason = f"none of {result.distribution.generated:,} generated cases met the premises"
        self.result = result._replace(reason=reason, complete=True)


def _share_examples(stated: Property, dialect: Dialect, settings: Settings) -> dict[int, int]:
    """How many examples each search is to reach. Those with rustc share the number asked for a second time."""
    shares: dict[int, int] = {}
    for with_rustc in (False, True) if settings.rustc else (False,):
        defaults = {
            index: search.examples
            for index, search in enumerate(stated.searches)
            if search.needs_rustc == with_rustc and search.where(dialect)
        }
        weight = sum(defaults.values())
        left = settings.examples or weight
        for index, default in defaults.items():
            shares[index] = left * default // weight
            left, weight = left - shares[index], weight - default
    return {index: share for index, share in shares.items() if share}


def _verdict(result: PropertyResult) -> Verdict:
    if result.counterexamples:
        return "refuted"
    if result.faults:
        return "unknown"
    if not result.reason and (result.bound or result.proofs):
        return "bounded" if result.bound else "proved"
    return "tested" if result.examples else "unknown"


def _add_distributions(first: Distribution, second: Distribution) -> Distribution:
    return Distribution(
        first.generated + second.generated,
        _add_counts(first.sizes, second.sizes),
        _add_counts(first.features, second.features),
        _add_counts(first.missed, second.missed),
    )


def _add_counts(first: Mapping[_Key, int], second: Mapping[_Key, int]) -> dict[_Key, int]:
    return dict(sorted((Counter(first) + Counter(second)).items()))
