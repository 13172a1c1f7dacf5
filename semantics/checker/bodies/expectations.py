"""What the context of an expression says about its type before it is checked."""

from semantics.model.types import STR, Dyn, Slice, Type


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


def is_unsized(term: Type) -> bool:
    return term is STR or type(term) is Slice or type(term) is Dyn


def for_value(wanted: Type) -> Expected:
    """No value has an unsized type, so one that is expected can only be reached by unsizing a pointer later."""
    return Hint(wanted) if is_unsized(wanted) else wanted
