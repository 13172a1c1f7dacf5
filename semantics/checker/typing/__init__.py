"""The judgment `x: S |- e : T`, which holds when the checker accepts `fn f(x: S) -> T { e }`."""

from semantics.checker.typing.conditions import Reduction
from semantics.checker.typing.instances import decide_typing
from semantics.checker.typing.reduction import reduce_typing

__all__ = ["Reduction", "decide_typing", "reduce_typing"]
