"""Generic parameters and where clauses, and the signatures of functions."""

from collections import Counter
from collections.abc import Sequence

from semantics.desugar.code import angled
from semantics.desugar.demands import demand
from semantics.desugar.site import Site, has_lifetime
from semantics.desugar.types import Spelling, in_signature, lifetimes_in, parameter_name
from semantics.model import types as ty
from semantics.model.declarations import FunctionDef, Generics
from semantics.model.judgments import Implements, Outlives, Predicate
from semantics.rules.environment import elaborate, with_equalities
from semantics.rules.names import SIZED


def own_generics(generics: Generics, outer: Generics) -> tuple[Sequence[ty.Type], Sequence[Predicate]]:
    """What a trait's or impl's item adds to the parameters and predicates around it."""
    implied = len(outer.predicates) + (ty.SELF in outer.params)
    return generics.params[generics.inherited :], generics.predicates[implied:]


def clauses(site: Site, params: Sequence[ty.Type], predicates: Sequence[Predicate]) -> tuple[list[str], str]:
    """The parameters to declare, each with its bounds, and the where clause for the other predicates."""
    kept = [param for param in params if param not in site.values or param in site.holes.values()]
    bounds: dict[str, list[str]] = {parameter_name(site, param): [] for param in kept if param not in site.elided}
    declared = list(bounds)
    sized = {each.subject for each in predicates if isinstance(each, Implements) and each.bound.name == SIZED}
    for param in kept:
        if type(param) is ty.Param and param not in sized and param not in site.generics.const_types:
            bounds[parameter_name(site, param)].append("?" + site.out.names.in_std(SIZED))
    for predicate in predicates:
        is_implied = isinstance(predicate, Implements) and predicate.bound.name == SIZED and predicate.subject in params
        if not is_implied and _still_says_something(site, predicate):
            subject, bound = _predicate(site, predicate)
            bounds.setdefault(subject, []).append(bound)
    for param in kept:
        if param in site.generics.const_types:
            bounds[parameter_name(site, param)] = [in_signature(site, site.generics.const_types[param])]
    constants = {parameter_name(site, param) for param in kept if param in site.generics.const_types}
    stated = {subject: " + ".join(dict.fromkeys(listed)) for subject, listed in bounds.items()}
    parameters = [
        f"{'const ' * (name in constants)}{name}{': ' * bool(stated[name])}{stated[name]}" for name in declared
    ]
    where = ", ".join(f"{subject}: {listed}" for subject, listed in stated.items() if subject not in declared)
    return parameters, f" where {where}" if where else ""


def _sides(predicate: Predicate) -> tuple[ty.Type, ty.Type]:
    return predicate.subject, predicate.lifetime if isinstance(predicate, Outlives) else predicate.bound


def _still_says_something(site: Site, predicate: Predicate) -> bool:
    """Once its parameters are written in, a predicate is plainly true unless lifetimes or nameless types are left."""
    parts = _sides(predicate)
    if not any(part in site.values for part in ty.subterms(*parts)):
        return True
    known = [site.concrete(part) for part in parts]
    if any(part in site.holes or type(part) is ty.Param for part in ty.subterms(*known)):
        return True
    if isinstance(predicate, Implements):
        demand(site, predicate.subject, predicate.bound)
    return has_lifetime(known[0]) and not (isinstance(predicate, Implements) and parts[1].label.startswith("std::"))


def _predicate(site: Site, predicate: Predicate) -> tuple[str, str]:
    spelling = Spelling(site)
    if isinstance(predicate, Outlives):
        return spelling.type(predicate.subject), spelling.type(predicate.lifetime)
    binder = spelling.enter_binder(predicate.subject)
    bound = predicate.bound
    if site.concrete(predicate.subject) in site.holes:
        bound = _with_associated_types(site, predicate.subject, bound)
    return binder + spelling.type(predicate.subject), spelling.bound(bound)


def _with_associated_types(site: Site, subject: ty.Type, bound: ty.Bound) -> ty.Bound:
    """The instance's body is printed knowing its associated types, so a parameter that is left must state them."""
    known = {
        name: value
        for implied in elaborate(site.program, subject, bound)
        for name in site.program.trait(implied.name).associated_types
        if not has_lifetime(value := site.concrete(ty.Projection(subject, implied.trait, name)))
        and site.is_nameable(value)
    }
    return with_equalities(bound, known | bound.associated)


def declared(lifetimes: Sequence[ty.Type], parameters: Sequence[str]) -> str:
    return angled(sorted([*(each.label for each in lifetimes), *parameters], key=lambda text: text[0] != "'"))


def signature(site: Site, function: FunctionDef, name: str, patterns: Sequence[str], outer: Generics | None) -> str:
    """With no `outer` the function stands alone, and declares every parameter itself."""
    generics = function.generics
    params, predicates = own_generics(generics, outer) if outer else (generics.params, generics.predicates)
    site.elided = _elidable(site, function, params, predicates)
    site.free_lifetime = None if outer and site.own_trait else site.lifetime("any")
    inputs = [_input(site, pattern, param) for pattern, param in zip(patterns, function.params, strict=True)]
    result = "!" if function.result is ty.NEVER else in_signature(site, function.result)
    parameters, where = clauses(site, params, predicates)
    lifetimes = [] if outer else list(site.added_lifetimes)
    lifetimes += [site.free_lifetime] if site.free_lifetime and site.needs_free_lifetime else []
    qualifiers = "const " * function.is_const + "unsafe " * function.is_unsafe
    returned = "" if result == "()" else f" -> {result}"
    return f"{qualifiers}fn {name}{declared(lifetimes, parameters)}({', '.join(inputs)}){returned}{where}"


def _input(site: Site, pattern: str, param: ty.Type) -> str:
    spelled = in_signature(site, param)
    if pattern == "self" and spelled.startswith("&") and spelled.endswith("Self") and spelled.count("&") == 1:
        return spelled.removesuffix("Self") + "self"
    return pattern if pattern in ("self", "mut self") and spelled == "Self" else f"{pattern}: {spelled}"


def _elidable(
    site: Site, function: FunctionDef, params: Sequence[ty.Type], predicates: Sequence[Predicate]
) -> set[ty.Type]:
    """The lifetimes that were left out, and that Rust's rules still put back in the same places."""
    given = Counter(lifetimes_in(*[ty.substitute(param, site.spelled) for param in function.params]))
    stated = {part for each in predicates for part in ty.subterms(*_sides(each))}
    returned = set(lifetimes_in(function.result))
    has_set = any(param.flags & ty.HAS_UNION for param in function.params)
    implied = set(given) if given.total() == 1 and not has_set else set()
    if site.is_method and type(function.params[0]) is ty.Ref:
        implied = {function.params[0].args[0]}
    if function.result.flags & ty.HAS_OPAQUE:
        implied = set()
    unnamed = [param for param in params if param.label.startswith("'_") and param not in stated]
    return {each for each in unnamed if given[each] == 1 and (each not in returned or each in implied)}
