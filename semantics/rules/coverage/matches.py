"""Exhaustiveness and usefulness, by splitting a matrix of patterns one column at a time."""

from bisect import bisect_left
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from semantics.diagnostics import LimitError
from semantics.model import patterns as p
from semantics.model import types as ty
from semantics.model.types import Type
from semantics.records import record
from semantics.registry import Rule
from semantics.rules.coverage.cases import WILDCARD, WITNESSES, Case, Place, Scope, alternatives, tests_nothing
from semantics.rules.coverage.constructors import split
from semantics.rules.coverage.tally import idle_arms
from semantics.rules.environment import Environment

if TYPE_CHECKING:
    from semantics.rules.coverage.regions import Fits

    _Columns = tuple[Place | Fits, ...]

_BASE_STEPS = 1_000_000
_STEPS_PER_ARM = 200

_Row = tuple[tuple[Any, ...], int, bool]
"""What is left of an arm's pattern, the arm's position, and whether a value that gets here would be news of it."""
_Witness = list[p.Pattern]
"""A pattern for each column, the last column's first."""


@record
class Coverage:
    """Patterns for some values that no arm takes, and the positions of the arms that no value reaches."""

    missing: list[p.Pattern]
    unreachable: list[int]
    rules_used: dict[Rule, Type]


def check_match(
    env: Environment,
    subject: Type,
    arms: Sequence[tuple[p.Pattern, bool]],
    *,
    module: str = "",
    by_value: bool = True,
    values: Mapping[Type, Type] | None = None,
) -> Coverage:
    """Check arms, each a pattern and whether it has a guard. `values` are substituted in the type and the arms."""
    scope = Scope(env, module, values or {})
    subject = scope.written(subject)
    if subject.flags & (ty.HAS_ERROR | ty.HAS_INFER):
        return Coverage([], [], {})
    if len(arms) == 1 and not arms[0][1] and alternatives(arms[0][0]) == [WILDCARD]:
        return Coverage([], [0] if by_value and scope.is_empty(subject) else [], {})
    if not values and (idle := idle_arms(scope, subject, arms)) is not None:
        return Coverage([], idle, scope.rules_used)
    has_no_variants = subject is ty.NEVER or (type(subject) is ty.Adt and not env.program.adt(subject.name).variants)
    search = _Search(scope, [has_guard for _, has_guard in arms])
    rows: list[_Row] = [((pattern,), position, True) for position, (pattern, _) in enumerate(arms)]
    witnesses = search.walk(rows, (Place(subject, by_value or (has_no_variants and not arms)),), WITNESSES, True)
    unreachable = [position for position in range(len(arms)) if position not in search.reached]
    return Coverage([witness[0] for witness in witnesses], unreachable, scope.rules_used)


