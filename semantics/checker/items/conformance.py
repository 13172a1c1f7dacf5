"""An impl has what its trait asks for, and nothing else."""

from typing import cast

from semantics.checker.items.context import ItemChecker
from semantics.checker.items.methods import compare_method
from semantics.checker.items.signatures import check_outlives, with_implied_bounds
from semantics.diagnostics import Span, Unsupported, did_you_mean
from semantics.model import types as ty
from semantics.model.declarations import Generics, ImplDef
from semantics.model.judgments import Implements, Predicate
from semantics.model.types import HAS_ERROR, Type, substitute
from semantics.resolve.entries import Entry
from semantics.resolve.wellformed import instantiated, trait_requirements
from semantics.rules.environment import Overflow, instantiate
from semantics.rules.names import IS_SIZED
from semantics.rules.traits.queries import implements, normalize

_NOT_A_MEMBER = {"function": "E0407", "associated type": "E0437", "constant": "E0438"}
_OF_ANOTHER_KIND = {"constant": "E0323", "function": "E0324", "associated type": "E0325"}


def check_against_trait(cx: ItemChecker, entry: Entry) -> None:
    impl: ImplDef = entry.definition
    assert impl.trait
    if entry.kind == "impl":
        check_members_exist(cx, entry)
    if (impl.subject.flags | impl.trait.flags) & HAS_ERROR:
        return
    if entry.kind == "derive" and entry.parent:
        if not impl.functions or impl.trait.name.endswith("Ord"):
            _check_header(cx, entry, impl, entry.parent.node.name_span)
        return
    trait = cx.program.entry(impl.trait.name, "type")
    _check_header(cx, entry, impl, entry.node.self_type.span)
    values = cx.program.trait(trait.name).generics.bind((impl.subject, *impl.trait.args))
    for key, member in entry.associated.items():
        declared = trait.associated.get(key)
        if declared is None or declared.kind != member.kind:
            continue
        if member.kind == "function":
            compare_method(cx, member.definition, cx.program.function(declared.name), values)
        elif member.kind == "constant":
            _compare_const(cx, member, substitute(cx.program.const(declared.name).type, values))
        else:
            _check_associated_type(cx, impl, trait, member, values)
    _check_complete(cx, entry, trait)


def check_members_exist(cx: ItemChecker, entry: Entry) -> None:
    assert entry.trait
    trait = cx.program.entry(entry.trait.name, "type")
    for key, member in entry.associated.items():
        if key not in trait.associated or trait.associated[key].kind != member.kind:
            _refuse_stranger(cx, trait, member)


def _check_header(cx: ItemChecker, entry: Entry, impl: ImplDef, span: Span) -> None:
    assert impl.trait
    needed, env = trait_requirements(cx.program, impl.subject, impl.trait), cx.env(impl.generics)
    for each in needed:
        is_argument = entry.kind == "impl" and each.subject is not impl.subject
        place = _equated_type(cx, entry, each) or (entry.node.trait.span if is_argument else span)
        cx.require(env, (each,), place, f"required by `{impl.trait.name}`")
    if entry.kind == "impl":
        check_outlives(cx, entry, needed, span, "E0478")
        _check_regress(cx, entry, impl)


def _equated_type(cx: ItemChecker, entry: Entry, needed: Predicate) -> Span | None:
    """The impl's own associated type that is blamed for `Self::Own: Bound`, or for `Super<Name = Self::Own>`."""
    if type(needed) is Implements and entry.kind == "impl":
        is_own = type(needed.subject) is ty.Projection and needed.subject.subject is entry.self_type
        if bounded := entry.associated_type(needed.subject.label) if is_own else None:
            return cast(Span, bounded.node.ty.span)
        for value in needed.bound.associated.values():
            own = entry.associated_type(value.label) if type(value) is ty.Projection else None
            if own and not cx.unmet(cx.env(entry.definition.generics), needed.subject, needed.bound.trait):
                return cast(Span, own.node.ty.span)
    return None


def _check_regress(cx: ItemChecker, entry: Entry, impl: ImplDef) -> None:
    """A bound on a type that a blanket impl covers may ask for the same of ever larger types."""
    for each, span in entry.bounds if type(impl.subject) is ty.Param else ():
        if type(each) is Implements and each.subject.args:
            others = tuple([other for other in impl.generics.predicates if other is not each])
            env = cx.env(Generics(impl.generics.params, others, 0, {}, impl.generics.const_types))
            try:
                implements(env, each.subject, each.bound)
            except Overflow:
                cx.error("E0275", f"overflow evaluating the requirement `{each.subject}: {each.bound}`", span)
                cx.program.has_unknown_bounds = True


