"""Arms on a union. A value has one case for each carrier, and a Boolean for each other member that it may fit."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from semantics.model import patterns as p
from semantics.model import types as ty
from semantics.model.types import Type
from semantics.records import record
from solver.encoding.coverage.cases import Case, Entry, Place
from solver.encoding.coverage.members import never_case
from solver.encoding.coverage.overlap import Overlaps, is_concrete, is_rigid
from solver.encoding.terms import Unknown, flatten, set_of
from solver.smtlib import FALSE, TRUE, Fails, all_of, and_, any_of, not_, or_

if TYPE_CHECKING:
    from solver.encoding.coverage.arms import Value


@record
class _Arm:
    """An arm after substitution. `left_out` is the set of the members, as written, that an exact arm does not name."""

    position: int
    pattern: p.RegionPattern
    names: list[Type]
    named: Type
    left_out: Type


def region_cases(value: "Value", place: Place, tests: Sequence[p.Pattern]) -> list[Case]:
    cx, slots = value.cx, value.cx.slots
    cx.use("region-values")
    written: dict[int, _AsWritten] = {}
    arms = [_read(value, at, test, written) for at, test in enumerate(tests) if type(test) is p.RegionPattern]
    named = dict.fromkeys(member for arm in arms for member in slots.split(arm.named)[1].terms)
    overlaps = Overlaps(value, place, list(named), [each for arm in arms for each in slots.split(arm.named)[0]])
    by_head = _by_carrier(value, arms)
    plain = [(at, test) for at, test in enumerate(tests) if type(test) is not p.RegionPattern]
    is_one_type = not_(slots.several(cx.static(place.type))) if plain else FALSE
    never = never_case(value, place)
    never.entries = [Entry(arm.position, TRUE, (arm.pattern.inner,)) for arm in arms]
    cases = [never]
    for carrier, present, fits in overlaps.carriers():
        case = Case([Place(carrier, place.by_value)], present, [Entry(at, is_one_type, (test,)) for at, test in plain])
        keys = (
            (None, carrier, carrier.head)
            if is_concrete(carrier)
            else (None, carrier, carrier.head, ("any", carrier.head))
        )
        for arm in dict.fromkeys(arm for key in keys for arm in by_head.get(key, ())):
            takes = _takes(overlaps, arm, fits)
            if type(takes) is not Fails:
                case.entries.append(Entry(arm.position, takes, (arm.pattern.inner,)))
        cases.append(case)
    return cases


def _takes(overlaps: Overlaps, arm: _Arm, fits: dict[Type, str]) -> str:
    """The value fits each name and, unless the arm is open, no member that the arm leaves out."""
    contains = overlaps.cx.slots.contains
    each_name = all_of(any_of(and_(contains(name, member), fit) for member, fit in fits.items()) for name in arm.names)
    if arm.pattern.open or type(each_name) is Fails:
        return each_name
    strays = [
        and_(or_(not_(contains(arm.named, member)), contains(arm.left_out, member)), overlaps.is_own(member), fit)
        for member, fit in fits.items()
    ]
    return and_(each_name, not_(any_of(strays)))


def _by_carrier(value: "Value", arms: Iterable[_Arm]) -> dict[object, list[_Arm]]:
    """The arms by the carriers to which a name confines them, so that a wide match is not quadratic."""
    index: dict[object, list[_Arm]] = {}
    for arm in arms:
        names = [value.cx.slots.members(name) for name in arm.names]
        confining = next(
            (name for name in names if all(is_rigid(each) and type(each) is not Unknown for each in name)), None
        )
        keys: list[object] = [None] if confining is None else []
        for member in confining or ():
            keys += [member, ("any", member.head)] if is_concrete(member) else [member.head]
        for key in keys:
            index.setdefault(key, []).append(arm)
    return index


class _AsWritten:
    """The members of a union before substitution, with those that have variables apart."""

    def __init__(self, value: "Value", members: Sequence[Type]) -> None:
        self.value = value
        self.members = self.normal(members)
        self.open = [member for member in self.members if member.flags & (ty.HAS_PARAM | ty.HAS_PROJECTION)]

    def normal(self, types: Sequence[Type]) -> dict[Type, None]:
        cx = self.value.cx
        return dict.fromkeys(cx.sets_in_order(cx.static(each)) for each in flatten(ty.Union(tuple(types))))

    def left_out(self, named: Sequence[Type]) -> Type:
        """Only a member that substitution can make equal to a named one matters here."""
        value, of_arm = self.value, self.normal(named)
        allows_foreign = value.cx.dialect.foreign_trait_arms == "allow"
        if any(each not in self.members and not (allows_foreign and type(each) is ty.TraitMember) for each in of_arm):
            return ty.NEVER
        could_collide = (
            self.members if any(each.flags & (ty.HAS_PARAM | ty.HAS_PROJECTION) for each in of_arm) else self.open
        )
        return value.named(set_of(each for each in could_collide if each not in of_arm))


def _read(value: "Value", position: int, test: p.RegionPattern, written: dict[int, _AsWritten]) -> _Arm:
    left_out: Type = ty.NEVER
    if value.cx.setting.unknowns and not test.open:
        if id(test.members) not in written:
            written[id(test.members)] = _AsWritten(value, test.members)
        left_out = written[id(test.members)].left_out(test.named)
    return _Arm(position, test, [value.named(each) for each in test.named], value.named(ty.Union(test.named)), left_out)
