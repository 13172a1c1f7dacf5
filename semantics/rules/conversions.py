"""Each dialect's own conversion: whether it takes one type to another, and by what plan."""

from collections.abc import Sequence

from semantics.model import types as ty
from semantics.model.conversions import Assign, Conversion, Same, Transform, Upcast, Widen
from semantics.model.judgments import Converts
from semantics.model.printing_judgments import Statement
from semantics.model.types import STATIC, Type
from semantics.registry import Derivation, rule
from semantics.rules.environment import Environment
from semantics.rules.indexes import indexes_by_type
from semantics.rules.names import IS_SIZED
from semantics.rules.outlives import by_erasure, derive_outlives, derive_subtype, erased
from semantics.rules.sets import member_set, members, trait_members

WIDEN = rule(
    "widen",
    "A member or a subset goes into a set.",
    premises=("each member of S has a place in T",),
    conclusion="S ~> T",
    sections={"union": "Declaration and Type Inference", "type-set": "Explanation"},
)
TRAIT_MEMBER = rule(
    "trait-member",
    "A value has a place in a union that names a trait which it implements.",
    premises=("S: Trait",),
    conclusion="S ~> Trait | T",
    sections={"union": "A File System like Program"},
)
ASSIGN = rule(
    "assign",
    "A value goes to the one top-level variant that has its type, as written before monomorphization.",
    premises=("Tn is the only top-level variant that equals S, lifetimes aside", "S is a subtype of Tn"),
    conclusion="S ~> enum(T0, .., Tk) at n",
    sections={"anon-enum": "Coercion"},
)
TRANSFORM = rule(
    "transform",
    "One enum goes into another when each of its variants does.",
    premises=("each Si is assigned to T or flattened into it",),
    conclusion="enum(S0, .., Sk) ~> T",
    sections={"anon-enum": "Coercion"},
)
FLATTEN = rule(
    "flatten",
    "A variant that is an enum, and that the target lacks, is transformed in its turn.",
    premises=("no variant of T equals enum(S0, .., Sk)", "each Si is assigned to T or flattened into it"),
    conclusion="enum(.., enum(S0, .., Sk), ..) ~> T",
    sections={"anon-enum": "Coercion"},
)
MERGE = rule(
    "merge-lifetimes",
    "Variants that differ only in lifetimes may go to one index, whose lifetime is no longer than any of theirs.",
    premises=("'a: 'c", "'b: 'c"),
    conclusion="enum(&'a T, &'b T) ~> enum(&'c T)",
    sections={"anon-enum": "Coercion"},
)
UPCAST = rule(
    "upcast",
    "A variant is taken as its enum. Nothing else converts to or from a variant type.",
    premises=("E is a subtype of T",),
    conclusion="E::V ~> T",
    sections={"variant-cast": "Conversions", "variant-infer": "Guide-level explanation"},
)

Route = tuple[Conversion | None, Derivation]
"""A plan, or None if there is no conversion, and why."""


def convert(env: Environment, source: Type, target: Type, *, minds_lifetimes: bool = True) -> Route:
    """The conversion between two normal types. Erased lifetimes are taken to be whatever is needed.

    Without `minds_lifetimes`, whether a set's members are `'static` is left for a later check.
    """
    if erased(source) is erased(target):
        same = derive_subtype(env, source, target)
        if same or env.dialect.sums != "set":
            return (Same() if same else None), same
    if env.dialect.sums == "set":
        must_be_static = minds_lifetimes and env.dialect.lifetimes == "static-only" and type(target) is ty.Union
        return _planned(Widen(), _widen(env, source, target, must_be_static))
    if type(target) is ty.AnonEnum:
        return _IndexedTarget(env, target).route(source)
    if ty.Variant in (type(source), type(target)):
        return _planned(Upcast(), _upcast(env, source, target))
    return None, derive_subtype(env, source, target)


def _planned(plan: Conversion, derivation: Derivation) -> Route:
    return (plan if derivation else None), derivation


def _upcast(env: Environment, source: Type, target: Type) -> Derivation:
    statement = Statement(Converts(source, target), env.program)
    if type(source) is not ty.Variant:
        return UPCAST.fails(statement, f"`{source}` is not a variant, and only a variant converts")
    return UPCAST.from_all(statement, derive_subtype(env, source.enum, target))


