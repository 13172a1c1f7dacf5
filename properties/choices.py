"""The source of choices that every generator is written against, and its fast driver.

Smaller choices should give simpler cases: shrinking moves each number towards its least value, each chance
towards False and each pick towards the first option.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from random import Random
from typing import ParamSpec, TypeVar

_T = TypeVar("_T")
_P = ParamSpec("_P")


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
        possible = [pair for pair in options if pair[0] > 0]
        return possible[self.index([weight for weight, _ in possible])][1]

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
    """Choices from a seeded generator: the driver for campaigns."""

    def __init__(self, seed: int | str) -> None:
        self._random = Random(seed).random

    def below(self, limit: int) -> int:
        return int(self._random() * limit)

    def chance(self, probability: float) -> bool:
        return self._random() < probability

    def index(self, weights: Sequence[float]) -> int:
        left = self._random() * sum(weights)
        for position, weight in enumerate(weights):
            left -= weight
            if left < 0:
                return position
        return len(weights) - 1
