"""A dataclass decorator that is cheap at import time."""

from dataclasses import dataclass, field
from typing import TypeVar, dataclass_transform

_T = TypeVar("_T")


def _show_fields(self: object) -> str:
    names: tuple[str, ...] = getattr(self, "__match_args__", ())
    return f"{type(self).__name__}({', '.join(repr(getattr(self, name)) for name in names)})"


@dataclass_transform(eq_default=False, field_specifiers=(field,))
def record(cls: type[_T]) -> type[_T]:
    """Make a dataclass that compares by identity.

    A frozen dataclass compiles six methods when it is defined and this compiles one. With several hundred
    classes of nodes, that difference is a third of a command's running time.
    """
    if not cls.__doc__:
        cls.__doc__ = cls.__name__  # Otherwise dataclass works out a signature to use as the docstring.
    if cls.__repr__ is object.__repr__:
        setattr(cls, "__repr__", _show_fields)  # noqa: B010
    return dataclass(eq=False, repr=False)(cls)
