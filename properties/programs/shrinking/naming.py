"""Names that say what a variable holds, and labels in the order written."""

from collections.abc import Iterator
from itertools import count

from properties.programs.model.program import Program
from properties.programs.model.terms import Binding, Print, Variable
from properties.programs.model.trees import find, rewrite
from properties.programs.model.types import (
    BOOL,
    CHAR,
    INTEGERS,
    TEXT,
    Named,
    Parameter,
    Reference,
    Sum,
    Type,
    Variant,
)

_SPARE = ("x", "y", "z", "w")


def renamed(program: Program) -> Program:
    """The program with unused bindings as `_`, and the rest named for their types. No two share a name."""
    used = {variable.name for variable in find(program.items, Variable)}
    names = {"self": "self"}
    for name, type, _ in find(program.items, Binding):
        if name not in names:
            names[name] = next(n for n in _names_for(type) if n not in names.values()) if name in used else "_"
    labels = {label: at for at, label in enumerate(dict.fromkeys(line.label for line in find(program.items, Print)))}

    def rename(node: object) -> object:
        match node:
            case Binding(name, type) if names[name] == "_":
                return Binding("_", type)
            case Binding(name) | Variable(name):
                return node._replace(name=names[name])
            case Print(label):
                return node._replace(label=labels[label])
        return node

    return rewrite(program, rename)


def _names_for(type: Type) -> Iterator[str]:
    yield from _fitting_names(type)
    yield from _SPARE
    yield from (f"x{number}" for number in count(2))


def _fitting_names(type: Type) -> tuple[str, ...]:
    if type in INTEGERS:
        return ("n", "m", "k")
    match type:
        case Sum():
            return ("either", "other", "mixed")
        case Parameter():
            return ("value", "item")
        case Reference(target):
            return ("text",) if type == TEXT else ("r", "found") if target in INTEGERS else _fitting_names(target)
        case Named() if type in (BOOL, CHAR):
            return ("flag",) if type == BOOL else ("letter",)
        case Named(name) | Variant(_, name) if name.isidentifier() and name not in ("Box", "Vec"):
            return (name.lower(),)
    return ()
