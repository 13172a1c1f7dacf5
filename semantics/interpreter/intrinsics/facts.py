"""Intrinsics for facts about types."""

from collections.abc import Iterator

from semantics.diagnostics import Unsupported
from semantics.interpreter.forms import AdtForm, Form
from semantics.interpreter.intrinsics.table import intrinsic
from semantics.interpreter.machine import Machine
from semantics.interpreter.values import Data, Pointer, Value, extent
from semantics.interpreter.world import Instance
from semantics.model import types as ty
from semantics.prelude.roles import LAID_OUT_AS_THE_REAL, UNSIZING_POINTERS
from semantics.rules.layouts import Layout, layout_of


@intrinsic("discriminant_value")
def _discriminant(machine: Machine, call: Instance, pointer: Pointer) -> Value:
    form, value = call.params[0].target, pointer.load()
    if isinstance(form, AdtForm):
        return 0 if form.is_untagged else call.result.literal(form.definition.variants[value.variant].discriminant)
    if isinstance(form.type, ty.Union):
        from semantics.rules.tags import set_tags

        return call.result.literal(set_tags(form.type)[1].get(value.form.type, 0))
    return value.variant if isinstance(value, Data) else 0


@intrinsic("size_of", "align_of")
def _measure(machine: Machine, call: Instance) -> Value:
    layout = _layout(call.world.form(call.args[0]))
    return layout.size if call.name == "size_of" else layout.align


@intrinsic("size_of_val", "align_of_val")
def _measure_value(machine: Machine, call: Instance, pointer: Pointer) -> Value:
    term, value = call.args[0], pointer.load()
    if term is ty.STR:
        term = ty.Array(ty.U8, ty.Const(len(value), ty.USIZE))
    elif isinstance(term, ty.Slice):
        _, start, end = extent(value)
        term = ty.Array(term.element, ty.Const(end - start, ty.USIZE))
    elif pointer.concrete and isinstance(term, ty.Dyn):
        term = pointer.concrete.type
    elif isinstance(term, ty.Adt) and isinstance(value, Data):
        term = value.form.type
    layout = _layout(machine.world.form(term))
    return layout.size if call.name == "size_of_val" else layout.align


def _layout(form: Form) -> Layout:
    layout = layout_of(form.world.env, form.type)
    for part in _inline_parts(form, set()):
        name = part.type.label
        if isinstance(part.type, ty.Adt) and name.startswith("std::") and not name.startswith(LAID_OUT_AS_THE_REAL):
            raise Unsupported(f"the layout of `{part.type}`")
    return layout


def _inline_parts(form: Form, seen: set[Form]) -> Iterator[Form]:
    if form not in seen:
        seen.add(form)
        yield form
        for part in () if form.is_indirect or form.type.label in UNSIZING_POINTERS else _parts(form):
            yield from _inline_parts(part, seen)


def _parts(form: Form) -> list[Form]:
    match form.type:
        case ty.Array() | ty.Slice():
            return [] if form.type.args[-1].label == 0 else [form.target]
        case ty.Tuple(members) | ty.AnonEnum(members) | ty.Union(members):
            return [form.world.form(member) for member in members]
    variants = range(len(form.definition.variants) if isinstance(form, AdtForm) else 0)
    return [field for variant in variants for field in form.fields(variant)]


@intrinsic("needs_drop")
def _needs_drop(machine: Machine, call: Instance) -> Value:
    return _may_own(call.world.form(call.args[0]), set())


def _may_own(form: Form, seen: set[Form]) -> bool:
    if form.is_box or form.destructor or isinstance(form.type, ty.Dyn | ty.TraitMember):
        return True
    if form in seen or not form.drops_fields:
        return False
    seen.add(form)
    return any(_may_own(part, seen) for part in _parts(form))


@intrinsic("type_id")
def _type_id(machine: Machine, call: Instance) -> Value:
    return _identity(call.args[0], call.result)


@intrinsic("erased_type")
def _erased_type(machine: Machine, call: Instance, pointer: Pointer) -> Value:
    assert pointer.concrete
    return _identity(pointer.concrete.type, call.result)


def _identity(term: ty.Type, form: Form) -> Data:
    from hashlib import blake2b

    digest = blake2b(_spelled_out(term).encode(), digest_size=16).digest()
    return Data(form, 0, [int.from_bytes(digest[:8]), int.from_bytes(digest[8:])])


def _spelled_out(term: ty.Type, may_bind: bool = False) -> str:
    """Lifetimes are erased by now, yet `fn(&u8)` and `fn(&'static u8)` are different types."""
    if may_bind and term is ty.ERASED:
        raise Unsupported("the `TypeId` of a type that may bind a lifetime")
    binds = may_bind or type(term) in (ty.FnPointer, ty.Bound)
    return f"{type(term).__name__} {term.label} ({', '.join(_spelled_out(arg, binds) for arg in term.args)})"
