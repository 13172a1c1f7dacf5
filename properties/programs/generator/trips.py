"""One value's trip through generic code: into a sum, perhaps into a wider one, and out by an arm."""

from typing import NamedTuple

from properties.choices import Choices
from properties.programs.generator import values
from properties.programs.generator.context import Context
from properties.programs.generator.features import NEED_IMPLS, Profile
from properties.programs.generator.patterns import Patterns
from properties.programs.generator.programs import start
from properties.programs.generator.types import draw_simple, draw_sum, draw_type
from properties.programs.generator.world import member_bounds
from properties.programs.model.program import Program
from properties.programs.model.terms import (
    Arm,
    Binding,
    Block,
    Build,
    Call,
    Convert,
    Expression,
    Function,
    Generic,
    Let,
    Match,
    Pattern,
    Statement,
    TypeArm,
    Variable,
)
from properties.programs.model.types import UNIT, Parameter, Type, instantiate, is_closed, members, set_of
from properties.programs.shrinking.naming import renamed
from semantics.dialects import Dialect

_BY_TYPE_ALONE = Profile(
    never=(*NEED_IMPLS, "indexes", "const members", "borrowed locals", "question mark", "pattern forms"), rarity=0.7
)


class Trip(NamedTuple):
    """A value of the type `held` comes in as the member `written`, and meets arms that each print their position."""

    program: Program
    written: Type
    held: Type
    patterns: tuple[Pattern, ...]
    instance: tuple[tuple[str, Type], ...]

    @property
    def text(self) -> str:
        return self.program.text

    def own_arm(self) -> int | None:
        """The first arm that takes the member as it is written, unless that is a default arm."""
        for position, pattern in enumerate(self.patterns):
            if isinstance(pattern, Binding):
                break
            named, is_region = _named(pattern), isinstance(pattern, TypeArm) and pattern.is_region
            if named == (self.written,) if is_region else self.written in named:
                return position
        return None

    def first_fitting_arm(self) -> int:
        """The first arm whose type, after substitution, has the value's type as a member."""
        return next(
            position
            for position, pattern in enumerate(self.patterns)
            if isinstance(pattern, Binding)
            or any(self.held in members(instantiate(type, dict(self.instance))) for type in _named(pattern))
        )


def _named(pattern: Pattern) -> tuple[Type, ...]:
    return pattern.members if isinstance(pattern, TypeArm) else (pattern.type,) if isinstance(pattern, Build) else ()


def draw_trip(choices: Choices, dialect: Dialect) -> Trip:
    cx = start(choices, dialect, _BY_TYPE_ALONE)
    outlives = member_bounds(dialect)
    generics = cx.generics = tuple(Generic(name, outlives) for name in ("T", "U")[: choices.between(1, 2)])
    sums = [draw_sum(cx, including=[Parameter(generic.name) for generic in generics])]
    if choices.chance(0.3):
        sums.append(draw_sum(cx, including=members(sums[0])))
    written = choices.pick(members(sums[0]))
    patterns = tuple(Patterns(cx).cover(sums[-1], depth=1))
    cx.world.declare(_route(cx, written, sums, patterns))

    cx.generics, cx.favourites = (), []
    instance = _draw_instance(cx, generics, members(sums[-1]))
    passed = instantiate(written, instance)
    held = choices.pick(members(passed)) if dialect.sums == "set" else passed
    value = values.construct(cx, held, 0)
    argument = value if held == passed else values.convert(cx, value, passed)
    cx.world.declare(Function("main", body=Block((Call("route", tuple(instance.values()), (argument,), UNIT),))))
    program = Program(tuple(cx.world.items), features=frozenset(cx.used)).pruned()
    return Trip(renamed(program), _entered_as(written, sums, dialect), held, patterns, tuple(instance.items()))


def _entered_as(written: Type, sums: list[Type], dialect: Dialect) -> Type:
    """The member of the last sum that the value comes in as: an enum that is a variant of the next goes in whole."""
    is_assigned_whole = dialect.both_coercions == "assign" and len(sums) > 1 and sums[0] in members(sums[-1])
    return sums[0] if is_assigned_whole else written


def _route(cx: Context, written: Type, sums: list[Type], patterns: tuple[Pattern, ...]) -> Function:
    parameter = cx.binding(written)
    value: Expression = Variable(parameter.name, written)
    lets: list[Statement] = []
    for sum in sums:
        name = cx.binding(sum)
        lets.append(Let(name, Convert(value, sum, cx.dialect.conversion), sum))
        value = Variable(name.name, sum)
    arms = tuple(Arm(pattern, cx.say()) for pattern in patterns)
    return Function("route", cx.generics, (parameter,), UNIT, Block(tuple(lets), Match(value, arms)))


def _draw_instance(cx: Context, generics: tuple[Generic, ...], beside: tuple[Type, ...]) -> dict[str, Type]:
    instance: dict[str, Type] = {}
    for generic in generics:
        near = [*filter(is_closed, beside), *instance.values()]
        argument = cx.choices.pick(near) if near and cx.choices.chance(0.6) else draw_type(cx)
        if cx.dialect.sums == "set" and cx.choices.chance(0.25):
            argument = set_of([argument, draw_simple(cx)])
        instance[generic.name] = argument
    return instance
