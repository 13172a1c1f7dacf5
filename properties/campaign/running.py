"""The loop that hands out shards, takes in their findings and saves as it goes."""

import time
from collections.abc import Callable
from concurrent.futures import FIRST_COMPLETED, Future, wait
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from properties.campaign import planning
from properties.campaign.cells import Cell
from properties.campaign.settings import Progress, Settings
from properties.campaign.shards import Findings, Shard
from properties.campaign.workers import Workers, start_workers
from properties.results.model import CampaignResult, Counterexample
from properties.results.store import Store
from semantics.diagnostics import InputError

_SECONDS_BETWEEN_SAVES = 2.0
_MOST_TIME_SAVING = 0.02
_MOST_TRIES = 4
_MOST_AHEAD = 4
"""A cell's findings wait for their turn, so it may run only this many rounds of workers ahead of its slowest shard."""


def run_campaign(settings: Settings, on_progress: Callable[[Progress], None] | None = None) -> CampaignResult:
    """Decide properties. If this is interrupted, what was found so far has been saved."""
    settings.validate()
    campaign = _Campaign(settings, on_progress or (lambda _: None))
    with closing(start_workers(settings)) as workers:
        return campaign.run(workers)


class _Job(NamedTuple):
    cell: Cell
    number: int
    shard: Shard
    tries: int = 1


class _Campaign:
    def __init__(self, settings: Settings, on_progress: Callable[[Progress], None]) -> None:
        self.on_progress = on_progress
        self.store = Store(Path(settings.save)) if settings.save is not None else None
        saved = self.store.earlier if self.store and settings.resume else None
        if saved:
            self.settings, pairs = planning.resumed(settings, saved)
        elif settings.resume:
            raise InputError(f"there are no saved results in {settings.save}", help="start without `--resume`")
        else:
            self.settings, pairs = planning.with_seed(settings), planning.chosen_cells(settings)
        self.versions = planning.versions(self.settings.rustc)
        self.cells = [
            Cell(stated, dialect, self.settings, self._keep, saved.results[place] if saved else None)
            for place, (stated, dialect) in enumerate(pairs)
        ]
        self.unreported = list(self.cells)
        self.jobs: dict[Future[Findings], _Job] = {}
        self.started = time.monotonic() - (saved.seconds if saved else 0.0)
        self.next_save = 0.0

    def run(self, workers: Workers) -> CampaignResult:
        if self.store and not self.settings.resume:
            self.store.forget_earlier()
        try:
            while self.unreported:
                if time.monotonic() >= self.next_save:
                    self._save()
                self._hand_out(workers)
                self._take_in(workers)
                self._report_complete_cells()
        finally:
            results = self._save()
        return results

    def _hand_out(self, workers: Workers) -> None:
        capacity = workers.capacity
        while len(self.jobs) < capacity and (job := self._next_job(capacity)):
            self.jobs[workers.submit(job.shard)] = job

    def _next_job(self, capacity: int) -> _Job | None:
        """Cells go one after another, or in turns against a time limit. Workers share a cell only when they must."""
        limit = self.settings.seconds
        seconds, out_of_time = None, False
        if limit is not None:
            seconds = limit * capacity / max(sum(cell.searches for cell in self.cells), capacity) / 2
            out_of_time = time.monotonic() - self.started >= limit
        for cell in sorted(self.unreported, key=lambda cell: (cell.running, cell.issued if limit else 0)):
            if cell.running < _MOST_AHEAD * capacity and (numbered := cell.next_shard(seconds, out_of_time)):
                return _Job(cell, *numbered)
        return None

    def _take_in(self, workers: Workers) -> None:
        for future in wait(self.jobs, _SECONDS_BETWEEN_SAVES, FIRST_COMPLETED).done:
            job = self.jobs.pop(future)
            try:
                findings = future.result()
            except workers.lost:
                if job.tries < _MOST_TRIES:
                    self.jobs[workers.submit(job.shard)] = job._replace(tries=job.tries + 1)
                    continue
                findings = Findings(faults=(f"a worker died each of the {_MOST_TRIES} times that a shard was run",))
            job.cell.receive(job.number, findings)
            self._report(job.cell, final=False)

    def _report_complete_cells(self) -> None:
        for cell in [cell for cell in self.unreported if cell.result.complete]:
            self.unreported.remove(cell)
            self._report(cell, final=True)

    def _report(self, cell: Cell, *, final: bool) -> None:
        total = len(self.cells)
        result = cell.result if final else None
        self.on_progress(Progress(total - len(self.unreported), total, cell.stated.name, cell.dialect.name, result))

    def _keep(self, found: Counterexample) -> str:
        self.next_save = 0.0
        return self.store.add(found) if self.store else found.file

    def _save(self) -> CampaignResult:
        assert self.settings.seed is not None
        results = CampaignResult(
            self.settings.seed,
            self.versions,
            tuple(cell.result for cell in self.cells),
            self.settings.examples,
            self.settings.seconds,
            self.settings.rustc,
            seconds=round(time.monotonic() - self.started, 3),
            complete=all(cell.result.complete for cell in self.cells),
        )
        began = time.monotonic()
        if self.store:
            self.store.write(results)
        now = time.monotonic()
        self.next_save = now + max(_SECONDS_BETWEEN_SAVES, (now - began) / _MOST_TIME_SAVING)
        return results
