"""Calls of functions and methods, with type arguments that tend to collide with the types already there."""

from typing import NamedTuple

from properties.programs.generator import expressions, values
from properties.programs.generator.context import Context, Local
from properties.programs.generator.types import draw_type
from properties.programs.generator.world import is_plain, takes_self
from properties.programs.model.terms import Block, Build, Call, Expression, Function, Generic, Let, borrow, sequence
from properties.programs.model.trees import contains, find
from properties.programs.model.types import (
    SCALARS,
    SELF,
    Constant,
    Parameter,
    Reference,
    Sum,
    TraitMember,
    Type,
    Variant,
    erased,
    instantiate,
    is_closed,
    is_short_lived,
    set_of,
)

Instance = dict[str, Type]


class Method(NamedTuple):
    """A method, and the type that is `Self` in a call of it."""

    function: Function
    owner: Type

    @property
    def result(self) -> Type:
        return instantiate(self.function.result, {SELF.name: self.owner})


def call(cx: Context, function: Function, size: int, wanted: Type | None = None) -> Expression | None:
    """A call of the function, if a few tries find type arguments for it that give the wanted result."""
    if not function.generics:
        return _apply(cx, function, {}, size) if wanted is None or wanted == function.result else None
    for _ in range(3):
        instance = _draw_instance(cx, function, wanted)
        if instance is None or wanted not in (None, instantiate(function.result, instance)):
            continue
        if cx.can_build(*(instantiate(parameter.type, instance) for parameter in function.parameters)):
            with cx.scope():
                lets = _lend(cx, function, instance)
                return sequence(lets, _apply(cx, function, instance, size))
    return None


def _draw_instance(cx: Context, function: Function, wanted: Type | None) -> Instance | None:
    instance: Instance = {}
    beside = [m for sum in find(function, Sum) for m in sum.members if is_closed(m) and not is_short_lived(m)]
    beside = [member for member in beside if not isinstance(member, TraitMember | Constant)]
    for generic in function.generics:
        traits = [bound for bound in generic.bounds if bound in cx.world.traits]
        if wanted and function.result == Parameter(generic.name) and not is_short_lived(wanted):
            candidates = [wanted]
        elif traits:
            candidates = _implementors(cx, traits[0])
        elif (colliding := [*beside, *instance.values()]) and cx.choices.chance(0.65):
            cx.used.add("colliding type arguments")
            candidates = colliding
        else:
            candidates = [draw_type(cx, cx.choices.between(0, 2))]
        chosen = cx.pick([type for type in candidates if all(cx.implements(type, trait) for trait in traits)])
        if chosen is None:
            return None
        instance[generic.name] = chosen
    return instance


def _implementors(cx: Context, trait: str) -> list[Type]:
    """Types that may implement the trait: by an impl, by a bound, or by what the dialect derives from those."""
    own = cx.world.implementors(trait)
    derived: list[Type] = [variant for type in own for variant in cx.world.variants(type)]
    derived += [impl.subject for impl in cx.world.impls if isinstance(impl.subject, Sum | Variant)]
    if cx.dialect.sums == "set" and len(own) > 1:
        derived.append(set_of(cx.choices.sample(own, 2)))
    derived = [type for type in derived if cx.implements(type, trait)]
    if derived and cx.choices.chance(0.6):
        cx.used.add("derived impls")
        return derived
    return [*own, *(Parameter(generic.name) for generic in cx.generics if trait in generic.bounds)]


def _lend(cx: Context, function: Function, instance: Instance) -> tuple[Let, ...]:
    """Shorten type arguments that are references to the life of a new local, where the result does not keep it."""
    lets = []
    for generic in function.generics:
        argument = instance[generic.name]
        if not (isinstance(argument, Reference) and argument.target in SCALARS) or "'static" in generic.bounds:
            continue
        if Parameter(generic.name) not in find(function.result, Parameter) and cx.uses("borrowed locals", 0.8):
            instance[generic.name] = erased(argument)
            owner = cx.binding(argument.target)
            lets.append(Let(owner, values.draw_literal(cx, owner.type), owner.type, written=False))
            cx.bind(owner, is_lent=True)
    return tuple(lets)


def _apply(cx: Context, function: Function, instance: Instance, size: int) -> Call:
    arguments = _arguments(cx, [parameter.type for parameter in function.parameters], instance, size)
    made = Call(function.name, tuple(instance.values()), arguments, instantiate(function.result, instance))
    if function.generics:
        cx.used.add("generics")
        is_safe = all(_is_inferred(cx, function, generic, arguments) for generic in function.generics)
        if cx.uses("bold inference", 0.4) or (is_safe and cx.uses("inference", 0.6)):
            return made._replace(style="inferred")
    return made


