"""What `break` and `continue` can go to."""

from dataclasses import field
from typing import Literal

from semantics.checker.bodies.joins import Join
from semantics.model import core
from semantics.model.types import Type
from semantics.records import record


@record
class JumpTarget:
    """A loop, a labelled block, the condition of a `while`, or a closure or `const` block, which no jump may leave."""

    kind: Literal["loop", "while", "for", "block", "condition", "closure", "const"]
    label: core.Label
    join: Join
    breaks: list[core.Jump] = field(default_factory=list)

    def finish(self) -> Type:
        """The type of the values that leave by `break`, each of which is now coerced to it."""
        common = self.join.finish()
        for jump, value in zip(self.breaks, self.join.values, strict=False):
            is_plain_unit = isinstance(value, core.Sequence) and jump.value is None
            jump.value = None if is_plain_unit else value
        return common
