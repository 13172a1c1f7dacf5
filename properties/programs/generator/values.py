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
    members,
    set_of,
)

BREAK = "loop { break % }"


def draw_literal(cx: Context, type: Type) -> Form:
    number = cx.choices.below(10)
    if type == BOOL:
        return literal("true" if number % 2 else "false", type)
    if type == CHAR:
        return literal(f"'{'abcdefghij'[number]}'", type)
    if type == TEXT:
        return literal(f'"{"abcdefghij"[number]}"', type)
    assert isinstance(type, Named)
    return literal(f"{number}{type.name}", type)


def leaf(cx: Context, wanted: Type, size: int = 0) -> Expression:
    """A variable, converted if need be, or else a new value."""
    fitting = [v for v in cx.live() if v.can_give and (v.type == wanted or cx.converts(v.type, wanted))]
    # Two functions' `impl Trait` are different types, however alike they are written.
    if fitting and not isinstance(wanted, Opaque) and (cx.choices.chance(0.85) or not cx.can_build(wanted)):
        value = cx.take(fitting[0] if cx.choices.chance(0.5) else cx.choices.pick(fitting))
        return value if value.type == wanted else convert(cx, value, wanted)
    return construct(cx, wanted, size)


def construct(cx: Context, wanted: Type, size: int) -> Expression:
    if wanted in (*INTEGERS, BOOL, CHAR, TEXT):
        return draw_literal(cx, wanted)
    match wanted:
        case Sum():
            return _inject(cx, wanted, size)
        case Opaque():
            return _hide(cx, wanted, size)
        case Reference(target, static):
            lent = None if static else cx.pick([v for v in cx.live() if v.is_lent and v.type == target])
            return borrow(lent.variable if lent else draw_literal(cx, target))._replace(type=wanted)
        case Named("Vec", (element,)):
            length = cx.choices.below(3) if cx.can_build(element, element) else 0
            return Form(f"vec![{', '.join('%' * length)}]", in_order(cx, [element] * length, size), wanted)
        case Named("Box", arguments):
            return Form("Box::new(%)", in_order(cx, arguments, size), wanted)
        case Named() | Variant() if shape := cx.pick([s for s in cx.world.shapes(wanted) if cx.can_build(*s.fields)]):
            return build(cx, wanted, shape, size)
    return give_up(wanted)


def build(cx: Context, type: Named | Variant, shape: Shape, size: int) -> Build:
    return Build(type, shape.name, in_order(cx, shape.fields, size), shape.labels)


def give_up(wanted: Type) -> Form:
    """What stands for a value that cannot be had, as when the only one of a parameter's type has been moved."""
    return literal("panic!()", wanted)


def in_order(cx: Context, types: Sequence[Type], size: int) -> tuple[Expression, ...]:
    """One expression of each type, with each leaving the later ones what they need."""
    made = []
    for position, type in enumerate(types):
        with cx.hiding(cx.reserved(*types[position + 1 :])):
            made.append(expressions.expression(cx, type, (size - 1) // len(types)))
    return tuple(made)


def _inject(cx: Context, wanted: Sum, size: int) -> Expression:
    possible = [at for at, member in enumerate(wanted.members) if cx.can_build(member)]
    if wanted.indexed and "indexes" not in cx.features:
        possible = [at for at in possible if cx.converts(wanted.members[at], wanted)]
    if not possible:
        return give_up(wanted)
    if cx.choices.chance(0.15) and (smaller := _smaller_sum(cx, wanted)):
        return convert(cx, expressions.expression(cx, smaller, size - 1), wanted)
    position = cx.choices.pick(possible)
    match member := wanted.members[position]:
        case Constant(number, base):
            return Convert(literal(f"{number}{base.name}", base), wanted, "become")
        case TraitMember(trait):
            member = cx.choices.pick(cx.world.implementors(trait))
    if _is_the_only_number(member, wanted) and cx.uses("inference", 0.4):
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
    match value:
        case Variable() | Call():
            return True
        case Convert(spelling=spelling):
            return spelling == "cast"
        case Block(tail=tail):
            return is_self_typed(cx, tail)
        case Form(template, (inner,)) if template == BREAK:
            return is_self_typed(cx, inner)
        case Form(template, parts, Named("Vec" | "Box")) if template.startswith(("vec", "Box")):
            return bool(parts) and all(is_self_typed(cx, part) for part in parts)
        case Form(template, _, type):
            return value != give_up(type) and not template.endswith("?") and len(members(type)) == 1
        case Build(type, variant, fields) if not variant or _infers_constructor(cx, type):
            arguments = enum_of(type).arguments
            return not arguments or (len(arguments) == len(fields) and all(is_self_typed(cx, f) for f in fields))
    return False


def _infers_constructor(cx: Context, type: Type) -> bool:
    reading = cx.dialect.variant_inference
    if isinstance(type, Variant):
        return reading in ("whole-body", "at-binding")
    return reading != "at-binding"
