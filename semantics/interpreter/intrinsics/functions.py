"""Intrinsics for the functions of floats, and for the standard hash."""

import math
from collections.abc import Callable

from semantics.interpreter.intrinsics.table import intrinsic
from semantics.interpreter.machine import Machine
from semantics.interpreter.values import Pointer, Value, extent
from semantics.interpreter.world import Instance

_WORD = 1 << 64
_SIP_STATE = b"somepseudorandomlygeneratedbytes"


def _rounding(to_integer: Callable[[float], int]) -> Callable[[float], float]:
    return lambda number: math.copysign(to_integer(number), number) if math.isfinite(number) else number


def _logarithm(function: Callable[[float], float]) -> Callable[[float], float]:
    return lambda number: function(number) if number else -math.inf


_MATH: dict[str, Callable[..., float]] = {
    "floor": _rounding(math.floor),
    "ceil": _rounding(math.ceil),
    "trunc": _rounding(math.trunc),
    "round": _rounding(lambda number: int(abs(number)) + (abs(number) % 1 >= 0.5)),
    "round_ties_even": _rounding(round),
    "exp_m1": math.expm1,
    "ln_1p": lambda number: math.log1p(number) if number != -1 else -math.inf,
    "atanh": lambda number: math.atanh(number) if abs(number) != 1 else number * math.inf,
    "ln": _logarithm(math.log),
    "log2": _logarithm(math.log2),
    "log10": _logarithm(math.log10),
    "powf": lambda base, power: math.pow(base, power) if base or not power < 0 else math.inf,
}


@intrinsic("math")
def _math(machine: Machine, call: Instance, *numbers: float) -> Value:
    try:
        return call.result.literal((_MATH.get(call.name) or getattr(math, call.name))(*numbers))
    except ValueError:
        return math.nan
    except OverflowError:
        is_odd = call.name == "sinh" or (call.name == "powf" and numbers[1] % 2 == 1)
        return -math.inf if is_odd and numbers[0] < 0 else math.inf


@intrinsic("mul_add")
def _multiply_and_add(machine: Machine, call: Instance, left: float, right: float, addend: float) -> Value:
    """The product is not rounded."""
    from fractions import Fraction

    rough = left * right + addend
    exact = Fraction(left) * Fraction(right) + Fraction(addend) if math.isfinite(rough) else 0
    return call.result.literal(float(exact) if exact else rough)


@intrinsic("sip_hash")
def _sip_hash(machine: Machine, call: Instance, items: Pointer) -> Value:
    """SipHash-1-3 with keys of zero, as `DefaultHasher::new` has it."""
    cells, start, end = extent(items.load())
    machine.spend(end - start)
    data = bytes(cells[start:end]) + bytes(7 - (end - start) % 8) + bytes([(end - start) % 256])
    state = [int.from_bytes(_SIP_STATE[at : at + 8]) for at in range(0, 32, 8)]
    for at in range(0, len(data), 8):
        word = int.from_bytes(data[at : at + 8], "little")
        state[3] ^= word
        _sip_round(state)
        state[0] ^= word
    state[2] ^= 0xFF
    for _ in range(3):
        _sip_round(state)
    return state[0] ^ state[1] ^ state[2] ^ state[3]


def _sip_round(state: list[int]) -> None:
    def rotated(word: int, bits: int) -> int:
        return (word << bits | word >> 64 - bits) % _WORD

    for total, term, bits, turn in ((0, 1, 13, 32), (2, 3, 16, 0), (0, 3, 21, 0), (2, 1, 17, 32)):
        state[total] = (state[total] + state[term]) % _WORD
        state[term] = rotated(state[term], bits) ^ state[total]
        state[total] = rotated(state[total], turn)
