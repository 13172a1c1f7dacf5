"""Where the bytes of a value lie, on a 64-bit little-endian target."""

from semantics.rules.layouts.of_types import layout_of
from semantics.rules.layouts.structs import Layout

__all__ = ["Layout", "layout_of"]
