"""Associated consts and `const` blocks are evaluated where they are used, once their generic arguments are known."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import islice
from typing import TYPE_CHECKING

from semantics.checker.const_contexts import evaluated_parts
from semantics.checker.const_evaluation import NoValue, may_panic, value_of
from semantics.diagnostics import Diagnostic, Unsupported
from semantics.interpreter.selection import select_const, select_function
from semantics.limits import MONOMORPHIZATION_DEPTH
from semantics.model import core
from semantics.model.declarations import ConstDef, FunctionDef, Generics
from semantics.model.types import HAS_PARAM, Type
from semantics.rules.environment import environment, instantiate
from semantics.rules.traits.queries import normalize

if TYPE_CHECKING:
    from semantics.checker.program import CheckedProgram, Definition

_MOST_INSTANCES = 2000
_DEEPEST_ARGUMENT = 16
_Call = tuple[FunctionDef, tuple[Type, ...]]
_Instance = tuple[ConstDef, tuple[Type, ...]]


def check_associated_values(checked: CheckedProgram) -> list[Diagnostic]:
    """The errors in the consts of each body without generic parameters, and of all that `main` instantiates.

    The program must have no other error.
    """
    reported = len(checked.program.diagnostics)
    uses = _Uses(checked)
    for definition in checked.definitions:
        if not definition.generics.params:
            uses.evaluate_in(definition, ())
    if checked.program.main and uses.may_depend_on_arguments():
        uses.instantiate_from(checked.program.main)
    return checked.program.diagnostics[reported:]


class _Uses:
    def __init__(self, checked: CheckedProgram) -> None:
        self.checked = checked
        self.env = environment(checked.program, Generics())
        self.states: dict[_Instance, str] = {}

    def may_depend_on_arguments(self) -> bool:
        return any(
            (type(part) is core.Block and part.is_const) or (type(part) is core.ConstValue and part.args)
            for definition in self.checked.definitions
            if definition.generics.params
            for part in self.checked.attempt(definition).body.parts
        )

    def instantiate_from(self, root: FunctionDef) -> None:
        """Follow the file's own functions as far as they name each other."""
        pending: list[_Call] = [(root, ())]
        seen = set(pending)
        for function, args in islice(pending, _MOST_INSTANCES):
            if args:
                self.evaluate_in(function, args)
            for instance in self._named_by(function, function.generics.bind(args)):
                if instance not in seen:
                    seen.add(instance)
                    pending.append(instance)

    def _named_by(self, function: FunctionDef, values: dict[Type, Type]) -> Iterator[_Call]:
        for part in self.checked.attempt(function).body.parts:
            if type(part) is core.FunctionValue and (args := self._known(part.args, values)) is not None:
                callee = select_function(self.env, part.name, args)
                if callee.kind == "direct" and callee.definition.crate != "std" and callee.definition.has_body:
                    yield callee.definition, callee.args

    def evaluate_in(self, definition: Definition, args: tuple[Type, ...]) -> None:
        parts = self.checked.attempt(definition).body.parts
        with suppress(NoValue):
            self.follow(parts, definition.generics.bind(args), 0)
            for block in parts:
                if type(block) is core.Block and block.is_const and may_panic(block):
                    value_of(self.checked, definition, args, block.span, block)

    def _known(self, args: tuple[Type, ...], values: dict[Type, Type]) -> tuple[Type, ...] | None:
        args = tuple([normalize(self.env, instantiate(arg, values)) for arg in args])
        return None if any(arg.flags & HAS_PARAM or arg.depth > _DEEPEST_ARGUMENT for arg in args) else args

    def follow(self, parts: Iterable[core.Expr], values: dict[Type, Type], depth: int) -> None:
        for node in parts if depth < MONOMORPHIZATION_DEPTH else ():
            if isinstance(node, core.ConstValue) and self.checked.program.const(node.name).owner:
                args = self._known(node.args, values)
                if args is not None:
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
