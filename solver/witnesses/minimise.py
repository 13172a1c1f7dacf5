"""The least model of the constraints. It is the same whichever model Z3 happens to find first."""

from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from solver.backend import RESOURCE_LIMIT, GaveUp, Model, Session
from solver.smtlib import all_of, integer, not_

_STEPS_DOWN = 2
"""Z3's first model is most often near the least, so the search steps down this many times before it bisects."""
_STEP_LIMIT = RESOURCE_LIMIT // 20


class Size(NamedTuple):
    """Models compare by the `weights` of what is true, then by each of `unwanted` in turn, then by `numbers`."""

    weights: Mapping[str, int]
    unwanted: Sequence[str]
    numbers: Sequence[str]
    far: Collection[str]
    """Most of the Booleans of a wide judgment. If they can all be false at no cost, the rest is quick."""


def least_model(z3: Session, size: Size) -> Model:
    """To be called after a satisfiable check. A step that is too hard for Z3 is passed over."""
    search = _Search(z3, [*size.unwanted, *size.numbers])
    search.lighten(size.weights)
    if size.far and search.improves(none := all_of(map(not_, size.far))):
        search.settle(none)
        search.names = [name for name in search.names if name not in size.far]
    search.break_ties([name for name in search.names if name not in size.numbers])
    if size.numbers:
        search.settle(describing(search.model, size.unwanted))
    for number in size.numbers:
        search.shrink(number)
    return search.model


def describing(model: Model, booleans: Sequence[str], numbers: Sequence[str] = ()) -> str:
    """That some names have the values which a model gives them."""
    equations = [f"(= {name} {integer(model[name])})" for name in numbers]
    return all_of([*[name if model[name] else not_(name) for name in booleans], *equations])


class _Search:
    """Each step keeps `model` a model, and asserts what it has settled."""

    def __init__(self, z3: Session, names: Sequence[str]) -> None:
        self.z3 = z3
        self.names = names
        self.model = z3.values(names)

    def improves(self, formula: str) -> bool:
        with self.z3.scope(f"(assert {formula})"):
            try:
                found = self.z3.is_satisfiable(_STEP_LIMIT)
            except GaveUp:
                return False
            if found:
                self.model |= self.z3.values(self.names)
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
        self.settle(at_most(weight()))

    def break_ties(self, names: Sequence[str]) -> None:
        """Make the first name false if it can be, then the second, and so on."""
        start = 0
        while chosen := [name for name in names[start:] if self.model[name]]:
            if not self.improves(not_(all_of(chosen))):
                return
            end = self._longest_false_run(names, start) + 1
            self.settle(describing(self.model, names[start:end]))
            start = end

    def _longest_false_run(self, names: Sequence[str], start: int) -> int:
        def first_true() -> int:
            return next((at for at in range(start, len(names)) if self.model[names[at]]), len(names))

        reached, too_far, stride = first_true(), len(names) + 1, 1
        while reached + 1 < too_far:
            end = min(reached + stride, (reached + too_far + 1) // 2)
            if self.improves(all_of(map(not_, names[start:end]))):
                reached, stride = first_true(), 2 * stride
            else:
                too_far = end
        return reached

    def shrink(self, number: str) -> None:
        least = limit = 0
        while least < abs(self.model[number]):
            if not self.improves(f"(<= (abs {number}) {limit})"):
                least = limit + 1
            limit = min(2 * least, (least + abs(self.model[number]) - 1) // 2)
        if self.model[number] < 0:
            self.improves(f"(= {number} {-self.model[number]})")
        self.settle(describing(self.model, (), [number]))
