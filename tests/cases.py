"""Source files whose comments say what is expected of them.

`//~ ERROR [CODE ...]` marks each line that must be rejected. Any other program must run to `//@ outcome:` (by default
`ok`) and print its `//@ prints:` lines. A file with no `main` is only checked.
"""

import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
_FOLDERS = ("tests/conformance", "tests/programs", "tests/judgments", "tests/rustc_suite/cases", "examples")


class Case:
    def __init__(self, path):
        self.name = path.relative_to(ROOT).as_posix().removeprefix("tests/")
        written = path.read_text(encoding="utf-8")
        marks = (re.search(r"//~ ERROR(.*)", line) for line in written.split("\n"))
        self.errors = {number: set(mark[1].split()) for number, mark in enumerate(marks, 1) if mark}
        self.outcome = next(iter(re.findall(r"//@ outcome: (\S+)", written)), "ok")
        self.stdout = "".join(f"{line}\n" for line in re.findall(r"//@ prints: ?(.*)", written))
        self.text = re.sub(r"//(~|@ prints:|@ outcome:).*", "", written)
        self.has_main = bool(re.search(r"(?m)^(pub )?fn main\b", written))
        self.claim_count = len(re.findall(r"(?m)^(prove|refute) ", written))


def cases(keep):
    """The files that `keep` accepts, as parameters of a test."""
    found = (Case(path) for folder in _FOLDERS for path in sorted((ROOT / folder).rglob("*.rs")))
    return [pytest.param(case, id=case.name) for case in found if keep(case)]
