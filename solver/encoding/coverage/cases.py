"""A place that patterns test, and the cases into which its values fall."""

from collections.abc import Sequence
from dataclasses import field
from typing import NamedTuple

from semantics.model import patterns as p
from semantics.model.types import Type
from semantics.records import record
from solver.smtlib import TRUE

WILDCARD = p.Wildcard()


class Place(NamedTuple):
    """Where a value of some type lies. Behind a reference, no type counts as empty."""

    type: Type
    by_value: bool


class Entry(NamedTuple):
    """How the test at `position` matches a case: on a condition, and if each field matches its pattern."""

    position: int
    condition: str = TRUE
    fields: Sequence[p.Pattern] = ()


@record
class Case:
    """The values that one constructor or member gives, if it is `present`."""

    fields: Sequence[Place] = ()
    present: str = TRUE
    entries: list[Entry] = field(default_factory=list)


def alternatives(pattern: p.Pattern) -> list[p.Pattern]:
    """The tests of which a value must pass one. Bindings test nothing."""
    if type(pattern) is p.Binding:
        return alternatives(pattern.inner or WILDCARD)
    if type(pattern) is p.OrPattern:
        return [test for option in pattern.alternatives for test in alternatives(option)]
    return [pattern]
