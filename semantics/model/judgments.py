"""Judgments: what can be said about types. The checker's side conditions are formulas too."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Literal

from semantics.diagnostics import Span
from semantics.model.patterns import Pattern, substitute_pattern
from semantics.model.types import Bound, Type, substitute
from semantics.records import record

if TYPE_CHECKING:
    from semantics.model.declarations import FunctionDef, Generics


@record
class Equal:
    """`S == T`. `S != T` is its negation."""

    left: Type
    right: Type


@record
class Converts:
    """`S ~> T`, or `S ~> T at N`."""

    source: Type
    target: Type
    index: int | None = None


@record
class Implements:
    """`S: Trait`."""

    subject: Type
    bound: Bound


@record
class Outlives:
    """`'a: 'b` or `T: 'b`."""

    subject: Type
    lifetime: Type


@record
class Exhaustive:
    """`exhaustive(S; PAT, ...)`."""

    subject: Type
    patterns: tuple[Pattern, ...]


@record
class Useful:
    """`useful(S; PAT, ...)`: some value reaches the last pattern."""

    subject: Type
    patterns: tuple[Pattern, ...]


@record
class Typing:
    """`x: S |- e : T`, held as the function `fn(x: S) -> T { e }` under the judgment's generics."""

    function: "FunctionDef"


@record
class Not:
    """`not J`."""

    operand: "Formula"


@record
class And:
    """`J and K`. With no operands it is true."""

    operands: tuple["Formula", ...]


@record
class Or:
    """`J or K`. With no operands it is false."""

    operands: tuple["Formula", ...]


@record
class Implies:
    """`J => K`."""

    premise: "Formula"
    conclusion: "Formula"


Predicate = Implements | Outlives
Formula = Equal | Converts | Implements | Outlives | Exhaustive | Useful | Typing | Not | And | Or | Implies
Quantifier = Literal["ground", "generic", "for", "exists"]


@record
class Judgment:
    """A formula under its one quantifier. `generics` holds the variables and their bounds."""

    quantifier: Quantifier
    generics: "Generics"
    formula: Formula


@record
class Claim:
    """A judgment as a user wrote it. `invented` names the unit structs that it uses without declaring."""

    judgment: Judgment
    text: str
    span: Span
    expectation: Literal["prove", "refute"] = "prove"
    invented: tuple[str, ...] = ()


def substitute_formula(formula: Formula, values: Mapping[Type, Type]) -> Formula:
    """Write values for a formula's variables. A typing stays as it is, and union's arms lose what was as written."""
    match formula:
        case Equal(left, right):
            return Equal(substitute(left, values), substitute(right, values))
        case Converts(source, target, index):
            return Converts(substitute(source, values), substitute(target, values), index)
        case Implements(subject, bound):
            return Implements(substitute(subject, values), bound.with_args(substitute(bound, values).args))
        case Outlives(subject, lifetime):
            return Outlives(substitute(subject, values), substitute(lifetime, values))
        case Exhaustive(subject, patterns) | Useful(subject, patterns):
            arms = tuple([substitute_pattern(pattern, values) for pattern in patterns])
            return type(formula)(substitute(subject, values), arms)
        case Not(operand):
            return Not(substitute_formula(operand, values))
        case And(operands) | Or(operands):
            return type(formula)(tuple([substitute_formula(operand, values) for operand in operands]))
        case Implies(premise, conclusion):
            return Implies(substitute_formula(premise, values), substitute_formula(conclusion, values))
    return formula
