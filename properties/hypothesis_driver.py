"""Hypothesis as a source of choices: generators as strategies, and the shrinking of a seeded case.

Its public interface can neither weight a draw nor shrink a case that it did not find, so this module, alone, uses
the engine beneath.
"""

from collections.abc import Callable, Sequence
from contextlib import suppress
from random import Random
from typing import ParamSpec, TypeVar
from zlib import crc32

from hypothesis import HealthCheck, Phase, Verbosity, settings
from hypothesis.internal.conjecture.data import ConjectureData, ConjectureResult, Status
from hypothesis.internal.conjecture.engine import ConjectureRunner, RunIsComplete
from hypothesis.internal.escalation import InterestingOrigin
from hypothesis.strategies import SearchStrategy

from properties.choices import Choices, SeededChoices

_T = TypeVar("_T")
_P = ParamSpec("_P")

_MOST_WEIGHTS = 255
_FAILED = InterestingOrigin.from_exception(AssertionError())


class HypothesisChoices(Choices):
    """Choices that Hypothesis makes, and can shrink."""

    def __init__(self, data: ConjectureData) -> None:
        self._data = data

    def below(self, limit: int) -> int:
        return self._data.draw_integer(0, limit - 1)

    def chance(self, probability: float) -> bool:
        return self._data.draw_boolean(min(max(probability, 0.0), 1.0))

    def index(self, weights: Sequence[float]) -> int:
        if not 1 < len(weights) <= _MOST_WEIGHTS:
            return self.below(len(weights))
        scale = 0.999 / sum(weights)  # Hypothesis wants some probability left over.
        return self._data.draw_integer(0, len(weights) - 1, weights={i: w * scale for i, w in enumerate(weights)})

    def part(self, make: Callable[_P, _T], /, *args: _P.args, **kwargs: _P.kwargs) -> _T:
        self._data.start_span(crc32(getattr(make, "__qualname__", "").encode()))
        made = make(*args, **kwargs)
        self._data.stop_span()
        return made


class Generated(SearchStrategy[_T]):
    """A generator as a strategy."""

    def __init__(self, draw: Callable[[Choices], _T]) -> None:
        super().__init__()
        self._draw = draw

    def do_draw(self, data: ConjectureData) -> _T:
        return self._draw(HypothesisChoices(data))


class _RecordedChoices(Choices):
    def __init__(self, seed: str) -> None:
        self._seeded = SeededChoices(seed)
        self.made: list[int | bool] = []

    def below(self, limit: int) -> int:
        return self._note(self._seeded.below(limit))

    def chance(self, probability: float) -> bool:
        return bool(self._note(self._seeded.chance(probability)))

    def index(self, weights: Sequence[float]) -> int:
        return self._note(self._seeded.index(weights))

    def _note(self, choice: int) -> int:
        self.made.append(choice)
        return choice


class _EnoughTries(Exception):
    pass


class _CountedRunner(ConjectureRunner):
    """Stops between tries, since the engine takes an exception from within one for a flaky test."""

    tries_left = 0

    def test_function(self, data: ConjectureData) -> None:
        if self.tries_left < 0:
            raise _EnoughTries
        self.tries_left -= 1
        super().test_function(data)


def shrink_choices(draw: Callable[[Choices], _T], seed: str, fails: Callable[[_T], bool], tries: int) -> _T:
    """A simpler failing case than the one that `seed` gives, found in a fixed number of tries so that runs repeat."""
    recorded = _RecordedChoices(seed)
    original = draw(recorded)

    def attempt(data: ConjectureData) -> None:
        if fails(draw(HypothesisChoices(data))):
            data.mark_interesting(_FAILED)

    quiet = settings(
        database=None, phases=[Phase.shrink], verbosity=Verbosity.quiet, suppress_health_check=list(HealthCheck)
    )
    runner = _CountedRunner(attempt, settings=quiet, random=Random(0), ignore_limits=True)
    runner.tries_left = tries
    start = runner.cached_test_function(recorded.made)
    if not isinstance(start, ConjectureResult) or start.status is not Status.INTERESTING:
        return original  # It made more choices than Hypothesis holds.
    shrinker = runner.new_shrinker(start, lambda result: result.status is Status.INTERESTING)
    with suppress(_EnoughTries, RunIsComplete):
        shrinker.shrink()
    return draw(HypothesisChoices(ConjectureData.for_choices(shrinker.shrink_target.choices)))
