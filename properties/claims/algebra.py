"""The laws of sums and of conversion, which Z3 decides for all types."""

from collections.abc import Callable
from functools import partial

from properties.judgments.deciding import prove_law
from properties.judgments.formulas import with_vocabulary
from properties.judgments.vocabulary import sum_of
from properties.stating import Property, Ruling, has_sums, is_proposal
from semantics.dialects import Dialect
from semantics.model.types import Param, Type

T, U, V, W = map(Param, "TUVW")
_Sum = Callable[..., Type]
_SET_LAWS = 'type-set, "Explanation"; union, "Detailed design"'


def _laws(stated: Property, cause: str, *judgments: Callable[[_Sum], str]) -> None:
    """Each judgment is given a function that makes the dialect's sum of some members."""

    def decide(judgment: Callable[[_Sum], str], dialect: Dialect) -> Ruling:
        return prove_law(with_vocabulary(judgment(lambda *members: sum_of(members, dialect))), dialect, cause)

    for judgment in judgments:
        stated.law()(partial(decide, judgment))


COMMUTATIVE = Property("commutative", "Reordering members gives the same type", _SET_LAWS, has_sums)
_laws(
    COMMUTATIVE,
    "the order of members counts",
    lambda s: f"for<T, U> {s(T, U)} == {s(U, T)}",
    # Any reordering is a series of swaps of neighbours, and V and W stand for all the members on either side.
    lambda s: f"for<T, U, V, W> {s(V, T, U, W)} == {s(V, U, T, W)}",
)

ASSOCIATIVE = Property("associative", "Regrouping members gives the same type", _SET_LAWS, has_sums)
_laws(
    ASSOCIATIVE,
    "the grouping of members counts",
    lambda s: f"for<T, U, V> {s(s(T, U), V)} == {s(T, s(U, V))}",
    lambda s: f"for<T, U, V> {s(s(T, U), V)} == {s(T, U, V)}",
)

IDEMPOTENT = Property("idempotent", "Repeating a member gives the same type", _SET_LAWS, has_sums)
_laws(
    IDEMPOTENT,
    "a repeated member counts",
    lambda s: f"for<T> {s(T, T)} == {s(T)}",
    lambda s: f"for<T, U> {s(T, U, T)} == {s(T, U)}",
)

CANCELLATIVE = Property(
    "cancellative",
    "Equal sums with one member in common agree on the other",
    'type-set, "Type inference"',
    has_sums,
)
_laws(CANCELLATIVE, "a member absorbs another", lambda s: f"for<T, U, V> {s(T, V)} == {s(U, V)} => T == U")

COERCION_TRANSITIVE = Property(
    "coercion-transitive",
    "Two conversions in a row can be made as one",
    "A usual demand on a relation of conversion",
    is_proposal,
)
_laws(COERCION_TRANSITIVE, "two steps have no direct route", lambda _: "for<T, U, V> T ~> U and U ~> V => T ~> V")

NEVER_IS_UNIT = Property(
    "never-is-unit", "`T | !` is `T`", 'type-set, "Explanation"', lambda dialect: dialect.conversion == "become"
)
_laws(NEVER_IS_UNIT, "`!` counts as a member", lambda _: "for<T> T | ! == T")

NO_SUBTYPING = Property(
    "no-subtyping",
    "No conversion happens under a type constructor",
    'variant-infer, "Reference-level explanation"',
    lambda dialect: dialect.variant_types and not dialect.downcasts,
)
_CONSTRUCTORS = (
    *("&'static {}", "&'static mut {}", "Box<{}>", "Vec<{}>", "Option<{}>", "[{}; 2]", "({}, u8)"),
    *("(fn({}))", "(fn() -> {})", "Wrap<{}>", "Pick<{}, u8>::First"),
)


def _invariance(form: str, _: _Sum) -> str:
    return f"for<T, U> {form.format('T')} ~> {form.format('U')} => T == U"


_laws(NO_SUBTYPING, "a conversion goes under a constructor", *(partial(_invariance, form) for form in _CONSTRUCTORS))
