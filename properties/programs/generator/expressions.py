"""An expression of a wanted type. Each form gives up with None where it does not apply."""

from collections.abc import Callable
from functools import lru_cache, partial

from properties.choices import Odds
from properties.programs.generator import calls, matches, operators, statements, values
from properties.programs.generator.context import Context, Local
from properties.programs.generator.types import draw_type
from properties.programs.model.terms import (
    Block,
    Build,
    Convert,
    Expression,
    Form,
    If,
    Let,
    Variable,
    borrow,
    sequence,
)
from properties.programs.model.types import (
    BOOL,
    NONE_ERROR,
    UNIT,
    Constant,
    Named,
    Reference,
    TraitMember,
    Type,
    Variant,
    can_be_written,
    enum_of,
    is_closed,
    is_copy,
    members,
)

_Form = Callable[[Context, Type, int], Expression | None]


def expression(cx: Context, wanted: Type, size: int) -> Expression:
    """An expression that checks where `wanted` is expected, with about `size` compound forms."""
    if size <= 0:
        return values.leaf(cx, wanted)
    forms = _forms(cx.features, matches.appeal(cx, wanted), bool(cx.world.functions))
    choices = cx.choices
    return (
        choices.part(choices.by(forms), cx, wanted, size)
        or choices.part(choices.by(forms), cx, wanted, size)
        or values.leaf(cx, wanted, size)
    )


@lru_cache(maxsize=64)
def _forms(features: frozenset[str], appeal_of_match: float, has_functions: bool) -> Odds[_Form]:
    return Odds(
        [
            (2, values.leaf),
            (appeal_of_match, matches.match_expression),
            (2 * ("pattern forms" in features), matches.matches_macro),
            (2, _block),
            (2 * has_functions, _call),
            (2 * ("traits" in features), lambda cx, wanted, size: calls.method_call(cx, size, wanted)),
            (1, _field),
            (1.5 * ("control flow" in features), _if),
            (0.7 * ("control flow" in features), _left_by_break),
            (4 * ("arithmetic" in features), operators.operation),
            (3 * ("standard traits" in features), _clone_or_compare),
            (5 * ("question mark" in features), _question_mark),
            (2 * ("closures" in features), _closure),
            (2 * ("closures" in features), _constructor_function),
            (4 * ("trait objects" in features), _trait_object),
            (5 * ("downcasts" in features), _downcast),
        ]
    )


