"""`exhaustive` and `useful`: one symbolic value under a quantifier, and a formula for each pattern.

The value has a Boolean for each case that it may be in. Nothing keeps it from being in several, as each only adds to
the patterns that it matches: a value that escapes some arms in several cases at once escapes them in any one.
"""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from semantics.model import patterns as p
from semantics.model import types as ty
from semantics.model.types import Type
from solver.encoding.coverage.cases import Case, Place, alternatives
from solver.encoding.coverage.constructors import constructor_cases
from solver.encoding.coverage.scalars import scalar_case
from solver.encoding.terms import is_set
from solver.smtlib import TRUE, Fails, Holds, all_of, and_, any_of, implies, not_, or_

if TYPE_CHECKING:
    from solver.encoding.encoder import Encoder


def some_value(cx: "Encoder", subject: Type, escaping: Sequence[p.Pattern], matching: Sequence[p.Pattern] = ()) -> str:
    """Some value of `subject` matches none of `escaping`, and the pattern in `matching` if there is one."""
    value = Value(cx, is_sure=False)
    possible = _exists(value, subject, escaping, matching)
    if value.is_exact:
        return possible
    sure = _exists(Value(cx, is_sure=True), subject, escaping, matching)
    return and_(possible, or_(sure, cx.script.guess("a value may fit any of them")))


def _exists(value: "Value", subject: Type, escaping: Sequence[p.Pattern], matching: Sequence[p.Pattern]) -> str:
    is_value, matches = value.describe(Place(value.erased(subject), True), [*escaping, *matching])
    wanted = all_of([is_value, *map(not_, matches[: len(escaping)]), *matches[len(escaping) :]])
    if not value.binders:
        return wanted
    if type(wanted) is Holds or type(wanted) is Fails:
        return type(wanted)(f"(exists ({' '.join(value.binders)}) {wanted})")
    return f"(exists ({' '.join(value.binders)}) {wanted})"


class Value:
    """The variables that describe one value. Where inexact, they describe too few if `is_sure`, else too many."""

    def __init__(self, cx: "Encoder", *, is_sure: bool) -> None:
        self.cx = cx
        self.is_sure, self.is_exact = is_sure, True
        self.binders: list[str] = []
        self._named: dict[Type, Type] = {}

    def bind(self, sort: str = "Bool") -> str:
        name = f"b{len(self.binders)}"
        self.binders.append(f"({name} {sort})")
        return name

    def erased(self, term: Type) -> Type:
        """Matches are blind to lifetimes. Among variables and slots, all are `'static`."""
        cx = self.cx
        return (
            cx.static(cx.normal(term)) if cx.setting.is_quantified else cx.normal(ty.erase_lifetimes(cx.normal(term)))
        )

    def named(self, written: Type) -> Type:
        """A type that a pattern names."""
        if written not in self._named:
            self._named[written] = self.erased(self.cx.read_erasable(written))
        return self._named[written]

    def describe(self, place: Place, patterns: Sequence[p.Pattern]) -> tuple[str, list[str]]:
        """When the variables describe a value of the place, and when that value matches each of the patterns."""
        cx = self.cx
        cx.deadline.remaining()
        matches: list[list[str]] = [[] for _ in patterns]
        tests, owners = [], []
        for position, pattern in enumerate(patterns):
            for test in self._tests(place.type, pattern):
                if type(test) is p.Wildcard:
                    matches[position].append(TRUE)
                else:
                    tests.append(test)
                    owners.append(position)
        if not tests:
            has_values = not_(cx.emptiness.is_empty(place.type)) if place.by_value else TRUE
            return has_values, [any_of(each) for each in matches]
        cases = [case for case in self._cases(place, tests) if type(case.present) is not Fails]
        choices = [TRUE] if len(cases) == 1 else [self.bind() for _ in cases]
        is_value = [any_of(choices)]
        for is_chosen, case in zip(choices, cases, strict=True):
            fields = [
                self.describe(field, [entry.fields[at] for entry in case.entries])
                for at, field in enumerate(case.fields)
            ]
            is_value.append(implies(is_chosen, and_(case.present, *[has_value for has_value, _ in fields])))
            for at, entry in enumerate(case.entries):
                inside = [matched[at] for _, matched in fields]
                matches[owners[entry.position]].append(and_(is_chosen, entry.condition, *inside))
        return all_of(is_value), [any_of(each) for each in matches]

    def _tests(self, subject: Type, pattern: p.Pattern) -> list[p.Pattern]:
        tests = alternatives(pattern)
        if self.cx.dialect.arms != "first-fit":
            return tests
        # Whether a literal stands for a const member is asked of each alternative.
        return [
            p.TypePattern(inner, test.type) if type(test) is p.TypePattern else test
            for test in tests
            for inner in (alternatives(test.inner) if type(test) is p.TypePattern else (test,))
        ]

    def _cases(self, place: Place, tests: Sequence[p.Pattern]) -> list[Case]:
        forms = {type(test) for test in tests}
        if p.RegionPattern in forms:
            from solver.encoding.coverage.regions import region_cases

            return region_cases(self, place, tests)
        is_indexed = self.cx.dialect.sums == "indexed"
        if is_set(place.type) or (p.TypePattern in forms and not is_indexed):
            from solver.encoding.coverage.members import member_cases

            return member_cases(self, place, tests)
        if is_indexed and forms & {p.TypePattern, p.TraitPattern, p.IndexPattern}:
            from solver.encoding.coverage.indexes import index_cases

            return index_cases(self, place, tests)
        if type(place.type) is ty.Prim and place.type is not ty.NEVER:
            return [scalar_case(self, place.type, tests)]
        return constructor_cases(self, place, tests)
