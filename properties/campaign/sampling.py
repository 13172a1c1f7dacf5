"""Drawing and checking the cases of one shard."""

import gc
import time
import traceback
from collections import Counter
from collections.abc import Hashable, Sequence
from pathlib import Path
from typing import NamedTuple

from properties.choices import SeededChoices
from properties.results.model import Distribution
from properties.results.pictures import Picture
from properties.stating import Fails, Holds, Missed, Outcome, Search
from semantics.diagnostics import LimitError, Unsupported
from semantics.dialects import Dialect

DRAWS_FOR_EACH_EXAMPLE = 20
_FEWEST_DRAWS = 200
_MOST_DRAWN_TOGETHER = 24
"""A run of draws keeps the generator in the processor's cache."""


class Fault(NamedTuple):
    """sumlab itself failed on a case. The first line says how and where, and the rest shows the case."""

    text: str


class Failure(NamedTuple):
    """A failing case, and the seed that draws it."""

    size: int
    seed: str
    case: Hashable


def fault_from(error: Exception, shown: object) -> Fault:
    frame = traceback.extract_tb(error.__traceback__)[-1]
    place = "/".join(Path(frame.filename).parts[-2:])
    return Fault(f"{type(error).__name__} at {place}:{frame.lineno}\n{error}\n{getattr(shown, 'text', shown)}")


def outcomes_of(search: Search, cases: Sequence[Hashable], dialect: Dialect) -> Sequence[Outcome | Fault]:
    """Check a batch. A crash is an outcome here, so that one case cannot end a long campaign."""
    try:
        return search.check(cases, dialect)
    except Exception as error:
        if half := len(cases) // 2:  # Narrow it down, so that the other cases still count.
            return [*outcomes_of(search, cases[:half], dialect), *outcomes_of(search, cases[half:], dialect)]
        if isinstance(error, Unsupported | LimitError):
            return [Missed("unsupported" if isinstance(error, Unsupported) else "past a limit")]
        return [fault_from(error, cases[0])]


class Sample:
    """The tally of one shard, which keeps the smallest failure of each cause."""

    def __init__(self, search: Search, dialect: Dialect, seed: str) -> None:
        self.search, self.dialect, self.seed = search, dialect, seed
        self.generated = self.examples = 0
        self.sizes: Counter[int] = Counter()
        self.features: Counter[str] = Counter()
        self.missed: Counter[str] = Counter()
        self.failures: dict[str, Failure] = {}
        self.faults: list[str] = []
        self.picture: Picture | None = None
        self.was_cut_short = False

    @property
    def distribution(self) -> Distribution:
        return Distribution(self.generated, self.sizes, self.features, self.missed)

    def fill(self, examples: int, seconds: float | None = None, *, until_failure: bool = False) -> "Sample":
        """Go on until so many cases have met the premises, or too many have missed them, or the time is up."""
        started = time.monotonic()
        most_draws = max(examples * DRAWS_FOR_EACH_EXAMPLE, _FEWEST_DRAWS)
        while self.examples < examples and self.generated < most_draws and len(self.faults) < examples:
            together = min(1 + self.generated // 8, _MOST_DRAWN_TOGETHER)
            self._take(min(max(self.search.batch, together), examples - self.examples))
            out_of_time = seconds is not None and self.examples and time.monotonic() - started > seconds
            if out_of_time or (until_failure and (self.failures or self.faults)):
                self.was_cut_short = self.examples < examples
                break
        gc.collect(1)  # What outlived its own case.
        return self

    def _take(self, count: int) -> None:
        seeds = [f"{self.seed}/{self.generated + offset}" for offset in range(count)]
        self.generated += count
        try:
            cases = [self.search.cases.draw(SeededChoices(seed), self.dialect) for seed in seeds]
            for seed, case, outcome in zip(seeds, cases, outcomes_of(self.search, cases, self.dialect), strict=True):
                self._count(seed, case, outcome)
        except Exception as error:
            self.faults.append(fault_from(error, f"while generating from the seed {seeds[0]}").text)

    def _count(self, seed: str, case: Hashable, outcome: Outcome | Fault) -> None:
        size = 0
        if self.search.cases.measure:
            size, features = self.search.cases.measure(case)
            self.sizes[size] += 1
            self.features.update(set(features))
        match outcome:
            case Holds(picture):
                self.examples += 1
                if picture and self.picture is None:
                    self.picture = picture()
            case Fails(cause):
                self.examples += 1
                if cause not in self.failures or size < self.failures[cause].size:
                    self.failures[cause] = Failure(size, seed, case)
            case Missed(reason):
                self.missed[reason] += 1
            case Fault(text):
                self.faults.append(text)
