"""What the context of an expression says about its type before it is checked."""

from semantics.limits import NESTING
from semantics.model.declarations import Program
from semantics.model.types import STR, Adt, Dyn, Slice, Type, substitute
from semantics.prelude.roles import UNSIZING_POINTERS


class Hint:
    """A type that guides literals and closures, and to which nothing is coerced: a cast's target, or an unsized one."""

    __slots__ = ("type",)

    def __init__(self, hinted: Type) -> None:
        self.type = hinted


Expected = Type | Hint | None


def firm(expected: Expected) -> Type | None:
    """The type to which the value will be coerced."""
    return None if isinstance(expected, Hint) else expected


def loose(expected: Expected) -> Type | None:
    return expected.type if isinstance(expected, Hint) else expected


def is_unsized(program: Program, term: Type) -> bool:
    """Whether a type plainly ends in a `str`, a slice or a trait object."""
    for _ in range(NESTING) if term.args else ():
        if type(term) is not Adt or not any(arg.args or arg is STR for arg in term.args):
            break
        adt = program.adt(term.name)
        if adt.is_enum or not adt.variants[0].fields or term.name in UNSIZING_POINTERS:
            break
        term = substitute(adt.variants[0].fields[-1].type, adt.generics.bind(term.args))
    return term is STR or type(term) is Slice or type(term) is Dyn


def for_value(program: Program, wanted: Type) -> Expected:
    """No value has an unsized type, so one that is expected can only be reached by unsizing a pointer later."""
    return Hint(wanted) if is_unsized(program, wanted) else wanted
