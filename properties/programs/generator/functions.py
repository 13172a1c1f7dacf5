"""Functions: a signature first, and then a body of its result type."""

from properties.programs.generator import calls, statements
from properties.programs.generator.context import Context
from properties.programs.generator.expressions import expression
from properties.programs.generator.statements import Statements
from properties.programs.generator.types import draw_simple, draw_sum, draw_type
from properties.programs.generator.world import member_bounds
from properties.programs.model.terms import Binding, Block, Expression, Function, Generic, sequence
from properties.programs.model.types import NONE_ERROR, UNIT, Named, Opaque, Parameter, Reference, Type, is_closed

NAMES = ("pick", "route", "relay", "settle", "gather", "finish")


def declare_function(cx: Context, size: int) -> None:
    cx.generics = _draw_generics(cx)
    with cx.scope():
        types = [type for generic in cx.generics for type in _carriers(cx, generic)]
        types += cx.choices.many(lambda: _maybe_borrowed(cx, draw_type(cx)), 0 if cx.generics else 1, 2, 0.25)
        parameters = tuple(_parameter(cx, type) for type in types)
        cx.result = _draw_result(cx)
        function = Function(NAMES[len(cx.world.functions)], cx.generics, parameters, cx.result, _body(cx, size))
    cx.world.declare(function)
    cx.world.functions.append(function)
    cx.generics, cx.result = (), UNIT
    cx.favourites = [type for type in cx.favourites if is_closed(type)]


def _draw_generics(cx: Context) -> tuple[Generic, ...]:
    if "generics" not in cx.features or cx.choices.chance(0.1):
        return ()
    outlives = member_bounds(cx.dialect)
    traits = list(cx.world.traits)
    return tuple(
        Generic(name, ((cx.choices.pick(traits),) if traits and cx.choices.chance(0.55) else ()) + outlives)
        for name in ("T", "U")[: 1 + cx.choices.chance(0.3)]
    )


def _carriers(cx: Context, generic: Generic) -> list[Type]:
    """The parameter that brings in a value of a type parameter, unless the function does without."""
    own = Parameter(generic.name)
    if cx.choices.chance(0.1):
        return []
    if cx.dialect.sums != "none" and cx.choices.chance(0.25):
        return [draw_sum(cx, including=[own])]
    return [_maybe_borrowed(cx, own) if generic.bounds else own]


def _maybe_borrowed(cx: Context, type: Type) -> Type:
    if cx.uses("mutation", 0.3):
        return Reference(type, mutable=True)
    return Reference(type) if cx.choices.chance(0.1) else type


def _parameter(cx: Context, type: Type) -> Binding:
    is_mutable = "mutation" in cx.features and not isinstance(type, Reference) and cx.choices.chance(0.5)
    name = cx.binding(type, "mut" if is_mutable else "")
    cx.bind(name)
    return name


def _draw_result(cx: Context) -> Type:
    forwarded = [trait for trait in cx.world.traits if cx.dialect.sums == "indexed" and cx.world.forwards(trait)]
    traits = [trait for trait in forwarded or cx.world.plain_traits() if cx.world.implementors(trait)]
    if traits and not cx.generics and cx.uses("impl trait", 0.7):
        trait = cx.choices.pick(traits)
        return Opaque(trait, indexed=cx.dialect.sums == "indexed" and cx.world.forwards(trait))
    if "question mark" in cx.features and cx.choices.chance(0.6):
        missing = [NONE_ERROR] if cx.dialect.none_error and cx.choices.chance(0.4) else []
        error = draw_simple(cx) if cx.dialect.sums == "none" else draw_sum(cx, 1, missing)
        drawn: Type = Named("Result", (cx.world.pool[0], error))
    else:
        drawn = cx.world.pool[0] if cx.choices.chance(0.4 + cx.weight("borrowed locals", 0.3)) else draw_type(cx)
        if cx.choices.chance(0.15):
            drawn = UNIT
    return drawn if cx.can_build(drawn) else UNIT


def _body(cx: Context, size: int) -> Expression:
    steps: Statements = ()
    with cx.reserving(cx.result):
        if cx.dialect.sums != "none" and cx.choices.chance(0.7 if cx.generics else 0.3):
            steps += statements.widening(cx, size)
        if any(generic.bounds for generic in cx.generics) and cx.choices.chance(0.8):
            steps += statements.keep(cx, calls.method_call(cx, 1))
        for more in cx.choices.many(lambda: statements.statement(cx, size // 2), 0, 2, 0.35):
            steps += more
    if type(cx.result) is Opaque and cx.result.indexed:  # It has a variant for each type that is returned.
        steps += statements.early_return(cx, size)
    if cx.result == UNIT:
        return Block(steps + observe_all(cx))
    return sequence(steps, expression(cx, cx.result, size))


def observe_all(cx: Context) -> Statements:
    return tuple(said for local in cx.live[:3] for said in statements.observe(cx, local))


def declare_main(cx: Context, size: int, opening: Statements = ()) -> None:
    """Call each function, a generic one at several instantiations, and print what comes back."""
    steps = opening
    with cx.scope():
        for more in cx.choices.many(
            lambda: statements.statement(cx, size // 2), 0 if cx.world.functions else 2, 4, 0.5
        ):
            steps += more
        for function in cx.world.functions:
            for _ in range(1 + cx.choices.chance(0.7 if function.generics else 0.2)):
                kept = statements.keep(cx, calls.call(cx, function, size // 2))
                steps += kept
                if kept and function.result != UNIT:
                    steps += statements.observe(cx, cx.live[0])
        steps += observe_all(cx)
    cx.world.declare(Function("main", body=Block(steps)))
