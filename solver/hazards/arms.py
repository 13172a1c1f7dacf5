"""Arms that take the values of another member, that lose their own, or that can no longer run."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property

from semantics.model import judgments as j
from semantics.model import patterns as p
from semantics.model import types as ty
from semantics.model.types import Type
from semantics.rules.sets import member_set, members
from solver.decision import Decision
from solver.hazards.collapse import is_generic, share
from solver.hazards.demonstrations import Stage
from solver.hazards.findings import Hazard, Kind
from solver.hazards.questions import Questions, all_of, inhabited, lasting, made_up, replace_types, spell_witness
from solver.hazards.sites import Choice, Row, Sites, Test

_NOTHING = p.OrPattern(())
_SETS = (ty.Union, ty.TraitMember)


def reaches(choice: Choice, *patterns: p.Pattern) -> j.Formula:
    """Some value gets past all the patterns but the last, and matches that."""
    return j.Useful(lasting(choice.subject), patterns)


def _also_fitting(test: Test, others: Sequence[Type]) -> p.Pattern:
    """The row's pattern, for the values that are also of one of the `others`."""
    either = ty.Union(tuple(others)) if len(others) > 1 else others[0]
    match test.pattern:
        case p.RegionPattern(inner, named, is_open, of_union):
            return test.replaced(p.RegionPattern(inner, (*named, either), is_open, of_union))
        case p.Binding():
            return test.replaced(p.RegionPattern(p.Wildcard(), (either,), True, members(test.subject)))
    return test.replaced(p.TypePattern(test.pattern, either))


def takes(test: Test, others: Sequence[Type]) -> j.Formula:
    """A value of one of the `others` gets to this row, and matches it only because of this test."""
    return reaches(test.choice, *test.choice.above(test.row), test.replaced(_NOTHING), _also_fitting(test, others))


def _loses(test: Test, others: Sequence[Type]) -> j.Formula:
    """A value that this row is meant for gets past it, by being of one of the `others` too."""
    return reaches(test.choice, *test.choice.above(test.row), test.row.pattern, _also_fitting(test, others))


def rivals(test: Test) -> tuple[list[Type], list[Type]]:
    """The members whose values a test could come to take, and those to which it could lose its own."""
    is_open_to_all = any(map(is_generic, test.names))
    unsteady = [each for each in members(test.subject) if is_open_to_all or is_generic(each)]
    strangers = [each for each in unsteady if not all(each in member_set(name) for name in test.names)]
    if type(test.pattern) is not p.RegionPattern or test.pattern.open:
        return strangers, []
    named = {member for name in test.names for member in members(name)}
    return [each for each in strangers if each in named], [each for each in strangers if each not in named]


def find_arm_hazards(questions: Questions, sites: Sites, stage: Stage) -> Iterator[Hazard]:
    by_choice: dict[Choice, list[Test]] = {}
    for test in sites.tests:
        if type(test.pattern) is not p.Binding and any(map(is_generic, (test.subject, *test.names))):
            by_choice.setdefault(test.choice, []).append(test)
    for choice, tests in by_choice.items():
        search = _ArmSearch(questions, stage, choice, tests)
        if captures := list(search.captures()):
            yield from captures
            yield from search.dead_arms()


