"""The item being printed: what its parameters stand for, and so what each type in it is."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property

from semantics.desugar.decisions import NeedsInstances
from semantics.desugar.names import NONE_ERROR
from semantics.desugar.output import Output
from semantics.interpreter.membership import fits
from semantics.model import types as ty
from semantics.model.declarations import FunctionDef, Generics, ImplDef
from semantics.model.patterns import Variable
from semantics.model.types import Type
from semantics.prelude.coverage import std_path
from semantics.rules.environment import Environment, environment, instantiate, trait_goals
from semantics.rules.names import COPY, FN_TRAITS
from semantics.rules.sets import members, normalize_sets, union_of
from semantics.rules.traits.queries import implements, normalize, select
from semantics.syntax import tree

SETS = (ty.Union, ty.TraitMember, ty.Overlap)
_NAMELESS = (ty.Closure, ty.FnItem, ty.Constructor, ty.Opaque)


def has_lifetime(term: Type) -> bool:
    return bool(term.flags & (ty.HAS_ERASED | ty.HAS_LIFETIME))


def binds_lifetimes(term: Type) -> bool:
    """Whether a lifetime left out inside this type is one of its own."""
    return type(term) is ty.FnPointer or (type(term) is ty.Bound and term.name in FN_TRAITS)


class Site:
    """In an instance, `values` has the arguments, and `spelled` has them again with a name for each lifetime.

    An argument that Rust has no name for, such as a closure's type, stays a parameter: `holes` says which.
    """

    def __init__(self, out: Output, generics: Generics, values: Mapping[Type, Type] | None = None) -> None:
        self.out = out
        self.program = out.program
        self.generics = generics
        self.values: dict[Type, Type] = {
            param: value for param, value in (values or {}).items() if type(param) is ty.Param
        }
        self.holes: dict[Type, Type] = {}
        self.added_lifetimes: list[Type] = []
        self.spelled: dict[Type, Type] = {}
        self.elided: set[Type] = set()
        self.free_lifetime: Type | None = None
        """A lifetime that nothing constrains, which a function declares if it `needs_free_lifetime`."""
        self.needs_free_lifetime = False
        self.self_type: Type | None = None
        """The type that is printed as `Self`, and `own_trait` the trait whose associated types follow `Self::`."""
        self.own_trait: str | None = None
        self.function: FunctionDef | None = None
        """The function being printed, if it stands alone and is still generic."""
        self.is_method = False
        self.result_is_known = True
        self.reassigned: set[Variable] = set()
        """The variables that the translation assigns to, though the source need not."""
        self.syntax: tree.Function | tree.Const | None = None
        self.closure_syntax: list[tree.Closure] = []
        self._concrete: dict[Type, Type] = {}
        self._nameable: dict[Type, bool] = {}
        for param, value in self.values.items():
            if self.is_nameable(value):
                self.spelled[param] = self._with_named_lifetimes(value)
            else:
                self.holes.setdefault(value, param)
                self._nameable.clear()

    def inside(self, generics: Generics) -> Site:
        """The site of an item of this trait or impl."""
        inner = Site(self.out, generics, self.values)
        inner.self_type, inner.own_trait = self.self_type, self.own_trait
        return inner

    def _with_named_lifetimes(self, term: Type) -> Type:
        def named(part: Type) -> Type:
            if part is ty.ERASED:
                self.added_lifetimes.append(self.lifetime(f"t{len(self.added_lifetimes)}"))
                return self.added_lifetimes[-1]
            is_plain = binds_lifetimes(part) or not has_lifetime(part)
            return part if is_plain else part.with_args(tuple([named(arg) for arg in part.args]))

        return named(term)

    def lifetime(self, wish: str) -> Type:
        return ty.Lifetime(f"'{self.out.names.of(('lifetime', wish), wish)}")

    @cached_property
    def env(self) -> Environment:
        if not self.values:
            return environment(self.program, self.generics)
        goals = trait_goals(self.generics.predicates, self.values)
        return environment(self.program).assuming(
            [(subject, bound) for subject, bound in goals if (subject.flags | bound.flags) & ty.HAS_PARAM]
        )

    def concrete(self, term: Type) -> Type:
        """A type after substitution, in normal form. Sets cannot be generic, so one with a parameter is refused."""
        found = self._concrete.get(term)
        if found is None:
            found = instantiate(term, self.values)
            if self.program.dialect.sums != "none" or found.flags & ty.HAS_PROJECTION:
                found = normalize_sets(self._settled(normalize(self.env, found)))
            self._concrete[term] = found
        return found

    def bound(self, bound: ty.Bound) -> ty.Bound:
        return bound.with_args(self.concrete(bound).args)

    def _settled(self, term: Type) -> Type:
        if not term.args and type(term) is not ty.Opaque:
            return term
        if type(term) is ty.Opaque and self.is_revealed(term):
            return self._settled(normalize(self.env, instantiate(self.hidden(term), {})))
        if isinstance(term, (*SETS, ty.ConstMember)):
            self.insist_on(term)
        term = term.with_args(tuple([self.concrete(arg) for arg in term.args]))
        return self._overlap(term) if type(term) is ty.Overlap else term

    def _overlap(self, overlap: Type) -> Type:
        """If one side of an overlap lists its types, the overlap is those of them that fit the rest.

        It stays an overlap if it has a union's own impl, which those types would not have.
        """
        for side in () if any(map(self._has_own_impl, overlap.args)) else overlap.args:
            if not any(isinstance(member, SETS) for member in members(side)):
                return union_of([member for member in members(side) if self.fits(member, overlap)])
        return overlap

    def _has_own_impl(self, term: Type) -> bool:
        traits = self.out.traits_of_unions if type(term) is ty.Union else ()
        return any(each.flags & ty.HAS_PARAM or self.written_impl(term, each) for each in traits)

    def written_impl(self, subject: Type, bound: ty.Bound) -> ImplDef | None:
        chosen = select(self.env, subject, self.bound(bound))
        return chosen.impl if chosen else None

    def insist_on(self, *terms: Type) -> None:
        """These types must be known in full: no parameter may be left in them, and nothing may stay opaque."""
        for term in terms:
            if term.flags & ty.HAS_PARAM:
                raise NeedsInstances
            for part in ty.subterms(term) if term.flags & ty.HAS_OPAQUE else ():
                if type(part) is ty.Opaque:
                    self.out.decisions.reveal(part.name)

    def is_revealed(self, opaque: ty.Opaque) -> bool:
        return opaque.name in self.out.decisions.revealed or self.program.opaque(opaque.name).is_enum

    def hidden(self, opaque: ty.Opaque) -> Type:
        values = self.program.opaque(opaque.name).generics.bind(opaque.args)
        return ty.substitute(self.program.hidden_types[opaque.name], values)

    def fits(self, member: Type, whole: Type) -> bool:
        return fits(self.env, member, whole)

    def is_copy(self, term: Type) -> bool:
        return implements(self.env, self.concrete(term), ty.Bound(COPY))

    def is_nameable(self, concrete: Type) -> bool:
        if concrete in self.holes:
            return True
        is_private = type(concrete) is ty.Adt and concrete.name.startswith("std::") and not std_path(concrete.name)
        if isinstance(concrete, _NAMELESS) or (is_private and concrete.label != NONE_ERROR):
            return False
        if concrete not in self._nameable:
            self._nameable[concrete] = all(map(self.is_nameable, concrete.args))
        return self._nameable[concrete]

    def merges(self, whole: Type, member: Type) -> bool:
        """Whether members of a set that differ as written become this one, whose lifetimes they may disagree on."""
        written = members(instantiate(whole, {}))
        return has_lifetime(member) and sum(self.fits(member, self.concrete(each)) for each in written) > 1
