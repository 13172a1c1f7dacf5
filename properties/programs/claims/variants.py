"""Casts between an enum and its variants. Each program prints the same facts twice, by two routes."""

from collections.abc import Callable

from properties.choices import Choices
from properties.programs.cases import measure
from properties.programs.claims.behaviour import run
from properties.programs.generator import untagged, values
from properties.programs.generator.context import Context, Local
from properties.programs.generator.expressions import expression, fields_of
from properties.programs.generator.features import Profile
from properties.programs.generator.programs import start
from properties.programs.generator.types import draw_type
from properties.programs.model.program import Program
from properties.programs.model.terms import (
    WILDCARD,
    Arm,
    Binding,
    Block,
    Build,
    Convert,
    Expression,
    Form,
    Function,
    Let,
    Match,
    Print,
    Statement,
    Variable,
    borrow,
    size_of,
)
from properties.programs.model.types import TEXT, Named, Type, Variant, is_printable
from properties.stating import HOLDS, Cases, Fails, Missed, Outcome, Property
from semantics.dialects import Dialect

_NO_OTHER_OUTPUT = Profile(always=("containers",), never=("downcasts", "arithmetic", "destructors"), rarity=0.5)


def _scripts(write: Callable[[Context], list[Statement]]) -> Cases[Program]:
    """Programs whose `main` comes from `write`. An edit could make one say something else, so only choices shrink."""

    def draw(choices: Choices, dialect: Dialect) -> Program:
        cx = start(choices, dialect, _NO_OTHER_OUTPUT)
        cx.world.declare(Function("main", body=Block(tuple(write(cx)))))
        return Program(tuple(cx.world.items), features=frozenset(cx.used)).pruned()

    return Cases(draw, measure, shrink_tries=150)


def _draw_variant(cx: Context) -> Variant:
    drawn = draw_type(cx)
    enums = [
        type
        for type in (drawn.enum if isinstance(drawn, Variant) else drawn, *cx.world.pool)
        if cx.world.variants(type)
    ]
    return cx.choices.pick(cx.world.variants(enums[0]))


def _named(cx: Context, script: list[Statement], value: Expression, type: Type) -> Variable:
    name = cx.binding(type)
    script.append(Let(name, value, type))
    return Variable(name.name, type)


def _pattern(cx: Context, variant: Variant) -> Build:
    (shape,) = cx.world.shapes(variant)
    return Build(variant.enum, shape.name, (WILDCARD,) * len(shape.fields), shape.labels)


DOWNCAST_EXACT = Property(
    "downcast-exact",
    "A tagged enum's downcast panics just when the variant differs",
    'variant-cast, "Conversions"',
    lambda dialect: dialect.downcasts,
)


def _downcast_after_a_match(cx: Context) -> list[Statement]:
    script: list[Statement] = []
    variant = _draw_variant(cx)
    whole = _named(cx, script, expression(cx, variant.enum, 2), variant.enum)
    same, differs = (Form(f'println!("{word}")', (), WILDCARD.type) for word in ("same", "differs"))
    script.append(Match(whole, (Arm(_pattern(cx, variant), same), Arm(WILDCARD, differs))))
    _named(cx, script, Form("$ as %", (whole, variant), variant), variant)
    return script


@DOWNCAST_EXACT.test(_scripts(_downcast_after_a_match), examples=150)
def _panics_just_when_it_differs(program: Program, dialect: Dialect) -> Outcome:
    ran = run(program.text, dialect)
    if not ran.stdout.endswith(("same\n", "differs\n")):
        return Missed(ran.outcome)
    if ran.outcome == ("ok" if ran.stdout.endswith("same\n") else "panic"):
        return HOLDS
    return Fails("the downcast and the match disagree", lambda: ran.counterexample("it panics just after `differs`"))


SAME_REPRESENTATION = Property(
    "same-representation",
    "An upcast changes neither bytes nor discriminant",
    'variant-cast, "Representation", and variant-infer, "Reference-level explanation"',
    lambda dialect: dialect.variant_types,
)
_UPCAST = Form('println!("upcast")', (), WILDCARD.type)


def _layout_of(value: Variable) -> list[Statement]:
    discriminant = Form('format!("{:?}", std::mem::discriminant(%))', (borrow(value),), TEXT)
    alignment = Form("std::mem::align_of::<%>()", (value.type,), Named("usize"))
    return [Print(0, fact) for fact in (size_of(value.type), alignment, discriminant)]


def _tagged_before_and_after(cx: Context) -> list[Statement]:
    script: list[Statement] = []
    variant = _draw_variant(cx)
    part = _named(cx, script, values.construct(cx, variant, 0), variant)
    fields = [field for field in fields_of(cx, Local(Binding(part.name, variant))) if is_printable(field.type)]
    script += [*_layout_of(part), *(Print(0, field) for field in fields), _UPCAST]
    whole = _named(cx, script, values.convert(cx, part, variant.enum), variant.enum)
    (shape,) = cx.world.shapes(variant)
    names = tuple(cx.binding(type) if is_printable(type) else WILDCARD for type in shape.fields)
    said = Block(tuple(Print(0, Variable(name.name, name.type)) for name in names if name != WILDCARD))
    arms = (Arm(_pattern(cx, variant)._replace(fields=names), said), Arm(WILDCARD, Print(1)))
    return [*script, *_layout_of(whole), Match(whole, arms)]


def _untagged_before_and_after(cx: Context) -> list[Statement]:
    """Safe code cannot see bytes, but another variant of an untagged enum can."""
    script: list[Statement] = []
    widest, *others = untagged.declare_untagged_enum(cx)
    value, other = untagged.draw_untagged_value(cx, widest), cx.choices.pick(others)
    script += untagged.reinterpret(cx, _named(cx, script, value, value.type), other)
    script.append(_UPCAST)
    upcast = Convert(_named(cx, script, value, value.type), untagged.WORD, "implicit")
    script += untagged.reinterpret(cx, _named(cx, script, upcast, untagged.WORD), other)
    return [statement._replace(label=0) if isinstance(statement, Print) else statement for statement in script]


@SAME_REPRESENTATION.test(_scripts(_untagged_before_and_after), examples=40, where=lambda d: d.untagged_enums)
@SAME_REPRESENTATION.test(_scripts(_tagged_before_and_after), examples=80)
def _looks_the_same(program: Program, dialect: Dialect) -> Outcome:
    ran = run(program.text, dialect)
    before, upcast, after = ran.stdout.partition("upcast\n")
    if not upcast:
        return Missed(ran.outcome)
    if before == after and ran.outcome == "ok":
        return HOLDS
    return Fails("the upcast shows", lambda: ran.counterexample("it prints the same before and after `upcast`"))
