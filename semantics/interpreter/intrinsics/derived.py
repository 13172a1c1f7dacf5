"""What `#[derive]` writes, which the prelude also uses for tuples. `Debug` is with the other formatting."""

from collections.abc import Iterator

from semantics.interpreter.forms import AdtForm, Form
from semantics.interpreter.intrinsics.numbers import ordering
from semantics.interpreter.intrinsics.table import intrinsic
from semantics.interpreter.machine import Machine
from semantics.interpreter.ownership import duplicate
from semantics.interpreter.values import Data, Pointer, Value, constant, option
from semantics.interpreter.world import Instance
from semantics.model.types import ERASED, INTEGER_RANGES, ISIZE, Lifetime, Type

_EQUAL = 1


def call_method(machine: Machine, name: str, types: tuple[Type, ...], args: list[Value]) -> Value:
    """Call a trait's function, given its generic arguments apart from lifetimes."""
    world, given = machine.world, iter(types)
    params = world.program.function(name).generics.params
    machine.spend(1)
    return world.function(name, tuple([ERASED if type(p) is Lifetime else next(given) for p in params])).run(
        machine, args
    )


def fields_of(pointer: Pointer, form: Form) -> Iterator[tuple[Type, Pointer]]:
    return ((field.type, pointer.field(at)) for at, field in enumerate(form.fields(pointer.load().variant)))


def _discriminant(pointer: Pointer, form: Form) -> int:
    return form.definition.variants[pointer.load().variant].discriminant if isinstance(form, AdtForm) else 0


@intrinsic("derive:Clone::clone")
def _clone(machine: Machine, call: Instance, original: Pointer) -> Value:
    if call.result.is_untagged or call.result.is_union:
        return duplicate(machine, original.load(), inert=True)
    fields = fields_of(original, call.result)
    copies = [call_method(machine, "std::clone::Clone::clone", (term,), [field]) for term, field in fields]
    return Data(call.result, original.load().variant, copies)


@intrinsic("clone_parts")
def _clone_parts(machine: Machine, call: Instance, original: Pointer) -> Value:
    """The built-in `Clone` of functions, closures and long tuples."""
    value = original.load()
    if not isinstance(value, Data):
        return value
    copies = [
        call_method(machine, "std::clone::Clone::clone", (field.form.type,), [original.field(at)])
        if type(field) is Data and duplicate(machine, field) is None
        else _clone_parts(machine, call, original.field(at))
        for at, field in enumerate(value.fields)
    ]
    return value.with_fields(copies)


@intrinsic("derive:Default::default")
def _default(machine: Machine, call: Instance) -> Value:
    form = call.result
    variants = form.definition.variants if isinstance(form, AdtForm) else ()
    chosen = next((position for position, variant in enumerate(variants) if variant.is_default), 0)
    fields = [call_method(machine, "std::default::Default::default", (part.type,), []) for part in form.fields(chosen)]
    return Data(form, chosen, fields)


def _compare_fields(machine: Machine, call: Instance, name: str, left: Pointer, right: Pointer) -> Iterator[Value]:
    for position, (term, field) in enumerate(fields_of(left, call.params[0].target)):
        yield call_method(machine, name, (term, term), [field, right.field(position)])


@intrinsic("derive:PartialEq::eq")
def _equal(machine: Machine, call: Instance, left: Pointer, right: Pointer) -> Value:
    same_variant = left.load().variant == right.load().variant
    return same_variant and all(_compare_fields(machine, call, "std::cmp::PartialEq::eq", left, right))


@intrinsic("derive:Ord::cmp")
def _order(machine: Machine, call: Instance, left: Pointer, right: Pointer) -> Value:
    form = call.params[0].target
    order = ordering(call.result, _discriminant(left, form), _discriminant(right, form))
    later = _compare_fields(machine, call, "std::cmp::Ord::cmp", left, right) if order.variant == _EQUAL else ()
    return next((each for each in later if each.variant != _EQUAL), order)


@intrinsic("derive:PartialOrd::partial_cmp")
def _partial_order(machine: Machine, call: Instance, left: Pointer, right: Pointer) -> Value:
    form = call.params[0].target
    order = ordering(call.result.fields(1)[0], _discriminant(left, form), _discriminant(right, form))
    name = "std::cmp::PartialOrd::partial_cmp"
    later = _compare_fields(machine, call, name, left, right) if order.variant == _EQUAL else ()
    deciding = (each for each in later if not each.fields or each.fields[0].variant != _EQUAL)
    return next(deciding, option(call.result, order))


@intrinsic("derive:Hash::hash")
def _hash(machine: Machine, call: Instance, value: Pointer, state: Pointer) -> Value:
    form, hasher = call.params[0].target, call.params[1].target.type
    parts = list(fields_of(value, form))
    if isinstance(form, AdtForm) and len(form.definition.variants) > 1:
        tag = next((each for each in INTEGER_RANGES if each.label in form.definition.repr), ISIZE)
        parts.insert(0, (tag, constant(_discriminant(value, form))))
    for term, field in parts:
        call_method(machine, "std::hash::Hash::hash", (term, hasher), [field, state])
    return ()
