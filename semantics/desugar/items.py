"""Printing every item of a program, and each instance that those ask for."""

from collections.abc import Callable
from functools import partial

from semantics.desugar import calls  # noqa: F401 (importing it registers its rules)
from semantics.desugar.code import braced
from semantics.desugar.control import body, irrefutable
from semantics.desugar.data import adt_declaration, sum_declaration
from semantics.desugar.decisions import Definition, NeedsInstances, NoTranslation
from semantics.desugar.demands import demand, demand_all, demand_supertraits
from semantics.desugar.generics import clauses, declared, signature
from semantics.desugar.names import escaped, last_segment
from semantics.desugar.output import Arguments, Output
from semantics.desugar.paths import is_specialized
from semantics.desugar.printer import expression
from semantics.desugar.site import Site
from semantics.desugar.sums import is_set, sum_of
from semantics.desugar.types import Spelling, in_signature
from semantics.desugar.variant_parts import with_variants_taken_apart
from semantics.model import types as ty
from semantics.model.declarations import AdtDef, ConstDef, FunctionDef, Generics, ImplDef, TraitDef
from semantics.model.judgments import Implements, Predicate
from semantics.resolve.definitions import aliased_type
from semantics.rules.environment import elaborate, instantiate, trait_goals, trait_values
from semantics.rules.names import DROP, SIZED


def write_items(out: Output) -> None:
    program = out.program
    _name_sets_after_aliases(out)
    items: list[Definition] = [*program.adts, *program.traits, *(each for each in program.impls if not each.is_derived)]
    items += [each for each in program.consts if not each.owner]
    items += [each for each in program.functions if not each.owner]
    for item in items:
        if item not in out.decisions.specialized:
            _write(out, item, None)
        elif isinstance(item, ImplDef) and item.trait and item.trait.name == DROP and type(item.subject) is ty.Adt:
            # A destructor is for every instance of its type, so the type is copied with it.
            out.decisions.specialize(program.adt(item.subject.name))
    declared_sums: set[str] = set()
    while True:
        if out.instances:
            _write(out, *out.instances.popleft())
        elif len(declared_sums) < len(out.sums):
            for found in [each for each in out.sums.values() if each.name not in declared_sums]:
                declared_sums.add(found.name)
                out.add(sum_declaration(Site(out, Generics()), found), first=True)
        else:
            return


def _name_sets_after_aliases(out: Output) -> None:
    for entry in out.catalog.entries:
        if entry.kind == "type alias" and is_set(named := instantiate(aliased_type(entry), {})):
            out.names.claim(named, last_segment(entry.name))


def _write(out: Output, item: Definition, args: Arguments | None) -> None:
    site = Site(out, item.generics, item.generics.bind(args) if args else None)
    if text := _unless_generic(site, item, partial(_item, site, item, args)):
        out.add(text, item)


def _unless_generic(site: Site, blamed: Definition, write: Callable[[], str]) -> str:
    """If what is being written cannot stay generic, decide that an item is specialized, and leave a gap for now."""
    try:
        return write()
    except NeedsInstances:
        is_fixed = isinstance(blamed, TraitDef) or blamed.crate == "std"
        if is_fixed or (blamed in site.out.decisions.specialized and site.values):
            reason = f"`{blamed.name}` has to stay generic, but what it does depends on its arguments"
            raise NoTranslation(reason, None if blamed.crate == "std" else blamed.span) from None
        site.out.decisions.specialize(blamed)
        return ""
    except NoTranslation as refusal:
        refusal.span = refusal.span or (None if blamed.crate == "std" else blamed.span)
        raise


def _item(site: Site, item: Definition, args: Arguments | None) -> str:
    out = site.out
    if isinstance(item, ImplDef):
        return _impl(site, item)
    if isinstance(item, TraitDef):
        return _public(item) + _trait(site, item)
    name = out.names.of(item) if args is None else out.instance(item, args)
    if isinstance(item, ConstDef):
        return _public(item) + _const(site, item, name)
    if isinstance(item, AdtDef):
        return adt_declaration(site, item, name)
    if item is out.program.main and type(result := site.concrete(item.result)) is ty.Adt and result.args:
        demand(site, result.args[-1], ty.Bound("std::fmt::Debug"))
    site.function = item if args is None else None
    return _public(item) + _function(site, item, name)


def _public(item: Definition) -> str:
    return "pub " if item.crate else ""


def _function(site: Site, function: FunctionDef, name: str, outer: Generics | None = None) -> str:
    site.syntax, site.is_method = function.syntax, function.has_receiver and outer is not None
    if not function.has_body:
        names = ["self"] * function.has_receiver + ["_"] * (len(function.params) - function.has_receiver)
        return signature(site, function, name, names, outer) + ";"
    checked = site.out.checked.attempt(function).body
    value = with_variants_taken_apart(site, checked)
    taken = [irrefutable(site, *pair, at) for at, pair in enumerate(zip(checked.params, function.params, strict=True))]
    head = partial(signature, site, function, name, [pattern for pattern, _ in taken], outer)
    first, had_free_lifetime = head(), site.needs_free_lifetime
    site.result_is_known = site.is_nameable(site.concrete(function.result))
    for opaque in (part for part in ty.subterms(function.result) if type(part) is ty.Opaque):
        promised = site.program.opaque(opaque.name)
        for subject, bound in () if promised.is_enum else trait_goals(promised.predicates, {}):
            if subject.label == opaque.name:
                demand(site, site.hidden(opaque), bound)
    text = body(site, "", value, site.result_is_known, [line for _, lines in taken for line in lines])
    return f"{first if site.needs_free_lifetime == had_free_lifetime else head()} {text}"


