"""What a path in an expression or a pattern can stand for."""

from semantics.model.declarations import ConstDef, FunctionDef
from semantics.model.types import Adt, Type
from semantics.records import record
from semantics.syntax import tree


@record
class FunctionPath:
    """A free function, or a trait's method named through the trait, with an argument for each of its parameters."""

    function: FunctionDef
    args: tuple[Type, ...]


@record
class ConstPath:
    """A free const or static, or a trait's const named through the trait."""

    const: ConstDef
    args: tuple[Type, ...]


@record
class ConstParamPath:
    """A const parameter."""

    param: Type
    type: Type


@record
class ConstructorPath:
    """A struct (variant 0) or a variant. `result` is set where the path itself says which type is built."""

    adt: Adt
    variant: int
    result: Type | None = None


@record
class AssociatedPath:
    """`Type::name`, which only the checker can look up, among the type's impls and the traits in scope."""

    subject: Type
    segment: tree.Segment


ValuePath = FunctionPath | ConstPath | ConstParamPath | ConstructorPath | AssociatedPath
