"""Intrinsics for `str`, `String` and `char`."""

import unicodedata

from semantics.interpreter.intrinsics.items import check_boundaries, is_boundary
from semantics.interpreter.intrinsics.table import intrinsic
from semantics.interpreter.machine import Machine
from semantics.interpreter.values import Data, Pointer, Value, boxed, buffer, contents, extent, option
from semantics.interpreter.world import Instance

_LONGEST_CHARACTER = 4
_WHITE_SPACE = "\t\n\v\f\r \x85\xa0\u1680\u2028\u2029\u202f\u205f\u3000" + "".join(map(chr, range(0x2000, 0x200B)))


def _owned(machine: Machine, text: bytes | bytearray) -> bytearray:
    machine.spend_on_bytes(len(text))
    return bytearray(text)


def new_string(machine: Machine, call: Instance, text: bytes | bytearray) -> Value:
    return buffer(call.result, _owned(machine, text))


@intrinsic("new_string")
def _new_string(machine: Machine, call: Instance, text: Pointer) -> Value:
    return new_string(machine, call, text.load())


@intrinsic("box_text")
def _box_text(machine: Machine, call: Instance, text: Pointer) -> Value:
    return boxed(call.result, _owned(machine, text.load()))


@intrinsic("append_text")
def _append_text(machine: Machine, call: Instance, string: Pointer, more: Pointer | str) -> Value:
    contents(string).load().extend(more.encode() if isinstance(more, str) else _owned(machine, more.load()))
    return ()


@intrinsic("splice_text")
def _splice_text(machine: Machine, call: Instance, box: Pointer, start: int, end: int, new: Pointer) -> Value:
    text = contents(box).load()
    check_boundaries(text, start, end)
    text[start:end] = _owned(machine, new.load())
    return ()


@intrinsic("repeat_text")
def _repeat_text(machine: Machine, call: Instance, text: Pointer, times: int) -> Value:
    machine.spend_on_bytes(len(text.load()) * times)
    return new_string(machine, call, text.load() and text.load() * times)


@intrinsic("change_case")
def _change_case(machine: Machine, call: Instance, pointer: Pointer) -> Value:
    text = pointer.load() if "ascii" in call.name else pointer.load().decode()
    changed = text.lower() if call.name.endswith("lowercase") else text.upper()
    return new_string(machine, call, changed.encode() if isinstance(changed, str) else changed)


@intrinsic("change_case_in_place")
def _change_case_in_place(machine: Machine, call: Instance, pointer: Pointer) -> Value:
    text = pointer.load()
    machine.spend_on_bytes(len(text))
    text[:] = text.lower() if call.name.endswith("lowercase") else text.upper()
    return ()


@intrinsic("trim")
def _trim(machine: Machine, call: Instance, pointer: Pointer) -> Value:
    machine.spend_on_bytes(len(pointer.load()))
    text = pointer.load().decode()
    text = text if call.name == "trim_end" else text.lstrip(_WHITE_SPACE)
    return pointer.lend((text if call.name == "trim_start" else text.rstrip(_WHITE_SPACE)).encode())


@intrinsic("char_at")
def _char_at(machine: Machine, call: Instance, text: Pointer, at: int) -> Value:
    return option(call.result, text.load()[at : at + _LONGEST_CHARACTER].decode(errors="ignore")[:1] or None)


@intrinsic("has_text_at")
def _has_text_at(machine: Machine, call: Instance, text: Pointer, at: int, wanted: Pointer) -> Value:
    return text.load().startswith(wanted.load(), at)


@intrinsic("is_char_boundary")
def _is_char_boundary(machine: Machine, call: Instance, text: Pointer, at: int) -> Value:
    return is_boundary(text.load(), at)


@intrinsic("as_bytes")
def _as_bytes(machine: Machine, call: Instance, text: Pointer) -> Value:
    machine.spend_on_bytes(len(text.load()))
    return text.lend(Data(call.result.target, 0, list(text.load())))


@intrinsic("from_utf8")
def _from_utf8(machine: Machine, call: Instance, items: Pointer) -> Value:
    cells, start, end = extent(items.load())
    machine.spend_on_bytes(end - start)
    text = bytes(cells[start:end])
    try:
        text.decode()
    except UnicodeDecodeError as error:
        form = call.result.fields(1)[0]
        length = None if error.reason == "unexpected end of data" else error.end - error.start
        return Data(call.result, 1, [Data(form, 0, [error.start, option(form.fields(0)[1], length)])])
    return Data(call.result, 0, [items.lend(text)])


@intrinsic("char_class")
def _char_class(machine: Machine, call: Instance, character: str) -> Value:
    match call.name:
        case "is_alphabetic":
            return character.isalpha() or unicodedata.category(character) == "Nl"
        case "is_numeric":
            return unicodedata.category(character).startswith("N")
        case "is_whitespace":
            return character in _WHITE_SPACE
    return character.islower() if call.name == "is_lowercase" else character.isupper()
