"""Scalars and text as Rust's formatting traits spell them."""

import math
import unicodedata
from typing import Any

from semantics.interpreter.forms import Form
from semantics.model.core import Hole

_RADIXES = {"LowerHex": ("x", "0x"), "UpperHex": ("X", "0x"), "Octal": ("o", "0o"), "Binary": ("b", "0b")}
_ESCAPES = {"\0": "\\0", "\t": "\\t", "\r": "\\r", "\n": "\\n", "\\": "\\\\"}
_DIGITS_OF_A_DOUBLE = 17


def spell(value: Any, form: Form, style: str, hole: Hole) -> str:
    """`style` is the short name of the formatting trait."""
    if type(value) is bool:
        return padded("true" if value else "false", hole)
    if type(value) is int:
        is_plain = style in ("Display", "Debug") and not (hole.width or hole.plus)
        return str(value) if is_plain else _integer(value, form, style, hole)
    if isinstance(value, float):
        return _float(value, form, style, hole)
    text, quote = (value, "'") if isinstance(value, str) else (value.decode(), '"')
    if style == "Debug":
        return quote + "".join(_escaped(character, quote) for character in text) + quote
    return padded(text, hole)


def padded(text: str, hole: Hole) -> str:
    return _aligned(text[: hole.precision], hole, "<") if hole.width else text[: hole.precision]


def _aligned(text: str, hole: Hole, usual: str) -> str:
    gap = (hole.width or 0) - len(text)
    if gap <= 0:
        return text
    before = {"<": 0, "^": gap // 2, ">": gap}[hole.align or usual]
    return hole.fill * before + text + hole.fill * (gap - before)


def _escaped(character: str, quote: str) -> str:
    if character == quote:
        return "\\" + quote
    if character.isprintable() and unicodedata.category(character) not in ("Mn", "Me"):
        return _ESCAPES.get(character, character)
    return _ESCAPES.get(character) or f"\\u{{{ord(character):x}}}"


def signed(negative: bool, prefix: str, digits: str, hole: Hole) -> str:
    lead = ("-" if negative else "+" if hole.plus else "") + prefix
    if hole.zero:
        return lead + digits.rjust((hole.width or 0) - len(lead), "0")
    return _aligned(lead + digits, hole, ">")


def _integer(number: int, form: Any, style: str, hole: Hole) -> str:
    if style in _RADIXES:
        letter, prefix = _RADIXES[style]
        return signed(False, prefix if hole.alternate else "", format(number % (1 << form.bits), letter), hole)
    digits = str(abs(number))
    if style.endswith("Exp"):
        from decimal import Decimal

        places = len(digits.rstrip("0")[1:]) if hole.precision is None else hole.precision
        digits = _scientific(format(Decimal(digits) if number else 0.0, f".{places}e"), style)
    return signed(number < 0, "", digits, hole)


def _float(number: float, form: Form, style: str, hole: Hole) -> str:
    if math.isnan(number):
        return "NaN".rjust(hole.width or 0, "0") if hole.zero else _aligned("NaN", hole, ">")
    size, precision = abs(number), hole.precision
    if math.isinf(size):
        digits = "inf"
    elif style.endswith("Exp"):
        digits = _scientific(_shortest(size, form) if precision is None else f"{size:.{precision}e}", style)
    elif precision is not None:
        digits = f"{size:.{precision}f}"
    elif style == "Debug" and size and not form.literal(1e-4) <= size < form.literal(1e16):
        digits = _scientific(_shortest(size, form), style)
    else:
        digits = _positional(_shortest(size, form))
        digits += ".0" if style == "Debug" and "." not in digits else ""
    return signed(math.copysign(1, number) < 0, "", digits, hole)


def _shortest(size: float, form: Form) -> str:
    """The fewest digits that read back as the same number, in Python's scientific notation."""
    spellings = (f"{size:.{places}e}" for places in range(_DIGITS_OF_A_DOUBLE))
    return next(spelling for spelling in spellings if form.literal(float(spelling)) == size)


def _scientific(spelling: str, style: str) -> str:
    mantissa, exponent = spelling.split("e")
    return f"{mantissa}{'E' if style == 'UpperExp' else 'e'}{int(exponent)}"


def _positional(spelling: str) -> str:
    mantissa, exponent = spelling.split("e")
    digits, point = mantissa.replace(".", ""), int(exponent) + 1
    if point <= 0:
        return "0." + "0" * -point + digits
    return digits.ljust(point, "0") if point >= len(digits) else f"{digits[:point]}.{digits[point:]}"
