"""What declarations say about lifetimes: bounds with their lifetimes kept, and the bounds that types imply."""

from collections.abc import Iterable, Iterator

from semantics.checker.lifetimes.positions import Positions, erased
from semantics.model import types as ty
from semantics.model.declarations import FunctionDef, Program
from semantics.model.judgments import Implements, Outlives, Predicate
from semantics.model.types import Bound, Type, substitute
from semantics.rules.environment import Environment, Goal, trait_values, with_equalities


def instance(predicate: Predicate, values: dict[Type, Type]) -> Predicate:
    subject = substitute(predicate.subject, values)
    if isinstance(predicate, Outlives):
        return Outlives(subject, substitute(predicate.lifetime, values))
    return Implements(subject, predicate.bound.with_args(substitute(predicate.bound, values).args))


def _with_supertraits(program: Program, predicates: Iterable[Predicate]) -> list[Predicate]:
    found: list[Predicate] = []
    seen: set[Goal] = set()
    path: set[str] = set()

    def visit(predicate: Predicate) -> None:
        found.append(predicate)
        if isinstance(predicate, Outlives) or (predicate.subject, predicate.bound) in seen:
            return
        bound = predicate.bound
        if bound.name not in path:
            seen.add((predicate.subject, bound))
            path.add(bound.name)
            values = trait_values(program, predicate.subject, bound)
            own = [instance(p, values) for p in program.trait(bound.name).generics.predicates if p.subject is ty.SELF]
            for parent in own:
                if isinstance(parent, Implements):
                    parent.bound = with_equalities(parent.bound, bound.associated | parent.bound.associated)
                visit(parent)
            path.remove(bound.name)

    for predicate in predicates:
        visit(predicate)
    return found


def declared_outlives(program: Program, predicates: Iterable[Predicate]) -> list[Outlives]:
    return [each for each in _with_supertraits(program, predicates) if isinstance(each, Outlives)]


def late_bound(function: FunctionDef) -> list[Type]:
    """A function's own lifetimes that no bound names, but for those that only its result has."""
    generics = function.generics
    early = {*ty.subterms(function.result)} - {*ty.subterms(*function.params)}
    for each in generics.predicates:
        early.update(ty.subterms(each.subject, each.lifetime if isinstance(each, Outlives) else each.bound))
    return [each for each in generics.params[generics.inherited :] if type(each) is ty.Lifetime and each not in early]


def carried_predicates(program: Program, subject: Type) -> list[Predicate]:
    """What a type's own declaration, or the way it is written, promises of it."""
    match subject:
        case ty.Dyn(bounds):
            return [Implements(subject, bound) for bound in bounds]
        case ty.Opaque(name, args):
            opaque = program.opaque(name)
            return [instance(each, opaque.generics.bind(args)) for each in opaque.predicates]
        case ty.Projection(owner, bound, name):
            trait = program.trait(bound.name)
            promised = (*trait.associated_types.get(name, ()), *trait.generics.predicates)
            return [instance(each, trait_values(program, owner, bound)) for each in promised]
    return []


def declared_bounds(env: Environment, subject: Type, bound: Bound) -> list[Goal]:
    """The assumptions and promises that give `subject: bound` once lifetimes are erased."""
    wanted = (erased(subject), erased(bound.trait))
    found: dict[Goal, dict[str, Type]] = {}
    for each in _with_supertraits(env.program, (*env.generics.predicates, *carried_predicates(env.program, subject))):
        if isinstance(each, Implements) and each.bound.name == bound.name:
            trait = each.bound.trait
            if (erased(each.subject), erased(trait)) == wanted:
                found.setdefault((each.subject, trait), {}).update(each.bound.associated)
    return [(holder, with_equalities(trait, associated)) for (holder, trait), associated in found.items()]


def implied_by_type(positions: Positions, term: Type) -> Iterator[Outlives]:
    """What must outlive what for a type to be well formed."""
    for part in ty.subterms(term) if term.flags & ty.HAS_LIFETIME else ():
        if isinstance(part, ty.Ref):
            yield Outlives(part.target, part.lifetime)
        elif isinstance(part, ty.Adt) and part.args:
            values = positions.program.adt(part.name).generics.bind(part.args)
            for implied in implied_by_adt(positions, part.name):
                yield Outlives(substitute(implied.subject, values), substitute(implied.lifetime, values))


def implied_by_adt(positions: Positions, name: str) -> list[Outlives]:
    """A struct's or enum's written outlives bounds and those inferred from its fields, which are never `'static`."""
    program = positions.program
    known: dict[str, list[Outlives]] = program.memo.setdefault(implied_by_adt, {})
    if name not in known:
        adt = program.adt(name)
        known[name] = [each for each in adt.generics.predicates if isinstance(each, Outlives)]
        lifetimes = {param for param in adt.generics.params if type(param) is ty.Lifetime}
        fields = [field.type for variant in adt.variants for field in variant.fields]
        for _ in range(len(lifetimes) and len(adt.generics.params)):  # A recursive type may permute its parameters.
            implied = [*known[name], *(each for field in fields for each in implied_by_type(positions, field))]
            pairs = dict.fromkeys(
                (part, each.lifetime)
                for each in implied
                if each.lifetime in lifetimes
                for part in _leaves(each.subject)
            )
            written = [each for each in known[name] if each.lifetime is ty.STATIC]
            known[name] = [*written, *(Outlives(*pair) for pair in pairs)]
    return known[name]


def _leaves(term: Type) -> list[Type]:
    """The lifetimes, parameters and projections on which it depends how long a type lives."""
    found: dict[Type, None] = {}
    pending = [term]
    while pending:
        if (part := pending.pop()) not in found:
            found[part] = None
            pending += () if type(part) is ty.Projection else part.args
    return [part for part in found if type(part) in (ty.Lifetime, ty.Param, ty.Projection)]
