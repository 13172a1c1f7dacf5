"""Expressions, patterns and items. Only what a property transforms has a class of its own; the rest is a `Form`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal

from properties.programs.model.trees import Node
from properties.programs.model.types import UNIT, Named, Reference, Type, Variant

Mode = Literal["", "mut", "ref"]


class Variable(Node):
    """A use of a variable."""

    name: str
    type: Type


class Form(Node):
    """Plain Rust, by a template: `%` takes the next part as it is, and `$` puts it in parentheses if it needs them."""

    template: str
    parts: tuple[Expression | Pattern | Type, ...]
    type: Type

    @property
    def has_body(self) -> bool:
        """Whether it is a loop or a closure, whose last part may run any number of times."""
        return self.template.startswith(("for ", "loop ", "|"))


class Build(Node):
    """A tuple, struct or variant, as an expression or as a pattern. `labels` are the names of the fields."""

    type: Named | Variant
    variant: str = ""
    fields: tuple[Expression | Pattern, ...] = ()
    labels: tuple[str, ...] = ()


class Call(Node):
    """`f::<A>(x)`, `f(x)`, `A::f(x)` or `x.f()`, by `style`. A method's one type argument is `Self`."""

    name: str
    type_arguments: tuple[Type, ...]
    arguments: tuple[Expression, ...]
    type: Type
    style: Literal["explicit", "inferred", "path", "dot"] = "explicit"


class Convert(Node):
    """The dialect's own conversion. `cast` writes the target out, and `position` is an index."""

    value: Expression
    type: Type
    spelling: Literal["implicit", "cast", "become", "as-enum"]
    position: int | None = None


class Print(Node):
    """Print a line that starts with the word for `label`, which tells this line of the program from any other."""

    label: int
    value: Expression | None = None
    type: Type = UNIT
    placeholder: Literal["{}", "{:?}"] = "{}"


class Arm(Node):
    """One arm of a match."""

    pattern: Pattern
    body: Expression
    guard: Expression | None = None


class Match(Node):
    """A match. One with a single arm and a wildcard is written `if let` if it `is_short`."""

    scrutinee: Expression
    arms: tuple[Arm, ...]
    type: Type = UNIT
    is_short: bool = False


class If(Node):
    """A choice between two expressions."""

    condition: Expression
    then: Expression
    otherwise: Expression
    type: Type = UNIT


class Let(Node):
    """A `let`. `annotation` is the type that the generator had in mind, whether or not it is written.

    If it is a sum, `hole` may be a member that is written `_`.
    """

    pattern: Pattern
    value: Expression
    annotation: Type
    written: bool = True
    otherwise: Expression | None = None
    hole: Type | None = None


class Block(Node):
    """Statements, then the block's value."""

    statements: tuple[Statement, ...] = ()
    tail: Expression | None = None
    type: Type = UNIT


class Binding(Node):
    """A name, or `_`, as a pattern or as a function's parameter."""

    name: str
    type: Type
    mode: Mode = ""


class TypeArm(Node):
    """`x: A`, or for a region `x as A + B`, which when open is `x as A + B + ?`."""

    binding: Pattern
    members: tuple[Type, ...]
    is_region: bool = False
    is_open: bool = False


class IndexArm(Node):
    """`enum.0(pattern)`."""

    position: int
    pattern: Pattern


Expression = Variable | Form | Build | Call | Convert | Print | Match | If | Block
Pattern = Binding | Form | Build | TypeArm | IndexArm
Statement = Expression | Let

NOTHING = Block()
WILDCARD = Binding("_", UNIT)


class Generic(Node):
    """A type parameter with its bounds."""

    name: str
    bounds: tuple[str, ...] = ()


class Function(Node):
    """A function or method, or if its name is in capitals an associated const. `sized` adds `where Self: Sized`."""

    name: str
    generics: tuple[Generic, ...] = ()
    parameters: tuple[Binding, ...] = ()
    result: Type = UNIT
    body: Expression | None = None
    sized: bool = False


class Shape(Node):
    """The fields of a struct, or of the variant called `name`."""

    name: str = ""
    fields: tuple[Type, ...] = ()
    labels: tuple[str, ...] = ()


class Data(Node):
    """An enum, or a struct, which has one shape with no name."""

    name: str
    shapes: tuple[Shape, ...] = (Shape(),)
    generics: tuple[Generic, ...] = ()
    attribute: str = ""


class Trait(Node):
    """A trait."""

    name: str
    methods: tuple[Function, ...] = ()
    generics: tuple[Generic, ...] = ()


class Impl(Node):
    """An impl, which is inherent if it has no trait. `is_extra` marks one that the rest of the program does without."""

    trait: Named | None
    subject: Type
    methods: tuple[Function, ...] = ()
    generics: tuple[Generic, ...] = ()
    is_extra: bool = False


class Alias(Node):
    """`type Name = Target;`."""

    name: str
    target: Type


class Crate(Node):
    """A crate whose items are all public. The crates that follow import the ones named in their `uses`."""

    name: str
    items: tuple[Item, ...]
    uses: tuple[str, ...] = ()


Item = Function | Data | Trait | Impl | Alias | Crate | Form


def literal(text: str, type: Type) -> Form:
    return Form(text, (), type)


def borrow(place: Expression, *, mutable: bool = False) -> Form:
    return Form("&mut $" if mutable else "&$", (place,), Reference(place.type, mutable=mutable))


def size_of(type: Type) -> Form:
    return Form("std::mem::size_of::<%>()", (type,), Named("usize"))


def enclosed(pattern: Pattern) -> Pattern:
    """The pattern in a form after which `|`, `:` or `=` may follow."""
    return Form("(%)", (pattern,), UNIT) if isinstance(pattern, TypeArm) else pattern


def bindings(pattern: Pattern | Expression | Type) -> Sequence[Binding]:
    """The names that a pattern binds, in the order written."""
    if type(pattern) is Binding:
        return () if pattern.name == "_" else (pattern,)
    if type(pattern) is TypeArm:
        return bindings(pattern.binding)
    if type(pattern) is IndexArm:
        return bindings(pattern.pattern)
    found: list[Binding] = []
    for part in pattern.fields if type(pattern) is Build else pattern.parts if type(pattern) is Form else ():
        found += bindings(part)
    return found


def sequence(statements: tuple[Statement, ...], tail: Expression) -> Expression:
    """The statements and then `tail`, with no block directly inside another."""
    if not statements:
        return tail
    if isinstance(tail, Block):
        return Block(statements + tail.statements, tail.tail, tail.type)
    return Block(statements, tail, tail.type)
