import re

import pytest

from properties.catalogue import catalogue
from reports.reference.entries import all_entries
from semantics.dialects import DIALECTS, READINGS
from semantics.registry import all_rules
from tests.cases import ROOT


def test_every_name_is_listed(cli):
    listed = {line["name"] for line in cli("explain", "--json").lines}
    assert {*DIALECTS, *READINGS, *catalogue(), *all_rules()} <= listed


def test_every_error_code_that_the_model_can_report_has_an_entry():
    sources = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "semantics").rglob("*.py"))
    assert set(re.findall(r'"(E0\d{3})"', sources)) - {entry.name for entry in all_entries()} == set()


@pytest.mark.parametrize(
    ("name", "shown"),
    [
        ("Type_Set", "https://internals.rust-lang.org/t/9285"),
        ("lifetimes=erased", "static-only"),
        ("soundness", "sumlab verify -p soundness"),
        ("assign", "-----"),
        ("308", "rustc --explain E0308"),
        ("unreachable_patterns", "never runs"),
    ],
)
def test_a_name_is_explained(cli, name, shown):
    ended = cli("explain", name)
    assert (ended.status, shown in ended.out) == (0, True)


def test_a_dialect_narrows_the_list(cli):
    listed = {line["name"] for line in cli("explain", "--json", "-d", "anon-enum").lines}
    assert ("both-coercions" in listed, "untagged-drop" in listed) == (True, False)


@pytest.mark.parametrize(("name", "advice"), [("soundnes", "`soundness`"), ("E0382", "rustc --explain E0382")])
def test_an_unknown_name_gets_advice(cli, name, advice):
    ended = cli("explain", name)
    assert (ended.status, advice in ended.err) == (2, True)
