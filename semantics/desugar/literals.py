"""Literals, in expressions and in patterns."""

import math

from semantics.model import types as ty
from semantics.model.patterns import Scalar
from semantics.model.printing import quote, show_const


def literal(value: Scalar, of_type: ty.Type, *, with_suffix: bool = False) -> str:
    suffix = of_type.label if with_suffix else ""
    if isinstance(value, bytes):
        return 'b"' + "".join(chr(byte) if byte in _PLAIN_BYTES else f"\\x{byte:02x}" for byte in value) + '"'
    if isinstance(value, str):
        return quote(value, "'" if of_type is ty.CHAR else '"')
    if of_type in ty.FLOATS:
        if math.isinf(value):
            return f"{of_type.label}::{'NEG_' * (value < 0)}INFINITY"
        return repr(float(value)).replace("e+", "e") + suffix
    return show_const(int(value), of_type) + (suffix if of_type in ty.INTEGER_RANGES else "")


_PLAIN_BYTES = frozenset(range(0x20, 0x7F)) - {ord('"'), ord("\\")}
