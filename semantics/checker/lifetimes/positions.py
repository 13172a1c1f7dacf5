"""The places in an erased type where lifetimes stand.

The typed core has no lifetimes, so this pass gives each value a flat tuple of regions, one for each such position.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from semantics.model import types as ty
from semantics.model.declarations import Program
from semantics.model.judgments import Implements, Outlives
from semantics.model.types import Type
from semantics.prelude.roles import UNSIZING_POINTERS
from semantics.rules.environment import instantiate
from semantics.rules.names import FN_TRAITS
from semantics.rules.sets import members, written_members
from semantics.rules.variance import variances

Regions = tuple[int, ...]
STATIC_REGION = 0
UNKNOWN = -1
"""A region about which nothing is asked or concluded. Those below it are bound by a `fn` type or a trait bound."""

WIDEST = 500
_COMPOSED = {
    "+": str.maketrans("^", "="),
    "-": str.maketrans("+-!~^", "-+-=="),
    "=": str.maketrans("+-!^", "==~="),
}
_BEHIND_A_POINTER = str.maketrans("!~", "+^")


class TooWide(Exception):
    """A type has too many positions to follow one by one."""


class Part(NamedTuple):
    """An argument of a type. Where it `binds`, erasure has hidden which of its lifetimes are higher-ranked."""

    position: int
    variance: str
    binds: bool = False


class Shape(NamedTuple):
    """For each position, its variance (`+`, `-`, `=` or `*`) and whether it may be bound.

    Unsizing can shorten an object's bound where subtyping cannot. So a bare object's is `!`, or `~` where it is
    invariant, and `^` once it is also behind the outermost pointer.
    """

    variances: str
    bindable: tuple[bool, ...]


class Binder(NamedTuple):
    """The positions of an outermost `fn` type or object. It `is_flat` if there is no other inside."""

    positions: slice
    variance: str
    is_flat: bool


def opened(term: Type) -> Type:
    """A closure's type gains a lifetime that all its captures outlive, and shows its result."""
    if type(term) is ty.Closure and type(term.args[0]) is not ty.Tuple:
        return term.with_args((ty.Tuple(term.args), ty.ERASED, term.args[0].args[-1]))
    return term


def erased(term: Type) -> Type:
    """The type as the core has it, but for projections."""

    def closed(part: Type) -> Type | None:
        return part.with_args(opened(part).args[0].args) if type(part) is ty.Closure else None

    return instantiate(ty.rewrite(term, ty.HAS_LIFETIME | ty.HAS_ERASED, closed), {})


def without_variant(term: Type) -> Type:
    return term.args[0] if type(term) is ty.Variant else term


def _by_tag(of_set: Type) -> dict[Type, list[Type]]:
    sharing: dict[Type, list[Type]] = {}
    for member in written_members(of_set):
        sharing.setdefault(erased(member), []).append(member)
    return sharing


def as_input(term: Type) -> Type:
    """A type that a value must have. A member that is all `'static` asks no less than another with its tag."""

    def borrows(member: Type) -> bool:
        return any(type(part) is ty.Lifetime and part is not ty.STATIC for part in ty.subterms(member))

    def without_twins(part: Type) -> Type | None:
        if type(part) is not ty.Union:
            return None
        kept = [each for twins in _by_tag(part).values() for each in [*filter(borrows, twins)] or twins[:1]]
        return part.with_args(tuple(kept))

    return ty.rewrite(term, ty.HAS_UNION, without_twins) if term.flags & ty.HAS_UNION else term


