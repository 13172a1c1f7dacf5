"""Introduction forms: values built from their parts, and the dialects' conversions."""

from collections.abc import Sequence

from properties.programs.generator import expressions
from properties.programs.generator.context import Context
from properties.programs.model.terms import (
    Block,
    Build,
    Call,
    Convert,
    Expression,
    Form,
    Let,
    Shape,
    Variable,
    borrow,
    literal,
)
from properties.programs.model.types import (
    BOOL,
    CHAR,
    DATA,
    INTEGERS,
    TEXT,
    Constant,
    Named,
    Opaque,
    Reference,
    Sum,
    TraitMember,
    Type,
    Variant,
    can_be_written,
    enum_of,
    is_closed,
    set_of,
)

BREAK = "loop { break % }"
_SPELLINGS: dict[Type, list[str]] = {
    BOOL: ["false", "true"] * 5,
    CHAR: [f"'{letter}'" for letter in "abcdefghij"],
    TEXT: [f'"{letter}"' for letter in "abcdefghij"],
    **{type: [f"{number}{type.name}" for number in range(10)] for type in INTEGERS},
}
_LITERALS = {type: [literal(text, type) for text in texts] for type, texts in _SPELLINGS.items()}


def draw_literal(cx: Context, type: Type) -> Form:
    return cx.choices.pick(_LITERALS[type])


def leaf(cx: Context, wanted: Type, size: int = 0) -> Expression:
    """A variable, converted if need be, or else a new value."""
    takes_others = type(wanted) is Sum or cx.dialect.variant_types
    fitting = cx.live and [
        v for v in cx.live if v.can_give and (v.type == wanted or (takes_others and cx.converts(v.type, wanted)))
    ]
    # Two functions' `impl Trait` are different types, however alike they are written.
    if fitting and type(wanted) is not Opaque and (cx.choices.chance(0.85) or not cx.can_build(wanted)):
        value = cx.take(fitting[0] if cx.choices.chance(0.5) else cx.choices.pick(fitting))
        return value if value.type == wanted else convert(cx, value, wanted)
    return construct(cx, wanted, size)


def construct(cx: Context, wanted: Type, size: int) -> Expression:
    if type(wanted) is Sum:
        return _inject(cx, wanted, size)
    if wanted in _LITERALS:
        return draw_literal(cx, wanted)
    if (shapes := cx.world.shapes(wanted)) and isinstance(wanted, DATA):
        shape = cx.pick(shapes if is_closed(wanted) else [shape for shape in shapes if cx.can_build(*shape.fields)])
        return build(cx, wanted, shape, size) if shape else give_up(wanted)
    match wanted:
        case Opaque():
            return _hide(cx, wanted, size)
        case Reference(target, static):
            lent = None if static else cx.pick([v for v in cx.live if v.is_lent and v.type == target])
            return borrow(lent.variable if lent else draw_literal(cx, target))._replace(type=wanted)
        case Named("Vec", (element,)):
            length = cx.choices.below(3) if cx.can_build(element, element) else 0
            return Form(f"vec![{', '.join('%' * length)}]", in_order(cx, [element] * length, size), wanted)
        case Named("Box", arguments):
            return Form("Box::new(%)", in_order(cx, arguments, size), wanted)
    return give_up(wanted)


def build(cx: Context, type: Named | Variant, shape: Shape, size: int) -> Build:
    return Build(type, shape.name, in_order(cx, shape.fields, size) if shape.fields else (), shape.labels)


def give_up(wanted: Type) -> Form:
    """What stands for a value that cannot be had, as when the only one of a parameter's type has been moved."""
    return literal("panic!()", wanted)


