"""Where shards run: in this process, in a pool of processes, or on a Dask cluster."""

import multiprocessing
import os
import signal
import threading
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from importlib import import_module
from multiprocessing import connection

from properties.campaign.settings import Settings
from properties.campaign.shards import Findings, Shard, run_shard
from semantics.diagnostics import InputError

_CONNECT_SECONDS = 10


class Workers:
    """Runs each shard as it is submitted. A future of any kind of workers may fail with one of `lost`."""

    lost: tuple[type[BaseException], ...] = ()

    @property
    def capacity(self) -> int:
        return 1

    def submit(self, shard: Shard) -> Future[Findings]:
        future: Future[Findings] = Future()
        future.set_result(run_shard(shard))
        return future

    def close(self) -> None:
        """Stop whatever is still running."""


class ProcessPool(Workers):
    """The death of one process breaks a whole pool, so a broken pool is replaced."""

    lost = (BrokenExecutor,)

    def __init__(self, jobs: int) -> None:
        self._jobs = jobs
        self._stopped, self._stop = multiprocessing.Pipe(duplex=False)
        self._pool = self._new_pool()

    @property
    def capacity(self) -> int:
        return self._jobs

    def submit(self, shard: Shard) -> Future[Findings]:
        try:
            return self._pool.submit(run_shard, shard)
        except BrokenExecutor:
            self._pool.shutdown()
            self._pool = self._new_pool()
            return self.submit(shard)

    def close(self) -> None:
        self._stop.send_bytes(b"stop")
        self._pool.shutdown(cancel_futures=True)
        self._stop.close()
        self._stopped.close()

    def _new_pool(self) -> ProcessPoolExecutor:
        # Forked workers start at once, and know the properties that a user has registered.
        context = multiprocessing.get_context("fork" if hasattr(os, "fork") else None)
        return ProcessPoolExecutor(self._jobs, context, initializer=_start_worker, initargs=(self._stopped,))


def _start_worker(stopped: connection.Connection) -> None:
    """Leave Ctrl-C to the campaign, and end as soon as the campaign does, even if it is killed."""
    parent = multiprocessing.parent_process()
    assert parent is not None

    def end_with_campaign() -> None:
        connection.wait([stopped, parent.sentinel])
        os._exit(0)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=end_with_campaign, daemon=True).start()


class DaskCluster(Workers):
    """Dask itself moves a dead worker's shard to another worker."""

    def __init__(self, address: str) -> None:
        try:
            distributed = import_module("distributed")
        except ImportError:
            raise InputError("a scheduler needs Dask", help="install it with `pip install 'sumlab[cluster]'`") from None
        try:
            self._client = distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError) as error:
            advice = "give the address that `dask scheduler` prints, such as tcp://127.0.0.1:8786"
            raise InputError(f"cannot reach a Dask scheduler at {address}: {error}", help=advice) from None
        self._executor = self._client.get_executor(pure=False)
        self.lost = (distributed.KilledWorker,)

    @property
    def capacity(self) -> int:
        return max(len(self._client.nthreads()), 1)

    def submit(self, shard: Shard) -> Future[Findings]:
        future: Future[Findings] = self._executor.submit(run_shard, shard)
        return future

    def close(self) -> None:
        self._client.close()


def start_workers(settings: Settings) -> Workers:
    if settings.scheduler is not None:
        return DaskCluster(settings.scheduler)
    return ProcessPool(settings.jobs) if settings.jobs > 1 else Workers()
