"""Calls: of functions with bodies, of constructors and of closures."""

from semantics import limits
from semantics.interpreter.captures import captured_value
from semantics.interpreter.forms import Form, VariantForm
from semantics.interpreter.halts import Jump, stuck
from semantics.interpreter.machine import Frame, Machine, evaluate, evaluates, too_deep
from semantics.interpreter.ownership import drop_all, evaluate_all, release
from semantics.interpreter.patterns import bind_value
from semantics.interpreter.places import follow
from semantics.interpreter.values import Data, Pointer, Value, allocate
from semantics.interpreter.world import Forms, Instance
from semantics.model import core
from semantics.model.patterns import Pattern
from semantics.model.types import UNIT, Type

_STEPS_PER_CALL = 2


class Interpreted(Instance):
    """A function whose body is Rust, in the user's file or in the prelude."""

    _body: core.Body | None = None

    def body(self) -> core.Body:
        """The prelude's bodies are checked only when they are first run."""
        self._body = self.world.checked.attempt(self.definition).body
        return self._body

    def run(self, machine: Machine, args: list[Value]) -> Value:
        body, definition = self._body or self.body(), self.definition
        frame = Frame(machine, self.forms, definition.crate != "std")
        return _enter(frame, body.params, definition.params, args, body.value)


class ClosureData(Data):
    """A closure. Its fields are its captures: a value if moved, and otherwise a reference."""

    __slots__ = ("code", "forms", "is_user")
    code: core.ClosureValue
    forms: Forms
    is_user: bool

    def with_fields(self, fields: list[Value]) -> Data:
        copy = ClosureData(self.form, 0, fields)
        copy.code, copy.forms, copy.is_user = self.code, self.forms, self.is_user
        return copy


class Constructor:
    """A tuple struct or variant as a function."""

    def __init__(self, form: Form, variant: int) -> None:
        self.form = form
        self.variant = variant


def _enter(frame: Frame, params: list[Pattern], types: tuple[Type, ...], args: list[Value], body: core.Expr) -> Value:
    """Run a body. Its variables end first, then the temporaries of its last expression, then its parameters."""
    machine = frame.machine
    mark, temporary_mark = len(machine.variables), len(machine.temporaries)
    machine.fuel -= _STEPS_PER_CALL
    machine.depth += frame.is_user
    try:
        if machine.depth > limits.CALL_DEPTH:
            raise too_deep()
        for position, pattern in enumerate(params):
            bind_value(frame, pattern, args[position], types[position])
        return evaluate(frame, body)
    except Jump as jump:
        return jump.args[2]
    finally:
        try:
            if len(machine.temporaries) > temporary_mark:
                release(machine, machine.temporaries, temporary_mark)
        finally:
            if len(machine.variables) > mark:
                release(machine, machine.variables, mark)
            machine.depth -= frame.is_user


@evaluates(core.FunctionValue)
def _function(frame: Frame, expr: core.FunctionValue) -> Value:
    return frame.function(expr)


@evaluates(core.ConstructorValue)
def _constructor(frame: Frame, expr: core.ConstructorValue) -> Value:
    return Constructor(frame.forms[expr.result], expr.variant)


@evaluates(core.ClosureValue)
def _closure(frame: Frame, expr: core.ClosureValue) -> Value:
    fields = [captured_value(frame, expr, capture) for capture in expr.captures]
    closure = ClosureData(frame.forms[expr.type], 0, fields)
    closure.code, closure.forms, closure.is_user = expr, frame.forms, frame.is_user
    return closure


@evaluates(core.Call)
def _call(frame: Frame, expr: core.Call) -> Value:
    machine = frame.machine
    if type(expr.callee) is not core.FunctionValue:
        callee, *args = evaluate_all(frame, [expr.callee, *expr.args])
        return call_once(machine, callee, args)
    mark = len(machine.temporaries)
    args = [evaluate(frame, expr.args[0])] if len(expr.args) == 1 else evaluate_all(frame, expr.args)
    result = frame.function(expr.callee).run(machine, args)
    if args and type(expr.args[0]) is core.Convert and expr.args[0].in_place:
        check_variant(args[0], frame.forms[expr.args[0].operand.type].target)
    if len(machine.temporaries) > mark and _ends_its_temporaries(expr, expr.callee):
        release(machine, machine.temporaries, mark)
    return result


def _ends_its_temporaries(call: core.Call, callee: core.FunctionValue) -> bool:
    return call.spelling == "macro" and (call.type is UNIT or callee.name == "std::fmt::format")


def check_variant(lent: Pointer, form: Form) -> None:
    """A variant that was lent out as its enum must come back as the same variant."""
    if isinstance(form, VariantForm) and not form.accepts(lent.load()):
        raise form.misfit(lent.load())


def call_once(machine: Machine, callee: Value, args: list[Value]) -> Value:
    """Call a value and use it up."""
    place = allocate(callee, "a closure")
    try:
        return call_through(machine, place, args)
    finally:
        drop_all(machine, place.cells[:1])


def call_through(machine: Machine, place: Pointer, args: list[Value]) -> Value:
    """Call what is in a place: a function or closure, or a pointer to one, or a sum that holds one."""
    match callee := place.load():
        case ClosureData():
            return _call_closure(machine, callee, place, args)
        case Instance():
            return callee.run(machine, args)
        case Constructor():
            return Data(callee.form, callee.variant, args)
        case Pointer():
            return call_through(machine, follow(callee), args)
        case Data(fields=[_]):
            return call_through(machine, place.field(0), args)
    raise stuck("wrong-type", "a value that is no function is called")


def _call_closure(machine: Machine, closure: ClosureData, place: Pointer, args: list[Value]) -> Value:
    code = closure.code
    frame = Frame(machine, closure.forms, closure.is_user)
    for position, capture in enumerate(code.captures):
        held = Pointer(closure.fields, position, place.owner)
        frame.variables[capture.variable] = held if capture.mode == "move" else follow(held.load())
    return _enter(frame, code.params, code.type.args[0].args, args, code.body)
