"""The impls that a proposal supplies, written out: each method matches on its receiver and calls the member's."""

from collections.abc import Sequence

from semantics.desugar import code
from semantics.desugar.code import Code, angled, braced
from semantics.desugar.decisions import NeedsInstances, NoTranslation
from semantics.desugar.demands import demand
from semantics.desugar.generics import clauses, declared, own_generics, signature
from semantics.desugar.names import escaped
from semantics.desugar.site import Site, has_lifetime
from semantics.desugar.sums import Sum
from semantics.desugar.types import Spelling, in_signature, parameter_name
from semantics.interpreter.selection import mentions_self, pointee, receiver_positions
from semantics.model import types as ty
from semantics.model.declarations import FunctionDef, Generics, TraitDef
from semantics.model.judgments import Implements
from semantics.model.types import SELF, Bound, Type
from semantics.rules.names import BOX, CLONE, COPY, FN_TRAITS
from semantics.rules.traits.queries import implements

_MAPPED = ("std::option::Option", "std::result::Result")
# The provided methods that the library's own types override to some visible effect.
_OVERRIDDEN = ("size_hint", "len")


def request_impl(site: Site, found: Sum, subject: Type, bound: Bound) -> None:
    """One impl serves every use of a trait whose arguments the impl could not name: it is generic in those."""
    trait = site.program.trait(bound.name)
    if trait.name in FN_TRAITS:
        raise NoTranslation(f"`{subject}` is used as a function, and only closures and functions can be")
    if trait.name in (CLONE, COPY) and derives_copy(site, found):
        return
    args = []
    for param, arg in zip(trait.generics.params[1:], bound.args, strict=True):
        follows_self = trait.generics.defaults.get(param) is SELF and arg is subject
        is_closed = not has_lifetime(arg) and not arg.flags & ty.HAS_PARAM and site.is_nameable(arg)
        args.append(SELF if follows_self and _follows_self(site, found) else arg if is_closed else param)
    general = Bound(trait.name, tuple(args))
    site.out.once((found.name, general), lambda: site.out.add(_Forwarding(site, found, trait, general).text()))


def _follows_self(site: Site, found: Sum) -> bool:
    return found.is_wrapper or site.program.dialect.auto_impl == "all"


def derives_copy(site: Site, found: Sum) -> bool:
    """A sum is `Copy` where its members are, unless an impl in the program could tell that this was added."""
    for impl in site.program.impls:
        is_written_copy = impl.trait is not None and impl.trait.name in (CLONE, COPY) and not impl.is_derived
        if is_written_copy or type(impl.subject) is ty.Param:
            return False
    return all(member in found.parameters or site.is_copy(member) for member in found.members)


