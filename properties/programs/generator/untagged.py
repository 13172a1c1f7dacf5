"""`#[repr(union)]` enums, whose values are built as one variant and read as another."""

from properties.programs.generator.context import Context
from properties.programs.model.terms import (
    Binding,
    Build,
    Data,
    Expression,
    Form,
    Let,
    Shape,
    Statement,
    Variable,
    literal,
    size_of,
)
from properties.programs.model.types import BOOL, CHAR, I64, U8, U32, Named, Type, Variant

WORD = Named("Word")
_SIZES: dict[Type, int] = {U8: 1, Named("u16"): 2, U32: 4, I64: 8, BOOL: 1, CHAR: 4}


def declare_untagged_enum(cx: Context) -> list[Shape]:
    """Declare `Word` and give its variants, those with the most bytes first."""
    weighted = [(1 if type in (BOOL, CHAR) else 4, type) for type in _SIZES]
    shapes = [
        Shape(name, tuple(cx.choices.many(lambda: cx.choices.weighted(weighted), 1, 3, 0.4)))
        for name in ("Whole", "Low", "Parts")[: cx.choices.between(2, 3)]
    ]
    cx.world.declare(Data(WORD.name, tuple(shapes), attribute="repr(union)"))
    return sorted(shapes, key=lambda shape: -sum(_SIZES[field] for field in shape.fields))


def draw_untagged_value(cx: Context, shape: Shape) -> Build:
    def field(type: Type) -> Form:
        if type in (BOOL, CHAR):
            return literal("true" if type == BOOL else "'a'", type)
        return literal(str(cx.choices.below(1 << min(8 * _SIZES[type] - 1, 31))), type)

    return Build(Variant(WORD, shape.name), shape.name, tuple(map(field, shape.fields)))


def reinterpret(cx: Context, value: Expression, shape: Shape) -> tuple[Statement, ...]:
    """Cast the value to a variant, and print that variant's fields."""
    name = cx.binding(Variant(WORD, shape.name))
    cast = Form("unsafe { $ as % }", (value, name.type), name.type)
    fields = (Form(f"$.{at}", (Variable(name.name, name.type),), type) for at, type in enumerate(shape.fields))
    return (Let(name, cast, name.type, written=False), *map(cx.say, fields))


def use_untagged_enum(cx: Context) -> tuple[Statement, ...]:
    shapes = declare_untagged_enum(cx)
    value = draw_untagged_value(cx, cx.choices.pick(shapes) if cx.choices.chance(0.2) else shapes[0])
    name: Binding = cx.binding(value.type if cx.choices.chance(0.3) else WORD)
    read = reinterpret(cx, Variable(name.name, name.type), cx.choices.pick(shapes))
    return (cx.say(size_of(name.type)), Let(name, value, name.type), *read)
