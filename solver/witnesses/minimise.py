"""The least model of the constraints. It is the same whichever model Z3 happens to find first."""

from collections.abc import Mapping, Sequence

from solver.backend import Model, Session
from solver.smtlib import all_of, integer, not_

_STEPS_DOWN = 2
"""Z3's first model is most often near the least, so the search steps down this many times before it bisects."""


def least_model(z3: Session, weights: Mapping[str, int], numbers: Sequence[str]) -> Model:
    """After a satisfiable check: the least weight of true Booleans, then the earliest ones, then small numbers."""
    search = _Search(z3, [*weights, *numbers])
    search.lighten(weights)
    search.break_ties(list(reversed(weights)))
    for number in numbers:
        search.shrink(number)
    return search.model


class _Search:
    """Each step keeps `model` a model, and asserts what it has settled."""

    def __init__(self, z3: Session, names: Sequence[str]) -> None:
        self.z3 = z3
        self.names = names
        self.model = z3.values(names)

    def improves(self, formula: str) -> bool:
        with self.z3.scope(f"(assert {formula})"):
            found = self.z3.is_satisfiable()
            if found:
                self.model = self.z3.values(self.names)
        return found

    def settle(self, formula: str) -> None:
        self.z3.send(f"(assert {formula})")

    def lighten(self, weights: Mapping[str, int]) -> None:
        def weight() -> int:
            return sum(each for name, each in weights.items() if self.model[name])

        def at_most(limit: int) -> str:
            light = {name: each for name, each in weights.items() if each <= limit}
            heavy = [not_(name) for name in weights if name not in light]
            total = f"((_ pble {limit} {' '.join(map(str, light.values()))}) {' '.join(light)})"
            return all_of([*heavy, total] if light else heavy)

        least = steps = 0
        while least < weight():
            limit = weight() - 1 if steps < _STEPS_DOWN else (least + weight() - 1) // 2
            least, steps = least if self.improves(at_most(limit)) else limit + 1, steps + 1
        self.settle(at_most(least))

    def break_ties(self, names: Sequence[str]) -> None:
        """Make the first name false if it can be, then the second, and so on."""
        chosen = [name for name in names if self.model[name]]
        if not chosen or not self.improves(not_(all_of(chosen))):
            return

        def first_true(start: int) -> int:
            return next((at for at in range(start, len(names)) if self.model[names[at]]), len(names))

        start = 0
        while (reached := first_true(start)) < len(names):
            end, too_far = reached + 1, len(names) + 1
            while reached + 1 < too_far:
                if self.improves(all_of(map(not_, names[start:end]))):
                    reached = first_true(start)
                else:
                    too_far = end
                end = (reached + too_far + 1) // 2
            self.settle(all_of([*map(not_, names[start:reached]), *names[reached : reached + 1]]))
            start = reached + 1

    def shrink(self, number: str) -> None:
        least = limit = 0
        while least < abs(self.model[number]):
            if not self.improves(f"(<= (abs {number}) {limit})"):
                least = limit + 1
            limit = min(2 * least, (least + abs(self.model[number]) - 1) // 2)
        if self.model[number] < 0:
            self.improves(f"(= {number} {least})")
        self.settle(f"(= {number} {integer(self.model[number])})")
