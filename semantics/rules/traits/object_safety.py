"""Which traits can be called through a value whose type is known only at run time."""

from collections.abc import Iterator

from semantics.model import types as ty
from semantics.model.declarations import FunctionDef, Program, TraitDef
from semantics.model.judgments import Implements
from semantics.model.printing import show_name
from semantics.model.types import SELF, Bound, Type
from semantics.rules.environment import Goal, elaborate, knowledge_of, trait_goals, trait_values
from semantics.rules.names import AUTO_TRAITS, SIZED


def object_safety_violations(program: Program, trait: str) -> list[str]:
    """Why `dyn Trait` is not a type, by rustc's rules. The list is empty if it is one."""
    facts = knowledge_of(program).facts
    if ("object safety", trait) not in facts:
        family = _family(program, trait)
        needs_size = any(each.name == SIZED for each in family)
        reasons = ["it requires `Self: Sized`"] if needs_size else []
        facts["object safety", trait] = reasons or [why for each in family for why in _violations(program, each)]
    violations: list[str] = facts["object safety", trait]
    return violations


def is_dispatchable(program: Program, trait: str) -> bool:
    """Whether a match on the receiver can supply every required item of a trait and of its supertraits."""
    facts = knowledge_of(program).facts
    if ("dispatchable", trait) not in facts:
        facts["dispatchable", trait] = all(
            not each.consts and all(_can_dispatch(program.function(name)) for name in each.functions.values())
            for each in _family(program, trait)
        )
    return bool(facts["dispatchable", trait])


def _can_dispatch(method: FunctionDef) -> bool:
    if method.has_body:
        return True
    others = [*method.params[1:], *_own_bounds(method)] + ([] if method.result is SELF else [method.result])
    return method.has_receiver and not any(map(_mentions_self, others))


def _own_bounds(method: FunctionDef) -> list[Type]:
    own = method.generics.params[method.generics.inherited :]
    return [p.bound for p in method.generics.predicates if type(p) is Implements and p.subject in own]


def _family(program: Program, trait: str) -> list[TraitDef]:
    bound = Bound(trait, program.trait(trait).generics.params[1:])
    return [program.trait(name) for name in dict.fromkeys(each.name for each in elaborate(program, SELF, bound))]


def _violations(program: Program, trait: TraitDef) -> Iterator[str]:
    promised = [p.bound for ps in trait.associated_types.values() for p in ps if type(p) is Implements]
    promised += [p.bound for p in trait.generics.predicates if type(p) is Implements]
    # A supertrait's arguments are part of the object's type, so there even `Self::Name` is refused.
    is_inherited = any(SELF in ty.subterms(*bound.trait_args) for bound in trait.supertraits)
    if is_inherited or any(_mentions_self(arg) for bound in promised for arg in bound.trait_args):
        yield f"`{show_name(trait.name)}` uses `Self` as a type parameter"
    for name in trait.consts:
        yield f"it contains the associated const `{name}`"
    for name, path in trait.functions.items():
        method = program.function(path)
        if not requires_sized_self(program, method) and (reason := _method_violation(method)):
            yield f"`{name}` {reason}"


def requires_sized_self(program: Program, method: FunctionDef) -> bool:
    """Whether a method is left out of trait objects by `where Self: Sized`."""
    return any(
        _implies_sized(program, predicate.bound.name)
        for predicate in method.generics.predicates
        if type(predicate) is Implements and predicate.subject is SELF
    )


def _implies_sized(program: Program, trait: str) -> bool:
    facts, key = knowledge_of(program).facts, ("implies Sized", trait)
    if key not in facts:
        facts[key] = False  # It stands for the answer in a cycle of supertraits.
        above = [_implies_sized(program, each.name) for each in program.trait(trait).supertraits]
        facts[key] = trait == SIZED or any(above)
    return bool(facts[key])


def _method_violation(method: FunctionDef) -> str:
    if not method.has_receiver:
        return "has no `self` parameter"
    if not _is_simple_receiver(method.params[0]):
        return "has a receiver that cannot be dispatched on"
    if any(map(_mentions_self, method.params[1:])):
        return "references the `Self` type in a parameter"
    if _mentions_self(method.result):
        return "references the `Self` type in its return type"
    if any(type(param) is ty.Param for param in method.generics.params[method.generics.inherited :]):
        return "has generic type parameters"
    inherited = method.owner.generics.predicates if method.owner else ()
    own = [each for each in method.generics.predicates if type(each) is Implements and each not in inherited]
    asked = [
        each
        for each in own
        if each.bound.name not in AUTO_TRAITS and each.bound.name != getattr(method.owner, "name", "")
    ]
    if any(_mentions_self(each.subject) or _mentions_self(each.bound) for each in asked):
        return "references the `Self` type in its `where` clause"
    return ""


def _is_simple_receiver(receiver: Type) -> bool:
    """`Self`, or one pointer to it, which may be pinned."""
    if type(receiver) is ty.Adt and receiver.name == "std::pin::Pin":
        receiver = receiver.args[0]
    return receiver is SELF or SELF in receiver.args or bool(receiver.flags & ty.HAS_ERROR)


def _mentions_self(term: Type) -> bool:
    """Whether `Self` occurs, other than in `Self::Name`."""
    seen: set[Type] = set()
    pending = [term]
    while pending:
        part = pending.pop()
        if part is SELF:
            return True
        if (
            part.flags & ty.HAS_PARAM
            and part not in seen
            and not (type(part) is ty.Projection and part.subject is SELF)
        ):
            seen.add(part)
            pending.extend(part.args)
    return False


def object_requirements(program: Program, subject: ty.Dyn, bound: Bound) -> list[Goal]:
    """What a trait and its supertraits ask of the associated types that an object gives them.

    No impl has been checked for that.
    """
    asked = {each.name for each in _family(program, bound.name)}
    return [
        goal
        for own in elaborate(program, subject, subject.bounds[0])
        if own.name in asked
        for name, value in own.associated.items()
        if not value.flags & ty.HAS_INFER
        for goal in trait_goals(
            program.trait(own.name).associated_types.get(name, ()), trait_values(program, subject, own)
        )
    ]
