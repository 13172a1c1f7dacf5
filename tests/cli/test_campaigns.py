import json
from pathlib import Path

import pytest

QUICK = ("--jobs", "1", "--seed", "1")


def test_verify_fails_just_when_something_is_refuted(cli):
    assert cli("verify", "-d", "union", "-p", "commutative", *QUICK).status == 0
    ended = cli("verify", "-p", "commutative", *QUICK)
    assert ended.status == 1
    assert ["commutative", "proved", "refuted", "proved"] in [line.split() for line in ended.out.splitlines()]


def test_a_counterexample_in_json_is_a_whole_file(cli):
    (line,) = cli("verify", "--json", "-d", "type-set", "-p", "cancellative", *QUICK).lines
    assert {"property", "verdict", "readings", "examples", "seconds"} <= line.keys()
    (replayed,) = cli("prove", "--json", "-", stdin=line["counterexample"]["source"]).lines
    assert (replayed["dialect"], replayed["verdict"]) == ("type-set", "refuted")


def test_a_reading_is_set_wherever_it_applies(cli):
    lines = cli("verify", "--json", "-p", "commutative", "--set", "lifetimes=static-only", *QUICK).lines
    assert [line["readings"].get("lifetimes") for line in lines] == ["static-only", None, "static-only"]


def test_a_report_is_made_from_saved_results(cli):
    cli("verify", "-p", "commutative", "--save", "saved", *QUICK)
    assert cli("report", "--from", "saved", "-d", "union", "-o", "site").status == 0
    assert sorted(path.name for path in Path("site").glob("*.html")) == [
        "index.html",
        "union.commutative.html",
        "union.html",
    ]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["verify", "-p", "soundnes"], "`soundness`"),
        (["verify", "-d", "rust", "-p", "commutative"], "commutative"),
        (["verify", "--examples", "0"], "--examples"),
        (["verify", "--resume"], "--save"),
        (["report", "-o", "site", "--from", "nowhere"], "nowhere"),
        (["report", "-o", "site", "--from", ".", "--seed", "0"], "--seed"),
    ],
)
def test_bad_settings_are_named(cli, arguments, cause):
    ended = cli(*arguments)
    assert (ended.status, cause in ended.err, Path("site").exists()) == (2, True, False)


def test_results_saved_in_format_1_open_whole(cli):
    saved = Path(__file__).with_name("saved-format-1")
    assert cli("report", "--from", saved, "-o", "site").status == 0
    for result in json.loads((saved / "results.json").read_text())["results"]:
        assert result["verdict"] in Path(f"site/anon-enum.{result['property']}.html").read_text(encoding="utf-8")
        for number, found in enumerate(result["counterexamples"], 1):
            assert Path(f"site/anon-enum.{result['property']}.{number}.rs").read_text() == found["source"]
            (line,) = cli(found["action"], "--json", saved / "counterexamples" / found["file"]).lines
            assert line["verdict"] == {"prove": "refuted", "run": "accepted"}[found["action"]]
