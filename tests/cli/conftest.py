import json
from typing import NamedTuple

import pytest
from click.testing import CliRunner

from sumlab.cli import sumlab


class Ended(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def lines(self):
        return [json.loads(line) for line in self.out.splitlines()]


@pytest.fixture
def cli(tmp_path, monkeypatch):
    """Run a command in this process, in an empty folder. `command` is for what only a process of its own shows."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, stdin=""):
        result = CliRunner().invoke(sumlab, list(map(str, arguments)), input=stdin, catch_exceptions=False)
        return Ended(result.exit_code, result.stdout, result.stderr)

    return run
