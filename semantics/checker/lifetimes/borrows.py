"""Errors where a borrow of a variable or temporary is still in use after its owner has gone."""

from collections.abc import Iterator

from semantics.checker.lifetimes.constraints import Cause, Trail, blame
from semantics.checker.lifetimes.flow import Holder, Loan, Scope, Slot
from semantics.checker.lifetimes.messages import error
from semantics.checker.lifetimes.state import Walk
from semantics.diagnostics import Diagnostic


class BorrowCheck:
    def __init__(self, w: Walk) -> None:
        self.w, self.graph, self.flow = w, w.graph, w.flow
        self.holders: dict[int, list[Holder]] = {}
        for holder in w.flow.holders:
            for region in holder.regions:
                self.holders.setdefault(region, []).append(holder)
        self._hidden = {region for _, regions in w.hidden.values() for region in regions}
        self._live: dict[Holder, set[int]] = {}
        self._harmless: dict[Scope, set[int]] = {}
        """For a scope, the regions that are known to stay inside it."""

    def errors(self) -> Iterator[Diagnostic]:
        reported: set[Slot] = set()
        for loan in self.flow.loans:
            if loan.owner not in reported and (found := self._check(loan)):
                reported.add(loan.owner)
                yield found

    def _check(self, loan: Loan) -> Diagnostic | None:
        owner = loan.owner
        harmless = self._harmless.setdefault(owner.scope, set())
        trail = self._search(loan, harmless)
        for region in trail:
            if region < owner.boundary or self.w.placeholders.get(region) == owner.boundary:
                return _escapes(loan, blame(trail, region))
        if not self._hidden.isdisjoint(trail):
            return _escapes(loan, Cause("argument", loan.span))
        holders = [holder for region in trail for holder in self.holders.get(region, ())]
        lasting = [holder for holder in holders if holder.dropped or holder.depth < owner.scope.depth]
        if not lasting:
            harmless.update(trail)
        ends = {point for holder in lasting for point in self._in_use_at(holder, owner)}
        return _dropped_while_borrowed(loan, Cause("step", loan.span)) if ends and self._lasts(loan, ends) else None

    def _search(self, loan: Loan, skipped: set[int]) -> Trail:
        boundary, placeholders = loan.owner.boundary, self.w.placeholders
        return self.graph.search(loan.region, lambda region: region < boundary or region in placeholders, skipped)

    def _live_points(self, holder: Holder) -> set[int]:
        if holder not in self._live:
            self._live[holder] = self.flow.live_points(holder)
        return self._live[holder]

    def _in_use_at(self, holder: Holder, owner: Slot) -> set[int]:
        """The points where the owner goes and the holder is still needed. Slots are dropped last to first."""
        dropped = holder.dropped
        if dropped and dropped.scope is owner.scope and dropped.order > owner.order:
            return set()
        return self._live_points(holder).intersection(owner.scope.exits)

    def _lasts(self, loan: Loan, ends: set[int]) -> bool:
        """Whether something holds the borrow all the way to one of these points."""
        held: set[int] = set()
        copied = {loan.point}
        for region in self._search(loan, set()):
            for holder in self.holders.get(region, ()):
                held |= self._live_points(holder)
                copied.update(() if holder.dropped else holder.uses)
        for point in copied:
            held.update(range(point, self.flow.statement_end(point)))
        pending = [loan.point]
        for point in pending:
            following = held.intersection(self.flow.after[point])
            held -= following
            pending += following
        return not ends.isdisjoint(pending)


def _escapes(loan: Loan, cause: Cause) -> Diagnostic:
    name = loan.owner.name
    if loan.closure and cause.kind in ("return", "argument"):
        message = f"closure may outlive the current function, but it borrows `{name}`"
        return error(cause, "E0373", message, loan.closure, f"may outlive `{name}`", "write `move` before the closure")
    if cause.kind != "return":
        return _dropped_while_borrowed(loan, cause)
    message = f"cannot return a value that refers to {f'the local variable `{name}`' if name else 'a temporary value'}"
    return error(cause, "E0515", message, cause.span, "the function owns that data", "return an owned value instead")


def _dropped_while_borrowed(loan: Loan, cause: Cause) -> Diagnostic:
    owner = loan.owner
    if not owner.name:
        label, advice = "this temporary is freed while still in use", "bind it with `let`, so that it lives longer"
        return error(cause, "E0716", "temporary value dropped while borrowed", owner.span, label, advice)
    label, advice = (
        "the borrow is still in use when it is dropped",
        f"declare `{owner.name}` earlier, or move its value",
    )
    return error(cause, "E0597", f"`{owner.name}` does not live long enough", loan.span, label, advice)
