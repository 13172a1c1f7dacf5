"""Functions and consts as values: the instance that a use means, and how much of its type must be said."""

from collections.abc import Iterable

from semantics.desugar.code import Code, angled
from semantics.desugar.decisions import NoTranslation
from semantics.desugar.demands import demand_all
from semantics.desugar.names import escaped, last_segment
from semantics.desugar.output import Arguments
from semantics.desugar.printer import prints
from semantics.desugar.site import Site
from semantics.desugar.sums import is_set, sum_of
from semantics.desugar.types import Spelling, adt_name, in_body, trait_name
from semantics.interpreter.selection import arguments_for, receiver_positions, select_const, select_function
from semantics.model import core
from semantics.model import types as ty
from semantics.model.declarations import ConstDef, FunctionDef, ImplDef, TraitDef
from semantics.model.judgments import Implements
from semantics.model.printing import show_name
from semantics.model.types import Type
from semantics.prelude.coverage import std_has_member, std_path, std_traits_with_member


def is_specialized(site: Site, item: FunctionDef | ConstDef) -> bool:
    """An inherent impl has no instances of its own: each of its items has."""
    specialized = site.out.decisions.specialized
    return item in specialized or (
        item.owner in specialized and isinstance(item.owner, ImplDef) and not item.owner.trait
    )


def instance_for(site: Site, value: core.FunctionValue) -> str | None:
    """The name of the free function that stands for this use, if the function is one that is specialized."""
    function = site.program.function(value.name)
    demand_all(site, function.generics, value.args)
    if not is_specialized(site, function):
        if (
            site.function
            and function.crate != "std"
            and any(site.concrete(arg).flags & ty.HAS_PARAM for arg in value.args)
        ):
            site.out.decisions.follow(site.function, function)
        return None
    args = tuple(map(site.concrete, value.args))
    site.insist_on(*args)
    while True:
        callee = select_function(site.env, value.name, args)
        if callee.kind == "direct" or (function.has_body and not receiver_positions(function)):
            return site.out.instance(callee.definition, tuple(map(site.concrete, callee.args)))
        if not isinstance(args[0], ty.Variant | ty.ConstMember) or sum_of(site, args[0]):
            raise cannot_dispatch(function, args[0])
        args = arguments_for(site.env, callee, args[0].args[-1])


def cannot_dispatch(function: FunctionDef, subject: Type) -> NoTranslation:
    name = last_segment(function.name)
    if receiver_positions(function) or not is_set(subject):
        return NoTranslation(
            f"no method of a Rust trait can pass `{name}` on from `{subject}` to the type that it holds"
        )
    return NoTranslation(
        f"the automatic impl for `{subject}` has nothing to dispatch `{name}` on, as it has no receiver"
    )


def undetermined(function: FunctionDef, evident: Iterable[Type]) -> set[Type]:
    """The parameters that cannot be inferred from some parts of a signature."""
    found = set(_plain_parts(evident))
    bounds = [each for each in function.generics.predicates if type(each) is Implements and each.bound.args]
    for each in bounds * 2:
        is_call = each.bound.name.startswith("std::ops::Fn")
        if each.subject in found or (type(each.subject) is ty.Projection and each.subject.subject in found):
            found.update(_plain_parts(each.bound.args if is_call else each.bound.associated.values()))
    return {param for param in function.generics.params if type(param) is ty.Param and param not in found}


def _plain_parts(terms: Iterable[Type]) -> Iterable[Type]:
    for term in terms:
        if type(term) is ty.Param:
            yield term
        elif term.flags & ty.HAS_PARAM and not isinstance(term, ty.Projection | ty.Opaque):
            yield from _plain_parts(term.args)


def turbofish(site: Site, function: FunctionDef, args: Arguments, open_params: set[Type]) -> str:
    own = list(zip(function.generics.params, args, strict=True))[function.generics.inherited :]
    if not any(param in open_params for param, _ in own):
        return ""
    is_anonymous = [function.crate == "std" and param.label.startswith("impl ") for param, _ in own]
    given = [arg for (param, arg), skip in zip(own, is_anonymous, strict=True) if type(param) is ty.Param and not skip]
    return angled([in_body(site, arg) for arg in given], "::")


