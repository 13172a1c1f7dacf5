"""Intrinsics for arithmetic, for comparing scalars and text, and for numbers as bytes or text."""

import math
import re
import struct
from typing import Any

from semantics.interpreter.arithmetic import OPERATOR_OF_METHOD, cast, exactly, operate, wrap
from semantics.interpreter.forms import Form
from semantics.interpreter.halts import Panic
from semantics.interpreter.intrinsics.table import intrinsic
from semantics.interpreter.machine import Machine
from semantics.interpreter.values import Data, Pointer, Value, contents, option
from semantics.interpreter.world import Instance

_FLOAT = re.compile(r"[+-]?(?:inf|infinity|nan|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)", re.ASCII | re.IGNORECASE)
_DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz"
_EMPTY, _INVALID_DIGIT, _TOO_LARGE, _TOO_SMALL = range(4)


def _atom(value: Value) -> Value:
    return contents(value).load() if type(value) is Pointer else value


def _symbol(call: Instance) -> str:
    return next(OPERATOR_OF_METHOD[word] for word in call.name.split("_") if word in OPERATOR_OF_METHOD)


@intrinsic("operator")
def _operator(machine: Machine, call: Instance, left: Value, right: Value) -> Value:
    return operate(OPERATOR_OF_METHOD[call.name], _atom(left), _atom(right), call.result)


@intrinsic("assigning_operator")
def _assigning_operator(machine: Machine, call: Instance, place: Pointer, right: Value) -> Value:
    place.cells[place.index] = operate(_symbol(call), place.load(), _atom(right), call.params[0].target)
    return ()


def _exact(call: Instance, left: int, right: int) -> int:
    if call.name.endswith("pow"):
        # Any power this high is out of range already, and only its sign matters.
        return int(left ** (right if right <= 256 else 256 + right % 2))
    return int(exactly(_symbol(call), left, right))


@intrinsic("checked")
def _checked(machine: Machine, call: Instance, left: int, right: int) -> Value:
    form = call.params[0]
    try:
        result = _exact(call, left, right) if call.name.endswith("pow") else operate(_symbol(call), left, right, form)
    except Panic:
        return option(call.result, None)
    return option(call.result, result if form.accepts(result) else None)


@intrinsic("wrapping")
def _wrapping(machine: Machine, call: Instance, left: int, right: int) -> Value:
    return call.result.literal(pow(left, right, 1 << 128) if call.name.endswith("pow") else _exact(call, left, right))


@intrinsic("saturating")
def _saturating(machine: Machine, call: Instance, left: int, right: int) -> Value:
    form: Any = call.result
    return max(form.low, min(form.high, _exact(call, left, right)))


@intrinsic("count_ones", "leading_zeros")
def _count_bits(machine: Machine, call: Instance, number: int) -> Value:
    form: Any = call.params[0]
    unsigned = number % (1 << form.bits)
    return unsigned.bit_count() if call.name == "count_ones" else form.bits - unsigned.bit_length()


@intrinsic("reverse_bits")
def _reverse_bits(machine: Machine, call: Instance, number: int) -> Value:
    form: Any = call.result
    return wrap(int(f"{number % (1 << form.bits):0{form.bits}b}"[::-1], 2), form)


@intrinsic("isqrt")
def _integer_root(machine: Machine, call: Instance, number: int) -> Value:
    if number < 0:
        raise Panic("argument of integer square root cannot be negative")
    return math.isqrt(number)


@intrinsic("wrapped_operator")
def _wrapped_operator(machine: Machine, call: Instance, left: Data, right: Data) -> Value:
    form: Any = call.result.fields(0)[0]
    exact = _exact(call, left.fields[0], right.fields[0])
    wraps = call.result.type.label.endswith("Wrapping")
    return left.with_fields([wrap(exact, form) if wraps else max(form.low, min(form.high, exact))])


@intrinsic("cast")
def _cast(machine: Machine, call: Instance, value: Value) -> Value:
    return cast(value, call.result)


@intrinsic("fit")
def _fit(machine: Machine, call: Instance, number: int) -> Value:
    return option(call.result, number if call.result.fields(1)[0].accepts(number) else None)


@intrinsic("to_bytes")
def _to_bytes(machine: Machine, call: Instance, number: int | float) -> Value:
    size = call.result.type.args[1].label
    if isinstance(number, float):
        data = struct.pack("<d" if size == 8 else "<f", number)
    else:
        data = number.to_bytes(size, "little", signed=number < 0)
    return Data(call.result, 0, list(data[::-1] if "_be_" in call.name else data))


@intrinsic("from_bytes")
def _from_bytes(machine: Machine, call: Instance, array: Data) -> Value:
    form: Any = call.result
    data = bytes(array.fields[::-1] if "_be_" in call.name else array.fields)
    if form.accepts(0):
        return wrap(int.from_bytes(data, "little"), form)
    return struct.unpack("<d" if len(data) == 8 else "<f", data)[0]


@intrinsic("parse_integer")
def _parse_integer(machine: Machine, call: Instance, pointer: Pointer, radix: int) -> Value:
    if not 2 <= radix <= len(_DIGITS):
        raise Panic(f"from_ascii_radix: radix must lie in the range `[2, 36]` - found {radix}")
    form, text = call.result.fields(0)[0], pointer.load().lower().decode()
    machine.spend(len(text))

    def failure(kind: int) -> Value:
        return Data(call.result, 1, [Data(call.result.fields(1)[0], kind, [])])

    sign = -1 if text.startswith("-") and form.accepts(-1) else 1
    number = 0
    for character in text[1:] if len(text) > 1 and (sign < 0 or text[0] == "+") else text:
        digit = _DIGITS.find(character, 0, radix)
        if digit < 0:
            return failure(_INVALID_DIGIT)
        number = number * radix + sign * digit
        if not form.accepts(number):
            return failure(_TOO_LARGE if sign > 0 else _TOO_SMALL)
    return Data(call.result, 0, [number]) if text else failure(_EMPTY)


@intrinsic("parse_float")
def _parse_float(machine: Machine, call: Instance, pointer: Pointer) -> Value:
    text = pointer.load().decode()
    machine.spend_on_bytes(len(text))
    return option(call.result, call.result.fields(1)[0].literal(float(text)) if _FLOAT.fullmatch(text) else None)


@intrinsic("atoms_equal")
def _equal(machine: Machine, call: Instance, left: Pointer, right: Pointer) -> Value:
    return _atom(left) == _atom(right)


def ordering(form: Form, left: Any, right: Any) -> Data:
    return Data(form, 1 + (left > right) - (left < right), [])


@intrinsic("atoms_order")
def _order(machine: Machine, call: Instance, left: Pointer, right: Pointer) -> Value:
    return ordering(call.result, _atom(left), _atom(right))


@intrinsic("atoms_partial_order")
def _partial_order(machine: Machine, call: Instance, left: Pointer, right: Pointer) -> Value:
    first, second = _atom(left), _atom(right)
    is_ordered = first <= second or first > second
    return option(call.result, ordering(call.result.fields(1)[0], first, second) if is_ordered else None)
