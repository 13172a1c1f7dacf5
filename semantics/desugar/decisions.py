"""What the translation finds out about a program as it prints it.

Printing starts from the plainest guess: every generic item stays generic, and every `impl Trait` stays opaque. Where
Rust cannot say a thing that way, a decision is revised and the program is printed again. Decisions only grow.
"""

from collections.abc import Iterable
from typing import TypeVar

from semantics.diagnostics import Span, Unsupported
from semantics.model.declarations import AdtDef, ConstDef, FunctionDef, ImplDef, TraitDef
from semantics.model.types import TraitMember, Type, Union

_T = TypeVar("_T")
Definition = AdtDef | ConstDef | FunctionDef | ImplDef | TraitDef


class NoTranslation(Unsupported):
    """Plain Rust cannot say what the program says. The message gives the reason."""

    def __init__(self, reason: str, span: Span | None = None, help: str = "") -> None:
        super().__init__(f"no translation to plain Rust: {reason}", span, help)


class NeedsInstances(Exception):
    """The item being printed cannot stay generic."""


class Decisions:
    """`revision` counts the changes, so that an attempt can tell whether it was the last."""

    def __init__(self) -> None:
        self.revision = 0
        self.specialized: set[Definition] = set()
        """The items that are printed once for each use. A method among them becomes free functions."""
        self.revealed: set[str] = set()
        self.named_widths: set[int] = set()
        """The widths of the inferred enums that have automatic impls, which no written `enum(..)` could have."""
        self.open_arguments: set[tuple[str, Type]] = set()
        """The parameters of traits in which automatic impls are generic, since some argument could not be named."""
        self.unused_lifetimes: set[tuple[AdtDef, tuple[Type, ...], Type]] = set()
        """The lifetimes that an instance of a type has no field for, once the members of its sets have merged."""
        self._generic_users: dict[Definition, set[Definition]] = {}
        self._inflow: dict[Type, dict[Type, None]] = {}
        self._sharing: dict[Type, list[Type]] = {}

    def add(self, decided: set[_T], subject: _T) -> None:
        self.revision += subject not in decided
        decided.add(subject)

    def specialize(self, definition: Definition) -> None:
        pending = [definition]
        for each in pending:
            self.add(self.specialized, each)
            pending += self._generic_users.pop(each, ())

    def follow(self, user: Definition, used: Definition) -> None:
        """`user` passes its own parameters to `used`. Knowing so saves an attempt for each link of a chain of calls."""
        self._generic_users.setdefault(used, set()).add(user)

    def reveal(self, opaque: str) -> None:
        self.add(self.revealed, opaque)

    def held_by(self, whole: Type) -> list[Type]:
        """The types that a set can hold: those it lists, then those that the program puts in under a trait member."""
        listed = [each for each in whole.args if type(each) is not TraitMember] if type(whole) is Union else []
        return [*listed, *self._inflow.get(whole, ())]

    def admit(self, whole: Type, members: Iterable[Type]) -> None:
        held = set(self.held_by(whole))
        for member in members:
            if member not in held:
                self._inflow.setdefault(whole, {})[member] = None
                self.revision += 1

    @property
    def has_shared_enums(self) -> bool:
        return bool(self._sharing)

    def sharing_with(self, whole: Type) -> list[Type]:
        """The sets that are one enum with this one, itself among them."""
        return self._sharing.get(whole) or [whole]

    def share(self, wide: Type, narrow: Type) -> None:
        """Make two sets one enum, so that a borrow of the wider is also a borrow of the narrower."""
        if narrow not in self.sharing_with(wide):
            together = self.sharing_with(wide) + self.sharing_with(narrow)
            self._sharing.update(dict.fromkeys(together, together))
            self.revision += 1
