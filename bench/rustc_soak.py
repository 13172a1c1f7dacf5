"""Hold the checker, the interpreter and the translation to rustc on many generated programs.

    python -m bench.rustc_soak [--count 10000] [--seed 0] [--dialect NAME] [--near-misses | --large] [--keep DIR]

This is the half of `sumlab verify --rustc -p desugaring` that calls rustc, with every third batch under readings drawn
at random. The dialects take turns, and each prints its totals after a batch. A disagreement is saved when it is found,
so an interrupted run loses none.
"""

import argparse
import gc
import os
import sys
from collections import Counter
from pathlib import Path

from properties.campaign.sampling import Failure, Fault, outcomes_of
from properties.campaign.shrinking import shrunk
from properties.choices import SeededChoices
from properties.programs.cases import PROGRAMS
from properties.programs.claims.desugaring import DESUGARING, NEAR_MISSES_IN_ONE_CRATE
from properties.stating import Fails, Missed, Search
from semantics.dialects import DIALECTS, READINGS, Dialect, find_dialect
from semantics.limits import deep_stack
from sumlab.__main__ import COLLECTION_THRESHOLDS


class Soak:
    """One dialect's totals. Every disagreement goes into `folder` as drawn, and the first of each kind shrunk too."""

    def __init__(self, search: Search, dialect: Dialect, seed: int, folder: Path) -> None:
        self.search, self.dialect, self.seed, self.folder = search, dialect, seed, folder
        self.batches = self.compared = 0
        self.missed: Counter[str] = Counter()
        self.trouble: Counter[str] = Counter()

    def take_batch(self, most: int) -> None:
        name, dialect = f"{self.seed}/{self.dialect.name}/{self.batches}", self.dialect
        self.batches += 1
        if self.batches % 3 == 0:
            pick = SeededChoices(name).pick
            dialect = dialect.with_readings({each: pick(list(READINGS[each].values)) for each in dialect.readings})
        seeds = [f"{name}/{number}" for number in range(min(most, self.search.batch))]
        cases = [self.search.cases.draw(SeededChoices(seed), dialect) for seed in seeds]
        for seed, case, outcome in zip(seeds, cases, outcomes_of(self.search, cases, dialect), strict=True):
            if isinstance(outcome, Missed):
                self.missed[outcome.reason] += 1
                continue
            self.compared += 1
            if isinstance(outcome, Fault | Fails):
                cause = outcome.cause if isinstance(outcome, Fails) else outcome.text.partition("\n")[0]
                self.trouble[cause] += 1
                self._keep(seed, cause, dialect.header + case.text)
                if isinstance(outcome, Fails) and self.trouble[cause] == 1:
                    found = shrunk(self.search, dialect, cause, Failure(0, seed, case))
                    self._keep(f"{seed}/shrunk", f"expected: {found.expected}", found.source)

    def _keep(self, name: str, remark: str, source: str) -> None:
        self.folder.mkdir(parents=True, exist_ok=True)
        path = self.folder / f"{name.replace('/', '-')}.rs"
        path.write_text(source + "".join(f"\n// {line}" for line in remark.splitlines()) + "\n", encoding="utf-8")
        print(f"{path}: {remark}", flush=True)

    def __str__(self) -> str:
        missed = ", ".join(f"{count} {reason}" for reason, count in self.missed.most_common())
        trouble = ", ".join(f"{count} where {cause}" for cause, count in self.trouble.most_common())
        return f"{self.dialect.name:<14}{self.compared:>7} compared; {trouble or 'all agree'}; left out: {missed or 0}"


def _search(options: argparse.Namespace) -> Search:
    with_rustc = [search for search in DESUGARING.searches if search.needs_rustc]
    (found,) = (each for each in with_rustc if (each.cases is NEAR_MISSES_IN_ONE_CRATE) == options.near_misses)
    return Search(
        PROGRAMS if options.large else found.cases, found.check, found.examples, found.where, found.batch, True
    )


@deep_stack
def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--count", type=int, default=10_000, help="programs for each dialect")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--dialect", action="append", default=[], choices=list(DIALECTS))
    parser.add_argument("--keep", type=Path, default=Path("out/rustc-soak"), help="the folder for disagreements")
    kinds = parser.add_mutually_exclusive_group()
    kinds.add_argument("--near-misses", action="store_true", help="compare verdicts on near misses, under `rust`")
    kinds.add_argument("--large", action="store_true", help="draw programs of the generator's default size")
    options = parser.parse_args()
    gc.set_threshold(*COLLECTION_THRESHOLDS)
    search = _search(options)
    dialects = filter(search.where, map(find_dialect, options.dialect or DIALECTS))
    soaks = [Soak(search, dialect, options.seed, options.keep) for dialect in dialects]
    while unfinished := [soak for soak in soaks if soak.compared < options.count]:
        for soak in unfinished:
            soak.take_batch(options.count - soak.compared)
            print(f"{sum(os.times()[:4]):6.0f} s of CPU  {soak}", flush=True)
    print("", *soaks, sep="\n")
    return 1 if any(soak.trouble for soak in soaks) else 0


if __name__ == "__main__":
    sys.exit(main())
