"""What a campaign is asked to do, and what it says as it goes."""

import math
from pathlib import Path
from typing import NamedTuple

from properties.results.model import PropertyResult
from semantics.diagnostics import InputError
from semantics.dialects import DIALECTS, Dialect

EVERY_DIALECT = tuple(DIALECTS.values())


class Settings(NamedTuple):
    """With no `properties`, all that apply. With no `seed`, a random one, which the results record.

    `examples` is for each property and dialect, and `seconds` for the whole search. Given both, the search stops at
    whichever comes first; given neither, each property has a number of examples of its own.
    """

    dialects: tuple[Dialect, ...] = EVERY_DIALECT
    properties: tuple[str, ...] = ()
    examples: int | None = None
    seconds: float | None = None
    seed: int | None = None
    jobs: int = 1
    scheduler: str | None = None
    save: Path | None = None
    resume: bool = False
    rustc: bool = False

    def validate(self) -> None:
        for name, value in (("examples", self.examples), ("seconds", self.seconds), ("jobs", self.jobs)):
            if value is not None and not 0 < value < math.inf:
                raise InputError(f"the number of {name} must be finite and above zero, not {value}")
        if self.resume and self.save is None:
            raise InputError("there is nothing to resume from", help="name the saved run's folder with `--save DIR`")


class Progress(NamedTuple):
    """`done` of `total` cells are final. `result` is given once for each, when it becomes so."""

    done: int
    total: int
    property: str
    dialect: str
    result: PropertyResult | None = None
