import pytest

from properties.campaign import Settings, run_campaign
from semantics.dialects import DIALECTS
from tests.properties import toys

pytestmark = pytest.mark.usefixtures("with_toys")
UNION = (DIALECTS["union"],)
MIXED = Settings(UNION, ("toy-two-causes", "toy-deadly", "cancellative", "principal-inference"), examples=110, seed=5)


def untimed(campaign):
    return [result._replace(seconds=0) for result in campaign.results]


@pytest.fixture
def deaths(tmp_path, monkeypatch):
    monkeypatch.setenv(toys.DEATHS, str(tmp_path))
    return tmp_path


def test_results_depend_neither_on_the_jobs_nor_on_a_killed_worker(deaths):
    alone = untimed(run_campaign(MIXED))
    (deaths / "one").touch()
    assert untimed(run_campaign(MIXED._replace(jobs=3))) == alone
    assert not list(deaths.iterdir())


def test_a_shard_that_always_kills_its_worker_is_given_up(deaths):
    for number in range(20):
        (deaths / str(number)).touch()
    (result,) = run_campaign(Settings(UNION, ("toy-deadly",), examples=5, jobs=2)).results
    assert result.verdict == "unknown"
    assert "worker died" in result.reason


def test_a_dask_cluster_gives_the_same_results_though_a_worker_is_killed(deaths):
    distributed = pytest.importorskip("distributed")
    alone = untimed(run_campaign(MIXED))
    (deaths / "one").touch()
    on_loopback = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "scheduler_kwargs": {"dashboard": False}}
    preload = ["from tests.properties import toys\ntoys.install()"]
    with distributed.LocalCluster(n_workers=1, threads_per_worker=1, preload=preload, **on_loopback) as cluster:
        assert untimed(run_campaign(MIXED._replace(scheduler=cluster.scheduler_address))) == alone
    assert not list(deaths.iterdir())
