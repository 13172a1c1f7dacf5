"""Which members of a union one value can fit at once."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from semantics.model import types as ty
from semantics.model.types import HAS_OPAQUE, HAS_PARAM, Type
from semantics.rules.environment import Environment, elaborate, instantiate, trait_goals
from semantics.rules.names import IS_SIZED
from semantics.rules.sets import members
from semantics.rules.table import Table
from semantics.rules.traits.queries import implements

STRANGER = ty.Param("{another type}")
"""The type of a value that is no member itself, but implements a trait member or is a parameter's value."""

_PARAMETERS = (ty.Param, ty.Projection, ty.Opaque)
_GENERIC = HAS_PARAM | HAS_OPAQUE


def is_rigid(member: Type) -> bool:
    """Whether a member has a known constructor, unlike a trait or a parameter."""
    return type(member) is not ty.TraitMember and type(member) not in _PARAMETERS


def is_concrete(member: Type) -> bool:
    return is_rigid(member) and not member.flags & _GENERIC


def may_coincide(first: Type, second: Type) -> bool:
    """Whether some substitution could make two types one."""
    if first is second or not (first.flags | second.flags) & _GENERIC:
        return first is second
    table = Table()
    variables: dict[Type, Type] = {}

    def loosen(part: Type) -> Type | None:
        if type(part) is ty.Union:
            return table.fresh()
        return variables.setdefault(part, table.fresh()) if type(part) in _PARAMETERS else None

    return table.equate(ty.rewrite(first, _GENERIC, loosen), ty.rewrite(second, _GENERIC, loosen), [])


class Members:
    """The members of one union, and any `foreign` traits that its arms name."""

    def __init__(self, env: Environment, subject: Type, foreign: Sequence[Type]) -> None:
        self.env = env
        self.own = dict.fromkeys(members(subject))
        self.rigid = [member for member in self.own if is_rigid(member)]
        self.parameters = [member for member in self.own if type(member) in _PARAMETERS]
        self.traits = [member for member in (*self.own, *foreign) if type(member) is ty.TraitMember]
        self.generic_by_head: dict[object, list[Type]] = {}
        for member in self.rigid:
            if not is_concrete(member):
                self.generic_by_head.setdefault(member.head, []).append(member)
        implied = {each.name for trait in self.traits for each in elaborate(env.program, STRANGER, trait.bound)[1:]}
        self.derivable = [
            trait
            for trait in self.traits
            if trait.bound.name in implied
            or trait.bound.args
            or any(impl.generics.params for impl in env.program.impls_of(trait.bound.name))
        ]
        """The traits that could follow from others. Leaving the rest alone keeps a wide union quick."""

    def carriers(self) -> Iterator["Carrier"]:
        """Each type that a value may really have, as far as the members can tell."""
        for member in self.rigid:
            yield Carrier(self, member, self.env)
        if self.env.dialect.overlap == "closed":
            yield from self._implementers()
        if len(self.rigid) < len(self.own):
            yield Carrier(self, STRANGER, self.env.assuming([(STRANGER, IS_SIZED)]))

    def _implementers(self) -> Iterator["Carrier"]:
        seen = set(self.rigid)
        for trait in self.traits:
            for impl in self.env.program.impls_of(trait.bound.name) if trait in self.own else ():
                apart: dict[Type, Type] = {
                    param: ty.Param(f"{param.name} of {impl.name}")
                    for param in impl.generics.params
                    if type(param) is ty.Param
                }
                subject = instantiate(impl.subject, apart)
                if subject not in seen and type(subject) is not ty.Union:
                    seen.add(subject)
                    yield Carrier(self, subject, self.env.assuming(trait_goals(impl.generics.predicates, apart)))


class Carrier:
    """The values of a union that really have one type. They fit all that is `certain`, and perhaps the `possible`."""

    def __init__(self, union: Members, of_type: Type, env: Environment) -> None:
        self.union = union
        self.type = of_type
        self.env = env
        is_member = of_type in union.own
        self.certain = frozenset([of_type] * is_member + self._traits_of(of_type, env, union.traits))
        alike = union.generic_by_head.get(of_type.head, ()) if is_member else ()
        rigid = [other for other in alike if may_coincide(of_type, other)]
        traits = [trait for trait in union.traits if self._may_have(trait)]
        self.possible = {each: None for each in (*rigid, *union.parameters, *traits) if each not in self.certain}
        self._regions: dict[frozenset[Type], frozenset[Type] | None] = {}

    @staticmethod
    def _traits_of(subject: Type, env: Environment, traits: Sequence[ty.TraitMember]) -> list[Type]:
        return [trait for trait in traits if implements(env, subject, trait.bound)]

    def _may_have(self, trait: ty.TraitMember) -> bool:
        if self.env.dialect.overlap == "open" or self.type is STRANGER:
            return True
        impls = self.env.program.impls_of(trait.bound.name) if self.type.flags & _GENERIC else ()
        apart = {param: ty.Param(f"{param} of the impl") for impl in impls for param in impl.generics.params}
        values: dict[Type, Type] = {param: new for param, new in apart.items() if type(param) is ty.Param}
        return any(may_coincide(self.type, instantiate(impl.subject, values)) for impl in impls)

    def region(self, fitted: frozenset[Type], avoided: frozenset[Type]) -> frozenset[Type] | None:
        """All that some value fits, if one fits everything in `fitted` and nothing in `avoided`."""
        least = self._closure(fitted)
        if least is None or least & avoided:
            return None
        if self._is_inhabited(least):
            return least
        for extra in self.possible:
            larger = self._closure(fitted | {extra}) if extra not in avoided else None
            if larger is not None and not larger & avoided and self._is_inhabited(larger):
                return larger
        return None

    def _is_inhabited(self, region: frozenset[Type]) -> bool:
        if self.type is STRANGER and self.env.dialect.overlap == "closed" and region - self.certain:
            return any(member in region for member in self.union.parameters)
        return any(member in self.union.own for member in region)

    def _closure(self, fitted: frozenset[Type]) -> frozenset[Type] | None:
        """What fitting these members entails, or None if no value can."""
        if fitted not in self._regions:
            types = [member for member in fitted if type(member) is not ty.TraitMember]
            region = self.certain.union(fitted, *[self._traits_of(t, self.env, self.union.traits) for t in types])
            bounds = sorted((each.bound for each in region if type(each) is ty.TraitMember), key=lambda b: b.order)
            undecided = [trait for trait in self.union.derivable if trait not in region]
            for subject in (self.type, *types) if bounds and undecided else ():
                env = self.env.assuming([(subject, bound) for bound in bounds])
                region = region.union(self._traits_of(subject, env, undecided))
            is_possible = all(member in self.certain or member in self.possible for member in region)
            rigid = combinations(filter(is_rigid, types), 2)
            self._regions[fitted] = region if is_possible and all(may_coincide(*pair) for pair in rigid) else None
        return self._regions[fitted]
