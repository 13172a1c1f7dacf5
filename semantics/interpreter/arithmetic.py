"""Operators and casts on primitives, with the overflow checks of a debug build."""

from __future__ import annotations

import math
import struct
from typing import TYPE_CHECKING, Any

from semantics.interpreter.halts import Panic
from semantics.model.operators import ARITHMETIC
from semantics.model.types import BOOL, CHAR, F64, FLOATS

if TYPE_CHECKING:
    from semantics.interpreter.forms import IntegerForm

OPERATOR_OF_METHOD = {
    "add": "+",
    "sub": "-",
    "mul": "*",
    "div": "/",
    "rem": "%",
    "bitand": "&",
    "bitor": "|",
    "bitxor": "^",
    "shl": "<<",
    "shr": ">>",
}
_VERBS = {"+": "add", "-": "subtract", "*": "multiply", "/": "divide", "%": "calculate the remainder"}


def exactly(symbol: str, left: int, right: int) -> Any:
    """An operator on integers of any size."""
    try:
        return ARITHMETIC[symbol](left, right)
    except ZeroDivisionError:
        raise Panic(f"attempt to {_VERBS[symbol]} {'by' if symbol == '/' else 'with a divisor of'} zero") from None


def wrap(number: int, form: IntegerForm) -> int:
    return (number - form.low) % (1 << form.bits) + form.low


def round_to_f32(number: float) -> float:
    try:
        return float(struct.unpack("f", struct.pack("f", number))[0])
    except OverflowError:
        return math.copysign(math.inf, number)


def operate(symbol: str, left: Any, right: Any, form: Any) -> Any:
    """An arithmetic or bitwise operator, whose result has this form."""
    if type(left) is not int:
        return exactly(symbol, left, right) if type(left) is bool else form.literal(_on_floats(symbol, left, right))
    if symbol in ("<<", ">>"):
        if not 0 <= right < form.bits:
            raise Panic(f"attempt to shift {'left' if symbol == '<<' else 'right'} with overflow")
        return wrap(left << right, form) if symbol == "<<" else left >> right
    result = exactly(symbol, left, right)
    if not form.low <= result <= form.high or (right == -1 and symbol == "%" and left == form.low):
        raise Panic(f"attempt to {_VERBS[symbol]} with overflow")
    return result


def _on_floats(symbol: str, left: float, right: float) -> float:
    if symbol == "%":
        return math.fmod(left, right) if right and math.isfinite(left) else math.nan
    if symbol == "/":
        return left / right if right else left * math.copysign(math.inf, right)
    return float(ARITHMETIC[symbol](left, right))


def operate_on_one(symbol: str, operand: Any, form: Any) -> Any:
    if symbol == "!":
        return not operand if type(operand) is bool else wrap(~operand, form)
    if type(operand) is int and not form.accepts(-operand):
        raise Panic("attempt to negate with overflow")
    return -operand


def cast(value: Any, form: Any) -> Any:
    """`as`: an integer wraps, and a float saturates."""
    number = ord(value) if isinstance(value, str) else value
    if form.type is CHAR:
        return chr(number)
    if form.type is BOOL:
        return value
    if form.type in FLOATS:
        return form.literal(number if form.type is F64 or isinstance(number, float) else _sticky(number))
    if isinstance(number, float):
        return 0 if math.isnan(number) else int(max(form.low, min(form.high, number)))
    return wrap(int(number), form)


def _sticky(number: int) -> int:
    """Fold the bits that a double cannot hold into its last one, so that rounding on to `f32` rounds only once."""
    excess = max(abs(number).bit_length() - 53, 0)
    kept, lost = divmod(abs(number), 1 << excess)
    return ((kept | bool(lost)) << excess) * (-1 if number < 0 else 1)
