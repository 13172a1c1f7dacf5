"""The cases of Rust's own compound types, and of variant types."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from semantics.model import patterns as p
from semantics.model import types as ty
from semantics.model.types import Type
from solver.encoding.coverage.cases import WILDCARD, Case, Entry, Place
from solver.encoding.slots import const_term
from solver.smtlib import FALSE, TRUE, not_, truth

if TYPE_CHECKING:
    from solver.encoding.coverage.arms import Value


def constructor_cases(value: "Value", place: Place, tests: Sequence[p.Pattern]) -> list[Case]:
    match place.type:
        case ty.Adt() | ty.Variant():
            cases = _variant_cases(value, place, tests)
        case ty.Tuple(elements):
            fitting = [(at, test.fields) for at, test in enumerate(tests) if type(test) is p.TuplePattern]
            entries = [Entry(at, TRUE, fields) for at, fields in fitting if len(fields) == len(elements)]
            cases = [Case([Place(each, place.by_value) for each in elements], TRUE, entries)]
        case ty.Ref(_, target):
            entries = [Entry(at, TRUE, (inner,)) for at, test in enumerate(tests) if (inner := _behind(test))]
            cases = [Case([Place(target, False)], TRUE, entries)]
        case ty.Slice() | ty.Array():
            cases = _length_cases(place, tests)
        case _:
            cases = []
    return cases or [untested_case(value, place)]


def untested_case(value: "Value", place: Place) -> Case:
    """All the values of a type that no pattern looks into."""
    return Case((), not_(value.cx.emptiness.is_empty(place.type)) if place.by_value else TRUE)


def _behind(test: p.Pattern) -> p.Pattern | None:
    """What a test on a reference asks of its target."""
    if type(test) is p.DerefPattern:
        return test.inner
    if type(test) is p.LiteralPattern and isinstance(test.value, bytes):
        return p.SlicePattern(tuple(map(p.LiteralPattern, test.value)))
    return test if type(test) is p.LiteralPattern and isinstance(test.value, str) else None


def _variant_cases(value: "Value", place: Place, tests: Sequence[p.Pattern]) -> list[Case]:
    cx, subject = value.cx, place.type
    adt, only = (subject.enum, subject.name) if type(subject) is ty.Variant else (subject, None)
    if only:
        cx.use("variant-values")
    definition, cases = cx.program.adt(adt.label), {}
    for index, variant in enumerate(definition.variants):
        if only in (None, variant.name):
            types = [
                value.erased(ty.substitute(each.type, definition.generics.bind(adt.args))) for each in variant.fields
            ]
            are_seen = [place.by_value and cx.emptiness.sees(each) for each in variant.fields]
            cases[index] = Case(list(map(Place, types, are_seen)))
    for at, test in enumerate(tests):
        if type(test) is p.AdtPattern and test.adt == adt.label and test.variant in cases:
            cases[test.variant].entries.append(Entry(at, TRUE, test.fields))
    return list(cases.values())


def _length_cases(place: Place, tests: Sequence[p.Pattern]) -> list[Case]:
    """A case for each length up to one at which the patterns' two ends no longer meet. That one stands for the rest."""
    subject = place.type
    slices = {at: test for at, test in enumerate(tests) if type(test) is p.SlicePattern}
    ends = max((len(each.before) for each in slices.values()), default=0)
    longest = 1 + ends + max((len(each.after) for each in slices.values()), default=0)
    cases = []
    for length in range(longest + 1):
        if (present := _has_length(subject, length, length == longest)) is not FALSE:
            case = Case([Place(subject.args[0], place.by_value)] * length, present)
            for at, test in slices.items():
                between = length - len(test.before) - len(test.after)
                if between == 0 or (between > 0 and test.rest):
                    case.entries.append(Entry(at, TRUE, (*test.before, *[WILDCARD] * between, *test.after)))
            cases.append(case)
    return cases


def _has_length(subject: Type, length: int, or_more: bool) -> str:
    actual = subject.length if type(subject) is ty.Array else None
    if actual is None or type(actual) is ty.Param:
        return TRUE
    if type(actual) is ty.Const:
        return truth(actual.value >= length if or_more else actual.value == length)
    return f"({'>=' if or_more else '='} {const_term(actual)} {length})"
