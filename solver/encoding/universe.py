"""The slots and variables of one judgment. They are found while encoding it, and kept from pass to pass."""

from collections.abc import Hashable

from semantics.model.types import Type
from semantics.records import record
from solver.encoding.terms import HAS_UNKNOWN, HAS_UNNAMED, Unknown, UnknownConst, Unnamed, binds_lifetimes, unknowns_in
from solver.smtlib import Inexact

_DEPTH_FROM_IMPLS = 3
"""How much deeper than the judgment's own types an impl may make a slot with a variable in it."""
_CLOSED_DEPTH = 5


@record
class Variable:
    """What an unknown ranges over. The judgment's own are of generation 0, their parts of 1, and so on."""

    generation: int
    is_sized: bool = False
    const_type: Type | None = None


class Universe:
    """Each slot stands for one type that is not a set. `effort` says how far to look inside variables."""

    def __init__(self, effort: int) -> None:
        self.effort = effort
        self.written_depth = 0
        self.binds_lifetimes = False
        self.slots: dict[Type, int] = {}
        self.unnamed: list[Type] = []
        self.variables: dict[Type, Variable] = {}
        self._parts: dict[Hashable, Type] = {}

    @property
    def size(self) -> int:
        return len(self.slots) + len(self.variables)

    @property
    def type_variables(self) -> list[Type]:
        return [variable for variable in self.variables if type(variable) is Unknown]

    @property
    def has_unsized(self) -> bool:
        return any(not (each.is_sized or each.const_type) for each in self.variables.values())

    def slot(self, term: Type) -> int:
        if term not in self.slots:
            is_closed = not term.flags & (HAS_UNKNOWN | HAS_UNNAMED)
            if term.depth > self.written_depth + _DEPTH_FROM_IMPLS + (_CLOSED_DEPTH if is_closed else self.effort):
                raise Inexact("the impls keep bringing in deeper types")
            self.binds_lifetimes |= binds_lifetimes(term)
            self.slots[term] = len(self.slots)
        return self.slots[term]

    def provide_unnamed(self, count: int) -> None:
        for number in range(len(self.unnamed), count):
            self.unnamed.append(Unnamed(number))
            self.slot(self.unnamed[-1])

    def add_variable(self, variable: Variable) -> Type:
        term = (UnknownConst if variable.const_type else Unknown)(len(self.variables))
        self.variables[term] = variable
        return term

    def generation(self, term: Type) -> int:
        return max((self.variables[each].generation for each in unknowns_in(term)), default=0)

    def part(self, whole: Type, role: Hashable, const_type: Type | None = None, *, is_sized: bool = False) -> Type:
        """A variable for something that `whole` determines, such as its first argument."""
        found = self._parts.get((whole, role))
        if found is None:
            generation = 1 + self.generation(whole)
            if generation > 1 + self.effort:
                raise Inexact("the impls look further inside a variable than the encoding followed them")
            found = self._parts[whole, role] = self.add_variable(Variable(generation, is_sized, const_type))
        return found
