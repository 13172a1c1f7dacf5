"""One pass of encoding: the state that the parts share, and the normal form of the terms that they see."""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from semantics.model import types as ty
from semantics.model.declarations import Generics, Program
from semantics.model.judgments import Implements, Outlives
from semantics.model.types import STATIC, Lifetime, Projection, Type, Union
from semantics.rules.names import SIZED
from solver.backend import Deadline
from solver.encoding.lifetimes import Lifetimes
from solver.encoding.slots import Slots
from solver.encoding.terms import binds_lifetimes, describe, flatten, is_bound_lifetime, is_open, set_of
from solver.encoding.universe import Universe, Variable
from solver.smtlib import Inexact, Script

if TYPE_CHECKING:
    from solver.encoding.coverage.emptiness import Emptiness
    from solver.encoding.indexed import IndexedEnums
    from solver.encoding.traits.goals import Traits
    from solver.encoding.traits.members import TraitMembers
    from solver.encoding.traits.unnamed import UnnamedImpls


class Setting:
    """What stays the same over all the passes for one judgment.

    With `is_quantified` the parameters become unknowns. Otherwise they are opaque types, and their bounds are assumed.
    A variable may hold the trait members that are written or declared, and `traits`; with `any_traits`, all others too.
    """

    def __init__(
        self,
        program: Program,
        generics: Generics,
        deadline: Deadline,
        *,
        is_quantified: bool,
        effort: int = 0,
        module: str = "",
        traits: Sequence[Type] = (),
        any_traits: bool = False,
    ) -> None:
        self.program = program
        self.generics = generics
        self.deadline = deadline
        self.module = module
        self.is_quantified = is_quantified
        self.traits, self.any_traits = traits, any_traits
        self.universe = Universe(effort)
        self.unknowns: dict[Type, Type] = {}
        self.order: dict[Type, int] = {}
        """Sets list their members in the order in which these were first met."""
        sized = {each.subject for each in generics.predicates if type(each) is Implements and each.bound.name == SIZED}
        for param in generics.params if is_quantified else ():
            if type(param) is not Lifetime:
                variable = Variable(0, param in sized, generics.const_types.get(param))
                self.unknowns[param] = self.universe.add_variable(variable)


class Encoder:
    """The script under way, and each part of the encoding. A part is loaded when a judgment first needs it."""

    def __init__(self, setting: Setting) -> None:
        self.setting = setting
        self.program = setting.program
        self.dialect = setting.program.dialect
        self.deadline = setting.deadline
        self.universe = setting.universe
        self.script = Script()
        self.rules_used: dict[str, None] = {}
        self.variant_of: dict[tuple[Type, Type], str] | None = None
        self._normal: dict[Type, Type] = {}
        self._static: dict[Type, Type] = {}
        self.assumed = () if setting.is_quantified else setting.generics.predicates
        self.slots = Slots(self)
        self.slots.declare_variables()
        lifetimes = [each for each in setting.generics.params if type(each) is Lifetime and setting.is_quantified]
        self.lifetimes = Lifetimes(self, lifetimes, [each for each in self.assumed if type(each) is Outlives])

    @cached_property
    def traits(self) -> "Traits":
        from solver.encoding.traits.goals import Traits

        return Traits(self)

    @cached_property
    def unnamed_impls(self) -> "UnnamedImpls":
        from solver.encoding.traits.unnamed import UnnamedImpls

        return UnnamedImpls(self)

    @cached_property
    def trait_members(self) -> "TraitMembers":
        from solver.encoding.traits.members import TraitMembers

        return TraitMembers(self)

    @property
    def leaves_out_traits(self) -> bool:
        """Whether it could make a difference if a variable held a trait member that has no slot."""
        return not self.setting.any_traits and self.has_used("trait_members") and self.trait_members.matter

    @cached_property
    def enums(self) -> "IndexedEnums":
        from solver.encoding.indexed import IndexedEnums

        return IndexedEnums(self)

    @cached_property
    def emptiness(self) -> "Emptiness":
        from solver.encoding.coverage.emptiness import Emptiness

        return Emptiness(self)

    def has_used(self, part: str) -> bool:
        """Whether one of the parts above has been loaded."""
        return part in vars(self)

    def use(self, rule: str) -> None:
        self.rules_used[rule] = None

    def say(self, *words: Type | str) -> Callable[[], str]:
        """What a name in the script means, to be spelled out only if someone asks for the query."""

        def spell() -> str:
            names = {unknown: param for param, unknown in self.setting.unknowns.items()}
            return " ".join(word if isinstance(word, str) else describe(word, names) for word in words)

        return spell

    def read(self, written: Type) -> Type:
        """A type of the judgment, as a normal term."""
        term = self.normal(ty.substitute(written, self.setting.unknowns))
        self.universe.written_depth = max(self.universe.written_depth, term.depth)
        return term

    def read_erasable(self, written: Type) -> Type:
        """`read`, for a rule that shortens or erases lifetimes. Slots cannot follow that for a bound one."""
        term = self.read(written)
        if self.setting.unknowns and (binds_lifetimes(term) or (self.universe.binds_lifetimes and is_open(term))):
            raise Inexact("a function type binds a lifetime of its own")
        return term

    def instantiate(self, declared: Type, values: dict[Type, Type]) -> Type:
        return self.normal(ty.substitute(declared, values))

    def normal(self, term: Type) -> Type:
        """Flatten and sort sets, and resolve projections. Closed terms are then equal just when they are identical."""
        if not term.flags & (ty.HAS_UNION | ty.HAS_PROJECTION):
            return term
        result = self._normal.get(term)
        if result is None:
            if type(term) is Union:
                result = self._sorted_set(map(self.normal, flatten(term)))
            else:
                result = term.with_args(tuple([self.normal(arg) for arg in term.args]))
            if type(result) is Projection and type(term) is Projection:
                from solver.encoding.traits.projections import project

                result = project(self, result)
            self._normal[term] = self._normal[result] = result
        return result

    def sets_in_order(self, term: Type) -> Type:
        """Flatten and sort sets, and leave projections as they are written."""
        if not term.flags & ty.HAS_UNION:
            return term
        if type(term) is Union:
            return self._sorted_set(map(self.sets_in_order, flatten(term)))
        return term.with_args(tuple(map(self.sets_in_order, term.args)))

    def _sorted_set(self, parts: Iterable[Type]) -> Type:
        order = self.setting.order
        members = [member for part in parts for member in self.slots.members(part)]
        for member in members:
            order.setdefault(member, len(order))
        return set_of(sorted(members, key=order.__getitem__))

    def static(self, term: Type) -> Type:
        """The same type with every free lifetime `'static`, which is how a slot or a variable would hold it."""
        if not term.flags & (ty.HAS_LIFETIME | ty.HAS_ERASED):
            return term
        result = self._static.get(term)
        if result is None:
            is_free = type(term) is Lifetime and not (self.setting.unknowns and is_bound_lifetime(term))
            result = STATIC if is_free else term.with_args(tuple(map(self.static, term.args)))
            if type(result) is Union:
                result = self._sorted_set(flatten(result))
            self._static[term] = result
        return result
