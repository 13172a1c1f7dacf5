"""The state of a generator inside a function: its variables, and which of them may still be used."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import AbstractContextManager
from itertools import count
from typing import NamedTuple, TypeVar

from properties.choices import Choices
from properties.programs.generator.world import World
from properties.programs.model.terms import Binding, Expression, Form, Generic, Print, Variable
from properties.programs.model.trees import find
from properties.programs.model.types import UNIT, Named, Parameter, Reference, Sum, Type, Variant, is_closed, is_copy
from semantics.dialects import Dialect

_T = TypeVar("_T")


class Local(NamedTuple):
    """A place: a variable, or when `is_borrowed` what a variable points to. `is_lent` marks one made to be lent."""

    name: str
    type: Type
    is_mutable: bool = False
    is_borrowed: bool = False
    is_lent: bool = False

    @property
    def variable(self) -> Variable:
        return Variable(self.name, Reference(self.type, mutable=self.is_mutable) if self.is_borrowed else self.type)

    @property
    def place(self) -> Expression:
        return Form("*$", (self.variable,), self.type) if self.is_borrowed else self.variable

    @property
    def can_give(self) -> bool:
        """Whether its value may be taken."""
        return not self.is_borrowed or is_copy(self.type)


class _Until:
    """Makes a call at the end of a `with` block, at a third of the cost of `contextmanager`."""

    def __init__(self, undo: Callable[..., None], *arguments: object) -> None:
        self.undo, self.arguments = undo, arguments

    def __enter__(self) -> None:
        pass

    def __exit__(self, *_: object) -> None:
        self.undo(*self.arguments)


class Context:
    """Moves and aliasing are respected by one means: a variable that is moved or borrowed is out of reach."""

    def __init__(self, choices: Choices, dialect: Dialect, features: frozenset[str]) -> None:
        self.choices = choices
        self.dialect = dialect
        self.features = features
        self.used: set[str] = set()
        self.world = World(dialect)
        self.generics: tuple[Generic, ...] = ()
        self.result: Type = UNIT
        self.favourites: list[Type] = []
        self._locals: list[Local] = []
        self._moved: set[str] = set()
        self._hidden: frozenset[str] = frozenset()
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

    def binding(self, type: Type) -> Binding:
        return Binding(f"v{next(self._names)}", type)

    def say(self, value: Expression | None = None, *, debug: bool = False) -> Print:
        return Print(next(self._labels), value, UNIT, "{:?}" if debug else "{}")

    def implements(self, type: Type, trait: str) -> bool:
        return self.world.implements(type, trait, self.generics)

    def converts(self, source: Type, target: Type) -> bool:
        return self.world.converts(source, target, self.generics)

    def live(self) -> list[Local]:
        """The places within reach, the latest first."""
        return [v for v in reversed(self._locals) if v.name not in self._moved and v.name not in self._hidden]

    def bind(self, binding: Binding, *, is_lent: bool = False) -> Local:
        name, type, mode = binding
        if isinstance(type, Reference) and not type.static:
            local = Local(name, type.target, type.mutable, is_borrowed=True)
        else:
            local = Local(name, type, mode == "mut", is_lent=is_lent)
        self._locals.append(local)
        return local

    def bind_all(self, pattern: object) -> list[Local]:
        return [self.bind(binding) for binding in find(pattern, Binding) if binding.name != "_"]

    def take(self, local: Local) -> Expression:
        """Use a place by value."""
        if not local.is_borrowed and not is_copy(local.type):
            self._moved.add(local.name)
        return local.place

    def scope(self) -> AbstractContextManager[None]:
        return _Until(self._leave_scope, len(self._locals))

    def _leave_scope(self, outer: int) -> None:
        while len(self._locals) > outer:
            self._moved.discard(self._locals.pop().name)

    def hiding(self, locals: Iterable[Local]) -> AbstractContextManager[None]:
        outer = self._hidden
        self._hidden = outer.union([local.name for local in locals])
        return _Until(setattr, self, "_hidden", outer)

    def diverging(self) -> AbstractContextManager[None]:
        """For code that never comes back, whose moves so take nothing from the code after it."""
        return _Until(setattr, self, "_moved", set(self._moved))

    def branches(self, makers: Iterable[Callable[[], _T]]) -> list[_T]:
        """Make alternatives. Each starts from the same moves, and afterwards what any one moved is gone."""
        before, after, made = self._moved, set(self._moved), []
        for make in makers:
            self._moved = set(before)
            with self.scope():
                made.append(self.choices.part(make))
            after |= self._moved
        self._moved = after
        return made

    def supplies(self, types: Iterable[Type]) -> list[Local] | None:
        """The variables that must be kept to build values of these types later, or None if there are too few."""
        taken: list[Local] = []
        return taken if all(self._supply(type, taken) for type in types) else None

    def _supply(self, type: Type, taken: list[Local]) -> bool:
        if is_closed(type):
            return True
        match type:
            case Parameter():
                found = [v for v in self.live() if v.type == type and v.can_give and v not in taken]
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
        return all(map(is_closed, types)) or self.supplies(types) is not None

    def reserved(self, *types: Type) -> list[Local]:
        return (self.generics and self.supplies(types)) or []
