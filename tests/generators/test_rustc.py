"""Batches for the real compiler. All but the first two tests need it."""

import shutil

import pytest

from properties.campaign.sampling import Sample
from properties.programs.claims.desugaring import DESUGARING
from properties.rustc import compiler
from properties.rustc.batches import run_batch
from semantics.diagnostics import InputError
from semantics.dialects import DIALECTS

needs_rustc = pytest.mark.skipif(not shutil.which("rustc"), reason="rustc is not on the path")


def test_without_rustc_the_command_says_how_to_get_it(command, environment):
    only_sumlab = environment["PATH"].split(":")[0]
    done = command("verify", "--rustc", "-p", "desugaring", PATH=only_sumlab)
    assert done.returncode == 2
    assert "https://rustup.rs" in done.stderr


@pytest.mark.parametrize(
    ("script", "complaint"), [("echo 'no toolchain' >&2; exit 1", "no toolchain"), ("exec sleep 60", "did not finish")]
)
def test_a_rustc_that_does_not_work_is_named_as_the_cause(script, complaint, tmp_path, monkeypatch):
    (tmp_path / "rustc").write_text(f"#!/bin/sh\n{script}\n")
    (tmp_path / "rustc").chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path), prepend=":")
    monkeypatch.setattr(compiler, "COMPILE_SECONDS", 0.2 if "sleep" in script else 60)
    with pytest.raises(InputError, match=complaint):
        run_batch(["fn main() {}"])


@needs_rustc
def test_each_program_of_a_batch_has_its_own_outcome():
    crash, ok, mistyped, panic, moved, last = run_batch(
        [
            'fn main() { println!("a"); std::process::abort(); }',
            'const N: u8 = 1; fn main() { println!("crate::{}", crate::N); }',
            "fn main() {\n    let _: u8 = true;\n}",
            'fn main() { print!("b"); panic!("number {}", 2 + "c".len()); }',
            "fn main() { let s = String::new(); drop(s); drop(s); }",
            'fn main() { println!("d"); }',
        ]
    )
    assert crash[:2] == ("crash", "a\n")
    assert ok[:2] == ("ok", "crate::1\n")
    assert [(error.code, error.line) for error in mistyped.errors] == [("E0308", 2)]
    assert (panic.outcome, panic.stdout, panic.panic_message) == ("panic", "b", "number 3")
    assert [error.code for error in moved.errors] == ["E0382"]
    assert last[:2] == ("ok", "d\n")


@needs_rustc
def test_a_program_that_hangs_does_not_stop_the_rest():
    runs = run_batch(["fn main() { loop { std::thread::park(); } }", "fn main() {}"], seconds=2)
    assert [each.outcome for each in runs] == ["timeout", "ok"]


@needs_rustc
@pytest.mark.parametrize("name", DIALECTS)
def test_generated_programs_agree_with_rustc(name):
    dialect = DIALECTS[name]
    for search in DESUGARING.searches:
        if search.needs_rustc and search.where(dialect):
            sample = Sample(search, dialect, "rustc").fill(20, seconds=0)
            assert sample.examples >= 12
            assert not sample.faults, sample.faults[0]
            assert {cause: failure.case.text for cause, failure in sample.failures.items()} == {}
