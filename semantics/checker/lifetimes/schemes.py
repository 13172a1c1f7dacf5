"""The lifetimes of a call, a field or a coercion, worked out once for each erased type and renumbered at each use."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import field
from itertools import count

from semantics.checker.lifetimes.declared import carried_predicates, declared_bounds, declared_outlives
from semantics.checker.lifetimes.positions import STATIC_REGION, UNKNOWN, Positions, Regions, as_input, without_variant
from semantics.checker.lifetimes.requirements import FIRST_LOCAL, Requirements, substituted
from semantics.model import types as ty
from semantics.model.declarations import ConstDef, FunctionDef, Generics, Program
from semantics.model.judgments import Implements
from semantics.model.types import Bound, Type, substitute
from semantics.records import record
from semantics.rules.environment import Goal, environment
from semantics.rules.names import FN_ONCE, FN_TRAITS

Typed = tuple[Type, Regions]


@record
class Scheme:
    """Some types with their regions, and what is required of those.

    `closures` gives, for a closure that is passed to a function, the place in `types` of the signature expected of it.
    """

    size: int
    types: list[Typed]
    edges: list[tuple[int, int]]
    tests: list[tuple[Typed, int]]
    rigid: dict[int, bool]
    flexible: Regions
    closures: dict[Type, int] = field(default_factory=dict)


def scheme_of(needs: Requirements, terms: Iterable[Type] = ()) -> Scheme:
    typed = [needs.read(term) for term in terms]
    edges, tests = list(dict.fromkeys(needs.edges)), list(dict.fromkeys(needs.tests))
    return Scheme(needs.size, typed, edges, tests, needs.rigid, tuple(needs.flexible))


class Schemes:
    """The schemes used inside an item. `free` numbers its lifetimes."""

    def __init__(self, program: Program, generics: Generics) -> None:
        self.program = program
        self.generics = generics
        self.env = environment(program, generics)
        if Positions not in program.memo:
            program.memo[Positions], program.memo[Schemes] = Positions(program), {}
        self.positions: Positions = program.memo[Positions]
        lifetimes = [ty.STATIC, *(param for param in generics.params if type(param) is ty.Lifetime)]
        self.free: dict[Type, int] = {lifetime: index for index, lifetime in enumerate(dict.fromkeys(lifetimes))}
        self._shared: dict[Hashable, Scheme] = program.memo[Schemes]
        self._own: dict[Hashable, Scheme] = {}

    def requirements(self) -> Requirements:
        return Requirements(self.env, self.positions, self.free)

    def get(self, build: Callable[..., Scheme], *terms: Type, detail: Hashable = None) -> Scheme:
        """The scheme that `build` makes of some erased types. One without parameters serves the whole program."""
        key = (build, terms, detail)
        found = self._shared.get(key) or self._own.get(key)
        if found is None:
            details = () if detail is None else (detail,)
            if any(term.flags & (ty.HAS_PARAM | ty.HAS_LIFETIME) for term in terms):
                found = self._own[key] = build(self.requirements(), *details, *terms)
            else:
                needs = Requirements(environment(self.program), self.positions, {ty.STATIC: STATIC_REGION})
                found = self._shared[key] = build(needs, *details, *terms)
        return found


def signature_of(definition: FunctionDef | ConstDef) -> tuple[Type, ...]:
    """The types of the parameters, and then of the result."""
    return (*definition.params, definition.result) if isinstance(definition, FunctionDef) else (definition.type,)


def item_use(needs: Requirements, definition: FunctionDef | ConstDef, *args: Type) -> Scheme:
    """A use of a function or const. The types are its generic arguments and then its signature."""
    values = definition.generics.bind([needs.fresh(arg) for arg in args])
    signature = [substitute(term, values) for term in signature_of(definition)]
    needs.require(definition.generics.predicates, values)
    for term in signature:
        needs.well_formed(term)
    expected = _closure_signatures(definition.generics, values)
    scheme = scheme_of(needs, (*values.values(), *expected.values(), *map(as_input, signature[:-1]), signature[-1]))
    scheme.closures = {needs.plain(closure): len(values) + index for index, closure in enumerate(expected)}
    return scheme


def _closure_signatures(generics: Generics, values: Mapping[Type, Type]) -> dict[Type, Type]:
    found: dict[Type, Type] = {}
    for predicate in generics.predicates:
        subject = values.get(predicate.subject)
        if type(subject) is ty.Closure and isinstance(predicate, Implements) and predicate.bound.name in FN_TRAITS:
            found[subject] = called_as(substituted(predicate.bound, values))
    return found


def called_as(bound: Bound) -> Type:
    return ty.FnPointer(bound.args[0].args, bound.associated.get("Output", ty.UNIT))


def as_pointer(needs: Requirements, item: Type) -> Scheme:
    """The signature of a function item that is made a pointer."""
    marks = (ty.Lifetime(f"'^{number}") for number in count())
    *params, result = needs.function_signature(item, marks.__next__)
    return scheme_of(needs, [ty.FnPointer(tuple(params), result)])


def value_call(needs: Requirements, marks: Regions, callee: Type, *args: Type) -> Scheme:
    """The signature, if known, of a value whose regions are given, with `marks` at the bound ones."""
    remaining = iter(marks)

    def lifetime() -> Type:
        given, mark = needs.lifetime(), next(remaining)
        return ty.Lifetime(f"'^{UNKNOWN - 1 - mark}") if mark < UNKNOWN else given

    subject = needs.positions.fill(callee, lifetime)
    while type(subject) is ty.Ref or (type(subject) is ty.Adt and subject.args):
        subject = subject.args[-1]
    if isinstance(subject, ty.FnPointer):
        output = ty.AssociatedEquals("Output", (subject.result,))
        declared: list[Goal] = [(ty.UNIT, Bound(FN_ONCE, (ty.Tuple(subject.params), output)))]
    else:
        declared = declared_bounds(needs.env, subject, Bound(FN_ONCE, (ty.Tuple(args),)))
    if len(declared) != 1:
        return scheme_of(needs)
    signature = called_as(needs.instantiated(ty.UNIT, declared[0][1])[1]).args
    for term in signature:
        needs.well_formed(term)
    return scheme_of(needs, signature)


def _field_types(needs: Requirements, variant: int, adt: Type) -> list[Type]:
    definition = needs.program.adt(adt.label)
    values = definition.generics.bind(adt.args)
    return [substitute(each.type, values) for each in definition.variants[variant].fields]


def fields(needs: Requirements, variant: int, owner: Type) -> Scheme:
    """The fields of a struct or variant whose regions are given."""
    return scheme_of(needs, _field_types(needs, variant, needs.given(without_variant(owner))))


def construction(needs: Requirements, variant: int, owner: Type) -> Scheme:
    """The fields of a new struct or variant, and then its type."""
    adt = needs.fresh(without_variant(owner))
    generics = needs.program.adt(adt.label).generics
    needs.require(generics.predicates, generics.bind(adt.args))
    needs.well_formed(adt)
    return scheme_of(needs, (*map(as_input, _field_types(needs, variant, adt)), adt))


def unsizing(needs: Requirements, source: Type, target: Type) -> Scheme:
    """The types of a pointer before and after it is unsized."""
    ends = needs.fresh(source), needs.fresh(target)
    _unsize(needs, *ends)
    return scheme_of(needs, ends)


def _unsize(needs: Requirements, source: Type, target: Type) -> None:
    if needs.plain(source) is needs.plain(target):
        needs.equate(source, target)
    elif isinstance(target, ty.Dyn):
        needs.outlives(source.lifetime if isinstance(source, ty.Dyn) else source, target.lifetime)
        for bound in target.bounds:
            needs.implements(source, bound)
    else:
        for pair in zip(source.args, target.args, strict=False):
            _unsize(needs, *pair)


def annotation(needs: Requirements, written: Type) -> Scheme:
    """What a written type needs in order to be well formed."""
    needs.well_formed(written)
    return scheme_of(needs)


def well_formed(needs: Requirements, term: Type) -> Scheme:
    """What a type implies of its regions, which are given."""
    given, size = needs.given(term), needs.size
    needs.well_formed(given)
    scheme = scheme_of(needs)
    scheme.edges = [edge for edge in scheme.edges if max(edge) < FIRST_LOCAL + size]
    return scheme


def written_type(needs: Requirements, written: Type) -> Scheme:
    """What an annotation with projections stands for."""
    named = ty.rewrite(written, ty.HAS_ERASED, lambda part: needs.lifetime() if part is ty.ERASED else None)
    return scheme_of(needs, [named])


def projection_outliving(needs: Requirements, projection: Type) -> Scheme:
    """As `outliving`, for a projection of which nothing is assumed. Its trait's bound decides, or else its parts."""
    lifetime, full = needs.lifetime(), needs.given(projection)
    promised = declared_outlives(needs.program, carried_predicates(needs.program, full))
    bounds = {each.lifetime for each in promised if each.subject is full}
    if len(bounds) < 2:
        needs.outlives(ty.Tuple(tuple(bounds) or full.args), lifetime)
    return scheme_of(needs)


def outliving(needs: Requirements, term: Type) -> Scheme:
    """A type outlives a region. That region is given first, and then the type's."""
    lifetime = needs.lifetime()
    needs.outlives(needs.given(term), lifetime)
    return scheme_of(needs)
