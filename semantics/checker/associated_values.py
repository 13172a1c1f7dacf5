"""Associated consts are evaluated only where they are used, once their generic arguments are known."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from typing import TYPE_CHECKING

from semantics.checker.const_contexts import evaluated_parts
from semantics.checker.const_evaluation import NoValue, may_panic, value_of
from semantics.diagnostics import Diagnostic, Unsupported
from semantics.interpreter.selection import select_const
from semantics.limits import MONOMORPHIZATION_DEPTH
from semantics.model import core
from semantics.model.declarations import ConstDef, Generics
from semantics.model.traversal import walk
from semantics.model.types import HAS_PARAM, Type
from semantics.rules.environment import environment, instantiate
from semantics.rules.traits.queries import normalize

if TYPE_CHECKING:
    from semantics.checker.program import CheckedProgram

_Instance = tuple[ConstDef, tuple[Type, ...]]


def check_associated_values(checked: CheckedProgram) -> list[Diagnostic]:
    """The errors in the consts that a body without generic parameters names. The program must have no other."""
    reported = len(checked.program.diagnostics)
    uses = _Uses(checked)
    for definition in checked.definitions:
        if not definition.generics.params:
            with suppress(NoValue):
                uses.follow(walk(checked.attempt(definition).body.value), {}, 0)
    return checked.program.diagnostics[reported:]


class _Uses:
    def __init__(self, checked: CheckedProgram) -> None:
        self.checked = checked
        self.env = environment(checked.program, Generics())
        self.states: dict[_Instance, str] = {}

    def follow(self, parts: Iterable[core.Expr], values: dict[Type, Type], depth: int) -> None:
        for node in parts if depth < MONOMORPHIZATION_DEPTH else ():
            if isinstance(node, core.ConstValue) and self.checked.program.const(node.name).owner:
                args = tuple([normalize(self.env, instantiate(arg, values)) for arg in node.args])
                if not any(arg.flags & HAS_PARAM for arg in args):
                    self._evaluate(select_const(self.env, node.name, args), depth)

    def _evaluate(self, instance: _Instance, depth: int) -> None:
        (const, args), state = instance, self.states.get(instance)
        if state == "done" or const.crate == "std" or not const.has_value:
            return
        if state == "in progress":
            cycle = Diagnostic("E0391", f"cycle detected when evaluating `{const.name}`", const.span)
            self.checked.program.diagnostics.append(cycle)
        if state:
            raise NoValue
        self.states[instance] = "in progress"
        try:
            value = self.checked.attempt(const).body.value
            self.follow(evaluated_parts(value), const.generics.bind(args), depth + 1)
            if may_panic(value):
                with suppress(Unsupported):  # If a run needs the value, it says why there is none.
                    value_of(self.checked, const, args, const.span)
        except NoValue:
            self.states[instance] = "failed"
            raise
        self.states[instance] = "done"
