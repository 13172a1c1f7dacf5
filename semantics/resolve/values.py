"""Paths in expressions and patterns. Each function gives None once it has reported why a path names nothing."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from semantics.diagnostics import Unsupported, did_you_mean
from semantics.model.declarations import Generics
from semantics.model.types import ERROR, SELF, Adt, Projection, Type, Variant
from semantics.resolve import (
    arguments,
    bounds,
    definitions,
    headers,
    lowering,
    named_types,
    paths,
    projections,
    signatures,
)
from semantics.resolve.entries import Entry, Name
from semantics.resolve.targets import (
    AssociatedPath,
    ConstParamPath,
    ConstPath,
    ConstructorPath,
    FunctionPath,
    ValuePath,
)
from semantics.syntax import tree

NO_IMPLEMENTOR = "E0790", "cannot refer to the associated constant of a trait without naming the type that has it"


def resolve_value(
    lw: lowering.Lowering, path: tree.Path, locals: Iterable[str] = (), in_pattern: bool = False
) -> ValuePath | None:
    """What a path that is no local variable names. `locals` serve only for suggestions."""
    if path.self_type:
        return _qualified(lw, path)
    key = _memory_key(path, in_pattern)
    found: ValuePath | None = lw.scope.memory.get(key)
    if found:
        return found
    if type(path) is tree.LonePath and (found := _plain_value(lw, path.lone_name, in_pattern)):
        lw.scope.memory[key] = found
        return found
    if lw.dialect.variant_types and (aliased := _aliased_variant(lw, path)):
        return aliased
    walk, expecting = paths.Walk(lw.scope, path, lw.report, locals), paths.PATTERN if in_pattern else paths.VALUE
    reached = walk.to(expecting)
    found = _reached_value(lw, walk, reached, expecting) if reached else None
    if key and reached and reached.position == walk.last and walk.is_faultless and _has_no_arguments(found):
        lw.scope.memory[key] = found
    return found


def _memory_key(path: tree.Path, in_pattern: bool) -> tuple[object, ...] | None:
    """What a scope remembers a short path under, if its names alone decide what it means."""
    if type(path) is tree.LonePath:
        return None if path.lone_name == "Self" else (path.lone_name, in_pattern)
    first, last = path.segments[0], path.segments[-1]
    is_plain = len(path.segments) == 2 and not (first.args or last.args or path.is_global) and first.name != "Self"
    return (first.name, last.name, in_pattern) if is_plain else None


def _plain_value(lw: lowering.Lowering, name: str, in_pattern: bool) -> ValuePath | None:
    """The struct or function with no parameters that a lone name stands for."""
    found = lw.scope.lookup(name, "value")
    if type(found) is not Name or found.rival or found.entry.parameters:
        return None
    if found.entry.kind == "struct":
        return ConstructorPath(Adt(found.entry.name), 0)
    function = signatures.function_of(found.entry) if found.entry.kind == "function" and not in_pattern else None
    return FunctionPath(function, ()) if function and not function.generics.params else None


def _has_no_arguments(found: ValuePath | None) -> bool:
    if isinstance(found, ConstructorPath):
        return not found.adt.args
    return isinstance(found, FunctionPath | ConstPath) and not found.args


def _reached_value(
    lw: lowering.Lowering, walk: paths.Walk, reached: paths.Reached, expecting: paths.Expecting
) -> ValuePath | None:
    path, target, segments = walk.path, reached.target, walk.segments
    if reached.position < walk.last:
        if isinstance(target, Entry) and target.kind == "trait" and reached.position + 1 == walk.last:
            member = target.associated.get(segments[-1].name)
            if expecting is paths.PATTERN and member and member.kind == "function":
                walk.misplaced(member.described, expecting)
                return None
            is_constant = getattr(target.associated.get(segments[-1].name), "kind", "") == "constant"
            subject = (
                lw.error(*NO_IMPLEMENTOR, path.span) if is_constant and not lw.infer else lw.placeholder(path.span)
            )
            return _trait_member(lw, target, subject, segments[-2], segments[-1], "E0782")
        return _associated(
            lw, named_types.reached_type(lw, reached, segments[:-1], True), segments[-1], reached.is_self
        )
    if target is SELF:
        walk.misplaced("self type `Self`", expecting)
        return None
    if not isinstance(target, Entry):
        arguments.refuse(lw, segments)
        return _self_constructor(lw, target, path) if reached.is_self else _const_parameter(lw, target)
    if target.kind == "variant":
        return _variant_constructor(lw, reached, segments)
    if expecting is paths.PATTERN and target.kind in ("function", "static"):
        walk.misplaced(target.described, expecting)
        return None
    arguments.refuse(lw, segments[:-1])
    return _item_value(lw, target, segments[-1], ())


def _item_value(lw: lowering.Lowering, entry: Entry, segment: tree.Segment, inherited: Sequence[Type]) -> ValuePath:
    if entry.kind == "function":
        function = signatures.function_of(entry)
        return FunctionPath(function, lw.arguments(function.generics, segment.args, segment.span, inherited))
    if entry.kind == "struct":
        return ConstructorPath(Adt(entry.name, arguments.for_item(lw, entry, segment, True)), 0)
    arguments.refuse(lw, (segment,))
    return ConstPath(signatures.const_of(entry), tuple(inherited))


def _const_parameter(lw: lowering.Lowering, param: Type) -> ConstParamPath:
    assert lw.scope.owner
    generics: Generics = headers.generics_of(lw.scope.owner)
    return ConstParamPath(param, generics.const_types[param])


def _self_constructor(lw: lowering.Lowering, self_type: Type, path: tree.Path) -> ConstructorPath | None:
    if type(self_type) is Projection:
        from semantics.rules.environment import environment
        from semantics.rules.traits.queries import normalize

        self_type = normalize(environment(lw.scope.module.catalog, lw.scope.generics), self_type)
    found = constructor_of(lw, self_type)
    if found and lw.scope.module.catalog.adt(found.adt.name).variants[found.variant].shape != "struct":
        return found
    if self_type is not ERROR:
        lw.error(None, "the `Self` constructor can only be used with tuple or unit structs", path.span)
    return None


def constructor_of(lw: lowering.Lowering, built: Type) -> ConstructorPath | None:
    """The constructor of a type that has just one: a struct or a variant type."""
    if type(built) is Variant:
        return ConstructorPath(built.enum, _position(lw, built.enum, built.name) or 0, built)
    is_struct = type(built) is Adt and lw.scope.module.catalog.entry(built.name, "type").kind == "struct"
    return ConstructorPath(built, 0) if type(built) is Adt and is_struct else None


def _aliased_variant(lw: lowering.Lowering, path: tree.Path) -> ConstructorPath | None:
    """An alias of a variant type can be used wherever the variant can."""
    if not lw.scope.module.catalog.has_aliases or paths.Walk(lw.scope, path, None).to(paths.VALUE):
        return None
    reached = paths.Walk(lw.scope, path, None).to(paths.TYPE)
    alias = reached.target if reached else None
    if not (reached and isinstance(alias, Entry) and alias.kind == "type alias"):
        return None
    is_variant = type(definitions.aliased_type(alias)) is Variant
    found = constructor_of(lw, named_types.reached_type(lw, reached, path.segments, True)) if is_variant else None
    return found and ConstructorPath(found.adt, found.variant)


def _position(lw: lowering.Lowering, enum: Adt, name: str) -> int | None:
    entry = lw.scope.module.catalog.entry(enum.name, "type")
    found = entry.members.own(name, "type") if entry.kind == "enum" else None
    return found.entry.position if found else None


def enum_of_variant(
    lw: lowering.Lowering, reached: paths.Reached, segments: Sequence[tree.Segment], may_infer: bool
) -> Adt:
    """The enum's arguments stand after its own name or after the variant's."""
    assert isinstance(reached.target, Entry) and reached.target.parent and reached.name
    enum, position = reached.target.parent, reached.position
    if position and segments[position - 1].args and not reached.name.through:
        position -= 1
    for each in segments[: reached.position + 1]:
        if each.args and each is not segments[position]:
            arguments.refuse(lw, (each,))
    return Adt(enum.name, arguments.for_item(lw, enum, segments[position], may_infer))


def _variant_constructor(
    lw: lowering.Lowering, reached: paths.Reached, segments: Sequence[tree.Segment]
) -> ConstructorPath:
    variant, last, result = reached.target, segments[-1], None
    assert isinstance(variant, Entry) and variant.parent
    if last.args and lw.dialect.constructor_result_argument:
        params = headers.own_parameters(variant.parent)
        is_spent = len(segments) > 1 and segments[-2].args
        expected = 0 if is_spent else sum(not isinstance(param, tree.LifetimeParam) for param in params)
        given = last.args.args
        extra = given[-1] if sum(not isinstance(arg, tree.Lifetime) for arg in given) == expected + 1 else None
        if extra and not isinstance(extra, tree.Lifetime | tree.ConstArg):
            result = lw.type(extra)
            rest = tree.GenericArgs(given[:-1], last.args.bindings, last.args.span) if given[:-1] else None
            segments = (*segments[:-1], tree.Segment(last.name, rest, last.span))
    return ConstructorPath(enum_of_variant(lw, reached, segments, True), variant.position, result)


def _associated(lw: lowering.Lowering, subject: Type, segment: tree.Segment, is_self: bool = False) -> ValuePath | None:
    if subject is ERROR:
        return None
    enum = subject.enum if type(subject) is Variant and is_self else subject
    if type(enum) is Adt and (position := _position(lw, enum, segment.name)) is not None:
        if is_self and segment.args and not enum.args:
            arguments.for_item(lw, lw.scope.module.catalog.entry(enum.name, "type"), segment, True)
        arguments.refuse(lw, (segment,))
        return ConstructorPath(enum, position)
    if subject.args:
        lw.mentions.append((subject, segment.span))
    return AssociatedPath(subject, segment)


def _qualified(lw: lowering.Lowering, path: tree.Path) -> ValuePath | None:
    assert path.self_type
    if not path.trait or len(path.segments) > 1:
        return _associated(lw, projections.qualified_type(lw, path, path.segments[:-1]), path.segments[-1])
    subject, trait = lw.type(path.self_type), bounds.find_trait(lw, path.trait)
    return _trait_member(lw, trait, subject, path.trait.segments[-1], path.segments[0], "E0576") if trait else None


def _trait_member(
    lw: lowering.Lowering, trait: Entry, subject: Type, named: tree.Segment, segment: tree.Segment, code: str
) -> ValuePath | None:
    member = trait.associated.get(segment.name)
    if member is None:
        _refuse_real_member(trait, segment)
        code = "E0575" if trait.associated_type(segment.name) and code == "E0576" else code
        message = f"cannot find function or constant `{segment.name}` in {trait.described}"
        lw.error(code, message, segment.span, did_you_mean(segment.name, trait.associated))
        return None
    if named.args:
        arguments.refuse_bindings(lw, named.args)
    return _item_value(lw, member, segment, arguments.for_item(lw, trait, named, code != "E0576", (subject,)))


def _refuse_real_member(trait: Entry, segment: tree.Segment) -> None:
    from semantics.prelude.coverage import std_has_member

    if trait.module.root.path == "std" and std_has_member(trait.name, segment.name):
        raise Unsupported(f"`{trait.name}::{segment.name}`, which the model's standard library lacks", segment.span)


def resolve_struct(lw: lowering.Lowering, path: tree.Path) -> ConstructorPath | Type | None:
    """What `path { .. }` builds or matches. A projection is given as it is, for the checker to normalize."""
    segments = path.segments
    reached = None if path.self_type else paths.Walk(lw.scope, path, lw.report, lw.locals).to(paths.STRUCT)
    if reached is None and not path.self_type:
        return None
    if reached and reached.position == len(segments) - 1:
        target = reached.target
        if isinstance(target, Entry) and target.kind == "variant":
            return _variant_constructor(lw, reached, segments)
        if not (reached.is_self or (isinstance(target, Entry) and target.kind in ("struct", "type alias"))):
            found = target.described if isinstance(target, Entry) else f"type `{path}`"
            lw.error("E0574", f"expected struct or variant, found {found}", path.span)
            return None
        return _struct_of(lw, named_types.reached_type(lw, reached, segments, True), path)
    if reached is None:
        lw.error("E0658", "qualified paths in this context are unstable", path.span, "name the type with an alias")
        return None
    subject = named_types.reached_type(lw, reached, segments[:-1], True)
    variant = _associated(lw, subject, segments[-1], reached.is_self)
    if not isinstance(variant, AssociatedPath):
        return variant if isinstance(variant, ConstructorPath) else None
    is_self = reached.is_self and len(segments) == 2
    return _struct_of(lw, projections.associated_type(lw, subject, segments[-1], is_self), path)


def _struct_of(lw: lowering.Lowering, built: Type, path: tree.Path) -> ConstructorPath | Type | None:
    found = built if type(built) is Projection else constructor_of(lw, built)
    if found is None and built is not ERROR:
        lw.error("E0071", f"expected struct or variant, found `{built}`", path.span)
    return found


def resolve_binding(
    lw: lowering.Lowering, node: tree.NamePattern
) -> ConstPath | ConstructorPath | ConstParamPath | None:
    """The constant or unit constructor that a name in a pattern stands for. None means that it binds a variable."""
    found = lw.scope.lookup(node.name, "value")
    if found is None or (isinstance(found, Name) and found.entry.kind in ("function", "unresolved import")):
        return None
    is_plain = not (node.by_ref or node.mutable or node.sub)
    if isinstance(found, Name):
        entry = found.entry
        is_tuple = entry.kind in ("struct", "variant") and entry.node.shape == "tuple"
        if is_tuple or entry.kind == "static" or not is_plain:
            lw.error("E0530", f"a binding cannot shadow {entry.described}", node.span, "choose another name")
            return None
    elif not is_plain:
        lw.error(
            "E0530", f"a binding cannot shadow the const parameter `{node.name}`", node.span, "choose another name"
        )
        return None
    meaning = resolve_value(lw, tree.LonePath(node.name, node.span), in_pattern=True)
    return None if isinstance(meaning, FunctionPath | AssociatedPath) else meaning
