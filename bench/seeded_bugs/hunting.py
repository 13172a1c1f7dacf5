"""The hunt for one fault: a process that has it runs the catalogue, and one that lacks it judges each failure.

Some properties are false of a proposal, so a failure is a catch only if the same case does not fail that way here.
"""

import multiprocessing
import shutil
from collections.abc import Hashable, Iterator
from multiprocessing.connection import Connection
from typing import NamedTuple

from bench.seeded_bugs.faults import Fault

_WAIT_FOR_EACH_SECOND = 8
"""The limit is in processor time. On a busy machine, or if the fault loops for ever, this ends the wait."""


class Alarm(NamedTuple):
    """What the faulty process saw of a law, or of one case of a search, after so many seconds and cases."""

    property: str
    place: int
    case: Hashable | None
    seen: str
    seconds: float
    cases: int


def hunt(fault: Fault, seed: int, limit: float) -> Alarm | None:
    """The first alarm that the fault is to blame for."""
    from bench.seeded_bugs.observing import observe_again

    context = multiprocessing.get_context("spawn")
    here, there = context.Pipe(duplex=False)
    process = context.Process(target=_raise_alarms, args=(fault, seed, limit, there))
    process.start()
    there.close()
    try:
        return next((alarm for alarm in _received(here, limit) if alarm.seen != observe_again(fault, alarm)), None)
    finally:
        process.kill()
        process.join()


def _received(pipe: Connection, limit: float) -> Iterator[Alarm]:
    while pipe.poll(limit * _WAIT_FOR_EACH_SECOND) and (alarm := pipe.recv()):
        yield alarm


def _raise_alarms(fault: Fault, seed: int, limit: float, pipe: Connection) -> None:
    fault.install()
    from bench.seeded_bugs.observing import raise_alarms

    raise_alarms(fault, seed, limit, shutil.which("rustc") is not None, pipe.send)
    pipe.send(None)
