"""What a slip is, and what it may draw on."""

from collections.abc import Callable
from typing import NamedTuple

from properties.choices import Choices
from properties.programs.model.program import Program
from properties.programs.model.terms import (
    Data,
    Let,
)
from properties.programs.model.trees import find, without
from properties.programs.model.types import (
    BOOL,
    U8,
    Named,
    Reference,
    Sum,
    Type,
    Variant,
    is_closed,
)
from properties.stating import Condition, always
from semantics.dialects import Dialect


class Editor:
    """What a slip may draw on: the program's own types, so that it stays near."""

    def __init__(self, choices: Choices, dialect: Dialect, program: Program) -> None:
        self.choices = choices
        self.dialect = dialect
        self.program = program
        self.data = {data.name: data for data in find(program.items, Data) if not data.generics}
        written = [let.annotation for let in find(program.items, Let) if is_closed(let.annotation)]
        self.types: list[Type] = [
            U8,
            BOOL,
            *map(Named, self.data),
            *(t for t in written if isinstance(t, Sum | Variant)),
        ]

    def near(self, type: Type) -> Type:
        """Another type, as a rule a close relative."""
        pick, other = self.choices.pick, self.choices.pick(self.types)
        relatives: list[Type] = [other]
        match type:
            case Sum(parts, indexed):
                fewer = without(parts, self.choices.below(len(parts)))
                relatives += [pick(parts), Sum((*parts, pick(parts)), indexed), Sum((*parts, other), indexed)]
                relatives += [Sum(fewer, indexed)] * (len(fewer) > 1) + [self._with_near_part(type)]
            case Variant(enum):
                relatives += [enum, *self.variants(enum), Variant(Named(enum.name, (other,)), type.name)]
            case Reference(target, static, mutable):
                relatives += [target, Reference(target, not static), Reference(self.near(target), static, mutable)]
            case Named(_, arguments):
                relatives += [self._with_near_part(type)] if arguments else [*self.variants(type)]
        return pick(relatives)

    def _with_near_part(self, type: Sum | Named) -> Type:
        parts = list(type.members if isinstance(type, Sum) else type.arguments)
        position = self.choices.below(len(parts))
        parts[position] = self.near(parts[position])
        return type._replace(members=tuple(parts)) if isinstance(type, Sum) else Named(type.name, tuple(parts))

    def variants(self, enum: Named) -> list[Variant]:
        shapes = self.data[enum.name].shapes if enum.name in self.data else ()
        return [Variant(enum, shape.name) for shape in shapes if shape.name]


Edit = Callable[[Editor, object], object]
"""Gives a replacement for a node, or None for a node that it has nothing to do with."""


class Slip(NamedTuple):
    """An edit, the features that give it something to work on, and the dialects in which it means something."""

    name: str
    edit: Edit
    features: tuple[str, ...]
    where: Condition


SLIPS: dict[str, Slip] = {}


def slip(*features: str, where: Condition = always) -> Callable[[Edit], Edit]:
    def register(edit: Edit) -> Edit:
        name = edit.__name__.strip("_").replace("_", " ")
        SLIPS[name] = Slip(name, edit, features, where)
        return edit

    return register