def in_order(cx: Context, types: Sequence[Type], size: int) -> tuple[Expression, ...]:
    """One expression of each type, with each leaving the later ones what they need."""
    made = []
    for position, type in enumerate(types):
        with cx.reserving(*types[position + 1 :]):
            made.append(expressions.expression(cx, type, (size - 1) // len(types)))
    return tuple(made)


def _inject(cx: Context, wanted: Sum, size: int) -> Expression:
    possible: Sequence[int] = range(len(wanted.members))
    if not is_closed(wanted):
        possible = [at for at in possible if cx.can_build(wanted.members[at])]
    if wanted.indexed and "indexes" not in cx.features:
        possible = [at for at in possible if cx.converts(wanted.members[at], wanted)]
    if not possible:
        return give_up(wanted)
    if cx.choices.chance(0.15) and (smaller := _smaller_sum(cx, wanted)):
        return convert(cx, expressions.expression(cx, smaller, size - 1), wanted)
    position = cx.choices.pick(possible)
    member = wanted.members[position]
    if type(member) is Constant:
        return Convert(literal(f"{member.value}{member.base.name}", member.base), wanted, "become")
    if type(member) is TraitMember:
        member = cx.choices.pick(cx.world.implementors(member.trait))
    if "inference" in cx.features and _is_the_only_number(member, wanted) and cx.uses("inference", 0.4):
        return Convert(literal(str(cx.choices.below(10)), member), wanted, cx.dialect.conversion)
    value = expressions.expression(cx, member, size - 1)
    if wanted.indexed and (cx.uses("indexes", 0.5) or not cx.converts(member, wanted)):
        return Convert(standalone(cx, value), wanted, "cast" if cx.choices.chance(0.3) else "as-enum", position)
    return convert(cx, value, wanted)


def _is_the_only_number(member: Type, sum: Sum) -> bool:
    """Whether a literal with no suffix has no other place to go."""
    possible = [other for other in sum.members if other in INTEGERS or not isinstance(other, Named | Reference)]
    return member in INTEGERS and possible == [member]


def _smaller_sum(cx: Context, wanted: Sum) -> Type | None:
    parts = cx.choices.sample(wanted.members, 2)
    smaller = Sum(tuple(parts), indexed=True) if wanted.indexed else set_of(parts)
    return smaller if cx.converts(smaller, wanted) and cx.can_build(smaller) and can_be_written(smaller) else None


def _hide(cx: Context, wanted: Opaque, size: int) -> Expression:
    implementors = cx.world.implementors(wanted.trait)
    if cx.dialect.conversion == "implicit" or not cx.world.forwards(wanted.trait):
        return standalone(cx, expressions.expression(cx, implementors[0], size - 1), exactly=True)
    return convert(cx, expressions.expression(cx, cx.choices.pick(implementors), size - 1), wanted)


def convert(cx: Context, value: Expression, target: Type) -> Convert:
    """Convert a value in one of the dialect's spellings."""
    cx.used.add("conversions")
    value = standalone(cx, value)
    can_cast = cx.dialect.conversion != "become" and not isinstance(target, Opaque)
    return Convert(value, target, "cast" if can_cast and cx.choices.chance(0.2) else cx.dialect.conversion)


def standalone(cx: Context, value: Expression, *, exactly: bool = False) -> Expression:
    """The value in a form that has its type where none is expected. `exactly` rules out any variant of that type."""
    if is_self_typed(cx, value) and not (exactly and cx.world.variants(value.type)):
        return value
    name = cx.binding(value.type)
    return Block((Let(name, value, value.type),), Variable(name.name, value.type), value.type)


def is_self_typed(cx: Context, value: object) -> bool:
    """Whether inference gives the expression its type with no help from around it."""
    if type(value) in (Variable, Call):
        return True
    match value:
        case Convert():
            return value.spelling == "cast"
        case Block():
            return is_self_typed(cx, value.tail)
        case Form() if not value.parts:
            return value.template not in ("panic!()", "vec![]") and type(value.type) is not Sum
        case Form(template, (inner,)) if template == BREAK:
            return is_self_typed(cx, inner)
        case Form(template, parts, Named("Vec" | "Box")) if template.startswith(("vec", "Box")):
            return all(is_self_typed(cx, part) for part in parts)
        case Form():
            return not value.template.endswith("?") and type(value.type) is not Sum
        case Build() if not value.variant or _infers_constructor(cx, value.type):
            arguments, fields = enum_of(value.type).arguments, value.fields
            return not arguments or (len(arguments) == len(fields) and all(is_self_typed(cx, f) for f in fields))
    return False


def _infers_constructor(cx: Context, type: Type) -> bool:
    reading = cx.dialect.variant_inference
    if isinstance(type, Variant):
        return reading in ("whole-body", "at-binding")
    return reading != "at-binding"
