"""Finding rustc and calling it."""

import json
import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from semantics.diagnostics import InputError

COMPILE_SECONDS = 600
RUN_SECONDS = 20
_FLAGS = ("--edition=2021", "--error-format=json", "--cap-lints=allow", "-Coverflow-checks=on")
_FOR_SPEED = ("-Cdebuginfo=0", "-Ccodegen-units=1", "-Cembed-bitcode=no")
_HOW_TO_GET_IT = "install it from https://rustup.rs or with your package manager, and put it on the path"


class CompileError(NamedTuple):
    """An error from rustc. One that points at no line has the line 0."""

    code: str
    message: str
    line: int


class Compilation(NamedTuple):
    """rustc's errors, and where the program is if there were none."""

    errors: list[CompileError]
    executable: Path


def find_rustc() -> str:
    found = shutil.which("rustc")
    if found is None:
        raise InputError(
            "the comparison with the real compiler needs rustc, and none is on the path", help=_HOW_TO_GET_IT
        )
    return found


def rustc_version() -> str:
    """The version of the rustc on the path, such as `1.95.0`."""
    return _version_of(find_rustc())


@cache
def _version_of(rustc: str) -> str:
    answer = subprocess.run([rustc, "--version"], capture_output=True, encoding="utf-8", errors="replace", check=False)
    words = answer.stdout.split()
    if answer.returncode or len(words) < 2:
        raise InputError(f"`{rustc} --version` failed: {answer.stderr.strip()}", help=_HOW_TO_GET_IT)
    return words[1]


@contextmanager
def compiled(text: str, *, check_only: bool = False) -> Iterator[Compilation]:
    """Compile one file in a folder that lasts for the `with` block. Lints are off, since the model has none."""
    with TemporaryDirectory(prefix="sumlab-") as folder:
        Path(folder, "main.rs").write_text(text, encoding="utf-8")
        emit = "--emit=metadata" if check_only else "--emit=link"
        command = [find_rustc(), *_FLAGS, *_FOR_SPEED, emit, "main.rs", "-o", "main"]
        try:
            answer = subprocess.run(command, cwd=folder, capture_output=True, timeout=COMPILE_SECONDS, check=False)
        except subprocess.TimeoutExpired:
            raise InputError(f"rustc did not finish within {COMPILE_SECONDS} seconds") from None
        report = answer.stderr.decode("utf-8", "replace")
        errors = list(_errors(report))
        if answer.returncode and not any(error.line for error in errors):
            said = errors[0].message if errors else report.strip()[:500]
            raise InputError(f"rustc failed, and not at any line of the program: {said}", help=_HOW_TO_GET_IT)
        yield Compilation(errors, Path(folder, "main"))


def _errors(report: str) -> Iterator[CompileError]:
    for line in report.splitlines():
        entry = json.loads(line) if line.startswith("{") else {}
        if entry.get("level") == "error" and not entry["message"].startswith("aborting due to"):
            span = next((span for span in entry["spans"] if span["is_primary"]), None)
            # An error inside a macro of the standard library belongs to the line that uses the macro.
            while span and span["file_name"] != "main.rs":
                span = span["expansion"] and span["expansion"]["span"]
            yield CompileError(
                (entry["code"] or {}).get("code", ""), entry["message"], span["line_start"] if span else 0
            )
