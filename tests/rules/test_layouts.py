"""Sizes and alignments, against rustc's for generated types."""

import random
import shutil
import subprocess

import pytest

from semantics.rules.environment import environment
from semantics.rules.layouts import layout_of
from semantics.rules.sets import normalize_sets
from semantics.rules.tags import set_tags, type_hash
from tests.rules.support import types_in

PLAIN = ["u8", "u16", "u32", "u64", "u128", "i8", "f32", "bool", "char", "()", "&'static u8", "&'static str", "fn()"]
OWNING = ["String", "Vec<u8>", "Box<u8>", "Box<[u8]>", "std::convert::Infallible", "std::cell::Cell<bool>"]

needs_rustc = pytest.mark.skipif(not shutil.which("rustc"), reason="rustc is not on the path")


def some_type(rng, leaves, depth=2):
    match rng.randrange(8 if depth else 1):
        case 1:
            return f"Option<{some_type(rng, leaves, depth - 1)}>"
        case 2:
            return f"({some_fields(rng, leaves, depth - 1)})"
        case 3:
            return f"[{some_type(rng, leaves, depth - 1)}; {rng.randrange(5)}]"
    return rng.choice(leaves)


def some_fields(rng, leaves, depth=2):
    return "".join(f"{some_type(rng, leaves, depth)}, " for _ in range(rng.randrange(4)))


def measured_by_rustc(declarations, names, folder):
    lines = "".join(f'println!("{{}} {{}}", size_of::<{name}>(), align_of::<{name}>());' for name in names)
    (folder / "sizes.rs").write_text(f"#![allow(warnings)] {declarations} fn main() {{ {lines} }}")
    subprocess.run(["rustc", "--edition=2021", "sizes.rs"], cwd=folder, check=True, timeout=100)
    output = subprocess.run([folder / "sizes"], capture_output=True, text=True, check=True).stdout
    return dict(zip(names, (tuple(map(int, line.split())) for line in output.splitlines()), strict=True))


def measured_by_the_model(declarations, names, dialect):
    program, terms = types_in(declarations, names, dialect)
    return {name: layout_of(environment(program), term)[:2] for name, term in zip(names, terms, strict=True)}


def structs_and_enums(rng, count):
    declarations, names = "", []
    for number in range(count):
        leaves = PLAIN + OWNING + names[-6:]
        if rng.random() < 0.3:
            declarations += f"{rng.choice(['', '', '#[repr(C)]'])} struct T{number}({some_fields(rng, leaves)});\n"
        else:
            variants = ", ".join(f"V{at}({some_fields(rng, leaves, 1)})" for at in range(rng.randrange(1, 5)))
            attribute = rng.choice([""] * 6 + ["#[repr(C)]", "#[repr(u16)]"])
            declarations += f"{attribute} enum T{number} {{ {variants} }}\n"
        names.append(f"T{number}")
    return declarations, names + [f"Option<{name}>" for name in names]


@needs_rustc
def test_structs_and_enums_are_as_large_as_rustc_makes_them(tmp_path):
    declarations, names = structs_and_enums(random.Random(1), 200)
    assert measured_by_the_model(declarations, names, "rust") == measured_by_rustc(declarations, names, tmp_path)


@needs_rustc
def test_an_untagged_enum_is_as_large_as_the_matching_c_union(tmp_path):
    rng = random.Random(2)
    enums, unions, names = "", "", [f"U{number}" for number in range(150)]
    for number, name in enumerate(names):
        leaves = PLAIN + names[max(0, number - 2) : number]
        variants = [some_fields(rng, leaves) for _ in range(rng.randrange(1, 5))]
        enums += f"#[repr(union)] enum {name} {{ {', '.join(f'V{at}({v})' for at, v in enumerate(variants))} }}\n"
        unions += "".join(
            f"#[repr(C)] #[derive(Clone, Copy)] struct {name}V{at}({v});" for at, v in enumerate(variants)
        )
        fields = ", ".join(f"v{at}: {name}V{at}" for at in range(len(variants)))
        unions += f"#[repr(C)] #[derive(Clone, Copy)] union {name} {{ {fields} }}\n"
    assert measured_by_the_model(enums, names, "variant-cast") == measured_by_rustc(unions, names, tmp_path)


def test_a_variant_has_the_layout_of_its_enum():
    sizes = measured_by_the_model("enum Cell { Blank, Count(u64) }", ["Cell", "Cell::Blank"], "variant-infer")
    assert sizes == {"Cell": (16, 8), "Cell::Blank": (16, 8)}


def test_a_set_is_a_tag_beside_a_union_in_any_order():
    sizes = measured_by_the_model("", ["u32 | u64", "u64 | u32", "u8 | u8", "const 1u8 | const 2u8"], "type-set")
    assert list(sizes.values()) == [(16, 8), (16, 8), (1, 1), (1, 1)]


def test_a_tag_widens_only_when_hashes_collide():
    names = [f"S{number}" for number in range(300)]
    _, written = types_in("".join(f"struct {name};" for name in names), ["S0 | S1", " | ".join(names)], "type-set")
    (narrow, few), (wide, many) = (set_tags(normalize_sets(term)) for term in written)
    assert (narrow, len(set(many.values()))) == (1, 300)
    assert wide > 1
    assert all(tag == many[member] % 256 == type_hash(member) % 256 for member, tag in few.items())
