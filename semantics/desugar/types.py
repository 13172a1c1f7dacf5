"""Types as plain Rust. A signature needs every lifetime, while a body leaves them to inference."""

from collections.abc import Iterator, Sequence

from semantics.desugar.code import angled, tupled
from semantics.desugar.decisions import NoTranslation
from semantics.desugar.demands import demand, demand_all
from semantics.desugar.names import NONE_ERROR
from semantics.desugar.site import Site, binds_lifetimes, has_lifetime
from semantics.desugar.sums import Sum, is_set, keeps_indexes, sum_of
from semantics.model import types as ty
from semantics.model.declarations import AdtDef
from semantics.model.judgments import Implements, Outlives
from semantics.model.printing import show_const
from semantics.model.types import Type
from semantics.rules.names import BOX, RC, SIZED
from semantics.rules.sets import written_members

_EMPTY = "std::convert::Infallible"
_CONTAINERS = (BOX, RC, "std::vec::Vec", "std::option::Option", "std::result::Result")


def in_body(site: Site, term: Type) -> str:
    """With `_` for each part that has no name."""
    return Spelling(site, in_body=True).type(term)


def in_closure_signature(site: Site, term: Type) -> str:
    """A lifetime left out of a closure's parameter is not inferred, so those that were written stay."""
    return Spelling(site, in_body=True, keeps_lifetimes=True).type(term)


def in_signature(site: Site, term: Type) -> str:
    return Spelling(site).type(term)


def parameter_name(site: Site, param: Type) -> str:
    name: str = param.label
    if name.startswith("'_"):
        name = site.lifetime("a" + name[2:].lstrip("0")).label
    elif name.startswith("impl "):
        return site.out.names.of(param, "Given")
    return name if type(param) is ty.Lifetime or param is ty.SELF else site.out.names.local(name)


def adt_name(site: Site, concrete: ty.Adt) -> str:
    out, adt = site.out, site.program.adt(concrete.name)
    if adt in out.decisions.specialized:
        site.insist_on(concrete)
        return out.instance(adt, concrete.args)
    if concrete.name == NONE_ERROR:
        return out.instance(adt, ())
    return out.names.in_std(adt.name) if adt.crate == "std" else out.names.of(adt)


def trait_name(site: Site, name: str) -> str:
    trait = site.program.trait(name)
    return site.out.names.in_std(name) if trait.crate == "std" else site.out.names.of(trait)


def lifetimes_in(*terms: Type) -> Iterator[Type]:
    """Each occurrence of a lifetime, leaving out those that belong to a function type inside."""
    for term in terms:
        if type(term) is ty.Lifetime:
            yield term
        elif has_lifetime(term):
            inside = lifetimes_in(*term.args)
            yield from (each for each in inside if not (binds_lifetimes(term) and _is_local(each)))


def instance_lifetimes(site: Site) -> list[Type]:
    return [*[param for param in site.generics.params if type(param) is ty.Lifetime], *site.added_lifetimes]


def _corresponding(formal: Type, given: Type) -> dict[Type, Type]:
    """The lifetime of an argument for each of its parameter's. Where their shapes differ, any of them will do."""
    if type(formal) is ty.Lifetime:
        return {formal: given}
    if formal.head != given.head or is_set(formal):
        chosen = next((each for each in lifetimes_in(given) if each is not ty.STATIC), ty.STATIC)
        return dict.fromkeys(lifetimes_in(formal), chosen)
    pairs = [pair for pair in zip(formal.args, given.args, strict=True) if has_lifetime(pair[0])]
    return {name: value for pair in pairs for name, value in _corresponding(*pair).items()}


def with_lifetime(term: Type, lifetime: Type) -> Type:
    """With this for each erased lifetime, but for those that a function type inside may bind."""
    if term is ty.ERASED:
        return lifetime
    is_plain = binds_lifetimes(term) or not has_lifetime(term)
    return term if is_plain else term.with_args(tuple([with_lifetime(arg, lifetime) for arg in term.args]))


def _is_local(lifetime: Type) -> bool:
    return lifetime is ty.ERASED or lifetime.label.startswith("'^")


