"""A value of a set, or of a variable, as a value of one of its members."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from semantics.model import patterns as p
from semantics.model import types as ty
from semantics.model.types import NEVER, Type
from solver.encoding.coverage.cases import WILDCARD, Case, Entry, Place
from solver.encoding.terms import Lookalikes, is_set
from solver.smtlib import FALSE, TRUE, Fails, not_

if TYPE_CHECKING:
    from solver.encoding.coverage.arms import Value


def possible_members(value: "Value", place: Place) -> dict[Type, Case]:
    """A case for each type that may be a member. One unnamed slot is set aside to be the value's own."""
    slots = value.cx.slots
    if slots.split(place.type)[0]:
        slots.reserve(object())
    return {member: Case([Place(member, place.by_value)], present) for present, member in slots.cases(place.type)}


def never_case(value: "Value", place: Place) -> Case:
    """Behind a reference, even the empty set has one value."""
    slots = value.cx.slots
    has_value = slots.are_sets and not place.by_value
    return Case([Place(NEVER, False)], slots.equal(value.cx.static(place.type), NEVER) if has_value else FALSE)


def member_cases(value: "Value", place: Place, tests: Sequence[p.Pattern]) -> list[Case]:
    cx, slots = value.cx, value.cx.slots
    cases, never = possible_members(value, place), never_case(value, place)
    if not slots.are_sets:
        if cx.dialect.sums == "indexed":
            cx.enums.unroll(place.type)
        for case in cases.values():
            case.entries = [Entry(at, TRUE, (test,)) for at, test in enumerate(tests)]
        return list(cases.values())
    cx.use("member-values")
    index = slots.lookalikes(cases)
    for at, test in enumerate(tests):
        if type(test) is p.TypePattern:
            never.entries.append(Entry(at, TRUE, (test.inner,)))
            _add_type_arm(value, place.type, cases, index, at, test)
        else:
            is_one_type = not_(slots.several(place.type)) if is_set(place.type) else TRUE
            for case in cases.values():
                case.entries.append(Entry(at, is_one_type, (test,)))
    return [*cases.values(), never]


def _add_type_arm(
    value: "Value", subject: Type, cases: dict[Type, Case], index: Lookalikes, at: int, test: p.TypePattern
) -> None:
    """A literal takes the const member that equals it, as well as that value of its type."""
    slots, named = value.cx.slots, value.named(test.type)
    constant = _const_member(test.inner, named)
    if constant and type(slots.contains(subject, constant)) is not Fails:
        for member in index.like(constant):
            cases[member].entries.append(Entry(at, slots.same(member, constant), (WILDCARD,)))
    variables, written = slots.split(named)
    if slots.split(subject)[0]:
        for member in written.terms:
            value.cx.universe.slot(member)
    for member in cases if variables else dict.fromkeys(each for one in written.terms for each in index.like(one)):
        cases[member].entries.append(Entry(at, slots.contains(named, member), (test.inner,)))


def _const_member(pattern: p.Pattern, of_type: Type) -> Type | None:
    literal = pattern.value if type(pattern) is p.LiteralPattern else None
    number = ord(literal) if isinstance(literal, str) and of_type is ty.CHAR else literal
    return ty.ConstMember(ty.Const(number, of_type), of_type) if isinstance(number, int) else None
