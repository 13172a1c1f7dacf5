"""Deciding a formula by the reference rules: with no quantifier, under `generic`, or for one witness."""

from collections.abc import Mapping, Sequence

from semantics.model import judgments as j
from semantics.model import patterns as p
from semantics.model.conversions import Assign
from semantics.model.declarations import Generics, Program
from semantics.model.printing_judgments import Statement, show_pattern
from semantics.model.types import Type, substitute
from semantics.records import record
from semantics.registry import Derivation, rule
from semantics.rules.conversions import ASSIGN, convert
from semantics.rules.coverage.matches import Coverage, check_match
from semantics.rules.environment import Environment, environment
from semantics.rules.equality import SET_ORDER, derive_equal, normal_form, normalizing_steps
from semantics.rules.names import SIZED
from semantics.rules.outlives import derive_outlives
from semantics.rules.traits.derivations import derive_implements

NOT = rule("not", "A negation holds when its operand fails.", premises=("J fails",), conclusion="not J")
AND = rule("and", "A conjunction holds when each operand does.", premises=("J", "K"), conclusion="J and K")
OR = rule("or", "A disjunction holds when some operand does.", premises=("J, or else K",), conclusion="J or K")
IMPLIES = rule(
    "implies",
    "An implication holds unless its premise holds and its conclusion fails.",
    premises=("J fails, or else K",),
    conclusion="J => K",
)
EXHAUSTIVE = rule(
    "exhaustive",
    "Patterns cover a type when each of its values matches one of them.",
    premises=("no value of S escapes P1, .., Pn",),
    conclusion="exhaustive(S; P1, .., Pn)",
)
USEFUL = rule(
    "useful",
    "A pattern is useful when some value matches it and none of those before it.",
    premises=("some value of S matches Pn and escapes the others",),
    conclusion="useful(S; P1, .., Pn)",
)


def decide(formula: j.Formula, program: Program, generics: Generics | None = None) -> Derivation:
    """Whether a formula holds with its parameters opaque, and only their bounds known."""
    return _Decider(environment(program, generics), {}).decide(formula)


def replay(
    judgment: j.Judgment, program: Program, values: Mapping[Type, Type], outlives: Sequence[j.Outlives] = ()
) -> Derivation:
    """Decide one instance: `bounds => formula` under `for`, and `bounds and formula` under `exists`.

    A lifetime variable with no value stands for itself, and outlives others just as `outlives` says.
    """
    if judgment.quantifier in ("ground", "generic"):
        return decide(judgment.formula, program, judgment.generics)
    env = environment(program, Generics((), tuple(outlives)))
    decider = _Decider(env, values)
    bounds = [each for each in judgment.generics.predicates if not (_is_sized(each) and decider.decide(each))]
    if not bounds:
        return decider.decide(judgment.formula)
    if judgment.quantifier == "exists":
        return decider.decide(j.And((*bounds, judgment.formula)))
    return decider.decide(j.Implies(bounds[0] if len(bounds) == 1 else j.And(tuple(bounds)), judgment.formula))


def _is_sized(predicate: j.Predicate) -> bool:
    return type(predicate) is j.Implements and predicate.bound.name == SIZED


@record
class _Decider:
    env: Environment
    values: Mapping[Type, Type]

    def decide(self, formula: j.Formula) -> Derivation:
        statement = Statement(formula, self.env.program, self.values)
        match formula:
            case j.Not(operand):
                inner = self.decide(operand)
                return NOT.fails(statement, "", inner) if inner else NOT.holds(statement, inner)
            case j.And(operands):
                return AND.from_all(statement, *map(self.decide, operands))
            case j.Or(operands):
                tried = [self.decide(operand) for operand in operands]
                return OR.holds(statement, next(filter(None, tried))) if any(tried) else OR.fails(statement, "", *tried)
            case j.Implies(premise, conclusion):
                if not (given := self.decide(premise)):
                    return IMPLIES.holds(statement, given, note="the premise fails")
                follows = self.decide(conclusion)
                return IMPLIES.holds(statement, follows) if follows else IMPLIES.fails(statement, "", given, follows)
            case j.Exhaustive(subject, patterns):
                return self._exhaustive(statement, subject, patterns)
            case j.Useful(subject, patterns):
                coverage = self._cover(subject, patterns)
                if patterns and len(patterns) - 1 not in coverage.unreachable:
                    return USEFUL.holds(statement, *_splits(coverage))
                return USEFUL.fails(statement, "no value reaches the last pattern", *_splits(coverage))
            case j.Typing():
                from semantics.checker.typing import decide_typing

                return decide_typing(formula, self.env, self.values)
        return self._relation(statement, formula)

    def _relation(self, statement: Statement, formula: j.Equal | j.Converts | j.Predicate) -> Derivation:
        env, values = self.env, self.values
        match formula:
            case j.Equal(left, right):
                return derive_equal(env, substitute(left, values), substitute(right, values))
            case j.Implements(subject, bound):
                bound = bound.with_args(substitute(bound, values).args)
                return derive_implements(env, substitute(subject, values), bound)
            case j.Outlives(subject, lifetime):
                return derive_outlives(env, normal_form(env, substitute(subject, values)), substitute(lifetime, values))
            case j.Converts(source, target, index):
                return self._converts(statement, substitute(source, values), substitute(target, values), index)

    def _converts(self, statement: Statement, source: Type, target: Type, index: int | None) -> Derivation:
        plan, derivation = convert(self.env, normal_form(self.env, source), normal_form(self.env, target))
        steps = normalizing_steps(self.env, source, target)
        notable = [step for step in steps if [law.rule for law in step.premises] != [SET_ORDER]]
        derivation.premises = (*notable, *derivation.premises)
        if index is None or plan is None or (type(plan) is Assign and plan.index == index):
            return derivation
        found = f"its index is {plan.index}" if type(plan) is Assign else "the conversion is not an assignment"
        return ASSIGN.fails(statement, found, derivation)

    def _cover(self, subject: Type, patterns: Sequence[p.Pattern]) -> Coverage:
        return check_match(self.env, subject, [(pattern, False) for pattern in patterns], values=self.values)

    def _exhaustive(self, statement: Statement, subject: Type, patterns: Sequence[p.Pattern]) -> Derivation:
        coverage = self._cover(subject, patterns)
        if not coverage.missing:
            return EXHAUSTIVE.holds(statement, *_splits(coverage))
        of_type = normal_form(self.env, substitute(subject, self.values))
        gap = show_pattern(coverage.missing[0], of_type, self.env.program)
        return EXHAUSTIVE.fails(statement, f"`{gap}` is not covered", *_splits(coverage))


def _splits(coverage: Coverage) -> list[Derivation]:
    return [law.holds(f"the values of {subject}") for law, subject in coverage.rules_used.items()]
