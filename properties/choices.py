"""The source of choices that every generator is written against, and its fast driver.

Smaller choices should give simpler cases: shrinking moves each number towards its least value, each chance
towards False and each pick towards the first option.
"""

import operator
from abc import ABC, abstractmethod
from bisect import bisect
from collections.abc import Callable, Iterable, Sequence
from itertools import accumulate
from random import Random
from typing import Any, Generic, ParamSpec, TypeVar

_T = TypeVar("_T")
_P = ParamSpec("_P")


class Odds(Generic[_T]):
    """(weight, option) pairs, made ready for many draws. A weight of zero rules an option out."""

    def __init__(self, pairs: Iterable[tuple[float, _T]]) -> None:
        possible = [pair for pair in pairs if pair[0] > 0]
        self.weights = [weight for weight, _ in possible]
        self.options = [option for _, option in possible]
        self.totals = list(accumulate(self.weights))


class Choices(ABC):
    """Where a generator gets its decisions. A generator must depend on nothing else that varies."""

    @abstractmethod
    def below(self, limit: int) -> int:
        """A number from 0 up to `limit`, which is left out."""

    @abstractmethod
    def chance(self, probability: float) -> bool:
        """True with this probability."""

    @abstractmethod
    def index(self, weights: Sequence[float]) -> int:
        """A position in `weights`, as likely as its weight. Every weight is above zero."""

    def part(self, make: Callable[_P, _T], /, *args: _P.args, **kwargs: _P.kwargs) -> _T:
        """Call `make`, marking its choices as one piece that shrinking may drop or replace with a piece inside it."""
        return make(*args, **kwargs)

    def between(self, least: int, most: int) -> int:
        return least + self.below(most - least + 1)

    def pick(self, options: Sequence[_T]) -> _T:
        return options[self.below(len(options))]

    def weighted(self, options: Sequence[tuple[float, _T]]) -> _T:
        """One of the (weight, option) pairs' options. A weight of zero rules an option out."""
        return self.by(Odds(options))

    def by(self, odds: Odds[_T]) -> _T:
        return odds.options[self.index(odds.weights)]

    def many(self, make: Callable[[], _T], least: int = 0, most: int = 4, more: float = 0.6) -> list[_T]:
        """Between `least` and `most` things, going on with probability `more`. Shrinking can drop any one."""
        made = [self.part(make) for _ in range(least)]

        def extend() -> bool:
            if not self.chance(more):
                return False
            made.append(make())
            return True

        while len(made) < most and self.part(extend):
            pass
        return made

    def subset(self, options: Sequence[_T], probability: float = 0.5) -> list[_T]:
        return [option for option in options if self.chance(probability)]

    def sample(self, options: Sequence[_T], count: int) -> list[_T]:
        """`count` options from different positions, in any order."""
        left = list(options)
        return [left.pop(self.below(len(left))) for _ in range(count)]

    def shuffled(self, options: Sequence[_T]) -> list[_T]:
        return self.sample(options, len(options))


class SeededChoices(Choices):
    """Choices from a seeded generator: the driver for campaigns.

    The methods after `index` are short cuts. Each must give just what it would give by way of the first three.
    """

    def __init__(self, seed: int | str) -> None:
        self._random = Random(seed).random

    def below(self, limit: int) -> int:
        return int(self._random() * limit)

    def chance(self, probability: float) -> bool:
        return self._random() < probability

    def index(self, weights: Sequence[float]) -> int:
        totals = list(accumulate(weights))
        return bisect(totals, self._random() * totals[-1], 0, len(totals) - 1)

    part: Any = staticmethod(operator.call)

    def by(self, odds: Odds[_T]) -> _T:
        totals = odds.totals
        return odds.options[bisect(totals, self._random() * totals[-1], 0, len(totals) - 1)]

    def pick(self, options: Sequence[_T]) -> _T:
        return options[int(self._random() * len(options))]

    def many(self, make: Callable[[], _T], least: int = 0, most: int = 4, more: float = 0.6) -> list[_T]:
        made: list[_T] = []
        while len(made) < least or (len(made) < most and self._random() < more):
            made.append(make())
        return made

    def shuffled(self, options: Sequence[_T]) -> list[_T]:
        left, made = list(options), []
        while left:
            made.append(left.pop(int(self._random() * len(left))))
        return made