class Positions:
    """The shapes of one program's types."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self._shapes: dict[Type, Shape] = {}
        self._captured: dict[str, list[int]] = {}
        self._binders: dict[Type, list[Binder]] = {}
        self._names_binders = bool(re.search(r"for\s*<", program.source.text))

    def parts(self, term: Type) -> Sequence[Part]:
        """The arguments of an opened type that can hold positions."""
        last = len(term.args) - 1
        match term:
            case ty.Ref():
                return Part(0, "+"), Part(1, "=" if term.mutable else "+")
            case ty.Adt() if term.args:
                return [Part(*pair) for pair in enumerate(variances(self.program, term.name))]
            case ty.FnPointer():
                return [Part(index, "+" if index == last else "-", True) for index in range(last + 1)]
            case ty.Bound():
                return [Part(index, "=", term.name in FN_TRAITS) for index in range(last + 1)]
            case ty.Dyn():
                return [*(Part(index, "+", self._names_binders) for index in range(last)), Part(last, "!")]
            case ty.Closure():
                return Part(1, "+"), Part(2, "+")
            case ty.Opaque():
                return [Part(index, "+") for index in self._kept_by(term.name)]
            case ty.FnItem() | ty.Constructor():
                return ()
        return [Part(index, "=" if type(term) is ty.Projection else "+") for index in range(last + 1)]

    def captured_by(self, name: str) -> list[int]:
        """Which of its function's parameters an opaque type may mention: all types, and the lifetimes that it names."""
        if name not in self._captured:
            self._captured[name] = []
            opaque = self.program.opaque(name)
            named = {*opaque.captures}
            pending = [
                *opaque.shown,
                *(p.bound if isinstance(p, Implements) else p.lifetime for p in opaque.predicates),
            ]
            while pending:
                if (term := pending.pop()) not in named:
                    named.add(term)
                    is_opaque = type(term) is ty.Opaque
                    pending += [term.args[i] for i in self.captured_by(term.label)] if is_opaque else term.args
            params = enumerate(opaque.generics.params)
            self._captured[name] = [index for index, param in params if type(param) is ty.Param or param in named]
        return self._captured[name]

    def _kept_by(self, name: str) -> list[int]:
        """An opaque type that is declared to outlive a lifetime keeps only that one in use."""
        opaque = self.program.opaque(name)
        declared = [p.lifetime for p in opaque.predicates if type(p) is Outlives and p.subject.label == name]
        if declared:
            return [index for index, param in enumerate(opaque.generics.params) if param is declared[0]]
        return self.captured_by(name)

    def shape(self, term: Type) -> Shape:
        found = self._shapes.get(term)
        if found is None:
            found = self._shapes[term] = Shape("+", (False,)) if type(term) is ty.Lifetime else self._combine(term)
        return found

    def _combine(self, term: Type) -> Shape:
        term = opened(term)
        signs: list[str] = []
        bindable: list[bool] = []
        for part in self.parts(term):
            inner = self.shape(term.args[part.position])
            signs.append(_composed(part.variance, inner.variances))
            bindable += [part.binds or each for each in inner.bindable]
        if len(bindable) > WIDEST:
            raise TooWide
        is_pointer = type(term) is ty.Ref or term.label in UNSIZING_POINTERS
        return Shape("".join(signs).translate(_BEHIND_A_POINTER if is_pointer else {}), tuple(bindable))

    def binders(self, term: Type) -> list[Binder]:
        if term not in self._binders:
            self._binders[term] = list(self._binders_in(opened(term), 0, "+"))
        return self._binders[term]

    def _binders_in(self, term: Type, start: int, variance: str) -> Iterator[Binder]:
        if type(term) is ty.FnPointer or type(term) is ty.Dyn:
            is_flat = not any(type(part) in (ty.FnPointer, ty.Dyn) for part in ty.subterms(*term.args))
            yield Binder(slice(start, start + self.width(term)), variance, is_flat)
            return
        for part in self.parts(term):
            inner = term.args[part.position]
            if any(self.shape(inner).bindable):
                yield from self._binders_in(opened(inner), start, _composed(variance, part.variance))
            start += self.width(inner)

    def width(self, term: Type) -> int:
        return len((self._shapes.get(term) or self.shape(term))[0])

    def unknown(self, term: Type) -> Regions:
        return (UNKNOWN,) * self.width(term)

    def split(self, term: Type, regions: Regions) -> list[Regions]:
        """The regions of each argument of a type."""
        found: list[Regions] = [()] * len(term.args)
        start = 0
        for part in self.parts(term) if regions else ():
            end = start + self.width(term.args[part.position])
            found[part.position], start = regions[start:end], end
        return found

    def fill(self, term: Type, lifetime: Callable[[], Type]) -> Type:
        """An erased type with a lifetime put at each position in turn."""
        if not self.width(term):
            return term
        if type(term) is ty.Lifetime:
            return lifetime()
        term = opened(term)
        args = list(term.args)
        for part in self.parts(term):
            args[part.position] = self.fill(args[part.position], lifetime)
        return term.with_args(tuple(args))

    def read(self, full: Type, term: Type, region: Callable[[Type], int]) -> Regions:
        """The regions that a type with lifetimes gives to the positions of an erased one."""
        if not self.width(term):
            return ()
        if type(term) is ty.Lifetime:
            return (region(full),)
        if type(full) is ty.Union:
            return self._read_set(full, term, region)
        full, term = opened(without_variant(full)), opened(without_variant(term))
        if full.head != term.head:
            return self.unknown(term)
        pairs = ((full.args[part.position], term.args[part.position]) for part in self.parts(term))
        return tuple([each for pair in pairs for each in self.read(*pair, region)])

    def lifetimes(self, full: Type, term: Type) -> list[Type]:
        """The lifetime that a type gives to each position of an erased one."""
        found: list[Type] = []

        def number(lifetime: Type) -> int:
            found.append(lifetime)
            return len(found) - 1

        numbers = self.unknown(term) if full is term else self.read(full, term, number)
        return [found[each] if each >= 0 and type(found[each]) is ty.Lifetime else ty.ERASED for each in numbers]

    def _read_set(self, full: Type, term: Type, region: Callable[[Type], int]) -> Regions:
        """Members that differ only in lifetimes share a tag, so nothing is known of the value behind it."""
        sharing, all_last = _by_tag(full), self.program.dialect.lifetimes == "static-only"
        found: list[int] = []
        for member in members(term):
            written = sharing.get(member)
            if written and (len(written) == 1 or all_last):
                found += self.read(written[0], member, region)
            else:
                found += self.unknown(member)
        return tuple(found)

    def transfer(self, regions: Regions, source: Type, target: Type) -> Regions:
        """A value's regions at another of its types: its enum or variant, or a set with members in common."""
        if without_variant(source) is without_variant(target):
            return regions
        held = dict(zip(source.args, self.split(source, regions), strict=True)) if type(source) is ty.Union else {}
        held[source] = regions
        return tuple([each for member in members(target) for each in held.get(member) or self.unknown(member)])


def _composed(outer: str, inner: str) -> str:
    return inner.translate(_COMPOSED[outer]) if outer in _COMPOSED else outer * len(inner)
