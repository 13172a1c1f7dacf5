"""Hold the checker, the interpreter and the translation to rustc on many generated programs.

    python -m bench.rustc_soak [--count 10000] [--seed 0] [--dialect NAME] [--near-misses]

This is the half of `sumlab verify --rustc -p desugaring` that calls rustc, with every third batch under readings drawn
at random. The dialects take turns, and the totals so far are printed after each round.
"""

import argparse
import gc
import sys
from collections import Counter

from properties.campaign.sampling import Sample
from properties.campaign.shrinking import shrunk
from properties.choices import SeededChoices
from properties.programs.claims.desugaring import DESUGARING, NEAR_MISSES_IN_ONE_CRATE
from properties.stating import Search
from semantics.dialects import DIALECTS, READINGS, Dialect, find_dialect
from semantics.limits import deep_stack
from sumlab.__main__ import COLLECTION_THRESHOLDS


class Soak:
    """One dialect's totals. Each kind of disagreement is shrunk and shown once."""

    def __init__(self, search: Search, dialect: Dialect, seed: int) -> None:
        self.search, self.dialect, self.seed = search, dialect, seed
        self.batches = self.compared = 0
        self.missed: Counter[str] = Counter()
        self.trouble: Counter[str] = Counter()

    def take_batch(self, most: int) -> None:
        seed, dialect = f"{self.seed}/{self.dialect.name}/{self.batches}", self.dialect
        self.batches += 1
        if self.batches % 3 == 0:
            pick = SeededChoices(seed).pick
            dialect = dialect.with_readings({name: pick(list(READINGS[name].values)) for name in dialect.readings})
        # With no time to spare, the sample does not start rustc again to make up for the programs left out.
        sample = Sample(self.search, dialect, seed).fill(min(most, self.search.batch), seconds=0)
        self.compared += sample.examples
        self.missed += sample.missed
        for cause, failure in sample.failures.items():
            if cause not in self.trouble:
                found = shrunk(self.search, dialect, cause, failure)
                print(f"\n{cause}\nexpected {found.expected}\nobserved {found.observed}", file=sys.stderr)
                print(found.source, file=sys.stderr)
            self.trouble[cause] += 1
        for fault in sample.faults:
            place = fault.partition("\n")[0]
            if place not in self.trouble:
                print(f"\n{dialect.header}{fault}", file=sys.stderr)
            self.trouble[place] += 1

    def __str__(self) -> str:
        missed = ", ".join(f"{count} {reason}" for reason, count in self.missed.most_common())
        trouble = ", ".join(f"{cause} in {count} batches" for cause, count in self.trouble.most_common())
        return f"{self.dialect.name:<14}{self.compared:>7} compared; {trouble or 'all agree'}; left out: {missed or 0}"


@deep_stack
def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--count", type=int, default=10_000, help="programs for each dialect")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--dialect", action="append", default=[])
    parser.add_argument("--near-misses", action="store_true", help="compare verdicts on near misses, under `rust`")
    options = parser.parse_args()
    gc.set_threshold(*COLLECTION_THRESHOLDS)
    with_rustc = [search for search in DESUGARING.searches if search.needs_rustc]
    (search,) = (each for each in with_rustc if (each.cases is NEAR_MISSES_IN_ONE_CRATE) == options.near_misses)
    dialects = filter(search.where, map(find_dialect, options.dialect or DIALECTS))
    soaks = [Soak(search, dialect, options.seed) for dialect in dialects]
    while unfinished := [soak for soak in soaks if soak.compared < options.count]:
        for soak in unfinished:
            soak.take_batch(options.count - soak.compared)
        print(*soaks, "", sep="\n", flush=True)
    return 1 if any(soak.trouble for soak in soaks) else 0


if __name__ == "__main__":
    sys.exit(main())
