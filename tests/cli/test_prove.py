from pathlib import Path

import pytest
import z3

CANCELLATION = "for<T, U> T | A == U | A => T == U"
COMMUTATION = "for<T, U> T | U == U | T"


def test_a_refutation_shows_its_witness_and_the_premise_that_failed(cli):
    ended = cli("prove", "-d", "type-set", CANCELLATION)
    assert ended.status == 1
    assert "counterexample: T = !, U = A" in ended.out or "counterexample: T = A, U = !" in ended.out
    assert "[normal-form]" in ended.out
    assert "A is a unit struct of its own" in ended.out


def test_json_has_a_line_for_each_judgment(cli):
    Path("laws.rs").write_text(f"//@ dialect: type-set\nprove {COMMUTATION};\n\nrefute {CANCELLATION};\n")
    ended = cli("prove", "--json", "laws.rs")
    assert ended.status == 0
    assert [
        (each["format"], each["dialect"], each["line"], each["judgment"], each["verdict"]) for each in ended.lines
    ] == [
        (1, "type-set", 2, COMMUTATION, "proved"),
        (1, "type-set", 4, CANCELLATION, "refuted"),
    ]
    proof, refutation = ended.lines
    assert proof["witness"] is None
    assert sorted(refutation["witness"].values()) == ["!", "A"]
    assert (proof["derivation"]["holds"], refutation["derivation"]["holds"]) == (True, False)


def test_a_file_fails_when_one_item_does_not_come_out_as_written(cli):
    ended = cli("prove", "-d", "union", "-", stdin="prove A == A;\nrefute A == A;\n")
    assert ended.status == 1
    assert "1 of 2 judgments came out as written" in ended.out


def test_flags_win_over_the_header(cli):
    source = "//@ dialect: union\n//@ set: lifetimes=static-only\nprove A == A;"
    (line,) = cli("prove", "--json", "-d", "Type-Set", "--set", "lifetimes=erased", "-", stdin=source).lines
    assert (line["dialect"], line["readings"]["lifetimes"]) == ("type-set", "erased")


def test_the_syntax_picks_the_dialect(cli):
    assert "anon-enum, picked by its syntax" in cli("prove", "u8 ~> enum(u8, bool)").out


def test_declarations_come_from_another_file(cli):
    Path("shapes.rs").write_text("struct Dot; trait Draw {} impl Draw for Dot {}\nprove A == B;")
    assert cli("prove", "--with", "shapes.rs", "Dot: Draw").status == 0
    Path("shapes.rs").write_text("\nstruct Dot(Missing);")
    assert "shapes.rs:2:12" in cli("prove", "--with", "shapes.rs", "Dot == Dot").err


def test_a_vacuous_proof_warns(cli):
    ended = cli("prove", "-d", "type-set", "for<T> T == Vec<T> => T == A")
    assert (ended.status, "vacuous" in ended.out) == (0, True)


def test_a_long_witness_is_given_whole(cli):
    members = " | ".join(f"A{n}" for n in range(100))
    (line,) = cli("prove", "--json", "-d", "type-set", f"for<T> T != {members}").lines
    assert sorted(line["witness"]["T"].split(" | ")) == sorted(members.split(" | "))


@pytest.mark.parametrize(("judgment", "answer"), [(COMMUTATION, z3.unsat), (CANCELLATION, z3.sat)])
def test_the_written_query_has_the_same_answer(cli, judgment, answer):
    cli("prove", "-d", "type-set", "--smt2", "new/query.smt2", judgment)
    solver = z3.Solver()
    solver.from_file("new/query.smt2")
    assert solver.check() == answer


@pytest.mark.parametrize("flag", ["--html", "--smt2"])
def test_an_output_never_replaces_the_input(cli, flag):
    Path("claim.txt").write_text("prove A == A;")
    assert cli("prove", flag, "claim.txt", "claim.txt").status == 2
    assert Path("claim.txt").read_text() == "prove A == A;"


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["-d", "union", "A =="], "expected a type"),
        (["-d", "union", "Vek<A> == A"], "did you mean `Vec`?"),
        (["-d", "onion", "A == A"], "did you mean `union`?"),
        (["-d", "union", "--set", "lifetime=erased", "A == A"], "did you mean `lifetimes`?"),
        (["-d", "union", "--set", "lifetimes=none", "A == A"], "erased, static-only"),
        (["-d", "union", "--set", "lifetimes", "A == A"], "READING=VALUE"),
        (["-d", "rust", "--set", "lifetimes=erased", "A == A"], "belongs to union and type-set"),
        (["-d", "union", "enum(A, B) == A"], "belongs to anon-enum"),
        (["A | B == B | A"], "union, type-set"),
        (["missing.rs"], "there is no file `missing.rs`"),
        (["--with", "missing.rs", "A == A"], "missing.rs"),
        (["--timeout", "nan", "A == A"], "positive number"),
        (["struct S; trait R {} trait D: R {} impl D for S {} for<T: D> T: R"], "`S: R`"),
        ([""], "judgment"),
    ],
)
def test_bad_input_is_told_what_to_change(cli, arguments, cause):
    ended = cli("prove", *arguments)
    assert (ended.status, ended.out) == (2, "")
    assert cause in ended.err


def test_a_witness_of_an_exists_comes_with_its_replay(cli):
    ended = cli("prove", "-d", "type-set", "exists<T> T | A == A | B and T != A | B")
    assert "witness: T = B" in ended.out
    assert "holds B | A == A | B  [set-equal]" in ended.out
