"""The signatures of functions and consts."""

from __future__ import annotations

from typing import cast

from semantics.diagnostics import Diagnostic, Span, Unsupported
from semantics.model.declarations import ConstDef, FunctionDef, Generics, ImplDef, OpaqueDef, TraitDef
from semantics.model.judgments import Implements, Predicate
from semantics.model.types import SELF, STATIC, UNIT, Bound, Lifetime, Opaque, Param, Ref, Type, subterms
from semantics.resolve import bounds, definitions, derives, elision, headers, lowering, named_types, paths, scopes
from semantics.resolve.entries import Entry
from semantics.resolve.objects import constrained_parts
from semantics.syntax import tree


def _owner(entry: Entry) -> tuple[TraitDef | ImplDef | None, tuple[Predicate, ...]]:
    """The trait or impl that holds an item, and what the item may assume from it."""
    if entry.parent is None:
        return None, ()
    if entry.parent.kind == "impl":
        impl = definitions.impl_of(entry.parent)
        return impl, impl.generics.predicates
    trait = definitions.trait_of(entry.parent)
    return trait, (Implements(SELF, Bound(trait.name, trait.generics.params[1:])), *trait.generics.predicates)


def const_of(entry: Entry) -> ConstDef:
    if entry.definition is None:
        node: tree.Const = entry.node
        owner, assumed = _owner(entry)
        generics = headers.generics_of(entry)
        generics.predicates = assumed
        inside = headers.lowering_in(entry, elision.static)
        declared = inside.declared_type(node.ty)
        const = ConstDef(entry.name, inside.scope.crate, generics, declared, node.value is not None)
        if owner and any(type(param) is Lifetime for param in generics.params):
            _refuse_elision(entry)
        const.is_static, const.is_mutable, const.owner = node.is_static, node.mutable, owner
        const.visible_in, const.span, const.syntax, const.scope = entry.visible_in, node.span, node, inside.scope
        entry.definition = const
    return cast(ConstDef, entry.definition)


def _refuse_elision(entry: Entry) -> None:
    """Beside the lifetimes of its impl or trait, one that a const leaves out could mean any of them."""
    catalog = entry.module.catalog

    def refuse(span: Span) -> Type:
        catalog.late.append(Diagnostic(None, "a lifetime cannot be left out here", span, help="write `'static`"))
        return STATIC

    if entry.module.root.path != "std":
        lowering.Lowering(scopes.Scope(entry.module, entry), paths.ignore, None, refuse).type(entry.node.ty)


def function_of(entry: Entry) -> FunctionDef:
    if entry.definition is None:
        if entry.in_progress:
            raise Unsupported("a function that its own signature calls", entry.node.span)
        is_derived = entry.parent is not None and entry.parent.kind == "derive"
        entry.in_progress = entry.module.root.path != "std"
        entry.definition = derives.function_of(entry) if is_derived else _written_function(entry)
    return cast(FunctionDef, entry.definition)


def _written_function(entry: Entry) -> FunctionDef:
    node: tree.Function = entry.node
    owner, assumed = _owner(entry)
    generics = definitions.full_generics(entry, assumed)
    scope = scopes.Scope(entry.module, entry)
    params, result = _plain_signature(scope, node) or _signature(entry, generics)
    has_body = node.parse_body is not None
    function = FunctionDef(entry.name, entry.module.root.path, generics, params, result, node.has_self, has_body)
    function.is_unsafe, function.is_const, function.owner = node.is_unsafe, node.is_const, owner
    function.visible_in, function.span, function.syntax, function.scope = entry.visible_in, node.span, node, scope
    if node.attributes and (marked := entry.attribute("intrinsic")):
        function.intrinsic = marked.value or node.name
    return function


def _plain_signature(scope: scopes.Scope, node: tree.Function) -> tuple[tuple[Type, ...], Type] | None:
    """The inputs and result, if each is a plain type. Nothing is then elided, and nothing can be ill formed."""
    params = named_types.plain_types(scope, [param.ty for param in node.params])
    results = named_types.plain_types(scope, (node.result,)) if node.result else (UNIT,)
    return None if params is None or results is None else (params, results[0])


def _signature(entry: Entry, generics: Generics) -> tuple[tuple[Type, ...], Type]:
    node: tree.Function = entry.node
    inside = headers.lowering_in(entry, elision.NewParameters(generics))
    inside.opaque = lambda written: _anonymous_parameter(inside, generics, written)
    params, met = inside.inputs([param.ty for param in node.params])
    if node.result is None:
        return params, UNIT
    receiver = _receiver_lifetimes(params[0], inside.scope.self_type) if node.has_self else []
    inside.elided = elision.FromInputs([receiver] if receiver else met[node.has_self :])
    inside.opaque = lambda written: _opaque_result(inside, entry, generics, written)
    return params, inside.type(node.result)


