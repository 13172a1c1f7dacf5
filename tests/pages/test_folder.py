"""A report touches only what a report wrote."""

from pathlib import Path

import pytest

from reports.pages.folder import write_folder
from semantics.diagnostics import InputError


def contents(folder):
    return {path.name: path.read_text() for path in folder.iterdir() if not path.name.endswith(".json")}


def test_a_new_report_replaces_the_old_and_keeps_all_else(tmp_path):
    write_folder(tmp_path, {"index.html": "old", "gone.html": "old", "edited.rs": "old"})
    (tmp_path / "notes.txt").write_text("mine")
    (tmp_path / "edited.rs").write_text("mine")
    write_folder(tmp_path, {"index.html": "new"})
    assert contents(tmp_path) == {"index.html": "new", "notes.txt": "mine", "edited.rs": "mine"}


@pytest.mark.parametrize("name", ["index.html", ".sumlab-report.json"])
def test_a_file_in_the_way_is_kept(tmp_path, name):
    (tmp_path / name).write_text("mine")
    with pytest.raises(InputError, match="will not overwrite"):
        write_folder(tmp_path, {"other.html": "new", "index.html": "new"})
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {name: "mine"}


@pytest.mark.parametrize("failing_move", range(6))
def test_a_failure_part_way_leaves_the_earlier_report_whole(tmp_path, monkeypatch, failing_move):
    earlier = {"index.html": "old", "page.html": "old"}
    write_folder(tmp_path, earlier)
    moves, replace = iter(range(100)), Path.replace

    def unreliable(source, target):
        if next(moves) == failing_move:
            raise OSError(28, "No space left on device")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", unreliable)
    with pytest.raises(InputError, match="No space left"):
        write_folder(tmp_path, {"index.html": "new", "fresh.html": "new"})
    assert contents(tmp_path) == earlier
    write_folder(tmp_path, {"index.html": "newer"})
    assert contents(tmp_path) == {"index.html": "newer"}
