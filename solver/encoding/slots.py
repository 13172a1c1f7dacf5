"""Equality and inclusion, slot by slot.

A variable is one Boolean for each slot, which says whether that type is among its members. Where sums are not sets, a
variable has exactly one member. All the terms here have only `'static` lifetimes.
"""

from bisect import bisect_left
from collections.abc import Callable, Hashable, Iterable, Iterator
from functools import cached_property
from typing import TYPE_CHECKING

from semantics.model.types import CHAR, HAS_PARAM, INTEGER_RANGES, NEVER, Const, Type, Union, subterms
from solver.encoding.terms import (
    HAS_UNNAMED,
    Lookalikes,
    Unknown,
    UnknownConst,
    Unnamed,
    is_open,
    is_set,
    may_be_equal,
)
from solver.smtlib import FALSE, TRUE, all_of, and_, any_of, iff, implies, integer, not_, truth

if TYPE_CHECKING:
    from solver.encoding.encoder import Encoder

_BLOCK = 16
"""Slots are compared in halves down to this many, so that wide comparisons share what they say about most slots."""


class Slots:
    """One pass over a universe. A pass that adds a slot or a variable is thrown away, and another is made."""

    def __init__(self, cx: "Encoder") -> None:
        self.cx = cx
        self.script = cx.script
        self.universe = cx.universe
        self.all = list(cx.universe.slots)
        self.unnamed = list(cx.universe.unnamed)
        self.are_sets = cx.dialect.sums == "set"
        self.classes = 0
        """How many classes of unnamed trait members there may be. A slot for one serves a comparison as well."""
        self._alike: dict[tuple[Type, Type], bool] = {}
        self._splits: dict[Type, tuple[list[Type], Lookalikes]] = {}
        self._insides: dict[Type, list[Type]] = {}
        self._facts: dict[Hashable, str] = {}
        self._comparisons: set[Hashable] = set()
        self._witnesses: dict[Hashable, int] = {}

    @cached_property
    def index(self) -> Lookalikes:
        return self.lookalikes(self.all)

    def lookalikes(self, terms: Iterable[Type]) -> Lookalikes:
        return Lookalikes(terms, self._alike)

    def members(self, term: Type) -> tuple[Type, ...]:
        return term.args if type(term) is Union else () if term is NEVER and self.are_sets else (term,)

    def split(self, term: Type) -> tuple[list[Type], Lookalikes]:
        """The members of a term that are variables, and those that are written out."""
        if term not in self._splits:
            members = self.members(term)
            written = self.lookalikes(each for each in members if type(each) is not Unknown)
            self._splits[term] = [each for each in members if type(each) is Unknown], written
        return self._splits[term]

    def number(self, closed: Type) -> str:
        """A constant that tells one closed type from all others."""
        if ("number", closed) not in self._facts:
            name = self._facts["number", closed] = f"s{len(self._facts)}"
            self.script.write(f"(define-fun {name} () Int {name[1:]})", self.cx.say(closed))
        return self._facts["number", closed]

    def has(self, variable: Type, member: Type) -> str:
        return f"v{variable.label}s{self.universe.slot(member)}"

    def contains(self, whole: Type, member: Type) -> str:
        variables, written = self.split(whole)
        if member in written.terms:
            return TRUE
        held = [self.has(variable, member) for variable in variables]
        return any_of(held + [self.same(member, other) for other in written.like(member)])

    def cases(self, term: Type) -> list[tuple[str, Type]]:
        """Each type that may be a member of `term`, with the condition for that."""
        variables, written = self.split(term)
        if not variables:
            return [(TRUE, member) for member in written.terms]
        for member in written.terms:
            self.universe.slot(member)
        return [(self.contains(term, slot), slot) for slot in self.all]

    def same(self, left: Type, right: Type) -> str:
        """Two terms with a constructor at the top are the same when that is, and their arguments are equal."""
        if left is right or not may_be_equal(left, right, self._alike):
            return truth(left is right)
        key = frozenset((left, right))
        if key not in self._facts:
            self.cx.deadline.remaining()
            self._facts[key] = self.script.define_later(
                lambda: all_of(map(self.equal, left.args, right.args)), self.cx.say(left, "==", right)
            )
        return self._facts[key]

    def equal(self, left: Type, right: Type) -> str:
        if left is right or not (is_open(left) or is_open(right)):
            return truth(left is right)
        if type(left) is UnknownConst or type(right) is UnknownConst:
            return f"(= {const_term(left)} {const_term(right)})"
        if not (is_set(left) or is_set(right)):
            return self.same(left, right)
        if not self.are_sets:
            return self.includes(right, left) if is_set(left) else self.includes(left, right)
        key = frozenset((left, right))
        if key not in self._facts:
            both_ways = all_of(self.includes(*pair) for pair in ((left, right), (right, left)))
            self._facts[key] = self.script.define(both_ways)
        return self._facts[key]

    def includes(self, part: Type, whole: Type) -> str:
        """Each member of `part` is a member of `whole`."""
        return all_of(
            self._within(member, whole) if type(member) is Unknown else self.contains(whole, member)
            for member in self.members(part)
        )

    def _within(self, variable: Type, whole: Type) -> str:
        others, written = self.split(whole)
        if variable not in others:
            self._comparisons.add((variable, *others))
            if whole.flags & HAS_UNNAMED:
                excused = sum(1 for member in written.terms if member.flags & HAS_UNNAMED)
                self.reserve((variable, excused, *others), excused + 1)
        for member in written.terms:
            self.universe.slot(member)
        touched = sorted({self.universe.slot(slot) for member in written.terms for slot in self.index.like(member)})

        def within(start: int, end: int) -> str:
            is_touched = bisect_left(touched, start) < bisect_left(touched, end)
            key = (variable, start, end, whole) if is_touched else (variable, start, end, *others, None)
            if key not in self._facts:
                if end - start > _BLOCK:
                    each = [within(start, (start + end) // 2), within((start + end) // 2, end)]
                else:
                    slots = self.all[start:end]
                    each = [implies(self.has(variable, slot), self.contains(whole, slot)) for slot in slots]
                self._facts[key] = self.script.define(all_of(each))
            return self._facts[key]

        return within(0, len(self.all))

    def every(self, variable: Type, test: Callable[[Type], str], about: tuple[Type | str, ...]) -> str:
        """Each member of a variable passes a test. `about` identifies the test, and holds the terms that it uses."""
        key = ("every", variable, about)
        if key not in self._facts:
            each = self.script.define(all_of(implies(self.has(variable, slot), test(slot)) for slot in self.all))
            if self.are_sets and any(isinstance(term, Type) and term.flags & HAS_UNNAMED for term in about):
                # A slot for the member that fails would raise this question again, about that slot.
                gap = "a bound relates the members of one variable to those of another"
                passes = self.script.guess(gap)
                self.script.leave_open(gap, passes)
                each = and_(each, passes)
            else:
                self.reserve(key)
            self._facts[key] = each
        return self._facts[key]

    def every_later(self, variable: Type, test: Callable[[Type], str], about: tuple[Type | str, ...]) -> str:
        """`every`, for a test that may come back to the same variable by way of a slot that has it inside."""
        key = ("later", variable, about)
        if key not in self._facts:
            self._facts[key] = self.script.define_later(lambda: self.every(variable, test, about))
        return self._facts[key]

    def several(self, term: Type) -> str:
        """The term has two members or more."""
        variables, written = self.split(term)
        if not self.are_sets or not (is_set(term) and is_open(term)):
            return truth(len(written.terms) > 1)
        key = ("several", term)
        if key not in self._facts:
            for variable in variables:
                self.reserve(("several", variable), 2)
            among = self.index if variables else written
            distinct = [and_(present, self.is_first(member, among)) for present, member in self.cases(term)]
            self._facts[key] = self.script.count_to_two(distinct)[1]
        return self._facts[key]

    def is_first(self, member: Type, among: Lookalikes) -> str:
        """No earlier term is the same type. Closed terms count as earlier, as they say more to a reader."""
        if not is_open(member):
            return TRUE
        place = self.universe.slot
        earlier = [other for other in among.like(member) if not is_open(other) or place(other) < place(member)]
        return not_(any_of(self.same(member, other) for other in earlier))

    def is_deeper(self, whole: Type, part: Type) -> str:
        """What follows for the depth of a variable or unnamed slot from its having `part` as a member or variant."""
        inside = [each for each in self._inside(part) if type(each) is Unknown or type(whole) is Unnamed]
        return FALSE if whole in inside else all_of(f"(< {self._depth(each)} {self._depth(whole)})" for each in inside)

    def _inside(self, term: Type) -> list[Type]:
        if term not in self._insides:
            self._insides[term] = [part for part in subterms(term) if isinstance(part, Unknown | Unnamed)]
        return self._insides[term]

    def _depth(self, term: Type) -> str:
        if ("depth", term) not in self._facts:
            depth = self._facts["depth", term] = self.script.declare(self.cx.say("the depth of", term), "Int")
            if type(term) is Unnamed:
                for variable in self.universe.type_variables:
                    self.script.require(implies(self.has(variable, term), f"(= {depth} {self._depth(variable)})"))
        return self._facts["depth", term]

    def reserve(self, purpose: Hashable, count: int = 1) -> None:
        """Set unnamed slots aside for members that may be needed to show something."""
        self._witnesses[purpose] = count

    def unnamed_needed(self) -> int:
        """With this many unnamed slots, any counterexample can be cut down to one over the slots."""
        variables = len(self.universe.type_variables)
        if not self.are_sets:
            return variables
        return min(len(self._comparisons) + self.classes, (1 << variables) - 1) + sum(self._witnesses.values())

    def declare_variables(self) -> None:
        for variable, range_ in self.universe.variables.items():
            if range_.const_type:
                self.script.write(f"(declare-const {const_term(variable)} Int)", self.cx.say(variable))
                self.script.require(is_value_of(const_term(variable), range_.const_type))
                continue
            for slot in self.all:
                meaning = self.cx.say(slot, "is a member of" if self.are_sets else "is", variable)
                self.script.write(f"(declare-const {self.has(variable, slot)} Bool)", meaning)

    def axioms(self) -> Iterator[str]:
        """Slots that are the same have the same memberships, and no type is a part of itself."""
        variables = self.universe.type_variables
        # Matches on a union speak of made-up parameters, which no variable can hold.
        yield not_(any_of(self.has(each, slot) for slot in self.all if slot.flags & HAS_PARAM for each in variables))
        for slot in filter(is_open, self.all):
            for other in self.index.like(slot)[1:]:
                if not is_open(other) or self.universe.slot(other) < self.universe.slot(slot):
                    agree = all_of(iff(self.has(each, slot), self.has(each, other)) for each in variables)
                    yield implies(self.same(slot, other), agree)
            for variable in variables:
                yield implies(self.has(variable, slot), self.is_deeper(variable, slot))
        if not self.are_sets:
            for variable in variables:
                distinct = [and_(self.has(variable, slot), self.is_first(slot, self.index)) for slot in self.all]
                some, two = self.script.count_to_two(distinct)
                yield and_(some, not_(two))


def const_term(term: Type) -> str:
    """A const, or the name of a const variable."""
    return integer(term.value) if type(term) is Const else f"n{term.label}"


def is_value_of(number: str, of_type: Type) -> str:
    if of_type is CHAR:
        return f"(or (<= 0 {number} {0xD7FF}) (<= {0xE000} {number} {0x10FFFF}))"
    low, high = INTEGER_RANGES.get(of_type, (0, 1))
    return f"(<= {integer(low)} {number} {high})"