def _refuse_stranger(cx: ItemChecker, trait: Entry, member: Entry) -> None:
    from semantics.prelude.coverage import std_has_member

    name, span = member.node.name, member.node.span
    if name in trait.associated or trait.associated_type(name):
        cx.error(_OF_ANOTHER_KIND[member.kind], f"`{name}` is not a {member.kind} in {trait.described}", span)
    elif trait.module.root.path == "std" and std_has_member(trait.name, name):
        raise Unsupported(f"`{trait.name}::{name}`, which the model's standard library lacks", span)
    else:
        advice = did_you_mean(name, [each.node.name for each in trait.associated.values()])
        cx.error(
            _NOT_A_MEMBER[member.kind], f"{member.kind} `{name}` is not a member of {trait.described}", span, advice
        )


def _check_complete(cx: ItemChecker, entry: Entry, trait: Entry) -> None:
    missing = [
        f"`{declared.node.name}`"
        for key, declared in trait.associated.items()
        if not (key in entry.associated and entry.associated[key].kind == declared.kind)
        and _is_required(cx, declared, entry.definition)
    ]
    if missing:
        cx.error("E0046", f"not all trait items implemented, missing: {', '.join(missing)}", entry.node.span)


def _is_required(cx: ItemChecker, declared: Entry, impl: ImplDef) -> bool:
    if declared.kind != "function":
        return declared.kind == "associated type" or declared.node.value is None
    if declared.node.parse_body or declared.attribute("intrinsic"):
        return False
    if _may_be_sized(cx, impl):
        return True
    predicates = cx.program.function(declared.name).generics.predicates
    return not any(
        type(each) is Implements and each.subject is ty.SELF and each.bound.name.endswith("::Sized")
        for each in predicates
    )


def _may_be_sized(cx: ItemChecker, impl: ImplDef) -> bool:
    if type(impl.subject) in (ty.Dyn, ty.Slice):
        return False
    return bool(impl.subject.flags & ty.HAS_PARAM) or cx.unmet(cx.env(impl.generics), impl.subject, IS_SIZED) is None


def _compare_const(cx: ItemChecker, member: Entry, wanted: Type) -> None:
    env = cx.env(member.definition.generics)
    own, asked = member.definition.type, wanted
    found, wanted = (instantiate(normalize(env, each), {}) for each in (own, asked))
    if found is wanted and own is not asked and own.flags & ty.HAS_LIFETIME:
        from semantics.checker.items.regions import is_as_general

        assert member.parent and member.parent.self_type
        env = with_implied_bounds(cx, env.generics, (member.parent.self_type,))
        if not is_as_general(env, own, asked, frozenset()):
            cx.error("E0308", "const not compatible with trait: their lifetimes differ", member.node.span)
    elif found is not wanted and not (found.flags | wanted.flags) & HAS_ERROR:
        message = f"implemented const `{member.node.name}` has an incompatible type for trait"
        cx.error("E0326", message, member.node.ty.span, notes=(f"expected `{wanted}`, found `{found}`",))


def _check_associated_type(
    cx: ItemChecker, impl: ImplDef, trait: Entry, member: Entry, values: dict[Type, Type]
) -> None:
    name, span, definition = member.node.name, member.node.ty.span, cx.program.trait(trait.name)
    value = impl.associated_types[name]
    if value.flags & ty.HAS_PROJECTION and not _has_normal_form(cx, impl, value, span):
        return
    projection = ty.Projection(ty.SELF, ty.Bound(trait.name, definition.generics.params[1:]), name)
    promised = instantiated(definition.associated_types[name], values)
    promised = instantiated(tuple(promised), {substitute(projection, values): value})
    cx.require(cx.env(impl.generics), promised, span, f"required by a bound on `{trait.name}::{name}`")
    check_outlives(cx, member, promised, span)


def _has_normal_form(cx: ItemChecker, impl: ImplDef, value: Type, span: Span) -> bool:
    """Whether putting in the associated types of impls that have no parameters comes to an end."""
    seen: set[Type] = set()
    pending = [value]
    for part in (part for term in pending for part in ty.subterms(term)):
        if type(part) is ty.Projection and part not in seen:
            seen.add(part)
            sources = [impl, *cx.program.declared_impls(part.bound.name, part.subject)]
            exact = [each for each in sources if (each.subject, each.trait) == part.args]
            pending += [each.associated_types[part.name] for each in exact[:1] if part.name in each.associated_types]
    if not any(term is value for term in pending[1:]):
        return True
    if impl not in cx.endless:
        cx.endless.add(impl)
        cx.error("E0275", f"overflow evaluating `{value}`, which is defined in terms of itself", span)
    cx.program.has_unknown_bounds = True
    return False
