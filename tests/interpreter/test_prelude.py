"""The prelude is Rust that our own checker accepts, and the index finds all of it."""

import pytest

from semantics.checker.bodies.function import attempt
from semantics.interpreter.intrinsics import INTRINSICS
from semantics.limits import deep_stack
from semantics.model.declarations import ImplDef
from semantics.pipeline import check_text
from semantics.prelude import coverage, index
from semantics.resolve import library


def first_of_each_template(module):
    return {snippet.key.rpartition(".")[0]: snippet for snippet in reversed(index.all_impls(module))}.values()


def functions_of(program, module):
    owners = [library.impl_of(snippet) for snippet in first_of_each_template(module)]
    for name, text in index.module(module).items.items():
        if f"trait {name}" in text:
            owners.append(program.trait(f"std::{module}::{name}"))
        elif f"fn {name}" in text and f"mod {name}" not in text:
            yield program.function(f"std::{module}::{name}")
    yield from (program.function(name) for owner in owners for name in owner.functions.values())


@pytest.mark.parametrize("module", sorted(index.MODULES))
@deep_stack
def test_every_body_checks_and_every_intrinsic_exists(module):
    checked = check_text("fn main() {}")
    faults = []
    for function in functions_of(checked.program, module):
        if function.intrinsic:
            faults += [f"no intrinsic {function.intrinsic}"] * (function.intrinsic not in INTRINSICS)
        elif function.has_body:
            errors = (each for each in attempt(checked, function).diagnostics if each.severity == "error")
            faults += [f"{function.name}: {error.message}" for error in errors]
    assert faults == []


@pytest.mark.parametrize("module", sorted(index.MODULES))
@deep_stack
def test_the_index_finds_each_impl_by_its_trait_and_subject(module):
    def is_found(snippet):
        impl: ImplDef = library.impl_of(snippet)
        trait = impl.trait and impl.trait.name.rpartition("::")[2]
        return snippet in index.impls(trait, index.head_of(impl.subject) or index.BLANKET)

    assert [snippet.text for snippet in first_of_each_template(module) if not is_found(snippet)] == []


def test_no_public_method_of_a_vector_or_a_string_is_invented():
    for module, name in (("vec", "Vec"), ("string", "String")):
        impls = [library.impl_of(snippet) for snippet in index.impls(None, name)]
        program = library.catalog()
        public = [
            short for impl in impls for short, full in impl.functions.items() if not program.function(full).visible_in
        ]
        assert public
        assert [each for each in public if not coverage.std_has_member(f"std::{module}::{name}", each)] == []
