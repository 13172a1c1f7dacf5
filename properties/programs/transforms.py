"""Changes to a program that a property says should not change what it does."""

from collections.abc import Iterable
from itertools import groupby
from typing import Any

from properties.choices import SeededChoices
from properties.programs.model.program import Program
from properties.programs.model.terms import (
    Alias,
    Arm,
    Binding,
    Block,
    Build,
    Call,
    Convert,
    Data,
    Form,
    Function,
    Impl,
    Item,
    Let,
    Match,
    TypeArm,
    Variable,
)
from properties.programs.model.trees import find, rewrite
from properties.programs.model.types import (
    Named,
    Opaque,
    Sum,
    Type,
    can_be_written,
    is_closed,
    normal,
    write_in,
)


def reorder_members(program: Program) -> Program:
    """Permute the members of every sum, with one permutation for each width. Indexes stay as written."""

    def permute(node: object) -> object:
        if not isinstance(node, Sum):
            return node
        width = len(node.members)
        order = SeededChoices(f"{program.salt} {width}").shuffled(range(width))
        if order == sorted(order):
            order.reverse()
        return node._replace(members=tuple(node.members[position] for position in order))

    return rewrite(program, permute)


def reorder_arms(program: Program) -> Program:
    """Reverse every run of arms that each name different member types, with no guard and no `+ ?`."""

    def reorder(node: object) -> object:
        if not isinstance(node, Match):
            return node
        arms: list[Arm] = []
        for commutes, group in groupby(node.arms, key=lambda arm: bool(_named_members(arm))):
            run = list(group)
            arms += reversed(run) if commutes and _name_different_members(run) else run
        return node._replace(arms=tuple(arms))

    return rewrite(program, reorder)


def _named_members(arm: Arm) -> tuple[Type, ...]:
    match arm:
        case Arm(TypeArm(Binding(), members, _, False), _, None) if not isinstance(members[0], Opaque):
            return tuple(map(normal, members))
        case Arm(Build(Named() as unit, "", ()), _, None):
            return (unit,)
    return ()


def _name_different_members(arms: Iterable[Arm]) -> bool:
    names: list[object] = []
    for arm in arms:
        is_region = isinstance(arm.pattern, TypeArm) and arm.pattern.is_region and len(arm.pattern.members) > 1
        names += [frozenset(_named_members(arm))] if is_region else _named_members(arm)
    return len(set(names)) == len(names)


def write_in_arguments(program: Program) -> Program:
    """Send one call of a generic function to a copy of it, in whose text the type arguments are written."""
    functions = {item.name: at for at, item in enumerate(program.items) if isinstance(item, Function) and item.generics}
    calls = [
        call
        for call in find(program.items, Call)
        if call.name in functions and all(is_closed(type) and can_be_written(type) for type in call.type_arguments)
    ]
    if not calls:
        return program
    call = calls[program.salt % len(calls)]
    function = program.items[functions[call.name]]
    assert isinstance(function, Function)
    values = {generic.name: type for generic, type in zip(function.generics, call.type_arguments, strict=True)}
    copy = write_in(function._replace(name=f"{function.name}_written", generics=()), values)

    def redirect(node: object) -> object:
        is_same = isinstance(node, Call) and (node.name, node.type_arguments) == (call.name, call.type_arguments)
        return node._replace(name=copy.name, type_arguments=()) if isinstance(node, Call) and is_same else node

    return rewrite(program, redirect).inserting(functions[call.name], copy).pruned()


def write_annotations(program: Program) -> Program:
    """Write out the types that the generator had in mind where it left them to inference."""

    def annotate(node: object) -> object:
        if isinstance(node, Let) and node.otherwise is None and can_be_written(node.annotation):
            return node._replace(written=True, hole=None)
        return node._replace(style="explicit") if isinstance(node, Call) and node.style == "inferred" else node

    return rewrite(program, annotate)


def without_extra_impls(program: Program) -> Program:
    return program.keeping([not (isinstance(item, Impl) and item.is_extra) for item in program.items])


def enums_as_sets(program: Program) -> Program:
    """Make each enum that is not generic an alias for the set of one struct for each of its variants."""
    enums = [item for item in program.items if isinstance(item, Data) and item.shapes[0].name and not item.generics]
    names = {Named(enum.name) for enum in enums}

    def struct_of(node: object) -> Build | None:
        is_variant = isinstance(node, Build) and node.type in names
        return (
            Build(Named(node.variant), "", node.fields, node.labels) if isinstance(node, Build) and is_variant else None
        )

    def pattern(node: object) -> object:
        struct = struct_of(node)
        return Form("(%)", (TypeArm(struct, (struct.type,)),), struct.type) if struct else node

    def expression(node: Any) -> object:
        struct = struct_of(node)
        if not struct:
            return node
        built = Let(Binding("built", node.type), Convert(struct, node.type, "become"), node.type)
        return Block((built,), Variable("built", node.type), node.type)

    program = rewrite(program, lambda n: n._replace(pattern=rewrite(n.pattern, pattern)) if isinstance(n, Arm) else n)
    program = rewrite(program, expression)
    for enum in enums:
        position = next(
            at for at, item in enumerate(program.items) if isinstance(item, Data) and item.name == enum.name
        )
        structs: list[Item] = [Data(shape.name, (shape._replace(name=""),)) for shape in enum.shapes]
        alias = Alias(enum.name, Sum(tuple(Named(shape.name) for shape in enum.shapes)))
        others = [at != position + len(structs) + 1 for at in range(len(program.items) + len(structs) + 1)]
        program = program.inserting(position, *structs, alias).keeping(others)
    return program