def _const(site: Site, const: ConstDef, name: str) -> str:
    site.syntax = const.syntax
    keyword = "static mut" if const.is_mutable else "static" if const.is_static else "const"
    head = f"{keyword} {name}: {in_signature(site, const.type)}"
    if not const.has_value:
        return f"{head};"
    return f"{head} = {expression(site, site.out.checked.attempt(const).body.value, True).text};"


def _members(site: Site, owner: TraitDef | ImplDef) -> list[str]:
    """A specialized method is left out, since its uses call free functions."""
    program = site.program
    trait = owner if isinstance(owner, TraitDef) else program.trait(owner.trait.name) if owner.trait else None
    lines = []
    for short, name in (*owner.consts.items(), *owner.functions.items()):
        item = program.const(name) if owner.consts.get(short) == name else program.function(name)
        stated = item
        if trait:
            is_const = isinstance(item, ConstDef)
            stated = program.const(trait.consts[short]) if is_const else program.function(trait.functions[short])
        if is_specialized(site, stated):
            continue
        inner = site.inside(item.generics)
        if isinstance(item, ConstDef):
            write = partial(_const, inner, item, escaped(short))
        else:
            write = partial(_function, inner, item, escaped(short), owner.generics)
        has_own_types = any(type(param) is ty.Param for param in item.generics.params[item.generics.inherited :])
        is_impl_at_fault = trait is not None and trait is not owner and (not has_own_types or trait.crate == "std")
        if text := _unless_generic(inner, owner if is_impl_at_fault else stated, write):
            lines.append(("" if trait else _public(owner)) + text)
    return lines


def _asked(spelling: Spelling, predicate: Predicate) -> str:
    return (
        spelling.bound(predicate.bound) if isinstance(predicate, Implements) else spelling.lifetime(predicate.lifetime)
    )


def _is_about(site: Site, predicate: Predicate, parent: ty.Bound) -> bool:
    """Whether a predicate is on an associated type that a supertrait gives `Self`."""
    subject = predicate.subject
    traits = [each.trait for each in elaborate(site.program, ty.SELF, parent)]
    return type(subject) is ty.Projection and subject.subject is ty.SELF and subject.bound.trait in traits


def _trait(site: Site, trait: TraitDef) -> str:
    site.self_type, site.own_trait = ty.SELF, trait.name
    spelling = Spelling(site)
    inherited = [each for each in trait.generics.predicates if isinstance(each, Implements) and each.subject is ty.SELF]
    bounds = dict.fromkeys([*trait.supertraits, *(each.bound for each in inherited)])
    implied = {each: parent for parent in bounds for each in trait.implied if _is_about(site, each, parent)}
    own = [each for each in trait.generics.predicates if each not in (*inherited, *implied)]
    parameters, where = clauses(site, trait.generics.params[1:], own)
    parents = " + ".join(
        spelling.bound(
            parent, [f"{each.subject.label}: {_asked(spelling, each)}" for each, of in implied.items() if of is parent]
        )
        for parent in bounds
    )
    head = f"{'unsafe ' * trait.is_unsafe}trait {site.out.names.of(trait)}{declared([], parameters)}"
    types = []
    for name, predicates in trait.associated_types.items():
        subject = ty.Projection(ty.SELF, ty.Bound(trait.name, trait.generics.params[1:]), name)
        asked = [_asked(spelling, each) for each in predicates if each.subject is subject]
        sized = site.out.names.in_std(SIZED)
        asked = [each for each in asked if each != sized] if sized in asked else [f"?{sized}", *asked]
        types.append(f"type {escaped(name)}{': ' * bool(asked)}{' + '.join(asked)};")
    return braced(f"{head}{': ' * bool(parents)}{parents}{where}", [*types, *_members(site, trait)])


def _impl(site: Site, impl: ImplDef) -> str:
    subject = in_signature(site, impl.subject)
    parameters, where = clauses(site, impl.generics.params, impl.generics.predicates)
    head = f"impl{declared(site.added_lifetimes, parameters)} "
    types = []
    if impl.trait:
        trait = site.program.trait(impl.trait.name)
        head = f"{'unsafe ' * trait.is_unsafe}{head}{Spelling(site).bound(impl.trait)} for "
        types = [
            f"type {escaped(name)} = {in_signature(site, value)};" for name, value in impl.associated_types.items()
        ]
        if is_set(whole := site.concrete(impl.subject)) and (found := sum_of(site, whole)):
            site.out.give_impl(found.name, site.bound(impl.trait), whole)
        demand_supertraits(site, impl.subject, impl.trait)
        demand_all(site, trait.generics, (impl.subject, *impl.trait.trait_args))
        promised = [each for predicates in trait.associated_types.values() for each in predicates]
        for goal in trait_goals(promised, trait_values(site.program, impl.subject, impl.trait)):
            demand(site, *goal)
    site.self_type, site.own_trait = impl.subject, impl.trait.name if impl.trait else None
    return braced(f"{head}{subject}{where}", [*types, *_members(site, impl)])
