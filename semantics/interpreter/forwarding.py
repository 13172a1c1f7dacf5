"""The impls that nobody wrote: a trait object's, a sum's from its members, and a variant's from its enum."""

from functools import cached_property

from semantics.interpreter.calls import Interpreted, check_variant
from semantics.interpreter.conversions import repoint
from semantics.interpreter.forms import Form
from semantics.interpreter.halts import Halt, stuck
from semantics.interpreter.machine import Machine
from semantics.interpreter.selection import Callee, arguments_for, pointee, prefers_default, receiver_positions
from semantics.interpreter.values import Data, Member, Pointer, Value, pointer_in
from semantics.interpreter.world import Instance, World
from semantics.model.types import Array, Ref, Slice, Type
from semantics.prelude.roles import SHARED_POINTERS


class Forwarding(Instance):
    """A trait's function that hands each call on to the same function of another type."""

    def __init__(self, world: World, callee: Callee) -> None:
        super().__init__(world, callee.definition, callee.args)
        self.callee = callee
        self.subject = world.form(callee.args[0])

    def onward(self, machine: Machine, part: Form) -> Instance:
        world = machine.world
        return world.function(self.definition.name, arguments_for(world.env, self.callee, part.type))


class ObjectMethod(Forwarding):
    def run(self, machine: Machine, args: list[Value]) -> Value:
        pointer = pointer_in(args[0])
        if pointer.concrete is None:
            raise stuck("wrong-type", f"a pointer to `{self.subject.type}` does not say what it points to")
        method = self.onward(machine, pointer.concrete)
        return method.run(machine, [repoint(args[0], method.params[0], None), *args[1:]])


class PartMethod(Forwarding):
    """A value that fits several sets at once is a value of each, so it has the impl that is written for one of them."""

    def __init__(self, world: World, callee: Callee, part: Type) -> None:
        super().__init__(world, callee)
        self.part = world.form(part)

    def run(self, machine: Machine, args: list[Value]) -> Value:
        return self.onward(machine, self.part).run(machine, args)


class SameValueMethod(Forwarding):
    """A variant is its enum's value, and a const member its type's. Nothing makes the impl keep it so."""

    def run(self, machine: Machine, args: list[Value]) -> Value:
        whole = self.world.form(self.subject.type.args[-1])
        result = self.onward(machine, whole).run(machine, args)
        for arg, form in zip(args, self.params, strict=True):
            if type(form.type) is Ref and form.type.mutable:
                check_variant(arg, form.target)
        _check_variants_inside(result, self.result)
        return result


def _check_variants_inside(value: Value, form: Form) -> None:
    if not isinstance(value, Data):
        return
    if form.variant is not None and not form.accepts(value):
        raise form.misfit(value)
    if form.is_box:
        _check_variants_inside(value.fields[0].load(), form.target)
    else:
        for field, part in zip(value.fields, _field_forms(value, form), strict=False):
            _check_variants_inside(field, part)


def _field_forms(value: Data, form: Form) -> list[Form]:
    return [form.target] * len(value.fields) if type(form.type) in (Array, Slice) else form.fields(value.variant)


class AutomaticMethod(Forwarding):
    """Looks at the arguments of type `Self`, and calls the method of the one member that they all hold."""

    @cached_property
    def receivers(self) -> list[int]:
        subject = self.subject.type
        return [at for at in receiver_positions(self.definition) if pointee(self.params[at].type) is subject]

    @cached_property
    def default(self) -> Instance:
        return Interpreted(self.world, self.definition, self.args)

    def run(self, machine: Machine, args: list[Value]) -> Value:
        sums = [self._sum_in(args[position]) for position in self.receivers]
        choices = list(dict.fromkeys((self._held(each), each.variant) for each in sums))
        if len(choices) != 1:
            if self.definition.has_body:
                return self.default.run(machine, args)
            raise self._undecided([held for held, _ in choices])
        held, index = choices[0]
        if prefers_default(machine.world.env, self.callee, held.type):
            return self.default.run(machine, args)
        method = self.onward(machine, held)
        passage = _Passage(self.subject, held, index)
        result = method.run(machine, list(map(passage.carry, args, self.params, method.params)))
        return passage.carry(result, method.result, self.result)

    def _sum_in(self, receiver: Value) -> Data:
        while not self.subject.accepts(receiver):
            receiver = receiver.load() if type(receiver) is Pointer else receiver.fields[0]
        sum_value: Data = receiver
        return sum_value

    def _held(self, value: Data) -> Form:
        return value.form if type(value) is Member else self.subject.fields(value.variant)[0]

    def _undecided(self, held: list[Form]) -> Halt:
        call = f"`{self.name}` is called on `{self.subject.type}`"
        if not held:
            return stuck("no-receiver", f"{call} with no value to say which member's to run")
        return stuck("receivers-differ", f"{call} with both a `{held[0].type}` and a `{held[1].type}`")


class _Passage:
    """Takes values between a sum's signature and one member's, which differ wherever they say `Self`."""

    def __init__(self, whole: Form, held: Form, index: int) -> None:
        self.whole = whole
        self.held = held
        self.index = index
        self.lent: list[tuple[Pointer, Pointer]] = []

    def carry(self, value: Value, source: Form, target: Form) -> Value:
        if source is target:
            return value
        if source is self.whole:
            return self._opened(value).fields[0]
        if target is self.whole:
            return Member(source, 0, [value]) if target.is_set else Data(target, self.index, [value])
        if type(value) is Pointer:
            return self._carry_reference(value, source.target, target.target)
        if source.is_box:
            value.fields[0].cells[0] = self.carry(value.fields[0].load(), source.target, target.target)
            return Data(target, 0, value.fields)
        if type(value) is not Data or source.type.label in SHARED_POINTERS:
            raise self._no_conversion(source, target)
        fields = map(self.carry, value.fields, _field_forms(value, source), _field_forms(value, target))
        return Data(target, value.variant, list(fields))

    def _opened(self, value: Data) -> Data:
        if value.variant != self.index or (type(value) is Member and value.form is not self.held):
            raise stuck("receivers-differ", f"a method of `{self.held.type}` is given another member of its sum")
        return value

    def _carry_reference(self, pointer: Pointer, source: Form, target: Form) -> Pointer:
        if source is self.whole:
            self._opened(pointer.load())
            self.lent.append((pointer.field(0), pointer))
            return self.lent[-1][0]
        for inner, outer in self.lent:
            if target is self.whole and inner.cells is pointer.cells:
                return outer
        raise self._no_conversion(source, target)

    def _no_conversion(self, source: Form, target: Form) -> Halt:
        message = f"an automatic impl would have to turn a borrowed `{source.type}` into `{target.type}`"
        return stuck("self-behind-pointer", message)
