"""The prelude is Rust that our own checker accepts, and the index finds all of it."""

import re

import pytest

from semantics.checker.bodies.function import attempt
from semantics.diagnostics import Unsupported
from semantics.interpreter.intrinsics import find_intrinsic
from semantics.limits import deep_stack
from semantics.pipeline import check_text
from semantics.prelude import coverage, files, index
from semantics.prelude.outline import parse_outline
from semantics.prelude.templates import fill
from semantics.resolve import library
from semantics.syntax import tree
from semantics.syntax.parser import parse_items


def first_of_each_template(module):
    return [snippet for template in files.templates(module) for snippet in index.snippets(template, 0)]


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
            assert find_intrinsic(function.intrinsic)
        elif function.has_body:
            errors = (each for each in attempt(checked, function).diagnostics if each.severity == "error")
            faults += [f"{function.name}: {error.message}" for error in errors]
    assert faults == []


@pytest.mark.parametrize("module", sorted(index.MODULES))
@deep_stack
def test_the_index_finds_each_impl_by_its_trait_and_subject(module):
    def is_found(snippet):
        impl = library.impl_of(snippet)
        return impl in library.impls(impl.trait and impl.trait.name, impl.subject)

    for_references = [
        snippet
        for template in files.templates(module)
        for number, words in enumerate(index.repetitions(template[1]))
        if " for &" in fill(template[2], words)
        for snippet in index.snippets(template, number)
    ]
    assert [each.text for each in first_of_each_template(module) + for_references if not is_found(each)] == []


@deep_stack
def test_no_public_method_of_a_type_is_invented():
    program = library.catalog()
    impls = [library.impl_of(snippet) for module in index.MODULES for snippet in first_of_each_template(module)]
    public = [
        (impl.subject, short)
        for impl in impls
        if not impl.trait and coverage.std_members(impl.subject)
        for short, full in impl.functions.items()
        if not program.function(full).visible_in
    ]
    assert len(public) > 500
    assert [f"{owner}::{name}" for owner, name in public if not coverage.std_has_member(owner, name)] == []


@pytest.mark.parametrize(
    "body",
    [
        "[1, 2].rchunks_exact(2);",
        "(0..2).peekable().next_if_map(|n| Ok::<u8, u8>(n));",
        "let _: Box<str> = ['a'].iter().collect();",
        "let _: [u8; 2] = (1, 2).into();",
        "let _: std::rc::Rc<str> = Default::default();",
        "let f: fn() = main; let _ = f == f;",
        "String::new().capacity();",
    ],
)
def test_what_only_the_real_library_has_is_unsupported(body):
    with pytest.raises(Unsupported):
        check_text(f"fn main() {{ {body} }}")


@pytest.mark.parametrize(
    ("body", "code"), [("[1, 2].chunks_inexact(2);", "E0599"), ("struct S; let _: &str = S.into();", "E0277")]
)
def test_what_no_library_has_is_an_error(body, code):
    assert [error.code for error in check_text(f"fn main() {{ {body} }}").diagnostics] == [code]


def test_an_outline_has_the_same_bodies_as_a_whole_parse():
    texts = [index.module("iter").items["Iterator"], *(snippet.text for snippet in index.impls(None, "[]"))]
    for text in texts:
        (whole,), (outline,) = parse_items(text), parse_outline(text)
        bodies = [[repr(getattr(member, "body", None)) for member in item.items] for item in (whole, outline)]
        assert bodies[0] == bodies[1]


@pytest.mark.parametrize("module", sorted(index.MODULES))
@deep_stack
def test_cutting_a_module_loses_nothing(module):
    whole = parse_items(re.sub(r"(?m)^#\[(each|pairs|tuples).*", "#[each]", files.text_of(module)))
    impls = [item for item in whole if isinstance(item, tree.Impl)]
    assert len(impls) == len(files.templates(module))
    for impl, (*_, text) in zip(impls, files.templates(module), strict=True):
        assert impl.trait or [member.name for member in impl.items] == [name for _, name in files.members(text)]
    named = [item for item in whole if not isinstance(item, tree.Impl | tree.Use)]
    plain = {item.name for item in named if not any(each.name == "each" for each in item.attributes)}
    assert plain <= set(index.module(module).items)


def test_a_method_is_found_without_the_rest_of_its_impl():
    (snippet,) = index.impls(None, "[]", index.CENTRAL, "first")
    assert [member.name for member in parse_items(snippet.text)[0].items] == ["first"]
