"""Results to JSON values and back, by their types' annotations."""

from collections.abc import Mapping
from functools import cache
from types import NoneType, UnionType
from typing import Any, Literal, TypeVar, Union, cast, get_args, get_origin, get_type_hints, is_typeddict

_T = TypeVar("_T")


class Malformed(ValueError):
    """A JSON value does not have the shape of its type."""


def to_json(value: object) -> Any:
    """Named tuples become objects, and other tuples arrays."""
    if isinstance(value, tuple) and hasattr(value, "_fields"):
        return {name: to_json(item) for name, item in zip(value._fields, value, strict=True)}
    if isinstance(value, tuple | list):
        return [to_json(item) for item in value]
    if isinstance(value, Mapping):
        return {str(key): to_json(item) for key, item in value.items()}
    return value


def from_json(kind: type[_T], value: object) -> _T:
    """The inverse of `to_json`. Unknown keys are skipped, so that a format can gain fields."""
    return cast(_T, _decode(kind, value, "the file"))


def _decode(kind: Any, value: Any, where: str) -> object:
    origin, args = get_origin(kind), get_args(kind)
    if origin in (Union, UnionType):
        return _decode_either(args, value, where)
    if origin is Literal and value in args:
        return value
    if origin in (tuple, list) and isinstance(value, list):
        kinds = args if origin is tuple and args[-1] is not Ellipsis else args[:1] * len(value)
        if len(kinds) == len(value):
            return origin(_decode(each, item, where) for each, item in zip(kinds, value, strict=True))
    if origin is Mapping and isinstance(value, dict) and (args[0] is str or all(map(str.isdecimal, value))):
        return {args[0](key): _decode(args[1], item, where) for key, item in value.items()}
    if (hasattr(kind, "_fields") or is_typeddict(kind)) and isinstance(value, dict):
        return _decode_fields(kind, value, where)
    if type(value) is kind or (kind is float and type(value) is int):
        return value
    raise Malformed(f"{where} holds a value of the wrong kind")


def _decode_either(kinds: tuple[Any, ...], value: object, where: str) -> object:
    if value is None and NoneType in kinds:
        return None
    for kind in kinds:
        try:
            return _decode(kind, value, where)
        except Malformed:
            continue
    raise Malformed(f"{where} holds a value of the wrong kind")


def _decode_fields(kind: Any, value: dict[str, object], where: str) -> object:
    fields = {}
    for name, field_kind in _annotations(kind).items():
        if name in value:
            fields[name] = _decode(field_kind, value[name], f"`{name}`")
        elif name not in getattr(kind, "_field_defaults", ()):
            raise Malformed(f"{where} lacks `{name}`")
    return kind(**fields)


_annotations = cache(get_type_hints)
