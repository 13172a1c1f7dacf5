"""What must make no difference: the order and names of members, the hash seed, and a dialect that is not used."""

import re
import subprocess
import sys

import pytest

import sumlab
from tests.cases import ROOT, cases
from tests.rules.support import sum_cases

_MEMBER = r"(?:[A-Z]\w*|[ui]\d+|bool|char)"
_RUN_OF_MEMBERS = re.compile(
    rf"(?<![\w:&'])(?<!const )(?<!str )(?<!static )(?<!\+ ){_MEMBER}(?: \| {_MEMBER})+(?![\w<(:]| \+)"
)


def behaviour(text, has_main):
    result = (sumlab.run if has_main else sumlab.check)(text)
    errors = [(error.line, error.code) for error in result.errors]
    return errors, getattr(result, "outcome", None), getattr(result, "stdout", "")


@pytest.mark.parametrize("case", [each for each in sum_cases("union", "type-set") if "sizes" not in each.id])
def test_order_and_names_of_members_do_not_count(case):
    declared = sorted(set(re.findall(r"\b(?:struct|trait) (\w+)", case.text)), reverse=True)
    backwards = {name: f"Z{position:03}{name}" for position, name in enumerate(declared)}
    text = _RUN_OF_MEMBERS.sub(lambda run: " | ".join(reversed(run[0].split(" | "))), case.text)
    errors, outcome, stdout = behaviour(
        re.sub(r"\w+", lambda word: backwards.get(word[0], word[0]), text), case.has_main
    )
    assert (errors, outcome, re.sub(r"Z\d{3}", "", stdout)) == behaviour(case.text, case.has_main)


def test_messages_do_not_depend_on_the_hash_seed(environment):
    files = [str(path) for path in sorted((ROOT / "tests/programs").glob("[uat]*/*-refused.rs"))]
    command = [sys.executable, "-m", "sumlab", "check", *files]
    first, second = [
        subprocess.run(command, capture_output=True, text=True, env=environment | {"PYTHONHASHSEED": seed}).stdout
        for seed in ("1", "2")
    ]
    assert first.count("rejected") >= len(files)
    assert first == second


def is_accepted_rust(case):
    return case.name.startswith(("rustc_suite/", "programs/rust/")) and not case.errors


@pytest.mark.parametrize("dialect", ["union", "anon-enum", "type-set"])
@pytest.mark.parametrize("case", cases(is_accepted_rust))
def test_plain_rust_keeps_its_meaning(case, dialect):
    result = (sumlab.run if case.has_main else sumlab.check)(case.text, dialect)
    assert result.verdict == "accepted", [error.message for error in result.errors]
    if case.has_main:
        assert (result.outcome, result.stdout) == (case.outcome, case.stdout)
