"""Making the instance for a function and its generic arguments, within the limit of monomorphization."""

from semantics import limits
from semantics.diagnostics import LimitError
from semantics.interpreter.calls import Interpreted
from semantics.interpreter.forwarding import AutomaticMethod, ObjectMethod, PartMethod, SameValueMethod
from semantics.interpreter.halts import stuck
from semantics.interpreter.intrinsics import make_intrinsic
from semantics.interpreter.machine import Machine
from semantics.interpreter.selection import select_function
from semantics.interpreter.values import Value
from semantics.interpreter.world import Arguments, Instance, World
from semantics.model import core
from semantics.model.declarations import FunctionDef
from semantics.model.traversal import walk
from semantics.model.types import ConstMember, Dyn, Overlap, Union, Variant

_SUSPICIOUS_DEPTH = 8


class _Missing(Instance):
    def run(self, machine: Machine, args: list[Value]) -> Value:
        raise stuck("no-impl", f"`{self.args[0]}` has no one impl that gives `{self.definition.name}`")


def resolve(world: World, name: str, args: Arguments) -> Instance:
    if not args and not (plain := world.program.function(name)).intrinsic:
        return Interpreted(world, plain, args)
    callee = select_function(world.env, name, args)
    function, subject = callee.definition, type(args[0]) if args else None
    if callee.kind == "direct" and function.intrinsic:
        return make_intrinsic(world, function, callee.args, function.intrinsic)
    if callee.kind == "direct" or (callee.kind == "builtin" and function.has_body):
        instance = Interpreted(world, function, callee.args)
        _limit_instantiation(instance, (name, args))
        return instance
    if callee.kind == "builtin":
        return make_intrinsic(world, function, args, "clone_parts")
    if callee.kind not in ("object", "members", "enum"):
        return _Missing(world, function, args)
    if subject is Dyn:
        return ObjectMethod(world, callee)
    for part in args[0].args if subject is Overlap else ():
        if type(part) is Union and select_function(world.env, name, (part, *args[1:])).kind == "direct":
            return PartMethod(world, callee, part)
    return SameValueMethod(world, callee) if subject in (Variant, ConstMember) else AutomaticMethod(world, callee)


def _limit_instantiation(instance: Interpreted, key: tuple[str, Arguments]) -> None:
    """A function that keeps being instantiated at deeper types is followed ahead of the run, as a compiler would."""
    function, world = instance.definition, instance.world
    if function.crate == "std" or not instance.args:
        return
    count = world.instance_counts[function.name] = world.instance_counts.get(function.name, 0) + 1
    depth = max(arg.depth for arg in instance.args)
    if min(count, depth) > limits.MONOMORPHIZATION_DEPTH:
        raise endless_instantiation(function)
    if min(count, depth) > _SUSPICIOUS_DEPTH:
        world.instances[key] = instance
        for part in walk(instance.body().value):
            if isinstance(part, core.FunctionValue):
                world.function(part.name, instance.forms.concrete(part.args))


def endless_instantiation(function: FunctionDef) -> LimitError:
    return LimitError(
        f"`{function.name}` is instantiated past the monomorphization depth limit of {limits.MONOMORPHIZATION_DEPTH}",
        function.span,
        help="it calls itself at ever larger types",
    )
