"""Untagged enums and `union` items: a cast writes the value out as bytes, and reads another variant back from them."""

import struct
from collections.abc import Iterator
from itertools import zip_longest

from semantics.interpreter.arithmetic import wrap
from semantics.interpreter.forms import AdtForm, FloatForm, Form, IntegerForm
from semantics.interpreter.halts import Halt, undefined
from semantics.interpreter.values import UNSET, Data, Vacant, Value
from semantics.model import types as ty
from semantics.records import record
from semantics.rules.layouts import Layout, layout_of


@record
class Fragment:
    """One byte of something that has no number, such as a reference. Only its own type can read it back."""

    value: Value
    form: Form
    offset: int


Byte = int | Fragment | None
"""None is an uninitialised byte."""


class Overlaid(Data):
    """A value of an untagged enum that came from a cast: its fields lie over the bytes that were there."""

    __slots__ = ("beneath",)
    beneath: list[Byte]

    def with_fields(self, fields: list[Value]) -> Data:
        return _overlaid(self.form, self.variant, fields, self.beneath)


def _overlaid(form: Form, variant: int, fields: list[Value], beneath: list[Byte]) -> Data:
    value = Overlaid(form, variant, fields)
    value.beneath = beneath
    return value


def reinterpret(value: Data, target: Form) -> Value:
    return decode(encode(value, value.form), target)


def union_holding(form: Form, position: int, value: Value) -> Data:
    """A `union` has a slot for each field. Its `variant` is the one that was used last, and so is up to date."""
    slots = [value if at == position else UNSET for at in range(len(form.fields(0)))]
    return _overlaid(form, position, slots, [None] * _layout(form).size)


def switch_field(union: Overlaid, position: int) -> None:
    """Bytes that are no valid value are a fault only if they are read, since the field may be about to be written."""
    union.beneath, union.variant = encode(union, union.form), position
    part = union.form.fields(0)[position]
    union.fields[position] = _decode_what_is_valid(union.beneath[: _layout(part).size], part)


def _decode_what_is_valid(encoded: list[Byte], form: Form) -> Value:
    try:
        return decode(encoded, form)
    except Halt as halt:
        if not _has_parts(form) or _layout(form).tag or (isinstance(form, AdtForm) and form.definition.is_enum):
            return Vacant(halt.cause, halt.message)
        return Data(form, 0, [_decode_what_is_valid(encoded[where], part) for part, where in _parts(form, 0)])


def _layout(form: Form) -> Layout:
    return layout_of(form.world.env, form.adt if isinstance(form, AdtForm) else form.type)


def _has_parts(form: Form) -> bool:
    return not form.is_indirect and (isinstance(form, AdtForm) or type(form.type) in (ty.Tuple, ty.Array, ty.AnonEnum))


def _parts(form: Form, variant: int) -> Iterator[tuple[Form, slice]]:
    """Each field, with the bytes that it takes."""
    if isinstance(form.type, ty.Array):
        size = _layout(form.target).size
        return ((form.target, slice(at * size, (at + 1) * size)) for at in range(form.type.length.label))
    placed = zip(form.fields(variant), _layout(form).offsets[variant] if form.fields(variant) else (), strict=True)
    return ((part, slice(offset, offset + _layout(part).size)) for part, offset in placed)


def encode(value: Value, form: Form) -> list[Byte]:
    layout = _layout(form)
    if type(value) is Vacant:
        return [None] * layout.size
    if form.is_union:
        active = encode(value.fields[value.variant], form.fields(0)[value.variant])
        return [old if new is None else new for new, old in zip_longest(active, value.beneath)]
    if isinstance(value, float):
        return list(struct.pack("<d" if layout.size == 8 else "<f", value))
    if isinstance(value, int | str):
        return _little_endian(ord(value) if isinstance(value, str) else value, layout.size)
    if not _has_parts(form) or not isinstance(value, Data):
        return [Fragment(value, form, offset) for offset in range(layout.size)]
    encoded: list[Byte] = list(value.beneath) if isinstance(value, Overlaid) else [None] * layout.size
    for field, (part, where) in zip(value.fields, _parts(form, value.variant), strict=False):
        encoded[where] = encode(field, part)
    if layout.tag and (tag := layout.tag_values[value.variant]) is not None:
        offset, size = layout.tag
        encoded[offset : offset + size] = _little_endian(tag, size)
    return encoded


def _little_endian(number: int, size: int) -> list[Byte]:
    return list((number % (1 << 8 * size)).to_bytes(size, "little"))


def decode(encoded: list[Byte], form: Form) -> Value:
    if form.type is ty.UNIT:
        return ()
    if isinstance(form.type, ty.Prim):
        return _decode_scalar(_initialised(encoded, form), form)
    if not _has_parts(form):
        return _reassemble(encoded, form)
    if form.is_union:
        return _overlaid(form, -1, [UNSET] * len(form.fields(0)), encoded)
    if form.is_untagged and form.variant is None:
        return _overlaid(form, 0, [], encoded)
    variant = form.variant or 0 if form.is_untagged else _variant(encoded, form)
    fields = [decode(encoded[where], part) for part, where in _parts(form, variant)]
    return _overlaid(form, variant, fields, encoded) if form.is_untagged else Data(form, variant, fields)


def _initialised(encoded: list[Byte], form: Form) -> bytes:
    if None in encoded:
        raise undefined("uninitialised-bytes", f"a cast reads a `{form.type}` from bytes that are uninitialised")
    numbers = [byte for byte in encoded if isinstance(byte, int)]
    if len(numbers) < len(encoded):
        raise _invalid(form)
    return bytes(numbers)


def _invalid(form: Form) -> Halt:
    return undefined("invalid-bytes", f"a cast reads bytes that are no valid `{form.type}`")


def _decode_scalar(data: bytes, form: Form) -> Value:
    number = int.from_bytes(data, "little")
    if isinstance(form, IntegerForm):
        return wrap(number, form)
    if isinstance(form, FloatForm):
        return struct.unpack("<d" if len(data) == 8 else "<f", data)[0]
    is_char = number <= 0x10FFFF and not 0xD800 <= number <= 0xDFFF
    if (form.type is ty.BOOL and number < 2) or (form.type is ty.CHAR and is_char):
        return form.literal(number)
    raise _invalid(form)


def _reassemble(encoded: list[Byte], form: Form) -> Value:
    whole = [byte for at, byte in enumerate(encoded) if isinstance(byte, Fragment) and byte.offset == at]
    if (
        whole
        and len(whole) == len(encoded)
        and all(byte.value is whole[0].value and byte.form is form for byte in whole)
    ):
        return whole[0].value
    _initialised(encoded, form)
    raise _invalid(form)


def _variant(encoded: list[Byte], form: Form) -> int:
    layout = _layout(form)
    if not layout.tag:
        if isinstance(form, AdtForm) and not form.definition.variants:
            raise _invalid(form)
        return form.variant or 0
    offset, size = layout.tag
    tag = encoded[offset : offset + size]
    if None in tag:
        _initialised(tag, form)
    tags = [None if number is None else _little_endian(number, size) for number in layout.tag_values]
    variant = tags.index(tag) if tag in tags else tags.index(None) if None in tags else None
    if variant is None or form.variant not in (None, variant):
        raise _invalid(form)
    return variant