class _ArmSearch:
    def __init__(self, questions: Questions, stage: Stage, choice: Choice, tests: list[Test]) -> None:
        self.questions, self.stage, self.choice, self.tests = questions, stage, choice, tests
        self.sets = list(dict.fromkeys(test.subject for test in tests))
        self.confused: set[Type] = set()
        """The generic members for which some arm has been reported. One each is enough to act on."""

    def captures(self) -> Iterator[Hazard]:
        for test in self.tests:
            yield from self._capture(test, rivals(test)[0], takes, "can take values that came in as `{}`")
        for test in self.tests:
            yield from self._capture(test, rivals(test)[1], _loses, "can lose its values, when they fit `{}` too")

    def _capture(
        self, test: Test, suspects: list[Type], ask: Callable[[Test, Sequence[Type]], j.Formula], fault: str
    ) -> Iterator[Hazard]:
        own = set(filter(is_generic, test.names))
        if own <= self.confused:
            suspects = [each for each in suspects if is_generic(each) and each not in self.confused]
        shared = self.questions.variable("Shared")

        def asked(others: Sequence[Type]) -> j.Formula:
            return all_of(ask(test, others), self._has_a_value_in(test, others))

        if other := self.questions.culprit(suspects, asked, [shared]):
            self.confused.update(own, [other])
            message = f"the arm for `{' + '.join(map(str, test.names))}` {fault.format(other)}"
            if found := self.questions.usable_example(asked([other]), [shared]):
                yield self._hazard("captured-values", test.row, message, found)

    def _has_a_value_in(self, test: Test, others: Sequence[Type]) -> j.Formula:
        """Some type fits both the test and one of the `others`. An arm's own rules allow for impls that no one has."""
        constants = [each for each in test.outsiders if type(each) is ty.ConstMember]
        return all_of(*[share(self.questions, ty.Union((name, *constants)), others) for name in test.names])

    def dead_arms(self) -> Iterator[Hazard]:
        """An arm for an empty type never runs in any dialect, so each member is taken to have values."""
        have_values = [inhabited(each) for of_set in self.sets for each in members(of_set) if is_generic(each)]
        for row in self.choice.rows:
            runs = reaches(self.choice, *self.choice.above(row), row.pattern)
            is_dead = all_of(j.Not(runs), self.questions.everyday(), self._some_meet(), *have_values)
            if (found := self.questions.example(is_dead)) and self._ordinarily(runs):
                yield self._hazard("dead-arm", row, "this arm can be left with no value to take", found)

    def _ordinarily(self, formula: j.Formula) -> bool:
        """Whether it holds for some instantiation by distinct types that are no sets."""
        found = self.questions.example(all_of(formula, self._apart(), self.questions.everyday()))
        return found is not None and not any(type(each) in _SETS for each in self.questions.witness(found).values())

    def _pairs(self) -> Iterator[tuple[Type, Type]]:
        for of_set in self.sets:
            outsiders = [each for test in self.tests if test.subject is of_set for each in test.outsiders]
            parties = dict.fromkeys((*members(of_set), *outsiders))
            for member in filter(is_generic, parties):
                yield from ((lasting(member), lasting(other)) for other in parties if other is not member)

    def _some_meet(self) -> j.Formula:
        return j.Or(tuple([j.Converts(*each) for pair in self._pairs() for each in (pair, pair[::-1])]))

    def _apart(self) -> j.Formula:
        """No member lies inside another. Where each is a single type, the match then runs as it was written."""
        return j.Not(self._some_meet())

    @cached_property
    def _ordinary(self) -> tuple[dict[Type, Type], str] | None:
        """An instantiation to compare with, and its declarations, named apart from those of any other witness."""
        found = self.questions.example(all_of(self._apart(), self.questions.everyday()))
        if found is None:
            return None
        names: dict[Type, Type] = {each: ty.Adt(f"Plain{each}") for each in made_up(found)}
        declarations = re.sub(
            r"\w+", lambda word: names.get(ty.Adt(word[0]), ty.Adt(word[0])).label, found.declarations
        )
        return {param: replace_types(v, names) for param, v in self.questions.witness(found).items()}, declarations

    def _hazard(self, kind: Kind, row: Row, message: str, found: Decision) -> Hazard:
        values, source = self.questions.witness(found), None
        if self._ordinary:
            apart, declarations = self._ordinary
            both = f"{declarations}\n{found.declarations}"
            source = self.stage.show_arm(both, self.choice, row, apart, found.witness or {})
        return Hazard(kind, row.span, self.stage.name, message, spell_witness(values), source)
