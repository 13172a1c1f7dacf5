"""Rewrite each case's expectations from rustc: python -m tests.rustc_suite.refresh [PATH...].

`//~ ERROR CODE...` marks the line of each error's primary span, and is bare for an error without a code.
`//@ outcome: panic` and `//@ prints:` go at the end, so that line numbers never shift.
A file without `main` is compiled as a library and is not run.
"""

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

CASES = Path(__file__).parent / "cases"
RUSTC = ["rustc", "--edition=2021", "--error-format=json", "-Coverflow-checks=on", "-Awarnings"]
SOURCE_NAME = "case.rs"
COMPILE_SECONDS = 60
RUN_SECONDS = 10
PANIC_STATUS = 101

# The model checks neither moves nor aliasing, so no case may depend on them.
MOVE_CODES = {"E0382", "E0505", "E0507", "E0508", "E0509"}
ALIASING_CODES = {"E0499", "E0500", "E0501", "E0502", "E0503", "E0506", "E0510", "E0524", "E0713"}


class Refused(Exception):
    """The program cannot be a case."""


def without_expectations(source):
    source = re.sub(r"(?m)^//@ (prints|outcome):.*\n?", "", source)
    return re.sub(r" *//~.*", "", source).rstrip("\n") + "\n"


def execute(command, folder, seconds):
    try:
        return subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, timeout=seconds)
    except subprocess.TimeoutExpired:
        raise Refused(f"{Path(command[0]).name} took more than {seconds} s") from None


def primary_line(diagnostic):
    """The line of the case that is blamed: for an error inside a standard macro, the line that calls it."""
    span = next((span for span in diagnostic["spans"] if span["is_primary"]), None)
    while span and span["file_name"] != SOURCE_NAME:
        span = span["expansion"] and span["expansion"]["span"]
    if not span:
        raise Refused(f"an error has no line: {diagnostic['message']}")
    return span["line_start"]


def error_codes_by_line(stderr):
    errors = {}
    for diagnostic in (json.loads(line) for line in stderr.splitlines() if line.startswith(b"{")):
        if diagnostic["level"] != "error" or diagnostic["message"].startswith("aborting due to"):
            continue
        line = primary_line(diagnostic)
        codes = errors.setdefault(line, set())
        code = (diagnostic["code"] or {}).get("code", "")
        if code in MOVE_CODES | ALIASING_CODES:
            raise Refused(f"line {line} has the move or aliasing error {code}")
        if re.fullmatch(r"E\d{4}", code):  # A lint has its name here instead.
            codes.add(code)
    if not errors:
        raise Refused(f"rustc failed without a diagnostic: {stderr.decode(errors='replace').strip()}")
    return errors


def with_error_marks(source, errors):
    lines = source.split("\n")
    for number, codes in errors.items():
        lines[number - 1] += " ".join([" //~ ERROR", *sorted(codes)])
    return "\n".join(lines)


def run_expectations(finished):
    if finished.returncode not in (0, PANIC_STATUS):
        raise Refused(f"the program exited with status {finished.returncode}")
    *printed, unfinished = finished.stdout.decode().split("\n")
    if unfinished:
        raise Refused("the output does not end in a newline")
    if any(line != line.rstrip() for line in printed):
        raise Refused("a line of the output ends in white space, which editors drop")
    outcome = "//@ outcome: panic\n" if finished.returncode == PANIC_STATUS else ""
    return outcome + "".join(f"//@ prints: {line}".rstrip() + "\n" for line in printed)


def with_expectations(source):
    """The source, marked with what rustc makes of it."""
    is_program = re.search(r"(?m)^(pub )?fn main\b", source)
    crate_type = "--crate-type=bin" if is_program else "--crate-type=lib"
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, SOURCE_NAME).write_text(source, encoding="utf-8")
        compiled = execute([*RUSTC, crate_type, SOURCE_NAME, "-o", "case"], folder, COMPILE_SECONDS)
        if compiled.returncode != 0:
            return with_error_marks(source, error_codes_by_line(compiled.stderr))
        if not is_program:
            return source
        return source + run_expectations(execute([Path(folder, "case")], folder, RUN_SECONDS))


def refresh(path):
    """Rewrite one case, and return `unchanged`, `rewritten` or why it is refused."""
    try:
        old = path.read_text(encoding="utf-8")
        new = with_expectations(without_expectations(old))
        if new == old:
            return "unchanged"
        path.write_text(new, encoding="utf-8")
    except (Refused, OSError, UnicodeDecodeError) as reason:
        return f"refused: {reason}"
    return "rewritten"


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.rustc_suite.refresh", description=__doc__)
    parser.add_argument("paths", nargs="*", type=Path, default=[CASES], help="files or folders (default: every case)")
    roots = parser.parse_args().paths
    if not shutil.which("rustc"):
        parser.error("rustc is not on the path; install it with rustup")
    for root in roots:
        if not (root.is_dir() or (root.is_file() and root.suffix == ".rs")):
            parser.error(f"{root} is neither a folder nor a .rs file")
    paths = [path for root in roots for path in (sorted(root.rglob("*.rs")) if root.is_dir() else [root])]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(refresh, paths))
    for path, result in zip(paths, results, strict=True):
        if result != "unchanged":
            print(f"{path}: {result}")
    refused = sum(result.startswith("refused") for result in results)
    print(f"{len(paths)} cases: {results.count('rewritten')} rewritten, {refused} refused")
    return 1 if refused else 0


if __name__ == "__main__":
    sys.exit(main())
