"""What the solver says about a judgment."""

from collections.abc import Callable
from dataclasses import field
from typing import Literal

from semantics.model.types import Type
from semantics.records import record
from semantics.registry import Derivation

Verdict = Literal["proved", "refuted", "bounded", "unknown"]


@record
class Decision:
    """A verdict, with its evidence.

    `witness` gives a type, const or lifetime for each variable: the counterexample under `for`, the example under
    `exists`. `declarations` are the structs and impls that it needs, as source text. `derivation` is the replay of a
    witness on the reference rules, or else the rules that Z3 used. `reason` says why a verdict is `unknown`, and
    `bound` how far a `bounded` one looked. A `vacuous` proof has premises that nothing satisfies.
    """

    verdict: Verdict
    witness: dict[Type, Type] | None = None
    declarations: str = ""
    derivation: Derivation | None = None
    reason: str = ""
    bound: str = ""
    vacuous: bool = False
    write_query: Callable[[], str] = field(default=str)

    @property
    def query(self) -> str:
        """The question that Z3 answered, in standard SMT-LIB."""
        return self.write_query()
