import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from properties.campaign import Settings, run_campaign
from properties.results.store import load_results
from semantics.diagnostics import InputError
from semantics.dialects import DIALECTS

pytestmark = pytest.mark.usefixtures("with_toys")
RUN = Settings((DIALECTS["union"], DIALECTS["type-set"]), ("toy-true", "toy-two-causes"), examples=200, seed=3)


def untimed(campaign):
    return [result._replace(seconds=0) for result in campaign.results]


def interrupt_after(steps):
    left = iter(range(steps))

    def on_progress(_):
        if next(left, None) is None:
            raise KeyboardInterrupt

    return on_progress


def test_saved_results_read_back_the_same(tmp_path):
    campaign = run_campaign(RUN._replace(save=tmp_path / "new" / "folder"))
    assert load_results(tmp_path / "new" / "folder") == campaign
    found = [each for result in campaign.results for each in result.counterexamples]
    files = (tmp_path / "new" / "folder" / "counterexamples").iterdir()
    assert {file.name: file.read_text() for file in files} == {each.file: each.source for each in found} != {}


@pytest.mark.parametrize("steps", [0, 6, 11, 14, 15])
def test_a_resumed_run_ends_as_an_unbroken_one(tmp_path, steps):
    with pytest.raises(KeyboardInterrupt):
        run_campaign(RUN._replace(save=tmp_path), interrupt_after(steps))
    assert not load_results(tmp_path).complete
    resumed = run_campaign(Settings(save=tmp_path, resume=True))
    assert resumed.complete
    assert untimed(resumed) == untimed(run_campaign(RUN))


@pytest.mark.parametrize("change", [{"seed": 4}, {"examples": 9}, {"properties": ("toy-true",)}])
def test_resuming_with_other_settings_is_refused(tmp_path, change):
    run_campaign(RUN._replace(save=tmp_path))
    with pytest.raises(InputError, match="differs in its"):
        run_campaign(RUN._replace(save=tmp_path, resume=True, **change))


ENDLESS = """
import sys
from tests.properties import toys
from properties.campaign import Settings, run_campaign
from semantics.dialects import DIALECTS
toys.install()
settings = Settings((DIALECTS["union"],), ("toy-two-causes",), seconds=600, seed=1, jobs=2, save=sys.argv[1])
run_campaign(settings, lambda progress: print(flush=True))
"""


@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGKILL])
def test_a_signal_leaves_readable_results_and_no_workers(tmp_path, ending):
    command = [sys.executable, "-c", ENDLESS, tmp_path]
    root = Path(__file__).parents[2]
    with subprocess.Popen(command, cwd=root, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        for _ in range(12):
            assert process.stdout.readline()
        os.kill(process.pid, ending)
        process.stdout.read()  # The workers hold this pipe too, so it ends only when they have.
    assert load_results(tmp_path).results[0].verdict == "refuted"
    assert run_campaign(Settings(save=tmp_path, resume=True, seconds=0.01)).complete


def test_files_of_others_are_left_alone(tmp_path):
    mine = tmp_path / "counterexamples" / "union-toy-two-causes.rs"
    mine.parent.mkdir()
    mine.write_text("my notes")
    first = run_campaign(RUN._replace(save=tmp_path)).results[2].counterexamples
    edited = mine.with_name(first[1].file)
    edited.write_text("edited")
    assert mine.with_name(first[0].file).read_text() == first[0].source
    run_campaign(RUN._replace(save=tmp_path, properties=("toy-true",)))
    assert {file: file.read_text() for file in mine.parent.iterdir()} == {mine: "my notes", edited: "edited"}


def test_a_foreign_results_file_is_not_written_over(tmp_path):
    (tmp_path / "results.json").write_text('{"mine": true}')
    with pytest.raises(InputError, match="will not write over"):
        run_campaign(RUN._replace(save=tmp_path))
    assert (tmp_path / "results.json").read_text() == '{"mine": true}'


def test_saving_under_a_file_is_an_input_error(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(InputError, match="cannot write"):
        run_campaign(RUN._replace(save=tmp_path / "file"))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (None, "cannot read"),
        ("{", "does not hold"),
        ("[]", "no format number"),
        (json.dumps({"format": 2}), "format 2"),
        (json.dumps({"format": 1, "seed": 1, "versions": {}}), "lacks `results`"),
        (json.dumps({"format": 1, "seed": "1", "versions": {}, "results": []}), "`seed` holds"),
    ],
)
def test_unreadable_results_name_the_cause(tmp_path, content, message):
    if content is not None:
        (tmp_path / "results.json").write_text(content)
    with pytest.raises(InputError, match=message):
        load_results(tmp_path)
