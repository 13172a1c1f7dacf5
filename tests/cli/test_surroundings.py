"""The command as a process: in odd terminals, locales and pipes."""

import json
import os
import pty
import subprocess
import sys

import pytest

import sumlab

NON_ASCII = 'struct Größe;\nfn main() { let n: u8 = Größe; println!("é"); }'


def on_a_terminal(environment, **variables):
    outer, inner = pty.openpty()
    arguments = ["sumlab", "compare", "for<T> T | A == A | T"]
    with subprocess.Popen(arguments, stdin=inner, stdout=inner, env=environment | {"TERM": "xterm"} | variables):
        os.close(inner)
        chunks = []
        with pytest.raises(OSError, match="Input/output"):
            while True:
                chunks.append(os.read(outer, 4096))
    os.close(outer)
    return b"".join(chunks).decode()


def test_colour_is_for_terminals_that_want_it(environment):
    assert "\x1b[" in on_a_terminal(environment, NO_COLOR="")
    narrow = on_a_terminal(environment, NO_COLOR="1", COLUMNS="40")
    assert "\x1b[" not in narrow
    assert max(map(len, narrow.splitlines())) <= 40


def test_an_ascii_locale_loses_nothing(command, tmp_path):
    (tmp_path / "größe.rs").write_text(NON_ASCII, encoding="utf-8")
    done = command("check", tmp_path / "größe.rs", LC_ALL="C", PYTHONCOERCECLOCALE="0", PYTHONUTF8="0")
    assert done.returncode == 1
    assert r"Gr\xf6\xdfe" in done.stdout


def test_a_closed_pipe_ends_quietly(environment):
    script = """echo 'fn main() { for _ in 0..2000 { println!("{:100}", 1); } }' | sumlab run - | head -c 1"""
    done = subprocess.run(["bash", "-c", script], capture_output=True, text=True, env=environment)
    assert (done.stdout, done.stderr) == (" ", "")


def test_version(command):
    assert command("--version").stdout == f"sumlab {sumlab.__version__}\n"


@pytest.mark.parametrize(
    ("typed", "offered"),
    [("sumlab haz", "hazards"), ("sumlab prove -d type", "type-set"), ("sumlab run --set mut-receiver=i", "in-place")],
)
def test_completion(command, typed, offered):
    done = command(_SUMLAB_COMPLETE="bash_complete", COMP_WORDS=typed, COMP_CWORD=str(typed.count(" ")))
    assert done.stdout.strip().endswith(offered)


@pytest.mark.parametrize("call", ["prove('u8 == u8')", "run('fn main() {}')"])
def test_a_call_loads_no_library_that_it_does_not_need(call):
    script = f"import sys, sumlab.cli; sumlab.{call}; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    assert {"hypothesis", "networkx", "rich", "jinja2", "pygments", "distributed"} & set(loaded) == set()


def test_an_ascii_locale_takes_a_judgment_in_utf8(command):
    done = command("prove", "--json", "struct Été; Été == Été", LC_ALL="C", PYTHONCOERCECLOCALE="0", PYTHONUTF8="0")
    assert json.loads(done.stdout)["judgment"] == "Été == Été"


@pytest.mark.parametrize(
    ("script", "status", "said"),
    [("sumlab explain E0308 >&-", 0, ""), ("sumlab --version >/dev/full", 2, "error: No space left on device\n")],
)
def test_output_that_goes_nowhere(environment, script, status, said):
    done = subprocess.run(["bash", "-c", script], capture_output=True, text=True, env=environment)
    assert (done.returncode, done.stderr) == (status, said)


def test_a_check_reads_only_the_impls_that_it_may_need():
    script = """import sumlab, semantics.resolve.library as library
assert sumlab.check("fn f(v: Vec<u8>, n: &u8) -> u8 { 1.to_string(); n * v.first().unwrap() }").verdict == "accepted"
print(library.impl_of.cache_info().currsize)"""
    assert 0 < int(subprocess.run([sys.executable, "-c", script], capture_output=True, check=True).stdout) < 20
