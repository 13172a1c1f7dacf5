"""Impls: laying a header over a goal, and the bounds that must then be met."""

from collections.abc import Hashable, Iterator, Sequence
from functools import partial
from itertools import combinations, product
from math import prod
from typing import TYPE_CHECKING

from semantics.model import types as ty
from semantics.model.declarations import ImplDef
from semantics.model.judgments import Implements, Predicate
from semantics.model.types import Bound, Type
from semantics.rules.names import SIZED
from solver.encoding.terms import Unknown, flatten, is_set, set_of
from solver.encoding.traits.bounds import Goal
from solver.encoding.traits.ways import Way
from solver.smtlib import FALSE, Fails, Inexact, all_of, and_, any_of, not_

if TYPE_CHECKING:
    from solver.encoding.encoder import Encoder
    from solver.encoding.traits.goals import Traits

_MOST_SPLITS = 512
_UNOPENED = "the impls look further inside a variable than the encoding followed them"
_ANY_TYPE = ty.Param("{any}")

Values = dict[Type, Type]
Pairs = tuple[tuple[Type, Type], ...]
"""Parts of a header, each with the part of the goal that it lies over."""


def impls_for(cx: "Encoder", subject: Type, trait: str) -> Sequence[ImplDef]:
    """The impls that may apply to a term as a whole. Those of a set's single member are that member's affair."""
    if trait == SIZED:
        return ()
    if not is_set(subject):
        return cx.program.impls_of(trait, subject)
    may_be_never = all(type(member) is Unknown for member in cx.slots.members(subject))
    return cx.program.impls_of(trait, ty.NEVER if may_be_never else _ANY_TYPE)


def impl_ways(traits: "Traits", subject: Type, trait: Bound) -> Iterator[Way]:
    cx = traits.cx
    for impl in impls_for(cx, subject, trait.name):
        assert impl.trait
        header = tuple(zip((impl.subject, *impl.trait.args), (subject, *trait.args), strict=False))
        reader = _Header(cx, impl, (subject, trait))
        for fits, values in reader.fit(header, {}, ()):
            if type(fits) is not Fails:
                applies = and_(fits, all_of(_premises(traits, impl, values)))
                yield Way("trait-impl", applies, partial(_associated, impl, values))
        if reader.unopened:
            yield Way("trait-impl", reader.may_fit_unnamed(), _unknown_associated)


def _unknown_associated(name: str) -> Type:
    raise Inexact(_UNOPENED)


def _associated(impl: ImplDef, values: Values, name: str) -> Type:
    return ty.substitute(impl.associated_types.get(name, ty.ERROR), values)


def _premises(traits: "Traits", impl: ImplDef, values: Values) -> Iterator[str]:
    """Each bound in turn. One such as `I: Iterator<Item = T>` may be what fixes a parameter, so it adds to `values`."""
    cx, params = traits.cx, impl.generics.params
    waiting = list(impl.generics.predicates)
    while waiting:
        ready = [each for each in waiting if not _free(params, values, _inputs(each))]
        if not ready:
            raise Inexact("an impl has a parameter that its header does not fix")
        waiting = [each for each in waiting if each not in ready]
        for predicate in ready:
            subject = cx.instantiate(predicate.subject, values)
            if not isinstance(predicate, Implements):
                yield cx.lifetimes.outlives(subject, ty.substitute(predicate.lifetime, values))
                continue
            for name, value in predicate.bound.associated.items():
                if _free(params, values, value):
                    yield _fix_by_projection(traits, impl, values, predicate, name)
            yield traits.holds(subject, cx.instantiate(predicate.bound, values))


def _inputs(predicate: Predicate) -> Type:
    return ty.Tuple((predicate.subject, predicate.bound.trait)) if type(predicate) is Implements else predicate.subject


def _fix_by_projection(traits: "Traits", impl: ImplDef, values: Values, predicate: Implements, name: str) -> str:
    cx = traits.cx
    owner = next(each for each in traits.bounds.implied(predicate.subject, predicate.bound) if name in each.associated)
    actual = cx.instantiate(ty.Projection(predicate.subject, owner.trait, name), values)
    reader = _Header(cx, impl, (actual, owner))
    options = list(reader.fit(((predicate.bound.associated[name], actual),), values, ()))
    if len(options) > 1 or reader.unopened:
        raise Inexact("an impl takes an associated type apart in more than one way")
    values.update(options[0][1] if options else {})
    return options[0][0] if options else FALSE


def _free(params: Sequence[Type], values: Values, written: Type) -> list[Type]:
    """The type and const parameters in part of a header that have no value yet."""
    if not written.flags & ty.HAS_PARAM:
        return []
    return [part for part in ty.subterms(written) if type(part) is ty.Param and part in params and part not in values]


