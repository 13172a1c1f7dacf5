"""The ways in which a goal might be met, in order of preference."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from semantics.model import types as ty
from semantics.model.declarations import ImplDef
from semantics.model.types import Bound, Type
from semantics.rules.environment import (
    Environment,
    Goal,
    elaborate_all,
    instantiate,
    instantiate_bound,
    trait_goals,
    trait_values,
)
from semantics.rules.names import AUTO_TRAITS, SIZED
from semantics.rules.table import Table
from semantics.rules.traits.automatic import automatic_candidates
from semantics.rules.traits.builtin import builtin_candidates
from semantics.rules.traits.selection import Selection

if TYPE_CHECKING:
    from semantics.rules.traits.inference import Inference

_CARRIES_BOUNDS = (ty.Dyn, ty.TraitMember, ty.Overlap, ty.Opaque, ty.Projection)
_FITS_ANYTHING = (ty.Param, ty.Projection, ty.Union, ty.Lifetime, ty.ErrorType)
_GUESSES: dict[str, Iterable[Type | None]] = {"type": (None,), "int": ty.INTEGER_RANGES, "float": ty.FLOATS}
"""What to look impls up by, for each kind of variable."""


def candidate_tiers(table: "Inference", subject: Type, trait: Bound) -> Iterator[Iterable[Selection | None]]:
    """Assumptions, the type's own bounds, impls, and what the compiler supplies. None stands for "too early to say"."""
    env = table.env
    if type(subject) is ty.Union and subject.flags & ty.HAS_INFER and any(map(table.is_open, subject.args)):
        yield [None]
    yield [Selection("assumed", *goal) for goal in env.assumed(trait.name) if _may_be(table, goal[0], subject)]
    if type(subject) in _CARRIES_BOUNDS:
        is_alias = type(subject) in (ty.Opaque, ty.Projection)
        bounds = [bound for bound in carried_bounds(env, subject) if bound.name == trait.name]
        yield [Selection("assumed" if is_alias else "object", subject, bound) for bound in bounds]
    if trait.name != SIZED:
        yield (_from_impl(table, impl) for impl in _impls(table, env, subject, trait))
    if trait.name not in AUTO_TRAITS or not _has_written_auto_impl(table, env, subject, trait.name):
        yield builtin_candidates(table, subject, trait)
    if env.dialect.sums != "none" or env.dialect.variant_types:
        yield automatic_candidates(table, subject, trait)


def exact_impl(env: Environment, subject: Type, bound: Bound) -> ImplDef | None:
    """An impl with no parameters or bounds that is written for just this goal, which then needs no search."""
    if not (subject.args or subject.flags or bound.flags):
        for impl in env.program.impls_of(bound.label, subject, bound.args):
            if (
                impl.subject is subject
                and impl.trait is bound
                and not (impl.generics.params or impl.generics.predicates)
            ):
                return impl
    return None


def carried_bounds(env: Environment, subject: Type) -> list[Bound]:
    """The bounds that come with a type itself, and their supertraits."""
    goals: list[Goal] = []
    match subject:
        case ty.Dyn(bounds):
            goals = [(subject, bound) for bound in bounds]
        case ty.TraitMember(bound):
            goals = [(subject, bound)]
        case ty.Overlap(parts):
            goals = [(subject, part.bound) for part in parts if type(part) is ty.TraitMember]
        case ty.Opaque() | ty.Projection():
            goals = [goal for goal in _declared_goals(env, subject) if goal[0] is subject]
    return [bound for _, bound in elaborate_all(env.program, goals)]


def _declared_goals(env: Environment, alias: Type) -> list[Goal]:
    """What the declaration of an opaque or associated type promises, and those of the aliases that it is taken from."""
    match alias:
        case ty.Opaque(name, args):
            opaque = env.program.opaque(name)
            return trait_goals(opaque.predicates, opaque.generics.bind(args))
        case ty.Projection(subject, bound, name):
            trait = env.program.trait(bound.name)
            promised = (*trait.associated_types.get(name, ()), *trait.generics.predicates)
            goals = trait_goals(promised, trait_values(env.program, subject, bound))
            return goals + _implied_goals(env, subject) + _declared_goals(env, subject)
    return []


def _implied_goals(env: Environment, subject: Type) -> list[Goal]:
    """What the bounds of a type say, through their supertraits, of its associated types."""
    facts = env.knowledge.facts
    if "implying traits" not in facts:
        facts["implying traits"] = {trait.name: trait for trait in env.program.traits if trait.implied}
    implying = facts["implying traits"]
    if not implying:
        return []
    bounds = [bound for assumed, bound in env.all_assumed() if assumed is subject] + carried_bounds(env, subject)
    return [
        goal
        for bound in bounds
        if bound.name in implying
        for goal in trait_goals(implying[bound.name].implied, trait_values(env.program, subject, bound))
    ]


def _impls(table: Table, env: Environment, subject: Type, trait: Bound) -> Iterator[ImplDef]:
    """One at a time, since the search for an open number ends at its second impl, and the rest need not be read."""
    wanted = (subject, *trait.args)
    args = [table.shallow(arg) for arg in trait.args]
    seen: set[ImplDef] = set()
    for guess in _GUESSES[table.kind(subject)] if type(subject) is ty.Infer else (subject,):
        for impl in env.program.impls_of(trait.name, guess, args):
            if impl.trait and impl.subject is not ty.ERROR and impl not in seen:
                seen.add(impl)
                if all(_may_be(table, *pair) for pair in zip((impl.subject, *impl.trait.args), wanted, strict=False)):
                    yield impl


def _has_written_auto_impl(table: Table, env: Environment, subject: Type, trait: str) -> bool:
    """An impl of an auto trait for one instance of a type takes the trait from its other instances."""
    impls = env.program.impls_of(trait, subject) if type(subject) is not ty.Infer else ()
    return any(type(impl.subject) is type(subject) and _may_be(table, impl.subject, subject) for impl in impls)


def _may_be(table: Table, written: Type, term: Type) -> bool:
    """A quick test on constructors alone, which spares most candidates a unification."""
    if written is term or type(written) in _FITS_ANYTHING or type(term) is ty.Union:
        return True
    if type(term) is ty.Infer:
        kind = table.kind(term)
        return kind == "type" or written in (ty.INTEGER_RANGES if kind == "int" else ty.FLOATS)
    return type(written) is type(term) and written.label == term.label


def _from_impl(table: Table, impl: ImplDef) -> Selection:
    assert impl.trait is not None
    values = table.fresh_args(impl.generics)
    premises = tuple(trait_goals(impl.generics.predicates, values))
    subject, bound = instantiate(impl.subject, values), instantiate_bound(impl.trait, values)
    return Selection("impl", subject, bound, premises, impl, tuple(values.values()))
