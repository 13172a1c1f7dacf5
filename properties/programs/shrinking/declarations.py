"""Steps that change a declaration, and with it every use."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from properties.programs.model.program import Program
from properties.programs.model.terms import (
    Alias,
    Build,
    Call,
    Convert,
    Data,
    Form,
    Function,
    Generic,
    Impl,
    Let,
    Match,
    Pattern,
    Shape,
    Trait,
    TypeArm,
    literal,
    sequence,
)
from properties.programs.model.trees import exchange, find, nodes, put, rewrite, sites, without
from properties.programs.model.types import (
    BOOL,
    U8,
    UNIT,
    Named,
    Parameter,
    Reference,
    Sum,
    Type,
    Variant,
    is_closed,
    normal,
    write_in,
)
from properties.programs.shrinking.bodies import effects_of


def plainer_spelling(program: Program) -> Iterator[Program]:
    yield program._replace(upstream=0)
    for alias in find(program.items, Alias):
        yield exchange(program, Named(alias.name), alias.target)
    yield _normalized(program)


def _normalized(program: Program) -> Program:
    return rewrite(program, lambda node: normal(node) if isinstance(node, Sum) else node)


def _functions(program: Program) -> Iterator[tuple[Function, list[Call]]]:
    calls = find(program.items, Call)
    for item in program.items:
        if isinstance(item, Function) and item.name != "main":
            yield item, [call for call in calls if call.name == item.name]


def _changing(program: Program, function: Function, change: Callable[[Call], object]) -> Program:
    """The program with a new version of a function, and with each call of it changed."""

    def visit(node: object) -> object:
        if isinstance(node, Function) and node.name == function.name:
            return function
        return change(node) if isinstance(node, Call) and node.name == function.name else node

    return rewrite(program, visit)


def _call_without(field: str, position: int, call: Call) -> Call:
    return call._replace(**{field: without(getattr(call, field), position)})


def smaller_signatures(program: Program) -> Iterator[Program]:
    for function, calls in _functions(program):
        if function.body is not None and function.result != UNIT:
            quiet = function._replace(result=UNIT, body=effects_of(function.body))
            yield _changing(program, quiet, lambda call: call._replace(type=UNIT))
        for at in range(len(function.parameters)):
            fewer = function._replace(parameters=without(function.parameters, at))
            yield _changing(program, fewer, partial(_call_without, "arguments", at))
        for at, generic in enumerate(function.generics):
            others = [Parameter(other.name) for other in without(function.generics, at)]
            for argument in [*(call.type_arguments[at] for call in calls[:1]), *others]:
                fewer = write_in(function._replace(generics=without(function.generics, at)), {generic.name: argument})
                yield _changing(program, fewer, partial(_call_without, "type_arguments", at))
    for path, node in sites(program):
        if isinstance(node, Generic):
            yield from (
                put(program, path, Generic(node.name, without(node.bounds, at))) for at in range(len(node.bounds))
            )


def fewer_members(program: Program) -> Iterator[Program]:
    """Take one type out of one sum or out of all, with the arms that name it."""
    sums = list(dict.fromkeys(find(program.items, Sum)))
    for member in dict.fromkeys(member for sum in sums for member in sum.members):
        holders = [sum for sum in sums if member in sum.members]
        for chosen in [holders, [sum for sum in holders if len(sum.members) > 2], *([sum] for sum in holders)]:
            yield rewrite(program, partial(_without_member, member, chosen))


def _without_member(member: Type, sums: list[Sum], node: Any) -> object:
    match node:
        case Sum(members) if node in sums:
            rest = without(members, members.index(member))
            return node._replace(members=rest) if len(rest) > 1 else rest[0] if rest else node
        case Convert(value, target) if value.type == target:
            return value
        case Match(scrutinee, arms) if member not in find(scrutinee.type, type(member)):
            kept = [arm for arm in arms if member not in _named_by(arm.pattern)]
            return node._replace(arms=tuple(kept)) if kept and isinstance(scrutinee.type, Sum) else node
    return node


def _named_by(pattern: Pattern) -> list[Type]:
    if isinstance(pattern, Build):
        return [pattern.type]
    return [member for arm in find(pattern, TypeArm) for member in arm.members]


def smaller_items(program: Program) -> Iterator[Program]:
    for position, item in enumerate(program.items):
        match item:
            case Impl() | Form():
                yield program.keeping([at != position for at in range(len(program.items))])
            case Trait(_, methods):
                yield from (rewrite(program, partial(_without_method, method.name)) for method in methods)
            case Data(name, shapes):
                yield put(program, (0, position), item._replace(attribute=""))
                for at, shape in enumerate(shapes):
                    if len(shapes) > 2:
                        fewer = put(program, (0, position), item._replace(shapes=without(shapes, at)))
                        yield rewrite(fewer, partial(_without_variant, shape.name))
                    for field in range(len(shape.fields)):
                        fewer = put(program, (0, position, 1, at), _without_field(name, shape.name, field, shape))
                        yield rewrite(fewer, partial(_without_field, name, shape.name, field, builds_only=True))
    for path, node in sites(program):
        if isinstance(node, Function) and node.sized:
            yield put(program, path, node._replace(sized=False))


def _without_method(name: str, node: object) -> object:
    if isinstance(node, Trait | Impl):
        return node._replace(methods=tuple(method for method in node.methods if method.name != name))
    return node


def _without_variant(name: str, node: object) -> object:
    if isinstance(node, Match):
        kept = (arm for arm in node.arms if all(build.variant != name for build in find(arm.pattern, Build)))
        return node._replace(arms=tuple(kept))
    return node


def _without_field(owner: str, variant: str, position: int, node: object, *, builds_only: bool = False) -> object:
    match node:
        case Shape() if not builds_only:
            return node._replace(fields=without(node.fields, position), labels=without(node.labels, position))
        case Build(Named(name) | Variant(Named(name)), built) if (name, built) == (owner, variant):
            return node._replace(fields=without(node.fields, position), labels=without(node.labels, position))
    return node


def inlined_functions(program: Program) -> Iterator[Program]:
    """Put the body of a function that is called once in the place of the call."""
    for function, calls in _functions(program):
        leaves = any(
            form.template.startswith(("return", "try")) or "?" in form.template for form in find(function, Form)
        )
        if len(calls) == 1 and function.body is not None and not leaves:
            arguments = zip(function.generics, calls[0].type_arguments, strict=True)
            written = write_in(function, {generic.name: type for generic, type in arguments})
            pairs = zip(written.parameters, calls[0].arguments, strict=True)
            lets = tuple(Let(parameter, value, parameter.type) for parameter, value in pairs)
            yield exchange(program, calls[0], sequence(lets, written.body or function.body))


def simpler_types(program: Program) -> Iterator[Program]:
    """Replace a variant type with its enum, or any type and its values with `u8`, or failing that with `bool`."""
    found = (node for node in nodes(program.items) if isinstance(node, Named | Variant | Reference | Sum))
    for old in dict.fromkeys(found):
        if isinstance(old, Variant):
            yield exchange(program, old, old.enum)
        if old not in (U8, UNIT) and is_closed(old):
            for value in (literal("0u8", U8), literal("true", BOOL)):
                yield _normalized(exchange(rewrite(program, partial(_with_value, old, value)), old, value.type))


def _with_value(type: Type, value: Form, node: object) -> object:
    return value if isinstance(node, Build | Form | Convert) and node.type == type else node
