"""The state of a generator inside a function: its variables, and which of them may still be used."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import AbstractContextManager, nullcontext
from functools import partial
from itertools import count, filterfalse
from operator import attrgetter
from typing import TypeVar

from properties.choices import Choices
from properties.programs.generator.world import World
from properties.programs.model.terms import Binding, Expression, Form, Generic, Mode, Pattern, Print, Variable, bindings
from properties.programs.model.types import UNIT, Named, Parameter, Reference, Sum, Type, Variant, is_closed, is_copy
from semantics.dialects import Dialect

_T = TypeVar("_T")
_P = TypeVar("_P")
_NO_CHANGE = nullcontext()
_AGE = attrgetter("age")


class Local:
    """A place: a variable, or when `is_borrowed` what a variable points to. `is_lent` marks one made to be lent."""

    __slots__ = ("age", "can_give", "is_borrowed", "is_copy", "is_lent", "is_mutable", "place", "type", "variable")

    def __init__(self, binding: Binding, age: int = 0, is_lent: bool = False) -> None:
        type = binding.type
        self.variable = Variable(binding.name, type)
        self.place: Expression = self.variable
        self.is_mutable, self.is_borrowed = binding.mode == "mut", False
        if isinstance(type, Reference) and not type.static:
            self.is_mutable, self.is_borrowed, type = type.mutable, True, type.target
            self.place = Form("*$", (self.variable,), type)
        self.type: Type = type
        self.is_copy = is_copy(type)
        self.can_give = self.is_copy or not self.is_borrowed
        self.age = age
        self.is_lent = is_lent


class _Until:
    """Makes a call at the end of a `with` block, at a third of the cost of `contextmanager`."""

    __slots__ = ("locals", "undo")

    def __init__(self, undo: Callable[[list[Local]], None], locals: list[Local]) -> None:
        self.undo, self.locals = undo, locals

    def __enter__(self) -> None:
        pass

    def __exit__(self, *_: object) -> None:
        self.undo(self.locals)


class Context:
    """Moves and aliasing are respected by one means: a variable that is moved or borrowed is out of reach.

    `live` has the places within reach, the latest first. It is replaced, and never changed in place.
    """

    def __init__(self, choices: Choices, dialect: Dialect, features: frozenset[str]) -> None:
        self.choices = choices
        self.dialect = dialect
        self.features = features
        self.used: set[str] = set()
        self.world = World(dialect)
        self.generics: tuple[Generic, ...] = ()
        self.result: Type = UNIT
        self.favourites: list[Type] = []
        self.live: list[Local] = []
        self._ages = count(0, -1)
        self._names = count()
        self._labels = count()

    def weight(self, feature: str, weight: float = 1) -> float:
        return weight if feature in self.features else 0

    def uses(self, feature: str, probability: float) -> bool:
        """Decide whether to use a feature here, and count it if so."""
        chosen = feature in self.features and self.choices.chance(probability)
        if chosen:
            self.used.add(feature)
        return chosen

    def pick(self, options: Sequence[_T]) -> _T | None:
        return self.choices.pick(options) if options else None

    def binding(self, type: Type, mode: Mode = "") -> Binding:
        return Binding(f"v{next(self._names)}", type, mode)

    def say(self, value: Expression | None = None, *, debug: bool = False) -> Print:
        return Print(next(self._labels), value, UNIT, "{:?}" if debug else "{}")

    def implements(self, type: Type, trait: str) -> bool:
        return self.world.implements(type, trait, self.generics)

    def converts(self, source: Type, target: Type) -> bool:
        return self.world.converts(source, target, self.generics)

    def bind(self, binding: Binding, *, is_lent: bool = False) -> Local:
        local = Local(binding, next(self._ages), is_lent)
        self.live = [local, *self.live]
        return local

    def bind_all(self, pattern: Pattern) -> list[Local]:
        return list(map(self.bind, bindings(pattern)))

    def take(self, local: Local) -> Expression:
        """Use a place by value."""
        if not (local.is_borrowed or local.is_copy):
            self.live = self.live.copy()
            self.live.remove(local)
        return local.place

    def scope(self) -> AbstractContextManager[None]:
        return _Until(self._keep_only, self.live)

    def _keep_only(self, locals: list[Local]) -> None:
        if self.live is not locals:
            self.live = list(filter(locals.__contains__, self.live))

    def hiding(self, locals: Iterable[Local]) -> AbstractContextManager[None]:
        hidden = list(filter(self.live.__contains__, locals))
        if not hidden:
            return _NO_CHANGE
        self.live = list(filterfalse(hidden.__contains__, self.live))
        return _Until(self._reveal, hidden)

    def _reveal(self, locals: list[Local]) -> None:
        self.live = sorted(self.live + locals, key=_AGE)

    def reserving(self, *types: Type) -> AbstractContextManager[None]:
        """Hide the variables that are needed to build values of these types afterwards."""
        return self.hiding(self.reserved(*types)) if self.generics else _NO_CHANGE

    def diverging(self) -> AbstractContextManager[None]:
        """For code that never comes back, whose moves so take nothing from the code after it."""
        return _Until(partial(setattr, self, "live"), self.live)

    def branches(self, make: Callable[[_P], _T], alternatives: Iterable[_P]) -> tuple[_T, ...]:
        """Make each alternative from the same places. Afterwards, what any one moved is gone."""
        before = after = self.live
        made = []
        for alternative in alternatives:
            self.live = before
            made.append(self.choices.part(make, alternative))
            if after:
                after = list(filter(self.live.__contains__, after))
        self.live = after
        return tuple(made)

    def supplies(self, types: Iterable[Type]) -> list[Local] | None:
        """The variables that must be kept to build values of these types later, or None if there are too few."""
        taken: list[Local] = []
        return taken if all(self._supply(type, taken) for type in types) else None

    def _supply(self, type: Type, taken: list[Local]) -> bool:
        if is_closed(type):
            return True
        match type:
            case Parameter():
                found = [v for v in self.live if v.type == type and v.can_give and v not in taken]
                taken += found[:1]
                return bool(found)
            case Sum(members):
                return any(map(is_closed, members)) or any(self._supply(member, taken) for member in members)
            case Named("Option" | "Vec"):
                return True
            case Named(_, arguments) | Variant(Named(_, arguments)):
                return all(self._supply(argument, taken) for argument in arguments)
            case Reference(target):
                return self._supply(target, taken)
        return False

    def can_build(self, *types: Type) -> bool:
        # Outside a generic function, no type that is asked about has a parameter.
        return not self.generics or all(map(is_closed, types)) or self.supplies(types) is not None

    def reserved(self, *types: Type) -> list[Local]:
        return (self.generics and self.supplies(types)) or []
