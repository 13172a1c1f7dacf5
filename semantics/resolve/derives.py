"""`#[derive(..)]`, as impls whose methods the interpreter supplies."""

from __future__ import annotations

from semantics.diagnostics import did_you_mean
from semantics.model.declarations import AdtDef, FunctionDef, Generics, ImplDef
from semantics.model.judgments import Implements
from semantics.model.types import Adt, Bound, Param, Projection, Type, substitute, subterms
from semantics.resolve import definitions, scopes
from semantics.resolve.entries import Entry, Name

DERIVABLE: dict[str, tuple[str, str | None]] = {
    "Clone": ("std::clone::Clone", "clone"),
    "Copy": ("std::marker::Copy", None),
    "Debug": ("std::fmt::Debug", "fmt"),
    "Default": ("std::default::Default", "default"),
    "PartialEq": ("std::cmp::PartialEq", "eq"),
    "Eq": ("std::cmp::Eq", None),
    "PartialOrd": ("std::cmp::PartialOrd", "partial_cmp"),
    "Ord": ("std::cmp::Ord", "cmp"),
    "Hash": ("std::hash::Hash", "hash"),
}
"""Each derive's trait, and the one method that it defines."""


def declare(adt: Entry) -> None:
    """Add an entry for each trait that a struct or enum derives. Its node is the trait's word in the attribute."""
    catalog, subject = adt.module.catalog, Adt(adt.name, adt.definition.generics.params)
    adt.derives = []
    for written in (arg for attribute in adt.node.attributes if attribute.name == "derive" for arg in attribute.args):
        word = _word_for(adt, written.name)
        if word not in DERIVABLE or written.args or written.value is not None:
            code = "E0777" if not word else "E0433" if "::" in written.name else None
            advice = did_you_mean(word, DERIVABLE) or f"these can be derived: {', '.join(DERIVABLE)}"
            catalog.error(code, f"cannot find derive macro `{written.name}` in this scope", written.span, advice)
            continue
        trait, method = DERIVABLE[word]
        entry = catalog.add(Entry("derive", f"<{adt.name} as {word}>", written, adt.module, parent=adt), "impl")
        entry.self_type, entry.trait = subject, Bound(trait, (subject,) if word.startswith("Partial") else ())
        if method:
            function = Entry("function", f"{entry.name}::{method}", written, adt.module, parent=entry)
            entry.associated[method] = catalog.add(function, "value")
        adt.derives.append(entry)


def _word_for(adt: Entry, written: str) -> str:
    """An import of a trait under another name brings its derive along."""
    found = None if written in DERIVABLE else scopes.Scope(adt.module).lookup(written, "type")
    is_renamed = isinstance(found, Name) and found.entry.name.startswith("std::")
    return (found.entry.name if isinstance(found, Name) and is_renamed else written).rpartition("::")[2]


def impl_of(entry: Entry) -> ImplDef:
    assert entry.parent and entry.trait and entry.self_type
    adt, trait = definitions.adt_of(entry.parent), entry.trait
    needed = [Implements(each, Bound(trait.name, (each,) if trait.args else ())) for each in _bounded(adt, trait)]
    generics = Generics(adt.generics.params, (*adt.generics.predicates, *needed), 0, {}, adt.generics.const_types)
    functions = {name: member.name for name, member in entry.associated.items()}
    return ImplDef(entry.name, adt.crate, generics, entry.self_type, trait, functions, {}, {}, entry.node.span, True)


def _bounded(adt: AdtDef, trait: Bound) -> list[Type]:
    """A derive asks the trait of each type parameter, and of each associated type of one that a field has."""
    if not adt.generics.params or (adt.is_enum and trait.name == DERIVABLE["Default"][0]):
        return []
    params = [each for each in adt.generics.params if type(each) is Param and each not in adt.generics.const_types]
    parts = subterms(*(field.type for variant in adt.variants for field in variant.fields))
    return [*params, *(part for part in parts if type(part) is Projection and part.subject in params)]


def function_of(entry: Entry) -> FunctionDef:
    """A derived method has the signature that its trait declares."""
    assert entry.parent and entry.parent.trait
    impl, trait, catalog = definitions.impl_of(entry.parent), entry.parent.trait, entry.module.catalog
    (method,) = impl.functions
    declared = catalog.function(f"{trait.name}::{method}")
    shared = declared.generics.inherited
    own = {param: type(param)(f"{param.label}#") for param in declared.generics.params[shared:]}  # type: ignore[call-arg]
    values: dict[Type, Type] = dict(zip(declared.generics.params, (impl.subject, *trait.args), strict=False)) | own
    stated = [each for each in declared.generics.predicates if type(each) is Implements and each.subject in own]
    predicates = (*impl.generics.predicates, *(Implements(own[each.subject], each.bound) for each in stated))
    params = impl.generics.params
    generics = Generics((*params, *own.values()), predicates, len(params), {}, impl.generics.const_types)
    inputs = tuple([substitute(param, values) for param in declared.params])
    function = FunctionDef(entry.name, impl.crate, generics, inputs, substitute(declared.result, values))
    function.has_receiver, function.has_body, function.owner = declared.has_receiver, False, impl
    function.intrinsic, function.span = f"derive:{trait.name.rpartition('::')[2]}::{method}", impl.span
    return function
