"""Index, type and trait arms where sums are indexed."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from semantics.model import patterns as p
from semantics.model import types as ty
from semantics.model.types import Type
from solver.encoding.coverage.cases import WILDCARD, Case, Entry, Place, alternatives
from solver.encoding.coverage.constructors import untested_case
from solver.encoding.coverage.emptiness import hidden_enum, shows_all_variants
from solver.encoding.terms import Unnamed
from solver.smtlib import TRUE, Fails, all_of, and_, not_

if TYPE_CHECKING:
    from solver.encoding.coverage.arms import Value

_Arm = p.TypePattern | p.TraitPattern | p.IndexPattern
_Test = tuple[int, str, p.Pattern]
"""A test's position, the condition on which it has come to this, and what it now asks."""


def index_cases(value: "Value", place: Place, tests: Sequence[p.Pattern]) -> list[Case]:
    subject = place.type
    left = [each for at, test in enumerate(tests) for each in _on_the_whole(value, subject, (at, TRUE, test))]
    hidden = hidden_enum(value.cx, subject)
    variants = value.erased(hidden) if hidden else subject if type(subject) is ty.AnonEnum else None
    if variants is None:
        case, guesses = Case([place]), dict[object, str]()
        for at, condition, test in left:
            if not isinstance(test, _Arm):
                case.entries.append(Entry(at, condition, (test,)))
            elif type(subject) is Unnamed:
                takes = _takes_some_variant(value, subject, test, guesses)
                case.entries.append(Entry(at, and_(condition, takes), (WILDCARD,)))
        return [case]
    value.cx.use("index-values")
    cases = [Case([Place(variant, place.by_value)]) for variant in variants.args]
    to_come = [] if not hidden or shows_all_variants(value.cx, subject) else [Case([Place(ty.UNIT, False)])]
    for at, condition, test in left:
        if type(test) is p.Wildcard:
            for case in (*cases, *to_come):
                case.entries.append(Entry(at, condition, (test,)))
        elif isinstance(test, _Arm):
            for index, is_taken in _taken(value, variants, test):
                cases[index].entries.append(Entry(at, and_(condition, is_taken), (test.inner,)))
    return [*cases, *to_come] or [untested_case(value, place)]


def _on_the_whole(value: "Value", subject: Type, given: _Test) -> Iterator[_Test]:
    """An arm that names the whole type, or a trait of what is no enum, gives way to its inner pattern."""
    cx, (at, condition, test) = value.cx, given
    if type(test) is p.TypePattern:
        is_whole = cx.slots.equal(subject, value.named(test.type))
    elif type(test) is p.TraitPattern and type(subject) is not ty.AnonEnum:
        is_whole = and_(not_(cx.enums.is_enum(subject)), _meets(value, subject, test))
    else:
        yield given
        return
    for inner in () if type(is_whole) is Fails else alternatives(test.inner):
        yield from _on_the_whole(value, subject, (at, and_(condition, is_whole), inner))
    if type(subject) is not ty.Opaque:
        yield at, and_(condition, not_(is_whole)), test


def _meets(value: "Value", subject: Type, test: p.TraitPattern) -> str:
    return all_of(value.cx.traits.holds(subject, value.named(bound)) for bound in test.bounds)


def _taken(value: "Value", variants: Type, test: _Arm) -> list[tuple[int, str]]:
    cx = value.cx
    if isinstance(test, p.TraitPattern):
        return [(index, _meets(value, variant, test)) for index, variant in enumerate(variants.args)]
    if isinstance(test, p.IndexPattern):
        return [(test.index, TRUE)] if test.index < len(variants.args) else []
    named = value.named(test.type)
    return [(index, cx.slots.equal(named, variants.args[index])) for index in cx.enums.candidates(named, variants)]


def _takes_some_variant(value: "Value", slot: Type, test: _Arm, guesses: dict[object, str]) -> str:
    """If an unnamed slot is an enum, whether an arm takes the value is left free. Like arms still agree."""
    cx = value.cx
    possible = (
        cx.enums.has_variant(slot, value.named(test.type)) if type(test) is p.TypePattern else cx.enums.is_enum(slot)
    )
    key: object = test
    if all(type(each) is p.Wildcard for each in alternatives(test.inner)) and not isinstance(test, p.IndexPattern):
        key = test.type if isinstance(test, p.TypePattern) else test.bounds
    if key not in guesses:
        guesses[key] = cx.script.declare(cx.say("an arm takes a value of", slot))
    return and_(possible, guesses[key])
