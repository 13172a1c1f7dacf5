"""Properties of lists of numbers, for testing campaigns apart from the model."""

import os
import signal
from pathlib import Path

from properties.catalogue import catalogue, register
from properties.results.model import Counterexample, Proof
from properties.stating import HOLDS, Cases, Fails, Missed, Property, Ruling

DEATHS = "SUMLAB_TEST_DEATHS"
"""Names a folder. A worker that meets `toy-deadly` removes one file from it and is killed, while there are any."""


def _draw(choices, _):
    return tuple(choices.many(lambda: choices.below(100), 0, 8, 0.8))


LISTS = Cases(_draw, lambda case: (len(case), ["odd" for number in case if number % 2]))
TOYS = []


def _toy(name, examples=120):
    TOYS.append(Property(f"toy-{name}", f"The toy property {name}"))
    return TOYS[-1].test(LISTS, examples=examples)


def _fails(cause, case, dialect):
    return Fails(cause, lambda: Counterexample(f"{dialect.header}// {list(case)}\n", "check", "small", "large"))


@_toy("true")
def _(case, dialect):
    return HOLDS if case else Missed("empty")


@_toy("two-causes")
def _(case, dialect):
    if dialect.lifetimes == "erased" and any(number >= 97 for number in case):
        return _fails("large", case, dialect)
    if dialect.auto_impl in ("all", "object-safe") and len(case) >= 7:
        return _fails("long", case, dialect)
    return HOLDS


@_toy("hidden")
def _(case, dialect):
    """`overlap=closed` spares the smallest counterexample, and no other."""
    return _fails("long", case, dialect) if len(case) > 2 - (dialect.overlap == "open") else HOLDS


@_toy("vacuous")
def _(case, dialect):
    return Missed("never")


@_toy("crashing")
def _(case, dialect):
    return HOLDS if len(case) < 5 else case[99]


@_toy("deadly")
def _(case, dialect):
    for ticket in Path(os.environ[DEATHS]).iterdir():
        ticket.unlink(missing_ok=True)
        os.kill(os.getpid(), signal.SIGKILL)
    return HOLDS


@_toy("misproved")
def _(case, dialect):
    return _fails("long", case, dialect) if len(case) > 3 else HOLDS


TOYS[-1].law()(lambda _: Ruling("proved", Proof("every list is short", "all lists", (), "")))


def install():
    for toy in TOYS:
        if toy.name not in catalogue():  # Dask may preload twice.
            register(toy)


def uninstall():
    for toy in TOYS:
        del catalogue()[toy.name]
