"""Many programs as the modules of one crate, since starting rustc and linking cost more than compiling one."""

import re
import subprocess
from bisect import bisect_right
from collections.abc import Mapping, Sequence
from itertools import accumulate
from pathlib import Path
from typing import Literal, NamedTuple

from properties.rustc.compiler import RUN_SECONDS, CompileError, compiled
from semantics.diagnostics import InternalFault

_STRING_OR_ROOT = re.compile(r"""'(?:\\.|[^\\'])'|"(?:\\.|[^\\"])*"|\bcrate::""")
_END = re.compile("\x1e(ok|panic)([^\x1e]*)\x1e\n")
_DRIVER = """
fn main() {
    std::panic::set_hook(Box::new(|_| {}));
    let first: usize = std::env::args().nth(1).unwrap().parse().unwrap();
    for program in &PROGRAMS[first..] {
        let Err(payload) = std::panic::catch_unwind(program) else {
            println!("\\x1eok\\x1e");
            continue;
        };
        let formatted = payload.downcast_ref::<String>().map(String::as_str);
        let message = formatted.or(payload.downcast_ref::<&str>().copied());
        println!("\\x1epanic{}\\x1e", message.unwrap_or_default());
    }
}
"""


class Compiled(NamedTuple):
    """What rustc made of one program. Its errors count lines from the program's own first."""

    outcome: Literal["accepted", "rejected", "ok", "panic", "crash", "timeout"]
    stdout: str = ""
    errors: tuple[CompileError, ...] = ()
    panic_message: str = ""


def run_batch(texts: Sequence[str], *, check_only: bool = False, seconds: float = RUN_SECONDS) -> list[Compiled]:
    """Compile the programs and run each one's `main`, or with `check_only` just give rustc's verdicts.

    One program's errors can stop rustc before it reaches another's, so the rest are compiled again until none is left.
    """
    results: dict[int, Compiled] = {}
    while left := {number: text for number, text in enumerate(texts) if number not in results}:
        crate, starts = _crate(left)
        with compiled(crate, check_only=check_only) as (errors, executable):
            if errors:
                results.update(_blame(errors, list(left), starts))
            else:
                runs = [Compiled("accepted")] * len(left) if check_only else _run(executable, len(left), seconds)
                results.update(zip(left, runs, strict=True))
    return [results[number] for number in range(len(texts))]


def _crate(programs: Mapping[int, str]) -> tuple[str, list[int]]:
    """The crate's text, and the line on which each module starts."""
    modules = [_module(f"p{number}", text) for number, text in programs.items()]
    table = f"static PROGRAMS: &[fn()] = &[{', '.join(f'p{number}::start_program' for number in programs)}];"
    return "".join(modules) + table + _DRIVER, list(accumulate((text.count("\n") for text in modules), initial=1))


def _module(name: str, text: str) -> str:
    rooted = _STRING_OR_ROOT.sub(lambda found: f"crate::{name}::" if found[0] == "crate::" else found[0], text)
    return f"mod {name} {{ {rooted}\npub fn start_program() {{ let _ = main(); }} }}\n"


def _blame(errors: Sequence[CompileError], numbers: Sequence[int], starts: Sequence[int]) -> dict[int, Compiled]:
    own: dict[int, list[CompileError]] = {}
    for error in errors:
        position = bisect_right(starts, error.line) - 1
        if 0 <= position < len(numbers):
            own.setdefault(numbers[position], []).append(error._replace(line=error.line - starts[position] + 1))
    if not own:
        raise InternalFault(f"rustc rejects the code that drives a batch: {errors[0].message}")
    return {number: Compiled("rejected", errors=tuple(found)) for number, found in own.items()}


def _run(executable: Path, count: int, seconds: float) -> list[Compiled]:
    """Run the programs in turn. After one that crashes or hangs, a new process goes on with the next."""
    runs: list[Compiled] = []
    while len(runs) < count:
        last: Literal["crash", "timeout"] = "crash"
        try:
            output = subprocess.run(
                [executable, str(len(runs))], capture_output=True, timeout=seconds, check=False
            ).stdout
        except subprocess.TimeoutExpired as expired:
            output, last = expired.stdout or b"", "timeout"
        *pieces, unfinished = _END.split(output.decode("utf-8", "replace"))
        for stdout, outcome, message in zip(pieces[::3], pieces[1::3], pieces[2::3], strict=True):
            runs.append(Compiled("ok" if outcome == "ok" else "panic", stdout, panic_message=message))
        if len(runs) < count:
            runs.append(Compiled(last, unfinished))
    return runs
