"""Values and the memory that holds them.

A number, `bool` or `char` is the Python one, `()` is the empty tuple, and a `str` is its UTF-8 bytes. Anything else
carries its type. A `Box` is `Data` around one `Pointer`.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from semantics.interpreter.halts import Halt, undefined

if TYPE_CHECKING:
    from semantics.interpreter.forms import Form

Value = Any
Storage = list[Any]
"""One allocation: the value in it, then words that say whose it is. An `Rc` keeps its count after them."""

FOREVER: Storage = [None, "a constant"]


class Vacant:
    """What a place holds while it has no value."""

    def __init__(self, cause: str, message: str) -> None:
        self.cause = cause
        self.message = message

    def fault(self) -> Halt:
        return undefined(self.cause, self.message)


UNSET = Vacant("uninitialised-variable", "a variable is used before it has a value")
MOVED = Vacant("moved-value", "a value is used after it was moved")
FREED = Vacant("dangling-reference", "a variable is used after its scope ended")


class Pointer:
    """A place, and so also a reference: `cells[index]`, valid while `owner` is.

    Behind a pointer to a trait object, `concrete` is the type that was erased.
    """

    __slots__ = ("cells", "concrete", "index", "owner")

    def __init__(self, cells: list[Value], index: int, owner: Storage, concrete: Form | None = None) -> None:
        self.cells = cells
        self.index = index
        self.owner = owner
        self.concrete = concrete

    def load(self) -> Value:
        """What is there, left where it is."""
        if self.owner[0] is FREED:
            raise self.dangling()
        value = self.cells[self.index]
        if type(value) is Vacant:
            raise value.fault()
        return value

    def dangling(self) -> Halt:
        return undefined("dangling-reference", f"a reference to `{self.owner[1]}` is used after its owner ended")

    def field(self, position: int) -> Pointer:
        return self.part(self.load().fields, position)

    def part(self, fields: list[Value], position: int) -> Pointer:
        """One of the fields of the value that is here."""
        held = fields[position]
        return held.place if type(held) is Alias else Pointer(fields, position, self.owner, self.concrete)

    def lend(self, value: Value) -> Pointer:
        """A place for a view of this one, valid for as long."""
        return Pointer([value], 0, self.owner)


class Data:
    """A struct, tuple or array (variant 0), or one variant of an enum or an indexed sum."""

    __slots__ = ("fields", "form", "variant")

    def __init__(self, form: Form, variant: int, fields: list[Value]) -> None:
        self.form = form
        self.variant = variant
        self.fields = fields

    def with_fields(self, fields: list[Value]) -> Data:
        return type(self)(self.form, self.variant, fields)


class Member(Data):
    """A value of a set type. Its one field is the member's value, and `form` is that member."""

    __slots__ = ()


class Remnant(Data):
    """What a closure keeps of a value of which it took no part that needs dropping."""

    __slots__ = ()


class Alias:
    """In a value that a closure has taken parts of, a field that it only borrows."""

    __slots__ = ("place",)

    def __init__(self, place: Pointer) -> None:
        self.place = place


class Window:
    """The items `start..end` of an array or vector, as a slice."""

    __slots__ = ("end", "fields", "start")

    def __init__(self, fields: list[Value], start: int, end: int) -> None:
        self.fields = fields
        self.start = start
        self.end = end


def extent(items: Data | Window) -> tuple[list[Value], int, int]:
    """The list that holds an array's or slice's items, and where in it they are."""
    if isinstance(items, Window):
        return items.fields, items.start, items.end
    return items.fields, 0, len(items.fields)


def allocate(value: Value, description: str) -> Pointer:
    storage = [value, description]
    return Pointer(storage, 0, storage)


def constant(value: Value) -> Pointer:
    """A reference that is valid for ever."""
    return Pointer([value], 0, FOREVER)


def boxed(form: Form, value: Value) -> Data:
    return Data(form, 0, [allocate(value, "*box")])


def buffer(form: Form, contents: Value) -> Data:
    """A `Vec` or `String`."""
    return Data(form, 0, [boxed(form.fields(0)[0], contents)])


def pointer_in(value: Value) -> Pointer:
    """A reference itself, or the one inside a `Box`, an `Rc`, a `Vec` or a `String`."""
    while type(value) is not Pointer:
        value = value.fields[0]
    return value


def contents(pointer: Pointer) -> Pointer:
    """Where the scalar, text or items are, past any references, `Box`, `Vec` or `String`."""
    value = pointer.load()
    while type(value) is Pointer or (type(value) is Data and value.form.is_indirect):
        pointer = pointer_in(value)
        value = pointer.load()
    return pointer


def option(form: Form, value: Value | None) -> Data:
    return Data(form, 0, []) if value is None else Data(form, 1, [value])
