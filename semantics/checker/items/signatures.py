"""Each type and bound written in a signature is well formed."""

from collections.abc import Iterable

from semantics.checker.items.context import ItemChecker
from semantics.diagnostics import Span, Unsupported
from semantics.model import types as ty
from semantics.model.declarations import Generics
from semantics.model.judgments import Implements, Outlives, Predicate
from semantics.model.types import HAS_ERROR, HAS_LIFETIME, HAS_OPAQUE, HAS_PARAM, STATIC, Type, subterms
from semantics.resolve.elision import has_free_bound_lifetime
from semantics.resolve.entries import Entry
from semantics.resolve.signatures import demand_of
from semantics.resolve.wellformed import formation_errors, requirements, trait_requirements
from semantics.rules.environment import Environment, elaborate_all
from semantics.rules.outlives import derive_outlives
from semantics.rules.traits.queries import normalize
from semantics.syntax import tree

_GENERIC = HAS_PARAM | HAS_LIFETIME | HAS_OPAQUE
_LISTS = (ty.Tuple, ty.Union, ty.AnonEnum)


def generics_in(entry: Entry) -> Generics:
    """What may be assumed in an item. In a trait, that includes the trait itself."""
    holder = entry.parent if entry.kind == "associated type" else entry
    assert holder and holder.generics
    outer = holder.generics
    if holder.kind != "trait":
        return outer
    itself = Implements(ty.SELF, ty.Bound(holder.name, outer.params[1:]))
    return Generics(outer.params, (itself, *outer.predicates), 0, {}, outer.const_types)


def check_signature(cx: ItemChecker, entry: Entry) -> None:
    mentions = [mention for mention in entry.mentions if not _is_plainly_formed(cx, mention[0])]
    if not (mentions or entry.bounds):
        return
    generics = generics_in(entry)
    env = cx.env(generics)
    written: set[Type] = set()
    if len(entry.bounds) > 1:
        _check_distinct_bounds(cx, entry, generics)
    _refuse_circular_equalities(entry)
    for term, span in sorted(mentions, key=lambda mention: mention[1][1]):
        _check_type(cx, entry, env, term, span, written)
    for predicate, span in entry.bounds:
        if type(predicate) is Implements:
            needed = trait_requirements(cx.program, predicate.subject, predicate.bound)
            is_assumed = predicate in generics.predicates
            of_others = [each for each in needed if each.subject is not predicate.subject]
            # An assumption brings its supertraits along, and asking for them would walk all those above.
            is_implied = is_assumed and not predicate.bound.args
            cx.require(env, filter(_is_unbound, of_others if is_implied else needed), span)
            check_outlives(cx, entry, of_others, span)
            if is_assumed and predicate.bound.associated:
                _check_inherited_equalities(cx, predicate, span)
            if is_assumed and not (predicate.subject.flags | predicate.bound.flags) & _GENERIC:
                cx.require(cx.env(None), (predicate,), span, "a bound that names no parameter must hold")


def _is_plainly_formed(cx: ItemChecker, term: Type) -> bool:
    """Whether it only points to or lists types that ask nothing of their own arguments."""
    if type(term) in (ty.Ref, ty.ConstMember, ty.Variant):
        return not (term.args[-1].args or term.args[-1].flags)
    if type(term) not in _LISTS or (type(term) is ty.Union and cx.dialect.lifetimes == "static-only"):
        return False
    return all(cx.is_plainly_sized(part) and (not part.args or _is_plainly_formed(cx, part)) for part in term.args)


def _check_inherited_equalities(cx: ItemChecker, predicate: Implements, span: Span) -> None:
    """`T: Trait<Name = A>` may not contradict the `Name = B` that a supertrait of `Trait` has been given."""
    subject, bound = predicate.subject, predicate.bound
    own = cx.program.trait(bound.name).associated_types
    for _, above in elaborate_all(cx.program, [(subject, bound.trait)]):
        for name, inherited in above.associated.items():
            given = inherited if name in own else bound.associated.get(name, inherited)
            if given is not inherited and not (given.flags | inherited.flags) & (
                _GENERIC | ty.HAS_PROJECTION | HAS_ERROR
            ):
                cx.error(
                    "E0284", f"`{name}` cannot be both `{given}` and `{inherited}`", span, "remove this constraint"
                )


