"""The state of one run, and the one function that evaluates an expression."""

from collections.abc import Callable
from typing import Any, TypeVar

from semantics import limits
from semantics.diagnostics import Span
from semantics.interpreter.halts import Halt
from semantics.interpreter.values import Data, Pointer, Storage, Value
from semantics.interpreter.world import Arguments, Forms, Instance, World
from semantics.model import core
from semantics.model.patterns import Variable

BYTES_PER_STEP = 16


class Machine:
    """Output, fuel, and the storage that is waiting for its scope to end."""

    def __init__(self, world: World, fuel: int, trace: bool) -> None:
        self.world = world
        self.fuel = self.initial_fuel = fuel
        self.depth = 0
        self.stdout: list[str] = []
        self.stderr: list[str] = []
        self.events: list[tuple[Span, str]] | None = [] if trace else None
        self.variables: list[Storage] = []
        self.temporaries: list[Storage] = []
        self.extended: dict[core.Expr, list[Storage]] = {}
        """The temporaries that a `let` in progress keeps alive, each with the list that collects them."""
        self.statics: dict[str, Pointer] = {}
        self.consts: dict[tuple[str, Arguments], Value] = {}

    def spend(self, steps: int) -> None:
        self.fuel -= steps
        if self.fuel < 0:
            raise self.out_of_fuel()

    def spend_on_bytes(self, length: int) -> None:
        """Work on text is charged by its size, so that fuel bounds memory too."""
        self.spend(length // BYTES_PER_STEP)

    def out_of_fuel(self) -> Halt:
        return Halt("out-of-fuel", "steps", f"the program did not end within the limit of {self.initial_fuel:,} steps")


def too_deep() -> Halt:
    return Halt("out-of-fuel", "call-depth", f"the program went past the limit of {limits.CALL_DEPTH:,} nested calls")


class Frame:
    """One call: where its variables are, and what its types stand for."""

    __slots__ = ("forms", "is_traced", "is_user", "machine", "variables")

    def __init__(self, machine: Machine, forms: Forms, is_user: bool) -> None:
        self.machine = machine
        self.forms = forms
        self.is_user = is_user
        self.is_traced = is_user and machine.events is not None
        self.variables: dict[Variable, Pointer] = {}

    def note(self, span: Span, text: str) -> None:
        if self.machine.events is not None:
            self.machine.events.append((span, text))

    def function(self, named: core.FunctionValue) -> Instance:
        forms = self.forms
        key = (named.name, named.args)
        found = forms.callees.get(key)
        if found is None:
            args = named.args and forms.concrete(named.args)
            found = forms.callees[key] = forms.world.function(named.name, args)
        return found


_E = TypeVar("_E", bound=core.Expr)
_RULES: dict[type, Callable[[Frame, Any], Value]] = {}


def evaluates(*kinds: type[_E]) -> Callable[[Callable[[Frame, _E], Value]], Callable[[Frame, _E], Value]]:
    """Register the rule for some kinds of expression."""

    def register(rule: Callable[[Frame, _E], Value]) -> Callable[[Frame, _E], Value]:
        _RULES.update(dict.fromkeys(kinds, rule))
        return rule

    return register


def evaluate(frame: Frame, expr: core.Expr) -> Value:
    """Take one step: the expression's value, which is checked against its type."""
    machine = frame.machine
    try:
        machine.fuel -= 1
        if machine.fuel < 0:
            raise machine.out_of_fuel()
        value = _RULES[type(expr)](frame, expr)
        form = frame.forms[expr.type]
        kind = type(value)
        # Most values pass without a call: by their class, as the very form's data, or as an integer in its range.
        if not (
            kind is form.carrier
            or (kind is Data and value.form is form and form.variant is None)
            or (kind is int and form.low <= value <= form.high)
            or form.accepts(value)
        ):
            raise form.misfit(value)
    except Halt as halt:
        if halt.span is None and frame.is_user:
            halt.span = expr.span
        raise
    return value
