"""A program and its translation do the same, in the model and under rustc."""

import re
import shutil
from functools import cache
from pathlib import Path

import pytest

from properties.rustc.batches import run_batch
from semantics.desugar import desugar_program
from semantics.dialects import DIALECTS, RUST
from semantics.interpreter.run import run_program
from semantics.pipeline import check_text
from tests.cases import Case, cases

OWN = [Case(path) for path in sorted((Path(__file__).parent / "cases").glob("*.rs"))]
SHARED = [each.values[0] for each in cases(lambda case: case.has_main and not case.errors and not case.claim_count)]
COMPLETE = [case for case in (*OWN, *SHARED) if case.outcome in ("ok", "panic")]
IN_A_PROPOSAL = [case for case in COMPLETE if re.search(r"//@ dialect: (?!rust)", case.text)]
# Plain Rust in one crate is its own translation, but read as a set dialect it goes through the whole printer.
IN_PLAIN_RUST = [case for case in COMPLETE if case.name.startswith("rustc_suite/")]


def named(listed):
    return [pytest.param(case, id=case.name) for case in listed]


@cache
def checked(case):
    program = check_text(case.text, DIALECTS["type-set"] if case in IN_PLAIN_RUST else None)
    assert program.accepted, program.diagnostics
    return program


@cache
def translation(case):
    return desugar_program(checked(case))


def behaviour(text, dialect):
    program = check_text(text, dialect)
    assert program.accepted, (program.diagnostics, text)
    ran = run_program(program)
    return ran.outcome, ran.stdout, ran.message


@pytest.mark.parametrize("case", named(IN_A_PROPOSAL))
def test_the_translation_runs_alike_as_plain_rust(case):
    source = run_program(checked(case))
    assert (source.outcome, source.stdout) == (case.outcome, case.stdout)
    assert behaviour(translation(case), RUST) == (source.outcome, source.stdout, source.message)


@pytest.mark.parametrize("case", named(case for case in IN_A_PROPOSAL if "dialect: anon-enum" in case.text))
def test_the_index_form_runs_alike_and_has_no_sugar(case):
    text = desugar_program(checked(case), to="index")
    assert behaviour(text, None)[:2] == (case.outcome, case.stdout)
    assert not re.search(r"enum impl|: impl |as enum\b(?![.(])", text)


@pytest.mark.skipif(not shutil.which("rustc"), reason="needs rustc")
@pytest.mark.parametrize("listed", [IN_A_PROPOSAL, IN_PLAIN_RUST], ids=["proposals", "rust"])
def test_rustc_compiles_the_translations_and_they_run_alike(listed):
    results = run_batch([translation(case) for case in listed])
    found = {
        case.name: (result.outcome, result.stdout, result.errors) for case, result in zip(listed, results, strict=True)
    }
    assert found == {case.name: (case.outcome, case.stdout, ()) for case in listed}
