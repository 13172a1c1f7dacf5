"""The methods of an automatic impl: each matches on its receivers and calls the method of the member they hold."""

from collections.abc import Sequence

from semantics.desugar import code
from semantics.desugar.code import UNREACHABLE, Code, angled, braced
from semantics.desugar.decisions import NeedsInstances
from semantics.desugar.generics import own_generics, signature
from semantics.desugar.names import escaped, last_segment
from semantics.desugar.output import Output
from semantics.desugar.site import Site
from semantics.desugar.sums import Sum
from semantics.desugar.types import Spelling, in_signature, parameter_name
from semantics.interpreter.selection import mentions_self, pointee
from semantics.model import types as ty
from semantics.model.declarations import FunctionDef, Generics
from semantics.model.judgments import Implements
from semantics.model.types import SELF, Bound, Type
from semantics.rules.names import BOX, SIZED
from semantics.rules.traits.queries import implements
from semantics.syntax import tree

_REWRAPPED = {
    "std::option::Option": "{call}.map({path})",
    "std::result::Result": "{call}.map({path})",
    "std::vec::Vec": "{call}.into_iter().map({path}).collect()",
    BOX: "{box}::new({path}(*{call}))",
}
# The provided methods that the library's own types override to some visible effect.
_OVERRIDDEN = ("size_hint", "len")
_STUCK = 'panic!("the receivers hold different members")'


class Forwarder:
    """For one sum and one trait. A method that cannot be forwarded raises `NeedsInstances`."""

    def __init__(self, out: Output, found: Sum, bound: Bound) -> None:
        self.out, self.found, self.bound = out, found, bound
        self.trait = out.program.trait(bound.name)
        given = zip(self.trait.generics.params[1:], bound.args, strict=True)
        self._values = {param: arg for param, arg in given if arg is not param}
        self.site = self._site(self.trait.generics)
        self.served = found.members
        """The members that can arrive. Sets that share an enum need not share their traits, nor members a union's."""
        if len(found.sets) > 1 or (found.sets and out.traits_of_unions):
            self.served = [each for each in found.members if implements(self.site.env, each, self.bound_on(each))]

    def _site(self, generics: Generics) -> Site:
        site = Site(self.out, generics, self._values)
        site.self_type, site.own_trait = SELF, self.trait.name
        return site

    def bound_on(self, member: Type) -> Bound:
        return self.bound.with_args(tuple([member if arg is SELF else arg for arg in self.bound.args]))

    def spelled(self, member: Type) -> tuple[str, str]:
        """A member and its bound, as the impl says them."""
        member = self.found.parameters.get(member, member)
        return in_signature(self.site, member), Spelling(self.site).bound(self.bound_on(member))

    def qualified(self, member: Type) -> str:
        return "<{} as {}>".format(*self.spelled(member))

    def must_forward(self, function: FunctionDef) -> bool:
        """A provided method is left to run on the sum itself where the interpreter does so, or no one could tell."""
        if not function.has_body:
            return True
        name, (receivers, others) = last_segment(function.name), self._inputs(function)
        is_overridden = (self.trait.name, name) in self.out.written_methods
        _, predicates = own_generics(function.generics, self.trait.generics)
        asks_more = any(
            isinstance(each, Implements) and each.subject is SELF and each.bound.name != SIZED for each in predicates
        )
        if self.found.is_wrapper:
            return is_overridden
        is_about_the_sum = any(map(mentions_self, others)) or (
            function.result is not SELF and mentions_self(function.result)
        )
        if not receivers or asks_more or is_about_the_sum:
            return False
        return is_overridden or (len(receivers) == 1 and (function.crate != "std" or name in _OVERRIDDEN))

    def _inputs(self, function: FunctionDef) -> tuple[list[int], list[Type]]:
        """The positions of the parameters to dispatch on, and the types of the others."""
        params = [ty.substitute(param, self._values) for param in function.params]
        receivers = [position for position, param in enumerate(params) if pointee(param) is SELF]
        return receivers, [param for param in params if pointee(param) is not SELF]

    def method(self, function: FunctionDef) -> str:
        site = self._site(function.generics)
        site.is_method = function.has_receiver
        names = [self._parameter(function, position) for position in range(len(function.params))]
        head = signature(site, function, escaped(last_segment(function.name)), names, self.trait.generics)
        return braced(head, [self._dispatch(site, function, names)])

    def _parameter(self, function: FunctionDef, position: int) -> str:
        written = function.syntax and function.syntax.params[position].pattern
        return self.out.names.local(written.name if isinstance(written, tree.NamePattern) else f"argument{position}")

    def _dispatch(self, site: Site, function: FunctionDef, names: list[str]) -> str:
        receivers, others = self._inputs(function)
        falls_back = function.has_body and len(receivers) > 1 and len(self.served) > 1
        if any(map(mentions_self, others)) or not (receivers or self.found.is_wrapper) or falls_back:
            raise NeedsInstances
        own = [param for param in function.generics.params[function.generics.inherited :] if type(param) is ty.Param]
        called = escaped(last_segment(function.name)) + angled([parameter_name(site, param) for param in own], "::")
        held = [self.out.names.of(("member", position), "member") for position in receivers]
        matched, given, box = [], list(names), self.out.names.in_std(BOX)
        for position, member_name in zip(receivers, held, strict=True):
            whole, given[position] = _opened(function.params[position], names[position], member_name, box)
            matched.append(whole)
        arms = []
        for member in self.served:
            path, call = (
                self.found.path(self.found.positions[member]),
                f"{self.qualified(member)}::{called}({', '.join(given)})",
            )
            call = f"unsafe {{ {call} }}" if function.is_unsafe else call
            result = _rewrapped(call, ty.substitute(function.result, self._values), path, box)
            arms.append((_together([f"{path}({each})" for each in held]), result))
        if not receivers:
            return arms[0][1]
        if len(receivers) > 1 and len(arms) > 1:
            arms.append(("_", _STUCK))
        elif len(arms) < len(self.found.members) or not arms:
            arms.append(("_", UNREACHABLE))
        return code.match(Code(_together(matched)), arms).text


def _together(parts: Sequence[str]) -> str:
    return parts[0] if len(parts) == 1 else code.tupled(parts)


def _opened(param: Type, name: str, member: str, box: str) -> tuple[str, str]:
    """What to match on for a receiver, and what then to pass for it."""
    if type(param) is not ty.Adt:
        return name, member
    if param.name != BOX:
        raise NeedsInstances
    return f"*{name}", f"{box}::new({member})"


def _rewrapped(call: str, result: Type, path: str, box: str) -> str:
    if not mentions_self(result):
        return call
    if result is SELF:
        return f"{path}({call})"
    if result.label not in _REWRAPPED or result.args[0] is not SELF or any(map(mentions_self, result.args[1:])):
        raise NeedsInstances
    return _REWRAPPED[result.label].format(call=call, path=path, box=box)
