"""The table of intrinsics. Each takes the machine, its own instance, and then its arguments."""

from collections.abc import Callable
from typing import TypeVar

from semantics.interpreter.machine import Machine
from semantics.interpreter.values import Value
from semantics.interpreter.world import Arguments, Instance, World
from semantics.model.declarations import FunctionDef

_F = TypeVar("_F", bound=Callable[..., Value])
_INTRINSICS: dict[str, Callable[..., Value]] = {}


def intrinsic(*names: str) -> Callable[[_F], _F]:
    def register(function: _F) -> _F:
        _INTRINSICS.update(dict.fromkeys(names, function))
        return function

    return register


def find_intrinsic(name: str) -> Callable[..., Value]:
    """Those that few programs use are imported when the first of them is wanted."""
    if name not in _INTRINSICS:
        from semantics.interpreter.intrinsics import endings, facts, functions  # noqa: F401
    return _INTRINSICS[name]


class _Intrinsic(Instance):
    code: Callable[..., Value]

    def run(self, machine: Machine, args: list[Value]) -> Value:
        machine.fuel -= 1
        return self.code(machine, self, *args)


def make_intrinsic(world: World, function: FunctionDef, args: Arguments, name: str) -> Instance:
    instance = _Intrinsic(world, function, args)
    instance.code = find_intrinsic(name)
    return instance
