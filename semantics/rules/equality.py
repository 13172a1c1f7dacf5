"""When two types are one: normal forms, and the place at which two differ."""

from semantics.model import types as ty
from semantics.model.judgments import Equal
from semantics.model.printing_judgments import Statement
from semantics.model.types import HAS_UNION, NEVER, Type
from semantics.registry import Derivation, Rule, rule
from semantics.rules.environment import Environment
from semantics.rules.outlives import is_same_type, merge_lifetimes
from semantics.rules.sets import members, normalize_sets
from semantics.rules.traits.queries import normalize

_SETS = {"union": "Errors and the Type-Checker", "type-set": "Explanation"}

NORMAL_FORM = rule(
    "normal-form",
    "A type equals its normal form, in which each set is flat and sorted and each known projection is replaced.",
    conclusion="S == normal(S)",
    can_refuse=False,
)
SET_ORDER = rule(
    "set-order",
    "The order of a set's members does not count.",
    conclusion="S1 | S2 == S2 | S1",
    sections={"union": "Detailed design", "type-set": "Explanation"},
    can_refuse=False,
)
SET_FLATTEN = rule(
    "set-flatten",
    "A set inside a set gives up its members.",
    conclusion="(S1 | S2) | S3 == S1 | S2 | S3",
    sections=_SETS,
    can_refuse=False,
)
SET_COLLAPSE = rule(
    "set-collapse",
    "A repeated member counts once, and a set of one member is that member.",
    conclusion="S | S == S",
    sections=_SETS,
    can_refuse=False,
)
SET_NEVER = rule(
    "set-never",
    "`!` is the empty set.",
    conclusion="S | ! == S",
    sections={"type-set": "Explanation"},
    can_refuse=False,
)
SET_EQUAL = rule(
    "set-equal",
    "Two sets are one type when they have the same members.",
    premises=("each member of S is a member of T", "each member of T is a member of S"),
    conclusion="S == T",
    sections={"union": "Detailed design", "type-set": "Explanation"},
)
ENUM_EQUAL = rule(
    "enum-equal",
    "Two anonymous enums are one type when they agree index by index.",
    premises=("S0 == T0", "..", "Sn == Tn"),
    conclusion="enum(S0, .., Sn) == enum(T0, .., Tn)",
    sections={"anon-enum": "Index level syntax"},
)
VARIANT_EQUAL = rule(
    "variant-equal",
    "A variant is a type of its own, which keeps all its enum's arguments.",
    premises=("E == F",),
    conclusion="E::V == F::V",
    sections={"variant-cast": "Detailed design - variant types", "variant-infer": "Type parameters"},
)
TYPE_EQUAL = rule(
    "type-equal",
    "Two types are one when they have the same constructor and equal arguments.",
    premises=("S1 == T1", "..", "Sn == Tn"),
    conclusion="C<S1, .., Sn> == C<T1, .., Tn>",
)


def normal_form(env: Environment, term: Type) -> Type:
    return merge_lifetimes(env, normalize(env, term))


def normalizing_steps(env: Environment, *terms: Type) -> list[Derivation]:
    """A step for each of the terms that is not yet in normal form, naming the laws that it takes."""
    steps = []
    for term in terms:
        normal = normal_form(env, term)
        if normal is not term:
            laws = [law.holds(law.conclusion) for law in _laws_used(term)]
            steps.append(NORMAL_FORM.holds(Statement(Equal(term, normal), env.program), *laws))
    return steps


def _laws_used(term: Type) -> list[Rule]:
    used: set[Rule] = set()
    for part in ty.subterms(term) if term.flags & HAS_UNION else ():
        if type(part) is ty.Union:
            written = [normalize_sets(arg) for arg in part.args]
            flat = [member for arg in written for member in members(arg)]
            distinct = tuple(dict.fromkeys(flat))
            tests = {
                SET_FLATTEN: any(type(arg) is ty.Union for arg in written),
                SET_NEVER: NEVER in written,
                SET_COLLAPSE: len(distinct) < len(flat),
                SET_ORDER: distinct != members(normalize_sets(part)),
            }
            used.update(law for law, is_used in tests.items() if is_used)
    return [law for law in (SET_FLATTEN, SET_NEVER, SET_COLLAPSE, SET_ORDER) if law in used]


def derive_equal(env: Environment, left: Type, right: Type) -> Derivation:
    statement = Statement(Equal(left, right), env.program)
    steps = normalizing_steps(env, left, right)
    was_set = ty.Union in (type(left), type(right))
    left, right = normal_form(env, left), normal_form(env, right)
    forms = {type(left), type(right)}
    if ty.Union in forms or was_set:
        law = SET_EQUAL
    else:
        law = ENUM_EQUAL if ty.AnonEnum in forms else VARIANT_EQUAL if ty.Variant in forms else TYPE_EQUAL
    if left is right or is_same_type(env, left, right):
        return law.holds(statement, *steps)
    if ty.Union in forms:
        return law.fails(statement, _stray_member(left, right) or _stray_member(right, left), *steps)
    if left.head == right.head:
        for first, second in zip(left.args, right.args, strict=True):
            if not is_same_type(env, first, second):
                return law.fails(statement, "", *steps, derive_equal(env, first, second))
    return law.fails(statement, f"`{left}` is not `{right}`", *steps)


def _stray_member(one: Type, other: Type) -> str:
    others = set(members(other))
    return next((f"`{member}` is not a member of `{other}`" for member in members(one) if member not in others), "")