def is_unambiguous(site: Site, item: FunctionDef | ConstDef, subject: Type) -> bool:
    """Whether the bare name finds this item, now that every trait is in scope and the subject may have more items."""
    name, concrete = last_segment(item.name), site.concrete(subject)
    rivals = site.out.names.declarers[name] - (item.crate != "std")
    if not isinstance(item.owner, TraitDef):
        return not rivals or concrete is subject
    is_in_scope = item.crate != "std" or site.out.names.in_std(item.owner.name) == last_segment(item.owner.name)
    if rivals > 0 or not is_in_scope or type(concrete) is ty.Ref:
        return False
    others = [trait for trait in std_traits_with_member(name) if trait != item.owner.name]
    is_shadowed = any(show_name(trait) != trait for trait in others) or std_has_member(concrete, name)
    return concrete is subject or not (is_shadowed or concrete.label in ("std::boxed::Box", "std::rc::Rc"))


def item_path(site: Site, item: FunctionDef | ConstDef, args: Arguments, open_params: set[Type]) -> str:
    """A path to a function or const, without its own generic arguments."""
    owner, name, names = item.owner, escaped(last_segment(item.name)), site.out.names
    if owner is None:
        return names.of(item) if item.crate != "std" else std_path(item.name) or item.name
    outer = args[: len(owner.generics.params)]
    is_open = not open_params.isdisjoint(owner.generics.params)
    if isinstance(owner, ImplDef):
        subject = site.concrete(ty.substitute(owner.subject, owner.generics.bind(outer)))
        is_general = all(arg in owner.generics.params for arg in owner.subject.args)
        if type(subject) is ty.Adt and is_general and not is_open:
            return f"{adt_name(site, subject)}::{name}"
        return f"{_as_prefix(in_body(site, subject))}::{name}"
    subject = site.concrete(outer[0])
    is_simple = isinstance(subject, ty.Adt | ty.Prim | ty.Param) and not subject.args
    if is_simple and open_params.isdisjoint(owner.generics.params[1:]) and isinstance(item, FunctionDef):
        is_plain = not site.out.names.declarers[name] - (item.crate != "std") and not std_has_member(subject, name)
        if is_plain and not item.has_receiver and is_unambiguous(site, item, outer[0]):
            return f"{in_body(site, subject)}::{name}"
    if not is_open and (len(outer) == 1 or not site.is_nameable(subject)):
        return f"{trait_name(site, owner.name)}::{name}"
    spelling = Spelling(site, in_body=True)
    return f"<{spelling.type(subject)} as {spelling.bound(ty.Bound(owner.name, outer[1:]))}>::{name}"


def _as_prefix(spelled: str) -> str:
    if not spelled[0].isalpha() or spelled.startswith(("dyn ", "fn(", "for<", "enum(")):
        return f"<{spelled}>"
    return spelled.replace("<", "::<", 1)


def function_path(site: Site, value: core.FunctionValue, open_params: set[Type]) -> str:
    function = site.program.function(value.name)
    return item_path(site, function, value.args, open_params) + turbofish(site, function, value.args, open_params)


@prints(core.FunctionValue)
def _function(site: Site, expr: core.FunctionValue, known: bool) -> Code:
    everything = set(site.program.function(expr.name).generics.params)
    return Code(instance_for(site, expr) or function_path(site, expr, everything))


@prints(core.ConstValue)
def _const(site: Site, expr: core.ConstValue, known: bool) -> Code:
    const = site.program.const(expr.name)
    demand_all(site, const.generics, expr.args)
    if not is_specialized(site, const):
        return Code(item_path(site, const, expr.args, set(const.generics.params)))
    args = tuple(map(site.concrete, expr.args))
    site.insist_on(*args)
    chosen, args = select_const(site.env, expr.name, args)
    if not chosen.has_value:
        raise NoTranslation(f"the automatic impl for `{args[0]}` has no one value for the const `{expr.name}`")
    return Code(site.out.instance(chosen, tuple(map(site.concrete, args))))
