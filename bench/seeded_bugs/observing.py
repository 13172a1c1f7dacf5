"""Running every property of a dialect in turns."""

import heapq
from collections.abc import Callable, Hashable, Iterator, Sequence
from importlib import import_module
from itertools import cycle
from pkgutil import walk_packages

import semantics
import solver
from bench.seeded_bugs.faults import Fault
from bench.seeded_bugs.hunting import Alarm
from properties.campaign import sampling
from properties.campaign.shards import processor_time
from properties.catalogue import catalogue
from properties.choices import SeededChoices
from properties.stating import Fails, Law, Property, Search
from semantics.dialects import Dialect, find_dialect
from semantics.limits import deep_stack

_SHARES = {"encoding-agreement": 12, "soundness": 12, "exhaustiveness": 4, "desugaring": 3}
"""The properties that check the model itself get more time, whatever the fault. Each of the others has one share."""
_RUSTC_BATCH = 25
_RUSTC_DELAY = 0.08
"""A batch for rustc is slow, so each share has this many seconds first."""


def _dialect(fault: Fault) -> Dialect:
    return find_dialect(fault.dialect).with_readings(fault.readings)


def _see_law(law: Law, dialect: Dialect) -> str:
    try:
        return f"the law is {law.decide(dialect).verdict}"
    except Exception as error:
        return type(error).__name__


def _see_cases(search: Search, cases: Sequence[Hashable], dialect: Dialect) -> list[str]:
    """The cause of each failure, the kind of each crash, and otherwise nothing."""
    return [
        each.cause if isinstance(each, Fails) else each.text.split()[0] if isinstance(each, sampling.Fault) else ""
        for each in sampling.outcomes_of(search, cases, dialect)
    ]


@deep_stack
def observe_again(fault: Fault, alarm: Alarm) -> str:
    stated = catalogue()[alarm.property]
    if alarm.case is None:
        return _see_law(stated.laws[alarm.place], _dialect(fault))
    return _see_cases(stated.searches[alarm.place], [alarm.case], _dialect(fault))[0]


@deep_stack
def raise_alarms(fault: Fault, seed: int, limit: float, with_rustc: bool, send: Callable[[Alarm], None]) -> None:
    """Send each law's verdict, then each failing case, until the time is up. The clock starts after the imports."""
    dialect = _dialect(fault)
    properties = [each for each in catalogue().values() if each.applies(dialect)]
    for package in (semantics, solver):
        for module in walk_packages(package.__path__, f"{package.__name__}."):
            import_module(module.name)
    started, drawn = processor_time(), 0
    for stated in properties:
        for place, law in enumerate(stated.laws):
            if law.where(dialect):
                send(Alarm(stated.name, place, None, _see_law(law, dialect), processor_time() - started, 0))
    for stated, place in _in_turns(properties, dialect, with_rustc):
        search = stated.searches[place]
        seeds = [f"{seed}/{drawn + offset}" for offset in range(_RUSTC_BATCH if search.needs_rustc else 1)]
        cases = [search.cases.draw(SeededChoices(each), dialect) for each in seeds]
        drawn += len(cases)
        outcomes = _see_cases(search, cases, dialect)
        if (seconds := processor_time() - started) > limit:
            return
        for case, seen in zip(cases, outcomes, strict=True):
            if seen:
                send(Alarm(stated.name, place, case, seen, seconds, drawn))


def _in_proportion(sizes: dict[int, int]) -> Iterator[int]:
    """The keys without end, each as often as a default run draws its cases."""
    steps = sorted((step / size, place) for place, size in sizes.items() for step in range(size))
    return cycle([place for _, place in steps])


def _in_turns(properties: list[Property], dialect: Dialect, with_rustc: bool) -> Iterator[tuple[Property, int]]:
    """The search to run next: one of the property that is furthest behind. Those with rustc count as a property."""
    queue: list[tuple[float, int, Property, Iterator[int]]] = []
    for stated in properties:
        for needs_rustc in {False, with_rustc}:
            sizes = {
                place: search.examples
                for place, search in enumerate(stated.searches)
                if search.needs_rustc == needs_rustc and search.where(dialect)
            }
            if sizes:
                queue.append((_RUSTC_DELAY * needs_rustc, len(queue), stated, _in_proportion(sizes)))
    heapq.heapify(queue)
    while True:
        spent, rank, stated, turns = queue[0]
        before = processor_time()
        yield stated, next(turns)
        heapq.heapreplace(
            queue, (spent + (processor_time() - before) / _SHARES.get(stated.name, 1), rank, stated, turns)
        )
