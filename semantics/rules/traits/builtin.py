"""The impls that the compiler supplies: `Sized`, the auto traits, and the traits of functions and closures."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from semantics.model import types as ty
from semantics.model.types import Bound, Type
from semantics.rules.environment import Environment, instantiate, with_equalities
from semantics.rules.names import AUTO_TRAITS, CLONE, COPY, FN, FN_TRAITS, SIZED
from semantics.rules.traits.selection import Selection

if TYPE_CHECKING:
    from semantics.rules.traits.inference import Inference

_FUNCTIONS = (ty.FnPointer, ty.FnItem, ty.Constructor)
_ALWAYS_SIZED = frozenset(
    (*_FUNCTIONS, ty.Ref, ty.Array, ty.Closure, ty.Variant, ty.TraitMember, ty.Overlap, ty.ConstMember, ty.Opaque)
)
_LONGEST_LIBRARY_TUPLE = 12


def is_plainly_sized(table: "Inference", subject: Type) -> bool:
    """Whether the constructor alone makes a type `Sized`."""
    kind = type(subject)
    if kind is ty.Adt:
        return _tail(table.env, subject.label) is None
    if kind is ty.Infer:
        return not table.is_open(subject)
    return is_sized_leaf(subject)


def is_sized_leaf(subject: Type) -> bool:
    """Whether a type is `Sized` with no look at its arguments or at any declaration."""
    return type(subject) in _ALWAYS_SIZED or subject is ty.UNIT or (type(subject) is ty.Prim and subject is not ty.STR)


def _tail(env: Environment, name: str) -> Type | None:
    """The last field of a struct, unless it is sized whatever the arguments."""
    facts = env.knowledge.facts
    if ("tail", name) not in facts:
        facts["tail", name] = None
        adt = env.program.adt(name)
        fields = () if adt.is_enum else adt.variants[0].fields
        if fields:
            last = fields[-1].type
            is_sized = (
                is_sized_leaf(last)
                or (type(last) is ty.Adt and _tail(env, last.name) is None)
                or any(p.subject is last and getattr(p, "bound", None) is Bound(SIZED) for p in adt.generics.predicates)
            )
            facts["tail", name] = None if is_sized else last
    tail: Type | None = facts["tail", name]
    return tail


def builtin_candidates(table: "Inference", subject: Type, trait: Bound) -> Iterator[Selection]:
    if trait.name in FN_TRAITS:
        signature = _callable_as(table.env, subject, trait.name)
        if signature is not None:
            bound = with_equalities(Bound(trait.name, (ty.Tuple(signature.params),)), {"Output": signature.result})
            yield Selection("callable", subject, bound)
        return
    parts = deciding_parts(table.env, subject, trait.name)
    if parts is not None:
        yield Selection("builtin", subject, trait, tuple([(part, trait) for part in parts]))


def deciding_parts(env: Environment, subject: Type, trait: str) -> Sequence[Type] | None:
    """The types that must have a structural trait for `subject` to have it, or None if no such rule applies."""
    if trait == SIZED:
        return _sized_parts(env, subject)
    if trait in AUTO_TRAITS:
        return _contents(env, subject)
    if trait in (COPY, CLONE):
        is_long_tuple = type(subject) is ty.Tuple and len(subject.args) > _LONGEST_LIBRARY_TUPLE
        return _contents(env, subject) if is_long_tuple or type(subject) in (*_FUNCTIONS, ty.Closure) else None
    return None


def _sized_parts(env: Environment, subject: Type) -> Sequence[Type] | None:
    match subject:
        case ty.Adt(name, args):
            tail = _tail(env, name)
            return () if tail is None else (instantiate(tail, env.program.adt(name).generics.bind(args)),)
        case ty.Tuple(elements):
            return elements[-1:]
        case ty.Union(parts) | ty.AnonEnum(parts):
            return parts
        case ty.Prim():
            return None if subject is ty.STR else ()
    return () if type(subject) in _ALWAYS_SIZED else None


def _contents(env: Environment, subject: Type) -> Sequence[Type] | None:
    """What a value holds. A set is left to its automatic impls."""
    match subject:
        case ty.Adt(name, args):
            adt = env.program.adt(name)
            values = adt.generics.bind(args)
            return [instantiate(field.type, values) for variant in adt.variants for field in variant.fields]
        case ty.Tuple(parts) | ty.AnonEnum(parts):
            return parts
        case ty.Ref(_, part) | ty.Slice(part) | ty.Array(part) | ty.Variant(part) | ty.ConstMember(_, part):
            return (part,)
        case ty.Closure(name):
            return _closure_facts(env, name)[1]
        case ty.Opaque(name, args):
            hidden = env.program.hidden_types.get(name)
            env.knowledge.guesses += hidden is None
            return () if hidden is None else (instantiate(hidden, env.program.opaque(name).generics.bind(args)),)
    return () if type(subject) in (*_FUNCTIONS, ty.Prim, ty.Infer) else None


def _closure_facts(env: Environment, name: str) -> tuple[str, tuple[Type, ...]]:
    facts = env.knowledge.closures.get(name)
    env.knowledge.guesses += facts is None
    return facts or (FN, ())


def signature_of(env: Environment, subject: Type) -> ty.FnPointer | None:
    """The signature of a function, constructor or closure, with its projections as written."""
    match subject:
        case ty.FnPointer():
            return subject
        case ty.FnItem(name, args):
            function = env.program.function(name)
            values = function.generics.bind(args)
            params = tuple([instantiate(param, values) for param in function.params])
            return ty.FnPointer(params, instantiate(function.result, values), function.is_unsafe)
        case ty.Constructor(_, (ty.FnPointer() as signature, *_)) | ty.Closure(_, (ty.FnPointer() as signature, *_)):
            return signature
    return None


def _callable_as(env: Environment, subject: Type, trait: str) -> ty.FnPointer | None:
    if type(subject) is ty.Closure and trait != FN_TRAITS[-1]:
        strongest = _closure_facts(env, subject.name)[0]
        if FN_TRAITS.index(trait) < FN_TRAITS.index(strongest):
            return None
    signature = signature_of(env, subject)
    is_unsafe = signature is not None and signature.label
    return None if is_unsafe else signature
