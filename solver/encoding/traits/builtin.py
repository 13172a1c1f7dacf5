"""The impls that the compiler supplies: `Sized`, the auto traits, and those of functions and closures."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from semantics.model import types as ty
from semantics.model.types import Bound, Type
from semantics.rules.names import AUTO_TRAITS, CLONE, COPY, FN_TRAITS, SIZED
from solver.encoding.terms import is_set
from solver.encoding.traits.impls import impls_for
from solver.encoding.traits.ways import Way
from solver.smtlib import all_of

if TYPE_CHECKING:
    from solver.encoding.encoder import Encoder
    from solver.encoding.traits.goals import Traits

_RULE = "trait-built-in"
_FUNCTIONS = (ty.FnPointer, ty.FnItem, ty.Constructor)
_LONGEST_LIBRARY_TUPLE = 12


def builtin_ways(traits: "Traits", subject: Type, trait: Bound) -> Iterator[Way]:
    cx, parts = traits.cx, None
    if trait.name in FN_TRAITS:
        signature = _signature(cx, subject, trait.name)
        if signature and not signature.label:
            takes = cx.lifetimes.equal(cx.normal(ty.erase_lifetimes(ty.Tuple(signature.params))), trait.args[0])
            yield Way(_RULE, takes, lambda _: ty.erase_lifetimes(signature.result))
    elif trait.name == SIZED and is_set(subject):
        yield Way(_RULE, traits.each_member(subject, trait))
    elif trait.name == SIZED:
        parts = _sized_by(cx, subject)
    elif trait.name in AUTO_TRAITS and is_set(subject):
        yield Way(_RULE, cx.slots.equal(cx.static(subject), ty.NEVER))
    elif trait.name in AUTO_TRAITS:
        if not any(impl.subject.head == subject.head for impl in impls_for(cx, subject, trait.name)):
            parts = _contents(cx, subject)
    elif trait.name in (COPY, CLONE):
        is_long_tuple = type(subject) is ty.Tuple and len(subject.args) > _LONGEST_LIBRARY_TUPLE
        if is_long_tuple or isinstance(subject, (*_FUNCTIONS, ty.Closure)):
            parts = _contents(cx, subject)
    if parts is not None:
        yield Way(_RULE, all_of(traits.holds(cx.normal(part), trait) for part in parts))


def _sized_by(cx: "Encoder", subject: Type) -> Sequence[Type] | None:
    """The types whose size decides that of `subject`, or None if it has no size of its own."""
    match subject:
        case ty.Adt(name, args):
            adt = cx.program.adt(name)
            last = () if adt.is_enum else adt.variants[0].fields[-1:]
            sized = [each.subject for each in adt.generics.predicates if getattr(each, "bound", None) is Bound(SIZED)]
            return [ty.substitute(each.type, adt.generics.bind(args)) for each in last if each.type not in sized]
        case ty.Tuple(elements):
            return elements[-1:]
        case ty.AnonEnum(variants):
            return variants
    return None if subject is ty.STR or isinstance(subject, ty.Slice | ty.Dyn | ty.Param | ty.Projection) else ()


def _contents(cx: "Encoder", subject: Type) -> Sequence[Type] | None:
    match subject:
        case ty.Adt(name, args):
            adt = cx.program.adt(name)
            values = adt.generics.bind(args)
            return [ty.substitute(field.type, values) for variant in adt.variants for field in variant.fields]
        case ty.Tuple(parts) | ty.AnonEnum(parts):
            return parts
        case ty.Ref(_, part) | ty.Slice(part) | ty.Array(part) | ty.Variant(part) | ty.ConstMember(_, part):
            return (part,)
        case ty.Closure(name):
            return _closure(cx, name)[1]
        case ty.Opaque(name, args):
            hidden = cx.program.hidden_types.get(name, ty.UNIT)
            return (ty.substitute(hidden, cx.program.opaque(name).generics.bind(args)),)
    return () if isinstance(subject, (*_FUNCTIONS, ty.Prim)) else None


def _closure(cx: "Encoder", name: str) -> tuple[str, tuple[Type, ...]]:
    """What the checker found of a closure: the strongest of its three traits, and the types that it holds."""
    from semantics.rules.environment import knowledge_of

    return knowledge_of(cx.program).closures.get(name, (FN_TRAITS[0], ()))


def _signature(cx: "Encoder", subject: Type, trait: str) -> ty.FnPointer | None:
    match subject:
        case ty.FnPointer():
            return subject
        case ty.FnItem(name, args):
            function = cx.program.function(name)
            values = function.generics.bind(args)
            params = tuple([ty.substitute(param, values) for param in function.params])
            return ty.FnPointer(params, ty.substitute(function.result, values), function.is_unsafe)
        case ty.Constructor(_, (ty.FnPointer() as signature, *_)):
            return signature
        case ty.Closure(name, (ty.FnPointer() as signature, *_)):
            return signature if FN_TRAITS.index(trait) >= FN_TRAITS.index(_closure(cx, name)[0]) else None
    return None
