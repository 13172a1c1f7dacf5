from pathlib import Path

import pytest

from tests.cases import ROOT

WHICH_ARM = ROOT / "examples/which-arm.rs"
GOOD = 'fn main() { println!("hi"); }'
WRONG = "fn main() {\n    let n: u8 = true;\n}"
OUTSIDE = "async fn wait() {}\nfn main() {}"


@pytest.mark.parametrize(
    ("source", "status", "verdict", "outcome"),
    [
        (GOOD, 0, "accepted", "ok"),
        (WRONG, 1, "rejected", None),
        ("fn main() { let = 1; }", 1, "rejected", None),
        (OUTSIDE, 3, "unsupported", None),
        ("fn main() { loop {} }", 3, "accepted", "out-of-fuel"),
        ("fn main() { panic!() }", 101, "accepted", "panic"),
        ("//@ dialect: union\nfn main() { let _: u8 | bool = Default::default(); }", 102, "accepted", "stuck"),
    ],
)
def test_each_ending_has_its_exit_code(cli, source, status, verdict, outcome):
    ended = cli("run", "--json", "--fuel", "500", "-", stdin=source)
    (line,) = ended.lines
    assert (ended.status, line["verdict"], line["outcome"]) == (status, verdict, outcome)
    assert cli("run", "--fuel", "500", "-", stdin=source).status == status


def test_an_error_reads_like_the_compilers(cli):
    lines = cli("check", "-", stdin=WRONG).out.splitlines()
    assert lines[0].startswith("error[E0308]: ")
    assert lines[3] == "2 |     let n: u8 = true;"
    assert lines[4].startswith("  |                 ^^^^ ")


def test_check_gives_a_line_for_each_file_and_goes_on_after_a_missing_one(cli):
    Path("good.rs").write_text(GOOD)
    Path("wrong.rs").write_text(WRONG)
    ended = cli("check", "--json", "good.rs", "missing.rs", "wrong.rs")
    assert (ended.status, "missing.rs" in ended.err) == (2, True)
    assert [(line["file"], line["verdict"]) for line in ended.lines] == [
        ("good.rs", "accepted"),
        ("wrong.rs", "rejected"),
    ]
    (error,) = ended.lines[1]["diagnostics"]
    assert (error["severity"], error["code"], error["line"], error["column"]) == ("error", "E0308", 2, 17)


def test_run_keeps_standard_output_for_the_program(cli):
    ended = cli("run", "--trace", WHICH_ARM)
    assert ended.out == "fallback\n"
    assert "trace: line 5" in ended.err


def test_run_needs_a_main(cli):
    ended = cli("run", "-", stdin="fn helper() {}")
    assert ended.status in (1, 2)
    assert "`main`" in ended.err


def test_check_explains_and_verifies(cli):
    ended = cli("check", "--explain", "--verify", "--json", WHICH_ARM)
    (line,) = ended.lines
    assert ended.status == 0
    assert any("~>" in each["statement"] and each["derivation"]["holds"] for each in line["explained"])
    assert {each["verdict"] for each in line["verified"]} == {"proved"}


def test_a_translation_runs_as_plain_rust(cli):
    assert cli("run", "-d", "rust", "-", stdin=cli("desugar", WHICH_ARM).out).out == "fallback\n"


def test_a_hazard_has_its_line_and_a_program(cli):
    ended = cli("hazards", "--json", WHICH_ARM)
    assert ended.status == 1
    assert all({"line", "kind", "witness", "source"} <= line.keys() for line in ended.lines)
    shown = next(line for line in ended.lines if line["witness"] == {"T": "u32"} and line["source"])
    assert cli("check", "-", stdin=shown["source"]).status == 0


@pytest.mark.parametrize("name", ["run", "check", "desugar", "hazards", "compare"])
def test_a_folder_is_no_input(cli, name):
    ended = cli(name, ".")
    assert (ended.status, "directory" in ended.err) == (2, True)