class _Forwarding:
    def __init__(self, user: Site, found: Sum, trait: TraitDef, bound: Bound) -> None:
        self.out, self.found, self.trait, self.bound = user.out, found, trait, bound
        given = zip(trait.generics.params[1:], bound.args, strict=True)
        self.values = {param: arg for param, arg in given if arg is not param}
        self.site = self._site(trait.generics)
        # Sets that share an enum may not share their traits, and then some variants never arrive.
        self.served = [
            member
            for member in found.members
            if len(found.sets) < 2 or implements(self.site.env, member, self._bound_on(member))
        ]

    def _site(self, generics: Generics) -> Site:
        site = Site(self.out, generics, self.values)
        site.self_type, site.own_trait = SELF, self.trait.name
        return site

    def _bound_on(self, member: Type) -> Bound:
        return self.bound.with_args(tuple([member if arg is SELF else arg for arg in self.bound.args]))

    def _spelled(self, member: Type) -> tuple[str, str]:
        """A member and its bound, as the impl says them."""
        member = self.found.parameters.get(member, member)
        return in_signature(self.site, member), Spelling(self.site).bound(self._bound_on(member))

    def text(self) -> str:
        site, found, trait = self.site, self.found, self.trait
        for member in self.served:
            demand(site, member, self._bound_on(member))
        lines = [f"type {escaped(name)} = {self._associated(name)};" for name in trait.associated_types]
        for name in trait.consts.values():
            self._give_up(site.program.const(name))
        lines += filter(
            None, (self._method(short, site.program.function(name)) for short, name in trait.functions.items())
        )
        own = list(found.parameters.values())
        stated = [
            each for each in trait.generics.predicates if each.subject in self.bound.args and each.subject is not SELF
        ]
        stated += [Implements(param, Bound("std::marker::Sized")) for param in own]
        parameters, where = clauses(
            site, [*(arg for arg in self.bound.args if arg in trait.generics.params[1:]), *own], stated
        )
        is_generic = any(arg in trait.generics.params[1:] for arg in self.bound.args)
        needed = [self._requirement(member) for member in self.served if is_generic or member in found.parameters]
        where = f"{where or ' where'}{',' * bool(where)} {', '.join(needed)}" if needed else where
        subject = found.name + angled([parameter_name(site, param) for param in own])
        head = f"{'unsafe ' * trait.is_unsafe}impl{declared([], parameters)} {Spelling(site).bound(self.bound)}"
        return braced(f"{head} for {subject}{where}", lines)

    @property
    def _model(self) -> Type:
        """The member whose associated types the others must agree with."""
        return min(self.served, key=lambda member: member in self.found.parameters)

    def _associated(self, name: str) -> str:
        if not self.served:
            return in_signature(self.site, ty.Projection(self.found.sets[0], self.bound, name))
        model = self.found.parameters.get(self._model, self._model)
        if type(model) is not ty.Param:
            return in_signature(self.site, ty.Projection(model, self._bound_on(model), name))
        return "<{} as {}>::{}".format(*self._spelled(self._model), name)

    def _requirement(self, member: Type) -> str:
        subject, bound = self._spelled(member)
        equalities = [f"{name} = {self._associated(name)}" for name in self.trait.associated_types]
        if member is self._model or not equalities:
            return f"{subject}: {bound}"
        opened = bound.removesuffix(">") + ", " if bound.endswith(">") else bound + "<"
        return f"{subject}: {opened}{', '.join(equalities)}>"

    def _give_up(self, item: FunctionDef | ty.Type | object) -> None:
        """An item that no impl can forward leaves its trait, so that only a use on a sum has no translation."""
        if self.trait.crate == "std":
            reason = (
                "has nothing to dispatch on"
                if isinstance(item, FunctionDef) and not receiver_positions(item)
                else "cannot be written"
            )
            raise NoTranslation(
                f"the automatic impl of `{self.bound}` for `{(self.found.sets or [self.found.name])[0]}` {reason}"
            )
        self.out.decisions.specialize(item)  # type: ignore[arg-type]

    def _method(self, name: str, function: FunctionDef) -> str | None:
        if function in self.out.decisions.specialized or (function.has_body and not self._is_forwarded(name, function)):
            return None
        site = self._site(function.generics)
        site.is_method = function.has_receiver
        names = [site.out.names.local(f"arg{position}") for position in range(len(function.params))]
        names[: function.has_receiver] = ["self"] * function.has_receiver
        try:
            head = signature(site, function, escaped(name), names, self.trait.generics)
            return braced(head, [self._dispatch(site, escaped(name), function, names)])
        except NeedsInstances:
            if not function.has_body:
                self._give_up(function)
            return None

    def _is_forwarded(self, name: str, function: FunctionDef) -> bool:
        """A provided method runs on the sum itself unless some member could answer differently."""
        impls = (impl for impl in self.out.program.impls if impl.trait and impl.trait.name == self.trait.name)
        is_overridden = any(name in impl.functions for impl in impls)
        if self.trait.crate == "std":
            return len(self._receivers(function)) == 1 and (name in _OVERRIDDEN or is_overridden)
        _, predicates = own_generics(function.generics, self.trait.generics)
        asks_more = any(
            each.subject is SELF and getattr(each, "bound", None) is not Bound("std::marker::Sized")
            for each in predicates
        )
        return not asks_more and (len(self._receivers(function)) == 1 or self.found.is_wrapper)

    def _receivers(self, function: FunctionDef) -> list[int]:
        return [at for at in receiver_positions(function) if self._as_declared(pointee(function.params[at])) is SELF]

    def _as_declared(self, term: Type) -> Type:
        return ty.substitute(term, self.values)

    def _dispatch(self, site: Site, name: str, function: FunctionDef, names: list[str]) -> str:
        receivers = self._receivers(function)
        others = [param for at, param in enumerate(function.params) if at not in receivers]
        if any(mentions_self(self._as_declared(param)) for param in others) or not (receivers or self.found.is_wrapper):
            raise NeedsInstances
        own = [param for param in function.generics.params[function.generics.inherited :] if type(param) is ty.Param]
        called = name + angled([parameter_name(site, param) for param in own], "::")
        opened, given = [], list(names)
        for at in receivers:
            whole, given[at] = _opened(function.params[at], names[at], site.out.names.local(f"member{at or ''}"))
            opened.append(whole)
        arms = []
        for member in self.served:
            path = self.found.path(self.found.positions[member])
            call = "<{} as {}>::{}({})".format(*self._spelled(member), called, ", ".join(given))
            call = f"unsafe {{ {call} }}" if function.is_unsafe else call
            patterns = [f"{path}({site.out.names.local(f'member{at or str()}')})" for at in receivers]
            arms.append((_together(patterns), _rewrapped(call, self._as_declared(function.result), path)))
        if not receivers:
            return arms[0][1]
        if len(self.served) < len(self.found.members) or (len(receivers) > 1 and len(arms) > 1) or not arms:
            arms.append(("_", 'panic!("the receivers hold different members")' if receivers[1:] else code.UNREACHABLE))
        return code.match(Code(_together(opened)), arms).text


def _together(parts: Sequence[str]) -> str:
    return parts[0] if len(parts) == 1 else code.tupled(parts)


def _opened(param: Type, name: str, member: str) -> tuple[str, str]:
    """What to match on for a receiver, and what then to pass for it."""
    if type(param) is not ty.Adt:
        return name, member
    if param.name != BOX:
        raise NeedsInstances
    return f"*{name}", f"Box::new({member})"


def _rewrapped(call: str, result: Type, constructor: str) -> str:
    if not mentions_self(result):
        return call
    if result is SELF:
        return f"{constructor}({call})"
    if type(result) is ty.Adt and result.args[0] is SELF and not any(map(mentions_self, result.args[1:])):
        if result.name in _MAPPED:
            return f"{call}.map({constructor})"
        if result.name == BOX:
            return f"Box::new({constructor}(*{call}))"
        if result.name == "std::vec::Vec":
            return f"{call}.into_iter().map({constructor}).collect()"
    raise NeedsInstances
