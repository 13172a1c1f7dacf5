"""The variants of each function's `enum impl Trait`, as a least fixed point over the call graph."""

from __future__ import annotations

from typing import TYPE_CHECKING

from semantics.checker.bodies.function import Attempt, attempt
from semantics.checker.bodies.sums.inferred import InferringHooks
from semantics.diagnostics import LimitError
from semantics.limits import MONOMORPHIZATION_DEPTH
from semantics.model.declarations import OpaqueDef
from semantics.model.judgments import Exhaustive
from semantics.model.types import AnonEnum, Type
from semantics.rules.environment import environment, instantiate
from semantics.rules.traits.queries import normalize

if TYPE_CHECKING:
    from semantics.checker.bodies.context import Context
    from semantics.checker.program import CheckedProgram, Definition

_MOST_VARIANTS = 50_000


def check_with_inferred_enums(checked: CheckedProgram, definition: Definition) -> Attempt:
    solved: _FixedPoint | None = checked.dialect_state.get(_FixedPoint)
    if solved is None:
        solved = checked.dialect_state[_FixedPoint] = _FixedPoint(checked)
        solved.solve()
    done, hooks = solved.attempt(definition)
    for condition in done.body.conditions if hooks.consulted else ():
        if isinstance(condition.formula, Exhaustive):
            condition.formula.subject = hooks.as_matched(condition.formula.subject)
    return done


class _FixedPoint:
    """Bodies are tried with the variants known so far, callees first, until no enum grows. Their errors are dropped."""

    def __init__(self, checked: CheckedProgram) -> None:
        self.checked = checked
        self.enums = {opaque.name: opaque for opaque in checked.program.opaques if opaque.is_enum}
        self.shown = {name: self._shown(opaque) for name, opaque in self.enums.items()}
        self.variants: dict[str, tuple[Type, ...]] = dict(self.shown)
        self.callers: dict[str, dict[str, None]] = {opaque.function: {} for opaque in self.enums.values()}

    def _shown(self, opaque: OpaqueDef) -> tuple[Type, ...]:
        env = environment(self.checked.program, opaque.generics)
        return tuple([normalize(env, instantiate(each, {})) for each in opaque.shown])

    def solve(self) -> None:
        stale = dict.fromkeys(self.callers)
        is_first_round = True
        while stale:
            for function in list(stale) if is_first_round else self._callees_first():
                if function in stale:
                    del stale[function]
                    if self._try(function):
                        stale.update(self.callers[function])
            is_first_round = False
        for name, variants in self.variants.items():
            self.checked.program.hidden_types[name] = AnonEnum.inferred(variants)

    def _callees_first(self) -> list[str]:
        """Each function after those that it calls, and the functions of a recursive group together."""
        if not any(callers.keys() - {function} for function, callers in self.callers.items()):
            return list(self.callers)
        import networkx

        graph: networkx.DiGraph[str] = networkx.DiGraph({name: list(each) for name, each in self.callers.items()})
        return list(networkx.dfs_postorder_nodes(graph))[::-1]

    def attempt(self, definition: Definition, *, is_trial: bool = False) -> tuple[Attempt, InferringHooks]:
        made: list[InferringHooks] = []

        def hooks(cx: Context) -> InferringHooks:
            made.append(InferringHooks(cx, self.variants, is_trial))
            return made[-1]

        return attempt(self.checked, definition, hooks), made[-1]

    def _try(self, function: str) -> bool:
        """Check one body, and add what it converts into its enums. True if any of them grew."""
        _, hooks = self.attempt(self.checked.program.function(function), is_trial=True)
        for name in hooks.consulted:
            self.callers[self.enums[name].function][function] = None
        grown = [name for name, found in hooks.found.items() if self._grow(name, set(found))]
        return bool(grown)

    def _grow(self, name: str, found: set[Type]) -> bool:
        before, shown = self.variants[name], self.shown[name]
        if found.issubset(before):
            return False
        variants = (*shown, *sorted(found.union(before).difference(shown), key=lambda variant: variant.order))
        if len(variants) > _MOST_VARIANTS or _keeps_growing(before, found):
            raise LimitError(
                f"the variants of this enum keep growing, past the limit of {MONOMORPHIZATION_DEPTH} levels"
                f" or {_MOST_VARIANTS:,} variants",
                self.enums[name].span,
            )
        self.variants[name] = variants
        return True


def _keeps_growing(before: tuple[Type, ...], found: set[Type]) -> bool:
    shallowest = min((variant.depth for variant in before), default=None)
    return shallowest is not None and max(variant.depth for variant in found) > shallowest + MONOMORPHIZATION_DEPTH
