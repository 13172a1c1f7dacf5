"""The functions that the prelude marks `#[intrinsic]`, and the bodies of derived impls."""

from semantics.interpreter.intrinsics import derived, items, memory, numbers, printing, text  # noqa: F401
from semantics.interpreter.intrinsics.table import find_intrinsic, make_intrinsic

__all__ = ["find_intrinsic", "make_intrinsic"]
