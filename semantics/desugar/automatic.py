"""The impls that a proposal supplies, written out."""

from semantics.desugar.code import angled, braced
from semantics.desugar.decisions import NeedsInstances, NoTranslation
from semantics.desugar.demands import demand
from semantics.desugar.forwarding import Forwarder
from semantics.desugar.generics import clauses
from semantics.desugar.names import escaped, last_segment
from semantics.desugar.site import Site, has_lifetime
from semantics.desugar.sums import Sum, is_open
from semantics.desugar.types import Spelling, in_signature, parameter_name
from semantics.model import types as ty
from semantics.model.declarations import ConstDef, FunctionDef
from semantics.model.judgments import Implements
from semantics.model.printing import show_name
from semantics.model.types import SELF, Bound, Type
from semantics.rules.names import CLONE, COPY, FN_TRAITS, IS_SIZED


def request_impl(site: Site, found: Sum, subject: Type, bound: Bound) -> None:
    """The impl is generic in each argument of the trait that it could not name, so that one serves for them all."""
    trait = site.program.trait(bound.name)
    if trait.name in FN_TRAITS:
        raise NoTranslation(f"`{subject}` has to implement an `Fn` trait, which only closures and functions can")
    if trait.name in (CLONE, COPY) and derives_copy(site, found):
        return
    if trait.name == COPY and not all(map(site.is_copy, found.members)) and len(found.sets) > 1:
        site.out.refuse(f"`{subject}` must be `Copy`, but is borrowed from a set that is not, and shares its enum")
    may_follow_self = found.is_wrapper or site.program.dialect.auto_impl == "all"
    decisions = site.out.decisions
    args: list[Type] = []
    for param, arg in zip(trait.generics.params[1:], bound.args, strict=True):
        if may_follow_self and arg is subject and trait.generics.defaults.get(param) is SELF:
            args.append(SELF)
            continue
        if has_lifetime(arg) or arg.flags & ty.HAS_PARAM or not site.is_nameable(arg):
            decisions.add(decisions.open_arguments, (trait.name, param))
        args.append(param if (trait.name, param) in decisions.open_arguments else arg)
    general = Bound(trait.name, tuple(args))
    if site.out.is_new((found.name, general)):
        site.out.give_impl(found.name, general, subject)
        _narrow_blanket_impls(site, found, trait.name)
        site.out.add(_impl(Forwarder(site.out, found, general), subject))


def _narrow_blanket_impls(site: Site, found: Sum, trait: str) -> None:
    """A trait member goes to its value's impl even where a blanket impl applies, and to rustc the two conflict."""
    for impl in site.program.impls if len(found.sets) > 1 or any(map(is_open, found.sets)) else ():
        if impl.trait and impl.trait.name == trait and type(impl.subject) is ty.Param:
            site.out.decisions.specialize(impl)


def derives_copy(site: Site, found: Sum) -> bool:
    """A sum is `Copy` where its members are, unless an impl in the program could tell that this was added."""
    return site.out.may_add_copy and all(each in found.parameters or site.is_copy(each) for each in found.members)


def _impl(forwarder: Forwarder, subject: Type) -> str:
    site, trait = forwarder.site, forwarder.trait
    for member in forwarder.served:
        demand(site, member, forwarder.bound_on(member))
    lines = [f"type {escaped(name)} = {_associated(forwarder, subject, name)};" for name in trait.associated_types]
    for name in trait.consts.values():
        _take_out_of_trait(site, site.program.const(name), subject)
    for function in map(site.program.function, trait.functions.values()):
        if function not in site.out.decisions.specialized and forwarder.must_forward(function):
            try:
                lines.append(forwarder.method(function))
            except NeedsInstances:
                _take_out_of_trait(site, function, subject)
    return braced(_header(forwarder, subject), lines)


def _take_out_of_trait(site: Site, item: FunctionDef | ConstDef, subject: Type) -> None:
    """An item that no impl can forward leaves its trait, so that only a use of it on a sum has no translation."""
    if item.crate == "std":
        trait, name = show_name(item.name.rpartition("::")[0]), last_segment(item.name)
        raise NoTranslation(f"the automatic impl of `{trait}` for `{subject}` has nothing to dispatch `{name}` on")
    site.out.decisions.specialize(item)


def _header(forwarder: Forwarder, subject: Type) -> str:
    site, trait, found = forwarder.site, forwarder.trait, forwarder.found
    left_open = [arg for arg in forwarder.bound.args if arg in trait.generics.params[1:]]
    members = list(found.parameters.values())
    stated = [each for each in trait.generics.predicates if each.subject in left_open]
    stated += [Implements(member, IS_SIZED) for member in members]
    parameters, where = clauses(site, [*left_open, *members], stated)
    needed = [
        _requirement(forwarder, subject, each) for each in forwarder.served if left_open or each in found.parameters
    ]
    if needed:
        where = f"{where + ',' if where else ' where'} {', '.join(needed)}"
    own_type = found.name + angled([parameter_name(site, member) for member in members])
    bound = Spelling(site).bound(forwarder.bound)
    return f"{'unsafe ' * trait.is_unsafe}impl{angled(parameters)} {bound} for {own_type}{where}"


def _model(forwarder: Forwarder) -> Type:
    """The member with whose associated types the others must agree. One that is written out says the most."""
    return min(forwarder.served, key=lambda member: member in forwarder.found.parameters)


def _associated(forwarder: Forwarder, subject: Type, name: str) -> str:
    model = _model(forwarder) if forwarder.served else subject
    if model in forwarder.found.parameters:
        return f"{forwarder.qualified(model)}::{escaped(name)}"
    return in_signature(forwarder.site, ty.Projection(model, forwarder.bound_on(model), name))


def _requirement(forwarder: Forwarder, subject: Type, member: Type) -> str:
    spelled, bound = forwarder.spelled(member)
    names = () if member is _model(forwarder) else forwarder.trait.associated_types
    if equalities := ", ".join(f"{escaped(name)} = {_associated(forwarder, subject, name)}" for name in names):
        bound = f"{bound[:-1]}, {equalities}>" if bound.endswith(">") else f"{bound}<{equalities}>"
    return f"{spelled}: {bound}"
