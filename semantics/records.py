"""A dataclass decorator that is cheap at start-up."""

from collections.abc import Callable
from dataclasses import MISSING, Field, dataclass, field
from functools import cache
from types import CodeType, FunctionType
from typing import Any, TypeVar, dataclass_transform

_T = TypeVar("_T")
_MAKE = object()
"""The default of a field that has a factory."""


def _show_fields(self: object) -> str:
    names: tuple[str, ...] = getattr(self, "__match_args__", ())
    return f"{type(self).__name__}({', '.join(repr(getattr(self, name)) for name in names)})"


class _FieldsOnDemand:
    """What `dataclasses.replace` reads. Asking for it makes the class a real dataclass."""

    def __get__(self, _: object, cls: type) -> object:
        owner = next(each for each in cls.__mro__ if "__dataclass_fields__" in vars(each))
        return vars(dataclass(init=False, eq=False, repr=False, match_args=False)(owner))["__dataclass_fields__"]


@cache
def _template(has_factory: tuple[bool, ...], has_post_init: bool) -> CodeType:
    """An `__init__` whose fields are called `f0`, `f1` and so on. Classes of one shape share its compilation."""
    names = [f"f{position}" for position in range(len(has_factory))]
    lines = [
        f"self.{name} = make_{name}() if {name} is MAKE else {name}" if is_made else f"self.{name} = {name}"
        for name, is_made in zip(names, has_factory, strict=True)
    ]
    lines.append("self.__post_init__()" if has_post_init else "pass")
    module = compile(f"def __init__({', '.join(['self', *names])}): {'; '.join(lines)}", "<record>", "exec")
    return next(each for each in module.co_consts if isinstance(each, CodeType))


def _initializer(cls: type, defaults: dict[str, Any]) -> Callable[..., None]:
    factories = {name: each.default_factory for name, each in defaults.items() if isinstance(each, Field)}
    code = _template(tuple([name in factories for name in defaults]), hasattr(cls, "__post_init__"))
    real = {f"f{position}": name for position, name in enumerate(defaults)}
    code = code.replace(
        co_varnames=("self", *defaults),
        co_names=tuple([real.get(name, name) for name in code.co_names]),
        co_qualname=f"{cls.__qualname__}.__init__",
    )
    known = {f"make_{short}": factories[name] for short, name in real.items() if name in factories}
    given = tuple([_MAKE if name in factories else each for name, each in defaults.items() if each is not MISSING])
    return FunctionType(code, {"MAKE": _MAKE, **known}, "__init__", given)


@dataclass_transform(eq_default=False, field_specifiers=(field,))
def record(cls: type[_T]) -> type[_T]:
    """Make a dataclass that compares by identity, and that gets its `__init__` when its first instance is made.

    A command uses a hundred of the several hundred classes of nodes. `dataclass` would take a third of its time.
    """
    defaults: dict[str, Any] = dict(getattr(cls, "_record_defaults", ()))
    for name in cls.__annotations__:
        given = getattr(cls, name, MISSING)
        defaults[name] = given.default if isinstance(given, Field) and given.default is not MISSING else given

    def first_init(self: _T, /, *args: Any, **kwargs: Any) -> None:
        initialize = _initializer(cls, defaults)
        setattr(cls, "__init__", initialize)  # noqa: B010
        initialize(self, *args, **kwargs)

    added = {"_record_defaults": defaults, "__match_args__": tuple(defaults), "__init__": first_init}
    if cls.__repr__ is object.__repr__:
        added["__repr__"] = _show_fields
    for name, value in {**added, "__dataclass_fields__": _FIELDS_ON_DEMAND}.items():
        setattr(cls, name, value)
    return cls


_FIELDS_ON_DEMAND = _FieldsOnDemand()
