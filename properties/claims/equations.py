"""Properties of equality between sums: its normal forms, and the solutions of its equations."""

from typing import NamedTuple

from properties.choices import Choices
from properties.judgments.deciding import judgment_file, prove_case, resolve
from properties.judgments.formulas import Stated, measure_judgment, with_vocabulary
from properties.judgments.types import Types
from properties.judgments.vocabulary import spell
from properties.stating import HOLDS, Cases, Fails, Missed, Outcome, Property, has_sums
from semantics.dialects import Dialect
from semantics.model.types import Param, Type, substitute
from semantics.rules.sets import normalize_sets
from solver.decide import decide

_T, _U = Param("T"), Param("U")

NORMAL_FORM = Property(
    "normal-form",
    "Normalizing is idempotent, commutes with substitution, and decides equality",
    'union, "Errors and the Type-Checker"; type-set, "Explanation"',
    has_sums,
)


class Relatives(NamedTuple):
    """Two types over T and U that may be equal, and a type to put for T."""

    left: Type
    right: Type
    argument: Type


def _draw_relatives(choices: Choices, dialect: Dialect) -> Relatives:
    types = Types(choices, dialect, (_T, _U))
    left = types.sum(3)
    return Relatives(left, types.relative(left), types.any())


@NORMAL_FORM.test(Cases(_draw_relatives), examples=300)
def _normalizing(case: Relatives, dialect: Dialect) -> Outcome:
    def equation(left: Type, right: Type) -> Stated:
        return with_vocabulary(f"generic<T, U> {spell(left)} == {spell(right)}")

    def fails(cause: str, left: Type, right: Type, expected: str) -> Fails:
        forms = f"the normal forms are {spell(normalize_sets(left))} and {spell(normalize_sets(right))}"
        return Fails(cause, lambda: judgment_file(equation(left, right), dialect, expected, forms))

    normal = normalize_sets(case.left)
    if normalize_sets(normal) is not normal:
        return fails("normalizing twice differs", case.left, normal, "one normal form")
    early, late = (substitute(each, {_T: case.argument}) for each in (case.left, normal))
    if normalize_sets(early) is not normalize_sets(late):
        return fails("substituting first differs", early, late, "one normal form")
    verdict = decide(*resolve(equation(case.left, case.right), dialect)).verdict
    if verdict not in ("proved", "refuted"):
        return Missed("Z3 gave up")
    if (verdict == "proved") != (normal is normalize_sets(case.right)):
        return fails("normal forms do not decide equality", case.left, case.right, f"as Z3 finds: {verdict}")
    return HOLDS


PRINCIPAL_INFERENCE = Property(
    "principal-inference",
    "A solvable equation between a type with unknowns and a known type has just one solution",
    'type-set, "Type inference"; union, "Unresolved questions"',
    has_sums,
)


def _draw_equation(choices: Choices, dialect: Dialect) -> Stated:
    """The known type is made from a solution, and the judgment says that there is no other."""
    shape = Types(choices, dialect, (_T,)).with_variable()
    solution = Types(choices, dialect).any(1)
    known = normalize_sets(substitute(shape, {_T: solution}))
    return with_vocabulary(f"for<T> {spell(shape)} == {spell(known)} => T == {spell(solution)}")


@PRINCIPAL_INFERENCE.test(Cases(_draw_equation, measure_judgment), examples=150)
def _one_solution(case: Stated, dialect: Dialect) -> Outcome:
    return prove_case(case, dialect, "an unknown may or may not hold a known member")
