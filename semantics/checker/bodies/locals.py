"""The local variables that are in scope."""

from __future__ import annotations

from collections.abc import Mapping

from semantics.model.patterns import Variable
from semantics.records import record
from semantics.resolve.scopes import Scope


@record
class OuterLocals:
    """The variables around an item inside a body: those of `names` that are declared before `position`."""

    names: Mapping[str, int]
    position: int
    scope: Scope
    further_out: OuterLocals | None

    def has(self, name: str) -> bool:
        is_declared = self.names.get(name, self.position) < self.position
        return (is_declared or bool(self.further_out and self.further_out.has(name))) and not self.scope.block_declares(
            name
        )


class Locals:
    """Variables by name. `outer` names those of the functions around this item, which it may not use."""

    def __init__(self, outer: OuterLocals | None) -> None:
        self.outer = outer
        self.visible: dict[str, Variable] = {}
        self.all: list[Variable] = []
        self._shadowed: list[tuple[str, Variable | None]] = []

    def declare(self, variable: Variable) -> None:
        self._shadowed.append((variable.name, self.visible.get(variable.name)))
        self.visible[variable.name] = variable

    def hide(self, name: str) -> None:
        """Let an item of an inner block shadow a variable."""
        self._shadowed.append((name, self.visible.pop(name)))

    def around(self, position: int, scope: Scope) -> OuterLocals:
        """The variables in scope, as a constant at `position` sees them."""
        return OuterLocals(dict.fromkeys(self.visible, -1), position, scope, self.outer)

    def enter(self) -> int:
        return len(self._shadowed)

    def leave(self, entered: int) -> None:
        while len(self._shadowed) > entered:
            name, previous = self._shadowed.pop()
            if previous:
                self.visible[name] = previous
            else:
                del self.visible[name]
