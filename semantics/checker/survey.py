"""A body's expressions sorted by kind, from which each pass tells quickly whether it has anything to look at."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any, TypeVar

from semantics.model import core
from semantics.model.patterns import Pattern
from semantics.model.traversal import bindings
from semantics.model.types import Ref

CONST_BODIES = "const bodies"
"""The key, in a program's memo, of the function that gives a const's body unless that has an error."""

_Kind = TypeVar("_Kind", bound=core.Expr)


class Survey:
    """`borrowing_modes` has `ref` or `ref mut` if some pattern borrows in that way."""

    def __init__(self, body: core.Body) -> None:
        self.body = body
        by_kind: defaultdict[type, list[Any]] = defaultdict(list)
        for part in body.parts:
            by_kind[type(part)].append(part)
        self._by_kind = by_kind
        self.kinds = by_kind.keys()
        self.borrowing_modes: set[str] = set()
        for variable in body.variables:
            if type(variable.type) is Ref:
                self.borrowing_modes.update(each.mode for part in self.patterns() for each in bindings(part))
                self.borrowing_modes.discard("move")
                break

    def all(self, kind: type[_Kind]) -> list[_Kind]:
        return self._by_kind.get(kind) or []

    def const_blocks(self) -> list[core.Block]:
        return [block for block in self.all(core.Block) if block.is_const]

    def lets(self) -> list[core.Let]:
        return [each for block in self.all(core.Block) for each in block.statements if type(each) is core.Let]

    def matched(self) -> Iterator[tuple[Pattern, core.Expr]]:
        """Each pattern that is matched against an expression."""
        yield from ((each.pattern, each.value) for each in self.lets() if each.value)
        yield from ((arm.pattern, match.scrutinee) for match in self.all(core.Match) for arm in match.arms)
        yield from ((each.pattern, each.scrutinee) for each in self.all(core.Matches))

    def patterns(self) -> Iterator[Pattern]:
        yield from self.body.params
        yield from (each.pattern for each in self.lets())
        yield from (arm.pattern for match in self.all(core.Match) for arm in match.arms)
        yield from (each.pattern for each in self.all(core.Matches))
        yield from (each.pattern for each in self.all(core.For))
        yield from (pattern for closure in self.all(core.ClosureValue) for pattern in closure.params)