class Spelling:
    def __init__(self, site: Site, *, in_body: bool = False, keeps_lifetimes: bool = False) -> None:
        self.site = site
        self.in_body = in_body
        self.keeps_lifetimes = keeps_lifetimes or not in_body
        self._binders: list[dict[Type, str]] = []
        self._forgotten = "'static"
        """What a signature says for a lifetime that inference has erased."""
        self._hiding: ty.Opaque | None = None

    def type(self, term: Type) -> str:
        site = self.site
        concrete = site.concrete(term)
        if concrete in site.holes:
            return parameter_name(site, site.holes[concrete])
        site.out.spend()
        if self.in_body and term.label not in _CONTAINERS and type(term) is ty.Adt and not site.is_nameable(concrete):
            return "_"  # It may have come out of an `impl Trait`, behind which rustc does not see.
        if term is site.self_type:
            return "Self"
        match term:
            case ty.Prim(name):
                return _EMPTY if term is ty.NEVER else name
            case ty.Param():
                return self.type(site.spelled[term]) if term in site.spelled else parameter_name(site, term)
            case ty.Lifetime():
                return self.lifetime(term)
            case ty.Adt() if site.is_nameable(term.with_args(())):
                assert isinstance(concrete, ty.Adt)
                return adt_name(site, concrete) + angled(self.adt_arguments(term))
            case ty.Tuple(elements):
                return tupled(self.each(elements))
            case ty.Ref(lifetime, target, mutable):
                name, pointee = self.lifetime(lifetime), self.type(target)
                pointee = f"({pointee})" if pointee.startswith(("dyn ", "impl ")) and " + " in pointee else pointee
                return f"&{name} {'mut ' * mutable}{pointee}".replace("&'_ ", "&", 1)
            case ty.Slice(element):
                return f"[{self.type(element)}]"
            case ty.Array(element, length):
                return f"[{self.type(element)}; {self.type(length)}]"
            case ty.Const(value, of_type):
                return show_const(value, of_type)
        return self._other(term, concrete)

    def _other(self, term: Type, concrete: Type) -> str:
        match term:
            case ty.FnPointer(params, result):
                binder, signature = self._function(params, result)
                return f"{binder}{'unsafe ' * term.label}fn{signature}"
            case ty.Dyn(bounds, lifetime):
                is_implied = lifetime is ty.ERASED or not (self.keeps_lifetimes or self._binders)
                lasting = [] if is_implied else [self.lifetime(lifetime)]
                return "dyn " + " + ".join([*map(self.bound, bounds), *lasting])
            case ty.Projection():
                return self._projection(term, concrete)
            case ty.Opaque():
                return self._opaque(term)
            case ty.ConstMember(_, of_type):
                return self.type(of_type)
            case ty.AnonEnum(variants) if keeps_indexes(self.site, concrete):
                return f"enum({', '.join(map(self._member, variants))})"
        if found := sum_of(self.site, concrete):
            return found.name + angled(self.sum_arguments(term, found))
        if isinstance(term, ty.Variant):
            return self.type(term.enum)
        if is_set(term):
            return self._as_written(term, concrete)
        if self.in_body:
            return "_"
        raise NoTranslation(f"a signature would have to name the type `{concrete}`")

    def each(self, terms: Sequence[Type]) -> list[str]:
        return [self.type(term) for term in terms]

    def lifetime(self, term: Type) -> str:
        for binder in reversed(self._binders):
            if term in binder:
                return binder[term]
        is_inferred = self.in_body and (term is ty.ERASED or not (self._binders or self.keeps_lifetimes))
        if is_inferred or term in self.site.elided:
            return "'_"
        return self._forgotten if term is ty.ERASED else parameter_name(self.site, term)

    def adt_arguments(self, term: ty.Adt) -> list[str]:
        """An instance is still generic in the lifetimes of its arguments, and in those arguments that have no name."""
        site = self.site
        adt: AdtDef = site.program.adt(term.name)
        if adt not in site.out.decisions.specialized:
            demand_all(site, adt.generics, term.args)
            return self.each(term.args)
        values = site.concrete(term).args
        inside = Site(site.out, adt.generics, adt.generics.bind(values))
        lifetimes: dict[Type, Type] = {}
        nameless = []
        for param, arg in zip(adt.generics.params, term.args, strict=True):
            if param in inside.holes.values():
                nameless.append(self.type(arg))
            elif type(param) is ty.Lifetime:
                lifetimes[param] = arg
            elif param in inside.spelled:
                lifetimes |= _corresponding(inside.spelled[param], ty.substitute(arg, site.spelled))
        unused = site.out.decisions.unused_lifetimes
        used = [each for each in instance_lifetimes(inside) if (adt, values, each) not in unused]
        return [*[self.lifetime(lifetimes[each]) for each in used], *nameless]

    def sum_arguments(self, term: Type, found: Sum) -> list[str]:
        if not found.sets:
            return [self._member(part) for part in term.args] if found.parameters else []
        return [self._as_written(term, member) for member in found.parameters]

    def _as_written(self, whole: Type, member: Type) -> str:
        """A member with the lifetimes that its set gives it. Where several members have become it, any will do."""
        site = self.site
        names_lifetimes = self.keeps_lifetimes or bool(self._binders)
        is_merged = site.merges(whole, member)
        is_inferred = self.in_body and not any(ty.ERASED in binder for binder in self._binders)
        if not (names_lifetimes and has_lifetime(member)) or (is_merged and is_inferred):
            return self._member(member)
        if is_merged and site.free_lifetime:
            site.needs_free_lifetime = True
            return self._member(with_lifetime(member, site.free_lifetime))
        leaves = written_members(ty.substitute(whole, site.spelled))
        leaves += [part for leaf in leaves if type(leaf) is ty.Overlap for part in leaf.args]
        written = [leaf for leaf in leaves if not is_set(leaf) and site.concrete(leaf) is member]
        # A lifetime left out of a function type would be bound by it, which one of an unwritten member is not.
        unwritten = with_lifetime(member, ty.STATIC) if self._binders else member
        return self._member(min(written, key=lambda each: ty.STATIC in lifetimes_in(each), default=unwritten))

    def _member(self, term: Type) -> str:
        concrete = self.site.concrete(term)
        is_sum = type(concrete) is ty.AnonEnum or sum_of(self.site, concrete)
        if self._hiding and not self.site.is_nameable(concrete) and not is_sum:
            return self._bounds_of(self._hiding)
        return self.type(term)

    def _projection(self, term: ty.Projection, concrete: Type) -> str:
        site = self.site
        is_resolved = type(concrete) is not ty.Projection and site.is_nameable(concrete)
        if is_resolved and (self.in_body or not has_lifetime(concrete)):
            return self.type(concrete)
        if term.subject is site.self_type and term.bound.name == site.own_trait:
            return f"Self::{term.name}"
        demand(site, term.subject, term.bound)
        return f"<{self.type(term.subject)} as {self.bound(term.bound)}>::{term.name}"

    def _opaque(self, term: ty.Opaque) -> str:
        if not self.site.is_revealed(term):
            return "_" if self.in_body else self._bounds_of(term)
        if self.in_body:
            return self.type(self.site.concrete(term))
        outside = self._hiding, self._forgotten
        if not self._hiding:
            self._hiding = term
            self._forgotten = next(map(self.lifetime, self._captured(term)), "'static")
        text = self._member(self.site.hidden(term))
        self._hiding, self._forgotten = outside
        return text

    def _promises(self, opaque: ty.Opaque) -> list[Type]:
        return [
            each.lifetime if isinstance(each, Outlives) else each.bound
            for each in self.site.program.opaque(opaque.name).predicates
            if each.subject.label == opaque.name and not (isinstance(each, Implements) and each.bound.name == SIZED)
        ]

    def _captured(self, opaque: ty.Opaque) -> list[Type]:
        return [each for each in lifetimes_in(*self._promises(opaque)) if each in self.site.generics.params]

    def _bounds_of(self, opaque: ty.Opaque) -> str:
        """The lifetimes of an instance's arguments were captured as parts of its parameters, and must stay so."""
        site = self.site
        promises = self._promises(opaque)
        parts = [self.bound(each) for each in promises if isinstance(each, ty.Bound)] or [site.out.names.in_std(SIZED)]
        parts += [self.lifetime(each) for each in promises if type(each) is ty.Lifetime]
        if site.added_lifetimes:
            captured = dict.fromkeys((*self._captured(opaque), *site.added_lifetimes, *site.holes.values()))
            parts.append("use" + angled([parameter_name(site, each) for each in captured]))
        return "impl " + " + ".join(parts)

    def bound(self, bound: ty.Bound, constraints: Sequence[str] = ()) -> str:
        name = trait_name(self.site, bound.name)
        if binds_lifetimes(bound) and type(bound.args[0]) is ty.Tuple and "Output" in bound.associated:
            binder, signature = self._function(bound.args[0].args, bound.associated["Output"])
            return binder + name + signature
        binder = self.enter_binder(*bound.args)
        given = self.each(bound.trait_args)
        defaults = self.site.program.trait(bound.name).generics.defaults
        if given == ["Self"] and list(defaults.values()) == [ty.SELF]:
            given = []
        given += [f"{key} = {self.type(value)}" for key, value in bound.associated.items()]
        self.leave_binder()
        return binder + name + angled([*given, *constraints])

    def _function(self, params: Sequence[Type], result: Type) -> tuple[str, str]:
        """Where its lifetimes were erased, a function type is taken to be what it would be with none written."""
        binder = self.enter_binder(*params, result, is_function=True)
        inputs = list(lifetimes_in(*map(self.site.concrete, params)))
        self._binders[-1][ty.ERASED] = "'_"
        listed = ", ".join(self.each(params))
        self._binders[-1][ty.ERASED] = "'_" if len(inputs) == 1 else "'static"
        returned = "!" if result is ty.NEVER else self.type(result)
        self.leave_binder()
        returned = f"({returned})" if returned.startswith(("dyn ", "impl ")) else returned
        return binder, f"({listed})" + ("" if returned == "()" else f" -> {returned}")

    def enter_binder(self, *terms: Type, is_function: bool = False) -> str:
        """Name the bound lifetimes that no binder around has, and give the `for<..>` that declares them."""
        own = [each for each in dict.fromkeys(lifetimes_in(*terms)) if each.label.startswith("'^")]
        own = [each for each in own if is_function or not any(each in binder for binder in self._binders)]
        depth = sum(map(len, self._binders))
        self._binders.append({each: self.site.lifetime(f"r{at}").label for at, each in enumerate(own, depth)})
        return f"for{angled(list(self._binders[-1].values()))} " if own else ""

    def leave_binder(self) -> None:
        self._binders.pop()
