"""Deciding a typing judgment by the reference rules: as it stands, or for one value of each variable."""

from collections.abc import Mapping

from semantics.checker.typing.reduction import as_written
from semantics.checker.typing.trials import Trial
from semantics.model.declarations import Generics
from semantics.model.judgments import Judgment, Typing
from semantics.model.types import Lifetime, Type
from semantics.registry import Derivation, rule
from semantics.rules.decide import decide, replay
from semantics.rules.environment import Environment

TYPING = rule(
    "typing",
    "An expression has a type when the checker accepts it as the body of a function with that result.",
    premises=("`fn f(x: S) -> T { e }` has no error", "each side condition of its body"),
    conclusion="x: S |- e : T",
)


def decide_typing(typing: Typing, env: Environment, values: Mapping[Type, Type]) -> Derivation:
    """`env` holds what is assumed of the variables that have no value."""
    program, function = env.program, typing.function
    statement = " ".join(program.source.text[slice(*function.span)].split())
    if values:
        statement += f", with {', '.join(f'{variable} = {value}' for variable, value in values.items())}"
    written = as_written(program, function) if values else None
    if written:
        instances = [Judgment("for", Generics(), condition) for condition in written.operands]
        return TYPING.from_all(statement, *[replay(each, program, values, ()) for each in instances])
    generics = function.generics
    if env.generics is not generics:
        left = tuple([each for each in generics.params if type(each) is Lifetime and values.get(each, each) is each])
        generics = Generics(left, env.generics.predicates)
    body, errors = Trial(program, function, generics, values).run()
    if errors:
        first = errors[0]
        return TYPING.fails(statement, ": ".join(filter(None, [first.message, first.label])))
    return TYPING.from_all(statement, *[decide(each.formula, program, generics) for each in body.conditions])
