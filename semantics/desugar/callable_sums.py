"""Sums of functions. No enum can implement the `Fn` traits, so a call is a match, and an argument a closure."""

from dataclasses import replace

from semantics.desugar import code
from semantics.desugar.code import POSTFIX, Code
from semantics.desugar.conversions import variant_pattern
from semantics.desugar.site import Site
from semantics.desugar.sums import held, is_set, sum_of
from semantics.model import core
from semantics.model import patterns as pat
from semantics.model import types as ty
from semantics.model.declarations import FunctionDef
from semantics.model.judgments import Implements
from semantics.model.types import Type
from semantics.rules.environment import instantiate_bound
from semantics.rules.names import FN_TRAITS
from semantics.rules.traits.queries import implements


def is_sum(concrete: Type) -> bool:
    return is_set(concrete) or type(concrete) is ty.AnonEnum


def dispatched_call(site: Site, place: Code, whole: Type, arg_types: list[Type], arguments: str) -> Code:
    """A call of whichever member a place holds, which is borrowed no more than the call needs."""
    if not is_sum(whole):
        return Code(f"{place.at(POSTFIX)}({arguments})")
    given = (site.concrete(ty.Tuple(tuple(arg_types))),)
    modes = zip(FN_TRAITS, ("ref ", "ref mut "), strict=False)
    mode = next((mode for trait, mode in modes if implements(site.env, whole, ty.Bound(trait, given))), "mut ")
    name, found = site.out.names.of("function", "function"), sum_of(site, whole)
    members = (
        [(found.positions[each], each) for each in held(site, whole)]
        if found and is_set(whole)
        else list(enumerate(whole.args))
    )
    inner = Code(name) if mode == "mut " else code.dereferenced(Code(name))
    arms = [
        (
            variant_pattern(site, whole, position, mode + name),
            dispatched_call(site, inner if is_sum(member) else Code(name), member, arg_types, arguments).text,
        )
        for position, member in members
    ]
    return code.match(place, arms + [("_", code.UNREACHABLE)] * bool(found and len(arms) < len(found.members)))


def with_closures_for_sums(site: Site, call: core.Call, callee: core.FunctionValue, function: FunctionDef) -> core.Call:
    """The call, with a closure around each sum that is the only argument of a type with an `Fn` bound."""
    values, args = function.generics.bind(callee.args), list(call.args)
    for each in function.generics.predicates:
        if type(each) is Implements and each.bound.name in FN_TRAITS and each.subject in function.params:
            at = function.params.index(each.subject)
            is_alone = each.subject not in ty.subterms(*function.params[:at], *function.params[at + 1 :])
            if is_alone and is_sum(whole := site.concrete(args[at].type)):
                args[at] = _closure_around(site, args[at], instantiate_bound(each.bound, values))
                site.out.closed_over.add(whole)
                values[each.subject] = args[at].type
    return call if args == call.args else replace(call, callee=replace(callee, args=tuple(values.values())), args=args)


def _closure_around(site: Site, value: core.Expr, bound: ty.Bound) -> core.Expr:
    span, names, result = value.span, site.out.names, bound.associated.get("Output", ty.UNIT)
    kept = pat.Variable(names.of("callable", "callable"), value.type, span, mutable=True)
    params = [
        pat.Variable(names.of(("argument", at), f"argument{at}"), each, span)
        for at, each in enumerate(bound.args[0].args)
    ]
    inner = core.Call(
        result, span, core.Local(kept.type, span, kept), [core.Local(each.type, span, each) for each in params]
    )
    of_type = ty.Closure(f"around#{span[0]}", (ty.FnPointer(bound.args[0].args, result),))
    closure = core.ClosureValue(of_type, span, [pat.Binding(each) for each in params], inner, [], is_move=True)
    return core.Block(of_type, span, [core.Let(pat.Binding(kept), kept.type, span, value=value)], closure)
