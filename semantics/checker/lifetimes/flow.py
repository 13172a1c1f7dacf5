"""The control flow of one body, as far as borrows need it: where variables are used, set and dropped."""

from dataclasses import field
from functools import cached_property

from semantics.checker.lifetimes.positions import Regions
from semantics.diagnostics import Span
from semantics.records import record


@record
class Scope:
    """A block, or the extent of some temporaries. Its `exits` are noted only once it `matters` to some borrow."""

    depth: int
    size: int = 0
    matters: bool = False
    exits: list[int] = field(default_factory=list)


@record
class Holder:
    """Something that keeps some regions in use, from each of its `stores` to each of its `uses`.

    It does not exist before the point `start`. One that stands for a destructor has the slot that is `dropped`.
    """

    regions: Regions
    start: int
    depth: int
    uses: list[int]
    stores: set[int]
    dropped: "Slot | None" = None


@record
class Slot:
    """A variable, or a temporary when it has no name. Regions below `boundary` outlive its function or closure."""

    name: str
    span: Span
    regions: Regions
    scope: Scope
    order: int
    boundary: int
    holder: Holder | None = None
    moves: set[int] = field(default_factory=set)


@record
class Loan:
    """A borrow of a slot's own storage, by an expression or by the `closure` that captures it."""

    region: int
    owner: Slot
    span: Span
    point: int
    closure: Span | None


class Flow:
    """Points are numbered in the order of the text. `frontier` are those that lead here: none, in unreachable code."""

    def __init__(self) -> None:
        self.before: list[list[int]] = [[]]
        self.frontier = [0]
        self.scopes: list[Scope] = []
        self.holders: list[Holder] = []
        self.loans: list[Loan] = []
        self._statements: list[tuple[int, int]] = []

    @property
    def next_point(self) -> int:
        return len(self.before)

    def step(self) -> int:
        point = len(self.before)
        self.before.append(self.frontier)
        self.frontier = [point] if self.frontier else []
        return point

    def join(self, frontier: list[int]) -> None:
        self.frontier = list(dict.fromkeys(self.frontier + frontier))
        if len(self.frontier) > 4:
            self.step()

    def loop_back(self, head: int) -> None:
        self.before[head] = self.before[head] + self.frontier
        self.frontier = []

    def open(self) -> Scope:
        scope = Scope(len(self.scopes))
        self.scopes.append(scope)
        return scope

    def close(self, result: Regions = ()) -> None:
        scope = self.scopes.pop()
        if scope.matters:
            self._exit(scope, result)

    def leave(self, depth: int, result: Regions = ()) -> None:
        """Jump out of every scope from this depth on."""
        for scope in reversed(self.scopes[depth:]):
            if scope.matters:
                self._exit(scope, result)

    def _exit(self, scope: Scope, result: Regions) -> None:
        point = self.step()
        scope.exits.append(point)
        if result:
            self.holders.append(Holder(result, point, -1, [point], set()))

    def end_statement(self, start: int) -> None:
        """The values made since `start` have all been stored or dropped."""
        if start < len(self.before):
            self._statements.append((start, len(self.before)))

    def statement_end(self, point: int) -> int:
        return self._statement_ends.get(point, len(self.before))

    @cached_property
    def _statement_ends(self) -> dict[int, int]:
        return {point: end for start, end in reversed(self._statements) for point in range(start, end)}

    @cached_property
    def after(self) -> list[list[int]]:
        found: list[list[int]] = [[] for _ in self.before]
        for point, earlier in enumerate(self.before):
            for each in earlier:
                found[each].append(point)
        return found

    def live_points(self, holder: Holder) -> set[int]:
        """The points from which a use of the holder can be reached with no store on the way."""
        pending = [point for point in holder.uses if point >= holder.start]
        live = set(pending)
        while pending:
            for point in self.before[pending.pop()]:
                if point >= holder.start and point not in live and point not in holder.stores:
                    live.add(point)
                    pending.append(point)
        return live & self._filled_points(holder.dropped, holder) if holder.dropped else live

    def _filled_points(self, slot: Slot, holder: Holder) -> set[int]:
        """The points at which a slot may have a value. Moving any part of it out counts as emptying it."""
        pending = list(holder.stores)
        filled = set(pending)
        while pending:
            for point in self.after[pending.pop()]:
                if point not in filled and point not in slot.moves:
                    filled.add(point)
                    pending += () if point in holder.uses else (point,)
        return filled
