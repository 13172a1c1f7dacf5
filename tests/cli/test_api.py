"""The package `sumlab`, as a program uses it."""

import pytest

import sumlab


def test_every_public_name_can_be_imported():
    assert [name for name in (*sumlab.__all__, "strategies") if getattr(sumlab, name) is None] == []
    with pytest.raises(AttributeError):
        _ = sumlab.disprove


def test_a_string_is_text_and_a_path_is_a_file(tmp_path):
    file = tmp_path / "program.rs"
    file.write_text('fn main() { print!("from a file") }')
    assert sumlab.run(file).stdout == "from a file"
    assert sumlab.run(str(file)).verdict == "rejected"


def test_readings_change_a_verdict():
    claim = "u8 | bool: Default"
    assert sumlab.prove(claim, "union").verdict == "proved"
    assert sumlab.prove(claim, "union", readings={"auto-impl": "dispatchable"}).verdict == "refuted"


@pytest.mark.parametrize("given", ["A ==", "prove A == A; prove B == B;", b"A == A", None])
def test_what_is_not_one_judgment_is_an_input_error(given):
    with pytest.raises(sumlab.InputError):
        sumlab.prove(given)


def test_verify_gives_a_result_for_each_cell():
    campaign = sumlab.verify(["union", "anon-enum"], properties="idempotent", seed=1)
    assert [(each.dialect, each.verdict) for each in campaign.results] == [
        ("union", "proved"),
        ("anon-enum", "refuted"),
    ]