def _block(cx: Context, wanted: Type, size: int) -> Expression:
    with cx.scope():
        with cx.reserving(wanted):
            first = statements.statement(cx, size // 2)
        return sequence(first, expression(cx, wanted, size - 1))


def _call(cx: Context, wanted: Type, size: int) -> Expression | None:
    function = cx.pick([f for f in cx.world.functions if f.result == wanted or not is_closed(f.result)])
    return calls.call(cx, function, size, wanted) if function and can_be_written(wanted) else None


def _if(cx: Context, wanted: Type, size: int) -> Expression:
    cx.used.add("control flow")
    with cx.reserving(wanted):
        condition = expression(cx, BOOL, size // 3)
    then, otherwise = cx.branches(partial(expression, cx, wanted), [(size - 1) // 2] * 2)
    return If(condition, then, otherwise, wanted)


def _left_by_break(cx: Context, wanted: Type, size: int) -> Expression:
    cx.used.add("control flow")
    return Form(values.BREAK, (expression(cx, wanted, size - 1),), wanted)


def _clone_or_compare(cx: Context, wanted: Type, size: int) -> Expression | None:
    live = [local for local in cx.live if not isinstance(local.type, Reference)]
    if local := cx.pick([v for v in live if v.type == wanted and cx.world.has_standard(wanted, "Clone")]):
        cx.used.add("standard traits")
        return Form("$.clone()", (local.variable,), wanted)
    local = cx.pick([v for v in live if wanted == BOOL and cx.world.has_standard(v.type, "PartialEq")])
    if local is None or cx.world.variants(local.type):
        return None
    cx.used.add("standard traits")
    with cx.hiding([local]):
        other = values.standalone(cx, expression(cx, local.type, size - 1))
    return Form(cx.choices.pick(("$ == $", "$ != $")), (local.place, other), BOOL)


def fields_of(cx: Context, local: Local) -> list[Form]:
    """The fields of a tuple, struct or variant that can be read without a move."""
    shapes = cx.world.shapes(local.type)
    if len(shapes) != 1 or (shapes[0].name and not isinstance(local.type, Variant)):
        return []
    _, fields, labels = shapes[0]
    named = zip(labels or range(len(fields)), fields, strict=True)
    return [Form(f"$.{label}", (local.variable,), type) for label, type in named if is_copy(type)]


def _field(cx: Context, wanted: Type, _: int) -> Expression | None:
    if not is_copy(wanted):
        return None
    return cx.pick([field for local in cx.live for field in fields_of(cx, local) if field.type == wanted])


def _question_mark(cx: Context, wanted: Type, size: int) -> Expression | None:
    if not (isinstance(cx.result, Named) and cx.result.name == "Result" and can_be_written(wanted)):
        return None
    error = cx.result.arguments[1]
    sources = [m for m in (*members(error), *cx.world.variants(error)) if not isinstance(m, TraitMember | Constant)]
    fallible = Named("Result", (wanted, cx.choices.pick([error, *(s for s in sources if cx.converts(s, error))])))
    if NONE_ERROR in members(error) and cx.choices.chance(0.6):
        fallible = Named("Option", (wanted,))
    if not cx.can_build(fallible):
        return None
    cx.used.add("question mark")
    template = "try!(%)" if cx.dialect.try_macro and cx.choices.chance(0.3) else "$?"
    return Form(template, (values.standalone(cx, expression(cx, fallible, size - 1), exactly=True),), wanted)


def _closure(cx: Context, wanted: Type, size: int) -> Expression | None:
    parameter = cx.binding(draw_type(cx, 1))
    if not (is_closed(wanted) and can_be_written(wanted) and cx.can_build(parameter.type)):
        return None
    cx.used.add("closures")
    outer, cx.result = cx.result, wanted
    with cx.scope(), cx.hiding(v for v in cx.live if v.is_mutable or not v.is_copy):
        cx.bind(parameter)
        body = expression(cx, wanted, size - 1)
    cx.result = outer
    closure = Form("|%: $| -> $ %", (parameter, parameter.type, wanted, Block((), body, wanted)), UNIT)
    return Form("(%)(%)", (closure, values.leaf(cx, parameter.type)), wanted)


def _constructor_function(cx: Context, wanted: Type, size: int) -> Expression | None:
    shape = cx.pick([s for s in cx.world.shapes(wanted) if s.name and len(s.fields) == 1 and not s.labels])
    if not (shape and isinstance(wanted, Named | Variant) and can_be_written(wanted) and cx.can_build(*shape.fields)):
        return None
    cx.used.add("closures")
    pointer = Form("fn(%) -> $", (*shape.fields, wanted), UNIT)
    name = cx.binding(UNIT)
    constructor: Expression = Build(wanted, shape.name)
    if cx.dialect.constructor_result_argument and not enum_of(wanted).arguments and cx.choices.chance(0.5):
        constructor = Form("%::<%>", (constructor, wanted), UNIT)
    let = Form("let %: % = %", (name, pointer, constructor), UNIT)
    call = Form("%(%)", (Variable(name.name, UNIT), expression(cx, shape.fields[0], size - 1)), wanted)
    return Block((let,), call, wanted)


def _trait_object(cx: Context, wanted: Type, _: int) -> Expression | None:
    traits = cx.world.plain_traits()
    pair = cx.pick([(v, t) for v in cx.live for t in traits if is_closed(v.type) and cx.world.has_impl(v.type, t)])
    if pair is None:
        return None
    local, trait = pair
    name = cx.binding(Reference(Named(f"dyn {trait}")))
    object = Local(name._replace(type=Reference(TraitMember(trait))))
    method = cx.pick([method for method in calls.dot_methods(cx, object) if method.result == wanted])
    if method is None:
        return None
    cx.used.add("trait objects")
    return sequence((Let(name, borrow(local.place), name.type),), calls.dot_call(cx, object, method))


def _downcast(cx: Context, wanted: Type, size: int) -> Expression | None:
    if not isinstance(wanted, Variant) or not cx.can_build(wanted.enum):
        return None
    cx.used.add("downcasts")
    if cx.choices.chance(0.25):
        whole = expression(cx, wanted.enum, size - 1)
    else:
        whole = Convert(values.standalone(cx, expression(cx, wanted, size - 1)), wanted.enum, "cast")
    return Form("$ as %", (values.standalone(cx, whole, exactly=True), wanted), wanted)