def _is_inferred(cx: Context, function: Function, generic: Generic, arguments: tuple[Expression, ...]) -> bool:
    """Whether an argument fixes the type parameter, with no sum there to leave a choice."""
    parameter = Parameter(generic.name)
    mentions = [
        (declared.type, argument)
        for declared, argument in zip(function.parameters, arguments, strict=True)
        if parameter in find(declared.type, Parameter)
    ]
    if not mentions or contains(function.result, Sum) or (cx.dialect.variant_types and function.result == parameter):
        return False
    return all(declared == parameter and values.is_self_typed(cx, argument) for declared, argument in mentions)


def _arguments(cx: Context, declared: list[Type], instance: Instance, size: int) -> tuple[Expression, ...]:
    """Arguments from left to right. What one borrows is out of reach for the rest."""
    if not declared:
        return ()
    first, *rest = declared
    wanted, *later = [instantiate(type, instance) for type in declared] if instance else declared
    held: list[Local] = []
    with cx.reserving(*later):
        if isinstance(first, Reference) and isinstance(wanted, Reference) and not first.static:
            argument, held = _borrowed(cx, wanted, size)
        else:
            argument = expressions.expression(cx, wanted, (size - 1) // len(declared))
    if not rest:
        return (argument,)
    with cx.hiding(held):
        return (argument, *_arguments(cx, rest, instance, size - 1))


def _borrowed(cx: Context, wanted: Reference, size: int) -> tuple[Expression, list[Local]]:
    local = cx.pick([v for v in cx.live if v.type == wanted.target and (v.is_mutable or not wanted.mutable)])
    if local:
        return borrow(local.place, mutable=wanted.mutable), [local]
    value = values.standalone(cx, expressions.expression(cx, wanted.target, size // 2), exactly=True)
    temporary = value if isinstance(value, Build | Call | Block) else Block((), value, value.type)
    return borrow(temporary, mutable=wanted.mutable), []


def methods_of(cx: Context, type: Type) -> list[Method]:
    """The methods whose `Self` can be this type."""
    found = [m for name, trait in cx.world.traits.items() if cx.implements(type, name) for m in trait.methods]
    found += [m for impl in cx.world.impls if impl.trait is None and impl.subject == type for m in impl.methods]
    return [Method(method, type) for method in found]


def dot_methods(cx: Context, local: Local) -> list[Method]:
    """The methods that the dot operator finds on a place. A variant reaches those of its enum."""
    if not cx.world.impls and not cx.world.traits:
        return []
    methods = methods_of(cx, local.type)
    if isinstance(local.type, Variant):
        if cx.dialect.variant_bounds == "inherit":
            methods = []
        own = {method.function.name for method in methods}
        methods += [method for method in methods_of(cx, local.type.enum) if method.function.name not in own]
    return [method for method in methods if takes_self(method.function) and _can_receive(cx, local, method)]


def _can_receive(cx: Context, local: Local, method: Method) -> bool:
    receiver, is_upcast = method.function.parameters[0].type, method.owner != local.type
    if is_upcast and (len(method.function.parameters) > 1 or method.function.result == SELF):
        return False
    if not isinstance(receiver, Reference):
        return not local.is_borrowed
    if receiver.mutable:
        return local.is_mutable and (not is_upcast or cx.dialect.mut_receiver == "in-place")
    return is_plain(method.function) or is_closed(local.type)


def dot_call(cx: Context, local: Local, method: Method, size: int = 0) -> Call:
    receiver, *others = method.function.parameters
    cx.used.add("traits")
    if not isinstance(receiver.type, Reference):
        cx.take(local)
    elif receiver.type.mutable:
        cx.used.add("mutation")
    if others:
        cx.used.add("binary methods")
    if method.function.result == SELF:
        cx.used.add("methods that return Self")
    with cx.hiding([local]):
        rest = _arguments(cx, [other.type for other in others], {SELF.name: method.owner}, size)
    return Call(method.function.name, (method.owner,), (local.variable, *rest), method.result, "dot")


def method_call(cx: Context, size: int, wanted: Type | None = None) -> Expression | None:
    """A call of some method, by the dot operator or by its path."""
    if cx.choices.chance(0.6):
        pairs = [(v, m) for v in cx.live for m in dot_methods(cx, v) if wanted in (None, m.result)]
        if pair := cx.pick(pairs):
            return dot_call(cx, *pair, size)
    trait = cx.pick(list(cx.world.traits))
    bounded = [Parameter(generic.name) for generic in cx.generics if trait in generic.bounds]
    owner = cx.pick(bounded or _implementors(cx, trait)) if trait else None
    methods = [m for m in methods_of(cx, owner) if wanted in (None, m.result)] if owner else []
    method = cx.pick([m for m in methods if cx.can_build(*(m.owner for _ in m.function.parameters))])
    if method is None:
        return None
    receiverless = "associated consts" if method.function.name.isupper() else "receiverless methods"
    cx.used.add("traits" if takes_self(method.function) else receiverless)
    declared = [parameter.type for parameter in method.function.parameters]
    arguments = _arguments(cx, declared, {SELF.name: method.owner}, size)
    return Call(method.function.name, (method.owner,), arguments, method.result, "path")