class _Header:
    """`unopened` are the variables whose constructor the header asks about, and that got no slot of that shape."""

    def __init__(self, cx: "Encoder", impl: ImplDef, goal: Goal) -> None:
        self.cx = cx
        self.impl = impl
        self.goal = goal
        self.params = impl.generics.params
        self.unopened: dict[Type, None] = {}

    def may_fit_unnamed(self) -> str:
        """An unnamed slot may be of the header's shape. The struct that a witness declares for it is not."""
        slots, script = self.cx.slots, self.cx.script
        fits = script.guess(_UNOPENED)
        script.leave_open(_UNOPENED, not_(fits))
        for variable in self.unopened:
            slots.reserve((variable, "has no slot"))
        return and_(fits, any_of(slots.has(variable, slot) for variable in self.unopened for slot in slots.unnamed))

    def fit(self, pairs: Pairs, values: Values, checks: Pairs) -> Iterator[tuple[str, Values]]:
        """Each way to give the parameters values, with its condition. `checks` are compared once all have one."""
        cx = self.cx
        if not pairs:
            values = dict.fromkeys([each for each in self.params if type(each) is ty.Lifetime], ty.ERASED) | values
            yield all_of(cx.lifetimes.equal(cx.instantiate(mine, values), theirs) for mine, theirs in checks), values
            return
        (written, term), rest = pairs[0], pairs[1:]
        if written in self.params and written not in values:
            yield from self.fit(rest, values | {written: term}, checks)
        elif type(written) is ty.Projection or not self._has_choice(written, term, values):
            yield from self.fit(rest, values, (*checks, (written, term)))
        elif type(written) is ty.Union:
            for chosen in self._splits(written, term, values):
                yield from self.fit((*chosen, *rest), values, (*checks, (written, term)))
        elif is_set(term):
            for case in self._shapes(written, term, values):
                is_case = cx.lifetimes.equal(term, case)
                if type(is_case) is not Fails:
                    for fits, found in self.fit(((written, case), *rest), values, checks):
                        yield and_(is_case, fits), found
        elif written.head == term.head:
            yield from self.fit((*zip(written.args, term.args, strict=True), *rest), values, checks)

    def _has_choice(self, written: Type, term: Type, values: Values) -> bool:
        """Whether there is a parameter to read off. Under a set, a lifetime is left to be whatever is needed."""
        has_lifetimes = written.flags & ty.HAS_LIFETIME and not is_set(term) and not is_set(written)
        return bool(_free(self.params, values, written) or (has_lifetimes and written.args))

    def _shapes(self, written: Type, term: Type, values: Values) -> list[Type]:
        """The terms with the header's constructor that a variable or a set may turn out to be."""
        cx = self.cx
        variables, members = cx.slots.split(term)
        if members.terms or len(variables) > 1:
            # A set that is one type is each of its written members, or else one of its variables.
            first = list(members.terms)[:1]
            return first or [case for variable in variables for case in self._shapes(written, variable, values)]
        if cx.universe.generation(term) >= cx.universe.effort:
            self.unopened[term] = None
            return [slot for slot in cx.slots.all if slot.head == written.head]
        shaped = cx.static(cx.instantiate(written, self._parts(written, term, values)))
        cx.universe.slot(shaped)
        return cx.slots.index.like(shaped)

    def _parts(self, written: Type, term: Type, values: Values, purpose: Hashable = None) -> Values:
        """A new variable for each parameter. If `term` fits the header at all, it does so with these."""
        consts, universe = self.impl.generics.const_types, self.cx.universe
        params = _free(self.params, {}, written)
        role = (purpose, written, *[values.get(each) for each in params])
        found = {each: values.get(each) or universe.part(term, (role, each), consts.get(each)) for each in params}
        return found | {each: ty.STATIC for each in self.params if type(each) is ty.Lifetime}

    def _splits(self, written: Type, term: Type, values: Values) -> Iterator[Pairs]:
        """The ways to read a term as a set with parameters: each bare one is a subset, and each other one a member."""
        members = self.cx.slots.members(term)
        headers = [each for each in flatten(written) if _free(self.params, values, each)]
        counts = [2 ** min(len(members), 20) if each in self.params else len(members) for each in headers]
        if prod(counts) > _MOST_SPLITS:
            raise Inexact(f"a set can be read as an impl's header in more than {_MOST_SPLITS} ways")
        sizes = range(len(members), -1, -1) if any(each in self.params for each in headers) else ()
        subsets = [set_of(chosen) for size in sizes for chosen in combinations(members, size)]
        for chosen in product(*[subsets if each in self.params else members for each in headers]):
            yield tuple(zip(headers, chosen, strict=True))
        if any(type(member) is Unknown for member in members):
            # Z3 may pick a reading that fails where another would do, so this serves proofs and not all models replay.
            self.cx.script.leave_open("a variable can be read as an impl's header in any number of ways")
            if self.cx.static(term) is not term:
                raise Inexact("a set with both a variable and a lifetime is read as an impl's header")
            parts = self._parts(written, term, values, (self.impl, self.goal))
            yield tuple([(param, part) for param, part in parts.items() if type(param) is ty.Param])
