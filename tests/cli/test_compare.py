import pytest

import sumlab
from tests.cases import ROOT

SUM_DIALECTS = ("union", "anon-enum", "type-set")
SPELLINGS = {
    "union": "fn pick(b: bool) -> u8 | char { if b { 1u8 } else { 'x' } }\n"
    'fn main() { match pick(false) { n as u8 => println!("{n}"), c as char => println!("{c}") } }',
    "anon-enum": "fn pick(b: bool) -> enum(u8, char) { if b { 1u8 as enum } else { 'x' as enum } }\n"
    'fn main() { match pick(false) { n: u8 => println!("{n}"), c: char => println!("{c}") } }',
    "type-set": "fn pick(b: bool) -> u8 | char { if b { become 1u8 } else { become 'x' } }\n"
    'fn main() { match pick(false) { n: u8 => println!("{n}"), c: char => println!("{c}") } }',
}


def test_one_snippet_shows_the_first_arm_against_the_index(cli):
    ended = cli("compare", "--json", ROOT / "examples/which-arm.rs")
    rows = {line["dialect"]: line for line in ended.lines}
    assert ended.status == 0
    assert (rows["type-set"]["stdout"], rows["anon-enum"]["stdout"]) == ("fallback\n", "caller\n")
    assert "enum(u32, T) = value as enum" in rows["anon-enum"]["source"]
    assert (rows["type-set"]["differs"], rows["anon-enum"]["differs"]) == (False, True)
    assert rows["union"]["verdict"] == rows["rust"]["verdict"] == "rejected"


@pytest.mark.parametrize("written_in", SUM_DIALECTS)
def test_each_spelling_is_turned_into_the_others(written_in):
    rows = {row.dialect: row for row in sumlab.compare(SPELLINGS[written_in])}
    assert {name: rows[name].source for name in SUM_DIALECTS} == SPELLINGS
    assert {rows[name].stdout for name in SUM_DIALECTS} == {"x\n"}


def test_strings_and_comments_are_not_respelled():
    source = 'fn main() { let _: u8 | bool = become true; println!("A | B become"); } // x: A | B'
    (row,) = (row for row in sumlab.compare(source) if row.dialect == "anon-enum")
    assert (row.stdout, row.source.endswith("// x: A | B")) == ("A | B become\n", True)


def test_a_judgment_is_respelled_too():
    verdicts = {row.dialect: row.verdict for row in sumlab.compare("for<T> T | A == A | T")}
    assert [verdicts[name] for name in SUM_DIALECTS] == ["proved", "refuted", "proved"]


def test_with_a_dialect_each_reading_gets_a_row(cli):
    ended = cli("compare", "-d", "union", "u8 | bool: Default")
    marked = [line.split()[3] for line in ended.out.splitlines() if line.startswith("*  union with")]
    assert marked == ["auto-impl=object-safe", "auto-impl=dispatchable", "auto-impl=none"]


def test_a_malformed_judgment_is_an_error_and_not_a_table(cli):
    ended = cli("compare", "for<T> T | Vek == T")
    assert (ended.status, ended.out) == (2, "")


def test_an_endless_loop_is_run_in_full_just_once(monkeypatch):
    monkeypatch.setattr("sumlab.api.comparisons.FUEL", 4000)
    monkeypatch.setattr("sumlab.api.comparisons._FUEL_OF_A_REPEAT", 100)
    rows = sumlab.compare('fn main() { loop { println!("again"); } }')
    assert [(row.outcome, row.differs) for row in rows] == [("out-of-fuel", False)] * 6
    assert ["4,000 steps" in row.detail for row in rows] == [row.is_reference for row in rows]
