"""`S ~> T` for indexed enums: assignment, transformation and flattening.

An unnamed slot may be an enum of any width. All that matters of it is how often each slot is among its variants, and,
when it is flattened into a written enum, which slots are at its leaves. Those facts serve proofs. Counterexamples are
looked for among the enums that `unroll` writes out.
"""

from collections.abc import Hashable
from typing import TYPE_CHECKING

from semantics.model.types import AnonEnum, Type
from semantics.records import record
from solver.encoding.terms import Unknown, Unnamed, is_open
from solver.smtlib import FALSE, TRUE, Fails, all_of, and_, any_of, iff, implies, not_, or_, truth

if TYPE_CHECKING:
    from solver.encoding.encoder import Encoder

_GAP = "a variable may be any enum"
_WIDEST_UNROLLED = 16


def _unrolled_width(effort: int) -> int:
    return 2 * effort


@record
class _Occurrences:
    """Whether a type is a variant of an enum at all, and whether it is so exactly once."""

    some: str
    once: str


class IndexedEnums:
    """A route is chosen with lifetimes erased. With `checked`, a formula also asks that the lifetimes fit along it."""

    def __init__(self, cx: "Encoder") -> None:
        self.cx = cx
        self._facts: dict[Hashable, str] = {}
        self._occurrences: dict[tuple[Type, Type], _Occurrences] = {}
        self._places: dict[Type, dict[Type | None, list[int]]] = {}
        self._positions: dict[Type, dict[Type, str]] = {}
        self.unnamed_enums: dict[Type, str] = {}
        self.is_unrolled = False
        """Whether the only enums are the slots that are written out, so that finding no model proves nothing."""

    @property
    def bound(self) -> str:
        """How far the search for a witness went, if unrolling enums is all that stands in the way of a verdict."""
        if not self.is_unrolled or list(self.cx.script.gaps) != [_GAP]:
            return ""
        width = _unrolled_width(self.cx.universe.effort)
        return f"where a variable is an enum, it is a written one or has at most {width} variants"

    def converts(self, source: Type, target: Type, index: int | None) -> str:
        cx = self.cx
        cx.use("subtype")
        unchanged = cx.lifetimes.subtype(source, target) if index is None else FALSE
        if source is target:
            return unchanged
        if type(target) is Unknown:
            self.unroll(target, index)
        cases = [(TRUE, target)] if type(target) is not Unknown else cx.slots.cases(target)
        routes = any_of(and_(present, self._takes(source, enum, index)) for present, enum in cases)
        differs = not_(cx.slots.equal(cx.static(source), cx.static(target)))
        return or_(unchanged, and_(differs, routes))

    def _takes(self, source: Type, enum: Type, index: int | None) -> str:
        if self.is_enum(enum) is FALSE:
            return FALSE
        self.cx.use("assign")
        assigned = self._assigned(source, enum, index)
        if self.cx.dialect.both_coercions == "assign":
            if index is not None:
                return assigned
            return or_(assigned, and_(not_(self._count(source, enum).once), self._transforms(source, enum, True)))
        transformed = self._transforms(source, enum, True) if index is None else FALSE
        return or_(transformed, and_(assigned, not_(self._transforms(source, enum, False))))

    def candidates(self, source: Type, enum: Type) -> list[int]:
        """The indexes of the variants that `source` might match."""
        source, enum = self.cx.static(source), self.cx.static(enum)
        if is_open(source):
            return list(range(len(enum.args)))
        if enum not in self._places:
            self._places[enum] = {}
            for position, variant in enumerate(enum.args):
                self._places[enum].setdefault(None if is_open(variant) else variant, []).append(position)
        return self._places[enum].get(source, []) + self._places[enum].get(None, [])

    def has_variant(self, enum: Type, variant: Type) -> str:
        return self._count(variant, enum).some

    def _count(self, source: Type, enum: Type) -> _Occurrences:
        source, enum = self.cx.static(source), self.cx.static(enum)
        if (source, enum) not in self._occurrences:
            self._occurrences[source, enum] = self._new_count(source, enum)
        return self._occurrences[source, enum]

    def _new_count(self, source: Type, enum: Type) -> _Occurrences:
        script, slots = self.cx.script, self.cx.slots
        if type(enum) is AnonEnum:
            some, two = script.count_to_two(
                [slots.equal(source, enum.args[at]) for at in self.candidates(source, enum)]
            )
            return _Occurrences(some, script.define(and_(some, not_(two))))
        if self.is_enum(enum) is FALSE:
            return _Occurrences(FALSE, FALSE)
        if type(source) is Unknown:
            counts = [(present, self._count(slot, enum)) for present, slot in slots.cases(source)]
            some = script.define(any_of(and_(present, count.some) for present, count in counts))
            return _Occurrences(some, script.define(any_of(and_(present, count.once) for present, count in counts)))
        self.cx.universe.slot(source)
        some = script.declare(self.cx.say(source, "is a variant of", enum))
        once = script.declare(self.cx.say(source, "is just one variant of", enum))
        script.require(and_(implies(once, some), implies(some, self.is_enum(enum))))
        script.require_later(lambda: self._variant_axioms(source, enum))
        return _Occurrences(some, once)

    def _variant_axioms(self, slot: Type, enum: Type) -> str:
        slots, count = self.cx.slots, self._count(slot, enum)
        axioms = []
        for other in slots.index.like(slot):
            theirs = self._count(other, enum)
            agree = and_(iff(count.some, theirs.some), iff(count.once, theirs.once))
            axioms.append(TRUE if other is slot else implies(slots.same(slot, other), agree))
        return and_(implies(count.some, slots.is_deeper(enum, slot)), *axioms)

    def _assigned(self, source: Type, enum: Type, index: int | None) -> str:
        """`source` matches one variant only, which is at `index` if that is given, and is a subtype of it."""
        cx = self.cx
        once = self._count(source, enum).once
        if type(enum) is Unnamed:
            place = TRUE if index is None else self._is_at(cx.static(source), enum, index)
            return and_(once, place, cx.lifetimes.subtype(source, cx.static(source)))
        places = [at for at in self.candidates(source, enum) if index in (None, at)]
        return and_(once, any_of(cx.lifetimes.subtype(source, enum.args[at]) for at in places))

    def _is_at(self, source: Type, enum: Type, index: int) -> str:
        script, slots = self.cx.script, self.cx.slots
        positions = self._positions.setdefault(enum, {})
        if source not in positions:
            position = script.declare(self.cx.say("the index of", source, "in", enum), "Int")
            for other, theirs in positions.items():
                both = and_(self._count(source, enum).once, self._count(other, enum).once)
                script.require(implies(both, iff(slots.equal(source, other), f"(= {position} {theirs})")))
            positions[source] = position
        return f"(= {positions[source]} {index})"

    def _routed(self, variant: Type, enum: Type, checked: bool) -> str:
        """One variant of the source has a route into `enum`."""
        count = self._count(variant, enum)
        assigned = self._assigned(variant, enum, None) if checked else count.once
        unmatched = not_(count.some)
        if type(unmatched) is Fails:
            return assigned
        flattened = self._transforms(variant, enum, checked)
        if type(flattened) is not Fails:
            self.cx.use("flatten")
        return or_(assigned, and_(unmatched, flattened))

    def _transforms(self, source: Type, enum: Type, checked: bool) -> str:
        if type(source) is not Unknown and self.is_enum(source) is FALSE:
            return FALSE
        cx = self.cx
        checked = checked and (cx.static(source) is not source or cx.static(enum) is not enum)
        key = (source, enum, checked)
        if key not in self._facts:
            cx.use("transform")
            cx.deadline.remaining()
            meaning = cx.say(source, "can be transformed into", enum)
            if type(source) is AnonEnum and not is_open(source):
                self._facts[key] = cx.script.define(self._each_routed(source, enum, checked), meaning)
            else:
                self._facts[key] = cx.script.define_later(lambda: self._each_routed(source, enum, checked), meaning)
        return self._facts[key]

    def _each_routed(self, source: Type, enum: Type, checked: bool) -> str:
        slots = self.cx.slots
        if type(source) is AnonEnum:
            return all_of(self._routed(variant, enum, checked) for variant in source.args)
        if type(source) is Unknown:
            self.unroll(source)
            return any_of(and_(present, self._transforms(slot, enum, checked)) for present, slot in slots.cases(source))
        if type(enum) is Unnamed:
            inside = [(self._count(slot, source).some, slot) for slot in slots.all]
            rest = self._free(source, enum, "has a route for each variant without a slot into")
        else:
            # A type without a slot matches no written variant, so it is flattened down to slots or else has no route.
            for variant in enum.args:
                if type(variant) is not Unknown:
                    self.cx.universe.slot(self.cx.static(variant))
            inside = [(self._is_leaf(slot, source), slot) for slot in slots.all]
            rest = self._free(source, source, "has only slots at its leaves, like")
        each = all_of(implies(present, self._routed(slot, enum, checked)) for present, slot in inside)
        return and_(self.is_enum(source), rest, each)

    def _is_leaf(self, slot: Type, enum: Type) -> str:
        if (slot, enum, "is a leaf of") not in self._facts:
            is_leaf = self._free(slot, enum, "is a leaf of")
            self.cx.script.require(implies(self._count(slot, enum).some, is_leaf))
            self.cx.script.require(implies(is_leaf, self.cx.slots.is_deeper(enum, slot)))
        return self._facts[slot, enum, "is a leaf of"]

    def _free(self, first: Type, second: Type, relation: str) -> str:
        if (first, second, relation) not in self._facts:
            self._facts[first, second, relation] = self.cx.script.declare(self.cx.say(first, relation, second))
        return self._facts[first, second, relation]

    def is_enum(self, slot: Type) -> str:
        if type(slot) is not Unnamed:
            return truth(type(slot) is AnonEnum)
        if self.cx.universe.effort:
            self.is_unrolled = True
            self.cx.script.leave_open(_GAP)
            return FALSE
        if slot not in self.unnamed_enums:
            self.unnamed_enums[slot] = self.cx.script.declare(self.cx.say(slot, "is an enum"))
            self.cx.script.leave_open(_GAP, not_(self.unnamed_enums[slot]))
        return self.unnamed_enums[slot]

    def unroll(self, variable: Type, index: int | None = None) -> None:
        """Add slots for narrow enums that one of the judgment's variables may be, with variables for their variants."""
        universe = self.cx.universe
        if universe.effort and not universe.variables[variable].generation:
            widest = _unrolled_width(universe.effort)
            wanted = [] if index is None or index >= _WIDEST_UNROLLED else [index + 1]
            for width in (*range(1, widest + 1), *wanted):
                universe.slot(AnonEnum(tuple([universe.part(variable, at, is_sized=True) for at in range(width)])))
