"""The bounds that need no impl: those that are assumed, those that a type carries, and their supertraits."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from semantics.model import types as ty
from semantics.model.judgments import Implements, Predicate
from semantics.model.types import AssociatedEquals, Bound, Type

if TYPE_CHECKING:
    from solver.encoding.encoder import Encoder

Goal = tuple[Type, Bound]


def substituted(bound: Bound, values: Mapping[Type, Type]) -> Bound:
    return bound.with_args(ty.substitute(bound, values).args)


def equating(bound: Bound, associated: Mapping[str, Type]) -> Bound:
    """The trait of `bound`, with just these values for associated types."""
    return bound.with_args((*bound.trait_args, *[AssociatedEquals(k, (v,)) for k, v in sorted(associated.items())]))


def for_part(bound: Bound, following: Sequence[int], part: Type) -> Bound:
    """A bound on a whole as one on a part, which takes the place of the arguments at `following`."""
    return bound.with_args(tuple([part if at in following else arg for at, arg in enumerate(bound.args)]))


class Bounds:
    """Nothing here is normalized, as resolving a projection may need these very bounds."""

    def __init__(self, cx: "Encoder") -> None:
        self.cx = cx

    def arguments(self, subject: Type, bound: Bound) -> dict[Type, Type]:
        """What a trait's parameters stand for, `Self` first."""
        params = self.cx.program.trait(bound.name).generics.params
        return dict(zip(params, (subject, *bound.trait_args), strict=False))

    def parents(self, subject: Type, bound: Bound) -> list[Bound]:
        values = self.arguments(subject, bound)
        return [substituted(parent, values) for parent in self.cx.program.trait(bound.name).supertraits]

    def implied(self, subject: Type, bound: Bound) -> list[Bound]:
        """A bound and all its supertraits, each with the equalities that are about its own associated types."""
        found: dict[Bound, None] = {}
        pending: list[tuple[Bound, frozenset[str]]] = [(bound, frozenset())]
        seen = {bound}
        for current, below in pending:
            declared = self.cx.program.trait(current.name).associated_types
            own = {name: value for name, value in current.associated.items() if name in declared}
            others = {name: value for name, value in current.associated.items() if name not in declared}
            found[equating(current, own)] = None
            for written in self.parents(subject, current):
                parent = equating(written, others | written.associated)
                if parent not in seen and parent.name not in below:
                    seen.add(parent)
                    pending.append((parent, below | {current.name}))
        return list(found)

    def assumed(self, subject: Type, trait: str) -> list[Goal]:
        """The assumptions about a trait that may be about `subject`."""
        if not self.cx.assumed and not isinstance(subject, _CARRYING):
            return []
        return self._assumptions.get(trait, []) + self._closure(self._carried(subject)).get(trait, [])

    @cached_property
    def _assumptions(self) -> dict[str, list[Goal]]:
        return self._closure(_goals(self.cx.assumed, {}))

    def _closure(self, goals: Iterable[Goal]) -> dict[str, list[Goal]]:
        merged: dict[Goal, dict[str, Type]] = {}
        for subject, bound in [goal for given in goals for goal in (given, *self._of_associated_types(*given))]:
            for each in self.implied(subject, bound):
                merged.setdefault((subject, each.trait), {}).update(each.associated)
        by_trait: dict[str, list[Goal]] = {}
        for (subject, trait), associated in merged.items():
            by_trait.setdefault(trait.name, []).append((subject, equating(trait, associated)))
        return by_trait

    def _of_associated_types(self, subject: Type, bound: Bound) -> list[Goal]:
        """What a supertrait such as `Iterator<Item: Clone>` adds to a bound."""
        return [
            goal
            for each in self.implied(subject, bound)
            for goal in _goals(self.cx.program.trait(each.name).implied, self.arguments(subject, each))
        ]

    def _carried(self, subject: Type) -> list[Goal]:
        program = self.cx.program
        match subject:
            case ty.Dyn(bounds):
                return [(subject, bound) for bound in bounds]
            case ty.TraitMember(bound):
                return [(subject, bound)]
            case ty.Overlap(parts):
                return [(subject, part.bound) for part in parts if type(part) is ty.TraitMember]
            case ty.Opaque(name, args):
                opaque = program.opaque(name)
                return _goals(opaque.predicates, opaque.generics.bind(args))
            case ty.Projection(owner, bound, name):
                trait = program.trait(bound.name)
                promised = (*trait.associated_types.get(name, ()), *trait.generics.predicates)
                carried = self._carried(owner)
                goals = _goals(promised, self.arguments(owner, bound)) + carried
                goals += [goal for given in carried for goal in self._of_associated_types(*given)]
                return [goal for goal in goals if type(goal[0]) is ty.Projection]
        return []


_CARRYING = (ty.Dyn, ty.TraitMember, ty.Overlap, ty.Opaque, ty.Projection)


def _goals(predicates: Sequence[Predicate], values: Mapping[Type, Type]) -> list[Goal]:
    return [
        (ty.substitute(each.subject, values), substituted(each.bound, values))
        for each in predicates
        if type(each) is Implements
    ]