def _check_distinct_bounds(cx: ItemChecker, entry: Entry, generics: Generics) -> None:
    """rustc chooses among assumptions with no regard to lifetimes, so two that differ only in them are ambiguous."""
    first: dict[Type, tuple[Type, Span]] = {}
    for each, span in entry.bounds:
        if type(each) is Implements and (each.subject.flags | each.bound.flags) & HAS_LIFETIME:
            stated = ty.Tuple((each.subject, each.bound.trait))
            is_free = not any(type(part) is ty.Lifetime and "^" in part.name for part in subterms(stated))
            if is_free and each in generics.predicates and not stated.flags & HAS_ERROR:
                other, place = first.setdefault(ty.erase_lifetimes(stated), (stated, span))
                if other is not stated:
                    goal, body = f"`{other.args[0]}: {other.args[1]}`", getattr(entry.node, "body", None)
                    if body and (body.statements or body.tail):
                        raise Unsupported(f"a body under two bounds that differ from {goal} only in lifetimes", place)
                    cx.error("E0283", f"type annotations needed: cannot satisfy {goal}", place)
                    return


def _refuse_circular_equalities(entry: Entry) -> None:
    """Bounds such as `T: Trait<Name = Vec<T::Name>>` give a type no normal form."""
    values = {
        ty.Projection(each.subject, each.bound.trait, name): value
        for each, _ in entry.bounds
        if type(each) is Implements
        for name, value in each.bound.associated.items()
        if value.flags & ty.HAS_PROJECTION
    }
    for start in values:
        pending = [values[start]]
        for value in pending:
            if start in subterms(value) and (value is not start or len(pending) > 1):
                raise Unsupported(f"bounds that define `{start}` in terms of itself", entry.node.span)
            pending += [values[part] for part in subterms(value) if part in values and values[part] not in pending]


def _is_in_bounds(entry: Entry, span: Span) -> bool:
    written = entry.node.generics
    inputs = [each.ty for each in getattr(entry.node, "params", ()) if isinstance(each.ty, tree.ImplType)]
    return any(each.span[0] <= span[0] < each.span[1] for each in (*written.params, *written.where, *inputs))


def _check_type(cx: ItemChecker, entry: Entry, env: Environment, term: Type, span: Span, written: set[Type]) -> None:
    """Check a type, and the parts of it that were not themselves written here, as they came from an alias."""
    pending = [term]
    while pending:
        part = pending.pop()
        written.add(part)
        if (env, part) in cx.well_formed or part.flags & HAS_ERROR:
            continue
        errors = len(cx.diagnostics)
        malformed = formation_errors(cx.program, env.generics, part, span)
        holds = not malformed
        if malformed and (part.args[0], part.args[0]) not in cx.reported:
            cx.reported.add((part.args[0], part.args[0]))
            cx.diagnostics += malformed
        if type(part) is ty.Dyn and part.flags & HAS_LIFETIME and entry.kind not in ("function", "impl"):
            _check_object_lifetime(cx, entry, part, span)
        needed = requirements(cx.program, part)
        if part.flags & HAS_LIFETIME and has_free_bound_lifetime(part):
            needed = list(filter(_is_unbound, needed))
        if needed:
            is_own = entry.kind == "impl" and part.args == (entry.self_type, entry.trait)
            holds = cx.require(env, needed, entry.node.span if is_own else span)
            # The types of a function's signature and an impl's header are assumed to have such bounds met.
            if entry.kind not in ("function", "impl") or _is_in_bounds(entry, span):
                check_outlives(cx, entry, needed, span, "E0491" if type(part) is ty.Ref else "")
            if entry.kind in ("struct", "enum") and part.flags & HAS_LIFETIME:
                _check_impl_lifetimes(cx, entry, env, needed, span)
        if type(part) is ty.Projection and holds and errors and entry.kind == "function":
            pending += {normalize(env, part)} - written  # What an impl wrongly gave it is an error here too.
        if holds and errors == len(cx.diagnostics):
            cx.well_formed.add((env, part))
        pending += [arg for arg in part.args if arg.args and arg not in written]


def _is_unbound(predicate: Predicate) -> bool:
    """What is asked of a lifetime that a `for<..>` or a function pointer binds is left to those who use the type."""
    terms = (predicate.subject, demand_of(predicate))
    return not (terms[0].flags | terms[1].flags) & HAS_LIFETIME or not any(map(has_free_bound_lifetime, terms))


def _check_object_lifetime(cx: ItemChecker, entry: Entry, term: ty.Dyn, span: Span) -> None:
    """An object lasts no longer than the lifetime that its trait has all its implementors outlive."""
    needed = filter(_is_unbound, trait_requirements(cx.program, term, term.bounds[0]))
    for each in [each for each in needed if type(each) is Outlives and each.subject is term]:
        if not derive_outlives(with_implied_bounds(cx, generics_in(entry), ()), each.lifetime, term.lifetime):
            cx.error("E0478", f"`{each.lifetime}` may not live as long as `{term.lifetime}`", span)


