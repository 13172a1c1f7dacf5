"""The interned term, of which each kind of type is a subclass."""

from collections import deque
from collections.abc import Callable
from functools import wraps
from typing import Any, Self, TypeVar
from weakref import ref

HAS_INFER = 1
HAS_PARAM = 2
HAS_LIFETIME = 4
"""Some lifetime other than the erased one."""
HAS_ERASED = 8
HAS_PROJECTION = 16
HAS_OPAQUE = 32
HAS_UNION = 64
HAS_ERROR = 128

_Fact = TypeVar("_Fact")


class _Entry(ref["Type"]):
    """A weak reference that knows its key. A `WeakValueDictionary` of the terms made a check a tenth slower."""

    __slots__ = ("key",)
    key: tuple[object, ...]


_interned: dict[tuple[object, ...], _Entry] = {}
_recent: deque["Type"] = deque(maxlen=4096)
"""The last small terms that were made stay alive, with what is kept with them, as the next program has them too."""
_SMALL = 6


def _forget(entry: _Entry, interned: dict[tuple[object, ...], _Entry] = _interned) -> None:
    if interned.get(entry.key) is entry:
        del interned[entry.key]


class Type:
    """A constructor (the class and its `label`) applied to `args`. `flags` says what occurs anywhere inside."""

    __slots__ = ("__weakref__", "_kept", "_order", "args", "depth", "flags", "label")
    label: Any
    args: tuple["Type", ...]
    flags: int
    depth: int
    _kept: dict[object, Any]
    _order: tuple[Any, ...]
    OWN_FLAGS = 0

    @classmethod
    def _make(cls, label: object, args: tuple["Type", ...] = (), flags: int = 0) -> Self:
        key = (cls, label, args)
        entry = _interned.get(key)
        term = entry and entry()
        if term is None:
            term = object.__new__(cls)
            depth = 0
            flags |= cls.OWN_FLAGS
            for arg in args:
                flags |= arg.flags
                if arg.depth > depth:
                    depth = arg.depth
            term.label, term.args, term.flags, term.depth = label, args, flags, depth + 1
            entry = _interned[key] = _Entry(term, _forget)
            entry.key = key
            if depth + len(args) <= _SMALL:
                _recent.append(term)
        return term  # type: ignore[return-value]

    @property
    def head(self) -> tuple[type["Type"], object, int]:
        """Equal for two terms just when they have the same constructor."""
        return type(self), self.label, len(self.args)

    @property
    def order(self) -> tuple[Any, ...]:
        """A sort key that depends only on how the term is written."""
        try:
            return self._order
        except AttributeError:
            label = 0 if self.label is None else self.label
            self._order = (type(self).__name__, label, *[arg.order for arg in self.args])
            return self._order

    def with_args(self, args: tuple["Type", ...]) -> Self:
        return self if args == self.args else self._make(self.label, args)

    def __reduce__(self) -> tuple[object, ...]:
        return self._make, (self.label, self.args, self.flags)

    def __repr__(self) -> str:
        from semantics.model.printing import show_type

        return show_type(self)


LABEL: Any = vars(Type)["label"]
"""The slot itself, for a subclass to give it a second name. A property would cost a call."""


def kept_with_term(compute: Callable[[Type], _Fact]) -> Callable[[Type], _Fact]:
    """Work out a fact about a term once, so that each use of a wide sum does not pay for its width."""

    @wraps(compute)
    def fact(term: Type) -> _Fact:
        try:
            found: _Fact = term._kept[compute]
            return found
        except AttributeError:
            term._kept = {}
        except KeyError:
            pass
        found = term._kept[compute] = compute(term)
        return found

    return fact


class NamedTerm(Type):
    """A term whose label is a name."""

    __slots__ = ()
    name: str = LABEL


class AppliedTerm(NamedTerm):
    """A definition with its generic arguments, in the order of its `Generics.params`."""

    __slots__ = ()
    __match_args__ = ("name", "args")

    def __new__(cls, name: str, args: tuple[Type, ...] = ()) -> Self:
        return cls._make(name, args)


class AtomTerm(NamedTerm):
    """A name with no arguments."""

    __slots__ = ()
    __match_args__ = ("name",)

    def __new__(cls, name: str) -> Self:
        return cls._make(name)


class ListingTerm(Type):
    """Arguments with no name."""

    __slots__ = ()
    __match_args__ = ("args",)

    def __new__(cls, args: tuple[Type, ...]) -> Self:
        return cls._make(None, args)
