"""The state of the walk over one body, and the places that it reads and borrows."""

from dataclasses import field
from itertools import product
from typing import NamedTuple

from semantics.checker.lifetimes import schemes
from semantics.checker.lifetimes.constraints import Cause, Constraints, Kind
from semantics.checker.lifetimes.destructors import used_by_destructor
from semantics.checker.lifetimes.flow import Flow, Holder, Loan, Scope, Slot
from semantics.checker.lifetimes.positions import Regions, without_variant
from semantics.checker.lifetimes.schemes import Schemes, Typed
from semantics.checker.lifetimes.screening import names_a_lifetime
from semantics.diagnostics import Span
from semantics.model import core
from semantics.model import types as ty
from semantics.model.patterns import Variable
from semantics.model.types import Type
from semantics.records import record


class Place(NamedTuple):
    """Part of `root`, if `is_owned`. Otherwise it is behind references, and a borrow cannot outlive their regions."""

    type: Type
    regions: Regions
    root: Slot | None = None
    is_owned: bool = True
    behind: Regions = ()

    def part(self, typed: Typed) -> "Place":
        return Place(typed[0], typed[1], self.root, self.is_owned, self.behind)


class Target(NamedTuple):
    """Where a value is going, and why."""

    typed: Typed
    kind: Kind = "step"


class Use(NamedTuple):
    """A closure's use of an outer place, with the region for which it needs that place."""

    place: Place
    needed: int
    span: Span
    mutable: bool


@record
class Exit:
    """Where a `break` or `return` goes: out of the scopes from `depth` on, with its value for `target`."""

    depth: int
    target: Target
    head: int = -1
    frontier: list[int] = field(default_factory=list)


@record
class Frame:
    """The function, or a closure in it. Its own regions start at `boundary`, which in a closure is that of one call."""

    boundary: int
    returns: Exit
    closure: core.ClosureValue | None = None
    captures: list[Use] = field(default_factory=list)


class Walk:
    """`placeholders` gives the boundary of the closure that binds each higher-ranked region.

    `implied` has what the types of closures' parameters say of those.
    `signatures` has what is expected of a closure, and `closures` what it then has.
    `hidden` has what each of the function's opaque types hides. `revealed` has the same by erased type, and the result.
    """

    def __init__(self, known: Schemes) -> None:
        self.schemes, self.program, self.positions = known, known.program, known.positions
        self.graph = Constraints(known)
        self.flow = Flow()
        self.is_in_const = False
        self.frames: list[Frame] = []
        self.slots: dict[Variable, Slot] = {}
        self.exits: dict[core.Label, Exit] = {}
        self.temporaries: list[Scope] = []
        self.extended: dict[core.Expr, Scope | None] = {}
        self.signatures: dict[Type, Typed | None] = {}
        self.closures: dict[Type, Regions] = {}
        self.placeholders: dict[int, int] = {}
        self.implied = Constraints(known)
        self.hidden: dict[Type, Typed] = {}
        self.revealed: dict[Type, Typed] = {}

    def open_temporaries(self) -> None:
        self.temporaries.append(self.flow.open())

    def close_temporaries(self, result: Regions = ()) -> None:
        self.temporaries.pop()
        self.flow.close(result)

    def new_slot(self, name: str, span: Span, typed: Typed, scope: Scope) -> Slot:
        slot = Slot(name, span, typed[1], scope, scope.size, self.frames[-1].boundary)
        scope.size += 1
        if slot.regions:
            slot.holder = Holder(slot.regions, self.flow.next_point, scope.depth, [], set())
            self.flow.holders.append(slot.holder)
            if used := used_by_destructor(self.schemes, typed):
                scope.matters = True
                self.flow.holders.append(
                    Holder(used, slot.holder.start, scope.depth, scope.exits, slot.holder.stores, slot)
                )
        return slot

    def store(self, slot: Slot) -> None:
        if slot.holder and slot.boundary == self.frames[-1].boundary:
            slot.holder.stores.add(self.flow.step())

    def touch(self, place: Place, span: Span, mutable: bool = False) -> int | None:
        """Note a use of a place. If it is outside the closure at hand, give the region for which it is captured."""
        root, frame = place.root, self.frames[-1]
        if root and root.boundary < frame.boundary:
            frame.captures.append(Use(place, self.graph.region(), span, mutable))
            return frame.captures[-1].needed
        if root and root.holder:
            root.holder.uses.append(self.flow.step())
        return None

    def read(self, place: Place, span: Span) -> Regions:
        self.touch(place, span)
        if place.root and place.is_owned and used_by_destructor(self.schemes, (place.type, place.regions)):
            place.root.moves.add(self.flow.step())
        return place.regions

    def borrow(self, place: Place, span: Span, mutable: bool = False, closure: Span | None = None) -> int:
        """The region of a new reference to a place."""
        region, captured = self.graph.region(), self.touch(place, span, mutable)
        if captured is not None:
            self.graph.outlives(captured, region, Cause("step", span))
            inside = self.frames[-1].closure
            if inside and inside.kind != "FnOnce" and (mutable or (inside.is_move and place.is_owned)):
                self.graph.outlives(self.frames[-1].boundary, region, Cause("step", span))
        elif place.root and place.is_owned:
            place.root.scope.matters = True
            self.flow.loans.append(Loan(region, place.root, span, self.flow.step(), closure))
        for longer in place.behind:
            self.graph.outlives(longer, region, Cause("step", span))
        return region

    def dereferenced(self, place: Place) -> Place:
        pointer = place.type
        if isinstance(pointer, ty.Ref):
            behind = (*place.behind, place.regions[0]) if pointer.mutable else place.regions[:1]
            return Place(pointer.target, place.regions[1:], place.root, False, behind)
        return place.part((pointer.args[0], place.regions))

    def fields(self, place: Place, variant: int, span: Span) -> list[Typed]:
        owner = without_variant(place.type)
        if type(owner) is not ty.Adt:
            return list(zip(owner.args, self.positions.split(owner, place.regions), strict=True))
        scheme = self.schemes.get(schemes.fields, owner, detail=variant)
        return self.graph.instantiate(scheme, Cause("step", span), place.regions)

    def hidden_part(self, captured: Regions, term: Type, span: Span) -> Typed:
        """Part of what an `enum impl Trait` hides, which is valid only while all that it captures is."""
        regions = self.graph.fresh(term)
        for longer, shorter in product(captured, regions):
            self.graph.outlives(longer, shorter, Cause("step", span))
        return term, regions

    def must_outlive(self, typed: Typed, region: int, cause: Cause) -> None:
        if typed[1] or typed[0].flags & ty.HAS_PARAM:
            self.graph.instantiate(self.schemes.get(schemes.outliving, typed[0]), cause, (region, *typed[1]))

    def written(self, written: Type, term: Type, cause: Cause) -> Regions:
        """The regions that an annotation names, and unknown ones for the rest."""
        if written.flags & ty.HAS_PROJECTION and not written.flags & ty.HAS_INFER:
            [(normal, regions)] = self.graph.instantiate(self.schemes.get(schemes.written_type, written), cause)
            return self.positions.transfer(regions, normal, term)
        return self.positions.read(written, term, self.schemes.requirements().region)

    def annotate(self, typed: Typed, written: Type | None, cause: Cause) -> None:
        if written and names_a_lifetime(written):
            self.graph.equate(typed[1], self.written(written, typed[0], cause), cause)
            if not written.flags & ty.HAS_INFER:
                self.graph.instantiate(self.schemes.get(schemes.annotation, written), cause)