class _Search:
    def __init__(self, scope: Scope, guarded: list[bool]) -> None:
        self.scope = scope
        self.guarded = guarded
        self.reached: set[int] = set()
        self.budget = self.steps_left = _BASE_STEPS + _STEPS_PER_ARM * len(guarded)

    def walk(self, rows: list[_Row], columns: "_Columns", wanted: int, is_top: bool = False) -> list[_Witness]:
        """Mark the arms that some value of the columns reaches, and find up to `wanted` values that reach none."""
        self.steps_left -= len(rows) + 1
        if self.steps_left < 0:
            raise LimitError(f"this match is past the limit of {self.budget:,} steps to check")
        for position, (patterns, arm, _) in enumerate(rows):
            if not self.guarded[arm] and all(map(tests_nothing, patterns)):
                rows, wanted = rows[: position + 1], 0
                break
        while rows and not wanted and (not rows[-1][2] or rows[-1][1] in self.reached):
            rows.pop()
        if not (rows or wanted) or (columns and self.scope.has_no_values(columns[0])):
            return []
        if not columns:
            self.reached.update(arm for _, arm, _ in rows)
            return [[]] if wanted else []
        column, rest = columns[0], columns[1:]
        if not isinstance(column, Place) and rows and _can_wait(rows[0][0]):
            later = [((*patterns[1:], patterns[0]), arm, is_news) for patterns, arm, is_news in rows]
            return [[*witness[1:], witness[0]] for witness in self.walk(later, (*rest, column), wanted)]
        heads, rows = self._expand(column, rows)
        tests = [(position, head) for position, head in enumerate(heads) if head is not WILDCARD]
        if not tests and not is_top:
            example = WILDCARD if isinstance(column, Place) else column.example()
            return [[*witness, example] for witness in self.walk(rows, rest, wanted)]
        cases = [case for case in self._split(column, tests) if not any(map(self.scope.has_no_values, case.fields))]
        return self._walk_cases(cases, rows, [at for at, head in enumerate(heads) if head is WILDCARD], rest, wanted)

    def _expand(self, column: "Place | Fits", rows: list[_Row]) -> tuple[list[Any], list[_Row]]:
        """Take the first pattern off each row, with a row for each of its alternatives."""
        heads: list[Any] = []
        tails: list[_Row] = []
        is_indexed = self.scope.env.dialect.sums == "indexed"
        for patterns, arm, is_news in rows:
            options = alternatives(patterns[0])
            if isinstance(column, Place) and column.type.flags & ty.HAS_ERROR:
                options = [WILDCARD]
            elif is_indexed and isinstance(column, Place):
                from semantics.rules.coverage.type_arms import as_index_patterns

                options = [each for option in options for each in as_index_patterns(self.scope, column.type, option)]
            heads += options
            tails += [(patterns[1:], arm, is_news)] * len(options)
        return heads, tails

    def _split(self, column: "Place | Fits", tests: list[tuple[int, Any]]) -> Iterable[Case]:
        if not isinstance(column, Place):
            return column.split(tests)
        forms = {type(test) for _, test in tests}
        is_set = type(column.type) is ty.Union
        if p.RegionPattern in forms or (is_set and self.scope.env.dialect.arms == "regions"):
            from semantics.rules.coverage.regions import region_cases

            return region_cases(self.scope, column, tests)
        if p.TypePattern in forms or is_set:
            from semantics.rules.coverage.type_arms import member_cases

            return member_cases(self.scope, column, tests)
        return split(self.scope, column, tests)

    def _walk_cases(
        self, cases: list[Case], rows: list[_Row], wild: list[int], rest: "_Columns", wanted: int
    ) -> list[_Witness]:
        """Where some case passes no test, it shows all there is to know of the wildcard rows and the gaps."""
        untested = [case for case in cases if not case.taken]
        found: list[_Witness] = []
        if untested:
            tails = self.walk([rows[position] for position in wild], rest, wanted)
            found = [[*tail, _example(case)] for case in untested[:wanted] for tail in tails][:wanted]
        walked: dict[object, list[_Witness]] = {}
        for case in cases:
            if case.taken:
                needed = wild[: bisect_left(wild, case.taken[-1][0])] if untested else wild
                blanks = [WILDCARD] * len(case.fields)
                entries = sorted([*case.taken, *[(position, blanks) for position in needed]], key=lambda each: each[0])
                inner = [
                    ((*fields, *rows[at][0]), rows[at][1], rows[at][2] and not (untested and fields is blanks))
                    for at, fields in entries
                ]
                still_wanted = 0 if untested else wanted - len(found)
                if all(tests_nothing(field) for _, fields in case.taken for field in fields):
                    tails = self._walk_once(walked, inner, len(case.fields), rest, still_wanted)
                    found += [[*tail, _example(case)] for tail in tails]
                else:
                    for witness in self.walk(inner, (*case.fields, *rest), still_wanted):
                        found.append([*witness[: len(rest)], case.build(witness[len(rest) :][::-1])])
        return found

    def _walk_once(
        self, walked: dict[object, list[_Witness]], rows: list[_Row], skipped: int, rest: "_Columns", wanted: int
    ) -> list[_Witness]:
        """Cases that leave the same rows, as the two of `true | false` do, share one walk."""
        rows = [(patterns[skipped:], arm, is_news) for patterns, arm, is_news in rows]
        key = tuple(rows)
        if key not in walked:
            walked[key] = self.walk(rows, rest, wanted)
        return walked[key][:wanted]


def _can_wait(first_row: tuple[Any, ...]) -> bool:
    """Whether the first arm is past a union and waits on another column, which may spare the other 2^n overlaps."""
    return tests_nothing(first_row[0]) and not all(map(tests_nothing, first_row))


def _example(case: Case) -> p.Pattern:
    return case.build([WILDCARD if isinstance(column, Place) else column.example() for column in case.fields])
