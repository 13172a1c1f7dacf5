"""Putting questions about one generic item to Z3, under its bounds."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import TypeVar

from semantics.model import judgments as j
from semantics.model import types as ty
from semantics.model.declarations import Generics, Program
from semantics.model.patterns import Wildcard
from semantics.model.printing import SOURCE_BUDGET, show_type
from semantics.model.types import Type
from semantics.rules.names import FN_TRAITS, IS_SIZED
from solver.decide import decide
from solver.decision import Decision

_Item = TypeVar("_Item")
_LIFETIMES = ty.HAS_LIFETIME | ty.HAS_ERASED


def with_lifetimes(term: Type, lifetime: Type) -> Type:
    return ty.rewrite(term, _LIFETIMES, lambda part: lifetime if type(part) is ty.Lifetime else None)


def lasting(term: Type) -> Type:
    """A type with each lifetime made `'static`. Two types share a tag just when this makes them equal."""
    return with_lifetimes(term, ty.STATIC)


def has_lifetime(term: Type) -> bool:
    return bool(term.flags & _LIFETIMES)


def parameters_in(*terms: Type) -> list[Type]:
    return [part for part in ty.subterms(*terms) if type(part) is ty.Param]


def all_of(*formulas: j.Formula) -> j.Formula:
    return j.And(formulas)


def inhabited(term: Type) -> j.Formula:
    return j.Useful(lasting(term), (Wildcard(),))


def spell(term: Type) -> str:
    """A type as an argument is written. A bare trait is a type only inside a union."""

    def enclosed(part: Type, is_member: bool) -> Type:
        if type(part) is ty.TraitMember:
            return part if is_member else ty.Union((part, ty.NEVER))
        return part.with_args(tuple([enclosed(arg, type(part) is ty.Union) for arg in part.args]))

    return show_type(enclosed(term, False), SOURCE_BUDGET)


def replace_types(term: Type, replacements: Mapping[Type, Type]) -> Type:
    return replacements.get(term) or term.with_args(tuple([replace_types(arg, replacements) for arg in term.args]))


def made_up(decision: Decision) -> list[Type]:
    """The types that Z3 declared for a witness, which the program does not have."""
    return [ty.Adt(name) for name in re.findall(r"(?m)^(?:struct|enum) (\w+)", decision.declarations)]


def callable_bounds(generics: Generics) -> dict[Type, ty.Bound]:
    """The `Fn` bound of each parameter that has one."""
    bounds = [each for each in generics.predicates if type(each) is j.Implements and type(each.subject) is ty.Param]
    return {each.subject: each.bound for each in bounds if each.bound.name in FN_TRAITS}


class Questions:
    """The variables are the item's type and const parameters, and any that `variable` has added.

    A parameter that only stands for a closure is left out unless it is among the `needed` types, as some closure
    meets any `Fn` bound.
    """

    def __init__(self, program: Program, generics: Generics, timeout: float, needed: Iterable[Type]) -> None:
        self.program = program
        self.generics = generics
        self.timeout = timeout
        closures = set(callable_bounds(generics)).difference(parameters_in(*needed))
        self.params = [param for param in generics.params if type(param) is ty.Param and param not in closures]
        self.bounds = [
            j.Implements(lasting(each.subject), each.bound.with_args(lasting(each.bound).args))
            for each in generics.predicates
            if type(each) is j.Implements and closures.isdisjoint(parameters_in(each.subject, each.bound))
        ]
        own = [ty.Bound(trait.name) for trait in program.traits if len(trait.generics.params) == 1]
        self.traits = [ty.TraitMember(each) for each in (IS_SIZED, *own) if program.dialect.trait_members]
        """The trait members that a parameter may hold. Whatever overlap another could cause, `Sized` can too."""
        self.doubts: dict[str, None] = {}
        """Why some questions got no answer."""

    def variable(self, name: str) -> Type:
        """A variable that is none of the item's."""
        while ty.Param(name) in self.generics.params:
            name += "_"
        return ty.Param(name)

    def decide(self, formula: j.Formula, extra: Sequence[Type] = ()) -> Decision:
        """Whether some instantiation meets the bounds and the formula. `extra` are more type variables."""
        bounds = (*self.bounds, *[j.Implements(variable, IS_SIZED) for variable in extra])
        generics = Generics((*self.params, *extra), bounds, const_types=self.generics.const_types)
        return self.decide_under(generics, formula)

    def decide_under(self, generics: Generics, formula: j.Formula) -> Decision:
        # A variable ranges over the trait members that the judgment mentions.
        formula = all_of(formula, *[j.Equal(trait, trait) for trait in self.traits[:1]])
        decision = decide(j.Judgment("exists", generics, formula), self.program, timeout=self.timeout)
        if decision.verdict in ("unknown", "bounded"):
            self.doubts[decision.reason or decision.bound] = None
        return decision

    def doubt(self, reason: str) -> Decision:
        self.doubts[reason] = None
        return Decision("unknown", reason=reason)

    def example(self, formula: j.Formula, extra: Sequence[Type] = ()) -> Decision | None:
        """An instantiation for which a formula holds, if Z3 finds one."""
        decision = self.decide(formula, extra)
        return decision if decision.verdict == "proved" else None

    def usable_example(self, formula: j.Formula, extra: Sequence[Type] = ()) -> Decision | None:
        """The same, and if possible an everyday one."""
        kinds = dict.fromkeys([True, not self.traits])
        tries = [*[all_of(formula, self.everyday(allows_traits=not is_plain)) for is_plain in kinds], formula]
        return next(filter(None, (self.example(each, extra) for each in tries)), None)

    def everyday(self, *, allows_traits: bool = False) -> j.Formula:
        """Each type parameter has values, and holds no trait member."""
        types = [param for param in self.params if param not in self.generics.const_types]
        plain = [j.Not(j.Equal(ty.Union((param, trait)), param)) for param in types for trait in self.traits]
        return all_of(*map(inhabited, types), *[] if allows_traits else plain)

    def culprit(
        self, suspects: Sequence[_Item], ask: Callable[[Sequence[_Item]], j.Formula], extra: Sequence[Type] = ()
    ) -> _Item | None:
        """One suspect of which `ask` can hold. Asked of several it means any of them, so halving finds one."""
        for kind in (self.everyday(), all_of()) if suspects else ():
            if self.example(all_of(ask(suspects), kind), extra):
                while len(suspects) > 1:
                    first, second = suspects[: len(suspects) // 2], suspects[len(suspects) // 2 :]
                    suspects = first if self.example(all_of(ask(first), kind), extra) else second
                return suspects[0]
        return None

    def witness(self, decision: Decision) -> dict[Type, Type]:
        return {param: value for param, value in (decision.witness or {}).items() if param in self.params}


def spell_witness(values: dict[Type, Type]) -> dict[str, str]:
    return {spell(param): spell(value) for param, value in values.items()}