def demand_of(predicate: Predicate) -> Type:
    return predicate.bound if isinstance(predicate, Implements) else predicate.lifetime


def early_lifetimes(function: FunctionDef) -> list[Type]:
    """The lifetime parameters that are fixed when the function is named, and not anew at each call."""
    generics = function.generics
    named = [
        each for each in generics.params[generics.inherited :] if type(each) is Lifetime and headers.is_written(each)
    ]
    if not named:
        return []
    stated = [(each.subject, demand_of(each)) for each in generics.predicates]
    bounded = set(subterms(*(term for pair in stated for term in pair)))
    inputs, output = (
        {part for each in function.params for part in constrained_parts(each)},
        set(subterms(function.result)),
    )
    return [each for each in named if each in bounded or (each in output and each not in inputs)]


def _receiver_lifetimes(receiver: Type, self_type: Type | None) -> list[Type]:
    """The lifetimes of the references through which a receiver reaches `Self`."""
    if type(receiver) is Ref and receiver.target is self_type:
        return [receiver.lifetime]
    references = [part for part in subterms(receiver) if type(part) is Ref and part is not self_type]
    return [part.lifetime for part in references if any(each is self_type for each in subterms(part.target))]


def _anonymous_parameter(lw: lowering.Lowering, generics: Generics, node: tree.ImplType | tree.EnumImplType) -> Type:
    if isinstance(node, tree.EnumImplType):
        message = "`enum impl Trait` is only allowed in a return type"
        return lw.error("E0562", message, node.span, "write `impl Trait`, or list the variants in `enum(..)`")
    if node.captures:
        lw.error(None, "`use<..>` is not allowed in argument-position `impl Trait`", node.captures.span, "remove it")
    name = "impl " + " + ".join(str(each.path) for each in node.bounds if isinstance(each, tree.TraitBound))
    earlier = sum(param.label.partition("#")[0] == name for param in generics.params)
    param = Param(f"{name}#{earlier + 1}" if earlier else name)
    generics.params += (param,)
    around = lw.elided, lw.lifetimes_met
    lw.elided, lw.lifetimes_met = elision.unstable, []
    stated = _opaque_bounds(lw, param, node)
    generics.predicates += stated
    lw.elided, lw.lifetimes_met = around
    return param


def _opaque_result(
    lw: lowering.Lowering, entry: Entry, generics: Generics, node: tree.ImplType | tree.EnumImplType
) -> Type:
    if entry.parent and (entry.parent.kind == "trait" or entry.parent.node.trait):
        raise Unsupported("`impl Trait` in the return type of a trait's method", node.span)
    return declare_opaque(lw, entry.name, generics, node)


def declare_opaque(
    lw: lowering.Lowering, function: str, generics: Generics, node: tree.ImplType | tree.EnumImplType
) -> Opaque:
    """The opaque type that is written at one place in a function, over all that function's parameters."""
    catalog = lw.scope.module.catalog
    opaque = Opaque(f"{function}::impl@{node.span[0]}", generics.params)
    if opaque.name not in catalog.opaque_table:
        definition = OpaqueDef(opaque.name, lw.scope.crate, function, generics, (), span=node.span)
        catalog.opaque_table[opaque.name] = definition
        catalog.opaques.append(definition)
        if isinstance(node, tree.EnumImplType):
            definition.is_enum, definition.shown = True, tuple([lw.type(each) for each in node.shown])
        elif node.captures:
            from semantics.resolve.captures import captured

            definition.captures = captured(lw, generics, node.captures)
        definition.predicates = _opaque_bounds(lw, opaque, node)
    return opaque


def _opaque_bounds(
    lw: lowering.Lowering, subject: Type, node: tree.ImplType | tree.EnumImplType
) -> tuple[Predicate, ...]:
    for bound in node.bounds:
        written = bound.path.segments[-1].args if isinstance(bound, tree.TraitBound) else None
        args = written.args if written else ()
        for nested in getattr(args[0], "elements", ()) if written and written.parenthesized else args:
            if isinstance(nested, tree.ImplType):
                lw.error("E0666", "nested `impl Trait` is not allowed", nested.span, "use a named type parameter")
    return tuple(bounds.sized_predicates(lw, subject, node.bounds))
