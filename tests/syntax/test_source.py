"""Input as people have it."""

import pytest

import sumlab
from semantics.diagnostics import InputError, LimitError
from semantics.limits import SOURCE_BYTES
from semantics.source import JoinedSource, Source, read_source, source_from_text
from semantics.syntax.parser import parse_file
from tests.syntax.parsing import errors, parse_cleanly, shape

CLEAN = 'const CAFÉ: &str = "“a\u00a0b”";\n// it\u2019s fine\nstruct S(u8);\n'
SPOILED = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    **{name: CLEAN.encode(name) for name in ("utf-16", "utf-16-le", "utf-16-be", "utf-32")},
    "crlf": CLEAN.replace("\n", "\r\n").encode(),
    "tabs": CLEAN.replace(" ", "\t").encode(),
    "no final newline": CLEAN.rstrip().encode(),
    "a terminal's colours": CLEAN.replace("fn", "\x1b[1;32mfn\x1b[0m").encode(),
    "no-break spaces": CLEAN.replace(" ", "\u00a0").encode(),
    "zero-width space": CLEAN.replace("struct", "\u200bstruct").encode(),
    "decomposed accent": CLEAN.replace("É", "E\u0301").encode(),
    "fence": f"```rust\n{CLEAN}```".encode(),
    "fence in prose": f"Here's mine:\n\n~~~\n{CLEAN}~~~\nand it prints\n```console\n$ 1\n```\n".encode(),
    "quoted fence": "".join(f"> {line}\n" for line in f"```\n{CLEAN}```".split("\n")).encode(),
    "code span": f"`{CLEAN}`\n".encode(),
    "end-of-file mark": f"{CLEAN}\x1a".encode(),
    "shebang": f"#!/usr/bin/env run\n{CLEAN}".encode(),
}


def read(folder, data):
    path = folder / "exämple.rs"
    path.write_bytes(data)
    return read_source(path)


@pytest.mark.parametrize("name", SPOILED)
def test_same_tree_as_the_clean_file(name, tmp_path):
    file = parse_file(read(tmp_path, SPOILED[name]))
    assert not file.diagnostics
    assert shape(file.items) == shape(parse_cleanly(CLEAN).items)


def test_a_fence_keeps_line_numbers():
    assert [line for line, _ in errors("Look:\n```rust\nstruct S;\nstruct;\n```\n")] == [4]


def test_a_fence_in_a_comment_is_no_fence():
    assert len(parse_cleanly("/*\n```\nstruct Hidden;\n```\n*/\nstruct A;\nstruct B;").items) == 2


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ("// café\n".encode("cp1252"), "legacy code page"),
        ("fn f() { “a” }".encode(), "curly quote"),
        (bytes(range(256)), "binary data"),
        (b"\xff\xfea", "not valid UTF-16"),
    ],
)
def test_unreadable_input_names_the_cause(data, cause, tmp_path):
    with pytest.raises(InputError, match=cause):
        read(tmp_path, data)


def test_missing_file_and_folder(tmp_path):
    with pytest.raises(InputError, match="there is no file"):
        read_source(tmp_path / "absent.rs")
    with pytest.raises(InputError, match="is a directory"):
        read_source(tmp_path)


def test_a_joined_source_knows_where_each_offset_came_from():
    first, second = Source("first", "ab"), Source("second", "cd")
    joined = JoinedSource([first, second])
    assert [joined.origin(offset) for offset in (0, 2, 3, 5)] == [(first, 0), (first, 2), (second, 0), (second, 2)]


def test_size_limit():
    with pytest.raises(LimitError, match="10 MB"):
        source_from_text(" " * (SOURCE_BYTES + 1))


def test_many_errors_on_one_line_share_its_text():
    first, *others = sumlab.check("fn f() { " + "let _: u8 = true; " * 3 + "}").errors
    assert [error.source_line is first.source_line for error in others] == [True, True]


@pytest.mark.parametrize(("typeset", "plain"), [("\u22a2", "|-"), ("\u21d2", "=>"), ("\u2013", "-")])
def test_a_typeset_symbol_is_spelled_out(typeset, plain):
    with pytest.raises(sumlab.InputError) as raised:
        sumlab.prove(f"A {typeset} B", "union")
    assert raised.value.help == f"write `{plain}` for it"
