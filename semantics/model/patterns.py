"""Resolved patterns, shared by judgments and the typed core. A pattern's type comes from its context."""

from collections.abc import Callable, Mapping
from typing import Literal

from semantics.diagnostics import Span
from semantics.model.types import Bound, Type, substitute
from semantics.records import record

Scalar = int | bool | float | str | bytes
"""A literal's value. A `char` is a string of one character; the type tells it from a `&str`."""


@record
class Variable:
    """One local variable. The alternatives of an or-pattern share theirs."""

    name: str
    type: Type
    span: Span
    mutable: bool = False


@record
class Wildcard:
    """`_`."""


@record
class Binding:
    """`x`, `ref x` or `x @ inner`. The variable's type may be narrower than the value's, where a dialect says so."""

    variable: Variable
    mode: Literal["move", "ref", "ref mut"] = "move"
    inner: "Pattern | None" = None


@record
class LiteralPattern:
    """A literal. One of a string matches the reference to it."""

    value: Scalar


@record
class RangePattern:
    """Both ends are included, and None is open. An exclusive end is kept as such only for floats."""

    low: Scalar | None
    high: Scalar | None
    excludes_high: bool = False


@record
class TuplePattern:
    """One pattern for each element, with `..` filled in."""

    fields: tuple["Pattern", ...]


@record
class AdtPattern:
    """A struct (variant 0) or a variant, with one pattern for each field in the order declared."""

    adt: str
    variant: int
    fields: tuple["Pattern", ...] = ()
    written: Type | None = None


@record
class DerefPattern:
    """`&inner`, written or put in by default binding modes."""

    inner: "Pattern"


@record
class SlicePattern:
    """`[before.., rest @ .., after..]`, on an array or slice. Without `rest`, `after` is empty."""

    before: tuple["Pattern", ...]
    rest: "Pattern | None" = None
    after: tuple["Pattern", ...] = ()


@record
class OrPattern:
    """`a | b`."""

    alternatives: tuple["Pattern", ...]


@record
class IndexPattern:
    """`enum.N(inner)`. The checker turns every arm of an indexed sum into these."""

    index: int
    inner: "Pattern"


@record
class TypePattern:
    """`inner: T`. On a set, T may itself be a set, and the arm is resolved after substitution.

    In a body, `type` has its lifetimes erased and `written` keeps them.
    """

    inner: "Pattern"
    type: Type
    written: Type | None = None


@record
class TraitPattern:
    """`inner: impl Trait`, on an indexed sum."""

    inner: "Pattern"
    bounds: tuple[Bound, ...]


@record
class RegionPattern:
    """`inner as A + B`, or `inner as A + ?` when `open`. A trait among `named` is a `TraitMember`.

    `members` are those of the matched union as written, before substitution. In a body, `written` is `named` with its
    lifetimes.
    """

    inner: "Pattern"
    named: tuple[Type, ...]
    open: bool
    members: tuple[Type, ...]
    written: tuple[Type, ...] = ()


Pattern = (
    Wildcard
    | Binding
    | LiteralPattern
    | RangePattern
    | TuplePattern
    | AdtPattern
    | DerefPattern
    | SlicePattern
    | OrPattern
    | IndexPattern
    | TypePattern
    | TraitPattern
    | RegionPattern
)


def rewrite_pattern(pattern: Pattern, replace: Callable[[Pattern], Pattern | None]) -> Pattern:
    """Rebuild a pattern from the top. Where `replace` gives None, go inside."""

    def each(patterns: tuple[Pattern, ...]) -> tuple[Pattern, ...]:
        return tuple([rewrite_pattern(inner, replace) for inner in patterns])

    if replacement := replace(pattern):
        return replacement
    match pattern:
        case Binding(variable, mode, inner) if inner:
            return Binding(variable, mode, rewrite_pattern(inner, replace))
        case TuplePattern(fields) | OrPattern(fields):
            return type(pattern)(each(fields))
        case AdtPattern(adt, variant, fields):
            return AdtPattern(adt, variant, each(fields))
        case DerefPattern(inner):
            return DerefPattern(rewrite_pattern(inner, replace))
        case SlicePattern(before, rest, after):
            return SlicePattern(each(before), rest, each(after))
        case IndexPattern(index, inner):
            return IndexPattern(index, rewrite_pattern(inner, replace))
        case TypePattern(inner, named, written):
            return TypePattern(rewrite_pattern(inner, replace), named, written)
        case TraitPattern(inner, bounds):
            return TraitPattern(rewrite_pattern(inner, replace), bounds)
    return pattern


def substitute_pattern(pattern: Pattern, values: Mapping[Type, Type]) -> Pattern:
    """Write values for the parameters in the types that a pattern names. Its variables stay the same."""

    def replace(part: Pattern) -> Pattern | None:
        match part:
            case TypePattern(inner, named):
                return TypePattern(substitute_pattern(inner, values), substitute(named, values))
            case TraitPattern(inner, bounds):
                written = tuple([bound.with_args(substitute(bound, values).args) for bound in bounds])
                return TraitPattern(substitute_pattern(inner, values), written)
            case RegionPattern(inner, names, is_open, members):
                return RegionPattern(inner, tuple([substitute(name, values) for name in names]), is_open, members)
        return None

    return rewrite_pattern(pattern, replace)
