"""Arms on a union. A value's type is split first, and then each member that it may fit is a Boolean column."""

from collections.abc import Iterator, Sequence
from functools import partial

from semantics.model import patterns as p
from semantics.model import types as ty
from semantics.model.types import Type
from semantics.records import record
from semantics.registry import rule
from semantics.rules.coverage.cases import WILDCARD, Case, Place, Scope, Tests
from semantics.rules.coverage.overlap import Carrier, Members, is_concrete, is_rigid
from semantics.rules.environment import instantiate
from semantics.rules.sets import members

BY_REGION = rule(
    "region-values",
    "A value of a union fits one or more members. Every overlap that cannot be ruled out is a case of its own.",
    conclusion="exhaustive(A | B; _ as A, _ as B, _ as A + B)",
    sections={"union": "Matching Unions and Bounds"},
    can_refuse=False,
)


@record
class Demand:
    """What an arm asks of a value: to fit some member in each of `needed`, and none of `excluded`."""

    needed: Sequence[Sequence[Type]]
    excluded: Sequence[Type]

    def given(self, member: Type, fits: bool) -> "Demand | p.Pattern | None":
        """What is left to ask once it is known whether the value fits a member, or None if the arm is ruled out."""
        if fits:
            needed = [choice for choice in self.needed if member not in choice]
            return None if member in self.excluded else _demand(needed, self.excluded)
        narrowed = [[each for each in choice if each is not member] for choice in self.needed]
        return _demand(narrowed, [each for each in self.excluded if each is not member])


def _demand(needed: Sequence[Sequence[Type]], excluded: Sequence[Type]) -> Demand | p.Pattern | None:
    if not all(needed):
        return None
    return Demand(needed, excluded) if needed or excluded else WILDCARD


@record
class Fits:
    """A column for the members that a value fits, of which some are decided. `region` is one way to decide the rest."""

    carrier: Carrier
    fitted: frozenset[Type]
    avoided: frozenset[Type]
    region: frozenset[Type]

    def example(self) -> p.Pattern:
        named = sorted(self.region, key=lambda member: (type(member) is ty.TraitMember, member.order))
        return p.RegionPattern(WILDCARD, tuple(named), False, ())

    def split(self, tests: Sequence[tuple[int, Demand]]) -> Iterator[Case]:
        """Decide a member that the first arm asks about."""
        first = tests[0][1]
        member = first.needed[0][0] if first.needed else first.excluded[0]
        for fitted, avoided in ((self.fitted, self.avoided | {member}), (self.fitted | {member}, self.avoided)):
            region = self.carrier.region(fitted, avoided)
            if region is not None:
                case = Case([Fits(self.carrier, fitted, avoided, region)], lambda fields: fields[0])
                case.taken += [(row, (rest,)) for row, test in tests if (rest := test.given(member, member in fitted))]
                yield case


@record
class _Arm:
    """An arm's names, each as its members, and unless the arm is open the members that a value may fit."""

    row: int
    names: list[tuple[Type, ...]]
    allowed: set[Type] | None
    inner: p.Pattern


def region_cases(scope: Scope, place: Place, tests: Tests) -> list[Case]:
    """One case for each type that a value of the union may really have."""
    subject = place.type
    scope.rules_used.setdefault(BY_REGION, subject)
    own = set(members(subject))
    arms = [arm for row, test in tests if (arm := _read_arm(scope, subject, own, row, test))]
    if subject is ty.NEVER:
        return [Case([place], lambda fields: fields[0], [(arm.row, (arm.inner,)) for arm in arms])]
    named = {member: None for arm in arms for name in arm.names for member in name}
    allows_foreign = scope.env.dialect.foreign_trait_arms == "allow"
    union = Members(scope.env, subject, [member for member in named if member not in own and allows_foreign])
    by_key: dict[object, list[_Arm]] = {}
    for arm in arms:
        for key in _keys(arm):
            by_key.setdefault(key, []).append(arm)
    cases = []
    for carrier in union.carriers():
        region = carrier.region(frozenset(), frozenset())
        if region is not None:
            fields = (Fits(carrier, frozenset(), frozenset(), region), Place(carrier.type, place.by_value))
            case = Case(fields, partial(_build_region, len(own) > 1 or len(region) > 1))
            candidates = {
                arm.row: arm for key in (None, carrier.type, carrier.type.head) for arm in by_key.get(key, ())
            }
            for _, arm in sorted(candidates.items()):
                if demand := _demand_on(carrier, arm):
                    case.taken.append((arm.row, (demand, arm.inner)))
            cases.append(case)
    return cases


def _build_region(is_union: bool, fields: Sequence[p.Pattern]) -> p.Pattern:
    return fields[0] if is_union or fields[1] is WILDCARD else fields[1]


def _keys(arm: _Arm) -> list[object]:
    """The types or constructors to which an arm is confined, so that it is not tried against every member."""
    for name in arm.names:
        if all(map(is_rigid, name)):
            return [member if is_concrete(member) else member.head for member in name]
    return [None]


def _read_arm(scope: Scope, subject: Type, own: set[Type], row: int, test: p.Pattern) -> _Arm | None:
    if type(test) is not p.RegionPattern:
        return None if type(subject) is ty.Union else _Arm(row, [], None, test)
    names = [members(scope.written(name)) for name in test.named]
    if test.open:
        return _Arm(row, names, None, test.inner)
    allowed = {member for name in names for member in name}
    if scope.values:
        allowed -= _left_out_as_written(scope, test, allowed)
    return _Arm(row, names, allowed & own, test.inner)


def _left_out_as_written(scope: Scope, test: p.RegionPattern, named: set[Type]) -> set[Type]:
    """Those of the `named` members that, after substitution, also belong to a written member that the arm omits."""
    if id(test.members) not in scope.written_unions:
        written = members(instantiate(ty.Union(test.members), {}))
        origins: dict[Type, list[Type]] = {}
        for each in written:
            for member in members(scope.written(each)):
                origins.setdefault(member, []).append(each)
        scope.written_unions[id(test.members)] = set(written), origins
    of_union, origins = scope.written_unions[id(test.members)]
    of_arm = {member for name in test.named for member in members(instantiate(name, {}))}
    allows_foreign = scope.env.dialect.foreign_trait_arms == "allow"
    if not all(allows_foreign and type(stray) is ty.TraitMember for stray in of_arm - of_union):
        return set()
    return {member for member in named if not of_arm.issuperset(origins.get(member, ()))}


def _demand_on(carrier: Carrier, arm: _Arm) -> Demand | p.Pattern | None:
    excluded: list[Type] = []
    if arm.allowed is not None:
        own = carrier.union.own
        if any(member in own and member not in arm.allowed for member in carrier.certain):
            return None
        excluded = [member for member in carrier.possible if member in own and member not in arm.allowed]
    undecided = [name for name in arm.names if carrier.certain.isdisjoint(name)]
    return _demand([[member for member in name if member in carrier.possible] for name in undecided], excluded)
