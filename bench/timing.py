"""Time and memory of whole processes, and time of calls."""

import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from statistics import median
from typing import NamedTuple

# A child's peak memory starts from its parent's, so a small process of its own starts each command.
_LAUNCHER = """
import os, sys, time
silenced = [(os.POSIX_SPAWN_OPEN, stream, os.devnull, os.O_WRONLY, 0) for stream in (1, 2)]
start = time.perf_counter()
_, status, usage = os.wait4(os.posix_spawnp(sys.argv[1], sys.argv[1:], os.environ, file_actions=silenced), 0)
print(os.waitstatus_to_exitcode(status), time.perf_counter() - start, usage.ru_maxrss)
"""


class Command(NamedTuple):
    """A process, and the exit code that shows that it did the work."""

    words: Sequence[str | Path]
    status: int = 0


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def sumlab(*words: str | Path, status: int = 0) -> Command:
    return Command([Path(sys.executable).with_name("sumlab"), *words], status)


def costs(commands: Sequence[Command], rounds: int) -> list[Cost]:
    """The median of each command. They take turns, so that a busy moment slows a peer as much as sumlab."""
    runs = [[_run(command) for command in commands] for _ in range(rounds)]
    return [Cost(*map(median, zip(*column, strict=True))) for column in zip(*runs, strict=True)]


def _run(command: Command) -> Cost:
    measured = subprocess.run([sys.executable, "-S", "-c", _LAUNCHER, *command.words], capture_output=True, check=True)
    status, seconds, kilobytes = map(float, measured.stdout.split())
    if status != command.status:
        raise SystemExit(f"{' '.join(map(str, command.words))} ended with {status:g}, not {command.status}")
    return Cost(seconds, kilobytes / 1024)


def seconds_of(call: Callable[[], object], rounds: int) -> float:
    """The median of a call in this process, after one call to load what it needs."""
    times = []
    for _ in range(rounds + 1):
        start = time.perf_counter()
        call()
        times.append(time.perf_counter() - start)
    return median(times[1:])


def processor_seconds(calls: Sequence[Callable[[], object]], rounds: int) -> list[float]:
    """The mean of each call in this process. They take turns."""
    spent = [0.0] * len(calls)
    for _ in range(rounds):
        for position, call in enumerate(calls):
            start = time.process_time()
            call()
            spent[position] += time.process_time() - start
    return [seconds / rounds for seconds in spent]
