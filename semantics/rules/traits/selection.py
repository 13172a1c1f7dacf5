"""The reasons for which a type can implement a trait."""

from enum import Enum
from typing import Literal

from semantics.model.declarations import ImplDef
from semantics.model.types import Bound, Type
from semantics.records import record
from semantics.rules.environment import Goal


class Answer(Enum):
    """Whether a goal holds. `MAYBE` waits for more to be known about its variables."""

    YES = "yes"
    NO = "no"
    MAYBE = "maybe"


@record
class Selection:
    """One way to meet a goal: it gives `subject: bound` when its `premises` hold.

    | kind | The goal is met |
    |---|---|
    | `impl` | by `impl`, with `args` for its parameters |
    | `assumed` | by a bound on a parameter, a projection or an opaque type |
    | `object` | by a bound of a `dyn` type or a trait member, so that the value decides what runs |
    | `callable` | by the signature of a function, closure or constructor |
    | `builtin` | by the type's structure: `Sized`, the auto traits, and `Copy` for functions and closures |
    | `members` | by each member of a sum, which are the first `forwarded` premises |
    | `enum` | by a variant's enum, which is the first premise |
    """

    kind: Literal["impl", "assumed", "object", "callable", "builtin", "members", "enum"]
    subject: Type
    bound: Bound
    premises: tuple[Goal, ...] = ()
    impl: ImplDef | None = None
    args: tuple[Type, ...] = ()
    forwarded: int = 0
