"""What bounds, impls and well-formed types ask of lifetimes.

The trait engine has chosen each impl with lifetimes erased. This follows its choices again, with lifetimes.
Whatever cannot be followed asks nothing.
"""

from collections.abc import Callable, Iterable, Mapping

from semantics.checker.lifetimes.declared import declared_bounds, declared_outlives, implied_by_type, late_bound
from semantics.checker.lifetimes.positions import UNKNOWN, Positions, Regions, erased, opened
from semantics.model import types as ty
from semantics.model.declarations import ImplDef
from semantics.model.judgments import Outlives, Predicate
from semantics.model.types import Bound, Type, substitute
from semantics.rules.environment import Environment
from semantics.rules.names import AUTO_TRAITS, FN_TRAITS, SIZED
from semantics.rules.traits import queries

FIRST_LOCAL = 1 << 20
"""Regions from this one up are a scheme's own, and are renumbered at each use."""

_MATTERS = ty.HAS_LIFETIME | ty.HAS_PARAM
_DEEPEST = 32


class Requirements:
    """`edges` say that one region outlives another, and `tests` that a parameter or projection outlives a region.

    A `rigid` region stands for every lifetime that a higher-ranked bound ranges over, and is marked if a where
    clause was used for just one of them. Only the `flexible` regions may depend on those.
    """

    def __init__(self, env: Environment, positions: Positions, free: Mapping[Type, int]) -> None:
        self.env, self.program, self.positions = env, env.program, positions
        self.regions = dict(free)
        self.size = 0
        self.edges: list[tuple[int, int]] = []
        self.tests: list[tuple[tuple[Type, Regions], int]] = []
        self.rigid: dict[int, bool] = {}
        self.flexible: list[int] = []
        self._early: set[int] = set()
        self._solved: dict[tuple[Type, Bound], dict[str, Type]] = {}
        self._depth = 0

    def lifetime(self) -> Type:
        made = ty.Lifetime(f"'#{self.size}")
        self.regions[made] = FIRST_LOCAL + self.size
        self.size += 1
        return made

    def region(self, lifetime: Type) -> int:
        if type(lifetime) is ty.Lifetime and lifetime.name.startswith("'^"):
            return UNKNOWN - 1 - int(lifetime.name[2:])
        return self.regions.get(lifetime, UNKNOWN)

    def fresh(self, term: Type) -> Type:
        """A type with a new lifetime at each position that cannot be bound."""
        plain = erased(term) if term.flags & ty.HAS_LIFETIME else term
        places = zip(self.positions.lifetimes(term, plain), self.positions.shape(plain).bindable, strict=True)
        lifetimes = (kept if is_bindable else self.lifetime() for kept, is_bindable in places)
        return self.positions.fill(plain, lifetimes.__next__)

    def given(self, term: Type) -> Type:
        """An erased type with a lifetime at every position, for which each use gives a region."""
        return self.positions.fill(term, self.lifetime)

    def plain(self, term: Type) -> Type:
        """A type as the core has it."""
        if not term.flags & (ty.HAS_LIFETIME | ty.HAS_ERASED | ty.HAS_PROJECTION | ty.HAS_UNION):
            return term
        term = erased(term)
        return queries.normalize(self.env, term) if term.flags & ty.HAS_PROJECTION else term

    def read(self, term: Type) -> tuple[Type, Regions]:
        plain = self.plain(term)
        return plain, self.positions.read(self.normalize(term), plain, self.region) if self.positions.width(
            plain
        ) else ()

    def outlives(self, term: Type, lifetime: Type) -> None:
        shorter = self.region(lifetime)
        pending, seen = [term] if shorter >= 0 else [], set()
        while pending:
            part = opened(pending.pop())
            if part in seen or not part.flags & _MATTERS:
                continue
            seen.add(part)
            if type(part) is ty.Lifetime:
                self._edge(self.region(part), shorter)
            elif type(part) in (ty.Param, ty.Projection):
                subject = erased(part)
                self.tests.append(((subject, self.positions.read(part, subject, self.region)), shorter))
            else:
                parts = self.positions.parts(part)
                pending += [part.args[each.position] for each in (parts[:1] if type(part) is ty.Closure else parts)]

    def _edge(self, longer: int, shorter: int) -> None:
        if longer != shorter and min(longer, shorter) >= 0:
            self.edges.append((longer, shorter))

    def equate(self, left: Type, right: Type) -> None:
        if left is not right and left.flags & right.flags & ty.HAS_LIFETIME:
            term = erased(left)
            sides = (self.positions.read(side, term, self.region) for side in (left, right))
            for one, other in zip(*sides, strict=True):
                self._edge(one, other)
                self._edge(other, one)

    def well_formed(self, term: Type) -> None:
        for implied in implied_by_type(self.positions, term):
            self.outlives(self.normalize(implied.subject), implied.lifetime)

    def require(self, predicates: Iterable[Predicate], values: Mapping[Type, Type]) -> None:
        for predicate in predicates:
            subject = substitute(predicate.subject, values)
            if isinstance(predicate, Outlives):
                self.outlives(self.normalize(subject), substitute(predicate.lifetime, values))
            elif predicate.bound.name != SIZED and predicate.bound.name not in AUTO_TRAITS:
                bound = substituted(predicate.bound, values)
                if (subject.flags | bound.flags) & _MATTERS:
                    self._for_all(subject, bound)

    def _for_all(self, subject: Type, bound: Bound) -> None:
        """Require a bound, with rigid lifetimes for any that it binds."""
        first = FIRST_LOCAL + self.size
        if not any(type(part) in (ty.FnPointer, ty.Dyn) for part in ty.subterms(subject, bound)):
            subject, bound = self.instantiated(subject, bound)
        rigid = range(first, FIRST_LOCAL + self.size)
        self.rigid |= dict.fromkeys(rigid, False)
        self.implements(subject, bound)
        if rigid:
            self.flexible += [each for each in range(rigid.stop, FIRST_LOCAL + self.size) if each not in self._early]

    def _rigid_in(self, *terms: Type) -> list[int]:
        parts = ty.subterms(*terms) if self.rigid else ()
        return [region for region in map(self.region, parts) if region in self.rigid]

    def function_signature(self, item: Type, late: Callable[[], Type]) -> list[Type]:
        """The parameters and result of a function item. `late` gives each lifetime that a call of it may choose."""
        function = self.program.function(item.label)
        generics, first = function.generics, FIRST_LOCAL + self.size
        values = generics.bind([self.fresh(arg) for arg in item.args])
        self._early.update(range(first, FIRST_LOCAL + self.size))
        values |= {param: late() for param in late_bound(function)}
        self.require([each for each in generics.predicates if isinstance(each, Outlives)], values)
        return [self.normalize(substitute(term, values)) for term in (*function.params, function.result)]

    def assume(self, predicates: Iterable[Predicate]) -> None:
        """Gather what some predicates promise, in the same form as what is required."""
        for promised in declared_outlives(self.program, predicates):
            lifetime = promised.lifetime if self.region(promised.lifetime) >= 0 else ty.STATIC
            self.outlives(promised.subject, lifetime)
            self.outlives(self.normalize(promised.subject), lifetime)

    def normalize(self, term: Type) -> Type:
        return ty.rewrite(term, ty.HAS_PROJECTION, self._project)

    def _project(self, term: Type) -> Type | None:
        if not isinstance(term, ty.Projection):
            return None
        plain = self.plain(term)
        if not self.positions.width(plain):
            return plain
        if plain is erased(term):
            return None
        found = self.implements(term.subject, term.bound).get(term.name)
        return self.fresh(plain) if found is None else found

    def implements(self, subject: Type, bound: Bound) -> dict[str, Type]:
        """Require a bound, and give the associated types that come with it."""
        goal = (self.normalize(subject), bound.with_args(self.normalize(bound).args))
        if goal not in self._solved:
            self._solved[goal] = {}
            if self._depth < _DEEPEST:
                self._depth += 1
                self._solved[goal] = self._solve(*goal)
                self._depth -= 1
            for name, wanted in goal[1].associated.items():
                self.equate(self._solved[goal].get(name, wanted), wanted)
        return self._solved[goal]

    def _solve(self, subject: Type, bound: Bound) -> dict[str, Type]:
        if type(subject) is ty.Closure:  # A result that depends on the arguments is checked with the body.
            is_settled = bound.name in FN_TRAITS and not self._rigid_in(*(bound.associated.values() or bound.args))
            return {"Output": opened(subject).args[2]} if is_settled else {}
        if type(subject) is ty.FnItem and bound.name in FN_TRAITS:
            *params, result = self.function_signature(subject, self.lifetime)
            for pair in zip(params, bound.args[0].args, strict=False):
                self.equate(*pair)
            return {"Output": result}
        chosen = queries.select(self.env, erased(subject), bound.with_args(erased(bound).args).trait)
        if chosen and chosen.impl:
            return self._by_impl(subject, bound, chosen.impl, chosen.args)
        if chosen and chosen.kind == "members":
            for member in subject.args if type(subject) in (ty.Union, ty.AnonEnum) else ():
                self.implements(member, bound)
            return {}
        declared = declared_bounds(self.env, subject, bound)
        if len(declared) != 1:
            return {}
        holder, promised = self.instantiated(*declared[0])
        if type(subject) is ty.Param and promised is declared[0][1]:
            self.rigid |= dict.fromkeys(self._rigid_in(*bound.trait_args), True)
        for pair in zip((holder, *promised.trait_args), (subject, *bound.trait_args), strict=False):
            self.equate(self.normalize(pair[0]), pair[1])
        return {name: self.normalize(value) for name, value in promised.associated.items()}

    def instantiated(self, subject: Type, bound: Bound) -> tuple[Type, Bound]:
        """A higher-ranked bound with new lifetimes for those that it binds."""
        binds = [part for part in ty.subterms(subject, bound) if self.region(part) < UNKNOWN]
        has_inner_binder = any(type(part) in (ty.FnPointer, ty.Dyn) for part in ty.subterms(bound))
        values = {each: ty.ERASED if has_inner_binder else self.lifetime() for each in binds}
        return substitute(subject, values), substituted(bound, values)

    def _by_impl(self, subject: Type, bound: Bound, impl: ImplDef, args: tuple[Type, ...]) -> dict[str, Type]:
        header = (impl.subject, *(impl.trait.trait_args if impl.trait else ()))
        pairs = list(zip(header, (subject, *bound.trait_args), strict=False))
        values: dict[Type, Type] = {}
        for pair in pairs:
            _match(*pair, values)
        for param, arg in zip(impl.generics.params, args, strict=True):
            if param not in values:
                values[param] = self.fresh(arg)
        values = {param: values[param] for param in impl.generics.params}
        for written, actual in pairs:
            self.equate(self.normalize(substitute(written, values)), actual)
        self.require(impl.generics.predicates, values)
        return {name: self.normalize(substitute(value, values)) for name, value in impl.associated_types.items()}


def substituted(bound: Bound, values: Mapping[Type, Type]) -> Bound:
    return bound.with_args(substitute(bound, values).args)


def _match(written: Type, actual: Type, values: dict[Type, Type]) -> None:
    """Read an impl's parameters off the type that its header stands for."""
    if type(written) in (ty.Param, ty.Lifetime):
        values.setdefault(written, actual)
    elif written.flags & _MATTERS and written.head == actual.head and type(written) not in (ty.Union, ty.Projection):
        for pair in zip(written.args, actual.args, strict=True):
            _match(*pair, values)
