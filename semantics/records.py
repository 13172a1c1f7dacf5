"""A dataclass decorator that is cheap at import time."""

from dataclasses import dataclass, field
from threading import RLock
from typing import Any, TypeVar, dataclass_transform

_T = TypeVar("_T")
_unfinished: set[type] = set()
_finishing = RLock()


def _show_fields(self: object) -> str:
    names: tuple[str, ...] = getattr(self, "__match_args__", ())
    return f"{type(self).__name__}({', '.join(repr(getattr(self, name)) for name in names)})"


def _finish(cls: type) -> None:
    with _finishing:
        for each in reversed(cls.__mro__):
            if each in _unfinished:
                _unfinished.remove(each)
                delattr(each, "__init__")
                delattr(each, "__match_args__")
                dataclass(eq=False, repr=False)(each)


@dataclass_transform(eq_default=False, field_specifiers=(field,))
def record(cls: type[_T]) -> type[_T]:
    """Make a dataclass that compares by identity, and that is compiled when its first instance is made.

    A command uses few of the several hundred classes of nodes; compiling them all would be a third of its time.
    """

    def first_init(self: _T, /, *args: Any, **kwargs: Any) -> None:
        _finish(cls)
        cls.__init__(self, *args, **kwargs)

    if not cls.__doc__:
        cls.__doc__ = cls.__name__  # Otherwise dataclass works out a signature to use as the docstring.
    if cls.__repr__ is object.__repr__:
        setattr(cls, "__repr__", _show_fields)  # noqa: B010
    # An unpickled instance is matched without `__init__` ever having run.
    names = (*getattr(cls, "__match_args__", ()), *cls.__dict__.get("__annotations__", ()))
    setattr(cls, "__match_args__", tuple(dict.fromkeys(names)))  # noqa: B010
    setattr(cls, "__init__", first_init)  # noqa: B010
    _unfinished.add(cls)
    return cls