def _widen(env: Environment, source: Type, target: Type, must_be_static: bool) -> Derivation:
    statement = Statement(Converts(source, target), env.program)
    present = member_set(target)
    premises = []
    for member in members(source):
        if member not in present:
            attempts = [derive_subtype(env, member, other) for other in _alike(target).get(erased(member), ())]
            if not any(attempts):
                attempts += _as_trait_member(env, member, trait_members(target))
            place = next(filter(None, attempts), None)
            if place is None:
                return WIDEN.fails(statement, f"`{member}` has no place in `{target}`", *attempts)
            premises.append(place)
    if must_be_static:
        premises.append(derive_outlives(env, target, STATIC))
    return WIDEN.from_all(statement, *premises)


@ty.kept_with_term
def _alike(target: Type) -> dict[Type, list[Type]]:
    return by_erasure(members(target))


def _as_trait_member(env: Environment, member: Type, traits: Sequence[ty.TraitMember]) -> list[Derivation]:
    """An attempt for each trait, up to the first that `member` implements."""
    attempts: list[Derivation] = []
    subject = member
    if type(member) is ty.TraitMember:
        # Its values are of any type with the trait, and an impl for the member itself is none of theirs.
        subject = ty.Param(f"impl {member}")
        env = env.assuming([(subject, member.bound), (subject, IS_SIZED)])
    for trait in traits:
        from semantics.rules.traits.derivations import derive_implements

        statement = Statement(Converts(member, trait), env.program)
        attempts.append(TRAIT_MEMBER.from_all(statement, derive_implements(env, subject, trait.bound)))
        if attempts[-1]:
            break
    return attempts


class _IndexedTarget:
    """The routes into one `enum(..)`. They are chosen with lifetimes erased, and the lifetimes are checked after."""

    def __init__(self, env: Environment, target: ty.AnonEnum) -> None:
        self.env = env
        self.target = target
        self.indexes = indexes_by_type(erased(target))
        self.plans: dict[Type, Assign | Transform | None] = {}
        self.derived: dict[Type, Derivation] = {}

    def route(self, source: Type) -> Route:
        assigned = self._assignment(source)
        transformed = self._transformation(source)
        if transformed and (not assigned or self.env.dialect.both_coercions == "transform"):
            return _planned(transformed, self._derive_transformation(source, is_nested=False))
        if assigned:
            return _planned(assigned, self._derive_assignment(source))
        if type(source) is ty.AnonEnum and erased(source) not in self.indexes:
            return None, self._derive_transformation(source, is_nested=False)
        return None, self._derive_assignment(source)

    def _assignment(self, source: Type) -> Assign | None:
        indexes = self.indexes.get(erased(source), ())
        return Assign(indexes[0]) if len(indexes) == 1 else None

    def _transformation(self, source: Type) -> Transform | None:
        if type(source) is not ty.AnonEnum:
            return None
        plans = [plan for variant in source.args if (plan := self._plan_of_variant(variant))]
        return Transform(tuple(plans)) if len(plans) == len(source.args) else None

    def _plan_of_variant(self, variant: Type) -> Assign | Transform | None:
        if variant not in self.plans:
            is_present = erased(variant) in self.indexes
            self.plans[variant] = self._assignment(variant) if is_present else self._transformation(variant)
        return self.plans[variant]

    def _derive_assignment(self, source: Type) -> Derivation:
        indexes = self.indexes.get(erased(source), ())
        statement = Statement(
            Converts(source, self.target, indexes[0] if len(indexes) == 1 else None), self.env.program
        )
        if not indexes:
            return ASSIGN.fails(statement, f"no top-level variant has the type `{source}`")
        if len(indexes) > 1:
            return ASSIGN.fails(statement, f"variants {indexes[0]} and {indexes[1]} both have the type `{source}`")
        variant = self.target.args[indexes[0]]
        if variant is source:
            return ASSIGN.holds(statement)
        return ASSIGN.from_all(statement, derive_subtype(self.env, source, variant))

    def _derive_transformation(self, source: Type, is_nested: bool) -> Derivation:
        premises = []
        for group in by_erasure(tuple(dict.fromkeys(source.args))).values():
            steps = [self._derive_variant(variant) for variant in group]
            if len(steps) > 1:
                merged = Statement(Converts(ty.AnonEnum(tuple(group)), self.target), self.env.program)
                steps = [MERGE.from_all(merged, *steps)]
            premises += steps
        statement = Statement(Converts(source, self.target), self.env.program)
        return (FLATTEN if is_nested else TRANSFORM).from_all(statement, *premises)

    def _derive_variant(self, variant: Type) -> Derivation:
        if variant not in self.derived:
            if type(variant) is ty.AnonEnum and erased(variant) not in self.indexes:
                self.derived[variant] = self._derive_transformation(variant, is_nested=True)
            else:
                self.derived[variant] = self._derive_assignment(variant)
        return self.derived[variant]
