"""Chains of functions that return `enum impl Fault`, whose variants are inferred over the call graph."""

from typing import NamedTuple

from properties.programs.generator.context import Context
from properties.programs.model.terms import (
    NOTHING,
    WILDCARD,
    Arm,
    Binding,
    Block,
    Build,
    Call,
    Convert,
    Data,
    Expression,
    Form,
    Function,
    If,
    Impl,
    Match,
    Pattern,
    Statement,
    Trait,
    TypeArm,
    Variable,
    literal,
)
from properties.programs.model.types import BOOL, SELF, U8, UNIT, Named, Opaque, Reference, Sum, TraitMember, Type

ERRORS = (Named("Jam"), Named("Leak"), Named("Stall"))
_STEPS = ("feed", "heat", "press", "fold")
_N = Variable("n", U8)
_CODE = Function("code", (), (Binding("self", Reference(SELF)),), U8)
_ANY_FAULT = Opaque("Fault")


def _fallible(error: Type) -> Named:
    return Named("Result", (UNIT, error))


_RESULT = _fallible(Opaque("Fault", indexed=True))
_DONE = Build(_RESULT, "Ok", (Build(UNIT),))


def failing(error: Named, when: int) -> If:
    """`if n == 1 { Err(Jam)?; }`"""
    condition = Form(f"$ == {when}", (_N,), BOOL)
    return If(condition, Block((Form("$?", (Build(_RESULT, "Err", (Build(error),)),), UNIT),)), NOTHING)


def _call(name: str, argument: Expression = _N) -> Call:
    return Call(name, (), (argument,), _RESULT)


def _error(pattern: Pattern) -> Build:
    return Build(_RESULT, "Err", (pattern,))


class User(NamedTuple):
    """How a function depends on the errors below it: by naming some, or on the whole set if `is_closed`."""

    named: tuple[Named, ...] = ()
    is_closed: bool = False


class Chain:
    """Declares steps that raise errors and call one another, and then on request the functions that use them."""

    def __init__(self, cx: Context, *, is_upstream: bool = False) -> None:
        self.cx = cx
        self.is_upstream = is_upstream
        self.users: dict[str, User] = {}
        cx.world.items.append(Trait("Fault", (_CODE,)))
        for code, error in enumerate(ERRORS):
            impl = Impl(Named("Fault"), error, (_CODE._replace(body=literal(str(code), U8)),))
            cx.world.items += [Data(error.name), impl]
        steps = _STEPS[: cx.choices.between(1, len(_STEPS))]
        self.callees = {name: cx.choices.subset(steps, 0.35) for name in steps}
        self.raised = {name: cx.choices.subset(ERRORS, 0.3) for name in steps}
        for position, name in enumerate(steps):
            if not self.raised[name] and not set(self.callees[name]) & set(steps[:position]):
                self.raised[name].append(cx.choices.pick(ERRORS))
        self.errors = {name: self._reachable_errors(name) for name in steps}
        self.shown = {name: tuple(cx.choices.subset(self.errors[name], 0.15)) for name in steps}
        for name in steps:
            self._declare_step(name)

    def _reachable_errors(self, name: str) -> list[Named]:
        reached = [name]
        for caller in reached:
            reached += [callee for callee in self.callees[caller] if callee not in reached]
        return [error for error in ERRORS if any(error in self.raised[step] for step in reached)]

    def _declare(self, name: str, result: Type, body: Expression, user: User) -> None:
        self.users[name] = user
        self.cx.world.items.append(Function(name, (), (Binding(_N.name, U8),), result, body))

    def _declare_step(self, name: str) -> None:
        body: list[Statement] = [failing(error, self.cx.choices.below(3)) for error in self.raised[name]]
        for callee in self.callees[name]:
            forward = Form("$?", (_call(callee, Form("$ - 1", (_N,), U8)),), UNIT)
            body.append(If(Form("$ > 0", (_N,), BOOL), Block((forward,)), NOTHING))
        result = _fallible(Opaque("Fault", indexed=True, shown=self.shown[name]))
        self._declare(name, result, Block(tuple(body), _DONE, result), User(self.shown[name]))

    def declare_users(self) -> tuple[Statement, ...]:
        """Declare functions that handle, convert and report errors, and give the calls of them for `main`."""
        choices = self.cx.choices
        calls: list[Statement] = []
        for report in ("report", "audit")[: choices.between(1, 2)]:
            step = choices.pick(list(self.callees))
            if not self.is_upstream and choices.chance(0.4):
                step = self._declare_handler(f"{report}_retry", step)
            if not self.is_upstream and choices.chance(0.25):
                step = self._declare_converter(f"{report}_listed", step)
            self._declare_report(report, step)
            calls += [Call(report, (), (literal(str(n), U8),), UNIT) for n in choices.sample(range(4), 2)]
        return tuple(calls)

    def _declare_handler(self, name: str, callee: str) -> str:
        """Deal with one error, and pass on the rest."""
        handled = self.cx.choices.pick(self.errors[callee])
        rest = [error for error in self.errors[callee] if error != handled]
        if not rest:
            return callee
        other = self.cx.binding(TraitMember("Fault"))
        passed = Convert(Variable(other.name, other.type), _RESULT.arguments[1], "as-enum")
        arms = (
            Arm(_error(TypeArm(WILDCARD, (handled,))), Block((self.cx.say(),), _DONE, _RESULT)),
            Arm(_error(TypeArm(other, (_ANY_FAULT,))), Build(_RESULT, "Err", (passed,))),
            Arm(_DONE, _DONE),
        )
        self.errors[name] = rest
        self._declare(name, _RESULT, Match(_call(callee), arms, _RESULT), User((handled,)))
        return name

    def _declare_converter(self, name: str, callee: str) -> str:
        self.errors[name] = self.cx.choices.shuffled(self.errors[callee])
        result = _fallible(Sum(tuple(self.errors[name]), indexed=True))
        self._declare(name, result, Block((Form("$?", (_call(callee),), UNIT),), _DONE, result), User(is_closed=True))
        return name

    def _declare_report(self, name: str, callee: str) -> None:
        cx = self.cx
        visible = self.shown[callee] if self.is_upstream else self.errors[callee]
        named = tuple(cx.choices.subset(visible, 0.6))
        arms = [Arm(_DONE, cx.say()), *(Arm(_error(TypeArm(WILDCARD, (error,))), cx.say()) for error in named)]
        is_closed = not self.is_upstream and len(named) == len(visible)
        if not is_closed:
            other = cx.binding(TraitMember("Fault"))
            code = Call(_CODE.name, (other.type,), (Variable(other.name, other.type),), U8, "dot")
            arms.append(Arm(_error(TypeArm(other, (_ANY_FAULT,))), cx.say(code)))
        self._declare(name, UNIT, Match(_call(callee), tuple(arms)), User(named, is_closed))
