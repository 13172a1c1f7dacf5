"""A typing judgment as formulas about types, for Z3 to decide."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations

from semantics.checker.bodies.library import SIZED
from semantics.checker.typing.conditions import FALSE, TRUE, Reduction, conditions_of, mentioned
from semantics.checker.typing.samples import samples
from semantics.checker.typing.trials import Trial
from semantics.diagnostics import Unsupported
from semantics.model.declarations import FunctionDef, Program
from semantics.model.judgments import And, Equal, Formula, Implements, Implies, Not, Or, Quantifier, Typing
from semantics.model.types import NEVER, Lifetime, Type

_MOST_SPLITS = 6


def reduce_typing(typing: Typing, program: Program, quantifier: Quantifier) -> Reduction:
    key = (Reduction, typing.function, quantifier in ("for", "exists"))
    found: Reduction | None = program.memo.get(key)
    if found is None:
        found = program.memo[key] = (_for_each_value if key[2] else _as_it_stands)(program, typing.function)
    return found


def _as_it_stands(program: Program, function: FunctionDef) -> Reduction:
    body, errors = Trial(program, function, function.generics, {}).run()
    relied = FALSE if errors else And(tuple([condition.formula for condition in body.conditions]))
    return Reduction(relied, relied)


def as_written(program: Program, function: FunctionDef) -> And | None:
    """Union's arms keep the members that they were written for, so a body that has any is checked only once."""
    if program.dialect.arms != "regions":
        return None
    found = conditions_of(program, function, {})
    return found.sufficient if found.has_written_arms and isinstance(found.sufficient, And) else None


def _for_each_value(program: Program, function: FunctionDef) -> Reduction:
    if written := as_written(program, function):
        return Reduction(written, written)
    variables = [each for each in mentioned(program, function) if type(each) is not Lifetime]
    types = [variable for variable in variables if variable not in function.generics.const_types]
    cases = list(_by_emptiness(program, function, types))
    sufficient = [And((when, case.sufficient)) for when, case in cases]
    necessary = [Implies(when, case.necessary) for when, case in cases]
    reason = next((case.reason for _, case in cases if case.reason), "")
    for values in samples(program, function, variables) if reason else ():
        try:
            case = conditions_of(program, function, values)
        except Unsupported:
            continue
        sufficient.append(And((_is(values), case.sufficient)))
        necessary.append(Implies(_is(values), case.necessary))
    return Reduction(Or(tuple(sufficient)), And(tuple(necessary)), reason)


def _by_emptiness(
    program: Program, function: FunctionDef, types: Sequence[Type]
) -> Iterator[tuple[Formula, Reduction]]:
    """A value of type `!` coerces to anything and tells inference nothing, so each variable is `!` in a case apart."""
    sized = {each.subject for each in function.generics.predicates if type(each) is Implements and each.bound is SIZED}
    if len(types) > _MOST_SPLITS or not sized.issuperset(types):
        cause = f"more than {_MOST_SPLITS} variables" if len(types) > _MOST_SPLITS else "a `?Sized` variable"
        yield TRUE, Reduction(FALSE, TRUE, f"the typing has {cause}")
        return
    for count in range(len(types) + 1):
        for empty in combinations(types, count):
            values = dict.fromkeys(empty, NEVER)
            others = [Not(Equal(variable, NEVER)) for variable in types if variable not in values]
            yield And((_is(values), *others)), conditions_of(program, function, values)


def _is(values: Mapping[Type, Type]) -> Formula:
    return And(tuple([Equal(variable, value) for variable, value in values.items()]))