def _check_impl_lifetimes(cx: ItemChecker, entry: Entry, env: Environment, needed: list[Predicate], span: Span) -> None:
    """The bounds on lifetimes that a type is inferred to have leave out those that the impls it relies on ask for."""
    from semantics.checker.items.regions import asked_by_impls

    asked = [each for goal in needed if type(goal) is Implements for each in asked_by_impls(env, goal)]
    if asked:
        implied = with_implied_bounds(cx, env.generics, (ty.Adt(entry.name, env.generics.params),))
        for each in filter(_is_unbound, asked):
            if not derive_outlives(implied, each.subject, demand_of(each)):
                code = "E0309" if each.subject.flags & HAS_PARAM else "E0478"
                cx.error(code, f"`{each.subject}` may not live as long as `{demand_of(each)}`", span)


def check_outlives(
    cx: ItemChecker, entry: Entry, predicates: Iterable[Predicate], span: Span, borrowing: str = ""
) -> None:
    """Report the bounds on lifetimes that neither an item's own bounds nor those that its types imply can meet.

    `borrowing` is the code for a subject that has lifetimes and no type parameter, where it is not the usual one.
    """
    for each in predicates:
        if type(each) is not Outlives or not each.subject.flags & _GENERIC or not _is_unbound(each):
            continue
        if (each.subject.flags | each.lifetime.flags) & HAS_ERROR:
            continue
        if entry.kind in ("struct", "enum") and each.lifetime is not STATIC:
            continue  # A type's own bounds on lifetimes are inferred from its fields.
        holder = entry.parent or entry
        header = [holder.self_type, *(holder.trait.args if holder.trait else ())] if holder.self_type else []
        header += [*entry.definition.params, entry.definition.result] if entry.kind == "function" else []
        if any(part.flags & ty.HAS_PROJECTION for part in (*header, each.subject)) and entry.kind in (
            "function",
            "impl",
        ):
            continue  # What a projection stands for may imply more, and its lifetimes are not known here.
        header += [part for part in subterms(each.subject) if type(part) is ty.Projection]
        if not derive_outlives(with_implied_bounds(cx, generics_in(entry), header), each.subject, each.lifetime):
            if each.subject.flags & HAS_PARAM:
                code = "E0310" if each.lifetime is STATIC else "E0309"
            else:
                code = borrowing or ("E0478" if type(each.subject) is ty.Lifetime else "E0477")
            advice = f"add the bound `{each.subject}: {each.lifetime}`"
            cx.error(code, f"`{each.subject}` may not live as long as `{each.lifetime}`", span, advice)
            if code == borrowing == "E0478" and each.subject is holder.self_type:
                cx.error("E0803", f"cannot infer a lifetime in `{each.subject}` that meets the trait's bound", span)


def with_implied_bounds(cx: ItemChecker, generics: Generics, given: Iterable[Type]) -> Environment:
    """An environment that also has the bounds on lifetimes that follow from its traits and from some types."""
    implied = [each for part in subterms(*given) for each in _outlives_of(cx, part, set())]
    stated = [(each.subject, each.bound) for each in generics.predicates if type(each) is Implements]
    for subject, bound in (*stated, *elaborate_all(cx.program, stated)):
        implied += [each for each in trait_requirements(cx.program, subject, bound) if each.subject is subject]
    predicates = (*generics.predicates, *(each for each in implied if type(each) is Outlives))
    return Environment(cx.program, Generics(generics.params, predicates, 0, {}, generics.const_types))


def _outlives_of(cx: ItemChecker, term: Type, open_types: set[str]) -> list[Predicate]:
    """The bounds on lifetimes that a type's outermost constructor implies, those of a struct's fields included."""
    found = requirements(cx.program, term)
    if type(term) is ty.Projection:
        from semantics.checker.lifetimes.declared import carried_predicates, declared_outlives

        found += declared_outlives(cx.program, carried_predicates(cx.program, term))
    if type(term) is ty.Adt and term.flags & HAS_LIFETIME and term.name not in open_types:
        adt = cx.program.adt(term.name)
        values, open_types = adt.generics.bind(term.args), open_types | {term.name}
        fields = [ty.substitute(field.type, values) for variant in adt.variants for field in variant.fields]
        found += [each for part in subterms(*fields) for each in _outlives_of(cx, part, open_types)]
    return found
