"""What a type needs in order to be one."""

from semantics.diagnostics import Diagnostic, Span
from semantics.model import types as ty
from semantics.model.declarations import Generics, Program
from semantics.model.judgments import Implements, Outlives, Predicate
from semantics.model.types import Bound, Type, substitute
from semantics.rules.environment import environment
from semantics.rules.names import IS_SIZED
from semantics.rules.traits.object_safety import object_requirements as object_requirements
from semantics.rules.traits.object_safety import object_safety_violations


def requirements(program: Program, term: Type) -> list[Predicate]:
    """What the outermost constructor of a type asks of its arguments."""
    match term:
        case ty.Adt(name, args) | ty.Variant(ty.Adt(name, args)) if args:
            generics = program.adt(name).generics
            return instantiated(generics.predicates, generics.bind(args))
        case ty.Ref(lifetime, target):
            return [Outlives(target, lifetime)]
        case ty.Projection(subject, bound):
            return [Implements(subject, bound)]
        case ty.Tuple(parts):
            return [Implements(part, IS_SIZED) for part in parts[:-1]]
        case ty.Slice(element) | ty.Array(element):
            return [Implements(element, IS_SIZED)]
        case ty.Union(parts) | ty.AnonEnum(parts):
            return [Implements(part, IS_SIZED) for part in parts if type(part) not in (ty.TraitMember, ty.Union)]
    return []


def trait_requirements(program: Program, subject: Type, bound: Bound) -> list[Predicate]:
    """What a trait asks of its implementor and its arguments: its supertraits and its where clause."""
    generics = program.trait(bound.name).generics
    return instantiated(generics.predicates, generics.bind((subject, *bound.trait_args)))


def instantiated(predicates: tuple[Predicate, ...], values: dict[Type, Type]) -> list[Predicate]:
    """Predicates with arguments for their parameters. Lifetimes are kept."""
    return [
        Implements(substitute(each.subject, values), each.bound.with_args(substitute(each.bound, values).args))
        if isinstance(each, Implements)
        else Outlives(substitute(each.subject, values), substitute(each.lifetime, values))
        for each in predicates
    ]


def formation_errors(program: Program, generics: Generics, term: Type, span: Span) -> list[Diagnostic]:
    """The errors in the outermost constructor of a type that no inference could mend."""
    if type(term) is ty.Dyn and (reasons := object_safety_violations(program, term.bounds[0].name)):
        notes = tuple([f"it cannot be a trait object because {reason}" for reason in reasons])
        return [Diagnostic("E0038", f"the trait `{term.bounds[0].name}` is not dyn compatible", span, notes=notes)]
    if type(term) is ty.Union and program.dialect.lifetimes == "static-only":
        from semantics.resolve.sums import check_static_members

        return check_static_members(environment(program, generics), term, span)
    return []
